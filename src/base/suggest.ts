import leven from "leven";

/** Longer text is no misspelling, and would bury the message that quotes it. */
const LONGEST_QUOTE = 60;

/** The user's text, cut short and without control characters, for a message. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
  return `"${shown.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`)}"`;
}

/** Drops letter case and separators, so that `Axial_Force` and `axialForce` compare equal. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

function editDistance(a: string, b: string): number {
  const isReordering = [...a].sort().join("") === [...b].sort().join("");
  return leven(a, b) / (isReordering ? 2 : 1);
}

/** The candidate that `name` most likely misspells, if any is near. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_QUOTE) return undefined;
  const folded = foldName(name);
  let best: string | undefined;
  let bestDistance = Math.floor((folded.length + 1) / 3) + 0.5;
  for (const candidate of candidates) {
    const distance = editDistance(folded, foldName(candidate));
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** `unknown KIND "name"`, followed by the likely fix, or else by the choices. */
export function unknownName(kind: string, name: string, candidates: Iterable<string>): string {
  const choices = [...candidates];
  const closest = closestName(name, choices);
  const problem = `unknown ${kind} ${quote(name)}`;
  if (closest !== undefined) return `${problem}; did you mean ${quote(closest)}?`;
  if (choices.length === 0) return problem;
  return `${problem}; expected one of ${choices.slice(0, 24).join(", ")}${choices.length > 24 ? ", …" : ""}`;
}
