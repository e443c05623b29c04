import type { At } from "../../statements.ts";

/** One statement without its blanks, in lower case outside strings, with the offset of each character. */
export interface Line {
  readonly text: string;
  readonly offsets: readonly number[];
  readonly label?: number;
}

export const partOf = ({ text, offsets }: Line, from: number, to = text.length): Line => ({
  text: text.slice(from, to),
  offsets: offsets.slice(from, to),
});
export const atLine = ({ offsets }: Line): At => ({ start: offsets[0] ?? 0, end: (offsets.at(-1) ?? 0) + 1 });

/** The ending tells the form, but some `.f` files are free: they continue lines with `&`, or start in column 1. */
export function isFixedForm(file: string, text: string): boolean {
  return (
    /\.(f|for|ftn|f77)$/i.test(file) &&
    !/^ {0,4}(subroutine|function|module|end)\b|^[^c*!\n][^!\n]{5,70}&[ \t]*\r?$/im.test(text)
  );
}

export function linesOf(source: string, isFixed: boolean): Line[] {
  const lines: Line[] = [];
  let [text, offsets, label, quote]: [string, number[], number | undefined, string] = ["", [], undefined, ""];
  const finish = (): void => {
    const digits = label === undefined ? (/^\d+/.exec(text)?.[0] ?? "") : "";
    if (text.length > digits.length)
      lines.push({ ...partOf({ text, offsets }, digits.length), label: digits ? Number(digits) : label });
    [text, offsets, label, quote] = ["", [], undefined, ""];
  };
  for (const { 0: row, index } of source.matchAll(/[^\r\n]+/g)) {
    if (/^\s*(!|$)/.test(row) && !(isFixed && /^ {5}!/.test(row))) continue;
    let [from, to] = [0, row.length];
    if (row.startsWith("#")) finish();
    else if (isFixed) {
      if (/^[cd*]/i.test(row)) continue;
      const [tabbed, digit] = /^[ \d]{0,5}\t([1-9])?/.exec(row) ?? [];
      from = tabbed?.length ?? 6;
      if (tabbed ? !digit : /^[ 0]?$/.test(row.charAt(5))) {
        finish();
        label = Number(row.slice(0, Math.min(from, 5)).replace(/\s/g, "")) || undefined;
      }
      // Columns 73 to 80 may number the cards.
      if (!tabbed && /^.{71} [A-Z\d ]{4}[\d ]{3}\d\s*$/i.test(row)) to = 72;
    } else if (text !== "") from = /^\s*&/.exec(row)?.[0].length ?? 0;
    let goesOn = false;
    for (let i = from; i < to && !goesOn; i++) {
      const character = row[i];
      if (!quote && character === "!") break;
      goesOn = !isFixed && character === "&" && /^\s*(!|$)/.test(row.slice(i + 1, i + 200));
      if (!quote && character === ";") finish();
      else if (!goesOn && (quote || !/\s/.test(character))) {
        text += quote || character > "~" ? character : character.toLowerCase();
        offsets.push(index + i);
        if (quote ? character === quote : character === '"' || character === "'") quote = quote ? "" : character;
      }
    }
    if ((!isFixed && !goesOn) || row.startsWith("#")) finish();
  }
  finish();
  return lines;
}

/** The first character of each statement that lies past column 72. */
export function pastMargin(source: string, lines: readonly Line[]): At[] {
  const isPast = (offset: number): boolean => offset >= 72 && !/[\r\n]/.test(source.slice(offset - 72, offset));
  return lines.flatMap(({ offsets }) => offsets.find(isPast) ?? []).map((start) => ({ start, end: start + 1 }));
}

/** The places of a sign outside all brackets and strings. */
export function outermost(text: string, sign: string): number[] {
  const places: number[] = [];
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(/"[^"]*"|'[^']*'|./gs)) {
    if (piece === ")" || piece === "]") depth--;
    if (depth === 0 && piece.length === 1 && text.startsWith(sign, index)) places.push(index);
    if (piece === "(" || piece === "[") depth++;
  }
  return places;
}

export function splitAt(line: Line, sign: string): Line[] {
  const cuts = [-sign.length, ...outermost(line.text, sign)];
  return cuts.map((cut, i) => partOf(line, cut + sign.length, cuts[i + 1]));
}

/** What the first pair of round brackets holds, and what follows it. */
export function bracketed(line: Line): { inside: Line; rest: Line } {
  const [open] = outermost(line.text, "(");
  const [close = line.text.length] = outermost(line.text, ")");
  return { inside: partOf(line, (open ?? close) + 1, close), rest: partOf(line, close + 1) };
}

/** The place of the `=` if the statement is an assignment, whatever keyword its variable starts with. */
export function assignmentSign({ text }: Line): number | undefined {
  const [place] = outermost(text, "=");
  if (
    place === undefined ||
    text[place + 1] === ">" ||
    outermost(text, ",").length > 0 ||
    outermost(text, "::").length > 0
  )
    return undefined;
  const isVariable =
    /^[a-z][\w$%]*(\(|$)/.test(text.slice(0, place)) &&
    outermost(text.slice(0, place), ")").every((close) => /[=%(]/.test(text[close + 1]));
  return isVariable ? place : undefined;
}
