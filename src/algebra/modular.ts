import { spend } from "./budget.ts";
import { exponentIn, exponentOf, idOf } from "./monomial.ts";
import type { Polynomial } from "./polynomial.ts";
import type { Variable } from "./variable.ts";

// Below 2^26, so that the product of two residues is exact in a double.
const PRIME = 67_108_859;
const BIG_PRIME = BigInt(PRIME);

function times(a: number, b: number): number {
  const product = a * b;
  return product - Math.floor(product / PRIME) * PRIME;
}

/** A fixed, scattered value for each variable. */
function valueOfVariable(id: number): number {
  const mixed = Math.imul(id + 1, 0x9e3779b1);
  return 1 + ((Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) % (PRIME - 1));
}

const knownTermValues = new WeakMap<Polynomial, number[]>();

function termValues(polynomial: Polynomial): number[] {
  let values = knownTermValues.get(polynomial);
  if (!values) {
    spend(polynomial.terms.length);
    values = polynomial.terms.map(({ monomial, coefficient }) => {
      let value = Number(coefficient % BIG_PRIME) + PRIME;
      for (let k = 0; k < monomial.length; k++) {
        const base = valueOfVariable(idOf(monomial[k]));
        for (let power = exponentOf(monomial[k]); power > 0; power--) value = times(value, base);
      }
      return value;
    });
    knownTermValues.set(polynomial, values);
  }
  return values;
}

// A denominator meets many numerators, always in the same variable.
const lastImages = new WeakMap<Polynomial, { variable: Variable; coefficients: readonly number[] }>();

/** The polynomial modulo the prime, with every other variable fixed and this one rescaled. */
function image(polynomial: Polynomial, variable: Variable): number[] {
  let last = lastImages.get(polynomial);
  if (last?.variable !== variable) {
    last = { variable, coefficients: collect(polynomial, variable) };
    lastImages.set(polynomial, last);
  }
  return last.coefficients.map((coefficient) => coefficient % PRIME);
}

function collect(polynomial: Polynomial, variable: Variable): number[] {
  const values = termValues(polynomial);
  const coefficients: number[] = [];
  for (let k = 0; k < values.length; k++) {
    const exponent = exponentIn(polynomial.terms[k].monomial, variable);
    while (coefficients.length <= exponent) coefficients.push(0);
    coefficients[exponent] += values[k];
  }
  return coefficients;
}

function trim(coefficients: number[]): number[] {
  while (coefficients.at(-1) === 0) coefficients.pop();
  return coefficients;
}

/** The remainder of a by b, up to a constant factor. */
function remainder(a: number[], b: number[]): number[] {
  const lead = b[b.length - 1];
  let rest = a;
  while (rest.length >= b.length) {
    const top = rest[rest.length - 1];
    const shift = rest.length - b.length;
    rest = trim(rest.map((value, k) => (times(value, lead) + PRIME - times(top, b[k - shift] ?? 0)) % PRIME));
  }
  return rest;
}

/**
 * An upper bound on the degree of gcd(a, b) in one variable, which is almost always tight. It is certain, not just
 * likely: a common factor keeps its degree in an image whose leading coefficient survives.
 */
export function gcdDegreeBound(a: Polynomial, b: Polynomial, variable: Variable): number {
  let [first, second] = [image(a, variable), image(b, variable)];
  if (first.at(-1) === 0 && second.at(-1) === 0) return Math.min(first.length, second.length) - 1;
  spend(first.length * second.length);
  [first, second] = [trim(first), trim(second)];
  while (second.length > 0) [first, second] = [second, remainder(first, second)];
  return first.length - 1;
}
