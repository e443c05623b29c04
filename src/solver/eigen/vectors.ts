import type { Vector } from "../link-state.ts";

export function inner(a: Vector, b: Vector): number {
  let first = 0;
  let second = 0;
  let third = 0;
  // Lengths are multiples of six, and separate sums need not wait for one another.
  for (let k = 0; k < a.length; k += 3) {
    first += a[k] * b[k];
    second += a[k + 1] * b[k + 1];
    third += a[k + 2] * b[k + 2];
  }
  return first + second + third;
}

/** sum += factor × values */
export function accumulate(sum: Vector, factor: number, values: Vector): Vector {
  for (let k = 0; k < sum.length; k += 3) {
    sum[k] += factor * values[k];
    sum[k + 1] += factor * values[k + 1];
    sum[k + 2] += factor * values[k + 2];
  }
  return sum;
}

export function scale(vector: Vector, factor: number): Vector {
  for (let k = 0; k < vector.length; k++) vector[k] *= factor;
  return vector;
}

/** The largest entry in size, once rotations or moments are multiplied by `weight`. */
export function largestOf(vector: Vector, weight: number): number {
  return vector.reduce((most, entry, k) => Math.max(most, Math.abs(entry) * (k % 6 < 3 ? 1 : weight)), 0);
}

/** Random vectors that are the same in every run. Rotations are divided by `size`, so that units do not matter. */
export function randomMotions(length: number, size: number): () => Vector {
  let state = 1;
  return () => {
    const vector = new Float64Array(length);
    for (let k = 0; k < length; k++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      vector[k] = state / 2 ** 31 / (k % 6 < 3 ? 1 : size);
    }
    return vector;
  };
}
