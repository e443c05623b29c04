import { dofNames } from "../../base/components.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { range } from "../../base/dense.ts";
import type { Dof } from "../../element/definition.ts";
import { readDofs } from "../../element/dof-labels.ts";
import type { Family, Layout, Row } from "./families.ts";
import { dofOf, emptyFamilies } from "./families.ts";

/** The DOFs of each node in the usual elements, after the axis, likeliest first. */
const BY_NODE = [
  "x ux",
  "x rx",
  "x uy",
  "x uy rz",
  "x uz ry",
  "x ux uy",
  "x ux uy rz",
  "x ux uz ry",
  "x uz rx ry",
  "x uy rx rz",
  "x rx uy rz",
  "x rx ry uz",
  "x ux uy uz",
  "z ux uy uz",
  "x uy uz ry rz",
  "z ux uy rx ry",
  "x ux uy uz ry rz",
  "z ux uy uz rx ry",
  "x ux uy uz rx ry rz",
  "z ux uy uz rx ry rz",
  "x ux uy uz rx ry rz warp",
  "z ux uy uz rx ry rz warp",
];
/** Elements without their rigid motions: the basic systems of force methods, and cantilevers. */
const SUPPORTED = [
  "rz1 rz2",
  "uy2 rz2",
  "uy1 rz1 uy2",
  "uy1 uy2 rz2",
  "ux2 rz1 rz2",
  "ux2 uy2 rz2",
  "ux2 rz1 rz2 ry1 ry2 rx2",
  "ux2 uy2 uz2 rx2 ry2 rz2",
  // End moments that count as bending moments do.
  "-rz1 rz2",
  "ux2 -rz1 rz2",
];

const usual: readonly Layout[] = [
  ...BY_NODE.map((text): Layout => {
    const [axis, ...names] = text.split(" ");
    return {
      axis: axis === "z" ? "z" : "x",
      dofs: [1, 2].flatMap((node) => names.map((name) => dofOf([...dofNames, "warp"].indexOf(name), node, 1))),
    };
  }),
  ...SUPPORTED.map((text): Layout => ({ axis: "x", dofs: readDofs(text) })),
];

function subsets<T>(items: readonly T[]): T[][] {
  return range(2 ** items.length).map((bits) => items.filter((_, k) => (bits >> k) & 1));
}

/** The usual orders of this size, and then the same with some rotations reversed, as slopes are. */
export function usualLayouts(size: number): Layout[] {
  const layouts = usual.filter(({ dofs }) => dofs.length === size);
  const reversed = layouts.flatMap(({ axis, dofs }) =>
    subsets([...new Set(dofs.map(({ component }) => component).filter((component) => component > 2))])
      .slice(1)
      .map((flipped) => ({
        axis,
        dofs: dofs.map(({ component, node }) => dofOf(component, node, flipped.includes(component) ? -1 : 1)),
      })),
  );
  return [...layouts, ...reversed];
}

/** Rows that are coupled to each other, largest groups first. A stray or a missing entry does not upset it. */
function coupledGroups(numbers: Rows): number[][] {
  const density = (group: readonly number[]): number =>
    group.reduce((sum, i) => sum + group.filter((j) => j !== i && numbers[i][j] !== 0).length, 0) /
    (group.length * (group.length - 1));
  const candidates = subsets(range(numbers.length))
    .filter((group) => group.length >= 2 && group.length <= 4)
    .map((group) => ({ group, density: density(group) }))
    .filter((each) => each.density >= (each.group.length === 2 ? 0.5 : 0.8))
    .sort((a, b) => b.group.length - a.group.length || b.density - a.density);
  const groups: number[][] = [];
  for (const { group } of candidates)
    if (!groups.some((other) => other.some((row) => group.includes(row)))) groups.push(group);
  return groups.sort((a, b) => a[0] - b[0]);
}

function orders<T>(items: readonly T[]): T[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((first, k) => orders(items.toSpliced(k, 1)).map((rest) => [first, ...rest]));
}

