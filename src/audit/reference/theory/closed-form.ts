import { derivative } from "../../../algebra/calculus/derivative.ts";
import { Expr, symbol } from "../../../algebra/expr.ts";
import { column, identity, type Matrix, matrixOf } from "../../../algebra/matrix.ts";
import { dependsOn, substitute } from "../../../algebra/substitute.ts";
import { range } from "../../../base/dense.ts";
import { unlessRefused } from "../../../base/errors.ts";
import type { Member } from "../../formulas/member.ts";
import { nodesIn } from "../../formulas/names.ts";
import type { Segment } from "../../formulas/span.ts";
import { UnprovedError } from "../../numbers/exact-calculus.ts";
import { type Table, tableAt } from "./equations.ts";

// No polynomial is solved here. The roots are guessed, mostly from the audited formulas, and T is built from them. It
// counts only once T′ = A T and T(0) = I are shown, and these have one solution; so a wrong guess can prove nothing.

// The exact calculus takes a name that starts so for a positive place on the span.
const PLACE = "#xs";
const MOST_PAIRED = 20;
const WAVES = ["sin", "cos", "tan"];
const EXPONENTIALS = ["sinh", "cosh", "tanh", "exp"];

/** The roots growth ± i·wave. */
interface Root {
  readonly growth: Expr;
  readonly wave: Expr;
}

/** What multiplies L inside these functions in the element's matrices, with its half and its double. */
function ratesIn(member: Member<Expr>, functions: readonly string[]): Expr[] {
  const { definition } = member;
  const { stiffness, mass, geometric, loads } = definition;
  const formulas = [
    ...[stiffness, mass, geometric].flatMap((each) => [each?.factor ?? [], each?.matrix ?? []].flat(2)),
    ...loads.flatMap(({ vector }) => vector ?? []),
  ];
  const nodes = nodesIn(
    definition,
    formulas.map(({ syntax }) => syntax),
  );
  return [...nodes].flatMap((node) => {
    const isWanted = node.kind === "call" && functions.includes(node.name);
    const rate = isWanted && unlessRefused(() => member.evaluate({ syntax: node.operand }).div(member.length));
    return rate && !rate.symbols().has("s") ? [rate, rate.mul(2), rate.div(2)] : [];
  });
}

function distinct(values: readonly Expr[]): Expr[] {
  return [...new Map(values.map((value) => [value.key(), value])).values()];
}

/** Coefficients from the highest power down, by Faddeev and LeVerrier. */
function characteristic(A: Matrix): Expr[] {
  const coefficients = [Expr.one];
  let product = A;
  for (const k of range(A.height)) {
    coefficients.push(Expr.sum(product.rows.map((row, i) => row[i])).div(-(k + 1)));
    if (k + 1 < A.height) product = A.mul(product.add(identity(A.height).scale(coefficients[k + 1])));
  }
  return coefficients;
}

function quotientBy(polynomial: readonly Expr[], { growth, wave }: Root): Expr[] | undefined {
  const lower = wave.isZero() ? [growth.neg()] : [growth.mul(-2), growth.pow(2).add(wave.pow(2))];
  const rest = [...polynomial];
  const length = rest.length - lower.length;
  for (const k of range(Math.max(0, length)))
    for (const [j, each] of lower.entries()) rest[k + j + 1] = rest[k + j + 1].sub(rest[k].mul(each));
  return length > 0 && rest.slice(length).every((each) => each.isZero()) ? rest.slice(0, length) : undefined;
}

/** If all the roots that are left have one square, it follows from the first coefficients. */
function ownRoots({ field }: Member<Expr>, polynomial: readonly Expr[]): Root[] {
  const square = (polynomial[2] ?? Expr.zero).mul(-2).div(polynomial.length - 1);
  const sign = unlessRefused(() => field.sign(square));
  if (!sign) return [];
  const size = field.call("sqrt", square.mul(sign));
  return sign < 0
    ? [{ growth: Expr.zero, wave: size }]
    : [size, size.neg()].map((growth) => ({ growth, wave: Expr.zero }));
}

