import fc from "fast-check";
import { withBudget } from "../../algebra/budget.ts";
import { UndefinedValueError } from "../../algebra/errors.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { diagonal, multiply, range, type Vector3 } from "../../base/dense.ts";
import { formatNumber } from "../../base/format-number.ts";
import type { LoadDefinition } from "../../element/definition.ts";
import type { Claim } from "../claim.ts";
import { attempt, unequalCells } from "../claim.ts";
import { type Check, type CheckContext, type Finding, skipped } from "../context.ts";
import type { Member } from "../formulas/member.ts";
import type { Ball } from "../numbers/ball.ts";
import { cosinesOf, inGlobalAxes, rotationAbout } from "../numbers/rotations.ts";
import type { Reference } from "../reference/reference.ts";
import { fractions } from "../sampling/fractions.ts";
import type { Placement, Source } from "../sources/source.ts";
import { ALIGNED } from "../sources/source.ts";
import { runsFor, sidesOf, verify } from "../verify.ts";
import { describeCell, describeCells } from "../wording.ts";
import { determinedMotions } from "./rigid-body.ts";

const GENERAL_PLACEMENTS = 6;
// A column out of plumb, which a loose test takes for vertical.
const LEAN = 0.01;
// There sqrt(1 - cz²) loses four digits, which floats cannot spare.
const FLOATS = 1e-8;
const PROOF_STEPS = 400_000;

