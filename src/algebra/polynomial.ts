import { LimitError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import { spend } from "./budget.ts";
import { checkDigits, checkExponent, integerGcd } from "./integer.ts";
import {
  commonMonomial,
  compareMonomials,
  divideMonomials,
  exponentIn,
  exponentOf,
  idOf,
  type Monomial,
  monomialOf,
  multiplyMonomials,
} from "./monomial.ts";
import { type Variable, variableWithId } from "./variable.ts";

export interface Term {
  readonly monomial: Monomial;
  readonly coefficient: bigint;
}

/** A sparse polynomial with integer coefficients. Its terms are non-zero and in descending order. */
export class Polynomial {
  static readonly zero: Polynomial = new Polynomial([]);
  static readonly one: Polynomial = Polynomial.constant(1n);
  private knownDegrees: Map<Variable, number> | undefined;

  private constructor(readonly terms: readonly Term[]) {}

  static constant(coefficient: bigint): Polynomial {
    return Polynomial.term([], coefficient);
  }

  static term(monomial: Monomial, coefficient = 1n): Polynomial {
    return new Polynomial(coefficient === 0n ? [] : [{ monomial, coefficient }]);
  }

  static power(variable: Variable, exponent = 1): Polynomial {
    return Polynomial.term(monomialOf(variable, exponent));
  }

  static sum(parts: readonly Polynomial[]): Polynomial {
    return parts.length === 0 ? Polynomial.zero : new Polynomial(mergeRange(0, parts.length, (k) => parts[k].terms));
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  isConstant(): boolean {
    return this.isZero() || this.terms[0].monomial.length === 0;
  }

  equals(other: Polynomial): boolean {
    if (this === other) return true;
    const same = (term: Term, index: number): boolean =>
      term.coefficient === other.terms[index].coefficient &&
      compareMonomials(term.monomial, other.terms[index].monomial) === 0;
    return this.terms.length === other.terms.length && this.terms.every(same);
  }

  add(other: Polynomial): Polynomial {
    return new Polynomial(merge(this.terms, other.terms));
  }

  sub(other: Polynomial): Polynomial {
    return this.add(other.scale(-1n));
  }

  scale(coefficient: bigint): Polynomial {
    return coefficient === 1n ? this : this.mul(Polynomial.constant(coefficient));
  }

  mul(other: Polynomial): Polynomial {
    if (this.isZero() || other === Polynomial.one) return this;
    if (other.isZero() || this === Polynomial.one) return other;
    const [short, long] = this.terms.length < other.terms.length ? [this, other] : [other, this];
    spend(short.terms.length * long.terms.length);
    return new Polynomial(mergeRange(0, short.terms.length, (k) => timesTerm(long.terms, short.terms[k])));
  }

  pow(exponent: number): Polynomial {
    checkExponent(exponent);
    // For sparse polynomials, repeated multiplication is cheaper than squaring.
    let product = Polynomial.one;
    for (let step = 0; step < exponent; step++) product = product.mul(this);
    return product;
  }

  /** The exact quotient over the integers, or undefined if there is none. */
  divide(divisor: Polynomial): Polynomial | undefined {
    if (this.isZero() || divisor === Polynomial.one) return this;
    const [lead, ...tail] = divisor.terms;
    const last = divideTerms(this.terms[this.terms.length - 1], divisor.terms[tail.length]);
    if (!last) return undefined;
    const quotient: Term[] = [];
    let rest = this.terms;
    for (let next = 0; next < rest.length; ) {
      const term = divideTerms(rest[next++], lead);
      if (!term || compareMonomials(term.monomial, last.monomial) < 0) return undefined;
      quotient.push(term);
      if (tail.length === 0) continue;
      spend(tail.length + (rest.length >> 3));
      rest = merge(rest.slice(next), timesTerm(tail, { monomial: term.monomial, coefficient: -term.coefficient }));
      next = 0;
    }
    return new Polynomial(quotient);
  }

  /** The quotient by a known divisor. */
  over(divisor: Polynomial): Polynomial {
    const quotient = this.divide(divisor);
    if (!quotient) throw new Error("a division that must be exact left a remainder");
    return quotient;
  }

  /** The gcd of the coefficients, with the sign of the leading one. */
  content(): bigint {
    let content = 0n;
    for (let k = 0; k < this.terms.length && content !== 1n; k++)
      content = integerGcd(this.terms[k].coefficient, content);
    return this.terms[0]?.coefficient < 0n ? -content : content;
  }

  primitive(content: bigint = this.content()): Polynomial {
    if (this.isZero()) return this;
    if (this.isConstant()) return Polynomial.one;
    if (content === 1n) return this;
    return new Polynomial(
      this.terms.map((term) => ({ monomial: term.monomial, coefficient: term.coefficient / content })),
    );
  }

  /** The largest monomial that divides every term. */
  monomialContent(): Monomial {
    let common = this.terms.at(-1)?.monomial ?? [];
    for (let k = 0; k < this.terms.length && common.length > 0; k++)
      common = commonMonomial(common, this.terms[k].monomial);
    return common;
  }

  /** The highest power of each variable that occurs. */
  degrees(): ReadonlyMap<Variable, number> {
    if (!this.knownDegrees) {
      const highest = new Map<number, number>();
      for (const { monomial } of this.terms) {
        for (const entry of monomial) if (entry > (highest.get(idOf(entry)) ?? 0)) highest.set(idOf(entry), entry);
      }
      this.knownDegrees = new Map([...highest].map(([id, entry]) => [variableWithId(id), exponentOf(entry)]));
    }
    return this.knownDegrees;
  }

  degreeIn(variable: Variable): number {
    return this.degrees().get(variable) ?? 0;
  }

  /** Entry k is the coefficient of variable^k. */
  coefficientsIn(variable: Variable): Polynomial[] {
    spend(this.terms.length);
    const groups: Term[][] = [];
    for (const term of this.terms) {
      const exponent = exponentIn(term.monomial, variable);
      while (groups.length <= exponent) groups.push([]);
      const others = exponent === 0 ? term.monomial : term.monomial.filter((entry) => idOf(entry) !== variable.id);
      groups[exponent].push({ monomial: others, coefficient: term.coefficient });
    }
    return groups.map((terms) => new Polynomial(terms));
  }

  filter(keep: (term: Term) => boolean): Polynomial {
    return new Polynomial(this.terms.filter(keep));
  }

  derivative(variable: Variable): Polynomial {
    return this.mapCoefficients((term) => term.coefficient * BigInt(exponentIn(term.monomial, variable))).over(
      Polynomial.power(variable),
    );
  }

  mapCoefficients(coefficientOf: (term: Term) => bigint): Polynomial {
    const terms = this.terms.map((term) => ({ monomial: term.monomial, coefficient: coefficientOf(term) }));
    return new Polynomial(terms.filter((term) => term.coefficient !== 0n));
  }

  /** Equal for equal polynomials, within one process. */
  key(): string {
    return this.terms.map((term) => `${term.coefficient}:${term.monomial}`).join(" ");
  }
}

function timesTerm(terms: readonly Term[], factor: Term): Term[] {
  checkDigits(terms[0].coefficient * factor.coefficient);
  checkDigits(terms[terms.length - 1].coefficient * factor.coefficient);
  return terms.map((term) => ({
    monomial: multiplyMonomials(term.monomial, factor.monomial),
    coefficient: term.coefficient * factor.coefficient,
  }));
}

function divideTerms(a: Term, b: Term): Term | undefined {
  const monomial = a.coefficient % b.coefficient === 0n ? divideMonomials(a.monomial, b.monomial) : undefined;
  return monomial && { monomial, coefficient: a.coefficient / b.coefficient };
}

/** Adds the sorted lists `from` to `to` in a balanced tree, so that each term is merged only log n times. */
function mergeRange(from: number, to: number, list: (index: number) => readonly Term[]): readonly Term[] {
  if (to - from === 1) return list(from);
  const middle = (from + to) >> 1;
  return merge(mergeRange(from, middle, list), mergeRange(middle, to, list));
}

function merge(a: readonly Term[], b: readonly Term[]): readonly Term[] {
  const sum: Term[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const order = compareMonomials(a[i].monomial, b[j].monomial);
    if (order !== 0) sum.push(order > 0 ? a[i++] : b[j++]);
    else {
      const coefficient = a[i].coefficient + b[j++].coefficient;
      if (coefficient !== 0n) sum.push({ monomial: a[i].monomial, coefficient });
      i++;
    }
  }
  while (i < a.length) sum.push(a[i++]);
  while (j < b.length) sum.push(b[j++]);
  if (sum.length > limits.terms) throw new LimitError(`an intermediate result has more than ${limits.terms} terms`);
  return sum;
}
