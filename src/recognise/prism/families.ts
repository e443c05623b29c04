import { dofNames } from "../../base/components.ts";
import { range } from "../../base/dense.ts";
import type { Axis } from "../../element/axes.ts";
import { alongZ, directionsOf } from "../../element/axes.ts";
import type { Dof } from "../../element/definition.ts";

/** The order and the signs of the DOFs. */
export interface Layout {
  readonly axis: Axis;
  readonly dofs: readonly Dof[];
}

/** The seventh DOF of a node, the rate of twist. */
export const WARPING = 6;

/** A row of a matrix, as the deflection (slots 0 and 2) or the slope (1 and 3) at a node. */
export interface Row {
  readonly index: number;
  readonly slot: number;
  readonly sign: number;
}

/** The DOFs that a uniform, uncoupled beam ties together. */
export interface Family {
  /** Twist with its rate obeys the equation of a beam in tension, so `warping` is treated as a plane of bending. */
  readonly action: "stretching" | "torsion" | "bending" | "warping";
  /** The direction of its translation, or of the member. */
  readonly along: string;
  /** The axis of its rotation. */
  readonly about: string;
  /** 1 if a right-handed rotation is the slope, and -1 if it is its negative. */
  readonly hand: number;
  /** The element's own components for the deflection and the slope. */
  readonly components: readonly number[];
  readonly rows: readonly Row[];
}

export function dofOf(component: number, node: number, sign: number): Dof {
  const label = `${sign < 0 ? "-" : ""}${dofNames[component] ?? "warp"}${node}`;
  return { label, component, node: node === 1 ? 1 : 2, sign: sign < 0 ? -1 : 1 };
}

export function emptyFamilies(axis: Axis, hasWarping = false): Family[] {
  const [first, second, along] = directionsOf(axis);
  const own = (...strains: number[]): number[] =>
    strains.map((strain) => dofNames.findIndex((_, component) => alongZ(component, axis) === strain));
  return [
    { action: "stretching", along, about: along, hand: 1, rows: [], components: own(2) },
    { action: "bending", along: first, about: second, hand: 1, rows: [], components: own(0, 4) },
    { action: "bending", along: second, about: first, hand: -1, rows: [], components: own(1, 3) },
    {
      action: hasWarping ? "warping" : "torsion",
      along,
      about: along,
      hand: 1,
      rows: [],
      components: [...own(5), ...(hasWarping ? [WARPING] : [])],
    },
  ];
}

export function familiesOf({ axis, dofs }: Layout): Family[] {
  const filled = emptyFamilies(
    axis,
    dofs.some(({ component }) => component === WARPING),
  ).map((family) => {
    const rows = dofs.flatMap(({ component, node, sign }, index) => {
      const place = family.components.indexOf(component);
      return place < 0 ? [] : [{ index, slot: 2 * (node - 1) + place, sign: sign * (place === 1 ? family.hand : 1) }];
    });
    return { ...family, rows };
  });
  return filled.filter(({ rows }) => rows.length > 0);
}

export function hasSlopes({ rows }: Family): boolean {
  return rows.some(({ slot }) => slot % 2 === 1);
}

/** Whether both nodes have the same DOFs, so that the element has all its rigid motions. */
export function isFree({ dofs }: Layout): boolean {
  return (
    dofs.every(({ component, node }) => dofs.some((other) => other.component === component && other.node !== node)) &&
    familiesOf({ axis: "x", dofs }).every(({ rows }) => rows.some(({ slot }) => slot === 0))
  );
}

export function isSpatial({ dofs }: Layout): boolean {
  return range(3).every((direction) => dofs.some(({ component }) => component === direction));
}

/** One cell of a family, in the result and in the slots. */
export interface FamilyCell {
  readonly row: number;
  readonly column: number;
  readonly slots: readonly [number, number];
  readonly sign: number;
}

const COLUMN: readonly Row[] = [{ index: 0, slot: 0, sign: 1 }];

/** Those of a vector, of a matrix, or of the block that couples it to another family. */
export function cellsOf(
  { rows }: Family,
  isVector: boolean,
  columns: readonly Row[] = isVector ? COLUMN : rows,
): FamilyCell[] {
  return rows.flatMap((own) =>
    columns.map((other) => ({
      row: own.index,
      column: other.index,
      slots: [own.slot, other.slot] as const,
      sign: own.sign * other.sign,
    })),
  );
}

/** Whether a turn in a space of this dimension takes the DOFs into each other. */
export function canTurn({ dofs }: Layout, dimension: number): boolean {
  const counts = [0, 3].map(
    (first) => range(dimension).filter((k) => dofs.some(({ component }) => component === first + k)).length,
  );
  return counts.every((count) => count === 0 || count === dimension);
}
