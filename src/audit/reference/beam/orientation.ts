import type { Scalar } from "../../../algebra/field.ts";
import { Matrix } from "../../../algebra/matrix.ts";
import { Double, doubles } from "../../../algebra/numbers/double.ts";
import { range } from "../../../base/dense.ts";
import type { Dof, ElementDefinition } from "../../../element/definition.ts";
import { valuesOf } from "../../numbers/matrices.ts";
import type { Orientation } from "../reference.ts";
import { isRotation } from "./slots.ts";

function turningAxes(dofs: readonly Dof[]): number[] {
  const hasPartner = (axis: number, { node, component }: Dof): boolean => {
    const partner = component - (component % 3) + (3 - axis - (component % 3));
    return component % 3 === axis || dofs.some((other) => other.node === node && other.component === partner);
  };
  return range(3).filter((axis) => dofs.every((dof) => hasPartner(axis, dof)));
}

/** The local DOFs from the global ones. The rows of `axes` are the local axes. */
function turnOfDofs<T extends Scalar<T>>(dofs: readonly Dof[], axes: Matrix<T>): Matrix<T> {
  const cosine = (local: Dof, global: Dof): T => {
    if (local.node !== global.node || isRotation(local.component) !== isRotation(global.component))
      return axes.field.zero;
    const entry = axes.at(local.component % 3, global.component % 3);
    return local.sign === global.sign ? entry : entry.neg();
  };
  return new Matrix(
    axes.field,
    dofs.map((local) => dofs.map((global) => cosine(local, global))),
  );
}

export function beamOrientation({ axis, dofs }: Pick<ElementDefinition, "axis" | "dofs">): Orientation {
  return {
    along: "xyz".indexOf(axis),
    turningAxes: turningAxes(dofs),
    toLocal: (axes) =>
      valuesOf(
        turnOfDofs(
          dofs,
          new Matrix(
            doubles,
            axes.map((row) => row.map((cosine) => new Double(cosine))),
          ),
        ),
      ),
    turn: (axes) => turnOfDofs(dofs, axes),
  };
}
