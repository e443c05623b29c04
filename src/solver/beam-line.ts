import { diagonal, type Vector3 } from "../base/dense.ts";
import { InputError } from "../base/errors.ts";
import type { AxisPoint, Beam, Section } from "../section/beam.ts";
import { difference, norm } from "./axes.ts";
import type { Along, SpanSection } from "./element.ts";
import type { MemberLoad, PointMass, RecoveryPoint } from "./model.ts";

/** Part of a beam, between two fractions of its arc length. `value` takes the fraction of this part, from 0 to 1. */
export interface Stretch<T> {
  readonly from: number;
  readonly to: number;
  readonly value: Along<T>;
}

export type LineLoad = Pick<MemberLoad, "axes" | "lumping"> & { readonly case?: string } & (
    | { readonly gravity: Vector3 }
    | { readonly span: number; readonly force: readonly number[] }
    | { readonly distributed: readonly Stretch<readonly number[]>[] }
  );

/** A beam whose sections vary in any way, with everything placed by `span`, the fraction of its arc length. */
export interface BeamLine {
  readonly name: string;
  readonly axis: readonly AxisPoint[];
  /** In order, from 0 to 1. */
  readonly sections: readonly Stretch<SpanSection>[];
  readonly masses: readonly (Omit<PointMass, "node"> & { readonly span: number })[];
  readonly loads: readonly LineLoad[];
  readonly points: readonly (Omit<RecoveryPoint, "member" | "at"> & { readonly span: number })[];
  readonly assumptions: readonly string[];
}

/** The index of the last of the ascending values that is at most `wanted`, or 0. */
export function lastAtMost(count: number, entryAt: (index: number) => number, wanted: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (entryAt(middle) <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function mix(a: readonly number[], b: readonly number[], t: number): number[] {
  const mixed = a.slice();
  // Equal entries are kept as they are, which also keeps Infinity.
  for (let k = 0; k < mixed.length; k++) if (a[k] !== b[k]) mixed[k] = (1 - t) * a[k] + t * b[k];
  return mixed;
}

/** Stiffness and mass, both linear from `a` at 0 to `b` at 1. */
export function linearSection(a: Section, b: Section): (t: number) => Section {
  if (a.stiffness.some((row, k) => (row[k] === Infinity) !== (b.stiffness[k][k] === Infinity))) {
    throw new InputError("a strain is rigid at one station but not at the next; repeat a station to make a step");
  }
  return (t) => ({
    stiffness: a.stiffness.map((row, k) => mix(row, b.stiffness[k], t)),
    mass: a.mass.map((row, k) => mix(row, b.mass[k], t)),
  });
}

/** The span of each point of a polyline. */
export function spansOf(axis: readonly AxisPoint[]): number[] {
  const arcs = [0];
  for (let k = 1; k < axis.length; k++)
    arcs.push(arcs[k - 1] + norm(difference(axis[k].position, axis[k - 1].position)));
  const length = arcs[arcs.length - 1];
  if (!(length > 0 && length < Infinity)) throw new InputError("a beam's axis needs two different points");
  return arcs.map((arc) => arc / length);
}

function loadsOf({ loads }: Beam): LineLoad[] {
  if (!loads) return [];
  return [
    ...(loads.gravity.some(Boolean) ? [{ gravity: loads.gravity }] : []),
    ...(loads.distributed.some(Boolean) ? [{ distributed: [{ from: 0, to: 1, value: loads.distributed }] }] : []),
    ...loads.points.filter(({ load }) => load.some(Boolean)).map(({ span, load }) => ({ span, force: load })),
  ];
}

export function lineOf(beam: Beam): BeamLine {
  const { name, axis, stations, assumptions, masses = [] } = beam;
  return {
    name,
    axis,
    sections: stations.slice(1).flatMap((end, index) => {
      const start = stations[index];
      return end.span > start.span ? { from: start.span, to: end.span, value: linearSection(start, end) } : [];
    }),
    masses: masses.map(({ inertia, ...body }) => ({ ...body, inertia: diagonal(inertia) })),
    loads: loadsOf(beam),
    points: [],
    assumptions,
  };
}
