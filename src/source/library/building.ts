import { copyOf, deepCopyOf, entriesOf } from "../run/convert.ts";
import { allocated } from "../run/make.ts";
import { indicesOf } from "../run/outside.ts";
import { exactly } from "../run/scalars.ts";
import { allot } from "../run/state.ts";
import { type Table, tableOf, upTo } from "../run/values.ts";
import type { Precision } from "../statements.ts";
import type { Library, Request } from "./request.ts";

export function identity(request: Request, shape: readonly number[]): Table {
  allot(request.run, shape);
  return tableOf(
    shape,
    indicesOf(shape).map(([i, j = 0]) => exactly(request.run, Number(i === j), "real")),
    request.style,
  );
}

export function diagonal(request: Request, table: Table): Table {
  const { run, at } = request;
  if (table.shape.length === 2 && (!run.dialect.hasOnlyMatrices || Math.min(...table.shape) > 1)) {
    const cells = upTo(Math.min(...table.shape)).map((i) => table.cells[i * table.shape[1] + i]);
    return {
      kind: "table",
      shape: run.dialect.hasOnlyMatrices ? [cells.length, 1] : [cells.length],
      cells,
      style: request.style,
      isView: true,
    };
  }
  const entries = entriesOf(run, table, at);
  const shape = [entries.length, entries.length];
  allot(run, shape);
  return tableOf(
    shape,
    indicesOf(shape).map(([i, j]) => (i === j ? entries[i] : exactly(run, 0))),
    request.style,
  );
}

/** An array with one number in every entry, or with none yet. */
export function uniform(
  { run, style }: Request,
  shape: readonly number[],
  fill?: number,
  precision: Precision = "real",
): Table {
  const table = allocated(run, { precision, style }, shape);
  if (fill !== undefined) for (const cell of table.cells) cell.value = exactly(run, fill, precision);
  return table;
}

export const buildingFunctions: Library = {
  copy: (request) => {
    const value = request.value(0);
    return value.kind === "table" ? copyOf(request.run, value) : undefined;
  },
  deepcopy: (request) => {
    const value = request.value(0);
    return value.kind === "table" ? deepCopyOf(request.run, value) : undefined;
  },
  diag: (request) => diagonal(request, request.table(0)),
};
