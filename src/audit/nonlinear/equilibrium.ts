import { dot } from "../../base/dense.ts";
import { formatNumber } from "../../base/format-number.ts";
import { type Finding, skipped } from "../context.ts";
import { plural } from "../wording.ts";
import { counterexampleAt, extentOf, type Rig, statesOf } from "./rig.ts";
import { allowanceOf, stiffnessAt } from "./states.ts";

/** The forces do no work in a small rigid motion of the deformed element. */
export async function deformedEquilibriumOf(rig: Rig, states = statesOf(rig)): Promise<Finding> {
  let judged = 0;
  for (const state of states) {
    const { specimen, deformation, motion, dofs } = state;
    const { kinematics } = specimen;
    for (const displacements of [deformation, kinematics.moved(deformation, motion)]) {
      const response = await specimen.respond(displacements);
      if (!response) continue;
      const actions = kinematics.actions(displacements, response.force);
      const allowance = allowanceOf(state, await stiffnessAt(specimen, displacements, response));
      const motions = kinematics
        .virtualMotions(displacements)
        .filter(({ rates }) => rates.every((rate, dof) => rate === 0 || dofs.includes(dof)));
      const unbalanced = motions.find(
        ({ rates }) => Math.abs(dot(rates, actions)) > dot(rates.map(Math.abs), allowance),
      );
      if (kinematics.turnAxes.length > 0) judged++;
      if (!unbalanced) continue;
      const terms = unbalanced.rates.map((rate, dof) => Math.abs(rate * actions[dof]));
      const [total, largest] = [dot(unbalanced.rates, actions), Math.max(...terms)].map((value) =>
        formatNumber(value, 4),
      );
      return {
        status: "failed",
        code: "unbalanced",
        message: `in the deformed shape the ${unbalanced.resultant} add up to ${total}, with ${largest} as the largest of them: the element is a source of load`,
        counterexample: counterexampleAt(rig, specimen, displacements),
      };
    }
  }
  if (rig.specimens[0].kinematics.turnAxes.length === 0)
    return skipped("the DOFs do not hold every force that has a moment; list the translations along the member too");
  if (judged === 0) return skipped("the element gave no finite force");
  return {
    status: "passed",
    message: `the forces and moments balance in the deformed shape${extentOf(rig)} (${plural(judged, "sample")})`,
  };
}
