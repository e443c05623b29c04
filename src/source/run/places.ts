import type { At, Expression, Of } from "../statements.ts";
import { copyOf, neverAssigned, resolved, toTable } from "./convert.ts";
import { select, selectOutside } from "./indexing.ts";
import { outerCell } from "./names.ts";
import { learnVector, memberCell, outsideOf } from "./outside.ts";
import { allot, type Run } from "./state.ts";
import { type Cell, refuse, type Table, type Value } from "./values.ts";

export function memberOf(run: Run, object: Value, name: string, at: At, isTarget = false): Cell {
  if (object.kind === "unread") refuse(object);
  if (object === run.self) return outerCell(run, run.self, name, at);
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
    return memberCell(run, object, name, () => outsideOf(`${object.spelling}${joint}${word}`, word, "member"));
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
  if (key?.kind === "constant" && typeof key.value === "string") {
    const word = key.value;
    if (object.kind !== "outside") return one(memberOf(run, object, word, at, isTarget));
    return one(
      memberCell(run, object, word, () => outsideOf(`${object.spelling}[${JSON.stringify(word)}]`, word, "member")),
    );
  }
  if (object.kind === "outside") {
    const [position] = indices;
    const isLookUp = !isTarget && indices.some((index) => index.kind === "outside");
    if (isLookUp) {
      // `E(element)` is as good an input as `E`.
      const keys = indices.map((index) =>
        index.kind === "outside"
          ? index.spelling
          : index.kind === "scalar" && index.constant
            ? `${index.constant}`
            : refuse(`${run.source.quote(at)} has an index that is not fixed`),
      );
      const suffix = at.kind === "call" ? `(${keys.join(", ")})` : `[${keys.join(", ")}]`;
      const word = [object.word, ...keys.filter((each) => /^\d+$/.test(each))].join("_");
      if (object.rest || [...object.entries.values()].some((cell) => cell.changed))
        refuse(`${run.source.quote(at)} has an index that is not fixed`);
      return one(
        memberCell(run, object, suffix, () =>
          outsideOf(object.spelling + suffix, word, "member", { precision: object.type.precision }),
        ),
      );
    }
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
  return picked.cells[0].value ?? neverAssigned(run, run.source.quote(at), at);
}
