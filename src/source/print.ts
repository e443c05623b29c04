import { Level, levelOf } from "../algebra/print-syntax.ts";
import { type Syntax, signedTerms } from "../algebra/syntax.ts";
import type { Routine } from "./routine.ts";

type Source = Pick<Routine, "dialect" | "text">;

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
  const { writing } = source.dialect;
  const { powerSign, call = (name, args) => `${name}(${args.join(", ")})` } = writing;
  const wordFor = (name: string): string | undefined => writing.word(name, source.text);
  let isComplete = true;
  const known = (word: string | undefined): string => {
    isComplete &&= word !== undefined;
    return word ?? "";
  };
  const print = (node: Syntax, needed: Level = Level.sum): string =>
    levelOf(node) < needed ? `(${bare(node)})` : bare(node);
  const bare = (node: Syntax): string => {
    if (typed?.has(node)) return typed.get(node) as string;
    if (node.kind === "number") return writing.real?.(node.text) ?? node.text;
    if (node.kind === "name") return known(node.name === "pi" ? wordFor("pi") : spellings.get(node.name));
    if (node.kind === "call" && node.name === "sqrt" && powerSign && !wordFor("sqrt"))
      return `(${print(node.operand, Level.primary)}${powerSign}0.5)`;
    if (node.kind === "call") return call(known(wordFor(node.name)), [print(node.operand)]);
    if (node.kind === "negate") {
      const operand = print(node.operand, Level.product);
      return writing.bracketsSignedPowers && operand.includes("**") ? `-(${operand})` : `-${operand}`;
    }
    if (node.kind !== "binary") return known(undefined);
    const { operator, left, right } = node;
    if (operator === "^") {
      const exponent = right.kind === "number" && /^\d+$/.test(right.text) ? right.text : undefined;
      if (powerSign) return `${print(left, Level.primary)}${powerSign}${exponent ?? print(right, Level.primary)}`;
      const isShort = left.kind === "name" && (exponent === "2" || exponent === "3");
      return isShort
        ? `(${Array(Number(exponent)).fill(print(left)).join("*")})`
        : call(known(wordFor("pow")), [print(left), exponent ?? print(right)]);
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
