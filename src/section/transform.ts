import { congruent, diagonal, type Matrix, range, tabulate, transpose } from "../base/dense.ts";
import { InputError } from "../base/errors.ts";
import { nameStrains, rigidStrains } from "./strains.ts";

/** The strains at the old reference point, from those at (x, y): Malcolm and Laird's eq. C2. */
function translation(x: number, y: number): Matrix {
  const strains = diagonal([1, 1, 1, 1, 1, 1]);
  strains[0][5] = y;
  strains[1][5] = -x;
  strains[2][3] = -y;
  strains[2][4] = x;
  return strains;
}

/** The strains in the old axes, from those in axes turned by `angle`. */
function rotation(angle: number): Matrix {
  // A quarter turn must swap two strains exactly, or a rigid one would leak into its neighbour.
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((value) => (Math.abs(value) < 1e-15 ? 0 : value));
  const strains = diagonal([cos, cos, 1, cos, cos, 1]);
  for (const first of [0, 3]) {
    strains[first][first + 1] = -sin;
    strains[first + 1][first] = sin;
  }
  return strains;
}

function transformSection(matrix: Matrix, strains: Matrix): Matrix {
  const rigid = rigidStrains(matrix);
  if (rigid.length === 0) return congruent(matrix, strains);
  const locked = range(6).filter((column) => rigid.some((row) => strains[row][column] !== 0));
  if (locked.length > rigid.length) {
    const flexible = locked.filter((strain) => !rigid.includes(strain));
    const mixed = rigid.filter((row) => flexible.some((column) => strains[row][column] !== 0));
    throw new InputError(
      `the section is rigid in ${nameStrains(mixed)}, which this offset or turn mixes with ${nameStrains(flexible)}. ` +
        `No stiffness matrix can hold that: give a finite stiffness in ${nameStrains(mixed)}`,
    );
  }
  const finite = matrix.map((row) => row.map((value) => (value === Infinity ? 0 : value)));
  const result = congruent(finite, strains);
  return tabulate(6, 6, (row, column) => {
    if (!locked.includes(row) && !locked.includes(column)) return result[row][column];
    return row === column ? Infinity : 0;
  });
}

/**
 * A stiffness or mass matrix about the point (x, y) of its present axes. Throws if the move mixes a rigid strain with
 * a flexible one; `translateFlexibility` has no such limit.
 */
export function translateSection(matrix: Matrix, x: number, y: number): Matrix {
  return transformSection(matrix, translation(x, y));
}

/** A stiffness or mass matrix in axes turned by `angle`, right-handed about z, from its present ones. */
export function rotateSection(matrix: Matrix, angle: number): Matrix {
  return transformSection(matrix, rotation(angle));
}

export function translateFlexibility(flexibility: Matrix, x: number, y: number): Matrix {
  return congruent(flexibility, transpose(translation(-x, -y)));
}

export function rotateFlexibility(flexibility: Matrix, angle: number): Matrix {
  return congruent(flexibility, rotation(angle));
}
