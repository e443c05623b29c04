import type { Vector3 } from "../../base/dense.ts";
import { formatNumber } from "../../base/format-number.ts";
import { type Finding, skipped } from "../context.ts";
import { describeApart, plural } from "../wording.ts";
import type { RigidMotion } from "./kinematics.ts";
import { counterexampleAt, extentOf, type Rig, statesOf } from "./rig.ts";
import { scaled } from "./rotations.ts";
import { allowanceOf, keeping, type State, stiffnessAt } from "./states.ts";

/** Where a rigid motion changes more than the direction of the forces. Without a DOF, the element gave no number. */
interface Breach {
  readonly state: State;
  readonly displacements: readonly number[];
  readonly force?: { readonly dof: number; readonly actual: number; readonly expected: number };
}

const NOTHING: Vector3 = [0, 0, 0];
const BISECTIONS = 14;

const isUnstrained = ({ deformation }: State): boolean => deformation.every((value) => value === 0);
const degreesOf = ({ rotation }: RigidMotion): number => (Math.hypot(...rotation) * 180) / Math.PI;

async function breachIn(state: State): Promise<Breach | undefined> {
  const { specimen, deformation, motion, dofs } = state;
  const { kinematics, respond } = specimen;
  const displacements = kinematics.moved(deformation, motion);
  const [before, after] = [await respond(deformation), await respond(displacements)];
  if (!before)
    return { state: { ...state, motion: { rotation: NOTHING, translation: NOTHING } }, displacements: deformation };
  if (!after) return { state, displacements };
  const expected = isUnstrained(state)
    ? deformation
    : kinematics.turned(kinematics.actions(deformation, before.force), motion.rotation);
  const actual = kinematics.actions(displacements, after.force);
  const [first, second] = [
    allowanceOf(state, await stiffnessAt(specimen, deformation, before)),
    allowanceOf(state, await stiffnessAt(specimen, displacements, after)),
  ];
  const excess = (dof: number): number => Math.abs(actual[dof] - expected[dof]) / (first[dof] + second[dof]);
  const [dof] = dofs.filter((each) => excess(each) > 1).sort((a, b) => excess(b) - excess(a));
  return dof === undefined
    ? undefined
    : { state, displacements, force: { dof, actual: actual[dof], expected: expected[dof] } };
}

function withMotion(state: State, change: Partial<RigidMotion>): State {
  return { ...state, motion: { ...state.motion, ...change } };
}

/** The same breach with no motion, or with only one of its two parts, if that is enough. */
async function plainest(found: Breach): Promise<Breach> {
  const plainer = [{ rotation: NOTHING, translation: NOTHING }, { rotation: NOTHING }, { translation: NOTHING }];
  for (const change of plainer) {
    const breach = await breachIn(withMotion(found.state, change));
    if (breach) return breach;
  }
  return found;
}

/** The angle, in degrees, up to which the law holds on the way to a breach. */
async function lastGoodAngle({ state }: Breach): Promise<number> {
  let [good, bad] = [0, 1];
  for (let count = 0; count < BISECTIONS; count++) {
    const share = (good + bad) / 2;
    if (await breachIn(withMotion(state, { rotation: scaled(state.motion.rotation, share) }))) bad = share;
    else good = share;
  }
  return Math.round(good * degreesOf(state.motion));
}

/** Inverse functions change branch at these angles. */
const branchHints = new Map([
  [90, "atan and asin cannot tell an angle past 90 degrees; take it from both its sine and its cosine, with atan2"],
  [180, "an angle from atan2 jumps at 180 degrees; take the angle between chord and section from their directions"],
]);

async function failure(rig: Rig, found: Breach): Promise<Finding> {
  const breach = await plainest(found);
  const { state, displacements, force } = breach;
  const degrees = degreesOf(state.motion);
  const isShifted = state.motion.translation.some(Boolean);
  const motion = degrees > 0 ? `a rigid rotation of ${formatNumber(degrees, 3)} degrees` : "a rigid translation";
  const element = isUnstrained(state) ? "unstrained" : "deformed";
  const when = degrees > 0 || isShifted ? `after ${motion} of the ${element} element` : `in the ${element} element`;
  const what = force
    ? `the force on ${rig.definition.dofs[force.dof].label} is ${describeApart(force.actual, force.expected).join(" and should be ")}`
    : "the force or the tangent is not a finite number";
  const meaning = isUnstrained(state) ? "moving the element strains it" : "the forces do not turn with the element";
  const good = degrees > 0 && !rig.isModerate ? await lastGoodAngle(breach) : 0;
  const reach = good > 5 ? `; it is right up to ${good} degrees` : "";
  return {
    status: "failed",
    code: "not-objective",
    message: `${when}, ${what}${force && (degrees > 0 || isShifted) ? `: ${meaning}` : ""}${reach}`,
    counterexample: counterexampleAt(rig, state.specimen, displacements),
    suggestion: branchHints.get(good),
  };
}

/** A rigid motion strains nothing, and turns the forces of a deformed element with it. */
export async function objectivityOf(rig: Rig, states = statesOf(rig)): Promise<Finding> {
  const unstrained = states.map((state) => keeping(state, []));
  for (const state of [...unstrained, ...states]) {
    const breach = await breachIn(state);
    if (breach) return failure(rig, breach);
  }
  const largest = Math.max(...states.map(({ motion }) => degreesOf(motion)));
  if (largest === 0)
    return skipped("the DOFs cannot follow a rigid rotation; list the translations along the member too");
  const reach = rig.isModerate ? "" : ` of up to ${Math.round(largest)} degrees`;
  return {
    status: "passed",
    message: `a rigid motion${reach} strains nothing and turns the forces${extentOf(rig)} (${plural(states.length, "sample")})`,
  };
}
