import { readFileSync } from "node:fs";
import fc from "fast-check";
import { InputError } from "../../../src/base/errors.ts";
import { auditSource } from "../../../src/stages.ts";
import { numbersOf, sameNumbers } from "./run-routine.ts";

export const routineText = (file) => readFileSync(`test/audit/routines/${file}`, "utf8");

/** The functions of a Python file, with the lines of their bodies. */
export function functionsIn(file) {
  const lines = routineText(file).split("\n");
  const heads = lines.flatMap((line, k) => (line.startsWith("def ") ? [k] : []));
  return heads.map((head, k) => ({
    file,
    routine: /def (\w+)/.exec(lines[head])[1],
    lines: [head + 2, heads[k + 1] ?? lines.length],
  }));
}

/** Every function in test/audit/routines that is right and is checked in full. */
export function rightRoutines() {
  return [
    ...functionsIn("elements.py"),
    ...functionsIn("members.py").filter(({ routine }) => routine !== "hermite"),
    { file: "space.f90", routine: "space_frame", lines: [8, 48] },
    { file: "column.m", routine: "column", lines: [3, 28] },
    { file: "mass.c", routine: "beam_mass", lines: [3, 14] },
  ];
}

const SWAPS = {
  iy: "iz",
  iz: "iy",
  Iy: "Iz",
  phiy: "phiz",
  asy: "asz",
  G: "E",
  g: "e",
  I: "A",
  c: "s",
  qx: "qy",
  by: "bz",
  q1: "q2",
};
const slips = [
  [/(?<=[[,=(] ?)-/g, () => ""],
  [/(?<=[[,=] )(?=[1-9a-zA-Z][\w.]*(?: ?\*|,|\]))(?![^=]*=[^=])/g, () => "-"],
  [/ [-+] /g, (sign) => (sign === " + " ? " - " : " + ")],
  [/(?<![\w.(^*])[1-9]\d*(?=(\.0|d0)? ?[*+-])/g, (number) => String(Number(number) + 1)],
  [/(?<=\*\*|\^)[23]/g, (power) => (power === "2" ? "3" : "2")],
  [/ ?\* ?(L|xl|p2)\b(?!\*\*|\^)/g, () => ""],
  [new RegExp(`\\b(${Object.keys(SWAPS).join("|")})\\b(?![^=]*=[^=])`, "g"), (name) => SWAPS[name]],
  [/\.T\b/g, () => ""],
];

/** Stands where the slip is, so that it can be followed through other changes of the text. */
export const MARK = "§";

/** The routine with one slip of the pen in it, for every place where one can be made. */
export function mutantsOf({ file, routine, lines: [first, last] }) {
  const lines = routineText(file).split("\n");
  const own = lines.slice(first - 2, last).join("\n");
  return lines.slice(first - 1, last).flatMap((line, k) =>
    slips.flatMap(([pattern, change]) =>
      [...line.matchAll(pattern)].flatMap(({ 0: old, index }) => {
        const fresh = change(old);
        if (/^[a-z]/i.test(fresh) && !new RegExp(`\\b${fresh}\\b`).test(own)) return [];
        const withText = (text) =>
          lines.with(first + k - 1, line.slice(0, index) + text + line.slice(index + old.length));
        const [slipped, marked] = [fresh, MARK + fresh].map(withText);
        return [
          {
            file,
            routine,
            line: first + k,
            changed: slipped[first + k - 1],
            text: slipped.join("\n"),
            marked: marked.join("\n"),
          },
        ];
      }),
    ),
  );
}

/** The verdict, the codes of the warnings, the first line that is blamed, and the patched text. */
export async function outcomeOf(request) {
  try {
    const { report, patched } = await auditSource(request, { runs: 10 });
    const failure = report.checks.find(({ status, followsFrom }) => status === "failed" && !followsFrom);
    const warnings = report.checks.flatMap(({ status, code }) => (status === "warning" ? [code] : []));
    return { verdict: report.verdict, warnings, line: failure?.locations?.[0]?.line, patched, report };
  } catch (error) {
    if (error instanceof InputError) return { verdict: "refused", warnings: [] };
    throw error;
  }
}

/** What becomes of a slip. The language's own compiler tells whether it, or its patch, changes the numbers. */
export async function fateOf(mutant) {
  const { verdict, warnings, line, patched, report } = await outcomeOf(mutant);
  const original = { ...mutant, text: routineText(mutant.file) };
  const isAsBefore = (text) =>
    text === original.text || sameNumbers(numbersOf({ ...mutant, text }), numbersOf(original));
  if (patched !== undefined)
    return !isAsBefore(patched) ? "harmed" : line === mutant.line ? "mended" : "mended elsewhere";
  if (verdict !== "pass") return verdict === "refused" ? verdict : line === mutant.line ? "located" : "failed";
  if (warnings.length > 0) return "warned";
  if (isAsBefore(mutant.text)) return "no slip";
  if (report.unchecked.length > 0) return "unchecked";
  return String(report.assumptions) === String((await outcomeOf(original)).report.assumptions)
    ? "passed"
    : "another convention";
}

/** A fixed choice that takes as many from each routine as from any other, while it has them. */
export function plantedSlips(count) {
  const lists = rightRoutines().map(
    (routine) => fc.sample(fc.shuffledSubarray(mutantsOf(routine), { minLength: mutantsOf(routine).length }), 1)[0],
  );
  const longest = Math.max(...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, k) => lists.flatMap((list) => list[k] ?? []))
    .flat()
    .slice(0, count);
}
