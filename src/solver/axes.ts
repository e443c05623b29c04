import { cross, dot, type Vector3 } from "../base/dense.ts";
import { InputError } from "../base/errors.ts";
import { blank } from "./flat.ts";
import type { Axes } from "./rigid.ts";

/** The sine of the smallest angle between two directions that are told apart. */
const PARALLEL = 1e-6;

export function difference(a: readonly number[], b: readonly number[]): Vector3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** origin + factor × direction */
export function advance(origin: readonly number[], factor: number, direction: readonly number[]): Vector3 {
  return [origin[0] + factor * direction[0], origin[1] + factor * direction[1], origin[2] + factor * direction[2]];
}

export function norm(v: readonly number[]): number {
  return Math.sqrt(dot(v, v));
}

export function unit(v: readonly number[]): Vector3 {
  const length = norm(v);
  return [v[0] / length, v[1] / length, v[2] / length];
}

export function axisOf(axes: Axes, index: number): Vector3 {
  return [axes[3 * index], axes[3 * index + 1], axes[3 * index + 2]];
}

/** Without `xAxis`, local x is horizontal and y points upwards; for a vertical member, x is global x. */
export function memberAxes(chord: Vector3, xAxis?: Vector3): Axes {
  const z = unit(chord);
  const wanted = xAxis ?? (Math.hypot(z[0], z[1]) < PARALLEL ? [1, 0, 0] : [-z[1], z[0], 0]);
  const normal = cross(z, wanted);
  if (!(norm(normal) > PARALLEL * norm(wanted)))
    throw new InputError("xAxis must point across the member, not along it");
  const y = unit(normal);
  const x = cross(y, z);
  const axes = blank(9);
  for (let k = 0; k < 3; k++) {
    axes[k] = x[k];
    axes[3 + k] = y[k];
    axes[6 + k] = z[k];
  }
  return axes;
}

/**
 * Local x from the three angles of the frame notes: the member heads γ from global x towards y, climbs by β, and is
 * rolled by α. Their x′, y′ and z′ are local z, x and y.
 */
export function xAxisFromAngles(chord: Vector3, [alpha, beta, gamma]: readonly number[]): Vector3 {
  const heading = [Math.cos(beta) * Math.cos(gamma), Math.cos(beta) * Math.sin(gamma), Math.sin(beta)];
  const miss = 2 * Math.asin(norm(difference(unit(chord), heading)) / 2);
  if (miss > 0.01) {
    throw new InputError(`the angles point ${((miss * 180) / Math.PI).toFixed(1)} deg away from the second node`);
  }
  const level = [-Math.sin(gamma), Math.cos(gamma), 0];
  return advance(advance([0, 0, 0], Math.cos(alpha), level), Math.sin(alpha), cross(heading, level));
}
