import { Rational } from "./numbers/rational.ts";
import type { Syntax } from "./syntax.ts";
import { operandsOf } from "./syntax.ts";
import { binary, numberSyntax } from "./to-syntax.ts";

// Small changes to formulas as they were typed.

export function isNumber(syntax: Syntax, value: number): boolean {
  return syntax.kind === "number" && Number(syntax.text) === value;
}

/** The negative, without a double sign, and with the sign on the first factor of a product. */
export function negated(syntax: Syntax): Syntax {
  if (syntax.kind === "negate") return syntax.operand;
  if (syntax.kind === "binary" && (syntax.operator === "*" || syntax.operator === "/"))
    return { ...syntax, left: negated(syntax.left) };
  return isNumber(syntax, 0) ? syntax : { kind: "negate", operand: syntax };
}

/** A coefficient, which may be a fraction, times powers: `3*a*b^2/(4*c)`. */
export function productSyntax(coefficient: Syntax, powers: readonly (readonly [Syntax, number])[]): Syntax {
  const isFraction = coefficient.kind === "binary" && coefficient.operator === "/";
  const [top, bottom] = isFraction ? [coefficient.left, coefficient.right] : [coefficient, numberSyntax(1)];
  const side = (first: Syntax, sign: number): Syntax =>
    powers
      .filter(([, power]) => power * sign > 0)
      .map(([base, power]) => (power === sign ? base : binary("^", base, numberSyntax(power * sign))))
      .reduce((left, right) => (isNumber(left, 1) ? right : binary("*", left, right)), first);
  const [above, below] = [top.kind === "negate" ? negated(side(top.operand, 1)) : side(top, 1), side(bottom, -1)];
  return isNumber(below, 1) ? above : binary("/", above, below);
}

export function sizeOf(syntax: Syntax): number {
  if (syntax.kind === "number" || syntax.kind === "name") return 1;
  if (syntax.kind === "negate" || syntax.kind === "call") return 1 + sizeOf(syntax.operand);
  return 1 + sizeOf(syntax.left) + sizeOf(syntax.right);
}

/** The formula and all that is inside it. */
export function nodesOf(syntax: Syntax): Syntax[] {
  const nodes = [syntax];
  for (const node of nodes) for (const operand of operandsOf(node)) nodes.push(operand);
  return nodes;
}

/** The fraction with the smallest denominator, up to `largest`, that is within a relative `tolerance` of a number. */
export function nearestFraction(value: number, tolerance: number, largest: number): Rational | undefined {
  let [rest, top, bottom, lastTop, lastBottom] = [Math.abs(value), 1, 0, 0, 1];
  while (Number.isFinite(rest)) {
    const whole = Math.floor(rest + 1e-9);
    [top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom];
    if (bottom > largest || !Number.isSafeInteger(top)) break;
    if (Math.abs(top / bottom - Math.abs(value)) <= tolerance * Math.abs(value))
      return Rational.of(Math.sign(value) * top || 0, bottom);
    rest = 1 / Math.abs(rest - whole);
  }
  return undefined;
}
