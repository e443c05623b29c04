import { coefficientsOf, isPolynomialIn } from "../../../algebra/calculus/series.ts";
import { Expr, symbol } from "../../../algebra/expr.ts";
import { signedFactors, sqrt } from "../../../algebra/functions.ts";
import type { Matrix } from "../../../algebra/matrix.ts";
import { Rational } from "../../../algebra/numbers/rational.ts";
import { substitute } from "../../../algebra/substitute.ts";
import { range } from "../../../base/dense.ts";
import { formatNumber } from "../../../base/format-number.ts";
import type { ElementDefinition } from "../../../element/definition.ts";
import { attempt } from "../../claim.ts";
import type { CheckContext } from "../../context.ts";
import { reduceSymmetric, symmetricPart } from "../../numbers/pivots.ts";
import { describeExpr } from "../../wording.ts";

// A matrix that is positive definite where one parameter is zero stays so until its determinant first vanishes. If the
// determinant is a polynomial in a single group of parameters, that gives one number for a bound.

interface Grouped {
  /** A power of the parameter times a function of the others. */
  readonly group: Expr;
  /** Of the powers of the group, from the constant up. */
  readonly coefficients: readonly Rational[];
}

/** p + sign √q */
interface Surd {
  readonly p: Rational;
  readonly sign: number;
  readonly q: Rational;
}

function approximately({ p, sign, q }: Surd): number {
  return p.toNumber() + sign * Math.sqrt(q.toNumber());
}

function exactly({ p, sign, q }: Surd): Expr {
  return sqrt(Expr.of(q)).mul(sign).add(p);
}

/** Without a nested root where p² − q is a square. */
function squareRoot(surd: Surd): Expr {
  const { p, sign, q } = surd;
  const norm = p.mul(p).sub(q);
  const d = norm.sign() < 0 ? undefined : sqrt(Expr.of(norm)).toRational();
  if (!d) return sqrt(exactly(surd));
  const [larger, smaller] = [p.add(d), p.sub(d)].map((part) => sqrt(Expr.of(part).div(2)));
  return larger.add(smaller.mul(sign));
}

function inOneGroup(polynomial: Expr, name: string): Grouped | undefined {
  if (!isPolynomialIn(polynomial, name)) return undefined;
  const parts = coefficientsOf(polynomial, name);
  const step = parts.findIndex((part, k) => k > 0 && !part.isZero());
  if (step < 0 || parts[0].isZero() || parts.some((part, k) => k % step !== 0 && !part.isZero())) return undefined;
  const weight = parts[step].div(parts[0]).withScale(Rational.one);
  const ratios = range((parts.length - 1) / step + 1).map((k) =>
    parts[k * step].div(parts[0].mul(weight.pow(k))).toRational(),
  );
  return ratios.every((ratio) => ratio !== undefined)
    ? { group: weight.mul(symbol(name).pow(step)), coefficients: ratios }
    : undefined;
}

/** The positive roots of a linear or quadratic polynomial. */
function positiveRoots([c0, c1, c2]: readonly Rational[]): Surd[] {
  const p = c2 ? c1.div(c2).div(Rational.of(-2)) : c0.div(c1).neg();
  const q = c2 ? p.mul(p).sub(c0.div(c2)) : Rational.zero;
  return [-1, 1].map((sign) => ({ p, sign, q })).filter((root) => approximately(root) > 0);
}

/** The group, or its square root if that is the plainer quantity, against its bound. */
function inequality(definition: ElementDefinition, group: Expr, root: Surd): string {
  const print = (value: Expr): string => describeExpr(definition, value);
  const base = Expr.product(
    signedFactors(group).map(({ base, power }) => Expr.fromPolynomial(base).pow(Math.trunc(power / 2))),
  );
  const rest = base.pow(2).div(group);
  if (base.isConstant()) return `${print(group)} <= ${print(exactly(root))} = ${formatNumber(approximately(root))}`;
  const left = `abs(${print(base).replace(/^-/, "")})${rest.equals(1) ? "" : `/sqrt(${print(rest)})`}`;
  return `${left} <= ${print(squareRoot(root))} = ${formatNumber(Math.sqrt(approximately(root)))}`;
}

function boundIn(
  { definition, ranges }: CheckContext,
  block: Matrix,
  factors: readonly Expr[],
  name: string,
): string | undefined {
  const grouped = factors.map((factor) => inOneGroup(factor, name));
  if (!grouped.every((each) => each !== undefined)) return undefined;
  const [{ group }] = grouped;
  if (
    !ranges.isNeverNegative(group) ||
    grouped.some((each) => each.coefficients.length > 3 || !each.group.equals(group))
  )
    return undefined;
  const { pivots, left } = reduceSymmetric(
    block.map((entry) => substitute(entry, new Map([[name, 0]]))),
    (pivot) => ranges.isNeverZero(pivot),
  );
  if (left.length > 0 || !pivots.every(({ value }) => ranges.isNeverNegative(value))) return undefined;
  const [root] = grouped
    .flatMap(({ coefficients }) => positiveRoots(coefficients))
    .sort((a, b) => approximately(a) - approximately(b));
  return root && inequality(definition, group, root);
}

/** The exact condition up to which the matrix is positive semidefinite, if it has a simple form. */
export function describeBound(context: CheckContext): string | undefined {
  const { definition, source, symbolic, ranges, reference, target } = context;
  const { exact } = source;
  const find = (matrix: Matrix): string | undefined => {
    const block = symmetricPart(target.kind === "stiffness" ? matrix.pick(reference.dofs.independent) : matrix);
    const determinant = block.determinant();
    const factors = determinant.isZero() ? [] : ranges.factorsThatMayVanish(determinant);
    return factors.length === 0
      ? undefined
      : definition.parameters.map(({ name }) => boundIn(context, block, factors, name)).find(Boolean);
  };
  const isBalanced = context.findings.get("rigid-body")?.status !== "failed";
  return exact && isBalanced ? attempt(() => find(exact(symbolic))).result : undefined;
}
