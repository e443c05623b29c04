import type { At, Expression, Of, Type, Variable } from "../statements.ts";
import { copyOf, entriesOf, filled, resolved, toEntry, toInteger, toTable } from "./convert.ts";
import { assumeClass, extentOf, withDeclaredShape } from "./names.ts";
import { instance } from "./objects.ts";
import { mapped } from "./operators.ts";
import { outsideOf } from "./outside.ts";
import { converted, exactly } from "./scalars.ts";
import { allot, type Run } from "./state.ts";
import { overwrite, store } from "./store.ts";
import { type Cell, listOf, refuse, sizeOf, type Table, tableOf, upTo, type Value } from "./values.ts";

export function allocated(run: Run, type: Type, shape: readonly number[], isZeroed = type.isZeroed): Table {
  const { precision, style = "list" } = type;
  const table = filled(run, shape, isZeroed ? exactly(run, 0, precision ?? "real") : undefined, style);
  for (const cell of table.cells) cell.type = { precision, atCountsFromOne: type.atCountsFromOne };
  return table;
}

/** Java's and C#'s arrays of arrays, whose rows can be exchanged and shared. */
function jagged(run: Run, type: Type, sizes: readonly (number | undefined)[]): Table | undefined {
  const [size, ...rest] = sizes;
  if (size === undefined) return undefined;
  if (rest.length === 0) return allocated(run, type, [size]);
  return tableOf(
    [size],
    upTo(allot(run, [size])).map(() => jagged(run, type, rest)),
    "list",
  );
}

/** An initialiser in braces fills an array row by row, and C fills what it leaves out with zeros. */
function initialise(run: Run, table: Table, given: Table, at: At): void {
  const width = sizeOf(table.shape.slice(1));
  const isNested = table.shape.length > 1 && given.cells.some(({ value }) => value?.kind === "table");
  // std::array takes one more pair of braces.
  const [first] = given.cells;
  const inner = given.cells.length === 1 && first.value?.kind === "table" ? first.value : undefined;
  if (inner && (table.shape.length === 1 || inner.cells[0]?.value?.kind === "table") && table.shape.length < 3) {
    initialise(run, table, inner, at);
    return;
  }
  if (given.cells.length > (isNested ? table.shape[0] : table.cells.length))
    refuse(`${run.source.quote(at)} has too many entries`);
  if (!isNested) {
    overwrite(run, { ...table, shape: given.shape, cells: table.cells.slice(0, given.cells.length) }, given, {
      at,
      role: "computed",
    });
    return;
  }
  given.cells.forEach(({ value }, i) => {
    const row = { ...table, shape: table.shape.slice(1), cells: table.cells.slice(i * width, (i + 1) * width) };
    initialise(
      run,
      row,
      value?.kind === "table" ? value : refuse(`${run.source.quote(at)} mixes rows and numbers`),
      at,
    );
  });
}

function fromBraces(run: Run, type: Type, given: Table, at: At): Table {
  const rank = type.shape?.length ?? 1;
  const isSized = run.dialect.copiesArrays && type.shape?.slice(1).every(Boolean) && (rank > 1 || type.shape[0]);
  if (!isSized) {
    if (!type.precision && type.style === "list") return given;
    // Rows that are arrays of their own can be exchanged and shared.
    const rows = given.cells.flatMap(({ value, listed }) =>
      value?.kind === "table" ? [{ value, isLiteral: (listed as Expression | undefined)?.kind === "list" }] : [],
    );
    if (
      type.style === "list" &&
      !run.dialect.copiesArrays &&
      rows.length > 0 &&
      (run.dialect.nestsArrays || rows.some(({ isLiteral }) => !isLiteral))
    )
      return listOf(rows.map(({ value, isLiteral }) => (isLiteral ? fromBraces(run, type, value, at) : value)));
    const dense = toTable(run, given, at);
    const entries = entriesOf(run, dense, at).map((entry) =>
      run.ledger.computed(converted(run, entry, type.precision, at), at),
    );
    const table = tableOf(dense.shape, entries, type.style ?? "list");
    for (const cell of table.cells) cell.type = { precision: type.precision };
    return table;
  }
  const shape = (type.shape ?? []).map((size) => (size ? toInteger(run, run.evaluate(size), at) : given.cells.length));
  const table = allocated(run, type, shape, true);
  initialise(run, table, given, at);
  return table;
}

