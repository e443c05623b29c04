import { approximate } from "../algebra/approximate.ts";
import { coefficientsOf, isPolynomialIn } from "../algebra/calculus/series.ts";
import type { Expr } from "../algebra/expr.ts";
import { symbol } from "../algebra/expr.ts";
import type { Matrix } from "../algebra/matrix.ts";
import { Rational } from "../algebra/numbers/rational.ts";
import { printExpr } from "../algebra/print.ts";
import { nearestFraction } from "../algebra/rewrite.ts";
import { toSyntax } from "../algebra/to-syntax.ts";
import type { Role } from "../audit/vocabulary.ts";
import { isBeyondDoubt, meaningOf } from "../audit/vocabulary.ts";
import { range } from "../base/dense.ts";
import type { Input } from "../source/routine.ts";
import type { LocalForm } from "./local-form.ts";
import type { Specimen } from "./prism/consensus.ts";
import { hasWaves } from "./prism/consensus.ts";
import { ownName, supportOf } from "./support.ts";

/** One choice of what the length of the member is. */
export interface Length {
  readonly form: LocalForm;
  /** `L`, or a number. */
  readonly value: Expr;
  /** Says what it is, unless its name does. */
  readonly assumption?: string;
  /** No input is the length, so each property is given for the whole member. */
  readonly isAbsent?: boolean;
  /** How unlikely the choice is, in slips. */
  readonly cost: number;
}

const L = symbol("L");
const MOST_LENGTHS = 16;
const MOST_TERMS = 4;

/** A deflection's entry over the entry beside it is the length times one of these: stiffness, hinged, mass, geometric, load. */
const LEVERS = [2, 1, 78 / 11, 12, 6];

const isSmall = (entry: Expr): boolean => !entry.isZero() && entry.size() <= 60;
const positive = (value: Expr): Expr => value.withScale(value.scale.abs());

/** Each row from its diagonal on, and the whole of it, without the empty entries. */
function linesOf(matrices: readonly Matrix[]): { own: Expr; filled: Expr[] }[] {
  return matrices.flatMap(({ rows, width }) =>
    (width === 1 ? [rows.map(([entry]) => entry)] : rows).flatMap((line, i) => {
      const own = line.slice(i).find((entry) => !entry.isZero());
      return own && isSmall(own) ? [{ own, filled: line.filter(isSmall) }] : [];
    }),
  );
}

/** The end moments of any member add up to its shear times its length. */
function armsOf(matrices: readonly Matrix[]): Expr[] {
  return linesOf(matrices.filter(({ width }) => width > 1))
    .filter(({ own, filled }) => filled.length === 4 && own === filled[0])
    .map(({ own, filled }) => positive(filled[1].add(filled[3]).div(own)))
    .filter((arm) => arm.size() <= MOST_TERMS);
}

/** Ratios of neighbouring entries, which in a prism are multiples of its length. */
function leversOf(matrices: readonly Matrix[]): Expr[] {
  const ratios = linesOf(matrices)
    .flatMap(({ own, filled }) => filled.map((entry) => positive(entry.div(own))))
    .filter((ratio) => ratio.size() <= MOST_TERMS);
  return [...new Map(ratios.map((ratio) => [ratio.key(), ratio])).values()].flatMap((ratio) =>
    (ratio.isConstant() ? LEVERS : LEVERS.slice(0, 4)).map((lever) =>
      ratio.mul(nearestFraction(lever, 1e-12, 100) as Rational),
    ),
  );
}

/** The form in which `L` is a parameter, in place of one in which the length is linear. */
function solvedFor(form: LocalForm, length: Expr, cost: number, isNamed: boolean): Length[] {
  const size = approximate(length, (name) => form.point.get(name) as number);
  const linear = [...length.symbols()].filter(
    (name) => isPolynomialIn(length, name) && coefficientsOf(length, name).length === 2,
  );
  const rising = [...form.parameters.values()].filter(
    (name) => linear.includes(name) && coefficientsOf(length, name)[1].scale.sign() > 0,
  );
  if (length.isConstant()) return [{ form, value: length, cost, assumption: `the length is ${printExpr(length)}` }];
  if (length.symbols().has("L") || Number.isNaN(size)) return [];
  const assumption = isNamed ? undefined : `the length is ${printExpr(length).replace(/\bL_2\b/, "L")}`;
  // Which input gives way matters only where others may have to vanish.
  return rising.slice(0, 3).map((name) => {
    const [rest, slope] = coefficientsOf(length, name);
    return {
      form: form.with({ fixed: new Map(form.inputs.fixed).set(name, toSyntax(L.sub(rest).div(slope))) }),
      value: L,
      cost,
      assumption,
    };
  });
}