/** Functions of x that span the solutions of y′ = A y. */
function basisFor(member: Member<Expr>, A: Matrix, x: Expr): Expr[] {
  const { field } = member;
  const basis: Expr[] = [];
  let rest = characteristic(A);
  const take = (roots: readonly Root[]): void => {
    for (const root of roots) {
      for (let power = 0, next = quotientBy(rest, root); next; next = quotientBy(rest, root), power++) {
        const size = x.pow(power).mul(field.call("exp", root.growth.mul(x)));
        const waves = root.wave.isZero() ? (["cos"] as const) : (["cos", "sin"] as const);
        basis.push(...waves.map((name) => size.mul(field.call(name, root.wave.mul(x)))));
        rest = next;
      }
    }
  };
  take(distinct([Expr.zero, ...A.rows.map((row, i) => row[i])]).map((growth) => ({ growth, wave: Expr.zero })));
  if (rest.length === 1) return basis;
  const growths = distinct([Expr.zero, ...ratesIn(member, EXPONENTIALS).flatMap((rate) => [rate, rate.neg()])]);
  for (const wave of distinct([Expr.zero, ...ratesIn(member, WAVES)]))
    take(growths.map((growth) => ({ growth, wave })));
  // A product such as cosh(a L) cosh(b L) stands for the roots ±a ± b.
  if (rest.length > 1 && growths.length <= MOST_PAIRED)
    take(
      distinct(growths.flatMap((a, k) => growths.slice(1, k).map((b) => a.add(b)))).map((growth) => ({
        growth,
        wave: Expr.zero,
      })),
    );
  if (rest.length > 1) take(ownRoots(member, rest));
  if (rest.length > 1) throw new UnprovedError("the formulas do not show the roots of the theory's equations");
  return basis;
}

function exponentialOfBlock(member: Member<Expr>, A: Matrix): Matrix {
  const basis = basisFor(member, A, symbol(PLACE));
  const atStart = (value: Expr): Expr => substitute(value, { [PLACE]: 0 });
  const slopes = [basis];
  while (slopes.length < basis.length) slopes.push(slopes[slopes.length - 1].map((each) => derivative(each, PLACE)));
  const wronskian = matrixOf(basis.length, basis.length, (k, order) => atStart(slopes[order][k]));
  const weights = wronskian.solve(column(basis)).entries();
  const powers = [identity(A.height)];
  while (powers.length < weights.length) powers.push(A.mul(powers[powers.length - 1]));
  const T = A.map((_, i, j) => Expr.sum(powers.map((power, k) => power.at(i, j).mul(weights[k]))));
  const isSolution = T.map((entry) => derivative(entry, PLACE)).equals(A.mul(T)) && T.map(atStart).equals(powers[0]);
  if (!isSolution) throw new UnprovedError("the exact algebra cannot solve the theory's equations");
  return T;
}

/** exp(A x) for any distance x. */
export function exponentialOf(member: Member<Expr>, A: Matrix): (distance: Expr) => Matrix {
  const T = member.once(`exponential of ${A.entries().map((entry) => entry.key())}`, () => {
    const rows = A.rows.map((row) => row.map(() => Expr.zero));
    for (const block of A.blocks()) {
      const part = exponentialOfBlock(member, A.pick(block));
      for (const [i, row] of block.entries()) for (const [j, each] of block.entries()) rows[row][each] = part.at(i, j);
    }
    return A.map((_, i, j) => rows[i][j]);
  });
  return (distance) => T.map((entry) => substitute(entry, { [PLACE]: distance }));
}

/** The table on a smooth stretch, if it is the same all along it. */
function constantOn(segment: Segment<Expr>, table: Table): Matrix {
  const values = tableAt(segment.at(symbol(PLACE)), table);
  if (values.entries().some((entry) => dependsOn(entry, PLACE)))
    throw new UnprovedError("the theory varies along the member");
  return values;
}

/** The transfer matrix of a smooth stretch, on (q, p, 1), with `table` as A beside b. */
export function closedTransfer(member: Member<Expr>, segment: Segment<Expr>, table: Table): Matrix {
  const size = table.length;
  const [rates, forcing] = [table.map((row) => row.slice(0, size)), table.map((row) => row.slice(size))];
  const over = exponentialOf(member, constantOn(segment, rates));
  const beyond = (fraction: Expr): Matrix => over(segment.to.sub(fraction).mul(member.length));
  const loaded = forcing.flat().some(Boolean)
    ? segment.integral((place, fraction) => beyond(fraction).mul(tableAt(place, forcing)))
    : matrixOf(size, 1, () => 0);
  return beyond(segment.from)
    .beside(loaded)
    .above(matrixOf(1, size + 1, (_, j) => Number(j === size)));
}
