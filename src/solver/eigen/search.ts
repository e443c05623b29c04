import { InputError, LimitError } from "../../base/errors.ts";
import { limits } from "../../base/limits.ts";
import type { Vector } from "../link-state.ts";
import type { Structure } from "../structure.ts";
import { type Direction, Lanczos, type Pencil, type RitzValue } from "./lanczos.ts";

export interface Eigenpair extends Direction {
  readonly value: number;
}

/** The residual at which a pair is accepted. The error in its value is at most this, and usually its square. */
const TOLERANCE = 1e-9;
/** Enough to show that nothing larger is hidden. */
const LOOSE_TOLERANCE = 1e-4;
/** Values this far below a sequence's largest are left to the next sequence, which sees them to full precision. */
const WINDOW = 1e-5;
const MOST_RESTARTS = 30;

class Search {
  readonly found: Eigenpair[] = [];
  private readonly pencil: Pencil;
  private readonly count: number;
  /** Below this, an eigenvalue may be no more than the error in those found. */
  private noise = 0;

  constructor(pencil: Pencil, count: number) {
    this.pencil = pencil;
    this.count = count;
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

  /** Runs one sequence. Returns the force to restart from if it stopped short, or whether it found anything. */
  round(start: Vector, mostSteps: number): Vector | boolean {
    const lanczos = new Lanczos(this.pencil, this.found, start);
    if (lanczos.isExhausted) return false;
    lanczos.advance(8 + Math.ceil(1.5 * Math.max(0, this.count - this.found.length)));
    for (;;) {
      const ritz = lanczos.ritzValues();
      const { ripe, isSpent } = this.harvest(ritz);
      const isCut = lanczos.steps >= mostSteps;
      if (isSpent || lanczos.isExhausted || (isCut && ripe.length > 0)) return this.keep(ripe);
      if (isCut)
        return ritz[0].value > Math.max(this.noise, -1e-10 * ritz[ritz.length - 1].value) && ritz[0].direction().force;
      lanczos.advance(Math.ceil(lanczos.steps / 4));
    }
  }

  private keep(ripe: readonly RitzValue[]): boolean {
    const before = this.found.length;
    for (const { value, residual, direction } of ripe) {
      const pair = { value, ...direction() };
      if (value <= 1e-13 * this.pencil.magnitude(pair.motion)) continue;
      this.found.push(pair);
      this.noise = Math.max(this.noise, (100 * Math.max(residual, 1e-13 * value) ** 2) / value);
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
    if (outcome === false) return search.found.slice(0, count);
    restarts = outcome === true ? 0 : restarts + 1;
    start = outcome === true ? fresh() : outcome;
  }
  throw new InputError("the search for modes did not converge");
}

/** K⁻¹, without refinement once a first, rough load has shown that none is needed. */
export function deflector(structure: Structure): (force: Vector) => Vector {
  let passes: number | undefined;
  let isProbed = false;
  return (force) => {
    const { motion, unrefinedError } = structure.respond(force, undefined, passes);
    if (!isProbed && unrefinedError < 1e-12) passes = 1;
    isProbed = true;
    return motion;
  };
}
