import { derivative } from "../../algebra/calculus/derivative.ts";
import { integrate } from "../../algebra/calculus/integrate.ts";
import { Expr, symbol } from "../../algebra/expr.ts";
import { pi, sin } from "../../algebra/functions.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { column } from "../../algebra/matrix.ts";
import { substitute } from "../../algebra/substitute.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { nameSyntax, toSyntax } from "../../algebra/to-syntax.ts";
import type { Piece, Specimen } from "./consensus.ts";
import type { Family } from "./families.ts";
import { cellsOf, hasSlopes } from "./families.ts";
import type { Recipe } from "./fit.ts";
import { NOTHING } from "./fit.ts";
import type { ShapeChoice } from "./shapes.ts";
import { remembered, s, shapesOf, span } from "./shapes.ts";
import { settleShear, shapeChoices } from "./shear-parameters.ts";
import type { Setting } from "./spread.ts";
import { settle, together } from "./uniform.ts";

// The vector of a load is its work in the shapes. The resultants give its size, and the entries where it acts.

const [FROM, TO] = ["#from", "#to"];
const [from, to] = [symbol(FROM), symbol(TO)];
const MOST_PLACES = 3;

/** Where and how a load acts, in `s` and the symbols of its form. */
export interface Extent {
  readonly kind: "distributed" | "point" | "strain";
  readonly profile: Expr;
  readonly from?: Expr;
  readonly to?: Expr;
  /** The profile is mirrored about mid-span. */
  readonly isMirrored?: boolean;
  readonly rarity: number;
}

export interface LoadRecipe extends Recipe {
  readonly extent: Extent;
}

const share = s.sub(from).div(to.sub(from));
const LINEAR_PROFILES = [Expr.one, share, Expr.one.sub(share)];
const CURVED_PROFILES = [
  share.pow(2),
  Expr.one.sub(share).pow(2),
  share.mul(Expr.one.sub(share)).mul(4),
  sin(share.mul(pi)),
];

/** `hand` is 0 for a force, and for a moment the sign of its rotation as a slope. */
function workOf({ kind, profile, isMirrored, from: place }: Extent, hand: number, choice: ShapeChoice): Matrix {
  const isWhole = kind !== "point" && !place;
  return remembered(
    [kind, [...LINEAR_PROFILES, ...CURVED_PROFILES].indexOf(profile), isMirrored, hand, choice, isWhole],
    () => {
      const shapes =
        hand === 0 ? shapesOf(choice).deflection : shapesOf(choice).rotation.map((shape) => shape.mul(hand));
      const [start, end] = isWhole ? [Expr.zero, isMirrored ? span.div(2) : span] : [from, to];
      const density = substitute(profile, { [FROM]: start, [TO]: end });
      const work = (shape: Expr): Expr => {
        if (kind === "point") return substitute(shape, { s: from });
        const both = isMirrored ? shape.add(substitute(shape, { s: span.sub(s) })) : shape;
        return integrate(density.mul(kind === "strain" ? derivative(shape, "s") : both), "s", start, end);
      };
      return column(shapes.map(work));
    },
  );
}

/** An input may be the distance from either node, or a fraction of the length; two may be a start and an extent. */
function extentsFrom(names: readonly string[], length: Expr): Extent[] {
  const inputs = names.slice(0, MOST_PLACES).map(symbol);
  const places = (input: Expr): Expr[] => [input, input.mul(length), length.sub(input)];
  const fixed = [1 / 2, 0, 1].map((fraction) => length.mul(fraction));
  const stretches = [
    ...inputs.flatMap(places).flatMap((place) => [
      [Expr.zero, place],
      [place, length],
    ]),
    ...inputs.flatMap((input) => [
      [input, length.sub(input)],
      [length.sub(input).div(2), length.add(input).div(2)],
    ]),
    ...inputs.flatMap((a) =>
      inputs
        .filter((b) => b !== a)
        .flatMap((b) => [
          [a, b],
          [a.mul(length), b.mul(length)],
          [a, a.add(b)],
          [a, length.sub(b)],
          [a.sub(b.div(2)), a.add(b.div(2))],
        ]),
    ),
  ];
  const halves =
    inputs.length === 0
      ? [
          [Expr.zero, fixed[0]],
          [fixed[0], length],
        ]
      : [];
  return [
    ...LINEAR_PROFILES.map((profile): Extent => ({ kind: "distributed", profile, rarity: 0 })),
    ...inputs.flatMap(places).map((place): Extent => ({ kind: "point", profile: Expr.one, from: place, rarity: 0.02 })),
    ...fixed.map(
      (place, k): Extent => ({ kind: "point", profile: Expr.one, from: place, rarity: k === 0 ? 0.05 : 0.6 }),
    ),
    ...[...stretches, ...halves].flatMap(([start, end]) =>
      LINEAR_PROFILES.map(
        (profile): Extent => ({
          kind: "distributed",
          profile,
          from: start,
          to: end,
          rarity: inputs.length > 0 ? 0.05 : 0.6,
        }),
      ),
    ),
    ...CURVED_PROFILES.map((profile): Extent => ({ kind: "distributed", profile, rarity: 0.6 })),
    { kind: "distributed", profile: share, isMirrored: true, rarity: 0.6 },
    { kind: "strain", profile: Expr.one, rarity: 0.3 },
  ];
}

