import { parseFormula } from "../algebra/parser/parse.ts";
import type { Syntax } from "../algebra/syntax.ts";
import { nameSyntax } from "../algebra/to-syntax.ts";
import { checks } from "../audit/checks/index.ts";
import type { Place } from "../base/errors.ts";
import { at, InputError } from "../base/errors.ts";
import { quote, unknownName } from "../base/suggest.ts";
import type { Input, Routine } from "../source/routine.ts";
import type { LocalForm } from "./local-form.ts";
import { withNames } from "./local-form.ts";
import { ownName } from "./support.ts";

// What a comment in or above a routine says: `beamproof: EIz = 0.35*E*I` or `beamproof: ignore CHECK, reason`.

export interface Comments {
  /** Keys of an element file's section, as typed. */
  readonly section: ReadonlyMap<string, { readonly text: string; readonly place: Place }>;
  /** The stiffness only tends to that of the stated section as the element gets short. */
  readonly isApproximate: boolean;
  /** The reason for each check that is ignored. */
  readonly ignored: ReadonlyMap<string, string>;
  /** Present if the whole routine is to be passed over. */
  readonly passOver?: string;
}

const MARK = String.raw`(?:#|//|/\*|%|!|^\s*\*|^[cC]\s)`;
const DIRECTIVE = new RegExp(String.raw`${MARK}[\s#/*%!]*beamproof:\s*(.*?)\s*(?:\*/.*)?$`);
const ABOVE = new RegExp(String.raw`^\s*(?:${MARK}|@|\[|template\b)|\*/\s*$`);

const ACCURACIES = ["exact", "approximate"];
const KEYS = [
  "EA",
  "GJ",
  "rhoA",
  "twist",
  "accuracy",
  ...["EI", "GA", "rhoI"].flatMap((stem) => [..."xyz"].map((axis) => stem + axis)),
];

export function commentsOf({ text, span, file }: Routine): Comments {
  const lines = text.split(/\r\n?|\n/);
  let first = span.line - 1;
  while (first > 0 && ABOVE.test(lines[first - 1])) first--;
  const last = text
    .slice(0, span.end)
    .trimEnd()
    .split(/\r\n?|\n/).length;
  const [section, ignored] = [new Map<string, { text: string; place: Place }>(), new Map<string, string>()];
  let passOver: string | undefined;
  let isApproximate = false;
  for (const [k, line] of lines.slice(first, last).entries()) {
    const [, directive] = DIRECTIVE.exec(line.replace(/(\\n)?",?$/, "")) ?? [];
    if (directive === undefined) continue;
    const place = { file, line: first + k + 1 };
    const [isIgnore, check, reason = "no reason is given"] =
      /^ignore\b\s*([^,]*?)\s*(?:,\s*(.+))?$/.exec(directive) ?? [];
    if (isIgnore && check === "") passOver = reason;
    else if (isIgnore && checks.some(({ id }) => id === check)) ignored.set(check, reason);
    else if (isIgnore)
      throw new InputError(
        `${unknownName(
          "check",
          check,
          checks.map(({ id }) => id),
        )}; write "ignore CHECK, reason" or "ignore, reason"`,
        place,
      );
    // A comma parts two keys only if a name and an equals sign follow it.
    for (const part of isIgnore ? [] : directive.split(/[,;](?=\s*\w+\s*=)/)) {
      const [, key, formula] = /^\s*(\w+)\s*=\s*(\S.*)$/.exec(part) ?? [];
      if (key === undefined)
        throw new InputError(
          `${quote(directive)} is neither like "EIz = 0.35*E*I" nor like "ignore CHECK, reason"`,
          place,
        );
      if (!KEYS.includes(key)) throw new InputError(unknownName("key of a section", key, KEYS), place);
      if (key !== "accuracy") section.set(key, { text: formula, place });
      else if (ACCURACIES.includes(formula.trim())) isApproximate = formula.trim() === "approximate";
      else throw new InputError(unknownName("accuracy", formula, ACCURACIES), place);
    }
  }
  return { section, isApproximate, ignored, passOver };
}

/** The stated section in a form's own names. A formula may name inputs, the routine's variables, `L` and `s`. */
export function statedSection({ section }: Comments, form: LocalForm): Map<string, Syntax> {
  const meanings = new Map<string, Syntax>([
    ["L", nameSyntax("L")],
    ["s", nameSyntax("s")],
  ]);
  const learn = (name: string | undefined, syntax: Syntax): unknown =>
    name === undefined || name === "s" || meanings.has(name) || meanings.set(name, syntax);
  for (const [spelling, parameter] of form.parameters) {
    const input = [...form.variant.inputs, ...form.variant.unusedInputs].find((each) => each.spelling === spelling);
    const value = form.variant.inputs.some((each) => each === input)
      ? form.typed.of(nameSyntax((input as Input).name))
      : nameSyntax(parameter);
    for (const name of [parameter, input && ownName(input), ...(input?.copies ?? [])]) learn(name, value);
  }
  for (const { name, target } of form.variant.definitions.toReversed())
    if (/^\w+$/.test(target ?? "")) learn(target, form.typed.of(nameSyntax(name)));
  const read = (text: string): Syntax => withNames(parseFormula(text, new Set(meanings.keys())), meanings);
  return new Map([...section].map(([key, { text, place }]) => [key, at({ ...place, path: key }, () => read(text))]));
}
