import { range } from "../base/dense.ts";
import type { Beam } from "../section/beam.ts";
import type { BeamPair, Swap } from "./pair.ts";
import { elasticAxis, type Property, properties } from "./properties.ts";
import type { Cause, Gap } from "./result.ts";

/** The span is searched in this many stretches. */
const STRETCHES = 10;
/** A property is named as a cause from this share of a difference on. */
const LEAST_SHARE = 0.1;
const MOST_CAUSES = 5;
/** The stretch that is named holds this much of the property's effect. */
const BULK = 0.8;
const POINT_MASSES = "point masses";

/** Gives the quantities of a beam, in a fixed order. */
export type Measure = (beam: Beam) => number[];

export interface Explanation {
  readonly causes: Cause[];
  /** The change in the quantity when all the causes are substituted at once. */
  readonly change: number;
}

const everywhere = (property: Property): Swap => ({ property, from: 0, to: 1 });

/** The shortest run of stretches whose effects make up the bulk of all. */
function mainRun(effects: readonly number[]): [number, number] {
  const sum = (first: number, count: number): number => effects.slice(first, first + count).reduce((a, b) => a + b, 0);
  const total = sum(0, effects.length);
  for (let count = 1; count < effects.length; count++) {
    const shares = range(effects.length - count + 1).map((first) => sum(first, count) / total);
    const best = Math.max(...shares);
    if (best >= BULK) return [shares.indexOf(best), shares.indexOf(best) + count];
  }
  return [0, effects.length];
}

function largestGap({ stations }: BeamPair, { property, from, to }: Swap): Gap {
  // Of equal gaps, the one nearest to the middle of the stretch is shown.
  const offCentre = (span: number): number => Math.abs(span - (from + to) / 2);
  const within = stations
    .filter(({ span }) => offCentre(span) < (to - from) / 2 + 1e-9)
    .sort((a, b) => offCentre(a.span) - offCentre(b.span));
  const gaps = property.gauges.flatMap(({ name, unit, scale, read }) =>
    within.map((pair) => {
      const [a, b] = [read(pair.a), read(pair.b)];
      const size = a === b ? 0 : Math.abs(scale === "ratio" ? Math.log(Math.abs(b / a)) : b - a);
      return { size, gap: { name, unit, span: pair.span, a, b } };
    }),
  );
  return gaps.reduce((largest, each) => (each.size > 1.001 * largest.size ? each : largest)).gap;
}

/**
 * Explains by experiment: A takes one property from B and is solved again. The function that is returned takes the
 * index of a quantity and its difference from A to B.
 */
export function explainer(
  pair: BeamPair,
  measure: Measure,
  massesDiffer: boolean,
): (quantity: number, difference: number) => Explanation {
  const known = new Map<string, number[]>();
  const measured = (swaps: readonly Swap[], takesMasses: boolean): number[] => {
    const key = `${swaps.map(({ property, from, to }) => [property.part, from, to])} ${takesMasses}`;
    const values = known.get(key) ?? measure(pair.mixed(swaps, takesMasses));
    known.set(key, values);
    return values;
  };
  return (quantity, difference) => {
    const shareOf = (swaps: readonly Swap[], takesMasses = false): number =>
      (measured(swaps, takesMasses)[quantity] - measured([], false)[quantity]) / difference;
    const locate = (property: Property): Pick<Cause, "where" | "largest"> => {
      // Part of another axis would not join up with the rest.
      if (property === elasticAxis) return { largest: largestGap(pair, everywhere(property)) };
      const stretch = (first: number, last: number): Swap => ({
        property,
        from: first / STRETCHES,
        to: last / STRETCHES,
      });
      const swap = stretch(...mainRun(range(STRETCHES).map((index) => shareOf([stretch(index, index + 1)]))));
      return { where: { from: swap.from, to: swap.to, share: shareOf([swap]) }, largest: largestGap(pair, swap) };
    };
    const trials = [
      ...properties.map((property) => ({ property, share: shareOf([everywhere(property)]) })),
      ...(massesDiffer ? [{ property: undefined, share: shareOf([], true) }] : []),
    ];
    const chosen = trials
      .filter(({ share }) => Math.abs(share) >= LEAST_SHARE)
      .sort((a, b) => Math.abs(b.share) - Math.abs(a.share))
      .slice(0, MOST_CAUSES)
      .sort((a, b) => b.share - a.share);
    const swaps = properties.filter((property) => chosen.some((trial) => trial.property === property)).map(everywhere);
    return {
      causes: chosen.map(({ property, share }) => ({
        property: property?.name ?? POINT_MASSES,
        share,
        ...(property && locate(property)),
      })),
      change: difference * shareOf(swaps, swaps.length < chosen.length),
    };
  };
}
