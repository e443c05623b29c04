import type { Expr, Variable } from "./expr.ts";
import { powersIn } from "./polynomials/monomial.ts";
import type { Polynomial } from "./polynomials/polynomial.ts";

/** The value in doubles, straight from the terms: quick, and good enough for a guess at values near 1. */
export function approximate(value: Expr, lookUp: (name: string) => number): number {
  const known = new Map<Variable, number>();
  const ofVariable = (variable: Variable): number => {
    const { name, atom } = variable;
    if (!atom) return name === "pi" ? Math.PI : lookUp(name);
    if (!known.has(variable)) {
      const argument = approximate(atom.argument, lookUp);
      known.set(variable, Math[atom.name](atom.name === "log" ? Math.abs(argument) : argument));
    }
    return known.get(variable) as number;
  };
  const ofPolynomial = ({ terms }: Polynomial): number =>
    terms.reduce(
      (sum, { monomial, coefficient }) =>
        sum +
        powersIn(monomial).reduce(
          (product, [variable, power]) => product * ofVariable(variable) ** power,
          Number(coefficient),
        ),
      0,
    );
  if (value.isZero()) return 0;
  const top = value.scale.toNumber() * ofPolynomial(value.numerator);
  return value.denominator.reduce((quotient, { base, power }) => quotient / ofPolynomial(base) ** power, top);
}
