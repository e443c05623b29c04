import { type Attempt, attempt } from "../claim.ts";
import { type Check, type CheckContext, type Finding, skipped } from "../context.ts";
import { ExactDerivatives } from "../nonlinear/proof.ts";
import { readingOf, rigFor } from "../nonlinear/readings.ts";
import type { Rig } from "../nonlinear/rig.ts";
import type { Derivative } from "../nonlinear/slopes.ts";
import { agreesAtRest, claims, derivativeOf } from "../nonlinear/tangent.ts";
import { type Cell, describeCell, describeExpr } from "../wording.ts";
import { withAdvice } from "./nonlinear.ts";

const MOST_ENTRIES = 4;
const MOST_TERMS = 30;

/** Formulas are differentiated with respect to the DOFs themselves, which is not what rotations that compose call for. */
function isDifferentiable({ source }: CheckContext, rig: Rig): boolean {
  return !source.isCode && !rig.mayBeSymmetrised;
}

/** The derivatives of the force, for a few wrong entries, if nothing casts doubt on the force. */
async function rightEntries(context: CheckContext, rig: Rig, { entries = [] }: Finding): Promise<string | undefined> {
  const { definition, symbolic, findings } = context;
  const isForceSound = [...findings.values()].every(({ status }) => status === "passed");
  if (!isDifferentiable(context, rig) || !isForceSound || entries.length > MOST_ENTRIES || !(await agreesAtRest(rig)))
    return undefined;
  const { factor } = definition.nonlinear?.tangent ?? {};
  return attempt(() => {
    const exact = new ExactDerivatives(symbolic);
    const changes = entries.map(([row, column]) => {
      const cell: Cell = [row - 1, column - 1];
      const value = exact.rightEntry(cell);
      return (
        value.size() <= MOST_TERMS &&
        `entry ${describeCell(definition, cell, false)} to ${describeExpr(definition, value)}`
      );
    });
    return changes.every(Boolean)
      ? `the derivative of the force sets ${changes.join("; ")}${factor ? ", after the factor" : ""}`
      : undefined;
  }).result;
}

/** A counterexample is cheap, and spares the algebra a residual that will not vanish. */
async function proofOf(context: CheckContext, rig: Rig, derivative: Derivative): Promise<Attempt<boolean> | undefined> {
  if (!isDifferentiable(context, rig)) return undefined;
  const { status } = await derivativeOf({ ...rig, specimens: rig.specimens.slice(0, 1) }, derivative);
  return status === "passed" ? attempt(() => new ExactDerivatives(context.symbolic).isProved(derivative)) : undefined;
}

async function judge(context: CheckContext, rig: Rig, derivative: Derivative): Promise<Finding> {
  const proof = await proofOf(context, rig, derivative);
  if (proof?.result) return { status: "proved", message: claims[derivative] };
  const sampled = await derivativeOf(rig, derivative, !context.isQuick);
  if (sampled.status === "passed" && proof)
    return { ...sampled, message: `${sampled.message}; ${proof.obstacle ?? "the exact algebra cannot tell"}` };
  if (sampled.status !== "failed" || context.isQuick) return sampled;
  const formulas = derivative === "tangent" && (await rightEntries(context, rig, sampled));
  return withAdvice(context, formulas ? { ...sampled, suggestion: formulas } : sampled);
}

export const tangent: Check = {
  id: "tangent",
  kinds: ["nonlinear"],
  async run(context) {
    const rig = rigFor(context, await readingOf(context));
    const [{ respond, kinematics }] = rig.specimens;
    const atRest = await respond(kinematics.roles.map(() => 0));
    const ofTangent = atRest?.tangent ? await judge(context, rig, "tangent") : skipped("no tangent was given");
    return atRest?.energy === undefined ? ofTangent : [ofTangent, await judge(context, rig, "force")];
  },
};
