import { claimOf, type Law, unequalCells, whereDefined } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, skipped } from "../context.ts";
import type { TurningRule } from "../reference/reference.ts";
import type { Source } from "../sources/source.ts";
import { sidesOf, verify } from "../verify.ts";
import { describeDofs, listOf } from "../wording.ts";
import { determinedMotions, suspectCells } from "./rigid-body.ts";
import { unseenTermWarnings } from "./support/unseen-terms.ts";

const FITTING_SAMPLES = 4;

/** The rule that each matrix was held to, for the diagnosis. */
const chosenRules = new WeakMap<Source, TurningRule>();

/** With `isWork`, the rows are the motions, and after them come the DOFs if translations must give no force. */
function lawOf({ definition, reference }: CheckContext, { isWork, freesTranslations, turned }: TurningRule): Law {
  const motions = definition.geometric ? determinedMotions(reference) : [];
  return (geometric, member) => {
    const R = reference.motions.onDofs(member, motions);
    const [forces, expected] = [geometric.mul(R), turned(member, motions)];
    if (!isWork) return { actual: forces, expected };
    const work = R.transpose().mul(forces);
    if (!freesTranslations) return { actual: work, expected };
    const none = forces.map(() => member.field.zero);
    const inTranslations = forces.map((entry, i, k) => (motions[k].isTranslation ? entry : none.at(i, k)));
    return { actual: work.above(inTranslations), expected: expected.above(none) };
  };
}

/** A rigid motion carries the initial forces with the member. */
export function rigidGeometricLaw(context: CheckContext): Law {
  return lawOf(context, chosenRules.get(context.source) ?? context.reference.initialForces);
}

/** The number of equations that the matrix breaks at a few samples. */
async function misfit(context: CheckContext, rule: TurningRule): Promise<number> {
  const { numeric } = claimOf(context.source, lawOf(context, rule));
  let count = 0;
  for (const point of context.samples(FITTING_SAMPLES)) {
    const sides = await whereDefined(() => numeric(context.memberAt(point)));
    count += sides ? unequalCells(sides).length : 0;
  }
  return count;
}

/** The first rule that the matrix keeps, or else the one that it comes nearest to among those that it must keep one of. */
async function bestRule(context: CheckContext, rules: readonly TurningRule[]): Promise<[TurningRule, number]> {
  const misfits: [TurningRule, number][] = [];
  for (const rule of rules) {
    const count = await misfit(context, rule);
    if (count === 0) return [rule, 0];
    misfits.push([rule, count]);
  }
  const binding = misfits.filter(([{ isWork }]) => isWork === rules[rules.length - 1].isWork);
  return binding.reduce((best, each) => (each[1] < best[1] ? each : best));
}

async function signAdvice(context: CheckContext): Promise<string | undefined> {
  for (const { names, rules } of context.reference.initialForces.withOtherSigns?.() ?? []) {
    const [, count] = await bestRule(context, rules);
    if (count === 0)
      return `the matrix keeps the rule for the opposite sign of ${listOf(names)}: internal forces are those on the face that looks towards node 2, so tension is positive. Change the sign in the matrix or under internalForces`;
  }
  return undefined;
}

function judge(context: CheckContext, rule: TurningRule): Promise<Finding> {
  const { definition, reference, source } = context;
  const modes = determinedMotions(reference);
  const forces = definition.geometric?.internalForces ? "the initial forces" : "the axial force";
  return verify(context, claimOf(source, lawOf(context, rule)), {
    holds:
      reference.initialForces.holds ??
      `a rigid translation gives no force, and a rigid rotation turns ${forces} with the member${rule.remark ? `; ${rule.remark}` : ""}`,
    fails(violation) {
      const [[row, column]] = violation.cells;
      const firstDof = rule.isWork ? modes.length : 0;
      const rows = row < firstDof ? [] : violation.cells.map(([each]) => each - firstDof);
      const what = rows.length > 0 ? `the force on ${describeDofs(definition, rows.slice(0, 1))}` : "the work";
      const meaning =
        modes[column].isTranslation && !reference.initialForces.holds
          ? `the element is tied to the ground by ${forces}`
          : "P-delta forces and buckling loads will be wrong";
      return {
        message: `in a rigid ${modes[column].name}, ${what} is ${sidesOf(violation).join(" and should be ")}: ${meaning}`,
        cells: suspectCells(context, rows),
      };
    },
  });
}

export const geometricRigidBody: Check = {
  id: "geometric-rigid-body",
  kinds: ["geometric"],
  async run(context) {
    const { definition, reference, source, isQuick } = context;
    if (!definition.geometric) return skipped("the file does not name the axial force; add geometric: {axialForce: N}");
    if (determinedMotions(reference).length === 0) return skipped("the DOFs fix no rigid motion");
    const { initialForces } = reference;
    const others = initialForces.alternatives ?? [];
    const [rule] = others.length > 0 ? await bestRule(context, [initialForces, ...others]) : [initialForces];
    chosenRules.set(source, rule);
    const finding = await judge(context, rule);
    if (finding.status === "failed") return isQuick ? finding : { ...finding, suggestion: await signAdvice(context) };
    const doubts: Finding[] = rule.doubt
      ? [
          {
            status: "warning",
            code: "looser-rule",
            message: rule.doubt,
            counterexample: counterexampleOf(context.samples(1)[0]),
          },
        ]
      : [];
    if (!isQuick) doubts.push(...(await unseenTermWarnings(context)));
    return [finding.status === "skipped" ? finding : { ...finding, remark: rule.remark }, ...doubts];
  },
};
