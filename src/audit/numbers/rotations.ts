import type { Scalar } from "../../algebra/field.ts";
import { Matrix } from "../../algebra/matrix.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { tabulate } from "../../base/dense.ts";
import { Ball } from "./ball.ts";
import { balls } from "./ball-field.ts";

// A rotation in doubles is orthogonal only to their precision.
const ROTATION_ERROR = 1e-15;

export function rotationAbout(axis: number, cos: number, sin: number): Rows {
  const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
  return tabulate(3, 3, (i, j) =>
    i === j ? (i === axis ? 1 : cos) : i === a && j === b ? sin : i === b && j === a ? -sin : 0,
  );
}

export function cosinesOf(rows: Rows): Matrix<Ball> {
  return new Matrix(
    balls,
    rows.map((row) =>
      row.map((cosine) => (Number.isInteger(cosine) ? balls.of(cosine) : Ball.ofDouble(cosine, ROTATION_ERROR))),
    ),
  );
}

/** A matrix or a load vector in global axes, where `toLocal` gives the local DOFs from the global ones. */
export function inGlobalAxes<T extends Scalar<T>>(local: Matrix<T>, toLocal: Matrix<T>): Matrix<T> {
  const turned = toLocal.transpose().mul(local);
  return local.width === local.height ? turned.mul(toLocal) : turned;
}
