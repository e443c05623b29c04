import { range } from "../../base/dense.ts";
import { claimOf, type Law } from "../claim.ts";
import { type Check, type CheckContext, type Finding, skipped } from "../context.ts";
import { matrixIn } from "../numbers/matrices.ts";
import type { Motion, Reference } from "../reference/reference.ts";
import { sidesOf, verify } from "../verify.ts";
import { type Cell, describeDofs, listOf, plural } from "../wording.ts";

/** K r = 0 for each rigid motion, and for the lone motion of each released DOF. */
export function rigidBodyLaw(
  { definition, reference: { motions } }: Pick<CheckContext, "definition" | "reference">,
  modes: readonly Motion[] = motions.all.filter(({ isApproximated }) => !isApproximated),
): Law {
  const { dofs, releases } = definition;
  return (stiffness, member) => {
    const hinges = matrixIn(member.field, dofs.length, releases.length, (i, k) => Number(i === releases[k]));
    const actual = stiffness.mul(motions.onDofs(member, modes).beside(hinges));
    return { actual, expected: actual.map(() => member.field.zero) };
  };
}

export function determinedMotions({ motions }: Reference): Motion[] {
  return motions.all.filter(({ isDetermined }) => isDetermined);
}

/** In a symmetric matrix, a wrong entry upsets both its row and its column. */
export function suspectCells({ reference: { dofs } }: CheckContext, rows: readonly number[]): Cell[] {
  const upset = range(dofs.groups.length).filter((row) => rows.includes(row));
  const pairs = upset.flatMap((i) => upset.map((j): Cell => [i, j]));
  const related = pairs.filter(([i, j]) => dofs.groups[i].includes(j));
  return upset.length === 2 ? pairs : related;
}

function judge(context: CheckContext, modes: readonly Motion[]): Promise<Finding> | Finding {
  const { definition } = context;
  const motions = [
    ...modes.map((mode) => `a rigid ${mode.name}`),
    ...definition.releases.map((dof) => `moving the released ${definition.dofs[dof].label}`),
  ];
  if (motions.length === 0)
    return skipped(
      definition.theory ? "every motion has energy" : "the omitted DOFs hold the element, so it has no rigid motion",
    );
  const released =
    definition.releases.length > 0 ? ` or on the released ${describeDofs(definition, definition.releases)}` : "";
  return verify(context, claimOf(context.source, rigidBodyLaw(context, modes)), {
    holds: `no force arises in ${plural(modes.length, "rigid motion")}${released}`,
    fails(violation) {
      const rows = violation.cells.map(([row]) => row);
      const causes = listOf(violation.cells.map(([, mode]) => motions[mode]));
      const first = `${sidesOf(violation)[0]} on ${definition.dofs[rows[0]].label}`;
      const meaning = "the element is tied to the ground, and its forces are out of balance";
      return {
        message: `forces arise on ${describeDofs(definition, rows)} from ${causes} (${first}): ${meaning}`,
        cells: suspectCells(context, rows),
      };
    },
  });
}

export const rigidBody: Check = {
  id: "rigid-body",
  kinds: ["stiffness"],
  async run(context) {
    const { all } = context.reference.motions;
    const [binding, curved] = [false, true].map((is) =>
      all.filter(({ isApproximated = false }) => isApproximated === is),
    );
    if (curved.length === 0) return judge(context, all);
    const whole = await judge({ ...context, isQuick: true }, all);
    if (whole.status !== "failed") return whole;
    const message = `forces arise from rigid motions that no polynomial follows, such as the ${curved[0].name}; an approximate element is allowed that, but coarse meshes will be too stiff`;
    const warning: Finding = { status: "warning", code: "curved-motion", message };
    if (binding.length === 0) return warning;
    const finding = await judge(context, binding);
    return finding.status === "failed" ? finding : [finding, warning];
  },
};
