import type { Scalar } from "../../algebra/field.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { range } from "../../base/dense.ts";

export interface Reduction<T> {
  readonly pivots: { readonly index: number; readonly value: T }[];
  /** The indices at which no pivot was found, and the matrix that is left on them. */
  readonly left: number[];
  readonly rest: T[][];
}

/** Symmetric elimination, for as long as a diagonal entry is `usable`. The pivots have the signs of the eigenvalues. */
export function reduceSymmetric<T extends Scalar<T>>(matrix: Matrix<T>, usable: (value: T) => boolean): Reduction<T> {
  const { field } = matrix;
  const rest = matrix.rows.map((row) => [...row]);
  const pivots: Reduction<T>["pivots"] = [];
  let left = range(matrix.height);
  for (;;) {
    const candidates = left.filter((i) => usable(rest[i][i]));
    if (candidates.length === 0) return { pivots, left, rest };
    const index = candidates.reduce((a, b) => (field.merit(rest[b][b]) > field.merit(rest[a][a]) ? b : a));
    const row = rest[index];
    pivots.push({ index, value: row[index] });
    left = left.filter((i) => i !== index);
    const coupled = left.filter((i) => !row[i].isZero());
    for (const i of coupled) {
      const multiple = row[i].div(row[index]);
      for (const j of coupled) rest[i][j] = j < i ? rest[j][i] : rest[i][j].sub(multiple.mul(row[j]));
    }
  }
}

export function symmetricPart<T extends Scalar<T>>(matrix: Matrix<T>): Matrix<T> {
  return matrix.add(matrix.transpose()).scale(0.5);
}
