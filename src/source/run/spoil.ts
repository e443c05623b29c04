import type { Expression } from "../statements.ts";
import { everyPart, type Part, rootOf, targetsWithin } from "../walk.ts";
import { cellNamed, fieldOf, libraryName } from "./names.ts";
import { findVariable, type Run, spend } from "./state.ts";
import type { Cell, Unread, Value } from "./values.ts";

/** Whether a function of the library leaves its arguments as they are. */
export function isHarmless(run: Run, callee: Expression): boolean {
  const name = libraryName(run, callee);
  return name !== undefined && run.builtins.isHarmless(run, callee, name);
}

/** Marks all that can be reached from a value as unread, because something may have changed it. */
export function spoilValue(run: Run, root: Value | undefined, unread: Unread): void {
  const values = new Set([root]);
  const visit = (cell: Cell): void => {
    spend(run, 1);
    const { value } = cell;
    const isInput = value?.kind === "outside" && !value.scalar && !cell.changed;
    if (isInput || value?.kind === "table" || value?.kind === "record" || value?.kind === "unread") values.add(value);
    else if (value?.kind !== "function") run.ledger.put(cell, unread);
  };
  for (const value of values) {
    if (value?.kind === "unread") for (const alias of value.aliases ?? []) values.add(alias);
    if (value?.kind === "table")
      for (const cell of value.cells)
        cell.value?.kind === "outside" && !cell.listed ? run.ledger.put(cell, unread) : visit(cell);
    const canGrow = run.dialect.resizesLists || (value?.kind === "table" && value.cells.length === 0);
    if (value?.kind === "table" && value.style === "list" && canGrow && !value.isTuple) value.spoilt = unread;
    if (value?.kind === "record" || value?.kind === "outside") value.members.forEach(visit);
    if (value?.kind === "outside") {
      // What has been neither read nor written is still an input, whatever the change made of it.
      value.entries.forEach(visit);
      values.add(value.element && value.element.array.entries.size > 1 && !value.scalar ? undefined : value.table);
      if (value.rest) value.rest = unread;
    }
  }
}

function spoilCell(run: Run, cell: Cell | undefined, unread: Unread): void {
  if (!cell || cell.type?.isConstant) return;
  const { value } = cell;
  spoilValue(run, value, unread);
  if (value !== run.self)
    run.ledger.put(cell, {
      ...unread,
      aliases: value?.kind === "table" || value?.kind === "outside" ? [value] : undefined,
    });
}

/** The cell that a name or a chain of members stands for, and the nearest one for anything else. */
function nearestCell(run: Run, target: Expression): Cell | undefined {
  if (target.kind === "index") return nearestCell(run, target.object);
  if (target.kind === "unary") return nearestCell(run, target.operand);
  if (target.kind === "call")
    return nearestCell(
      run,
      target.callee.kind === "member" && run.dialect.returnsReferences ? target.callee.object : target.callee,
    );
  if (target.kind === "name") {
    if (target.name === "this") return { value: run.frame.self };
    if (run.dialect.declaresByAssigning && !findVariable(run.frame.scope, target.name)) {
      run.frame.scope.variables.set(target.name, { value: cellNamed(run, target.name, target).value });
    }
    return cellNamed(run, target.name, target);
  }
  if (target.kind !== "member") return undefined;
  const holder = nearestCell(run, target.object);
  if (holder?.value?.kind !== "outside" && holder?.value?.kind !== "record") return holder;
  const { members } = holder.value;
  if (!members.has(target.name)) members.set(target.name, {});
  return members.get(target.name);
}

export function spoilTarget(run: Run, target: Expression, unread: Unread): void {
  const names = rootOf(target) === undefined ? everyPart(target).filter(({ kind }) => kind === "name") : [];
  for (const each of [target, ...names])
    if (each.kind === "name" || each === target) spoilCell(run, nearestCell(run, each), unread);
}