/** Skew members first, and then those along and near each global axis, where code has its special cases. */
function placementsFor({ reference, seed, source }: CheckContext): Placement[] {
  const axes = reference.orientation.turningAxes;
  const skew = fc
    .sample(fc.array(fractions(), { minLength: 6, maxLength: 6 }), { seed, numRuns: GENERAL_PLACEMENTS, examples: [] })
    .map((draws) => ({
      axes: axes
        .map((axis) => rotationAbout(axis, Math.cos(2 * Math.PI * draws[axis]), Math.sin(2 * Math.PI * draws[axis])))
        .reduce(multiply, diagonal([1, 1, 1])),
      origin: range(3).map((k) => (axes.some((axis) => axis !== k) ? 4 * draws[3 + k] - 2 : 0)) as Vector3,
    }));
  const quarterTurns = [
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  const aligned = axes.flatMap((axis) =>
    quarterTurns.map(([cos, sin]) => ({ axes: rotationAbout(axis, cos, sin), origin: skew[0].origin })),
  );
  const lean = axes.map((axis) => rotationAbout(axis, Math.cos(LEAN), Math.sin(LEAN))).reduce(multiply, ALIGNED.axes);
  const leaning = axes.map((axis) => ({ axes: multiply(rotationAbout(axis, 0, 1), lean), origin: skew[0].origin }));
  return axes.length === 0 ? [] : [...skew, ...aligned, ...(source.tolerance < FLOATS ? leaning : [])];
}

/** The result with the member in one place, and the axes that its section has there. */
async function resultAt(
  source: Source,
  member: Member<Ball>,
  placement: Placement,
): Promise<{ values: Matrix<Ball>; axes: Rows }> {
  if (!source.placed) return { values: await source.numeric(member, placement), axes: placement.axes };
  const result = source.placed.numeric(member, placement);
  if (!result) throw new UndefinedValueError("the result is not finite");
  return result;
}

/** A load that keeps its direction is another load on the turned member, so the reference must say what it becomes. */
function globalLoadClaim(
  context: CheckContext,
  load: LoadDefinition,
  placement: Placement,
  toLocal: Matrix<Ball>,
): Claim {
  const { definition, reference, source, findings } = context;
  const isExact = ["passed", "proved"].includes(findings.get("load-consistency")?.status ?? "");
  const { along, turningAxes } = reference.orientation;
  const hasKnownAxes = !definition.roll || !turningAxes.includes(along) || source.axesAt;
  const isWhole = isExact && hasKnownAxes && reference.dofs.judged.length === definition.dofs.length;
  const motions = determinedMotions(reference);
  return {
    async numeric(member) {
      const { values: actual } = await resultAt(source, member, placement);
      if (isWhole) {
        const axes = (await source.axesAt?.(member, placement)) ?? placement.axes;
        const turn = cosinesOf(reference.orientation.toLocal(axes));
        return { actual, expected: inGlobalAxes(reference.load(member, load, axes), turn) };
      }
      // The vector with the right resultant that is nearest to the code's.
      const R = toLocal.transpose().mul(reference.motions.onDofs(member, motions));
      const lacking = reference.motions.work(member, motions, load, placement.axes).sub(R.transpose().mul(actual));
      return {
        actual,
        expected: actual.map((entry) => entry.middle()).add(R.mul(R.transpose().mul(R).solve(lacking))),
      };
    },
  };
}

function claimFor(context: CheckContext, placement: Placement): Claim {
  const { reference, source, target } = context;
  const turn = (axes: Rows): Matrix<Ball> => cosinesOf(reference.orientation.toLocal(axes));
  if (target.load?.axes === "global") return globalLoadClaim(context, target.load, placement, turn(placement.axes));
  return {
    async numeric(member) {
      const [local, { values, axes }] = [await source.numeric(member), await resultAt(source, member, placement)];
      return { actual: values, expected: source.placed?.isGlobal === false ? local : inGlobalAxes(local, turn(axes)) };
    },
  };
}

function describeAxes({ axes }: Placement): string {
  return axes.map((row, k) => `${"xyz"[k]} = (${row.map((cosine) => formatNumber(cosine, 4)).join(", ")})`).join(", ");
}

function isProved({
  source: { placed, exact },
  reference: { orientation },
  symbolic,
  target,
  isQuick,
}: CheckContext): boolean {
  const [anywhere, turn] = [placed?.exact, orientation.turn];
  if (!anywhere || !turn || !exact || isQuick || target.load?.axes) return false;
  const holds = (): boolean => {
    const { values, axes } = anywhere(symbolic);
    return values.equals(placed?.isGlobal ? inGlobalAxes(exact(symbolic), turn(axes)) : exact(symbolic));
  };
  return attempt(() => withBudget(PROOF_STEPS, holds)).result ?? false;
}

/** The directions in which formulas have no value, and the branches that no direction reached. */
function gapsOf({ source: { placed }, samples, memberAt }: CheckContext): Finding[] {
  const member = memberAt(samples(1)[0]);
  const gap = placed?.placements.find((placement) => !placed.numeric(member, placement));
  const axes = gap && describeAxes(gap);
  const unreached = (placed?.unreached ?? []).map(
    (branch): Finding => ({
      ...skipped(`no direction was found that takes the branch on which ${branch}`),
      code: "unreached",
      data: { branch },
    }),
  );
  return axes
    ? [
        {
          status: "warning",
          code: "not-finite",
          data: { axes },
          message: `with local axes ${axes} the result is not finite; that direction needs a case of its own`,
        },
        ...unreached,
      ]
    : unreached;
}

export const frameInvariance: Check = {
  id: "frame-invariance",
  kinds: ["stiffness", "mass", "geometric", "gyroscopic", "load"],
  async run(context) {
    const { definition, source, target } = context;
    if (!source.placed && context.origin) return [];
    if (!source.placed && (definition.frame === "local" || !source.isCode))
      return target.kind === "stiffness" || target.load?.axes ? skipped("this needs code with `frame: global`") : [];
    // The code is asked once for each placement, so its matrices and loads share them.
    const placements = source.placed?.placements ?? context.symbolic.once(placementsFor, () => placementsFor(context));
    if (placements.length === 0) return skipped("turning the member would need DOFs that it lacks");
    const runs = source.placed ? 1 : Math.ceil(runsFor({ ...context, findings: new Map() }) / placements.length);
    const isVector = target.kind === "load";
    const findings: Finding[] = [];
    for (const placement of placements) {
      const finding = await verify({ ...context, runs }, claimFor(context, placement), {
        holds: `the element turns and moves with its nodes, in each of ${placements.length} orientations`,
        fails(violation) {
          const { cells } = violation;
          const first = `${describeCell(definition, cells[0], isVector)} is ${sidesOf(violation).join(" and should be ")}`;
          const where = `with local axes ${describeAxes(placement)}`;
          return {
            message: `results depend on how the structure is turned: ${where}, the rotation is wrong in ${describeCells(definition, cells, isVector)}; ${first}`,
            cells,
          };
        },
      });
      if (finding.status === "failed") return finding;
      findings.push(finding);
    }
    if (!source.placed) return findings.find(({ status }) => status === "skipped") ?? findings[0];
    const holding: Finding = isProved(context)
      ? { status: "proved", message: "the element turns and moves with its nodes, at any angle" }
      : (findings.find(({ status }) => status === "passed") ?? findings[0]);
    return [holding, ...gapsOf(context)];
  },
};

/** One placement that is turned about every axis that the DOFs allow. */
export function skewPlacement({ orientation }: Reference): Placement {
  return {
    ...ALIGNED,
    axes: orientation.turningAxes.reduce((axes, k) => multiply(axes, rotationAbout(k, 0.6, 0.8)), ALIGNED.axes),
  };
}

/** A cheap test of a guess, at one sample and one placement. */
export async function turnsWithItsNodes(context: CheckContext): Promise<boolean> {
  const sides = await claimFor(context, skewPlacement(context.reference)).numeric(
    context.memberAt(context.samples(1)[0]),
  );
  return !sides || unequalCells(sides).length === 0;
}
