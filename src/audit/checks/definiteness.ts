import type { Matrix } from "../../algebra/matrix.ts";
import { unlessRefused, whereDefined } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, isProvedExact, skipped } from "../context.ts";
import type { Ball } from "../numbers/ball.ts";
import { reduceSymmetric, symmetricPart } from "../numbers/pivots.ts";
import type { Point } from "../sampling/ranges.ts";
import { shrink } from "../sampling/shrink.ts";
import { onSamples, rangeSamples } from "../verify.ts";
import { describeDofs, entriesOf } from "../wording.ts";
import { describeBound } from "./support/definite-bound.ts";
import { provePivots } from "./support/pivot-proof.ts";

const HOLDS = "no motion has negative energy";

/** The DOFs that lead a motion of negative energy; none if the matrix may be positive semidefinite. */
function negativeMotion(matrix: Matrix<Ball>): number[] {
  const { left, rest } = reduceSymmetric(symmetricPart(matrix), (pivot) => pivot.sign() > 0);
  const single = left.find((i) => rest[i][i].sign() < 0);
  if (single !== undefined) return [single];
  const isSaddle = ([i, j]: number[]): boolean =>
    rest[i][j].smallest() ** 2 > rest[i][i].largest() * rest[j][j].largest();
  return left.flatMap((i) => left.filter((j) => j > i).map((j) => [i, j])).find(isSaddle) ?? [];
}

function negativeMotionAt(context: CheckContext, point: Point): Promise<number[] | undefined> {
  const { source, memberAt, target, definition } = context;
  // Under compression a geometric matrix has the other sign.
  const sign =
    target.kind === "geometric" ? Math.sign(point.get(definition.geometric?.axialForce as string) as number) : 1;
  return whereDefined(async () => negativeMotion((await source.numeric(memberAt(point))).scale(sign)));
}

async function indefinite(context: CheckContext, start: Point, isSoundSomewhere: boolean): Promise<Finding> {
  const { definition, target, findings, origin } = context;
  if (origin && !origin.hasRanges && isSoundSomewhere)
    return skipped("it holds for some values of the inputs only, and source code does not give their ranges");
  const stillNegative = async (point: Point): Promise<boolean> =>
    Boolean((await unlessRefused(negativeMotionAt(context, point)))?.length);
  const point = context.isQuick ? start : await shrink(definition, start, stillNegative);
  const dofs = (await negativeMotionAt(context, point)) ?? [];
  const found = { entries: entriesOf(dofs.map((dof) => [dof, dof])), counterexample: counterexampleOf(point) };
  if (target.kind === "geometric") {
    const message = `tension softens a motion led by ${describeDofs(definition, dofs)}, so the member would buckle when it is pulled`;
    return { ...found, status: "failed", code: "softened-by-tension", message };
  }
  const energy = `a motion led by ${describeDofs(definition, dofs)} has negative ${target.kind === "mass" ? "kinetic" : "strain"} energy`;
  const bound = isSoundSomewhere && !context.isQuick ? describeBound(context) : undefined;
  const limited = bound ? `the matrix is positive semidefinite only while ${bound}; beyond that ` : "";
  // An approximate element promises nothing on a coarse mesh.
  const isCoarse =
    definition.accuracy === "approximate" && isSoundSomewhere && findings.get("convergence")?.status !== "failed";
  if (isCoarse)
    return {
      ...found,
      status: "warning",
      code: "indefinite-when-coarse",
      message: `${limited}${energy}, so use shorter elements there`,
    };
  return {
    ...found,
    status: "failed",
    code: "negative-energy",
    message: `${limited}${energy}, which no real member has`,
  };
}

export const definiteness: Check = {
  id: "definiteness",
  kinds: ["stiffness", "mass", "geometric"],
  async run(context) {
    const { definition, target, symbolic, ranges } = context;
    const force = target.kind === "geometric" ? definition.geometric?.axialForce : undefined;
    // Moments soften some motions whatever their sign.
    if (target.kind === "geometric" && (!force || context.reference.initialForces.holds)) return [];
    if (target.kind === "stiffness" && !context.reference.declared.isDefinite)
      return skipped("the declared energy itself may be negative, as under compression");
    const holds = force ? "tension softens no motion" : HOLDS;
    if (isProvedExact(context))
      return {
        status: "proved",
        message: `${HOLDS} wherever the ${definition.section ? "section" : "energy"} is positive definite`,
      };
    const proof = provePivots(context, (pivots) =>
      pivots.every((pivot) => ranges.isNeverNegative(force ? pivot.div(symbolic.value(force)) : pivot)),
    );
    if (proof?.result) return { status: "proved", message: holds };
    const [sound, negative]: Point[][] = [[], []];
    const points = rangeSamples(context);
    for (const point of points) {
      const motion = await negativeMotionAt(context, point);
      if (motion) (motion.length > 0 ? negative : sound).push(point);
    }
    const steady = negative.filter((point) => !context.noise.has(point));
    if (steady.length > 0) return indefinite(context, steady[0], sound.length > 0);
    const unjudged = points.slice(sound.length).map(() => "the matrix has no reliable value there");
    return onSamples(context, holds, { judged: sound.length, unjudged }, proof?.obstacle);
  },
};
