import type { Definition } from "../routine.ts";
import type { At, Type } from "../statements.ts";
import { isTrue } from "./branches.ts";
import { copyOf, entriesOf, resolved, toEntry, toOperand, toTable } from "./convert.ts";
import { commonShape, sizeText, stretched } from "./matrices.ts";
import { outOfShape } from "./memory.ts";
import { setting, shaped } from "./outside.ts";
import { converted } from "./scalars.ts";
import { type Run, spend } from "./state.ts";
import {
  type Cell,
  constantOf,
  type Outside,
  refuse,
  type Scope,
  sameShape,
  type Table,
  type Value,
} from "./values.ts";

/** Where a value is written, and what that text is. */
export interface Origin {
  readonly at: At;
  readonly role: Definition["role"];
}

function copied(run: Run, value: Value, type: Type | undefined, depth = 0): Value {
  spend(run, value.kind === "record" ? value.members.size : 0);
  if (depth > 10) refuse("the structures nest too deeply");
  if (!run.dialect.copiesArrays || type?.sharing) return value;
  if (value.kind === "record")
    return {
      ...value,
      members: new Map(
        [...value.members].map(([name, cell]) => [
          name,
          { value: cell.value && copied(run, cell.value, cell.type, depth + 1), type: cell.type },
        ]),
      ),
    };
  const table = resolved(value);
  if (table.kind === "table" && type?.isDeduced && table.sources) return tiedToSources(table);
  if (table.kind !== "table" || (type?.isDeduced && table.isView && table.style !== "list")) return value;
  return { ...copyOf(run, table, true), style: type?.style ?? table.style };
}

/** The variables as they are now, for a function that captures their values. */
export function snapshot(run: Run, { variables, parent }: Scope): Scope {
  const cells = [...variables].map(([name, { value, type }]): [string, Cell] => [
    name,
    { value: value && copied(run, value, type), type },
  ]);
  spend(run, cells.length);
  return { variables: new Map(cells), parent: parent && snapshot(run, parent) };
}

/** A lazy expression is worked out as it is assigned, so it must read no other entry of the target than the one that it writes. */
function readsItsTarget(operand: Table, target: Table): boolean {
  const places = new Map(target.cells.map((cell, i) => [cell, i]));
  const isCrossed = (source: Table, isAnywhere: boolean): boolean =>
    source.cells.some((cell, i) => places.has(cell) && (isAnywhere || places.get(cell) !== i)) ||
    // A product is worked out beforehand, unless that was waived.
    ((!source.isProduct || target.isUnguarded === true) &&
      (source.sources ?? []).some((each) => isCrossed(each, isAnywhere || source.isProduct === true)));
  return isCrossed(operand, false);
}

/** A variable that holds a lazy expression changes with the arrays in it. */
function tiedToSources(table: Table): Table {
  const all = (own: Table): Table[] => (own.sources ?? []).flatMap((source) => [source, ...all(source)]);
  for (const cell of all(table).flatMap(({ cells }) => cells)) cell.twins = [...(cell.twins ?? []), ...table.cells];
  return table;
}

/** Writes a number or an array into the cells of an array. */
export function overwrite(run: Run, target: Table | Outside, value: Value, { at, role }: Origin): void {
  const operand = toOperand(run, value, at);
  if (target.kind === "outside" && operand.kind !== "table") {
    const table = target;
    const array = table.element?.array ?? table;
    if (array !== table) refuse(`the size of ${table.spelling} is not known`);
    table.rest = run.ledger.define(operand, role, at);
    const isRow = (key: string): boolean => key.split(",").length < (table.type.shape?.length ?? 0);
    for (const [key, cell] of table.entries) if (!isRow(key)) run.ledger.put(cell, table.rest);
    return;
  }
  const table = target.kind === "table" ? target : shaped(run, target, operand.kind === "table" ? operand.shape : []);
  if (operand.kind !== "table") {
    const entry = run.ledger.define(converted(run, operand, table.cells[0]?.type?.precision, at), role, at);
    for (const cell of table.cells) run.ledger.put(cell, entry);
    return;
  }
  const squeezed = (shape: readonly number[]): number[] => shape.filter((length) => length !== 1);
  const fits = sameShape(squeezed(operand.shape), squeezed(table.shape));
  if (
    !fits &&
    (!run.dialect.broadcasts ||
      !run.dialect.updatesInPlace ||
      !sameShape(commonShape(operand.shape, table.shape), table.shape))
  ) {
    outOfShape(run, `an array of ${sizeText(operand)} does not fit into one of ${sizeText(table)}`, at);
  }
  if (run.dialect.evaluatesLazily && readsItsTarget(operand, table))
    refuse(`${run.source.quote(at)} reads entries of its target that it has already written`);
  const entries = entriesOf(run, operand, at);
  (fits ? entries : stretched(entries, operand.shape, table.shape)).forEach((entry, i) => {
    run.ledger.put(table.cells[i], run.ledger.computed(converted(run, entry, table.cells[i].type?.precision, at), at));
  });
}

