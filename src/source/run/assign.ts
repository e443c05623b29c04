import type { Expression, Of } from "../statements.ts";
import { rootOf, targetsIn } from "../walk.ts";
import { itemsOf, resolved, toTable } from "./convert.ts";
import { neverAssigned, seen } from "./memory.ts";
import { cellNamed, methodsOf, proceduresNamed } from "./names.ts";
import { arithmetic } from "./operators.ts";
import { entryCell, shaped } from "./outside.ts";
import { indexed, indexValues, memberOf } from "./places.ts";
import { spoilTarget, spoilValue } from "./spoil.ts";
import { AS_TARGET, findVariable, type Run } from "./state.ts";
import { type Origin, overwrite, store } from "./store.ts";
import {
  type Cell,
  type Outside,
  Refusal,
  refuse,
  type Table,
  tableOf,
  type Unread,
  upTo,
  type Value,
} from "./values.ts";

/** Methods of C++'s matrices whose result can be assigned to. */
const VIEWS = /^(block|row|col|segment|head|tail|diagonal|noalias|array|transpose|at|coeffRef|x|y|z|\w+Corner)$/;

/** What a target stands for: one cell, or several. */
export type Place =
  { readonly cell: Cell; readonly spelling: string; readonly isEntry?: boolean } | { readonly table: Table | Outside };

/** The holder of an entry or a member. MATLAB makes one that does not exist yet. */
function holderOf(run: Run, object: Expression, fresh: Value): Value {
  const root = findVariable(run.frame.scope, rootOf(object) ?? "");
  if (root?.isCopy) refuse(`a part of ${rootOf(object)} is changed, which is a copy of an input`);
  if (object.kind === "name" && root && !root.value && fresh.kind === "record") root.value = fresh;
  if (!run.dialect.hasOnlyMatrices || (object.kind !== "name" && object.kind !== "member")) return run.evaluate(object);
  const place = placeOf(run, object);
  if ("table" in place) return place.table;
  if (place.cell.value?.kind === "scalar" && fresh.kind === "table")
    place.cell.value = { ...tableOf([1, 1], [place.cell.value], "matrix"), name: place.spelling };
  place.cell.value ??= fresh.kind === "table" ? { ...fresh, name: place.spelling } : fresh;
  if (object.kind === "name" && !run.frame.counts) run.arrays.set(place.spelling, place.cell);
  return place.cell.value;
}

export function placeOf(run: Run, target: Expression): Place {
  const spelling = run.source.quote(target);
  if (target.kind === "name") {
    const { scope } = run.frame;
    const isNew = run.dialect.declaresByAssigning && !scope.variables.has(target.name);
    if (isNew) scope.variables.set(target.name, {});
    return { cell: cellNamed(run, target.name, target), spelling };
  }
  if (target.kind === "member") {
    return {
      cell: memberOf(
        run,
        holderOf(run, target.object, { kind: "record", members: new Map() }),
        target.name,
        target,
        true,
      ),
      spelling,
    };
  }
  if (target.kind === "unary" && target.operator === "*") {
    const pointed = resolved(run.evaluate(target.operand));
    if (pointed.kind === "outside") return { cell: entryCell(run, pointed, [0]), spelling, isEntry: true };
    if (pointed.kind === "table" && pointed.style === "list" && pointed.shape.length === 1)
      return { cell: pointed.cells[0] ?? {}, spelling };
    return { table: toTable(run, pointed, target) };
  }
  if (target.kind !== "index" && target.kind !== "call") refuse(`${spelling} cannot be assigned`);
  let picked: Value;
  const isMethod = (callee: Expression): boolean =>
    callee.kind === "member"
      ? VIEWS.test(callee.name) || methodsOf(run, run.evaluate(callee.object), callee.name).length > 0
      : callee.kind === "name" &&
        !findVariable(run.frame.scope, callee.name) &&
        proceduresNamed(run, callee.name, run.frame.procedure.owner).length > 0;
  if (target.kind === "call" && run.dialect.returnsReferences && isMethod(target.callee)) {
    picked = run.evaluate(target, AS_TARGET);
    if (picked.kind !== "table" || !picked.isView)
      refuse(picked.kind === "unread" ? picked : `${spelling} cannot be assigned`);
  } else {
    const [object, indices] = target.kind === "index" ? [target.object, target.indices] : [target.callee, target.args];
    const holder = resolved(holderOf(run, object, tableOf([0, 0], [], "matrix")));
    const values = indexValues(run, holder, indices);
    if (holder.kind === "outside" && values.some((index) => index.kind === "slice" && index.to === undefined)) {
      if (values.some((index) => index.kind !== "slice" || index.from || index.to || index.step))
        refuse(`the size of ${holder.spelling} is not known`);
      return { table: holder };
    }
    picked = indexed(run, holder, values, target, true);
    const isNumeric = holder.kind !== "table" || holder.style !== "list";
    const fixed = values.map((index) => (index.kind === "scalar" ? `${index.constant}` : undefined));
    const list = fixed.includes(undefined) ? undefined : fixed.join(", ");
    const entry =
      list === undefined ? spelling : run.source.quote(object) + (target.kind === "call" ? `(${list})` : `[${list}]`);
    if (picked.shape.length === 0)
      return { cell: picked.cells[0], spelling: entry, isEntry: isNumeric || picked.cells[0].value?.kind === "scalar" };
  }
  return picked.shape.length === 0 ? { cell: picked.cells[0], spelling, isEntry: true } : { table: picked };
}

