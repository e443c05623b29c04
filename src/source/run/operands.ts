import type { Expression, Of } from "../statements.ts";
import { targetsWithin } from "../walk.ts";
import { copyOf, itemsOf, resolved, transposed } from "./convert.ts";
import { neverAssigned, seen } from "./memory.ts";
import { cellNamed, constantCell, fieldIn, fieldOf, libraryName, methodsOf, proceduresNamed } from "./names.ts";
import { isFollowed } from "./objects.ts";
import { memberOf } from "./places.ts";
import { invoke } from "./procedures.ts";
import { allot, findVariable, type Run } from "./state.ts";
import { type Cell, listOf, refuse, type Table, type Value, WayEnds } from "./values.ts";

function libraryConstant(run: Run, expression: Expression): Value | undefined {
  const name = libraryName(run, expression);
  return name === undefined ? undefined : run.builtins.constant(run, expression, name);
}

export function valueOfName(run: Run, expression: Of<"name">): Value {
  const { name } = expression;
  const { frame } = run;
  const variable = findVariable(frame.scope, name);
  if (!variable) {
    if (name === "this") return frame.self;
    const constant = libraryConstant(run, expression);
    if (constant) return constant;
    // Only a language that can pass a function, or call it by its name, looks for one beyond the file.
    const isNear =
      !run.dialect.copiesArrays || run.dialect.callsByName || run.program.procedures.some((each) => each.name === name);
    const [procedure] = isNear
      ? proceduresNamed(run, name, run.dialect.hasBareMembers ? frame.procedure.owner : undefined)
      : [];
    if (procedure?.isGetter || (procedure && run.dialect.callsByName))
      return invoke(run, procedure, { args: [], at: expression, wanted: 1 });
    if (procedure && !fieldOf(run, name)) return { kind: "function", procedure };
    // Python and MATLAB throw where a local variable is used before it is assigned.
    const isLocal =
      run.dialect.declaresByAssigning &&
      frame.procedure.name !== "" &&
      frame.procedure.body.some((statement) =>
        targetsWithin(statement).some((target) => target.kind === "name" && target.name === name),
      );
    if (isLocal) throw new WayEnds(expression);
  }
  const cell = seen(run, variable ?? cellNamed(run, name, expression), expression);
  if (cell.value) return cell.value;
  const spelling = run.source.quote(expression);
  const isNumber = cell.type?.precision !== undefined && cell.type.precision !== "integer" && !cell.type.shape;
  return isNumber ? neverAssigned(run, spelling, expression) : refuse(`${spelling} is used before it is assigned`);
}

export function valueOfMember(run: Run, expression: Of<"member">): Value {
  const { name, object: source } = expression;
  const known = libraryConstant(run, expression);
  if (known) return known;
  if (libraryName(run, expression) !== undefined)
    return { kind: "unread", reason: `${run.source.quote(expression)} is not read`, at: expression };
  const ofClass =
    source.kind === "name" &&
    !findVariable(run.frame.scope, source.name) &&
    source.name !== "this" &&
    !fieldOf(run, source.name) &&
    fieldIn(run, name, source.name);
  const constant = ofClass ? constantCell(run, name, ofClass)?.value : undefined;
  if (constant) return constant;
  const object = resolved(run.evaluate(source));
  if (object.kind === "unread") return { ...object, aliases: [object] };
  const getter = methodsOf(run, object, name).find((each) => each.isGetter && isFollowed(run, each, object));
  if (getter) return invoke(run, getter, { args: [], at: expression, wanted: 1, self: object });
  const field =
    object === run.self && run.self.type.className !== undefined
      ? fieldIn(run, name, run.self.type.className)
      : undefined;
  const fixed = field && constantCell(run, name, field)?.value;
  return (
    fixed ??
    run.builtins.property(run, object, name, expression) ??
    memberOf(run, object, name, expression).value ??
    refuse(`${run.source.quote(expression)} has no value`)
  );
}

/** The cells that one item of a literal gives. */
export function listedCells(run: Run, item: Expression): Cell[] {
  if (item.kind === "unary" && item.operator === "...")
    return listOf(itemsOf(run, run.evaluate(item.operand), item)).cells;
  const value = run.evaluate(item);
  const table = resolved(value);
  // Fortran's constructors flatten the arrays in them.
  if (table.kind === "table" && run.dialect.flattensLists) return copyOf(run, transposed(table)).cells;
  const changed = run.ledger.statement;
  return [
    value.kind === "scalar"
      ? { value: run.ledger.define(value, "entry", item), changed }
      : { value, listed: item, changed },
  ];
}

export function listFrom(run: Run, cells: Cell[], isTuple?: boolean): Table {
  return {
    kind: "table",
    shape: [allot(run, [cells.length])],
    cells,
    style: run.dialect.flattensLists ? "array" : "list",
    isTuple,
  };
}
