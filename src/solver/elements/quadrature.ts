import { InputError } from "../../base/errors.ts";
import { addScaled, blank, type Flat } from "../flat.ts";
import { type GaussRule, gaussRule } from "./gauss.ts";

/** A symmetric 6x6 matrix, a force and a moment, or one number, as a function of the distance. */
export type Field = (s: number) => Flat;

/** Gauss points on panels so short that every field is a polynomial on each, to rounding once integrated. */
export interface Grid {
  readonly points: number[];
  readonly weights: number[];
  readonly panels: { readonly rule: GaussRule; readonly half: number }[];
  /** By field, then by point. */
  readonly values: Flat[][];
}

/** Enough for fields that are linear, as most are. */
const SHORT_RULE = gaussRule(5);
const LONG_RULE = gaussRule(10);
/** Gauss quadrature has twice the order of interpolation, so its error is about the square of this. */
const TAIL_TOLERANCE = 1e-7;
const DEEPEST_BISECTION = 46;
const MOST_PANELS_BETWEEN_BREAKS = 20_000;

/** What an entry is measured against. Its own size will not do, since a zero may be filled with rounding. */
function scaleOf(peaks: Flat, entry: number, length: number): number {
  if (peaks.length === 36) return Math.sqrt(peaks[7 * ((entry / 6) | 0)]) * Math.sqrt(peaks[7 * (entry % 6)]);
  if (peaks.length === 1) return peaks[0];
  const force = Math.max(peaks[0], peaks[1], peaks[2]);
  return entry < 3 ? force : Math.max(force * length, peaks[3], peaks[4], peaks[5]);
}

function isResolved(rule: GaussRule, values: Flat[], length: number): boolean {
  const peaks = blank(values[0].length);
  for (const value of values) {
    for (let entry = 0; entry < peaks.length; entry++) {
      if (!(Math.abs(value[entry]) <= peaks[entry])) peaks[entry] = Math.abs(value[entry]);
    }
  }
  for (let entry = 0; entry < peaks.length; entry++) {
    if (peaks[entry] === 0) continue;
    if (!Number.isFinite(peaks[entry])) throw new InputError("a section or a load is not a finite number");
    const allowed = TAIL_TOLERANCE * Math.max(peaks[entry], scaleOf(peaks, entry, length));
    for (const row of rule.tail) {
      let coefficient = 0;
      for (let point = 0; point < row.length; point++) coefficient += row[point] * values[point][entry];
      if (Math.abs(coefficient) > allowed) return false;
    }
  }
  return true;
}

/** Adds one panel to the grid, unless the rule is too coarse for it. */
function addPanel(grid: Grid, fields: Field[], rule: GaussRule, from: number, to: number, anyway: boolean): boolean {
  const half = (to - from) / 2;
  const points = rule.points.map((x) => from + half * (1 + x));
  const samples: Flat[][] = [];
  for (const field of fields) {
    const values = points.map((s) => field(s));
    if (!isResolved(rule, values, to - from) && !anyway) return false;
    samples.push(values);
  }
  grid.panels.push({ rule, half });
  for (let point = 0; point < points.length; point++) {
    grid.points.push(points[point]);
    grid.weights.push(half * rule.weights[point]);
    for (let field = 0; field < fields.length; field++) grid.values[field].push(samples[field][point]);
  }
  return true;
}

function bisect(grid: Grid, fields: Field[], from: number, to: number, depth: number, mostPanels: number): void {
  if (addPanel(grid, fields, LONG_RULE, from, to, depth === DEEPEST_BISECTION)) return;
  if (grid.panels.length > mostPanels) {
    throw new InputError("the section, the twist or a load varies too quickly to integrate; use more divisions");
  }
  bisect(grid, fields, from, (from + to) / 2, depth + 1, mostPanels);
  bisect(grid, fields, (from + to) / 2, to, depth + 1, mostPanels);
}

/** Samples the fields from 0 to `length`. No panel crosses a break. */
export function sample(length: number, breaks: readonly number[], fields: Field[]): Grid {
  const grid: Grid = { points: [], weights: [], panels: [], values: fields.map(() => []) };
  const ends = breaks.length === 0 ? [] : breaks.filter((s) => s > 0 && s < length).sort((a, b) => a - b);
  ends.push(length);
  let from = 0;
  for (const to of ends) {
    if (to > from && !addPanel(grid, fields, SHORT_RULE, from, to, false)) {
      bisect(grid, fields, from, to, 0, grid.panels.length + MOST_PANELS_BETWEEN_BREAKS);
    }
    from = to;
  }
  return grid;
}

export function integral(grid: Grid, values: Flat[]): Flat {
  const sum = blank(values[0].length);
  for (let point = 0; point < values.length; point++) addScaled(sum, grid.weights[point], values[point]);
  return sum;
}

/** The integral from 0 to each point. Integrating these again keeps the full order of the rule. */
export function runningIntegral(grid: Grid, values: Flat[]): Flat[] {
  const result: Flat[] = [];
  const before = blank(values[0].length);
  for (const { rule, half } of grid.panels) {
    const first = result.length;
    for (const row of rule.running) {
      const sum = before.slice();
      for (let point = 0; point < row.length; point++) addScaled(sum, half * row[point], values[first + point]);
      result.push(sum);
    }
    for (let point = first; point < result.length; point++) addScaled(before, grid.weights[point], values[point]);
  }
  return result;
}
