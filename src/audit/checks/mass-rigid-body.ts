import { claimOf, type Law, unequalCells, whereDefined } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, skipped } from "../context.ts";
import type { Motion } from "../reference/reference.ts";
import { sidesOf, verify } from "../verify.ts";
import type { Cell } from "../wording.ts";
import { determinedMotions } from "./rigid-body.ts";

function claimedModes({ definition, reference }: CheckContext): Motion[] {
  return determinedMotions(reference).filter(({ isTranslation }) => !definition.mass?.lumped || isTranslation);
}

function judgedModes(context: CheckContext): Motion[] {
  return claimedModes(context).filter(({ lackingInertia }) => !lackingInertia);
}

/** Rᵀ M R is the mass, first moments and inertia of the declared member. */
export function rigidMassLaw(context: CheckContext, modes: readonly Motion[] = judgedModes(context)): Law {
  const { motions } = context.reference;
  return (mass, member) => {
    const R = motions.onDofs(member, modes);
    return {
      actual: R.transpose().mul(mass).mul(R),
      expected: motions.inertia(member, modes),
    };
  };
}

function describeQuantity(first: Motion, second: Motion): string {
  if (first === second) return `${first.isTranslation ? "total mass" : "inertia"} in ${first.name}`;
  return `${first.isTranslation === second.isTranslation ? "coupling" : "first moment"} between ${first.name} and ${second.name}`;
}

function unjudged(context: CheckContext): Finding[] {
  const names = claimedModes(context).flatMap(({ lackingInertia }) => lackingInertia ?? []);
  return [...new Set(names)].map((name) => skipped(`the section gives no ${name} to compare with`));
}

/** A lumped mass need not have the inertia of the member. But with its centre in another place, it has the wrong weight too. */
async function lostMoments(context: CheckContext): Promise<Finding[]> {
  const { definition, reference, source, samples, memberAt } = context;
  const modes = determinedMotions(reference).filter(({ lackingInertia }) => !lackingInertia);
  if (!definition.mass?.lumped || !definition.section?.mass) return [];
  const member = memberAt(samples(1)[0]);
  const sides = await whereDefined(async () => rigidMassLaw(context, modes)(await source.numeric(member), member));
  const isOffset = ([i, j]: Cell): boolean =>
    modes[i].isTranslation && !modes[j].isTranslation && modes[i].dofs[0] !== modes[j].dofs[0];
  const [cell] = sides ? unequalCells(sides).filter(isOffset) : [];
  if (!cell) return [];
  const quantity = describeQuantity(modes[cell[0]], modes[cell[1]]);
  const message = `the ${quantity} is not that of the declared member, so the mass sits off its declared centre`;
  return [
    {
      status: "warning",
      code: "centre-misplaced",
      data: { quantity },
      message,
      counterexample: counterexampleOf(samples(1)[0]),
    },
  ];
}

export const massRigidBody: Check = {
  id: "mass-rigid-body",
  kinds: ["mass"],
  async run(context) {
    const modes = judgedModes(context);
    if (claimedModes(context).length === 0) return skipped("the DOFs fix no rigid motion");
    if (modes.length === 0) return unjudged(context);
    const finding = await verify(context, claimOf(context.source, rigidMassLaw(context)), {
      holds: `${context.definition.mass?.lumped ? "the total mass is that" : "mass, first moments and inertia are those"} of the declared member`,
      fails(violation) {
        const [[i, j]] = violation.cells;

        const cells = modes[i].dofs.flatMap((row) => modes[j].dofs.map((column): Cell => [row, column]));
        const quantity = `the ${describeQuantity(modes[i], modes[j])} is ${sidesOf(violation).join(" and should be ")}`;
        return { message: `${quantity}: the element resists a rigid acceleration unlike the declared member`, cells };
      },
    });
    return [finding, ...(finding.status === "failed" ? [] : await lostMoments(context)), ...unjudged(context)];
  },
};
