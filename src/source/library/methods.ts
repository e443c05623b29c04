import { limits } from "../../base/limits.ts";
import { compare, isTrue } from "../run/branches.ts";
import { copyOf, itemsOf } from "../run/convert.ts";
import { invoke } from "../run/procedures.ts";
import { exactly } from "../run/scalars.ts";
import { overwrite } from "../run/store.ts";
import { constantOf, listOf, NOTHING, refuse, type Table, type Value } from "../run/values.ts";
import type { Library, Request } from "./request.ts";
import { mapItems } from "./sequences.ts";

/** Methods of arrays and lists. The object is the first argument. */
export const listMethods: Library = {
  fill: (request) => {
    const [target, value] = [request.value(0), request.optional(1) ?? NOTHING];
    if (target.kind !== "table" || target.style !== "list" || value.kind === "scalar") return set(request, value, 1);
    // Every row is then the same array, as in JavaScript itself.
    for (const cell of target.cells) request.run.ledger.put(cell, value);
    return target;
  },
  push: (request) => {
    const list = request.value(0);
    if (list.kind !== "table" || list.style !== "list" || list.shape.length !== 1) return undefined;
    const { run, args } = request;
    for (const [k, given] of request.rest(1).entries()) {
      const item = given.kind === "table" && run.dialect.copiesArrays ? copyOf(run, given, true) : given;
      if (list.cells.length >= limits.sourceEntries) refuse(`an array may have up to ${limits.sourceEntries} entries`);
      const value = item.kind === "scalar" ? run.ledger.define(item, "entry", args[k + 1].source ?? request.at) : item;
      list.shape = [list.cells.push({ value, changed: run.ledger.statement })];
    }
    return NOTHING;
  },
  reduce: (request) => {
    const { run, at } = request;
    const change = request.value(1);
    if (request.value(0).kind !== "table" || change.kind !== "function") return undefined;
    return itemsOf(run, request.value(0), at).reduce(
      (sum, item, i) =>
        invoke(run, change.procedure, {
          args: [sum, item, exactly(run, i)].map((value) => ({ value })),
          at,
          wanted: 1,
          scope: change.scope,
        }),
      request.value(2),
    );
  },
  map: (request) => {
    const list = request.value(0);
    return list.kind === "table" && list.cells.every(({ value }) => value)
      ? mapItems(request, itemsOf(request.run, list, request.at), request.value(1))
      : undefined;
  },
  filter: (request) => {
    const { run, at } = request;
    if (request.value(0).kind !== "table") return undefined;
    const items = itemsOf(run, request.value(0), at);
    const { cells } = mapItems(request, items, request.value(1));
    return listOf(items.filter((_, i) => isTrue(run, cells[i].value ?? NOTHING, at)));
  },
  includes: (request) =>
    constantOf(
      itemsOf(request.run, request.value(0), request.at).some((item) =>
        compare(request.run, "==", item, request.value(1), request.at),
      ),
    ),
  foreach: (request) =>
    request.value(0).kind === "table"
      ? mapItems(request, itemsOf(request.run, request.value(0), request.at), request.value(1)) && NOTHING
      : undefined,
  slice: (request) =>
    request.value(0).kind === "table"
      ? copyOf(request.run, request.table(0).shape.length > 1 ? (request.value(0) as Table) : request.table(0))
      : undefined,
};

/** Overwrites the object of the call, or its first argument. */
export function set(request: Request, value: Value, place?: number): Value {
  const target = request.value(0);
  const source = place === undefined ? undefined : request.args[place].source;
  const origin = source
    ? ({ at: source, role: "assignment" } as const)
    : ({ at: request.at, role: "computed" } as const);
  overwrite(request.run, target.kind === "outside" ? target : request.table(0), value, origin);
  return target;
}
