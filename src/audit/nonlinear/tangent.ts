import { transpose } from "../../base/dense.ts";
import { type Finding, skipped } from "../context.ts";
import { type Cell, describeApart, describeCell, entriesOf, plural } from "../wording.ts";
import { counterexampleAt, extentOf, type Rig } from "./rig.ts";
import { type Derivative, distanceOf, mirrored, type Slopes, slopesAt, symmetricPart, wrongCells } from "./slopes.ts";
import { finiteState, moderateState, type State } from "./states.ts";

/** Each sample costs six requests for every DOF. */
const MOST_STATES = 24;
/** A kink near a sample spoils the differences there. It seldom lies this much nearer still. */
const CONFIRMATION = 8;
/** Scales a deformation so that terms of second order are lost in the rounding, and those of first order are not. */
const SLIGHT = 3e-4;
// What is left out is the cross product with each node's moment, which cancels between elements in equilibrium.
const SYMMETRISED =
  "the tangent is the symmetric part of the derivative of the force, which serves as well where no moment is applied";
const NEARLY =
  "the missing terms are of second order in the deformation and vanish in a plane, so they slow Newton's method little";

interface Sample {
  readonly state: State;
  readonly displacements: readonly number[];
}

interface Mismatch extends Sample {
  readonly slopes: Slopes;
  readonly cells: readonly Cell[];
}

/** What the claimed matrix is compared with. */
type SlopeView = (slopes: Slopes) => Slopes;

const asGiven: SlopeView = (slopes) => slopes;
const symmetrised: SlopeView = ({ claimed, measured, allowed }) => ({
  claimed,
  measured: symmetricPart(measured),
  allowed: mirrored(allowed),
});
const transposed: SlopeView = (slopes) => ({ ...slopes, claimed: transpose(slopes.claimed) });

/** `strain` scales the deformation. Every other sample is moved rigidly as well, if `isMoved`. */
function samplesOf({ specimens, seed, isModerate }: Rig, { strain = 1, isMoved = true } = {}): Sample[] {
  return specimens.slice(0, MOST_STATES).map((specimen, index) => {
    const state = (isModerate ? moderateState : finiteState)(specimen, seed, index);
    const deformation = state.deformation.map((value) => strain * value);
    const isPlain = !isMoved || (strain > 0 && index % 3 === 0);
    return { state, displacements: isPlain ? deformation : specimen.kinematics.moved(deformation, state.motion) };
  });
}

/** The first sample at which the derivative is wrong, or else the number of samples that were judged. */
async function search(samples: readonly Sample[], derivative: Derivative, read = asGiven): Promise<Mismatch | number> {
  let judged = 0;
  for (const sample of samples) {
    const found = await slopesAt(sample.state, sample.displacements, derivative);
    if (!found) continue;
    judged++;
    const slopes = read(found);
    const cells = wrongCells(slopes);
    const finer = cells.length > 0 && (await slopesAt(sample.state, sample.displacements, derivative, CONFIRMATION));
    if (!finer) continue;
    const [[i, j]] = cells;
    const shift = Math.abs(read(finer).measured[i][j] - slopes.measured[i][j]);
    const isSteady = shift < Math.abs(slopes.claimed[i][j] - slopes.measured[i][j]) / 10;
    if (isSteady || wrongCells(read(finer)).length > 0) return { ...sample, slopes, cells };
  }
  return judged;
}

async function holds(samples: readonly Sample[], read = asGiven): Promise<boolean> {
  const found = await search(samples, "tangent", read);
  return typeof found === "number" && found > 0;
}

/** Whether the tangent is right in the straight element without strain, so that the force is what the linear audit saw. */
export function agreesAtRest(rig: Rig): Promise<boolean> {
  return holds(samplesOf(rig, { strain: 0, isMoved: false }).slice(0, 2));
}

