import { Matrix as DenseMatrix, solve } from "ml-matrix";
import { apply, dot, type Matrix, transpose } from "../../base/dense.ts";

/** The motion of a segment's far end from the tangent at its near end: Malcolm and Laird's eq. A4. */
export function relativeMotion(near: readonly number[], far: readonly number[], length: number): number[] {
  const motion = far.map((value, index) => value - near[index]);
  motion[0] -= near[4] * length;
  motion[1] += near[3] * length;
  return motion;
}

/** K⁻¹ = U F⁻¹ (eq. A7), by least squares beyond six cases. Each row of `loads` and `motions` is one case. */
export function segmentFlexibility(loads: Matrix, motions: Matrix): Matrix {
  const sizes = loads.map((load) => Math.hypot(...load) || 1);
  const perUnitLoad = (rows: Matrix): DenseMatrix =>
    new DenseMatrix(rows.map((row, index) => row.map((value) => value / sizes[index])));
  return transpose(solve(perUnitLoad(loads), perUnitLoad(motions)).to2DArray());
}

/**
 * Solves eq. B8, K⁻¹ = C H + E C Q, for the section flexibility C. E only copies the two curvature rows into the two
 * shear rows, so this Sylvester equation yields to substitution: first rows 3 to 6, then rows 1 and 2.
 */
export function sectionFlexibility(segment: Matrix, length: number): Matrix {
  const timesInverseH = ([a, b, c, d, e, f]: number[]): number[] =>
    [a - (e * length) / 2, b + (d * length) / 2, c, d, e, f].map((value) => value / length);
  const timesQ = ([a, b, c, d, e, f]: number[]): number[] =>
    [a + (2 * e * length) / 3, b - (2 * d * length) / 3, c, d, e, f].map((value) => (value * length ** 2) / 2);
  const rows = segment.map(timesInverseH);
  const [fromBendingX, fromBendingY] = [timesQ(rows[3]), timesQ(rows[4])];
  rows[0] = timesInverseH(segment[0].map((value, column) => value - fromBendingY[column]));
  rows[1] = timesInverseH(segment[1].map((value, column) => value + fromBendingX[column]));
  return rows;
}

/** The indices of the rows that add nothing to those before them, by Gram-Schmidt. */
export function dependentRows(rows: Matrix): number[] {
  const basis: Matrix = [];
  return rows.flatMap((row, index) => {
    const shares = apply(basis, row);
    const rest = row.map(
      (value, column) =>
        value -
        dot(
          shares,
          basis.map((vector) => vector[column]),
        ),
    );
    const size = Math.hypot(...rest);
    if (!(size > 1e-6 * Math.hypot(...row))) return [index];
    basis.push(rest.map((value) => value / size));
    return [];
  });
}

/** The largest breach of reciprocity: half the difference of a pair of entries, over their diagonal entries' mean. */
export function asymmetryOf(flexibility: Matrix, strains: readonly number[]): number {
  const breaches = strains.flatMap((row) =>
    strains.map(
      (column) =>
        Math.abs(flexibility[row][column] - flexibility[column][row]) /
        (2 * Math.sqrt(Math.abs(flexibility[row][row])) * Math.sqrt(Math.abs(flexibility[column][column]))),
    ),
  );
  return Math.max(...breaches.map((breach) => breach || 0));
}
