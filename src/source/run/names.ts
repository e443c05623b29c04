import type { At, Expression, Procedure, Type } from "../statements.ts";
import { toInteger } from "./convert.ts";
import { memberCell, outsideOf, shaped } from "./outside.ts";
import { findVariable, type Run } from "./state.ts";
import { type Cell, type Outside, Refusal } from "./values.ts";

/** The sizes and first indices of a declared array, if the source fixes them. */
export function extentOf(run: Run, type: Type, at: At): { shape: number[]; lower?: number[] } | undefined {
  if (!type.shape?.every((size) => size !== undefined)) return undefined;
  try {
    const lower = type.lower?.map((first) => (first ? toInteger(run, run.evaluate(first), at) : 1));
    const shape = type.shape.map((size, axis) => toInteger(run, run.evaluate(size), at) - (lower?.[axis] ?? 1) + 1);
    return shape.every((length) => length >= 0) ? { shape, lower } : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Gives an input the shape that its type declares. */
export function withDeclaredShape(run: Run, cell: Cell, type: Type, at: At): Cell {
  const { value } = cell;
  if (value?.kind !== "outside" || value.table || !type.shape) return cell;
  const extent = extentOf(run, type, at);
  // A global array may be far larger than the few entries that are used.
  if (extent && extent.shape.reduce((size, length) => size * length, 1) <= 2500)
    shaped(run, value, extent.shape, extent.lower);
  else if (type.lower?.some(Boolean))
    cell.value = { kind: "unread", reason: `the bounds of ${value.spelling} are not known`, at };
  return cell;
}

export function fieldOf(run: Run, name: string): Run["program"]["fields"][number] | undefined {
  const fields = run.program.fields.filter((field) => field.name === name);
  const { procedure } = run.frame;
  // A procedure may own its named constants.
  const own = run.dialect.hasHostScopes ? fields.find(({ owner }) => owner === procedure.name) : undefined;
  return (
    own ?? fields.find(({ owner }) => owner === procedure.owner) ?? fields.find(({ owner }) => owner === undefined)
  );
}

/** The procedures of the file that a bare name, or a member of the routine's object, can call. */
export function proceduresNamed(run: Run, name: string, owner: string | undefined): Procedure[] {
  return run.program.procedures.filter((procedure) => procedure.name === name && procedure.owner === owner);
}

/** A member of the routine's object, or a global variable. */
export function outerCell(run: Run, holder: Outside, name: string, at: At): Cell {
  // Inside a macro the text is not the name.
  const typed = run.source.quote(at);
  const spelling = typed.toLowerCase().endsWith(name.toLowerCase()) ? typed : name;
  const field = fieldOf(run, name);
  const declared = holder === run.self && field?.owner === undefined && !run.dialect.hasBareMembers ? undefined : field;
  const isNew = !holder.members.has(name);
  const origin = spelling.toLowerCase() === name.toLowerCase() ? "outer" : "member";
  const cell = memberCell(run, holder, name, () =>
    outsideOf(spelling, origin === "outer" ? spelling : name, origin, declared?.type),
  );
  return isNew && declared ? withDeclaredShape(run, cell, declared.type, at) : cell;
}

/** A constant of the file, which is evaluated when it is first used. */
export function constantCell(run: Run, name: string, field = fieldOf(run, name)): Cell | undefined {
  if (!field?.value) return undefined;
  const key = `${field.owner} ${name}`;
  if (!run.constants.has(key)) {
    const { frame } = run;
    const scope = { variables: new Map<string, Cell>() };
    run.constants.set(key, { value: { kind: "unread", reason: `${name} is defined by itself`, at: field } });
    run.frame = { ...frame, scope, procedure: { ...frame.procedure, owner: field.owner, body: [] } };
    try {
      run.execute({ kind: "declare", variable: field, start: field.start, end: field.end });
    } finally {
      run.frame = frame;
    }
    const cell = scope.variables.get(name) ?? {};
    if (cell.binding) run.ledger.bind(cell, cell.binding.spelling, cell.binding.from);
    run.constants.set(key, cell);
  }
  return run.constants.get(key);
}

export function cellNamed(run: Run, name: string, at: At): Cell {
  const holder = run.dialect.hasBareMembers && run.frame.self.kind === "outside" ? run.frame.self : run.outer;
  return findVariable(run.frame.scope, name) ?? constantCell(run, name) ?? outerCell(run, holder, name, at);
}

/** The last name of something like `np.linalg.inv`, if it belongs to the language's library and nothing hides it. */
export function libraryName(run: Run, expression: Expression): string | undefined {
  const path: string[] = [];
  let root = expression;
  for (; root.kind === "member"; root = root.object) path.unshift(root.name);
  if (root.kind !== "name" || findVariable(run.frame.scope, root.name) || fieldOf(run, root.name)) return undefined;
  path.unshift(...(run.program.imports.get(root.name) ?? root.name).split("."));
  return path.slice(0, -1).every((name) => run.builtins.namespaces.test(name)) ? path.at(-1) : undefined;
}
