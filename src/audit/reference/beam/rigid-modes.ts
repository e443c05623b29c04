import type { Scalar } from "../../../algebra/field.ts";
import type { Matrix } from "../../../algebra/matrix.ts";
import { range } from "../../../base/dense.ts";
import type { ElementDefinition } from "../../../element/definition.ts";
import type { Member } from "../../formulas/member.ts";
import type { AlongSpan } from "../../formulas/span.ts";
import { integrateAlong } from "../../formulas/span.ts";
import { matrixIn } from "../../numbers/matrices.ts";
import type { Motion, Motions } from "../reference.ts";
import { resultantOf } from "./applied-load.ts";
import { overArm, rigidMotions, startsOf } from "./arms.ts";
import type { Layout } from "./layout.ts";
import { dofsOf } from "./layout.ts";
import { declaredSection, inertiaAt, inertiaName } from "./section.ts";
import { atBothNodes, directionOf, families, familyOf, isRotation, selection } from "./slots.ts";

const TORSION = 5;

/** A unit translation, or a unit rotation about one of the nodes. */
export interface RigidMode {
  readonly strain: number;
  readonly about: 1 | 2;
}

/** The rigid motions that move some DOF and nothing that is held. */
function rigidModes({ slots, held, moved }: Layout): RigidMode[] {
  const moves = ({ strain, about }: RigidMode, slot: number): boolean => moved[about - 1][strain].includes(slot);
  return families.flatMap((family) => {
    const modes = family.map((strain): RigidMode => ({ strain, about: 1 }));
    if (family.length === 2) modes.push({ strain: family[1], about: 2 });
    const possible = modes.filter((mode) => !held.some((slot) => moves(mode, slot))).slice(0, family.length);
    return possible.filter((mode) => slots.some((slot) => moves(mode, slot)));
  });
}

/** Whether the member could move in this family while every DOF that carries force stands still. */
export function isMechanism(
  definition: ElementDefinition,
  { slots, free }: Layout,
  family: readonly number[],
): boolean {
  const released = definition.releases.map((dof) => slots[dof]);
  const fixed = atBothNodes(family).filter((slot) =>
    slots.includes(slot) ? !released.includes(slot) : !free.includes(slot),
  );
  return fixed.length < family.length || (family.length === 2 && fixed.every(isRotation));
}

function describeMode({ axis }: ElementDefinition, { strain, about }: RigidMode): string {
  const direction = directionOf(axis, strain);
  if (!isRotation(strain)) return `translation along ${direction}`;
  return `rotation about ${direction}${strain === TORSION ? "" : ` through node ${about}`}`;
}

/** 6 x m: how the section at a fraction of the length moves in each mode. */
function modesAlong<T extends Scalar<T>>(member: Member<T>, modes: readonly RigidMode[], fraction: T): Matrix<T> {
  const { field, length } = member;
  const carried = startsOf(member).map((start) => overArm(field, start.with(2, start[2].add(length.mul(fraction)))));
  return matrixIn(field, 6, modes.length, (i, k) => carried[modes[k].about - 1].at(modes[k].strain, i));
}

/** The modes as columns on the element's DOFs. */
function modesOnDofs<T extends Scalar<T>>(member: Member<T>, modes: readonly RigidMode[]): Matrix<T> {
  const { field, definition } = member;
  const about = range(2).map((node) => rigidMotions(field, startsOf(member), node));
  return selection(field, definition).mul(
    matrixIn(field, 12, modes.length, (slot, k) => about[modes[k].about - 1].at(slot, modes[k].strain)),
  );
}

function motionOf(definition: ElementDefinition, layout: Layout, mode: RigidMode): Motion & RigidMode {
  const { strain, about } = mode;
  const direction = directionOf(definition.axis, strain);
  const inertia = strain === TORSION ? TORSION : 0;
  return {
    ...mode,
    name: describeMode(definition, mode),
    resultant: isRotation(strain) ? `moment about ${direction} at node ${about}` : `force along ${direction}`,
    isTranslation: !isRotation(strain),
    dofs: dofsOf(layout, familyOf(strain)),
    isDetermined: !isMechanism(definition, layout, familyOf(strain)),
    lackingInertia: declaredSection(definition).inertias[inertia] ? undefined : inertiaName(definition, inertia),
  };
}

/** The checks hand back the motions that they were given. */
export function modesOf(motions: readonly Motion[]): readonly RigidMode[] {
  return motions as readonly (Motion & RigidMode)[];
}

export function beamMotions(definition: ElementDefinition, layout: Layout): Motions {
  return {
    all: rigidModes(layout).map((mode) => motionOf(definition, layout, mode)),
    onDofs: (member, motions) => modesOnDofs(member, modesOf(motions)),
    inertia<T extends Scalar<T>>(member: Member<T>, motions: readonly Motion[]): Matrix<T> {
      const perLength: AlongSpan<T> = (place, fraction) =>
        inertiaAt(place).congruent(modesAlong(member, modesOf(motions), fraction));
      return member.once(`inertia in ${motions.map(({ name }) => name)}`, () =>
        integrateAlong(member, declaredSection(definition).formulas, perLength),
      );
    },
    work: (member, motions, load, axes) =>
      modesAlong(member, modesOf(motions), member.field.zero)
        .transpose()
        .mul(resultantOf(member, load, axes)),
  };
}
