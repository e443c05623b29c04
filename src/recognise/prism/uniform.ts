import { derivative } from "../../algebra/calculus/derivative.ts";
import { coefficientsOf, isPolynomialIn } from "../../algebra/calculus/series.ts";
import { Expr, symbol } from "../../algebra/expr.ts";
import { dependsOn, substitute } from "../../algebra/substitute.ts";
import type { Property } from "../../audit/origin.ts";
import type { Specimen } from "./consensus.ts";
import type { Settled } from "./fit.ts";
import { CORRECTION } from "./fit.ts";

// The section of a prism does not depend on how long it is.

const L = symbol("L");
const IRREGULAR = 1.5;
const TOTAL = 0.15;

export const isUniform = (value: Expr): boolean => !dependsOn(value, "L");

/** The power of the length, if the value is that times something uniform. */
function powerOfLength(value: Expr): number | undefined {
  if (isUniform(value)) return 0;
  return derivative(value, "L").mul(L).div(value).toRational()?.toNumber();
}

/** The terms by their power of the length, if there are only whole ones. */
export function termsInLength(value: Expr): Map<number, Expr> | undefined {
  const lowest = value.denominator.find(({ base }) => Expr.fromPolynomial(base).equals(L))?.power ?? 0;
  const raised = value.mul(L.pow(lowest));
  if (!isPolynomialIn(raised, "L")) return undefined;
  return new Map(
    coefficientsOf(raised, "L").flatMap((term, k) => (term.isZero() ? [] : [[k - lowest, term] as const])),
  );
}

/** A slip in a power of the length hides where that is 1, so there the value is the one that was meant. */
function atUnitLength(value: Expr): Expr {
  return substitute(value, { L: 1 }, () => true);
}

export interface Freedom {
  /** The power of the length in a property that an input holds for the whole member. */
  readonly total?: number;
  readonly isSigned?: boolean;
}

export function settle(property: Property, specimen: Specimen, { total, isSigned }: Freedom): Settled {
  const isNegative = !isSigned && !specimen.canBePositive(property.value);
  const value = isNegative ? property.value.neg() : property.value;
  const power = powerOfLength(value);
  const powers = power === undefined ? [...(termsInLength(value)?.keys() ?? [Number.NaN])] : [power];
  const isTotal = power !== 0 && powers.every((each) => each === total || (each === 0 && total === -1));
  const isIrregular = !isTotal && power === undefined;
  const isCorrected = isNegative || !(isTotal || power === 0 || isIrregular);
  return {
    properties: [{ ...property, value: isTotal || power === 0 ? value : atUnitLength(value), isTotal }],
    cost: Number(isNegative) * CORRECTION + (isTotal ? TOTAL : isIrregular ? IRREGULAR : power === 0 ? 0 : CORRECTION),
    isCorrected,
    isIrregular,
  };
}

export function together(...all: Settled[]): Settled {
  return {
    properties: all.flatMap(({ properties }) => properties),
    cost: all.reduce((sum, { cost }) => sum + cost, 0),
    isCorrected: all.some(({ isCorrected }) => isCorrected),
    isIrregular: all.some(({ isIrregular }) => isIrregular),
    oddity: all.find(({ oddity }) => oddity)?.oddity,
  };
}
