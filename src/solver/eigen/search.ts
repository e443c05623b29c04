import { InputError, LimitError } from "../../base/errors.ts";
import { limits } from "../../base/limits.ts";
import type { Vector } from "../link-state.ts";
import { type Direction, Lanczos, orthonormal, type Pencil, type RitzValue } from "./lanczos.ts";
import { inner } from "./vectors.ts";

export interface Eigenpair extends Direction {
  readonly value: number;
}

/** The residual at which a pair is accepted. The error in its value is at most this, and usually its square. */
const TOLERANCE = 1e-9;
/** Enough to show that nothing larger is hidden. */
const LOOSE_TOLERANCE = 1e-4;
/** Values this far below a sequence's largest are left to the next sequence, which sees them to full precision. */
const WINDOW = 1e-5;
const CHECK_TOLERANCE = 1e-8;
const WIDEST_RANGE = 1e-20;
const MOST_RESTARTS = 30;

class Search {
  readonly found: Eigenpair[] = [];
  private readonly pencil: Pencil;
  private readonly count: number;

  constructor(pencil: Pencil, count: number) {
    this.pencil = pencil;
    this.count = count;
  }

  /** Below this, an eigenvalue may be no more than the rounding in those found. */
  private get noise(): number {
    return WIDEST_RANGE * (this.found[0]?.value ?? 0);
  }

  /** What a value must exceed to be among those wanted, if `ahead` larger ones are about to join them. */
  private entryLevel(ahead: number): number {
    return ahead >= this.count ? Infinity : (this.found[this.count - 1 - ahead]?.value ?? 0) * (1 + TOLERANCE);
  }

  /** The leading Ritz values that have converged and are wanted, and whether the sequence has more to give. */
  private harvest(ritz: readonly RitzValue[]): { ripe: RitzValue[]; isSpent: boolean } {
    const largest = Math.max(ritz[0].value, -ritz[ritz.length - 1].value);
    const floor = Math.max(this.noise, 1e-12 * largest, WINDOW * ritz[0].value);
    const ripe: RitzValue[] = [];
    for (const candidate of ritz) {
      const { value, residual } = candidate;
      const level = this.entryLevel(ripe.length);
      if (value <= Math.max(level, floor)) {
        const isSettled = residual <= LOOSE_TOLERANCE * level || largest <= this.noise;
        return { ripe, isSpent: ripe.length > 0 || isSettled };
      }
      if (residual > TOLERANCE * value + 1e-15 * largest) break;
      ripe.push(candidate);
    }
    return { ripe, isSpent: false };
  }

  /** Runs one sequence. It finds some pairs, or shows that there are no more, or gives a better force to start from. */
  round(start: Vector, mostSteps: number): "found" | "none" | Vector {
    const lanczos = new Lanczos(this.pencil, this.found, start);
    if (!lanczos.canAdvance) return "none";
    lanczos.advance(Math.min(mostSteps, 8 + Math.ceil(1.5 * Math.max(0, this.count - this.found.length))));
    for (;;) {
      const ritz = lanczos.ritzValues();
      const { ripe, isSpent } = this.harvest(ritz);
      if (isSpent && ripe.length === 0) return "none";
      if (isSpent || !lanczos.canAdvance || lanczos.steps >= mostSteps) {
        if (this.keep(ripe)) return "found";
        const [{ value, direction }] = ritz;
        const { motion } = direction();
        const isReal = value > -1e-10 * ritz[ritz.length - 1].value && this.isAboveRounding(value, motion);
        return isReal ? this.pencil.load(motion) : "none";
      }
      lanczos.advance(Math.ceil(lanczos.steps / 4));
    }
  }

  private isAboveRounding(value: number, motion: Vector): boolean {
    return value > this.noise && value > 1e-14 * this.pencil.magnitude(motion);
  }

  private keep(ripe: readonly RitzValue[]): boolean {
    const before = this.found.length;
    for (const { value, direction } of ripe) {
      const { motion } = direction();
      if (!this.isAboveRounding(value, motion)) continue;
      // One more step checks the pair, and clears it of traces that would spoil the search for far smaller values.
      const polished = orthonormal(this.pencil, this.found, this.pencil.load(motion));
      if (!polished) continue;
      const quotient = inner(polished.direction.motion, this.pencil.load(polished.direction.motion));
      if (Math.abs(polished.length / quotient - 1) < CHECK_TOLERANCE)
        this.found.push({ value: quotient, ...polished.direction });
    }
    this.found.sort((a, b) => b.value - a.value);
    return this.found.length > before;
  }
}

/**
 * Up to `count` of the largest positive eigenvalues. One sequence sees only one copy of a repeated root, so the search
 * starts afresh, apart from all that it has found, until a sequence brings nothing new.
 */
export function largestEigenpairs(pencil: Pencil, count: number): Eigenpair[] {
  const search = new Search(pencil, count);
  const fresh = (): Vector => pencil.load(pencil.randomMotion());
  let start = fresh();
  if (10 * Math.min(count, start.length) * start.length > limits.modeEntries) {
    throw new LimitError(
      `${count} modes of ${start.length} degrees of freedom would need too much memory; ask for fewer`,
    );
  }
  const mostSteps = Math.min(3 * count + 120, Math.floor(limits.modeEntries / (3 * start.length)));
  for (let restarts = 0; restarts < MOST_RESTARTS; ) {
    const outcome = search.round(start, mostSteps);
    if (outcome === "none") return search.found.slice(0, count);
    restarts = outcome === "found" ? 0 : restarts + 1;
    start = outcome === "found" ? fresh() : outcome;
  }
  // The caller warns of a short list, but could not know that a full one has a gap.
  if (search.found.length < count) return search.found;
  throw new InputError("the search for modes did not converge");
}
