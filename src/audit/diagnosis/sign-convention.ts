import { range } from "../../base/dense.ts";
import { describeDofs, listOf } from "../wording.ts";
import { type Evidence, type Hypothesis, patched, type Repair } from "./repair.ts";
import { withFewEntries } from "./right-entries.ts";

const ROTATION_SETS = [[3], [4], [5], [3, 4], [3, 5], [4, 5], [3, 4, 5]];

function reversing(evidence: Evidence, reversed: readonly number[]): Repair {
  const { definition, target, source } = evidence.trial;
  const isFlipped = (i: number, j: number): boolean =>
    reversed.includes(i) !== (target.kind !== "load" && reversed.includes(j));
  const labels = reversed.map((dof) => `-${definition.dofs[dof].label}`.replace("--", ""));
  const lines = target.kind === "load" ? "entries" : "rows and columns";
  const cause = `it uses the opposite sign convention for ${describeDofs(definition, reversed)} (a slope and a right-handed rotation differ so)`;
  return {
    source: patched(source, { apply: (own) => own.map((entry, i, j) => (isFlipped(i, j) ? entry.neg() : entry)) }),
    describe: () =>
      withFewEntries(evidence, `${cause}: write ${listOf(labels)} in dofs, or change the sign of those ${lines}`),
  };
}

/** Rotations that are counted the other way round. */
export const signConvention: Hypothesis = (evidence) => {
  const { dofs } = evidence.trial.definition;
  const sets = ROTATION_SETS.filter((set) => set.every((component) => dofs.some((dof) => dof.component === component)));
  return sets.map((set) =>
    reversing(
      evidence,
      range(dofs.length).filter((dof) => set.includes(dofs[dof].component)),
    ),
  );
};
