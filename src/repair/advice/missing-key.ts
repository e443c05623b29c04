import { range } from "../../base/dense.ts";
import type { LoadDefinition } from "../../element/definition.ts";
import { declaring } from "./declaring.ts";
import type { Amendment, Hypothesis } from "./repair.ts";
/** A row of zeros among others that are not is a hinge. */
export const hinges: Hypothesis = async ({ context, point }) => {
  const { definition, source, target, memberAt, reference } = context;
  // In a theory a row of zeros is as likely a mechanism from too few Gauss points.
  if (target.kind !== "stiffness" || definition.theory?.isBeam === false) return [];
  const { rows } = await source.numeric(memberAt(point));
  const isEmpty = (dof: number): boolean => rows[dof].every((entry) => entry.sign() === 0);
  const empty = range(rows.length).filter((dof) => isEmpty(dof) && !reference.dofs.groups[dof].every(isEmpty));
  const releases = empty.map((dof) => definition.dofs[dof].label.replace(/^-/, ""));
  return empty.some((dof) => !definition.releases.includes(dof))
    ? [declaring("a beam with a hinge", { releases })]
    : [];
};

/** Code in global axes may pick the axes of its section, and a weight keeps its direction. */
export const ownAxes: Hypothesis = async ({ context, failed }) => {
  const { target, definition } = context;
  if (!failed.includes("frame-invariance")) return [];
  const index = definition.loads.indexOf(target.load as LoadDefinition);
  const global: Amendment = {
    keys: ({ loads = [] }) => ({ loads: loads.with(index, { ...loads[index], axes: "global" }) }),
    describe: () =>
      "the vector is right for a load that keeps its direction as the member turns: add `axes: global` to it",
  };
  return [
    ...(target.load ? [global] : []),
    ...(definition.roll ? [] : [declaring("code that chooses the roll of its section itself", { roll: "own" })]),
  ];
};
