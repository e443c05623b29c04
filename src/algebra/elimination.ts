import { range } from "../base/dense.ts";
import type { Field, Scalar } from "./field.ts";

export interface Echelon<T> {
  /** Reduced row echelon form: row k has its leading 1 in column pivots[k]. */
  readonly rows: T[][];
  readonly pivots: number[];
  /** Of the square part that was searched, if it has full rank. */
  readonly determinant: T;
}

/** Gauss-Jordan elimination, with pivots from the first `columns` columns. */
export function eliminate<T extends Scalar<T>>(
  matrix: readonly (readonly T[])[],
  columns: number,
  field: Field<T>,
): Echelon<T> {
  const rows = matrix.map((row) => [...row]);
  const pivots: number[] = [];
  let determinant = field.one;
  for (let column = 0; column < columns; column++) {
    const target = pivots.length;
    const candidates = range(rows.length).filter((row) => row >= target && !rows[row][column].isZero());
    if (candidates.length === 0) continue;
    const best = candidates.reduce((a, b) => (field.merit(rows[b][column]) > field.merit(rows[a][column]) ? b : a));
    const pivot = rows[best][column];
    determinant = determinant.mul(best === target ? pivot : pivot.neg());
    const unitRow = rows[best].map((entry) => entry.div(pivot));
    rows[best] = rows[target];
    for (const [index, row] of rows.entries()) {
      const multiple = row[column].neg();
      if (index === target) rows[index] = unitRow;
      else if (!multiple.isZero()) rows[index] = row.map((entry, k) => entry.add(multiple.mul(unitRow[k])));
    }
    pivots.push(column);
  }
  return { rows, pivots, determinant };
}
