import { range } from "../../base/dense.ts";
import { formatNumber } from "../../base/format-number.ts";
import { unlessRefused, whereDefined } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, skipped } from "../context.ts";
import { supportedDofs } from "../reference/flexibility.ts";
import type { Gap } from "../reference/reference.ts";
import { localGap, meshError } from "../refinement.ts";
import type { Convergence } from "../result.ts";
import { isAdmissible } from "../sampling/admissible.ts";
import { balancedPoint } from "../sampling/balanced.ts";
import { type Point, withValue } from "../sampling/ranges.ts";
import { shrink } from "../sampling/shrink.ts";
import { setupFor } from "../setup.ts";
import { onSamples } from "../verify.ts";
import { describeDofs, entriesOf } from "../wording.ts";
import { unjudgedDofs, withoutSection } from "./flexibility.ts";
import { type Trend as Descent, descend, LEAST_ORDER } from "./support/descent.ts";
import { lockingWarning } from "./support/locking.ts";
import { judgeShrunkCopies } from "./support/shrunk-copies.ts";

// Element lengths as powers of 1/2. Formulas have the digits for very short ones, where even a slight bias stands out.
const FORMULA_LEVELS = [32, 40];
const CODE_LEVELS = [6, 10, 14, 18, 22];
const POSITIONS = [0.25, 0.75, 0.5, 0.125];
const ORDER_SLACK = 0.3;
// Short elements bring out the rounding of code, which must not pass for a bias.
const CODE_FLOOR = 1e-6;
const MESHES = [1, 2, 4, 8, 16];
const VISIBLE_ERROR = 1e-4;

interface Trend extends Descent {
  readonly point: Point;
}

async function trendAt(
  { source, reference, memberAt }: CheckContext,
  point: Point,
  position: number,
): Promise<Trend | undefined> {
  if (reference.declared.weights) {
    const trend = await descend(source, (size) =>
      localGap(source, memberAt(point), reference, position * (1 - size), size),
    );
    return trend && { ...trend, point };
  }
  const levels = source.tolerance > 0 ? CODE_LEVELS : FORMULA_LEVELS;
  const gaps: Gap[] = [];
  for (const level of levels) {
    const gap = await whereDefined(() => localGap(source, memberAt(point), reference, position, 2 ** -level));
    if (!gap) return undefined;
    // Code that is exact to its digits gains nothing from shorter elements but rounding.
    if (gaps.length === 1 && gaps[0].error <= CODE_FLOOR && source.isCode && gap.error > gaps[0].error) break;
    gaps.push(gap);
    if (gap.error <= (source.tolerance > 0 ? CODE_FLOOR : 0) && gaps.length > 1) break;
  }
  const rate = (k: number): number => Math.log2(gaps[k - 1].error / gaps[k].error) / (levels[k] - levels[k - 1]);
  const order = range(gaps.length).slice(1).map(rate).findLast(Number.isFinite);
  const last = gaps[gaps.length - 1];
  const isGone = last.error <= (source.tolerance > 0 ? CODE_FLOOR : 0);
  return { ...last, point, order, converges: isGone || (order ?? 0) > LEAST_ORDER };
}

/** A picture of the convergence, at values plain enough for a few elements to show it. It decides nothing. */
async function study(
  { definition, source, reference, seed }: CheckContext,
  start: Point,
  order?: number,
): Promise<Convergence | undefined> {
  if (!reference.parts.chain) return undefined;
  const { memberAt } = setupFor(definition, { seed }, "rough");
  const errorAt = (point: Point, elements: number): Promise<number | undefined> =>
    unlessRefused(meshError(source, memberAt(point), reference, elements));
  // The plainest values often make the section uniform, and the element exact.
  let at = await shrink(definition, start, () => true);
  for (const [name, value] of at) {
    if (((await errorAt(at, 1)) ?? 0) > VISIBLE_ERROR) break;
    at =
      [2 * value, value / 2]
        .map((other) => withValue(at, name, other))
        .find((point) => isAdmissible(definition, point)) ?? at;
  }
  const meshes = [];
  for (const elements of MESHES) {
    const error = await errorAt(at, elements);
    if (error === undefined) return undefined;
    meshes.push({ elements, error });
  }
  return { at: Object.fromEntries(at), meshes, order };
}

