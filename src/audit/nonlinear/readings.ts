import type { NonlinearDefinition } from "../../element/definition.ts";
import type { CheckContext } from "../context.ts";
import type { FiniteMotions } from "../reference/reference.ts";
import { inDoubles, type Point } from "../sampling/ranges.ts";
import type { Source } from "../sources/source.ts";
import type { Increments, Plane, Rigidities } from "./kinematics.ts";
import { judgeEquilibrium, judgeObjectivity } from "./laws.ts";
import { proportioned } from "./proportions.ts";
import type { Rig } from "./rig.ts";
import type { Specimen } from "./specimen.ts";
import { derivativeOf } from "./tangent.ts";

/** What an element claims of its rotations. */
export interface RotationClaim {
  readonly rotations: NonlinearDefinition["rotations"];
  readonly increments: Increments;
}

const RUNS = { formulas: 16, code: 48, trial: 8 };
/** In a moderate theory the terms that are kept stand out from those that are dropped by the square of this. */
const SLENDER = 2000;

const readings = new WeakMap<Source, Promise<RotationClaim>>();

/** Only a beam's file can have the key `nonlinear`, and a beam has finite motions. */
export function finiteMotionsOf({ reference }: CheckContext): FiniteMotions {
  return reference.finiteMotions as FiniteMotions;
}

export function specimenAt(
  context: CheckContext,
  point: Point,
  increments: Increments,
  precision: "fine" | "rough" = "fine",
): Specimen {
  const { definition, source, memberAt } = context;
  return {
    point,
    kinematics: finiteMotionsOf(context).kinematics(inDoubles(definition, point), increments),
    respond: (source.respondAt as Required<Source>["respondAt"])(memberAt(point), precision),
    tolerance: source.tolerance,
  };
}

export function rigiditiesAt(context: CheckContext, point: Point, plane: Plane): Rigidities | undefined {
  return finiteMotionsOf(context).rigidities(inDoubles(context.definition, point), plane);
}

export function slenderPoint(context: CheckContext, start: Point, slenderness: number): Point {
  const { planes } = specimenAt(context, start, "add").kinematics;
  const all = (point: Point): (Rigidities | undefined)[] => planes.map((plane) => rigiditiesAt(context, point, plane));
  return proportioned(context.definition, all, start, slenderness);
}

export function rigFor(context: CheckContext, { rotations, increments }: RotationClaim, runs = context.runs): Rig {
  const { definition, seed, samples, source, memberAt } = context;
  const count = runs ?? (source.isCode ? RUNS.code : RUNS.formulas);
  const isModerate = rotations === "moderate";
  // A file without parameters has one sample, which must still meet many states.
  const points = samples(count);
  const specimens = Array.from({ length: count }, (_, index) => {
    const point = points[index % points.length];
    const slender = (): Point => memberAt(point).once(slenderPoint, () => slenderPoint(context, point, SLENDER));
    return specimenAt(context, isModerate && index % 2 === 0 ? slender() : point, increments);
  });
  return {
    definition,
    seed,
    isModerate,
    specimens,
    mayBeSymmetrised: increments === "compose" && specimens[0].kinematics.isSpatial,
  };
}

/** How many of the laws a short audit finds broken. */
async function faultsUnder(context: CheckContext, reading: RotationClaim): Promise<number> {
  const rig = rigFor(context, reading, RUNS.trial);
  const findings = [await judgeObjectivity(rig), await judgeEquilibrium(rig), await derivativeOf(rig, "tangent")];
  return findings.filter(({ status }) => status === "failed").length;
}

/** Whether the reading depends on `increments`, and the file does not give them. */
export function isUnsaid(context: CheckContext): boolean {
  const { kinematics } = specimenAt(context, context.samples(1)[0], "add");
  return kinematics.isSpatial && !context.definition.nonlinear?.increments;
}

/** The file's own. Where it does not say whether rotations add or compose, the one that suits the element better. */
export function readingOf(context: CheckContext): Promise<RotationClaim> {
  const choose = async (): Promise<RotationClaim> => {
    const { rotations, increments = "add" } = context.definition.nonlinear as NonlinearDefinition;
    const [own, other] = [increments, "compose" as const].map((each) => ({ rotations, increments: each }));
    const faults = isUnsaid(context) ? await faultsUnder(context, own) : 0;
    return faults > 0 && (await faultsUnder(context, other)) < faults ? other : own;
  };
  if (!readings.has(context.source)) readings.set(context.source, choose());
  return readings.get(context.source) as Promise<RotationClaim>;
}

/** Another claim about the rotations under which the element keeps every law, and the key that it changes. */
export async function adviceOnReading(
  context: CheckContext,
): Promise<{ key: keyof RotationClaim; text: string } | undefined> {
  const reading = await readingOf(context);
  const { isSpatial } = specimenAt(context, context.samples(1)[0], "add").kinematics;
  const increments = reading.increments === "add" ? "compose" : "add";
  if (isSpatial && (await faultsUnder(context, { ...reading, increments })) === 0) {
    const text = `the element keeps every law if its rotations ${increments}; if that is what your solver does, write "increments: ${increments}"`;
    return { key: "increments", text };
  }
  const text =
    'the element keeps every law to the order of moderate rotations; if it is meant for no more, write "rotations: moderate"';
  const isModerate =
    reading.rotations === "finite" && (await faultsUnder(context, { ...reading, rotations: "moderate" })) === 0;
  return isModerate ? { key: "rotations", text } : undefined;
}
