import { turnsWithItsNodes } from "../../audit/checks/frame-invariance.ts";
import type { CheckContext } from "../../audit/context.ts";
import type { Source } from "../../audit/sources/source.ts";
import { describeDofs } from "../../audit/wording.ts";
import { range } from "../../base/dense.ts";
import { fits, LENGTH, PURE } from "../../element/dimension.ts";
import type { Amendment, Hypothesis, Repair } from "./repair.ts";
import { patched } from "./repair.ts";
import { withFewEntries } from "./right-entries.ts";

function flipped({ source }: CheckContext, isFlipped: (row: number, column: number) => boolean): Source {
  return patched(source, { apply: (own) => own.map((entry, i, j) => (isFlipped(i, j) ? entry.neg() : entry)) });
}

function reversing(context: CheckContext, reversed: readonly number[]): Source {
  return flipped(context, (i, j) => reversed.includes(i) !== (context.target.kind !== "load" && reversed.includes(j)));
}

function causeOf({ definition, reference }: CheckContext, reversed: readonly number[]): string {
  const areRotations = reversed.every((dof) => fits(reference.dofs.units[dof], PURE));
  const example = areRotations
    ? "a slope and a right-handed rotation differ so"
    : "an axis that points the other way does so";
  return `it uses the opposite sign convention for ${describeDofs(definition, reversed)} (${example})`;
}

/** Rotations or axes that the whole element counts the other way. */
export const reversedAxes: Hypothesis = async (evidence) => {
  const { context } = evidence;
  const { definition, reference, target } = context;
  const amendments: Amendment[] = [];
  for (const reversed of target.kind === "stiffness" && (!definition.theory || definition.theory.isBeam)
    ? reference.dofs.reversible
    : []) {
    const source = reversing(context, reversed);
    if (!(await evidence.isPromising(source))) continue;
    if (definition.frame === "global" && source.isCode && !(await turnsWithItsNodes({ ...context, source }))) continue;
    const dofs = definition.dofs.map(({ label }, dof) =>
      reversed.includes(dof) ? `-${label}`.replace("--", "") : label,
    );
    const advice = `write ${reversed.map((dof) => dofs[dof]).join(", ")} in dofs, or change the sign of those rows and columns`;
    // A sign that changes nothing here can matter only in global axes.
    if (evidence.failed.includes("frame-invariance") || !(await evidence.isPromising(context.source)))
      amendments.push({ keys: () => ({ dofs }), describe: () => `${causeOf(context, reversed)}: ${advice}` });
  }
  return amendments;
};

/** Rotations that one matrix or load counts otherwise than the rest of the element. */
export const signConvention: Hypothesis = (evidence) => {
  const { context } = evidence;
  const { reversible, units } = context.reference.dofs;
  const lines = context.target.kind === "load" ? "entries" : "rows and columns";
  return reversible
    .filter((reversed) => reversed.every((dof) => !fits(units[dof], LENGTH)))
    .map((reversed) => ({
      source: reversing(context, reversed),
      describe: () => withFewEntries(evidence, `${causeOf(context, reversed)}: change the sign of those ${lines}`),
    }));
};

/** Signs that were changed in some columns and not in their rows, or the reverse, or for one DOF alone. */
export const negatedLines: Hypothesis = ({ context, root }) => {
  const { definition, reference, target } = context;
  if (target.kind === "load") return [];
  const singles = range(definition.dofs.length).map((dof) => [dof]);
  const repairOf = (dofs: readonly number[], lines: string, source: Source): Repair => ({
    source,
    describe: () => `the sign is wrong throughout the ${lines} of ${describeDofs(definition, dofs)}: change it there`,
  });
  if (root.id !== "symmetry") return singles.map((dofs) => repairOf(dofs, "row and column", reversing(context, dofs)));
  return [...singles, ...reference.dofs.reversible].flatMap((dofs) => [
    repairOf(
      dofs,
      dofs.length > 1 ? "columns" : "column",
      flipped(context, (_, j) => dofs.includes(j)),
    ),
    repairOf(
      dofs,
      dofs.length > 1 ? "rows" : "row",
      flipped(context, (i) => dofs.includes(i)),
    ),
  ]);
};
