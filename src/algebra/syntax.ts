export const functionNames = [
  "sin",
  "cos",
  "tan",
  "sinh",
  "cosh",
  "tanh",
  "exp",
  "log",
  "sqrt",
  "atan",
  "abs",
] as const;
export type FunctionName = (typeof functionNames)[number];

export type Operator = "+" | "-" | "*" | "/" | "^";

/** A formula as it was typed, before any simplification. The constant π is the name `pi`. */
export type Syntax =
  /** `text` is an unsigned decimal with all its digits, such as `2.5e-3`. */
  | { readonly kind: "number"; readonly text: string }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "negate"; readonly operand: Syntax }
  | { readonly kind: "binary"; readonly operator: Operator; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: "call"; readonly name: FunctionName; readonly operand: Syntax };

/** The terms of a sum. It follows the left operands in a loop, because a long sum would overflow the stack. */
export function signedTerms(sum: Syntax): { term: Syntax; negative: boolean }[] {
  const terms: { term: Syntax; negative: boolean }[] = [];
  let rest = sum;
  for (; rest.kind === "binary" && (rest.operator === "+" || rest.operator === "-"); rest = rest.left) {
    terms.push({ term: rest.right, negative: rest.operator === "-" });
  }
  terms.push({ term: rest, negative: false });
  return terms.reverse();
}
