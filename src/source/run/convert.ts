import type { At } from "../statements.ts";
import { neverAssigned, seen } from "./memory.ts";
import { asNumber, asVector, isArray, learnVector, shaped } from "./outside.ts";
import { exactly } from "./scalars.ts";
import { allot, assume, type Run } from "./state.ts";
import { type Cell, type Entry, listOf, refuse, sameShape, type Table, tableOf, upTo, type Value } from "./values.ts";

/** An input whose shape is known, as the array that it is. */
export const resolved = (value: Value): Value =>
  (value.kind === "outside" && value.table) || (value.kind === "table" && value.spoilt) || value;

export function toEntry(run: Run, given: Value | undefined, at: At): Entry {
  const value = resolved(given ?? refuse(`${run.source.quote(at)} lacks an argument`));
  if (value.kind === "scalar" || value.kind === "unread") return value;
  if (value.kind === "outside") return asNumber(run, value, at);
  if (value.kind === "constant" && typeof value.value === "boolean") return exactly(run, Number(value.value));
  if (value.kind === "table" && value.cells.length === 1 && value.style !== "list")
    return entryIn(run, value.cells[0], at);
  return refuse(`${run.source.quote(at)} needs a number`);
}

export function toInteger(run: Run, value: Value | undefined, at: At): number {
  const entry = toEntry(run, value, at);
  if (entry.kind === "unread") refuse(entry);
  if (!entry.constant?.isInteger())
    refuse(`${run.source.quote(at)} needs a whole number that the source or --set fixes`);
  const whole = Number(entry.constant.numerator);
  return Number.isSafeInteger(whole) ? whole : refuse(`${run.source.quote(at)} is too large`);
}

function entryIn(run: Run, cell: Cell, at: At): Entry {
  seen(run, cell, at);
  if (!cell.value) return neverAssigned(run, `an entry in ${run.source.quote(at)}`, at, cell.isCallers);
  const entry = toEntry(run, cell.value, cell.listed ?? at);
  // A literal may list objects as well as numbers, so an input in it is named only now.
  return cell.value.kind === "outside" && cell.listed
    ? run.ledger.define(entry, "entry", cell.listed, undefined, cell.changed)
    : entry;
}

export const entriesOf = (run: Run, table: Table, at: At): Entry[] => table.cells.map((cell) => entryIn(run, cell, at));

/** A rectangular array. Nested lists become one, which shares their cells. */
export function toTable(run: Run, given: Value | undefined, at: At, depth = 0): Table {
  const value = given ?? refuse(`${run.source.quote(at)} lacks an argument`);
  if (value.kind === "unread") refuse(value);
  if (value.kind === "table" && value.spoilt) refuse(value.spoilt);
  if (value.kind === "outside") return asVector(run, value, at);
  if (value.kind === "scalar" && value.origins) learnVector(run, value.origins);
  if (value.kind !== "table" || depth > 4) refuse(`${run.source.quote(at)} needs an array`);
  const isNested = ({ value: item }: Cell): boolean =>
    item?.kind === "table" || (item?.kind === "outside" && isArray(run, item));
  if (!value.cells.some(isNested)) return value;
  const rows = value.cells.map((cell) => toTable(run, cell.value, at, depth + 1));
  if (rows.some((row) => !sameShape(row.shape, rows[0].shape)))
    refuse(`the rows of ${run.source.quote(at)} differ in length`);
  const shape = [...value.shape, ...rows[0].shape];
  allot(run, shape);
  return { ...value, shape, cells: rows.flatMap((row) => row.cells) };
}

/** A number or a rectangular array, whichever the value is. */
export function toOperand(run: Run, value: Value | undefined, at: At): Entry | Table {
  const isTable = value?.kind === "table" || (value?.kind === "outside" && isArray(run, value));
  return isTable ? toTable(run, value, at) : toEntry(run, value, at);
}

/** MATLAB has no difference between a number and an array with one entry. */
export function simplest(run: Run, table: Table, at: At): Value {
  const isNumber =
    table.shape.length === 0 || (run.dialect.hasOnlyMatrices && table.cells.length === 1 && table.style !== "list");
  return isNumber ? entryIn(run, table.cells[0], at) : table;
}

export function copyOf(run: Run, table: Table, isDeep = false, depth = 0): Table {
  allot(run, table.shape);
  if (depth > 4) refuse("the arrays nest too deeply");
  const cells = table.cells.map(({ value, type, listed, changed, kept, isCallers }) => ({
    kept,
    isCallers,
    value: isDeep && value?.kind === "table" ? copyOf(run, value, true, depth + 1) : value,
    type,
    listed,
    changed,
  }));
  return { ...table, cells, isView: false, sources: undefined };
}

export function filled(run: Run, shape: readonly number[], value: Value | undefined, style: Table["style"]): Table {
  return tableOf(shape, Array(allot(run, shape)).fill(value), style);
}

/** A view with the indices in reverse order. Its cells are the array's own, column by column. */
export function transposed(table: Table): Table {
  if (table.shape.length > 2) refuse("an array with more than two indices cannot be transposed or read by columns");
  if (table.shape.length < 2)
    return table.style === "matrix" ? { ...table, shape: [1, table.cells.length], isView: true } : table;
  const [height, width] = table.shape;
  const cells = upTo(height * width).map((i) => table.cells[(i % height) * width + Math.floor(i / height)]);
  const sources = table.isProduct ? table.sources : table.sources?.map(transposed);
  return {
    kind: "table",
    shape: [width, height],
    cells,
    style: table.style,
    isView: true,
    sources,
    isProduct: table.isProduct,
  };
}

/** A view of the same cells in another shape. */
export function reshaped(table: Table, shape: readonly number[], byColumns?: boolean): Table {
  const view: Table = { kind: "table", shape, cells: table.cells, style: table.style, isView: true };
  if (!byColumns) return view;
  const { cells } = transposed(table);
  return shape.length < 2 ? { ...view, cells } : transposed({ ...view, cells, shape: shape.toReversed() });
}

/** What a loop over the value visits, or what unpacking it gives. */
export function itemsOf(run: Run, given: Value | undefined, at: At): Value[] {
  if (given?.kind === "outside" && !given.table && run.learnt.flags.has(given.spelling) && given.entries.size > 0) {
    assume(run, `${given.spelling} has ${given.entries.size} flags`, at);
    shaped(run, given, [given.entries.size]);
  }
  const value = given && resolved(given);
  if (value?.kind === "outside") refuse(`the length of ${value.spelling} is not known; give it with --set`);
  const table = value?.kind === "table" ? value : toTable(run, value, at);
  allot(run, table.shape);
  if (table.shape.length === 1) return table.cells.map((cell) => cell.value ?? entryIn(run, cell, at));
  const width = table.cells.length / table.shape[0];
  const shape = table.style === "matrix" ? [1, width] : table.shape.slice(1);
  return upTo(table.shape[0]).map((i) => ({
    ...listOf([]),
    style: table.style,
    shape,
    cells: table.cells.slice(i * width, (i + 1) * width),
    isView: true,
  }));
}

/** A copy of a list and of all that is in it. Rows that were one and the same stay so. */
export function deepCopyOf(run: Run, table: Table, copies = new Map<Table, Table>()): Table {
  const copy = copies.get(table) ?? copyOf(run, table);
  if (copies.has(table)) return copy;
  copies.set(table, copy);
  for (const cell of copy.cells) {
    if (cell.value?.kind === "record") refuse("a copy of an object is not read");
    if (cell.value?.kind === "table") cell.value = deepCopyOf(run, cell.value, copies);
  }
  return copy;
}
