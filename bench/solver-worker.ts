/** Times one job in a process of its own, so that its peak memory is its own too. */
import { beamModel } from "../src/solver/beam-model.ts";
import { solve } from "../src/solver/solve.ts";
import { buildingFrame } from "../verification/models/building.ts";
import { bestTime } from "./harness.ts";
import { bladeModel, mast, tutorialBlade } from "./solver-models.ts";

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  /** A result, by which the peer shows that it solved the same problem. */
  readonly check: number;
}

function prepare(job: string, size: number): () => number {
  if (job === "blade") {
    const blade = tutorialBlade();
    return () => solve(bladeModel(blade), { modes: 5 }).frequencies[0];
  }
  if (job === "frame") {
    const frame = buildingFrame(size, size, 10);
    return () => solve(frame).displacements[`${size},${size},10`][0];
  }
  const beam = mast(size);
  return () => solve(beamModel(beam), { modes: 5 }).displacements.tip[1];
}

const [job, size, runs] = process.argv.slice(2);
const work = prepare(job, Number(size));
let check = 0;
const first = bestTime(() => {
  check = work();
}, 1);
const megabytes = process.resourceUsage().maxRSS / 1024;
const seconds = Math.min(first, bestTime(work, Number(runs) - 1));
console.log(JSON.stringify({ seconds, megabytes, check }));
