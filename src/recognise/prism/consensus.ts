import { approximate } from "../../algebra/approximate.ts";
import type { Expr } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { substitute } from "../../algebra/substitute.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { range } from "../../base/dense.ts";
import { isClose } from "../samples.ts";
import type { FamilyCell } from "./families.ts";
import type { ShapeChoice } from "./shapes.ts";
import { SPAN } from "./shapes.ts";

// A few entries give the weights of a pattern, and the others vote on them. So a slip does not spoil the section.

/** A result, or a share of one, with the member along x. */
export interface Piece {
  readonly exact: Matrix;
  readonly numbers: Rows;
}

/** The length, and the point at which pieces have their numbers. */
export interface Specimen {
  readonly length: Expr;
  readonly numberOf: (value: Expr) => number;
  /** Whether some ordinary values of the inputs make a value positive. */
  readonly canBePositive: (value: Expr) => boolean;
  /** The relative error of an entry. */
  readonly tolerance: number;
}

/** A sound matrix or vector of one family: a sum of patterns over the slots, each times a weight. */
export interface Form {
  readonly name: string;
  readonly patterns: readonly Matrix[];
  /** The values of the patterns' own symbols, such as the shear parameter. */
  readonly given?: ReadonlyMap<string, Expr>;
  readonly shapes?: ShapeChoice;
  /** How much less likely than the plainest form it is, in slips. */
  readonly rarity: number;
  /** The diagonal entries of rotations may hold anything. */
  readonly isLumped?: boolean;
}

export interface Vote<Own extends Form = Form> {
  readonly form: Own;
  /** The cells that give the weights. */
  readonly pivots: readonly number[];
  readonly wrong: readonly FamilyCell[];
  /** Entries that are alike in the form are usually one formula, and count as one together. */
  readonly misfit: number;
  /** Likewise those that agree, beyond the ones that gave the weights. */
  readonly support: number;
}

export function pieceOf(exact: Matrix, { numberOf }: Specimen): Piece {
  return { exact, numbers: exact.rows.map((row) => row.map(numberOf)) };
}

function solved<T>(
  cross: (a: T, b: T, c: T, d: T) => T,
  divide: (a: T, b: T) => T,
  cells: readonly T[],
  [first, second]: readonly (readonly T[])[],
): T[] {
  if (!second) return first ? [divide(cells[0], first[0])] : [];
  const determinant = cross(first[0], second[1], first[1], second[0]);
  return [cross(cells[0], second[1], cells[1], second[0]), cross(first[0], cells[1], first[1], cells[0])].map((each) =>
    divide(each, determinant),
  );
}

function pivotChoices(count: number, candidates: readonly number[]): number[][] {
  if (count < 2) return count === 0 ? [[]] : candidates.map((k) => [k]);
  return candidates.flatMap((first, k) => candidates.slice(k + 1).map((second) => [first, second]));
}

/** Each way to take a form's weights from the cells, and what the other cells say of it. */
export function votesOn<Own extends Form>(
  form: Own,
  cells: readonly FamilyCell[],
  { numbers }: Piece,
  specimen: Specimen,
): Vote<Own>[] {
  const { numberOf, length, tolerance } = specimen;
  const symbols = new Map(
    [[SPAN, length], ...(form.given ?? [])].map(([name, value]) => [name, numberOf(value as Expr)]),
  );
  const patterns = form.patterns.map((pattern) =>
    cells.map(({ slots }) => approximate(pattern.at(...slots), (name) => symbols.get(name) as number)),
  );
  const own = cells.map(({ row, column, sign }) => sign * numbers[row][column]);
  const isFree = ({ slots: [i, j] }: FamilyCell): boolean => form.isLumped === true && i === j && i % 2 === 1;
  const least = 1e-13 * Math.max(0, ...patterns.flat().map(Math.abs));
  const isFilled = (k: number): boolean => patterns.some((pattern) => Math.abs(pattern[k]) > least);
  const kinds = cells.map(({ row, column }, k) =>
    isFilled(k)
      ? [
          row === column && numbers[0].length > 1,
          ...patterns.map((pattern) => Math.abs(pattern[k]).toPrecision(9)),
        ].join()
      : "",
  );
  const weightOf = (k: number): number =>
    kinds[k] === "" ? 1 / Math.min(2, numbers[0].length) : 1 / kinds.filter((kind) => kind === kinds[k]).length;
  const unlike = new Map(
    range(cells.length)
      .filter((k) => isFilled(k) && own[k] !== 0)
      .map((k) => [`${kinds[k]} ${(own[k] * Math.sign(patterns[0][k] || 1)).toPrecision(9)}`, k]),
  );
  const largest = Math.max(...own.map(Math.abs));
  const votes = pivotChoices(patterns.length, [...unlike.values()]).flatMap((pivots) => {
    const picked = (values: readonly number[]): number[] => pivots.map((k) => values[k]);
    const weights = solved<number>(
      (a, b, c, d) => (isClose(a * b, c * d) ? 0 : a * b - c * d),
      (a, b) => a / b,
      picked(own),
      patterns.map(picked),
    );
    if (!weights.every((weight) => weight !== 0 && Number.isFinite(weight))) return [];
    const expected = (k: number): number =>
      weights.reduce((sum, weight, index) => sum + weight * patterns[index][k], 0);
    const isWrong = (k: number): boolean =>
      !isFree(cells[k]) && !(Math.abs(own[k] - expected(k)) <= tolerance * Math.abs(own[k]) + 1e-12 * largest);
    const sum = (test: (k: number) => boolean): number =>
      range(cells.length).reduce((total, k) => total + (test(k) ? weightOf(k) : 0), 0);
    const support = sum((k) => isFilled(k) && !isWrong(k)) - weights.length;
    return [{ form, pivots, wrong: cells.filter((_, k) => isWrong(k)), misfit: sum(isWrong), support }];
  });
  return [...new Map(votes.map((vote) => [vote.wrong.map(({ slots }) => slots).join(" "), vote])).values()];
}

/** The patterns of a form on some cells, exactly. */
export function patternsOn(form: Form, cells: readonly FamilyCell[], { length }: Specimen): Expr[][] {
  const symbols = new Map([[SPAN, length], ...(form.given ?? [])]);
  return form.patterns.map((pattern) =>
    cells.map(({ slots, sign }) => substitute(pattern.at(...slots), symbols).mul(sign)),
  );
}

export function weightsOf(
  { form, pivots }: Vote,
  cells: readonly FamilyCell[],
  { exact }: Piece,
  specimen: Specimen,
): Expr[] {
  const picked = pivots.map((k) => cells[k]);
  const own = picked.map(({ row, column }) => exact.at(row, column));
  return solved<Expr>(
    (a, b, c, d) => a.mul(b).sub(c.mul(d)),
    (a, b) => a.div(b),
    own,
    patternsOn(form, picked, specimen),
  );
}
