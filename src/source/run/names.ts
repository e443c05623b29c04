import type { At, Expression, Procedure, Type } from "../statements.ts";
import type { Field, Unit, Workspace } from "../workspace.ts";
import { toInteger } from "./convert.ts";
import { memberCell, outsideOf, shaped } from "./outside.ts";
import { assume, findVariable, type Run } from "./state.ts";
import type { Value } from "./values.ts";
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

const here = (run: Run): Unit => run.workspace.unitAt(run.frame.procedure);

/** A member of a class, of an imported module, or with no owner a global variable. */
export function fieldIn(run: Run, name: string, owner: string | undefined): Field | undefined {
  return run.workspace.field(name, owner, here(run));
}

export function fieldOf(run: Run, name: string): Field | undefined {
  const { procedure } = run.frame;
  const { hasHostScopes, hasBareMembers } = run.dialect;
  const owners = hasHostScopes ? [procedure.name, procedure.owner] : hasBareMembers ? [procedure.owner] : [];
  return [...owners, undefined].reduce<Field | undefined>(
    (found, owner) => found ?? fieldIn(run, name, owner),
    undefined,
  );
}

/** The procedures that a bare name, or a member of a class or a module, can call. */
export function proceduresNamed(run: Run, name: string, owner: string | undefined): Procedure[] {
  return run.workspace.procedures(name, owner, here(run));
}

export function classNamed(run: Run, name: string | undefined): ReturnType<Workspace["classNamed"]> {
  return name === undefined ? undefined : run.workspace.classNamed(name, here(run));
}

export function classOf(value: Value): string | undefined {
  return value.kind === "record"
    ? value.className
    : value.kind === "outside" && !value.type.shape
      ? value.type.className
      : undefined;
}

/** The methods of an object whose class is known. */
export function methodsOf(run: Run, object: Value, name: string): Procedure[] {
  const owner = classOf(object);
  const found = owner === undefined ? [] : proceduresNamed(run, name, owner);
  const { self, procedure } = run.frame;
  if (object !== self || !procedure.owner || found.length === 0) return found;
  // A method that calls a private or non-virtual one gets that of its own class.
  const own = proceduresNamed(run, name, procedure.owner);
  if (own.length === 0 || own[0] === found[0]) return found;
  const { text } = run.source;
  const [base, derived] = [own[0], found[0]].map(({ start, end }) => text.slice(start, end).split(/[{=]/, 1)[0]);
  return (run.dialect.overrides?.(name, { base, derived }, text) ?? true) ? found : own;
}

/** A member of an object that is an input, or a global variable. */
export function outerCell(run: Run, holder: Outside, name: string, at: At): Cell {
  const isOwn = holder === run.self || holder === run.outer;
  // Inside a macro the text is not the name.
  const typed = run.source.quote(at);
  const own = typed.toLowerCase().endsWith(name.toLowerCase()) ? typed : name;
  const spelling = isOwn ? own : `${holder.spelling}.${name}`;
  const owner = classOf(holder);
  const member = owner === undefined ? undefined : fieldIn(run, name, owner);
  const declared =
    member ?? (holder === run.outer || (isOwn && run.dialect.hasBareMembers) ? fieldOf(run, name) : undefined);
  const isNew = !holder.members.has(name);
  const origin = spelling.toLowerCase() === name.toLowerCase() ? "outer" : "member";
  const isShared = declared && (!member || declared.type.isStatic);
  const cell = memberCell(run, holder, name, () =>
    outsideOf(spelling, origin === "outer" ? spelling : name, origin, { ...declared?.type, isStatic: isShared }),
  );
  if (isNew && declared?.type.assumedClass) assumeClass(run, declared.type);
  return isNew && declared ? withDeclaredShape(run, cell, declared.type, at) : cell;
}

export function assumeClass(run: Run, { assumedClass, atCountsFromOne }: Type): void {
  const counting = atCountsFromOne ? "counts from 0, but from 1 in at()" : "counts from 0";
  assume(run, `the class ${assumedClass} is a dense array that starts as zeros and ${counting}`, { start: 0, end: 0 });
}

/** A constant of the file, which is evaluated when it is first used. */
export function constantCell(run: Run, name: string, field = fieldOf(run, name)): Cell | undefined {
  if (!field?.value) return undefined;
  const key = `${field.start} ${name}`;
  if (!run.constants.has(key)) {
    const { frame } = run;
    const scope = { variables: new Map<string, Cell>() };
    run.constants.set(key, { value: { kind: "unread", reason: `${name} is defined by itself`, at: field } });
    run.frame = {
      ...frame,
      scope,
      procedure: { ...frame.procedure, start: field.start, owner: field.owner, body: [] },
    };
    try {
      run.execute({ kind: "declare", variable: field, start: field.start, end: field.end });
    } finally {
      run.frame = frame;
    }
    const cell = scope.variables.get(field.name) ?? {};
    if (cell.binding) run.ledger.bind(cell, cell.binding.spelling, cell.binding.from);
    run.constants.set(key, cell);
  }
  return run.constants.get(key);
}

/** The member that a bare name means in a method of another object than the routine's. */
export function bareMember(run: Run, name: string, at: At): Cell | undefined {
  const { self } = run.frame;
  if (!run.dialect.hasBareMembers || self === run.self) return undefined;
  if (self.kind === "record") return self.members.get(name);
  return self.kind === "outside" && fieldOf(run, name)?.owner !== undefined
    ? outerCell(run, self, name, at)
    : undefined;
}

export function cellNamed(run: Run, name: string, at: At): Cell {
  const holder = run.dialect.hasBareMembers ? run.self : run.outer;
  return (
    findVariable(run.frame.scope, name) ??
    constantCell(run, name) ??
    bareMember(run, name, at) ??
    outerCell(run, holder, name, at)
  );
}

/** The last name of something like `np.linalg.inv`, if it belongs to the language's library and nothing hides it. */
export function libraryName(run: Run, expression: Expression): string | undefined {
  const path: string[] = [];
  let root = expression;
  for (; root.kind === "member"; root = root.object) path.unshift(root.name);
  if (root.kind !== "name" || findVariable(run.frame.scope, root.name)) return undefined;
  if (!run.program.imports.has(root.name) && fieldOf(run, root.name)) return undefined;
  path.unshift(...(run.program.imports.get(root.name) ?? root.name).split("."));
  return path.slice(0, -1).every((name) => run.builtins.namespaces.test(name)) ? path.at(-1) : undefined;
}
