import type { Matrix } from "../../algebra/matrix.ts";
import { unlessRefused, whereDefined } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, isProvedExact, skipped } from "../context.ts";
import type { Ball } from "../numbers/ball.ts";
import { type Reduction, reduceSymmetric, symmetricPart } from "../numbers/pivots.ts";
import type { Point } from "../sampling/ranges.ts";
import { shrink } from "../sampling/shrink.ts";
import { onSamples, runsFor } from "../verify.ts";
import { describeDofs, entriesOf, plural } from "../wording.ts";
import { provePivots } from "./support/pivot-proof.ts";

export function reduceNumbers(matrix: Matrix<Ball>): Reduction<Ball> {
  return reduceSymmetric(symmetricPart(matrix), (pivot) => pivot.sign() !== 0);
}

function reductionAt(context: CheckContext, point: Point): Promise<Reduction<Ball> | undefined> {
  return whereDefined(async () => reduceNumbers(await context.source.numeric(context.memberAt(point))));
}

async function failure(context: CheckContext, start: Point, rank: number): Promise<Finding> {
  const { definition, reference } = context;
  const hasSameRank = async (point: Point): Promise<boolean> =>
    (await unlessRefused(reductionAt(context, point)))?.pivots.length === rank;
  const point = context.isQuick ? start : await shrink(definition, start, hasSameRank);
  const needed = reference.dofs.independent.length;
  const found = {
    status: "failed",
    code: "wrong-rank",
    data: { rank, needed },
    counterexample: counterexampleOf(point),
  } as const;
  if (rank > needed)
    return {
      ...found,
      message: `the rank is ${rank}, not ${needed}: the element resists a motion that should be free`,
    };
  const supported = (await context.source.numeric(context.memberAt(point))).pick(reference.dofs.independent);
  const loose = reduceNumbers(supported).left.map((k) => reference.dofs.independent[k]);
  const meaning = `even when it is supported, nothing resists a motion of ${describeDofs(definition, loose)}`;
  return {
    ...found,
    message: `the rank is ${rank}, not ${needed}, so the element has ${plural(needed - rank, "spurious mechanism")}: ${meaning}`,
    entries: entriesOf(loose.map((dof) => [dof, dof])),
  };
}

/** DOFs that a frame element would stiffen, left without stiffness by both the matrix and the section. */
function slackWarning({ definition, reference: { dofs } }: CheckContext): Finding[] {
  const message = `${describeDofs(definition, dofs.slack)} get no stiffness and the section declares none, so other members must hold them`;
  return dofs.slack.length > 0 ? [{ status: "warning", code: "slack", message }] : [];
}

async function judgeRank(context: CheckContext): Promise<Finding> {
  const { reference, source } = context;
  const needed = reference.dofs.independent.length;
  const approximated = reference.motions.all.filter(({ isApproximated }) => isApproximated).length;
  const isFull = (rank: number): boolean => rank >= needed && rank <= needed + approximated;
  const holds = `the rank is ${approximated > 0 ? "at least " : ""}${needed}, so there is no spurious mechanism`;
  if (isProvedExact(context)) return { status: "proved", message: holds };
  const ranks: { point: Point; rank: number }[] = [];
  for (const point of context.samples(runsFor(context))) {
    const reduction = await reductionAt(context, point);
    if (reduction) ranks.push({ point, rank: reduction.pivots.length });
  }
  if (ranks.length === 0) return skipped("no sample could be judged");
  // Finite digits can hide a small pivot or, rarely, invent one; a true fault in formulas shows at a single sample.
  const wrong = ranks.filter(({ rank }) => !isFull(rank));
  const isWrong = source.tolerance === 0 ? wrong.length > 0 : wrong.length === ranks.length;
  if (isWrong) return failure(context, wrong[0].point, wrong[0].rank);
  const proof = provePivots(
    context,
    (pivots) => isFull(pivots.length) && pivots.every((pivot) => context.ranges.isNeverZero(pivot)),
  );
  return proof?.result
    ? { status: "proved", message: holds }
    : onSamples(
        context,
        holds,
        { judged: ranks.length - wrong.length, unjudged: wrong.map(() => "a pivot is lost in rounding") },
        proof?.obstacle,
      );
}

export const rank: Check = {
  id: "rank",
  kinds: ["stiffness"],
  run: async (context) => [await judgeRank(context), ...slackWarning(context)],
};
