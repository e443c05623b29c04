import { formatNumber } from "../../base/format-number.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, skipped } from "../context.ts";
import type { Plane, Rigidities } from "../nonlinear/kinematics.ts";
import {
  type Benchmark,
  describeTip,
  finiteBenchmarks,
  type Mesher,
  moderateBenchmarks,
  type Run,
  roundedShare,
  runBenchmark,
} from "../nonlinear/large-deflection.ts";
import { slendernessOf } from "../nonlinear/proportions.ts";
import { finiteMotionsOf, readingOf, rigiditiesAt, slenderPoint, specimenAt } from "../nonlinear/readings.ts";
import type { Point } from "../sampling/ranges.ts";

/** Of the whole cantilever. Its strains are then so small that all measures of strain give the same curve. */
const SLENDERNESS = 500;
const LEAST_SLENDERNESS = 150;
/** Code with fewer digits than this can stall Newton's method by rounding alone. */
const ROUGHEST = 1e-8;

interface Outcome extends Run {
  readonly benchmark: Benchmark;
  readonly plane: Plane;
}

function describeMiss({ benchmark, plane, elements, tip, exactTip, share, verdict, error }: Outcome): string {
  const subject = `in a cantilever of ${elements} elements ${benchmark.name} in the ${plane.name} plane`;
  if (verdict === "diverged")
    return `${subject}, Newton's method finds no equilibrium beyond ${formatNumber(100 * share, 3)}% of the load`;
  const meaning =
    verdict === "missed" ? "a finer mesh does not help" : "it converges slowly, as an element that locks does";
  return `${subject}, the tip moves ${describeTip(tip)}, not ${describeTip(exactTip)}; the curve is off by ${formatNumber(100 * error, 2)}%, and ${meaning}`;
}

function shortfall({ findings, source }: CheckContext, outcome: Outcome): Finding {
  const finding = { message: describeMiss(outcome), counterexample: counterexampleOf(outcome.specimen.point) };
  if (outcome.verdict === "unsettled") return { ...finding, status: "warning", code: "slow-convergence" };
  if (outcome.verdict === "diverged" && source.tolerance > ROUGHEST)
    return skipped(`${finding.message}, which the code's few digits may explain`);
  const [followsFrom] = [...findings].find(([, { status }]) => status === "failed") ?? [];
  return { ...finding, status: "failed", code: "off-the-elastica", followsFrom };
}

/** One benchmark, by the plane in which it came out worse. */
function success(outcomes: readonly Outcome[]): Finding {
  const [{ benchmark, elements, tip, exactTip }] = outcomes.toSorted((a, b) => b.error - a.error);
  const rates = outcomes.flatMap(({ rate }) => rate ?? []);
  const rate = rates.length > 0 ? `; Newton's method has order ${Math.min(...rates).toFixed(1)}` : "";
  const planes = outcomes.length > 1 ? " in either plane" : "";
  const exact = exactTip.slice(0, 2).map((value, k) => roundedShare(k === 0 ? -value : value));
  const message = `${benchmark.name}${planes}, the tip of ${elements} elements moves ${describeTip(tip)} (exactly ${exact.join(" and ")})${rate}`;
  return { status: "passed", message, remark: message };
}

export const largeDeflection: Check = {
  id: "large-deflection",
  kinds: ["nonlinear"],
  async run(context) {
    const { rotations, increments } = await readingOf(context);
    const [start] = context.samples(1);
    const { kinematics, respond } = specimenAt(context, start, increments);
    const { unlikeElastica } = finiteMotionsOf(context);
    const planes = kinematics.planes.filter(
      (plane) => plane.nodes[0].length === 3 && rigiditiesAt(context, start, plane),
    );
    if (planes.length === 0) return skipped("a cantilever needs EA and EI, and the three DOFs of a plane at each node");
    if (unlikeElastica) return skipped(unlikeElastica);
    if (!(await respond(kinematics.roles.map(() => 0)))?.tangent) return skipped("no tangent was given");

    const benchmarks = rotations === "finite" ? finiteBenchmarks : moderateBenchmarks;
    const points = new Map<number, Point>();
    const outcomes: Outcome[] = [];
    for (const plane of planes) {
      const meshOf: Mesher = (elements) => {
        const point = points.get(elements) ?? slenderPoint(context, start, SLENDERNESS / elements);
        points.set(elements, point);
        const rigidities = rigiditiesAt(context, point, plane) as Rigidities;
        return { specimen: specimenAt(context, point, increments, "rough"), plane, rigidities };
      };
      const slenderness = 8 * slendernessOf(meshOf(8).rigidities);
      if (slenderness < LEAST_SLENDERNESS || slenderness > SLENDERNESS ** 2 / LEAST_SLENDERNESS)
        return skipped(`no parameter values make a cantilever about ${SLENDERNESS} times as long as sqrt(EI/EA)`);
      for (const benchmark of benchmarks) {
        const outcome = { ...(await runBenchmark(meshOf, benchmark)), benchmark, plane };
        if (outcome.verdict !== "met") return shortfall(context, outcome);
        outcomes.push(outcome);
      }
    }
    return benchmarks.map((benchmark) => success(outcomes.filter((each) => each.benchmark === benchmark)));
  },
};
