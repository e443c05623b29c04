import { approximate } from "../../algebra/approximate.ts";
import { spend } from "../../algebra/budget.ts";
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

const evaluated = new WeakMap<Specimen, WeakMap<Matrix, Map<string, Rows>>>();

function patternNumbers({ patterns, given }: Form, specimen: Specimen): Rows[] {
  const { numberOf, length } = specimen;
  const symbols = new Map([[SPAN, length] as const, ...(given ?? [])].map(([name, value]) => [name, numberOf(value)]));
  const own = evaluated.get(specimen) ?? new WeakMap<Matrix, Map<string, Rows>>();
  evaluated.set(specimen, own);
  const key = String([...symbols.values()]);
  return patterns.map((pattern) => {
    const known = own.get(pattern) ?? new Map<string, Rows>();
    const numbers =
      known.get(key) ??
      pattern.rows.map((row) => row.map((entry) => approximate(entry, (name) => symbols.get(name) as number)));
    own.set(pattern, known.set(key, numbers));
    return numbers;
  });
}

/** For each cell, the first that is alike in the form but for its sign; -1 for one that should be empty. */
function likesOf(patterns: readonly (readonly number[])[], cells: readonly FamilyCell[], isVector: boolean): number[] {
  const least = 1e-13 * Math.max(0, ...patterns.flat().map(Math.abs));
  const isDiagonal = (k: number): boolean => !isVector && cells[k].row === cells[k].column;
  const areAlike = (k: number, other: number): boolean =>
    isDiagonal(k) === isDiagonal(other) &&
    patterns.every((pattern) => isClose(Math.abs(pattern[k]), Math.abs(pattern[other])));
  return cells.map((_, k) =>
    patterns.some((pattern) => Math.abs(pattern[k]) > least) ? cells.findIndex((_, other) => areAlike(k, other)) : -1,
  );
}

/** Each way to take a form's weights from the cells, and what the other cells say of it. */
export function votesOn<Own extends Form>(
  form: Own,
  cells: readonly FamilyCell[],
  { numbers }: Piece,
  specimen: Specimen,
  limit = Infinity,
): Vote<Own>[] {
  const patterns = patternNumbers(form, specimen).map((pattern) =>
    cells.map(({ slots }) => pattern[slots[0]][slots[1]]),
  );
  const own = cells.map(({ row, column, sign }) => sign * numbers[row][column]);
  spend(5 * cells.length * (1 + patterns.length));
  const likes = likesOf(patterns, cells, numbers[0].length === 1);
  const shares = likes.map(
    (like) => 1 / (like < 0 ? Math.min(2, numbers[0].length) : likes.filter((other) => other === like).length),
  );
  const signed = own.map((value, k) => value * Math.sign(patterns[0]?.[k] || 1));
  const unlike = range(cells.length).filter(
    (k) =>
      likes[k] >= 0 &&
      own[k] !== 0 &&
      signed.findIndex((value, other) => likes[other] === likes[k] && isClose(value, signed[k])) === k,
  );
  const noise = 1e-12 * Math.max(...own.map(Math.abs));
  const votes = new Map<number, Vote<Own>>();
  for (const pivots of pivotChoices(patterns.length, unlike)) {
    const picked = (values: readonly number[]): number[] => pivots.map((k) => values[k]);
    const weights = solved<number>(
      (a, b, c, d) => (isClose(a * b, c * d) ? 0 : a * b - c * d),
      (a, b) => a / b,
      picked(own),
      patterns.map(picked),
    );
    if (!weights.every((weight) => weight !== 0 && Number.isFinite(weight))) continue;
    let [misfit, support, mask] = [0, -weights.length, 0];
    for (let k = 0; k < cells.length; k++) {
      const expected = weights.reduce((sum, weight, index) => sum + weight * patterns[index][k], 0);
      const isFree = form.isLumped && cells[k].slots[0] === cells[k].slots[1] && cells[k].slots[0] % 2 === 1;
      if (isFree || Math.abs(own[k] - expected) <= specimen.tolerance * Math.abs(own[k]) + noise)
        support += likes[k] < 0 ? 0 : shares[k];
      else {
        // An entry that is wrong in its size still tells which way the rotations count.
        const isTwiceWrong = own[k] * expected < 0 && !isClose(own[k], -expected);
        [misfit, mask] = [misfit + shares[k] * (isTwiceWrong ? 1.3 : 1), mask | (1 << k)];
      }
    }
    if (misfit <= limit && !votes.has(mask))
      votes.set(mask, { form, pivots, wrong: cells.filter((_, k) => (mask >> k) & 1), misfit, support });
    if (mask === 0) return [...votes.values()].slice(-1);
  }
  return [...votes.values()];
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

export function inputsIn(values: Matrix): string[] {
  return [...new Set(values.entries().flatMap((entry) => [...entry.symbols()]))].filter((name) => name !== "L");
}

export function hasWaves(values: readonly Expr[]): boolean {
  return values.some((value) =>
    value.variables().some(({ atom }) => atom && ["sin", "cos", "exp"].includes(atom.name)),
  );
}