/** Gives a variable, member or entry its value, and returns what it then holds. */
export function store(run: Run, cell: Cell, given: Value, spelling: string, origin: Origin, isEntry = false): Value {
  const { at, role } = origin;
  const old = cell.value && resolved(cell.value);
  if (run.dialect.fillsFromNumber && old?.kind === "outside" && old.type.shape && given.kind === "scalar") {
    overwrite(run, old, given, origin);
    return given;
  }
  if (old?.kind === "table" && run.dialect.assignsInPlace && cell.type?.sharing !== "pointer") {
    const value = resolved(given);
    const keepsShape =
      value.kind === "table"
        ? old.cells.length === toTable(run, value, at).cells.length
        : (value.kind === "unread" ||
            (run.dialect.fillsFromNumber && value.kind === "scalar") ||
            (run.dialect.fillsFromNumber && value.kind === "outside" && !value.type.shape)) &&
          old.cells.length > 0;
    // A size that was only assumed must not replace one that is declared.
    const mustFit = old.cells.length > 0 && (run.learnt.sized.size > 0 || cell.type?.shape?.every(Boolean));
    if (keepsShape || (mustFit && value.kind === "table") || (value.kind === "outside" && old.cells.length > 0)) {
      overwrite(
        run,
        toTable(run, old, at),
        value.kind === "outside" && !keepsShape ? shaped(run, value, old.shape) : value,
        origin,
      );
      return old;
    }
  }
  const precision = cell.type?.shape ? undefined : cell.type?.precision;
  let value = copied(run, given, cell.type);
  if (value.kind === "outside" && !isEntry) {
    const fixed = setting(run, [spelling], cell.type);
    if (!value.copies.includes(spelling) && role !== "argument") value.copies.push(spelling);
    run.named.add(value);
    if (fixed) value = fixed;
    else if (precision && (precision === "integer") !== (value.type.precision === "integer") && value.type.precision)
      value = toEntry(run, value, at);
    else if (precision) Object.assign(value.type, { precision: value.type.precision ?? precision });
  } else if (value.kind === "outside" || (precision && value.kind === "table")) value = toEntry(run, value, at);
  const isFlagAsReal = value.kind === "constant" && typeof value.value === "boolean" && precision !== "integer";
  if (isFlagAsReal && precision) value = toEntry(run, value, at);
  if (value.kind === "scalar" && value.precision === "integer" && cell.type?.isForeign)
    value = { ...value, precision: "real" };
  if (value.kind === "scalar") value = run.ledger.define(converted(run, value, precision, at), role, at, spelling);
  const isInteger = ({ value: entry, type }: Cell): boolean =>
    !type && entry?.kind === "scalar" && entry.precision === "integer";
  // Arithmetic on NumPy's arrays of integers gives another, which cuts what is stored in it.
  if (
    run.dialect.infersIntegerArrays &&
    value.kind === "table" &&
    value.style !== "list" &&
    value.cells.every(isInteger)
  ) {
    for (const entry of value.cells) entry.type = { precision: "integer" };
  }
  if (value.kind === "scalar" && cell.type?.isFlag) value = constantOf(isTrue(run, value, at));
  if (value.kind === "table" && !isEntry && (role !== "argument" || !value.name)) value.name = spelling;
  const isVariable = /^[\p{L}\d_]+$/u.test(spelling) && !cell.spelling && !run.frame.counts;
  if (isVariable && (value.kind === "table" || value.kind === "unread")) run.arrays.set(spelling, cell);
  run.ledger.put(cell, value, spelling);
  cell.isCopy = run.dialect.copiesArrays && value.kind === "outside" && !cell.type?.sharing;
  return value;
}