async function divergence(context: CheckContext, start: Point, position: number, found: Trend): Promise<Finding> {
  const { definition } = context;
  let trend = found;
  const stillDiverges = async (point: Point): Promise<boolean> => {
    const other = await unlessRefused(trendAt(context, point, position));
    if (other && !other.converges) trend = other;
    return other?.converges === false;
  };
  const point = context.isQuick ? start : await shrink(definition, start, stillDiverges);
  const size =
    (trend.order ?? 0) < -LEAST_ORDER ? "grows without bound" : `stays at ${formatNumber(100 * trend.error, 3)}%`;
  return {
    status: "failed",
    code: "diverges",
    message: `a finer mesh does not lead to the declared ${context.reference.names.member}: the error in the flexibility of ${describeDofs(definition, trend.dofs)} ${size}`,
    entries: entriesOf([trend.dofs]),
    counterexample: counterexampleOf(point),
    convergence: context.isQuick ? undefined : await study(context, point),
  };
}

/** Whether the mesh converges to the declared beam, whatever accuracy the file claims. */
export async function judgeConvergence(context: CheckContext): Promise<Finding & { readonly order?: number }> {
  const points = context
    .samples(Math.min(context.runs ?? POSITIONS.length, POSITIONS.length))
    .map((point) => balancedPoint(context.definition, point));
  const trends: Trend[] = [];
  for (const [k, point] of points.entries()) {
    const trend = await trendAt(context, point, POSITIONS[k]);
    if (trend && !trend.converges) return divergence(context, point, POSITIONS[k], trend);
    if (trend) trends.push(trend);
  }
  if (trends.length === 0)
    return skipped(
      "no parameter values describe a short part of this section inside the ranges (give its variation a parameter), or the matrix is singular",
    );
  const orders = trends
    .flatMap(({ order }) => (order === undefined ? [] : [Math.round(10 * order) / 10]))
    .sort((a, b) => a - b);
  const order = orders.at(orders.length >> 1);
  const claimed = context.definition.order;
  const slowest = trends.find(
    (trend) => claimed !== undefined && (trend.order ?? claimed) < claimed - ORDER_SLACK - (trend.doubt ?? 0),
  );
  if (slowest) {
    return {
      status: "failed",
      code: "low-order",
      message: `the mesh converges with order ${Math.round(10 * (slowest.order as number)) / 10}, but the file claims ${claimed}: the error in the flexibility of ${describeDofs(context.definition, slowest.dofs)} falls too slowly`,
      entries: entriesOf([slowest.dofs]),
      counterexample: counterexampleOf(slowest.point),
      convergence: context.isQuick ? undefined : await study(context, slowest.point, order),
    };
  }
  const holds =
    order === undefined
      ? `short elements have no error against the declared ${context.reference.names.member}${context.source.tolerance > 0 ? " that the digits of the code can show" : " at their nodes without member loads; `benchmark` gives their order under loads and in vibration"}`
      : `the mesh converges to the declared ${context.reference.names.member} with order ${order}`;
  return {
    ...onSamples(context, holds, {
      judged: trends.length,
      unjudged: points.slice(trends.length).map(() => "no short part fits, or rounding hides its error"),
    }),
    order,
    convergence: context.isQuick ? undefined : await study(context, points[0], order),
  };
}

export const convergence: Check = {
  id: "convergence",
  kinds: ["stiffness"],
  async run(context) {
    const { definition, reference } = context;
    if (definition.accuracy === "exact")
      return skipped(`an exact element is held to ${reference.names.theory} on any mesh`);
    if (definition.parameters.length === 0) return skipped("there is only one length");
    if (supportedDofs(reference.dofs).length === 0)
      return withoutSection(context) ?? skipped("the element has no stiffness");
    const finding = await judgeConvergence(context);
    if (finding.status === "skipped" && reference.declared.weights && !reference.declared.isUniform)
      return [...(await judgeShrunkCopies(context, finding)), ...unjudgedDofs(context)];
    const locking = finding.status === "passed" && !context.isQuick ? await lockingWarning(context) : [];
    return [...locking, finding, ...unjudgedDofs(context)];
  },
};
