/** A symmetric positive definite matrix that stores each row from its first nonzero to the diagonal. */
export class SkylineMatrix {
  private readonly first: number[];
  private readonly rows: Float64Array[];

  /** Every pair of indices within one of the `groups` may be nonzero. */
  constructor(size: number, groups: readonly (readonly number[])[]) {
    this.first = Array.from({ length: size }, (_, row) => row);
    for (const group of groups) {
      for (const row of group) this.first[row] = Math.min(this.first[row], ...group);
    }
    this.rows = this.first.map((first, row) => new Float64Array(row - first + 1));
  }

  /** Entries above the diagonal are implied, and ignored. */
  add(row: number, column: number, value: number): void {
    if (column <= row) this.rows[row][column - this.first[row]] += value;
  }

  /** Overwrites the matrix with its Cholesky factor, so it can be called once. */
  solve(loads: readonly (readonly number[])[]): number[][] {
    this.factor();
    return loads.map((load) => this.substitute([...load]));
  }

  private factor(): void {
    const { first, rows } = this;
    for (const [row, entries] of rows.entries()) {
      const start = first[row];
      for (let column = start; column <= row; column++) {
        const above = rows[column];
        const aboveStart = first[column];
        let sum = entries[column - start];
        for (let k = Math.max(start, aboveStart); k < column; k++) sum -= entries[k - start] * above[k - aboveStart];
        entries[column - start] = column < row ? sum / above[column - aboveStart] : Math.sqrt(sum);
      }
    }
  }

  private substitute(values: number[]): number[] {
    const { first, rows } = this;
    for (let row = 0; row < rows.length; row++) {
      for (let column = first[row]; column < row; column++)
        values[row] -= rows[row][column - first[row]] * values[column];
      values[row] /= rows[row][row - first[row]];
    }
    for (let row = rows.length - 1; row >= 0; row--) {
      values[row] /= rows[row][row - first[row]];
      for (let column = first[row]; column < row; column++)
        values[column] -= rows[row][column - first[row]] * values[row];
    }
    return values;
  }
}
