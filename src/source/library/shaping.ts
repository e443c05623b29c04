import { copyOf, filled, reshaped, toOperand, toTable, transposed } from "../run/convert.ts";
import { joined } from "../run/matrices.ts";
import { indicesOf, shaped } from "../run/outside.ts";
import { zero } from "../run/scalars.ts";
import { refuse, sizeOf, type Table, tableOf, type Value } from "../run/values.ts";
import type { Library, Request } from "./request.ts";

export function atLeast(request: Request, value: Value, rank: 1 | 2): Table {
  const operand = toOperand(request.run, value, request.at);
  const table = operand.kind === "table" ? operand : tableOf([1], [operand], "array");
  return table.shape.length < rank ? { ...table, shape: [1, table.cells.length] } : table;
}

export function beside(request: Request, tables: readonly Table[]): Table {
  return joined(request.run, tables, (tables[0]?.shape.length ?? 1) - 1, request.style);
}

function triangle(side: 1 | -1): Library[string] {
  return (request) => {
    const table = request.table(0);
    const offset = request.integer(1, "k", 0);
    const entries =
      table.shape.length === 2
        ? indicesOf(table.shape).map(([i, j], place) =>
            side * (j - i - offset) >= 0 ? table.cells[place].value : zero(request.run),
          )
        : refuse("a matrix is needed");
    return tableOf(table.shape, entries, table.style === "list" ? "array" : table.style);
  };
}

function transposedView(request: Request): Table | undefined {
  const value = request.value(0);
  if (value.kind === "unread" || value.kind === "outside") return undefined;
  return transposed({
    ...request.table(0),
    style: value.kind === "table" && value.style !== "list" ? value.style : "array",
  });
}

/** A size of −1 is whatever the others leave. */
export function inShape(
  request: Request,
  source: Value,
  sizes: readonly number[],
  isByRows = !request.run.dialect.countsFromOne,
): Table {
  const { run, at } = request;
  const table =
    source.kind === "outside" && !sizes.includes(-1) ? shaped(run, source, [sizeOf(sizes)]) : toTable(run, source, at);
  const shape = sizes.map((size) => (size === -1 ? table.cells.length / -sizeOf(sizes) : size));
  if (sizeOf(shape) !== table.cells.length || !shape.every((size) => Number.isInteger(size) && size >= 0))
    refuse(`${table.cells.length} entries do not fill ${sizes.join("x")}`);
  const flat = reshaped(
    { ...table, style: table.style === "list" ? "array" : table.style },
    [table.cells.length],
    run.dialect.countsFromOne,
  );
  return reshaped(table.style === "list" ? copyOf(run, flat) : flat, shape, !isByRows);
}

/** Arrays that are rearranged or joined. */
export const shapingFunctions: Library = {
  triu: triangle(1),
  tril: triangle(-1),
  transposedView,
  transpose: (request) => {
    const view = transposedView(request);
    return view && copyOf(request.run, view);
  },
  reshape: (request) => {
    const sizes = request
      .rest(1)
      .flatMap((value) => (value.kind === "table" && value.cells.length === 0 ? [-1] : request.integers([value])));
    return inShape(request, request.value(0), sizes);
  },
  blkdiag: (request) => {
    const blocks = request.rest(0).map((value) => atLeast(request, value, 2));
    const gap = (row: Table, column: Table): Table =>
      filled(request.run, [row.shape[0], column.shape[1]], zero(request.run), request.style);
    return joined(
      request.run,
      blocks.map((row, i) =>
        beside(
          request,
          blocks.map((column, j) => (i === j ? row : gap(row, column))),
        ),
      ),
      0,
      request.style,
    );
  },
};
