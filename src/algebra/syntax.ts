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
