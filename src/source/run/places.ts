import type { At, Expression, Of, Procedure } from "../statements.ts";
import { isWritable } from "../statements.ts";
import { copyOf, resolved, toTable } from "./convert.ts";
import { select, selectOutside } from "./indexing.ts";
import { neverAssigned, seen } from "./memory.ts";
import { classNamed, classOf, fieldIn, methodsOf, outerCell } from "./names.ts";
import { learnVector, memberCell, outsideOf } from "./outside.ts";
import { AS_TARGET, allot, type Run, spend } from "./state.ts";
import type { Outside, Scalar } from "./values.ts";
import { type Cell, refuse, type Table, type Value } from "./values.ts";

export function memberOf(run: Run, object: Value, name: string, at: At, isTarget = false): Cell {
  if (object.kind === "unread") refuse(object);
  const owner = classOf(object);
  if (
    object.kind === "outside" &&
    (object === run.self || (owner !== undefined && fieldIn(run, name, owner)?.type.shape))
  )
    return outerCell(run, object, name, at);
  if (object.kind === "outside") {
    const { text } = run.source;
    const joint =
      run.dialect.writing.memberSign ??
      (text
        .slice(at.start, at.end - name.length)
        .trimEnd()
        .endsWith("->")
        ? "->"
        : ".");
    const word = run.dialect.ignoresCase ? text.slice(at.end - name.length, at.end) : name;
    return memberCell(run, object, name, () =>
      outsideOf(`${object.spelling}${joint}${word}`, word, "member", {
        ...(owner === undefined ? undefined : fieldIn(run, name, owner)?.type),
      }),
    );
  }
  if (object.kind !== "record") refuse(`${run.source.quote(at)} is not read`);
  if (isTarget && !object.members.has(name)) object.members.set(name, {});
  return object.members.get(name) ?? refuse(`${run.source.quote(at)} has no value`);
}

export function indexValues(run: Run, object: Value, indices: readonly Expression[]): Value[] {
  const { lastIndex } = run;
  const values = indices.map((index, axis) => {
    run.lastIndex =
      object.kind === "table" ? (indices.length === 1 ? object.cells.length : object.shape[axis]) : undefined;
    return resolved(run.evaluate(index));
  });
  run.lastIndex = lastIndex;
  return values;
}

/** `E(element)` is as good an input as `E`, and a row `ends(element, :)` is an array of them. */
function lookedUp(run: Run, object: Outside, indices: readonly Value[], at: Of<"index" | "call">): Cell {
  const fail = (): never => refuse(`${run.source.quote(at)} has an index that is not fixed`);
  const sources = at.kind === "call" ? at.args : at.indices;
  const keys = indices.map((index, k) => {
    if (index.kind === "outside") return index.spelling;
    if (index.kind === "slice")
      return index.from === undefined && index.to === undefined && index.step === undefined ? ":" : fail();
    if (index.kind !== "scalar") return fail();
    return index.constant
      ? `${index.constant}`
      : `${run.source.quote(sources[k] ?? at)}${"'".repeat(ordinalOf(run, sources[k] ?? at, index))}`;
  });
  if (object.rest || [...object.entries.values()].some((cell) => cell.changed)) fail();
  const suffix = at.kind === "call" ? `(${keys.join(", ")})` : `[${keys.join(", ")}]`;
  const word = [object.word, ...keys.filter((each) => /^\d+$/.test(each))].join("_");
  const type = { precision: object.type.precision, ...(keys.includes(":") && { shape: [undefined] }) };
  return memberCell(run, object, suffix, () => outsideOf(object.spelling + suffix, word, "member", type));
}

/** One text may stand for several values as a run goes on. */
function ordinalOf(run: Run, source: At, { id }: Scalar): number {
  const text = run.source.quote(source);
  const known = [...run.ids.keys()].filter((key) => key.startsWith(`index ${text} #`));
  spend(run, run.ids.size / 50);
  run.ledger.idOf(`index ${text} #${id}`);
  return known.includes(`index ${text} #${id}`) ? known.indexOf(`index ${text} #${id}`) : known.length;
}

/** Of two operators that differ only in being constant, the one that can be assigned to serves for both. */
const isReferenceFirst = (a: Procedure, b: Procedure): number => Number(isWritable(b)) - Number(isWritable(a));

/** The cells that `object[indices]` stands for. */
export function indexed(
  run: Run,
  given: Value,
  indices: readonly Value[],
  at: Of<"index" | "call">,
  isTarget = false,
): Table {
  const object = resolved(given);
  const one = (cell: Cell): Table => ({ kind: "table", shape: [], cells: [cell], style: "list" });
  const [key] = indices;
  if (object.kind === "unread") refuse(object);
  const [operator, ...overloads] = classNamed(run, classOf(object))?.isOpaque
    ? []
    : methodsOf(run, object, at.kind === "call" ? "operator()" : "operator[]").toSorted(isReferenceFirst);
  if (operator && overloads.every(({ parameters }) => parameters.length === operator.parameters.length)) {
    const value = run.invoke(operator, {
      args: indices.map((index) => ({ value: index })),
      at,
      wanted: isTarget ? AS_TARGET : 1,
      self: object,
    });
    return isTarget && value.kind === "table" ? value : one({ value });
  }
  if (key?.kind === "constant" && typeof key.value === "string") {
    const word = key.value;
    if (object.kind !== "outside") return one(memberOf(run, object, word, at, isTarget));
    return one(
      memberCell(run, object, word, () => outsideOf(`${object.spelling}[${JSON.stringify(word)}]`, word, "member")),
    );
  }
  if (object.kind === "outside") {
    const [position] = indices;
    const isOpen = (index: Value): boolean => index.kind === "outside" || (index.kind === "scalar" && !index.constant);
    if (!isTarget && indices.some(isOpen)) return one(lookedUp(run, object, indices, at));
    const typed = run.source.quote(at);
    const isPlain =
      position && /^[[(][\d, ]+[\])]$/.test(typed.slice(object.spelling.length)) && typed.startsWith(object.spelling);
    return selectOutside(run, object, indices, at, isPlain ? typed : undefined);
  }
  if (object.kind === "scalar" && object.origins) learnVector(run, object.origins);
  if (object.kind === "scalar" && run.dialect.hasOnlyMatrices && !isTarget) {
    return select(run, { ...one({ value: object }), shape: [1, 1], style: "matrix" }, indices, at);
  }
  if (object.kind !== "table") refuse(`${run.source.quote(at)} indexes something that is not an array`);
  return select(run, indices.length > object.shape.length ? toTable(run, object, at) : object, indices, at, isTarget);
}

/** The value of picked cells: one entry, a view, or a copy. */
export function valueOfPicked(run: Run, picked: Table, at: At): Value {
  allot(run, picked.shape);
  if (picked.shape.length > 0) return picked.isView ? picked : copyOf(run, picked);
  const [cell] = picked.cells;
  return seen(run, cell, at).value ?? neverAssigned(run, run.source.quote(at), at, cell.isCallers);
}