/** The inputs that the ratios of the entries depend on, which may say where the load acts. */
export function loadExtents({ exact }: Piece, specimen: Specimen): Extent[] {
  const [first, ...others] = exact.entries().filter((entry) => !entry.isZero());
  const names = new Set(others.flatMap((entry) => [...entry.div(first).symbols()]));
  const inShear = new Set(
    exact
      .entries()
      .flatMap(({ denominator }) =>
        denominator
          .filter(({ base }) => base.terms.length > 1)
          .flatMap(({ base }) => [...Expr.fromPolynomial(base).symbols()]),
      ),
  );
  const places = [...names]
    .filter((name) => name !== "L")
    .sort((a, b) => Number(inShear.has(a)) - Number(inShear.has(b)) || (a < b ? -1 : 1));
  return extentsFrom(places, specimen.length);
}

/** The profile of an extent in `s`, the length and the inputs. */
export function profileOf({ profile, isMirrored, from: start, to: end }: Extent, length: Expr): Syntax {
  const own = substitute(profile, { [FROM]: start ?? 0, [TO]: end ?? (isMirrored ? length.div(2) : length) });
  if (!isMirrored) return toSyntax(own);
  const [yes, no] = [own, substitute(own, { s: length.sub(s) })].map((each) => toSyntax(each));
  return { kind: "if", relation: "<", left: nameSyntax("s"), right: toSyntax(length.div(2)), yes, no };
}

export function loadForms(
  family: Family,
  extents: readonly Extent[],
  { piece, specimen, beside }: Setting,
): LoadRecipe[] {
  const hasShear = beside?.phi !== undefined && !beside.phi.isZero();
  // Unlike a mass, a load has one right form: the one with the member's own shear and hinges in it.
  const choices = shapeChoices(family, cellsOf(family, true), piece, beside).filter(
    ({ shapes }) =>
      shapes.isLinear ||
      !beside ||
      (Boolean(shapes.hasShear) === hasShear && String(shapes.released) === String(beside.released ?? [])),
  );
  const forms = choices.flatMap((choice) =>
    extents.flatMap((extent) => {
      const bends = hasSlopes(family) && !choice.shapes.isLinear;
      const ways =
        extent.kind === "strain"
          ? bends
            ? [true]
            : family.action === "bending"
              ? []
              : [false]
          : bends && extent.rarity < 0.6
            ? [false, true]
            : [false];
      return ways.map((isMoment): LoadRecipe => {
        const key = isMoment || family.action === "torsion" ? `m${family.about}` : `f${family.along}`;
        const kind = extent.kind === "distributed" ? "lineLoad" : "pointLoad";
        const pattern = workOf(extent, isMoment ? family.hand : 0, choice.shapes);
        return {
          ...choice,
          extent,
          patterns: [pattern],
          given: new Map([...(choice.given ?? []), [FROM, extent.from ?? Expr.zero], [TO, extent.to ?? Expr.zero]]),
          rarity: choice.rarity + extent.rarity + (!isMoment ? 0 : extent.kind === "distributed" ? 0.5 : 0.01),
          settle: ([value]) =>
            together(
              settle({ kind, key, value }, specimen, { isSigned: true, total: kind === "lineLoad" ? -1 : undefined }),
              settleShear(family, choice, specimen, beside),
            ),
        };
      });
    }),
  );
  return [{ ...NOTHING, extent: extents[0] }, ...forms];
}