/** A cast, a constructor or an allocation. */
export function make(run: Run, { type, args, ...at }: Of<"make">): Value {
  const values = args.map((argument) => resolved(run.evaluate(argument)));
  const [first, second] = values;
  if (type.assumedClass) assumeClass(run, type);
  if (!type.shape) {
    const object = type.sharing
      ? undefined
      : instance(
          run,
          type.className,
          values.map((value, k) => ({ value, source: args[k] })),
          at,
        );
    if (object) return object;
    if (!type.precision)
      return values.length === 1 && type.sharing ? first : refuse(`the type in ${run.source.quote(at)} is not known`);
    return first
      ? mapped(run, first, at, (entry) => converted(run, entry, type.precision, at))
      : exactly(run, 0, type.precision);
  }
  if (first?.kind === "unread") refuse(first);
  if (first?.kind === "table" && values.length === 1) {
    return args[0].kind === "list"
      ? fromBraces(run, type, first, at)
      : { ...copyOf(run, toTable(run, first, at)), style: type.style ?? "list" };
  }
  if (!first && run.dialect.nestsArrays && type.style === "list") {
    return (
      jagged(
        run,
        type,
        type.shape.map((size) => size && toInteger(run, run.evaluate(size), at)),
      ) ?? tableOf([0], [], "list")
    );
  }
  const extent = extentOf(run, type, at);
  if (!first) {
    if (!extent && type.shape.some(Boolean)) refuse(`the size in ${run.source.quote(at)} is not fixed`);
    return { ...allocated(run, type, extent?.shape ?? type.shape.map(() => 0)), lower: extent?.lower };
  }
  if (extent && values.length === sizeOf(extent.shape) && extent.shape.length === 1) {
    return tableOf(
      extent.shape,
      values.map((value, i) =>
        run.ledger.define(converted(run, toEntry(run, value, args[i]), type.precision, args[i]), "entry", args[i]),
      ),
      type.style ?? "list",
    );
  }
  if (type.style === "list") {
    // std::vector's size and first value.
    const size = allot(run, [toInteger(run, first, at)]);
    if (second?.kind === "table")
      return tableOf(
        [size],
        upTo(size).map(() => copyOf(run, second, true)),
        "list",
      );
    const table = allocated(run, type, [size]);
    if (second) overwrite(run, table, second, { at: args[1], role: "assignment" });
    return table;
  }
  if (values.length > type.shape.length || (values.length < type.shape.length && !type.isSquareFromOneSize))
    refuse(`the constructor ${run.source.quote(at)} is not known`);
  return allocated(
    run,
    type,
    type.shape.map((_, axis) => toInteger(run, values[axis] ?? first, at)),
  );
}

/** The first value of a declared variable. */
export function initialised(run: Run, variable: Variable): Cell {
  const { type, value: source } = variable;
  const cell: Cell = { type };
  const spelling = run.dialect.ignoresCase
    ? run.source.text.slice(variable.start, variable.start + variable.name.length)
    : variable.name;
  const made = (args: readonly Expression[], at: At): Value =>
    run.evaluate({ kind: "make", type, args, start: at.start, end: at.end });
  const isFilled = run.dialect.fillsFromNumber;
  if (type.shape && !type.sharing && run.dialect.copiesArrays && (!source || isFilled)) {
    cell.value = made([], variable);
    if (cell.value.kind === "table") cell.value.name = spelling;
    if (!run.frame.counts) run.arrays.set(spelling, cell);
  }
  // An object of a class from elsewhere is known by what is written into it.
  if (!source && type.isForeign && !type.sharing && run.dialect.copiesArrays)
    cell.value = instance(run, type.className, [], variable) ?? outsideOf(spelling, spelling, "outer");
  if (!source) return cell;
  const value = source.kind === "list" && type.shape && !isFilled ? made([source], source) : run.evaluate(source);
  store(run, cell, value, spelling, {
    at: source,
    role: source.kind === "make" && source.start === variable.start ? "computed" : "assignment",
  });
  if (cell.value?.kind === "outside" && type.shape)
    Object.assign(cell.value.type, { shape: type.shape, style: type.style });
  return withDeclaredShape(run, cell, type, variable);
}
