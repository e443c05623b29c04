/** A small dense matrix of doubles, as rows. */
export type Matrix = number[][];
export type Vector3 = [number, number, number];

export function range(length: number): number[] {
  // Several times faster than Array.from, and this is called in every inner loop.
  const indices: number[] = [];
  for (let index = 0; index < length; index++) indices.push(index);
  return indices;
}

export function tabulate<T>(rows: number, columns: number, entry: (row: number, column: number) => T): T[][] {
  return range(rows).map((row) => range(columns).map((column) => entry(row, column)));
}

export function transpose<T>(matrix: readonly (readonly T[])[]): T[][] {
  return tabulate(matrix[0]?.length ?? 0, matrix.length, (row, column) => matrix[column][row]);
}

export function submatrix<T>(
  matrix: readonly (readonly T[])[],
  rows: readonly number[],
  columns: readonly number[] = rows,
): T[][] {
  return rows.map((row) => columns.map((column) => matrix[row][column]));
}

export function zeros(rows: number, columns: number = rows): Matrix {
  return tabulate(rows, columns, () => 0);
}

export function diagonal(values: readonly number[]): Matrix {
  return tabulate(values.length, values.length, (row, column) => (row === column ? values[row] : 0));
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

export function cross(a: readonly number[], b: readonly number[]): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function apply(matrix: Matrix, vector: readonly number[]): number[] {
  return matrix.map((row) => dot(row, vector));
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  const columns = transpose(b);
  return a.map((row) => apply(columns, row));
}

/** Tᵀ A T: the matrix A of a quadratic form, in the variables that T maps from. */
export function congruent(matrix: Matrix, transform: Matrix): Matrix {
  return multiply(transpose(transform), multiply(matrix, transform));
}

/** Groups the indices of a square matrix that are coupled, directly or through others. */
export function coupledBlocks(size: number, isCoupled: (row: number, column: number) => boolean): number[][] {
  const unplaced = new Set(range(size));
  const blocks: number[][] = [];
  for (const first of unplaced) {
    const block = [first];
    unplaced.delete(first);
    for (const member of block) {
      for (const other of unplaced) {
        if (isCoupled(member, other) || isCoupled(other, member)) {
          block.push(other);
          unplaced.delete(other);
        }
      }
    }
    blocks.push(block.sort((a, b) => a - b));
  }
  return blocks;
}
