import type { Check } from "../context.ts";
import { findingsFrom } from "../context.ts";
import type { Oddity } from "../origin.ts";
import { listOf } from "../wording.ts";

const finding = findingsFrom({
  "reversed-rotations": ({ dofs }: { dofs: readonly string[] }) =>
    `it holds only with ${listOf(dofs)} reversed; if those follow the right-hand rule, the signs of their couplings are wrong`,
  "left-empty": ({ dofs }: { dofs: readonly string[] }) =>
    `the rows of ${listOf(dofs)} are empty, which is right only if that part is left out on purpose`,
  "entries-disagree": () =>
    "it keeps the laws of rigid motion, but some entries disagree with the member that the others describe",
  "rounded-constant": ({ typed, exact }: { typed: string; exact: string }) =>
    `it holds only if ${typed} stands for ${exact}; as typed, the results lose the other digits`,
  "mixed-load-signs": ({ load }: { load: string }) =>
    `${load} gives equivalent loads in one direction and fixed-end reactions in another; one of the two may have the wrong sign`,
  "clockwise-angle": () =>
    "it holds only if the angle is clockwise while rotations are anticlockwise; otherwise the rotation matrix is transposed",
  "swapped-axes": () =>
    "it holds only with the DOFs in another order than the coordinates; otherwise two direction cosines are swapped",
  "unlike-coordinates": () =>
    "the differences of the coordinates do not pair like with like; an index, a name or their order may be mistyped",
  "compression-positive": () =>
    "it holds only if the axial force is positive in compression, or the matrix is subtracted",
  "negative-springs": () => "it holds only for springs that are negative, as the inertia in a dynamic stiffness is",
  "one-triangle": () =>
    "only one triangle is filled, and was audited as the symmetric matrix; whatever uses it must mirror it",
  unsymmetric: () => "it is not symmetric, which is right only for the terms of a follower load or of a spin",
  "depends-on-place": () =>
    "it changes when the member is moved without turning, which is right only for a load that varies in space",
  "load-of-a-bar": () =>
    "it holds only as the forces on a bar; if the last entry of each node is a moment, one of the two has the wrong sign",
  "unused-comment": ({ keys }: { keys: readonly string[] }) =>
    `a comment states ${listOf(keys)}, but no result was recognised that has ${keys.length > 1 ? "them" : "it"}`,
  "negative-torsion": () => "the term of uniform torsion is negative, as only that of a compression can be",
  "roll-differs": () =>
    "the angle that rolls the section turns it in one branch otherwise than in another, or not at all",
  "mixed-axes": () => "one matrix is in global axes and another in local ones; a rotation may be missing",
  "both-ends": () =>
    "one input gives the place of a load from node 1, and of another from node 2; two shares may be swapped",
  "no-end-moments": () => "the load has no end moments, which is exact only for a member that is hinged at both ends",
  "fixed-shear-parameter": () => "it holds only with a shear parameter that is the same for every length and section",
  "branches-differ": () =>
    "the branches hold only with different orders or signs of the DOFs; the signs in one of them may be wrong",
  "unknown-element": () =>
    "it is that of no uniform two-node member, so it was compared with none; state its section in a comment, or give an element file with --source",
});

export const conventions: Check = {
  id: "conventions",
  kinds: ["stiffness", "mass", "geometric", "gyroscopic", "load"],
  async run({ origin, findings }) {
    // A wrong matrix holds under no reading.
    if ([...findings.values()].some(({ status }) => status === "failed")) return [];
    return (origin?.oddities ?? []).map(({ code, ...data }: Oddity) => finding("warning", code, data as never));
  },
};