/** Every way in which three or four rows can be the slots of one plane. Both nodes have the same signs. */
function arrangementsOf(rows: readonly number[]): Row[][] {
  const slotOrders = orders(range(4))
    .map((slots) => slots.slice(0, rows.length))
    .filter((slots) => slots.includes(0) && slots.indexOf(0) < slots.indexOf(2));
  return [1, -1].flatMap((sign) =>
    slotOrders.map((slots) => rows.map((index, k) => ({ index, slot: slots[k], sign: slots[k] % 2 ? sign : 1 }))),
  );
}

/** Gives the groups to the families in each possible way. Rows in no group get the DOFs that are left. */
function layoutsFrom(size: number, planes: readonly (readonly Row[])[], pairs: readonly (readonly Row[])[]): Layout[] {
  const [stretching, first, second, torsion] = emptyFamilies("x");
  const layoutOf = (groups: readonly (readonly Row[])[], owners: readonly Family[]): Layout[] => {
    const dofs: (Dof | undefined)[] = range(size).map(() => undefined);
    for (const [k, rows] of groups.entries())
      for (const { index, slot, sign } of rows)
        dofs[index] = dofOf(owners[k].components[slot % 2], 1 + (slot >> 1), sign * (slot % 2 ? owners[k].hand : 1));
    const used = owners.slice(0, groups.length).flatMap(({ components }) => components);
    const spare = [used, range(6).filter((component) => !used.includes(component))].map((components) =>
      components
        .flatMap((component) => [1, 2].map((node) => dofOf(component, node, 1)))
        .filter((dof) => !dofs.some((other) => other?.component === dof.component && other.node === dof.node)),
    );
    const wanted = spare
      .flat()
      .slice(0, dofs.filter((dof) => !dof).length)
      .sort((a, b) => a.node - b.node);
    const filled = dofs.map((dof) => dof ?? wanted.shift());
    return filled.every(Boolean) ? [{ axis: "x", dofs: filled as Dof[] }] : [];
  };
  if (planes.length > 2 || planes.length + pairs.length > 4) return [];
  return orders([first, second]).flatMap((bending) =>
    orders([stretching, torsion]).flatMap((straight) =>
      layoutOf(
        [...planes, ...pairs],
        [...bending.slice(0, planes.length), ...straight, ...bending.slice(planes.length)],
      ),
    ),
  );
}

/** A program numbers the DOFs of its second node as it does those of its first. */
export function hasLikeNodes({ dofs }: Layout): boolean {
  const [first, second] = [1, 2].map((node) =>
    dofs.filter((dof) => dof.node === node).map(({ component }) => component),
  );
  return (
    String(first.filter((each) => second.includes(each))) === String(second.filter((each) => first.includes(each)))
  );
}

const LARGEST_UNUSUAL = 12;

/** The layouts that the couplings of a matrix allow, in any order. `misfitOf` tells how far some rows are from a plane of bending. */
export function unusualLayouts(numbers: Rows, misfitOf: (family: Family) => number): Layout[] {
  if (numbers.length > LARGEST_UNUSUAL) return [];
  const groups = coupledGroups(numbers);
  const [, plane] = emptyFamilies("x");
  const bestFor = (group: readonly number[]): Row[][] => {
    const scored = arrangementsOf(group).map((rows) => ({ rows, misfit: misfitOf({ ...plane, rows }) }));
    const least = Math.min(...scored.map(({ misfit }) => misfit));
    // A stiffness does not say which rotation is at which node, but a mass or a load does.
    return scored
      .filter(({ misfit }) => misfit < least + 1e-9)
      .slice(0, 2)
      .map(({ rows }) => rows);
  };
  const planes = groups
    .filter(({ length }) => length > 2)
    .reduce<Row[][][]>((all, group) => bestFor(group).flatMap((rows) => all.map((each) => [...each, rows])), [[]]);
  const pairs = groups
    .filter(({ length }) => length === 2)
    .map((group) => group.map((index, k) => ({ index, slot: 2 * k, sign: 1 })));
  return groups.length === 0 ? [] : planes.flatMap((chosen) => layoutsFrom(numbers.length, chosen, pairs));
}
