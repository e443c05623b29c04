import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { expect } from "vitest";
import { cross } from "../src/base/dense.ts";
import { advance } from "../src/solver/axes.ts";
import type { ByNode } from "../src/solver/solution.ts";
import type { SystemMatrices } from "../src/solver/system-matrices.ts";
import type { FrameSketch, MemberSketch } from "./solver-frames.ts";

export const RUNS = { numRuns: 15 };
export const TOLERANCE = 1e-8;
/** Below any displacement that matters under the unit loads of these frames. */
export const STILL = 1e-4;

export const listed = (values: ByNode, change = (six: number[]): number[] => six): number[] =>
  Object.keys(values)
    .sort()
    .flatMap((node) => change(values[node]));

export function aboutOrigin(position: readonly number[], force: readonly number[]): number[] {
  return [...force.slice(0, 3), ...advance(force.slice(3), 1, cross(position, force))];
}

export function changed(frame: FrameSketch, change: (member: MemberSketch) => Partial<MemberSketch>): FrameSketch {
  return { ...frame, members: frame.members.map((member) => ({ ...member, ...change(member) })) };
}

/** Equal to within `tolerance` of the largest expected value, or of `scale` if that is larger. */
export function expectClose(
  actual: readonly number[],
  expected: readonly number[],
  tolerance: number,
  scale = 0,
): void {
  expect(actual.length).toBe(expected.length);
  const size = expected.reduce((most, value) => Math.max(most, Math.abs(value)), scale);
  const gap = expected.reduce((most, value, k) => Math.max(most, Math.abs(actual[k] - value)), 0);
  expect(gap).toBeLessThanOrEqual(tolerance * size);
}

export function denseOf({ dofs, stiffness, mass }: SystemMatrices): { K: Matrix; M: Matrix } {
  const [K, M] = [stiffness, mass].map((lower) => {
    const dense = Matrix.zeros(dofs.length, dofs.length);
    for (const [key, value] of lower) {
      const [row, column] = [Math.floor(key / dofs.length), key % dofs.length];
      dense.set(row, column, value).set(column, row, value);
    }
    return dense;
  });
  return { K, M };
}

/** Frequencies by a dense method that shares nothing with the solver's. `shift` must exceed zero if K is singular. */
export function denseFrequencies(system: SystemMatrices, shift = 0): number[] {
  const { K, M } = denseOf(system);
  const root = inverse(new CholeskyDecomposition(K.add(M.clone().mul(shift))).lowerTriangularMatrix);
  const { realEigenvalues } = new EigenvalueDecomposition(root.mmul(M).mmul(root.transpose()), {
    assumeSymmetric: true,
  });
  return realEigenvalues.sort((a, b) => b - a).map((value) => Math.sqrt(Math.abs(1 / value - shift)) / (2 * Math.PI));
}
