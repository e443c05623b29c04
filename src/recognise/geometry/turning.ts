import { rotationAbout } from "../../audit/numbers/rotations.ts";
import type { Point } from "../../audit/sampling/ranges.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { cross, multiply, range, transpose } from "../../base/dense.ts";
import type { Dof } from "../../element/definition.ts";
import type { NamedArray, Result, Variant } from "../../source/routine.ts";
import type { LocalForm } from "../local-form.ts";
import type { Layout } from "../prism/families.ts";
import { WARPING } from "../prism/families.ts";
import { unequalEntries } from "../samples.ts";
import type { Position } from "./placements.ts";

/** What a result is with the member in one place. */
export interface View {
  readonly position: Position;
  readonly variant: Variant;
  readonly rows: Rows;
}

/** How a result answers to the member's direction. Only a load can keep its own direction, or follow a rule of its own. */
export type Behaviour = "local" | "turns" | "keeps-direction" | "own-rule";

export function resultOf({ results }: Variant, like: NamedArray): Result | undefined {
  return results.find(({ name, entries }) => name === like.name && entries.length === like.entries.length);
}

/** There is no view where the routine stops with an error. */
export function viewsOf(
  form: LocalForm,
  result: NamedArray,
  positions: readonly Position[],
  point: Point = form.point,
): View[] {
  const taken = positions.length > 0 ? form.variantsAt(positions.map((position) => ({ point, position }))) : [];
  const views = [...new Set(taken)].flatMap((variant) => {
    const [own, array] = [positions.filter((_, k) => taken[k] === variant), variant && resultOf(variant, result)];
    if (!variant || !array) return [];
    const arrays = form
      .valuesAt(
        variant,
        own.map((position) => ({ point, position })),
      )
      .arrays(array);
    return own.map((position, k) => ({ position, variant, rows: arrays[k] }));
  });
  return views.sort((a, b) => positions.indexOf(a.position) - positions.indexOf(b.position));
}

export const isFiniteView = ({ rows }: View): boolean => rows.flat().every(Number.isFinite);

/** A local matrix or vector in global axes. */
export function turnedBy(local: Rows, { dofs }: Layout, axes: Rows): Rows {
  const isSameVector = (a: Dof, b: Dof): boolean =>
    a.node === b.node && Math.floor(a.component / 3) === Math.floor(b.component / 3);
  const cosines = dofs.map((global) =>
    dofs.flatMap((own, k) =>
      isSameVector(own, global)
        ? [[k, own.component === WARPING ? 1 : own.sign * global.sign * axes[own.component % 3][global.component % 3]]]
        : [],
    ),
  );
  const turned = (values: readonly number[]): number[] =>
    cosines.map((terms) => terms.reduce((sum, [k, cosine]) => sum + cosine * values[k], 0));
  return transpose(transpose(local[0].length === 1 ? local : local.map(turned)).map(turned));
}

/** The angles by which the routine may have turned the section: they show in the principal axes, or in the load. */
function rollsOf(aligned: Rows, unturned: Rows, { dofs }: Layout): number[] {
  const pairs = [1, 4].flatMap((first) =>
    [1, 2].map((node) =>
      [first, first + 1].map((component) => dofs.findIndex((dof) => dof.node === node && dof.component === component)),
    ),
  );
  const rolls = pairs
    .filter((pair) => !pair.includes(-1))
    .flatMap(([y, z]) => {
      const sign = dofs[y].sign * dofs[z].sign;
      const angleOf = (local: Rows): number =>
        local[0].length === 1
          ? Math.atan2(sign * local[z][0], local[y][0])
          : Math.atan2(sign * (local[y][z] + local[z][y]), local[y][y] - local[z][z]) / 2;
      return [angleOf(unturned) - angleOf(aligned), angleOf(unturned) - angleOf(aligned) + Math.PI];
    });
  return [0, ...rolls.filter(Number.isFinite)];
}

