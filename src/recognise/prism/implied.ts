import { Expr } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { matrixOf } from "../../algebra/matrix.ts";
import { forceNames } from "../../base/components.ts";
import { multiply, range } from "../../base/dense.ts";
import { alongZ } from "../../element/axes.ts";
import type { Piece, Specimen } from "./consensus.ts";
import type { Layout } from "./families.ts";
import { emptyFamilies, isFree } from "./families.ts";
import { s } from "./shapes.ts";

// The matrix tells its own section, coupled or not. About mid-span a prism has H = L C + (L³/12) S C Sᵀ, where C is the
// section's flexibility and S carries a rotation one unit along the member. As S S = 0, C = H/L − (L/12) S H Sᵀ.
// Rigid motions give the section's mass in the same way.

/** The components that a node has, and S on them. */
function componentsOf({ axis, dofs }: Layout): { components: number[]; lever: Matrix } {
  const components = [...new Set(dofs.map(({ component }) => component))].sort();
  const planes = emptyFamilies(axis).filter(({ action }) => action === "bending");
  const entry = (i: number, j: number): number =>
    planes.find((plane) => String(plane.components) === String([components[i], components[j]]))?.hand ?? 0;
  return { components, lever: matrixOf(components.length, components.length, entry) };
}

/** One column for each component: the DOFs in a rigid motion about mid-span. */
export function rigidMotions(layout: Layout, length: Expr): Matrix {
  const { components, lever } = componentsOf(layout);
  return matrixOf(layout.dofs.length, components.length, (i, k) => {
    const { component, node, sign } = layout.dofs[i];
    const own = components.indexOf(component);
    return lever
      .at(own, k)
      .mul(length)
      .div(node === 1 ? -2 : 2)
      .add(Number(own === k))
      .mul(sign);
  });
}

/** Whether a matrix is symmetric and gives no force in a rigid motion. */
export function isBalanced(layout: Layout, { numbers }: Piece, { length, numberOf, tolerance }: Specimen): boolean {
  const motions = isFree(layout)
    ? rigidMotions(layout, length).rows.map((row) => row.map(numberOf))
    : numbers.map(() => []);
  const forces = multiply(numbers, motions);
  const isSmall = (value: number, i: number): boolean =>
    Math.abs(value) <= tolerance * Math.max(...numbers[i].map(Math.abs));
  return numbers.every(
    (row, i) =>
      row.every((value, j) => isSmall(value - numbers[j][i], i)) && forces[i].every((force) => isSmall(force, i)),
  );
}

/** A section's matrix in the order of an element file, with zeros for the components that the element lacks. */
function inFileOrder(section: Matrix, layout: Layout): Matrix {
  const places = componentsOf(layout).components.map((component) => alongZ(component, layout.axis));
  return matrixOf(6, 6, (i, j) =>
    places.includes(i) && places.includes(j) ? section.at(places.indexOf(i), places.indexOf(j)) : 0,
  );
}

function perLength(whole: Matrix, lever: Matrix, length: Expr): Matrix {
  return whole.scale(length.inverse()).sub(lever.mul(whole).mul(lever.transpose()).scale(length.div(12)));
}

/** The flexibility of the section, from the stiffness of the DOFs of one node with the other clamped. */
export function impliedFlexibility(layout: Layout, stiffness: Matrix, free: 1 | 2, length: Expr): Matrix {
  const { lever } = componentsOf(layout);
  const rows = range(layout.dofs.length).filter((k) => layout.dofs[k].node === free);
  const atMidSpan = stiffness.pick(rows).congruent(rigidMotions(layout, length).pickRows(rows));
  return inFileOrder(perLength(atMidSpan.inverse(), lever, length), layout);
}

/** The balanced matrix that has the stiffness of one node's DOFs. */
export function balancedFrom(layout: Layout, stiffness: Matrix, free: 1 | 2, length: Expr): Matrix {
  const [own, other] = [free, 3 - free].map((node) =>
    range(layout.dofs.length).filter((k) => layout.dofs[k].node === node),
  );
  const motions = rigidMotions(layout, length);
  const carried = motions.pickRows(own).mul(motions.pickRows(other).inverse());
  const strain = matrixOf(own.length, layout.dofs.length, (i, k) =>
    other.includes(k) ? carried.at(i, other.indexOf(k)).neg() : Number(own[i] === k),
  );
  return strain.transpose().mul(stiffness.pick(own)).mul(strain);
}

/** The mass of the section per length. */
export function impliedMass(layout: Layout, mass: Matrix, length: Expr): Matrix {
  return inFileOrder(
    perLength(mass.congruent(rigidMotions(layout, length)), componentsOf(layout).lever.transpose(), length),
    layout,
  );
}

/**
 * The moments and the torque that a geometric matrix turns with the member, as formulas in `s`. A moment M gains
 * ω × M/2 in a rigid rotation ω, and a part that depends on its kind, which cancels between two such rotations.
 */
export function impliedMoments(layout: Layout, geometric: Matrix, length: Expr): Map<string, Expr> {
  const { components } = componentsOf(layout);
  const forces = geometric.mul(rigidMotions(layout, length));
  const gained = (node: number, on: number, about: number): Expr => {
    const row = layout.dofs.findIndex((dof) => dof.node === node && dof.component === 3 + on);
    return row < 0 || !components.includes(3 + about)
      ? Expr.zero
      : forces.at(row, components.indexOf(3 + about)).mul(layout.dofs[row].sign);
  };
  const moments = range(3).map((k) => {
    const [first, second] = [1, 2].map((node) =>
      gained(node, (k + 1) % 3, (k + 2) % 3).sub(gained(node, (k + 2) % 3, (k + 1) % 3)),
    );
    const isTorque = "xyz"[k] === layout.axis;
    return [forceNames[3 + k], isTorque ? second : first.neg().add(first.add(second).mul(s).div(length))] as const;
  });
  return new Map(moments.filter(([, moment]) => !moment.isZero()));
}
