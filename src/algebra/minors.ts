import { range, tabulate } from "../base/dense.ts";
import type { Field, Scalar } from "./field.ts";

/**
 * Determinant and adjugate by expansion in remembered minors. With many symbols this beats elimination, whose
 * intermediate fractions are larger than the result and cost a gcd each.
 */
export function byMinors<T extends Scalar<T>>(
  rows: readonly (readonly T[])[],
  field: Field<T>,
): { determinant(): T; adjugate(): T[][] } {
  const size = rows.length;
  const all = (1 << size) - 1;
  const isSymmetric = rows.every((row, i) => range(i).every((j) => row[j].sub(rows[j][i]).isZero()));
  const known = new Map<number, T>([[0, field.one]]);
  const minor = (rowSet: number, columnSet: number): T => {
    const key = isSymmetric && rowSet < columnSet ? (columnSet << size) | rowSet : (rowSet << size) | columnSet;
    let value = known.get(key);
    if (!value) {
      const row = 31 - Math.clz32(rowSet & -rowSet);
      const terms = range(size)
        .filter((column) => columnSet & (1 << column))
        .map((column, position) => {
          const entry = position % 2 === 0 ? rows[row][column] : rows[row][column].neg();
          return entry.isZero() ? entry : entry.mul(minor(rowSet ^ (1 << row), columnSet ^ (1 << column)));
        });
      value = field.sum(terms);
      known.set(key, value);
    }
    return value;
  };
  const cofactor = (i: number, j: number): T => {
    const value = minor(all ^ (1 << j), all ^ (1 << i));
    return (i + j) % 2 === 0 ? value : value.neg();
  };
  return { determinant: () => minor(all, all), adjugate: () => tabulate(size, size, cofactor) };
}
