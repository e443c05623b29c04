import { range } from "../../../base/dense.ts";
import { formatNumber } from "../../../base/format-number.ts";
import { whereDefined } from "../../claim.ts";
import type { CheckContext, Finding } from "../../context.ts";
import { counterexampleOf } from "../../context.ts";
import { linearBetween, logBetween } from "../../sampling/fractions.ts";
import type { Point } from "../../sampling/ranges.ts";
import { withValue } from "../../sampling/ranges.ts";
import { NotFiniteError } from "../../sources/reply.ts";
import type { Cell } from "../../wording.ts";
import { describeCells, entriesOf, plural } from "../../wording.ts";

// Code shows no denominators. But away from a pole the logarithm of an entry bends gently against that of a parameter.

const STEP = 0.2;
const MOST_STEPS = 80;
const LEAST_BEND = 0.25;
const MOST_PEAKS = 3;
const CLIMBS = 50;
// Over these distances from a simple pole an entry grows a thousandfold each time.
const DISTANCES = [1e-2, 1e-5, 1e-8];
const GROWTH = Math.log(20);
const SPREAD_SAMPLES = 24;
const LINES = 2;

/** The values of one parameter from the least to the greatest among the samples, at t from 0 to 1. */
interface Line {
  readonly name: string;
  readonly steps: number;
  at(t: number): Point;
}

function lineThrough(point: Point, name: string, samples: readonly Point[]): Line {
  const values = samples.map((sample) => sample.get(name) as number);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const steps = low > 0 ? Math.min(MOST_STEPS, Math.max(16, Math.ceil(Math.log(high / low) / STEP))) : 32;
  return { name, steps, at: (t) => withValue(point, name, (low > 0 ? logBetween : linearBetween)(low, high, t)) };
}

/** The logarithms of the diagonal entries, or of a vector's. */
async function logsAt({ source, memberAt, findings }: CheckContext, point: Point): Promise<number[] | undefined> {
  const matrix = await whereDefined(() => source.numeric(memberAt(point))).catch((error: unknown) => {
    // A line can run beyond the samples, to where cosh overflows. That must not hide a failure that is already known.
    if (error instanceof NotFiniteError && [...findings.values()].some(({ status }) => status === "failed")) return;
    throw error;
  });
  return matrix?.rows.map((row, i) => Math.log(row[Math.min(i, row.length - 1)].smallest()));
}

/** The place near `t` where one entry is largest, if it grows there without bound. */
async function poleNear(
  context: CheckContext,
  line: Line,
  dof: number,
  t: number,
  slope: number,
): Promise<Point | undefined> {
  const heightAt = async (x: number): Promise<number> =>
    ((await logsAt(context, line.at(x)))?.[dof] ?? -Infinity) - slope * x;
  let [left, right] = [t - 1 / line.steps, t + 1 / line.steps];
  for (let count = 0; count < CLIMBS; count++) {
    const [first, second] = [0.45, 0.55].map((share) => linearBetween(left, right, share));
    const [a, b] = [await heightAt(first), await heightAt(second)];
    if (Math.abs(a - b) < 1e-6) return undefined;
    [left, right] = a < b ? [first, right] : [left, second];
    if (right - left < DISTANCES[2] / 100) break;
  }
  const heights: number[] = [];
  for (const distance of DISTANCES) heights.push(await heightAt(left + distance));
  return heights[1] - heights[0] > GROWTH && heights[2] - heights[1] > GROWTH ? line.at(left) : undefined;
}

async function poleOn(context: CheckContext, line: Line): Promise<{ point: Point; dof: number } | undefined> {
  const logs: (number[] | undefined)[] = [];
  for (const k of range(line.steps + 1)) logs.push(await logsAt(context, line.at(k / line.steps)));
  const peaks = logs.flatMap((here, k) => {
    const [before, after] = [logs[k - 1], logs[k + 1]];
    if (!here || !before || !after) return [];
    const bends = here
      .map((log, dof) => 2 * log - before[dof] - after[dof])
      .map((bend) => (Number.isFinite(bend) ? bend : 0));
    const dof = bends.indexOf(Math.max(...bends));
    return bends[dof] > LEAST_BEND
      ? [{ k, dof, bend: bends[dof], slope: ((after[dof] - before[dof]) * line.steps) / 2 }]
      : [];
  });
  for (const { k, dof, slope } of peaks.sort((a, b) => b.bend - a.bend).slice(0, MOST_PEAKS)) {
    const point = await poleNear(context, line, dof, k / line.steps, slope);
    if (point) return { point, dof };
  }
  return undefined;
}

/** Follows each parameter through its range, and climbs any spike. */
export async function polesOfCode(context: CheckContext): Promise<Finding> {
  const { definition, target, findings, samples, reference } = context;
  const exactness = findings.get(target.kind === "load" ? "load-consistency" : "flexibility");
  if (exactness?.status === "passed" && reference.dofs.judged.length === definition.dofs.length)
    return {
      status: "passed",
      message: `every entry equals that of ${reference.names.theory} on the samples, so it is as finite`,
    };
  const lines = samples(LINES).flatMap((point) =>
    definition.parameters.map(({ name }) => lineThrough(point, name, samples(SPREAD_SAMPLES))),
  );
  for (const line of lines) {
    const pole = await poleOn(context, line);
    if (!pole) continue;
    const cells: Cell[] = [[pole.dof, target.kind === "load" ? 0 : pole.dof]];
    return {
      status: "failed",
      code: "pole",
      message: `there is a pole inside the parameter ranges: ${describeCells(definition, cells, target.kind === "load")} grows without bound at ${line.name} = ${formatNumber(pole.point.get(line.name) as number)}`,
      entries: entriesOf(cells),
      counterexample: counterexampleOf(pole.point),
    };
  }
  return {
    status: "passed",
    message: `no entry grows without bound along ${plural(lines.length, "line")} through the ranges`,
  };
}
