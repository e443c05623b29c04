import type { Syntax } from "../algebra/syntax.ts";

/** The names that a formula uses, `pi` among them. */
export function namesIn(syntax: Syntax, found = new Set<string>()): Set<string> {
  if (syntax.kind === "name") return found.add(syntax.name);
  if (syntax.kind === "binary") return namesIn(syntax.right, namesIn(syntax.left, found));
  return syntax.kind === "number" ? found : namesIn(syntax.operand, found);
}

/** A formula's value in doubles. It is NaN if the formula uses a name that `values` lacks. */
export function roughValue(syntax: Syntax, values: ReadonlyMap<string, number> = new Map()): number {
  if (syntax.kind === "number") return Number(syntax.text);
  if (syntax.kind === "name") return syntax.name === "pi" ? Math.PI : (values.get(syntax.name) ?? Number.NaN);
  if (syntax.kind === "negate") return -roughValue(syntax.operand, values);
  if (syntax.kind === "call") return Math[syntax.name](roughValue(syntax.operand, values));
  const [a, b] = [roughValue(syntax.left, values), roughValue(syntax.right, values)];
  return { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "^": a ** b }[syntax.operator];
}

/** 1, -1 or 0 when the form of a formula settles its sign for all values, and NaN when it does not. */
export function evidentSign(syntax: Syntax, signs: ReadonlyMap<string, number>): number {
  if (syntax.kind === "number") return /^[^e]*[1-9]/.test(syntax.text) ? 1 : 0;
  if (syntax.kind === "name") return syntax.name === "pi" ? 1 : (signs.get(syntax.name) ?? Number.NaN);
  if (syntax.kind === "negate") return -evidentSign(syntax.operand, signs);
  if (syntax.kind === "call") return Number.NaN;
  const [a, b] = [evidentSign(syntax.left, signs), evidentSign(syntax.right, signs)];
  if (syntax.operator === "^") return a === 1 ? 1 : Number.NaN;
  if (syntax.operator === "*" || syntax.operator === "/") return a * b;
  return a === (syntax.operator === "+" ? b : -b) ? a : Number.NaN;
}

/** The largest size among the exponents that are plain numbers. */
export function largestExponent(syntax: Syntax): number {
  if (syntax.kind === "number" || syntax.kind === "name") return 0;
  if (syntax.kind !== "binary") return largestExponent(syntax.operand);
  const own = syntax.operator === "^" ? Math.abs(roughValue(syntax.right)) || 0 : 0;
  return Math.max(own, largestExponent(syntax.left), largestExponent(syntax.right));
}
