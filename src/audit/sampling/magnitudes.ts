import { dimensionOf } from "../../base/units.ts";
import type { Parameter } from "../../element/definition.ts";
import { linearBetween, logBetween } from "./fractions.ts";

type Span = readonly [low: number, high: number];

/** What real members have, in SI, by the exponents of mass, length and time. */
const realSpans = new Map<string, Span>([
  ["0,0,0", [0.03, 8]],
  ["0,1,0", [0.02, 5]],
  ["0,2,0", [1e-4, 1]],
  ["0,4,0", [1e-8, 0.1]],
  ["1,-1,-2", [1e9, 4e11]],
  ["1,1,-2", [1e4, 1e10]],
  ["1,2,-2", [1e3, 1e9]],
  ["1,3,-2", [1e3, 1e10]],
  ["1,0,-2", [10, 1e6]],
  ["1,-1,0", [0.5, 5e3]],
  ["1,-3,0", [300, 2e4]],
]);
const MEMBER_LENGTHS: Span = [0.1, 50];
const WIDE_FACTOR = 1e4;

function realSpan({ name, unit }: Parameter): Span {
  if (name === "L") return MEMBER_LENGTHS;
  const dimension = dimensionOf(unit);
  // Two powers of time mark a force, and a meganewton is a typical one.
  const centre = 1e6 ** (-dimension[2] / 2);
  return realSpans.get(String(dimension)) ?? [centre / 300, centre * 300];
}

export interface Draw {
  /** Both lie in (0, 1). */
  readonly size: number;
  readonly side: number;
  /** Goes far beyond real members, to try a claim that is made for the whole range. */
  readonly isWide: boolean;
}

/** A value strictly between the bounds, which may be infinite. */
export function valueBetween(parameter: Parameter, [low, high]: Span, { size, side, isWide }: Draw): number {
  if (Number.isFinite(low) && Number.isFinite(high)) {
    return low > 0 && high > 10 * low ? logBetween(low, high, size) : linearBetween(low, high, size);
  }
  const bound = [low, high].find(Number.isFinite);
  const [least, most] = bound ? [Math.abs(bound) / 30, Math.abs(bound) * 30] : realSpan(parameter);
  const stretch = isWide ? WIDE_FACTOR : 1;
  const distance = logBetween(least / stretch, most * stretch, size);
  if (bound === undefined) return side < 0.5 ? distance : -distance;
  return bound === low ? low + distance : high - distance;
}
