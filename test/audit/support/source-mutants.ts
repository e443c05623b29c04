import { readFileSync } from "node:fs";
import { auditSource } from "../../../src/stages.ts";
import { InputError } from "../../../src/base/errors.ts";

export const routineText = (file) => readFileSync(`test/audit/routines/${file}`, "utf8");

/** Every right function in test/audit/routines, with the lines of its body. */
export function rightRoutines() {
  const lines = routineText("elements.py").split("\n");
  const heads = lines.flatMap((line, k) => (line.startsWith("def ") ? [k] : []));
  const python = heads.map((head, k) => ({
    file: "elements.py",
    routine: /def (\w+)/.exec(lines[head])[1],
    lines: [head + 2, heads[k + 1] ?? lines.length],
  }));
  return [
    ...python,
    { file: "space.f90", routine: "space_frame", lines: [8, 38] },
    { file: "column.m", routine: "column", lines: [14, 28] },
    { file: "mass.c", routine: "beam_mass", lines: [3, 12] },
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

/** The routine with one slip of the pen in it, for every place where one can be made. */
export function mutantsOf({ file, routine, lines: [first, last] }) {
  const lines = routineText(file).split("\n");
  const own = lines.slice(first - 2, last).join("\n");
  return lines.slice(first - 1, last).flatMap((line, k) =>
    slips.flatMap(([pattern, change]) =>
      [...line.matchAll(pattern)].flatMap(({ 0: old, index }) => {
        const fresh = change(old);
        if (/^[a-z]/i.test(fresh) && !new RegExp(`\\b${fresh}\\b`).test(own)) return [];
        const changed = line.slice(0, index) + fresh + line.slice(index + old.length);
        return [{ file, routine, line: first + k, changed, text: lines.with(first + k - 1, changed).join("\n") }];
      }),
    ),
  );
}

/** `mended` if the first location is the changed line and there is a confirmed patch. */
export async function fateOf(mutant) {
  try {
    const { report, patched } = await auditSource(mutant);
    const failure = report.checks.find(({ status, followsFrom }) => status === "failed" && !followsFrom);
    if (!failure) return report.checks.some(({ status }) => status === "warning") ? "warned" : "passed";
    return patched ? (failure.locations[0].line === mutant.line ? "mended" : "mended elsewhere") : "failed";
  } catch (error) {
    if (error instanceof InputError) return "refused";
    throw error;
  }
}
