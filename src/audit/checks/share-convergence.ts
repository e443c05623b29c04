import { formatNumber } from "../../base/format-number.ts";
import { cellsWhere, unlessRefused } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, skipped } from "../context.ts";
import { shortPart } from "../reference/parts.ts";
import type { ShortShare } from "../reference/reference.ts";
import { balancedPoint } from "../sampling/balanced.ts";
import type { Point } from "../sampling/ranges.ts";
import { shrink } from "../sampling/shrink.ts";
import { onSamples } from "../verify.ts";
import { describeDofs, entriesOf } from "../wording.ts";
import { descend, LEAST_ORDER, type Trend } from "./support/descent.ts";

const SAMPLES = 3;
const POSITION = 0.25;
const NOUNS: Readonly<Record<string, string>> = { mass: "inertia", geometric: "geometric stiffness", load: "load" };

function trendAt(
  { source, reference, memberAt }: CheckContext,
  measure: ShortShare,
  point: Point,
): Promise<Trend | undefined> {
  const whole = memberAt(point);
  return descend(source, async (share) => {
    const { member, misfit } = shortPart(reference, whole, POSITION * (1 - share), share);
    return misfit > Math.sqrt(share) ? undefined : measure(await source.numeric(member), member, whole, share);
  });
}

async function failure(context: CheckContext, measure: ShortShare, start: Point, found: Trend): Promise<Finding> {
  const { definition, target, isQuick } = context;
  let trend = found;
  const stillDiverges = async (point: Point): Promise<boolean> => {
    const other = await unlessRefused(trendAt(context, measure, point));
    if (other?.converges === false) trend = other;
    return other?.converges === false;
  };
  const point = isQuick ? start : await shrink(definition, start, stillDiverges);
  const size =
    (trend.order ?? 0) < -LEAST_ORDER ? "grows without bound" : `stays at ${formatNumber(100 * trend.error, 3)}%`;
  const mass =
    target.kind === "mass" && !definition.mass?.lumped && (await context.source.numeric(context.memberAt(start)));
  const isDiagonal = mass && cellsWhere(mass, (entry) => entry.sign() !== 0).every(([i, j]) => i === j);
  return {
    suggestion: isDiagonal
      ? "the matrix is diagonal; if it is a lumped mass, declare `mass: {lumped: true}`"
      : undefined,
    status: "failed",
    code: "diverges",
    message: `a finer mesh does not lead to the declared ${NOUNS[target.kind]}: where a short element moves as a whole, led by ${describeDofs(definition, trend.dofs)}, the error ${size}`,
    entries: entriesOf([[trend.dofs[0], target.load ? 0 : trend.dofs[1]]]),
    counterexample: counterexampleOf(point),
  };
}

/** Where too few motions are free of energy for the laws of rigid motion to settle a mass, a geometric stiffness or a load. */
export const shareConvergence: Check = {
  id: "convergence",
  kinds: ["mass", "geometric", "load"],
  async run(context) {
    const { definition, reference, target, samples, runs = SAMPLES } = context;
    const isSettled = target.load && definition.accuracy === "exact";
    const measure =
      !isSettled && definition.parameters.length > 0 && reference.parts.shortShare?.(target.kind, target.load);
    if (!measure) return [];
    const points = samples(Math.min(runs, SAMPLES)).map((point) => balancedPoint(definition, point));
    let judged = 0;
    for (const point of points) {
      const trend = await trendAt(context, measure, point);
      if (trend && !trend.converges) return failure(context, measure, point, trend);
      if (trend) judged++;
    }
    if (judged === 0) return skipped("no short element could be judged");
    return onSamples(
      context,
      `ever shorter elements have the declared ${NOUNS[target.kind]} in the motions that hardly strain them`,
      judged,
    );
  },
};
