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

/** One Krylov sequence, kept orthogonal to the directions that are already known. */
export class Lanczos {
  private readonly pencil: Pencil;
  private readonly known: readonly Direction[];
  private readonly basis: Direction[] = [];
  private readonly diagonal: number[] = [];
  private readonly beside: number[] = [];
  private next: Direction | undefined;

  constructor(pencil: Pencil, known: readonly Direction[], start: Vector) {
    this.pencil = pencil;
    this.known = known;
    this.next = this.orthonormal(start, 0)?.direction;
  }

  get steps(): number {
    return this.basis.length;
  }

  /** Whether the sequence has filled the space that it can reach. */
  get isExhausted(): boolean {
    return this.next === undefined;
  }

  advance(steps: number): void {
    for (let step = 0; step < steps && this.next; step++) {
      const force = this.pencil.load(this.next.motion);
      const alpha = inner(this.next.motion, force);
      this.basis.push(this.next);
      const found = this.orthonormal(force, 1e-11 * Math.max(Math.abs(alpha), this.beside.at(-1) ?? 0));
      this.diagonal.push(alpha);
      this.beside.push(found?.length ?? 0);
      this.next = found?.direction;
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

  /** The new direction in a force, unless what is left of it is shorter than `least` or is only rounding. */
  private orthonormal(force: Vector, least: number): { direction: Direction; length: number } | undefined {
    const earlier = [...this.known, ...this.basis].reverse();
    for (const other of earlier) accumulate(force, -inner(other.motion, force), other.force);
    const motion = this.pencil.deflect(force);
    const before = inner(motion, force);
    // A second pass measures through the motion, where a very soft mode shows what the first could not.
    for (const other of earlier) {
      const overlap = inner(other.force, motion);
      if (overlap * overlap < 1e-28 * before) continue;
      accumulate(motion, -overlap, other.motion);
      accumulate(force, -overlap, other.force);
    }
    const energy = inner(motion, force);
    if (!(energy > least * least && energy > 1e-4 * before && energy > 1e-13 * absoluteWork(motion, force)))
      return undefined;
    const length = Math.sqrt(energy);
    return { direction: { motion: scale(motion, 1 / length), force: scale(force, 1 / length) }, length };
  }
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
