/**
 * Lanczos iteration for the largest θ in K⁻¹ S u = θ u, where S is a mass or a loss of stiffness and may be singular
 * or indefinite. Each motion is kept with its force K u, so the energy inner product needs no K.
 */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Vector } from "../link-state.ts";
import { accumulate, inner, scale } from "./vectors.ts";

export interface Pencil {
  /** K⁻¹ force */
  deflect(force: Vector): Vector;
  /** S motion */
  load(motion: Vector): Vector;
  /** The size of the terms that sum to motionᵀ S motion. */
  magnitude(motion: Vector): number;
  randomMotion(): Vector;
}

/** Scaled so that motion · force = 1. */
export interface Direction {
  readonly motion: Vector;
  readonly force: Vector;
}

export interface RitzValue {
  readonly value: number;
  /** A true eigenvalue lies within this of it. */
  readonly residual: number;
  direction(): Direction;
}

/** A new direction, before it was scaled. */
interface Found {
  readonly direction: Direction;
  readonly length: number;
  /** Σ |motion × force| of the direction: how many times rounding is magnified in its inner products. */
  readonly cancellation: number;
}

/**
 * Forces that do no work, such as those which cancel across a hinge, grow from step to step until their rounding
 * shows. A sequence stops before that.
 */
const MOST_GROWTH = 1e4;

/** One Krylov sequence, kept orthogonal to the directions that are already known. */
export class Lanczos {
  private readonly pencil: Pencil;
  private readonly known: readonly Direction[];
  private readonly basis: Direction[] = [];
  private readonly diagonal: number[] = [];
  private readonly beside: number[] = [];
  private readonly mostCancellation: number;
  private next: Direction | undefined;

  constructor(pencil: Pencil, known: readonly Direction[], start: Vector) {
    const first = orthonormal(pencil, known, start);
    this.pencil = pencil;
    this.known = known;
    this.next = first?.direction;
    this.mostCancellation = MOST_GROWTH * (first?.cancellation ?? 0);
  }

  get steps(): number {
    return this.basis.length;
  }

  get canAdvance(): boolean {
    return this.next !== undefined;
  }

  advance(steps: number): void {
    for (let step = 0; step < steps && this.next; step++) {
      const force = this.pencil.load(this.next.motion);
      const alpha = inner(this.next.motion, force);
      this.basis.push(this.next);
      const found = orthonormal(this.pencil, [...this.basis.toReversed(), ...this.known], force);
      const least = 1e-11 * Math.max(Math.abs(alpha), this.beside.at(-1) ?? 0);
      this.diagonal.push(alpha);
      this.beside.push(found?.length ?? 0);
      this.next =
        found && found.length > least && found.cancellation < this.mostCancellation ? found.direction : undefined;
    }
  }

  /** Largest first. */
  ritzValues(): RitzValue[] {
    const size = this.basis.length;
    const unit = Math.max(...this.diagonal.map(Math.abs), ...this.beside) || 1;
    const tridiagonal = Matrix.zeros(size, size);
    for (let k = 0; k < size; k++) {
      tridiagonal.set(k, k, this.diagonal[k] / unit);
      if (k > 0) tridiagonal.set(k, k - 1, this.beside[k - 1] / unit).set(k - 1, k, this.beside[k - 1] / unit);
    }
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(tridiagonal, { assumeSymmetric: true });
    const values = realEigenvalues.map((value, index) => ({
      value: value * unit,
      residual: Math.abs(this.beside[size - 1] * eigenvectorMatrix.get(size - 1, index)),
      direction: () => combine(this.basis, eigenvectorMatrix.getColumn(index)),
    }));
    return values.sort((a, b) => b.value - a.value);
  }
}

/** The new direction in a force, unless all that is left of it is rounding. */
export function orthonormal(pencil: Pencil, earlier: readonly Direction[], force: Vector): Found | undefined {
  for (const other of earlier) accumulate(force, -inner(other.motion, force), other.force);
  const motion = pencil.deflect(force);
  const before = inner(motion, force);
  // A second pass measures through the motion, where a very soft mode shows what the first could not.
  for (const other of earlier) {
    const overlap = inner(other.force, motion);
    if (overlap * overlap < 1e-28 * before) continue;
    accumulate(motion, -overlap, other.motion);
    accumulate(force, -overlap, other.force);
  }
  const energy = inner(motion, force);
  const cancellation = absoluteWork(motion, force) / energy;
  if (!(energy > 0 && energy > 1e-4 * before && cancellation < 1e14)) return undefined;
  const length = Math.sqrt(energy);
  return { direction: { motion: scale(motion, 1 / length), force: scale(force, 1 / length) }, length, cancellation };
}

function absoluteWork(motion: Vector, force: Vector): number {
  let sum = 0;
  for (let k = 0; k < motion.length; k++) sum += Math.abs(motion[k] * force[k]);
  return sum;
}

export function combine(directions: readonly Direction[], weights: readonly number[]): Direction {
  const length = directions[0].motion.length;
  const [motion, force] = [new Float64Array(length), new Float64Array(length)];
  for (const [index, weight] of weights.entries()) {
    accumulate(motion, weight, directions[index].motion);
    accumulate(force, weight, directions[index].force);
  }
  return { motion, force };
}
