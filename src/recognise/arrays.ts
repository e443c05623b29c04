import type { Matrix } from "../algebra/matrix.ts";
import { isNumber } from "../algebra/rewrite.ts";
import { diagonal, multiply, transpose } from "../base/dense.ts";
import type { Result } from "../source/routine.ts";
import { ALONG_X } from "./geometry/placements.ts";
import type { LocalForm } from "./local-form.ts";
import { unequalEntries, Values } from "./samples.ts";
import { supportOf } from "./support.ts";

// Which of a routine's arrays may be those of an element.

export function isOneTriangle({ rows, width }: Matrix): boolean {
  const filled = (side: number): number =>
    rows.flatMap((row, i) => row.filter((entry, j) => (j - i) * side > 0 && !entry.isZero())).length;
  return width > 2 && Math.min(filled(1), filled(-1)) === 0 && Math.max(filled(1), filled(-1)) > 2;
}

export function mirrored(values: Matrix): Matrix {
  return values.map((entry, i, j) => (entry.isZero() ? values.at(j, i) : entry));
}

/** Lists of numbers, selections and arrays of other shapes are results too, but no element. */
export function mayBeElement({ variant }: LocalForm, { entries }: Result): boolean {
  const [height, width] = [entries.length, entries[0].length];
  const sizes = variant.results.flatMap((each) =>
    each.entries[0].length === each.entries.length ? [each.entries.length] : [],
  );
  const isShaped = height > 1 && (width === height || (width === 1 && (sizes.length === 0 || sizes.includes(height))));
  if (!isShaped || supportOf(variant, ...entries.flat()).size > 0) return isShaped;
  const [numbers] = new Values(variant.definitions, new Map(), 1).arrays({ entries });
  return width > 1 && numbers.flat().some((value) => value !== 0 && Math.abs(value) !== 1);
}

/** An orthogonal matrix is a rotation. One that is empty for a member along x has nothing to judge. */
export function isPassedOver(form: LocalForm, result: Result): boolean {
  const [numbers] = form.valuesAt(form.variant, [{ point: form.point, position: ALONG_X }]).arrays(result);
  const isRotation =
    numbers[0].length > 1 &&
    unequalEntries(multiply(transpose(numbers), numbers), diagonal(numbers.map(() => 1))).length === 0;
  return isRotation || numbers.flat().every((value) => value === 0);
}

/** Code in C that counts from 1 declares one row and column more than it uses. */
export function withoutPadding(result: Result): Result {
  const { entries } = result;
  const isPadded =
    entries.length > 3 &&
    entries.length % 2 === 1 &&
    [...entries[0], ...(entries[0].length > 1 ? entries.map(([first]) => first) : [])].every((entry) =>
      isNumber(entry, 0),
    );
  return isPadded
    ? { ...result, entries: entries.slice(1).map((row) => (row.length > 1 ? row.slice(1) : row)) }
    : result;
}