function unpack(run: Run, target: Of<"list" | "record">, given: Value, origin: Origin): void {
  const value = resolved(given);
  if (target.kind === "record") {
    for (const [name, field] of target.fields) {
      const item =
        value.kind === "unread" ? value : (memberOf(run, value, name, field).value ?? refuse(`${name} has no value`));
      assignTo(run, field, item, { ...origin, role: "computed" });
    }
    return;
  }
  const count = target.items.length;
  const isWhole = run.dialect.unpacksExactly;
  if (value.kind === "outside" && isWhole && !value.element) shaped(run, value, [count]);
  const items =
    value.kind === "outside"
      ? upTo(count).map((i) => entryCell(run, value, [i]).value)
      : value.kind === "unread"
        ? Array(count).fill(value)
        : itemsOf(run, value, origin.at);
  if (items.length < count || (isWhole && items.length > count))
    refuse(`${items.length} values are unpacked into ${count}`);
  target.items.forEach((item, i) => {
    assignTo(run, item, items[i] ?? refuse(`${run.source.quote(item)} has no value`), { ...origin, role: "computed" });
  });
}

function write(run: Run, place: Place, value: Value, origin: Origin): Value {
  if ("table" in place) overwrite(run, place.table, value, origin);
  else return store(run, place.cell, value, place.spelling, origin, place.isEntry);
  return value;
}

/** Runs an assignment. If its target cannot be read, all that the target could be becomes unread. */
function guarded(run: Run, target: Expression, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const unread: Unread =
      typeof error.cause === "string" ? { kind: "unread", reason: error.cause, at: target } : error.cause;
    spoilValue(run, unread, unread);
    for (const single of targetsIn(target)) spoilTarget(run, single, unread);
    return unread;
  }
}

export function assignTo(run: Run, target: Expression, value: Value, origin: Origin): Value {
  return guarded(run, target, () => {
    if (target.kind !== "list" && target.kind !== "record") return write(run, placeOf(run, target), value, origin);
    unpack(run, target, value, origin);
    return value;
  });
}

/** `+=` and the like. */
export function update(run: Run, assignment: Of<"assign">, operator: string): Value {
  const { target, value: source } = assignment;
  const given = run.evaluate(source);
  return guarded(run, target, () => {
    const place =
      target.kind === "name"
        ? { cell: cellNamed(run, target.name, target), spelling: run.source.quote(target) }
        : placeOf(run, target);
    let old =
      "table" in place
        ? place.table
        : resolved(seen(run, place.cell, target).value ?? neverAssigned(run, place.spelling, target));
    if (old.kind === "unread") refuse(old);
    // An element routine that adds to its caller's vector is audited for what it adds.
    if (
      old.kind === "outside" &&
      old.element?.index.length === 1 &&
      old.element.array.origin !== "call" &&
      !old.scalar &&
      "cell" in place &&
      place.isEntry &&
      "+-".includes(operator)
    )
      old = neverAssigned(run, old.element.array.spelling, target, true);
    const change =
      given.kind === "scalar" && !assignment.isPostfix ? run.ledger.define(given, "update", source) : given;
    const result = arithmetic(run, operator, old, change, assignment);
    const origin: Origin = { at: assignment, role: "computed" };
    if (old.kind === "table" && run.dialect.updatesInPlace && !old.isTuple) {
      // Python changes an array or a list in place, so its other names see the change.
      if (old.style === "list" && result.kind === "table")
        Object.assign(old, { shape: result.shape, cells: result.cells });
      else overwrite(run, old, result, origin);
      return old;
    }
    const stored = write(run, place, result, origin);
    return assignment.isPostfix ? old : stored;
  });
}
