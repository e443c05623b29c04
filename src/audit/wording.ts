import type { Expr } from "../algebra/expr.ts";
import { Rational } from "../algebra/numbers/rational.ts";
import { printExpr } from "../algebra/print.ts";
import { formatNumber } from "../base/format-number.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { rangesOf } from "../element/signs.ts";
import type { Entry } from "./result.ts";
import type { Point } from "./sampling/ranges.ts";

/** Row and column, from 0. */
export type Cell = readonly [row: number, column: number];

const LONGEST_LIST = 6;
const MOST_CELLS = 4;

export function listOf(items: readonly string[], conjunction = "and"): string {
  const distinct = [...new Set(items)];
  const shown =
    distinct.length > LONGEST_LIST
      ? [...distinct.slice(0, LONGEST_LIST - 1), `${distinct.length - LONGEST_LIST + 1} more`]
      : distinct;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

/** Both numbers, with enough digits to tell them apart. */
export function describeApart(first: number, second: number): [string, string] {
  const digits = [6, 9, 12].find((count) => first.toPrecision(count - 1) !== second.toPrecision(count - 1)) ?? 17;
  return [formatNumber(first, digits), formatNumber(second, digits)];
}

export function describePoint(point: Point): string {
  return [...point].map(([name, value]) => `${name} = ${formatNumber(value, 10)}`).join(", ");
}

export function describeExpr(definition: ElementDefinition, value: Expr): string {
  return printExpr(value, {
    order: definition.parameters.map(({ name }) => name),
    isPositive: rangesOf(definition).isPositive,
  });
}

export function describeDofs({ dofs }: ElementDefinition, indices: readonly number[]): string {
  return listOf(indices.toSorted((a, b) => a - b).map((index) => dofs[index].label));
}

/** `(2,4) [rz1, rz2]`, or `2 [rz1]` in a vector. */
export function describeCell({ dofs }: ElementDefinition, [row, column]: Cell, isVector: boolean): string {
  return isVector
    ? `${row + 1} [${dofs[row].label}]`
    : `(${row + 1},${column + 1}) [${dofs[row].label}, ${dofs[column].label}]`;
}

export function describeCells(definition: ElementDefinition, cells: readonly Cell[], isVector: boolean): string {
  if (cells.length > MOST_CELLS) {
    const rows = describeDofs(
      definition,
      cells.map(([row]) => row),
    );
    return `${cells.length} entries ${isVector ? "for" : "in the rows of"} ${rows}`;
  }
  return `${cells.length === 1 ? "entry" : "entries"} ${listOf(cells.map((cell) => describeCell(definition, cell, isVector)))}`;
}

export function entriesOf(cells: readonly Cell[]): Entry[] {
  return cells.map(([row, column]) => [row + 1, column + 1]);
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A property as it was most likely typed: `0.35*E*I`, not `7*E*I/20`. */
export function withDecimalFactor(value: Expr, print: (value: Expr) => string): string {
  const { scale } = value;
  const isDecimal = scale.denominator % 5n === 0n && 10n ** 8n % scale.denominator === 0n;
  const rest = print(value.withScale(Rational.one));
  if (!isDecimal || /^-|^[^(]*\s/.test(rest)) return print(value);
  return rest === "1" || rest.startsWith("1/") ? scale.toNumber() + rest.slice(1) : `${scale.toNumber()}*${rest}`;
}
