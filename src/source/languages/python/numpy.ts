import { diagonal, identity, uniform } from "../../library/building.ts";
import type { Library, Request } from "../../library/request.ts";
import { atLeast, beside, inShape } from "../../library/shaping.ts";
import {
  copyOf,
  entriesOf,
  filled,
  itemsOf,
  reshaped,
  toEntry,
  toOperand,
  toTable,
  transposed,
} from "../../run/convert.ts";
import { select } from "../../run/indexing.ts";
import { inverse, joined } from "../../run/matrices.ts";
import { elementwise, multiplied } from "../../run/operators.ts";
import { isArray } from "../../run/outside.ts";
import { converted, exactly, isZero } from "../../run/scalars.ts";
import type { Run } from "../../run/state.ts";
import { allot } from "../../run/state.ts";
import { overwrite } from "../../run/store.ts";
import type { Table, Value } from "../../run/values.ts";
import { NOTHING, refuse, tupleOf } from "../../run/values.ts";
import type { At, Precision } from "../../statements.ts";

/** NumPy's `dtype`. */
function precisionAsked(request: Request, place: number): Precision | undefined {
  if (!request.optional(place, "dtype")) return undefined;
  const source = (request.args.find(({ name }) => name === "dtype") ?? request.args[place]).source;
  const text = source ? request.run.source.quote(source) : "";
  if (/\b(float|float64|float_|double|longdouble|complex|complex128|object|d|f8)["']?$/.test(text)) return "real";
  return /\bu?int\d*["']?$/.test(text) ? "integer" : refuse(`the dtype ${text} is not known`);
}
/** A new array with the entries of another. NumPy makes one of integers if all its entries are. */
function typed(request: Request, table: Table, style: Table["style"], asked?: Precision): Table {
  const { run, at } = request;
  const entries = entriesOf(run, table, at);
  const precision =
    asked ?? (entries.every((entry) => entry.kind === "scalar" && entry.precision === "integer") ? "integer" : "real");
  allot(run, table.shape);
  const cells = entries.map((entry) => ({
    value: run.ledger.computed(converted(run, entry, precision, at), at),
    type: { precision },
  }));
  return {
    kind: "table",
    shape: style === "matrix" && table.shape.length === 1 ? [1, cells.length] : table.shape,
    cells,
    style,
  };
}
const asArray =
  (style: Table["style"], shares: boolean) =>
  (request: Request): Value => {
    const value = request.value(0);
    const precision = precisionAsked(request, 1);
    if (value.kind === "outside" && !isArray(request.run, value) && style === "array") return value;
    const table = request.table(0);
    const isSame =
      shares && table.style !== "list" && (precision ?? "real") === (table.cells[0]?.type?.precision ?? "real");
    return isSame ? (table.style === style ? table : { ...table, style }) : typed(request, table, style, precision);
  };
const parts = (request: Request, rank: 1 | 2, value = request.value(0)): Table[] =>
  itemsOf(request.run, value, request.at).map((item) => atLeast(request, item, rank));
/** NumPy reshapes a view in place or copies it, by how it lies in memory. Writing to either leaves the other unread. */
function contiguous({ run }: Request, table: Table): Table {
  if (!table.isView) return table;
  const copy = copyOf(run, table);
  copy.cells.forEach((cell, i) => {
    for (const [one, other] of [
      [cell, table.cells[i]],
      [table.cells[i], cell],
    ])
      one.twins = [...(one.twins ?? []), other];
  });
  return copy;
}

function sized(request: Request, fill?: number): Table {
  return uniform(request, request.integers([request.value(0, "shape")]), fill, precisionAsked(request, 1));
}

/** It takes the type of its model, so one that is modelled on integers cuts what is stored in it. */
function like(request: Request, fill?: number): Table {
  const model = typed(request, request.table(0), "array", request.table(0).cells[0]?.type?.precision);
  return uniform(request, model.shape, fill, precisionAsked(request, 1) ?? model.cells[0]?.type?.precision);
}

const unlessOpen =
  (work: Library[string]): Library[string] =>
  (request) =>
    request.value(0).kind === "outside" ? request.value(0) : work(request);

export const numpyFunctions: Library = {
  zeros: (request) => sized(request, 0),
  ones: (request) => sized(request, 1),
  empty: (request) => sized(request),
  zeros_like: (request) => like(request, 0),
  ones_like: (request) => like(request, 1),
  empty_like: (request) => like(request),
  "eye identity": (request) => {
    const [height, width = height] = request.integers(request.rest(0));
    return precisionAsked(request, 2) === "integer" ? undefined : identity(request, [height, width]);
  },
  array: asArray("array", false),
  "asarray ascontiguousarray": asArray("array", true),
  matrix: asArray("matrix", false),
  "mat asmatrix": asArray("matrix", true),
  astype: unlessOpen((request) => typed(request, request.table(0), request.table(0).style, precisionAsked(request, 1))),
  "diag diagonal": (request) => {
    const made = diagonal(request, request.table(0));
    return made.isView ? made : typed(request, made, "array");
  },
  dot: (request) => {
    const { run, at } = request;
    const [a, b] = [request.value(0), request.value(1)];
    const areArrays =
      (a.kind !== "scalar" && b.kind !== "scalar") || [a, b].some((value) => value.kind === "scalar" && value.origins);
    return areArrays
      ? multiplied(run, a, b, at)
      : elementwise(run, "*", toOperand(run, a, at), toOperand(run, b, at), at);
  },
  multi_dot: (request) =>
    itemsOf(request.run, request.value(0), request.at).reduce((a, b) => multiplied(request.run, a, b, request.at)),
  reshape: (request) => {
    const source = request.value(0);
    return inShape(
      request,
      source.kind === "table" ? contiguous(request, request.table(0)) : source,
      request.integers(request.rest(1)),
    );
  },
  ix_: (request) => {
    const [rows, columns] = [request.table(0), request.table(1)];
    return tupleOf([
      reshaped(rows, [rows.cells.length, 1], false),
      reshaped(columns, [1, columns.cells.length], false),
    ]);
  },
  "flatten ravel": (request) =>
    request.value(0).kind === "outside"
      ? request.value(0)
      : request.table(0).style === "matrix"
        ? undefined
        : reshaped(
            request.name === "flatten" ? copyOf(request.run, request.table(0)) : contiguous(request, request.table(0)),
            [request.table(0).cells.length],
            false,
          ),
  "vstack row_stack": (request) => joined(request.run, parts(request, 2), 0, "array"),
  hstack: (request) => beside(request, parts(request, 1)),
  column_stack: (request) =>
    beside(
      request,
      parts(request, 1).map((table) =>
        table.shape.length === 1 ? reshaped(table, [table.cells.length, 1], false) : table,
      ),
    ),
  concatenate: (request) => joined(request.run, parts(request, 1), request.integer(1, "axis", 0), "array"),
  block: (request) => {
    const rows = itemsOf(request.run, request.value(0), request.at);
    return rows.every((row) => row.kind === "table" && row.style === "list")
      ? joined(
          request.run,
          rows.map((row) => beside(request, parts(request, 2, row))),
          0,
          "array",
        )
      : undefined;
  },
  insert: (request) => {
    const { run, at } = request;
    const [table, place, axis] = [request.table(0), request.integer(1), request.integer(3, "axis")];
    const entry = toEntry(run, request.value(2), at);
    const rows = axis === 0 ? table : transposed(table);
    if (table.shape.length !== 2 || axis >>> 1 !== 0 || place < 0 || place > rows.shape[0] || !isZero(entry))
      return undefined;
    const [height, width] = rows.shape;
    const { cells } = copyOf(run, rows);
    const longer = {
      ...rows,
      name: undefined,
      shape: [height + 1, width],
      cells: cells.toSpliced(place * width, 0, ...filled(run, [width], entry, "array").cells),
      isView: false,
    };
    return axis === 0 ? longer : { ...transposed(toTable(run, longer, at)), isView: false };
  },
};

export const numpyChanging: Library = {
  fill_diagonal: (request) => {
    const { run, at } = request;
    const table = request.table(0);
    const all = filled(run, [Math.min(...table.shape)], undefined, "array");
    all.cells = all.cells.map((_, i) => select(run, table, [exactly(run, i), exactly(run, i)], at).cells[0]);
    overwrite(run, all, toOperand(run, request.value(1), at), { at, role: "computed" });
    return NOTHING;
  },
};

/** Members such as `k.T` and `k.shape`. */
export function numpyProperty(run: Run, object: Value, name: string, at: At): Value | undefined {
  if (object.kind === "outside") {
    const mayBeArray = isArray(run, object) || object.origin === "argument" || object.origin === "call";
    if (name !== "T" || !mayBeArray || object === run.self || object.members.size > 0) return undefined;
    return isArray(run, object)
      ? transposed(toTable(run, object, at))
      : { kind: "unread", reason: `the array ${object.spelling} comes from outside`, at, aliases: [object] };
  }
  if (object.kind !== "table" && !(object.kind === "scalar" && object.origins)) return undefined;
  const table = toTable(run, object, at);
  if (name === "T") return transposed(table);
  if (name === "I") return inverse(run, table, at);
  if (name === "A") return { ...reshaped(table, table.shape, false), style: "array" };
  if (name === "shape") return tupleOf(table.shape.map((size) => exactly(run, size)));
  return name === "size" ? exactly(run, table.cells.length) : refuse(`${run.source.quote(at)} is not read`);
}