/** The axes that the section has in a view. A routine that chooses them itself may turn them about the member. */
export function axesIn({ position, rows }: View, aligned: Rows, layout: Layout, hasOwnRoll = false): Rows {
  if (!hasOwnRoll) return position.axes;
  const rolled = rollsOf(aligned, turnedBy(rows, layout, transpose(position.axes)), layout).map((roll) =>
    roll === 0 ? position.axes : multiply(rotationAbout(0, Math.cos(roll), Math.sin(roll)), position.axes),
  );
  const gapOf = (axes: Rows): number =>
    Math.hypot(...turnedBy(aligned, layout, axes).flatMap((row, i) => row.map((value, j) => value - rows[i][j])));
  const least = 1e-14 * Math.hypot(...aligned.flat());
  let best = { axes: position.axes, gap: Infinity };
  for (const axes of rolled) {
    const gap = best.gap > least ? gapOf(axes) : Infinity;
    if (gap < best.gap) best = { axes, gap };
  }
  return best.axes;
}

/** What a view should be, if the result along x were `local`. */
export function expectedIn(
  view: View,
  aligned: Rows,
  layout: Layout,
  hasOwnRoll?: boolean,
  local: Rows = aligned,
): Rows {
  return turnedBy(local, layout, axesIn(view, aligned, layout, hasOwnRoll));
}

function resultantOf(rows: Rows, { dofs }: Layout): number[] {
  return range(3).map((direction) =>
    dofs.reduce((sum, { component, sign }, k) => sum + (component === direction ? sign * rows[k][0] : 0), 0),
  );
}

/** The behaviour that is nearest, and whether every view has it. */
export function behaviourOf(
  views: readonly View[],
  aligned: Rows,
  layout: Layout,
  hasOwnRoll?: boolean,
): { behaviour: Behaviour; isKept: boolean } {
  const finite = views.filter(isFiniteView);
  const all = (expected: (view: View) => Rows): boolean =>
    finite.every((view) => unequalEntries(view.rows, expected(view)).length === 0);
  if (all(() => aligned)) return { behaviour: "local", isKept: true };
  if (all((view) => expectedIn(view, aligned, layout, hasOwnRoll))) return { behaviour: "turns", isKept: true };
  const largest = Math.max(...aligned.flat().map(Math.abs));
  const fillsMore = finite.some(({ rows }) =>
    rows.some((row, i) => row.some((value, j) => aligned[i][j] === 0 && Math.abs(value) > 1e-9 * largest)),
  );
  if (aligned[0].length > 1) return { behaviour: fillsMore ? "turns" : "local", isKept: false };
  // End moments that keep their size while the forces turn backwards belong to no load.
  const hasMoments = layout.dofs.some(({ component }, k) => component > 2 && aligned[k][0] !== 0);
  if (hasMoments && all(({ position }) => turnedBy(aligned, layout, transpose(position.axes))))
    return { behaviour: "turns", isKept: false };
  const own = resultantOf(aligned, layout);
  const resultants = (inGlobal: (view: View) => Rows): number[][] =>
    finite.map((view) => resultantOf(inGlobal(view), layout));
  const isAlong = (all: readonly number[][]): boolean =>
    Math.hypot(...own) > 1e-9 * largest && all.every((each) => Math.hypot(...cross(each, own)) < 1e-9 * largest ** 2);
  const direct = resultants(({ rows }) => rows);
  if (isAlong(direct) && direct.every((each) => unequalEntries([each], [own]).length === 0))
    return { behaviour: "keeps-direction", isKept: true };
  // A load per projected length, or a weight that is given in local axes.
  const isOwn =
    isAlong(direct) ||
    isAlong(resultants(({ rows, position }) => turnedBy(rows, layout, position.axes))) ||
    hasOwnRoll === true;
  return isOwn ? { behaviour: "own-rule", isKept: true } : { behaviour: fillsMore ? "turns" : "local", isKept: false };
}
