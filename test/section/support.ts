import fc from "fast-check";
import { expect } from "vitest";
import { multiply, tabulate, transpose } from "../../src/base/dense.ts";

/** Evenly spread, unlike fc.double, which crowds around zero. */
export const between = (low, high) => fc.integer({ min: 1, max: 9999 }).map((n) => low + ((high - low) * n) / 10000);
export const point = fc.tuple(between(-0.7, 0.9), between(-0.8, 0.6));
export const angle = between(-3, 3);

/** Fully coupled and positive definite, with diagonal entries that span four decades. */
export const coupledStiffness = fc
  .tuple(
    fc.array(between(-0.4, 0.4), { minLength: 36, maxLength: 36 }),
    fc.array(between(3, 5), { minLength: 6, maxLength: 6 }),
  )
  .map(([entries, decades]) => {
    const factor = tabulate(6, 6, (i, j) => 10 ** decades[i] * (i === j ? 1 : j < i ? entries[6 * i + j] : 0));
    return multiply(factor, transpose(factor));
  });

/** The largest difference, each entry measured against its two diagonal entries. */
export function gap(actual, expected) {
  const differences = tabulate(6, 6, (i, j) =>
    actual[i][j] === expected[i][j]
      ? 0
      : Math.abs(actual[i][j] - expected[i][j]) / Math.sqrt(expected[i][i] * expected[j][j]),
  );
  return Math.max(...differences.flat());
}

export function expectPoint(actual, expected, digits = 8) {
  expect(actual[0]).toBeCloseTo(expected[0], digits);
  expect(actual[1]).toBeCloseTo(expected[1], digits);
}

export function expectRatio(actual, expected, tolerance) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(tolerance);
}