/** Where the fault lies, as far as other states can tell. */
async function hintFor(rig: Rig, read: SlopeView): Promise<string | undefined> {
  if (await holds(samplesOf(rig), transposed))
    return "the tangent is transposed: a row belongs to a force, and a column to a displacement";
  if (!(await agreesAtRest(rig)))
    return "the two differ at rest too, where the audit of the tangent at rest tells which of them is right";
  if (rig.isModerate || !(await holds(samplesOf(rig, { strain: 0 }).slice(0, 2), read))) return undefined;
  return "the two agree wherever the element is unstrained, so look at the terms that hold its strains or internal forces: the geometric stiffness";
}

function describeMismatch({ definition }: Rig, { slopes, cells }: Mismatch, derivative: Derivative): string {
  const [[i, j]] = cells;
  const [claimed, measured] = describeApart(slopes.claimed[i][j], slopes.measured[i][j]);
  if (derivative === "force")
    return `the force on ${definition.dofs[j].label} is ${claimed}, but the derivative of the energy is ${measured}`;
  const others = cells.length > 1 ? `, and ${cells.length - 1} more differ${cells.length > 2 ? "" : "s"}` : "";
  return `entry ${describeCell(definition, [i, j], false)} of the tangent is ${claimed}, but the derivative of the force is ${measured}${others}`;
}

export const claims: Readonly<Record<Derivative, string>> = {
  tangent: "the tangent is the derivative of the force",
  force: "the force is the derivative of the energy",
};

/** Whether the tangent lacks only terms of second order in the deformation, which vanish while it stays in a plane. */
async function isExactInPlanes(rig: Rig, read: SlopeView): Promise<boolean> {
  const [{ kinematics }] = rig.specimens;
  if (!kinematics.isSpatial || rig.isModerate || kinematics.planes.length === 0) return false;
  const inPlanes = samplesOf(rig).map(({ state }, index) => {
    const dofs = kinematics.planes[index % kinematics.planes.length].nodes.flat();
    const deformation = state.deformation.map((value, dof) => (dofs.some((each) => each.index === dof) ? value : 0));
    return { state, displacements: state.specimen.kinematics.moved(deformation, state.motion) };
  });
  return (await holds(inPlanes, read)) && holds(samplesOf(rig, { strain: SLIGHT }), read);
}

/** By extrapolated differences. With `hints`, a failure says where its cause lies. */
export async function derivativeOf(rig: Rig, derivative: Derivative, hints = false): Promise<Finding> {
  const samples = samplesOf(rig);
  const isTangent = derivative === "tangent";
  const mismatches: [Mismatch, SlopeView][] = [];
  for (const read of isTangent && rig.mayBeSymmetrised ? [asGiven, symmetrised] : [asGiven]) {
    const found = await search(samples, derivative, read);
    if (found === 0) return skipped("the element gave no finite force");
    const claim = read === asGiven ? claims[derivative] : SYMMETRISED;
    if (typeof found === "number")
      return {
        status: "passed",
        message: `${claim}${extentOf(rig)} (extrapolated differences, ${plural(found, "sample")})`,
      };
    mismatches.push([found, read]);
  }
  const [[nearest, read]] = mismatches.sort(([a], [b]) => distanceOf(a.slopes) - distanceOf(b.slopes));
  const finding = {
    message: describeMismatch(rig, nearest, derivative),
    entries: isTangent ? entriesOf(nearest.cells.toSorted(([a, b], [c, d]) => a - c || b - d)) : undefined,
    counterexample: counterexampleAt(rig, nearest.state.specimen, nearest.displacements),
  };
  if (!isTangent) return { ...finding, status: "failed", code: "not-the-derivative" };
  if (await isExactInPlanes(rig, read))
    return { ...finding, status: "warning", code: "nearly-the-derivative", message: `${finding.message}: ${NEARLY}` };
  return {
    ...finding,
    status: "failed",
    code: "not-the-derivative",
    message: `${finding.message}: Newton's method will converge slowly or not at all`,
    suggestion: hints ? await hintFor(rig, read) : undefined,
  };
}
