import { Level, levelOf } from "../algebra/print-syntax.ts";
import { type Syntax, signedTerms } from "../algebra/syntax.ts";
import type { Routine, SourceLanguage } from "./routine.ts";

type Source = Pick<Routine, "language" | "text">;

/** How the file reaches a function or constant of mathematics. */
function libraryWord({ language, text }: Source, name: string): string | undefined {
  if (language === "csharp") return `Math.${name === "pi" ? "PI" : name[0].toUpperCase() + name.slice(1)}`;
  if (language === "java" || language.endsWith("script")) return `Math.${name === "pi" ? "PI" : name}`;
  if (language === "fortran") return name === "pi" ? "acos(-1.0d0)" : name;
  if (language === "matlab") return name;
  if (language !== "python" && !/#\s*include\s*<(c|tg)?math/.test(text)) return undefined;
  if (language !== "python")
    return name === "pi"
      ? "M_PI"
      : `${language === "cpp" && text.includes("std::") ? "std::" : ""}${name === "abs" ? "fabs" : name}`;
  if (name === "abs" || new RegExp(`^from (math|numpy) import (\\*|.*\\b${name}\\b)`, "m").test(text)) return name;
  const [, module, alias = module] = /^import (numpy|math)(?: as (\w+))?\s*$/m.exec(text) ?? [];
  return module && `${alias}.${module === "numpy" && name === "atan" ? "arctan" : name}`;
}

/** Every number is written as a real one where a quotient of integers would be cut. */
function numeral(language: SourceLanguage, text: string): string {
  if (language === "fortran") return /e/i.test(text) ? text.replace(/e/i, "d") : `${text}d0`;
  return ["c", "cpp", "csharp", "java"].includes(language) && /^\d+$/.test(text) ? `${text}.0` : text;
}

/** How the statement around a formula is written. */
export interface Manner {
  /** The text of the parts that stay as they were typed. */
  readonly typed?: ReadonlyMap<Syntax, string>;
  /** Whether products have spaces around their signs. */
  readonly isSpaced?: boolean;
  /** What the place of the formula needs to do without brackets. */
  readonly level?: Level;
}

/** A formula in the source's own language and names. Undefined if it needs something that cannot be named there. */
export function printSource(
  syntax: Syntax,
  source: Source,
  spellings: ReadonlyMap<string, string>,
  { typed, isSpaced, level }: Manner = {},
): string | undefined {
  const { language } = source;
  const powerSign = { python: "**", fortran: "**", javascript: "**", typescript: "**", matlab: "^" }[
    language as string
  ];
  let isComplete = true;
  const known = (word: string | undefined): string => {
    isComplete &&= word !== undefined;
    return word ?? "";
  };
  const print = (node: Syntax, needed: Level = Level.sum): string =>
    levelOf(node) < needed ? `(${bare(node)})` : bare(node);
  const bare = (node: Syntax): string => {
    if (typed?.has(node)) return typed.get(node) as string;
    if (node.kind === "number") return numeral(language, node.text);
    if (node.kind === "name") return known(node.name === "pi" ? libraryWord(source, "pi") : spellings.get(node.name));
    if (node.kind === "call" && node.name === "sqrt" && language === "python" && !libraryWord(source, "sqrt"))
      return `(${print(node.operand, Level.primary)}**0.5)`;
    if (node.kind === "call") return `${known(libraryWord(source, node.name))}(${print(node.operand)})`;
    if (node.kind === "negate") {
      // JavaScript forbids a sign right before a power.
      const operand = print(node.operand, Level.product);
      return language.endsWith("script") && operand.includes("**") ? `-(${operand})` : `-${operand}`;
    }
    if (node.kind !== "binary") return known(undefined);
    const { operator, left, right } = node;
    if (operator === "^") {
      const exponent = right.kind === "number" && /^\d+$/.test(right.text) ? right.text : undefined;
      if (powerSign) return `${print(left, Level.primary)}${powerSign}${exponent ?? print(right, Level.primary)}`;
      const isShort = left.kind === "name" && (exponent === "2" || exponent === "3");
      return isShort
        ? `(${Array(Number(exponent)).fill(print(left)).join("*")})`
        : `${known(libraryWord(source, "pow"))}(${print(left)}, ${exponent ?? print(right)})`;
    }
    if (operator === "*" || operator === "/")
      return print(left, Level.negation) + (isSpaced ? ` ${operator} ` : operator) + print(right, Level.power);
    return signedTerms(node)
      .map(({ term, negative }, i) => (i === 0 ? print(term) : `${negative ? "-" : "+"} ${print(term, Level.product)}`))
      .join(" ");
  };
  const text = print(syntax, level);
  return isComplete ? text : undefined;
}