/** What the length may be, likeliest first. The name of an input only breaks ties, as between the factors of ρ A L. */
export function* lengthsOf(form: LocalForm, matrices: readonly Matrix[]): Generator<Length> {
  const used = new Set(matrices.flatMap((each) => each.entries().flatMap((entry) => [...entry.symbols()])));
  const inputs = form.variant.inputs.filter(({ spelling }) => used.has(form.parameters.get(spelling) as string));
  const symbolOf = ({ spelling }: Input): Expr => symbol(form.parameters.get(spelling) as string);
  const roleOf = (input: Input): Role | undefined => meaningOf(ownName(input) ?? "")?.role;
  if (form.geometry.givesLength) {
    yield { form, value: L, cost: 0 };
    // The routine may be handed the length as well as the nodes.
    for (const input of inputs.filter((each) => !roleOf(each))) yield* solvedFor(form, symbolOf(input), 0.2, false);
    return;
  }
  const named = inputs.filter((input) => roleOf(input) === "length");
  for (const input of named) yield* solvedFor(form, symbolOf(input), 0, true);
  const others = named.length > 0 ? [] : inputs.filter((input) => !isBeyondDoubt(ownName(input) ?? "")).reverse();
  for (const input of others.slice(0, MOST_LENGTHS)) yield* solvedFor(form, symbolOf(input), 0.02, false);
  const isPlain = (length: Expr): boolean => length.size() === 1 && length.symbols().size === 1;
  const variables = form.variant.definitions
    .filter(({ role, syntax }) => role !== "computed" && supportOf(form.variant, syntax).size <= 3)
    .slice(0, 200);
  const sums = variables
    .flatMap(({ syntax }) => form.exactly(syntax) ?? [])
    .filter((value) => value.size() <= MOST_TERMS && value.numerator.terms.length > 1);
  const levers = [...armsOf(matrices), ...[...leversOf(matrices), ...sums].sort((a, b) => a.size() - b.size())].filter(
    (length) =>
      !hasWaves([length]) && !(length.isConstant() && (named.length > 0 || matrices.every(({ height }) => height < 4))),
  );
  const distinct = [...new Map(levers.map((length) => [length.key(), length])).values()];
  // Any symmetric vector is a uniform load on some multiple of an input, so only a half length is taken from one.
  const isLikely = (length: Expr): boolean =>
    !isPlain(length) ||
    (!length.scale.equals(Rational.one) &&
      (matrices.some(({ width }) => width > 1) || (named.length === 0 && length.scale.equals(Rational.of(2)))));
  for (const length of distinct.filter(isLikely).slice(0, MOST_LENGTHS))
    yield* solvedFor(
      form,
      length,
      length.isConstant() && matrices.every(({ width }) => width === 1) ? 0.5 : 0.2,
      false,
    );
  if (named.length === 0)
    yield {
      form,
      value: L,
      cost: 0.25,
      isAbsent: true,
      assumption: "no input is the length, so the properties are those of the whole member",
    };
}

export function specimenOf({ form, value }: Length): Specimen {
  const known = new WeakMap<Expr, number>();
  const points = range(8).map((round) => form.pointFor(round));
  return {
    length: value,
    tolerance: 1e-9,
    numberOf(each) {
      if (!known.has(each))
        known.set(
          each,
          approximate(each, (name) => form.point.get(name) as number),
        );
      return known.get(each) as number;
    },
    // A sum may be positive only where one input is much the largest, as an outer diameter is.
    canBePositive: (each) =>
      [undefined, ...each.symbols()].some((large) =>
        points.some(
          (point) => approximate(each, (name) => (point.get(name) as number) * (name === large ? 30 : 1)) > 0,
        ),
      ),
  };
}