/** For a part that is not run: marks everything that it could change as unread. */
export function spoilPart(run: Run, root: Part, unread: Unread, seen = new Set<Part>()): void {
  const parts = everyPart(root);
  spend(run, parts.length);
  const locals = new Set(
    parts.flatMap((part) => (part.kind === "declare" && !part.variable.type.sharing ? part.variable.name : [])),
  );
  const existing = (name: string): Cell | undefined =>
    findVariable(run.frame.scope, name) ??
    ("members" in run.frame.self ? run.frame.self.members.get(name) : undefined) ??
    run.self.members.get(name) ??
    run.outer.members.get(name);
  const changeable = (expression: Expression): void => {
    for (const part of everyPart(expression))
      if (part.kind === "name")
        spoilValue(run, part.name === "this" ? run.frame.self : existing(part.name)?.value, unread);
  };
  const targets = targetsWithin(root);
  // A name that is given an array here and written through here changes that array.
  const written = new Set(targets.filter((target) => target.kind !== "name").map(rootOf));
  for (const part of parts) {
    if (
      part.kind === "assign" &&
      part.target.kind === "name" &&
      written.has(part.target.name) &&
      !run.dialect.copiesArrays
    )
      changeable(part.value);
    if (
      part.kind === "each" &&
      !run.dialect.countsFromOne &&
      (written.has(rootOf(part.target)) || run.dialect.returnsReferences)
    )
      changeable(part.over);
    if (
      part.kind === "declare" &&
      part.variable.value &&
      (part.variable.type.sharing || written.has(part.variable.name))
    )
      changeable(part.variable.value);
    if (part.kind === "unreadable") {
      for (const name of part.names) {
        if (run.program.procedures.some((procedure) => procedure.name === name) || name === "this")
          spoilValue(run, run.self, unread);
        // A name that only this statement assigns must not be taken for an input afterwards.
        const { members } = run.dialect.hasBareMembers ? run.self : run.outer;
        if (!existing(name) && !libraryUse(run, name) && !fieldOf(run, name)?.value) {
          (run.dialect.declaresByAssigning ? run.frame.scope.variables : members).set(name, { wasNumber: true });
        }
        spoilCell(run, existing(name), unread);
      }
    }
    if (part.kind !== "call" || isHarmless(run, part.callee)) continue;
    const callee = part.callee.kind === "name" ? existing(part.callee.name)?.value : undefined;
    if (callee?.kind === "function" && !seen.has(part)) {
      for (const statement of callee.procedure.body) spoilPart(run, statement, unread, seen.add(part));
    } else if (callee) continue;
    if (run.dialect.calleeChanges === "nothing") continue;
    if (part.callee.kind === "member") spoilValue(run, nearestCell(run, part.callee.object)?.value, unread);
    else
      for (const holder of run.dialect.hasBareMembers ? [run.self, run.frame.self] : [run.outer])
        spoilValue(run, holder, unread);
    for (const argument of part.args) spoilArgument(run, argument, unread);
  }
  for (const target of targets)
    if (!locals.has(rootOf(target) ?? "") || existing(rootOf(target) ?? "")) spoilTarget(run, target, unread);
}

function libraryUse(run: Run, name: string): boolean {
  return (
    run.program.imports.has(name) ||
    run.program.procedures.some((procedure) => procedure.name === name) ||
    run.builtins.has(name)
  );
}

/** A call that is not read may change an array that it is given, and in C++ and Fortran any variable. */
export function spoilArgument(run: Run, given: Expression, unread: Unread): void {
  const argument = given.kind === "named" ? given.value : given;
  if (argument.kind === "list") for (const item of argument.items) spoilArgument(run, item, unread);
  const root = rootOf(argument);
  if (root === undefined || (argument.kind === "unary" && "-+!".includes(argument.operator))) return;
  if (argument.kind === "call" && libraryName(run, argument.callee) !== undefined && !run.self.members.has(root))
    return;
  const cell = nearestCell(run, argument);
  if (cell?.type?.isConstant) return;
  const isByReference = argument.kind === "unary" || run.dialect.calleeChanges === "variables";
  const isUntouched = cell?.value?.kind === "outside" && !cell.value.scalar && !cell.changed;
  if (isByReference && !isUntouched && cell?.value?.kind !== "table") spoilCell(run, cell, unread);
  else spoilValue(run, cell?.value, unread);
}
