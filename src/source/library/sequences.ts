import { itemsOf } from "../run/convert.ts";
import { steps } from "../run/indexing.ts";
import { invoke } from "../run/procedures.ts";
import { exactly } from "../run/scalars.ts";
import { listOf, NOTHING, refuse, type Table, tableOf, tupleOf, upTo, type Value } from "../run/values.ts";
import type { Library, Request } from "./request.ts";

/** JavaScript's `map`, and the function that `Array.from` takes. */
export function mapItems(request: Request, items: readonly (Value | undefined)[], change: Value): Table {
  const { run, at } = request;
  if (change.kind !== "function") refuse(`${run.source.quote(at)} needs a function of this file`);
  return listOf(
    items.map((value = NOTHING, i) =>
      invoke(run, change.procedure, {
        args: [{ value }, { value: exactly(run, i) }],
        at,
        wanted: 1,
        scope: change.scope,
      }),
    ),
  );
}

/** Lists, and what loops run over. */
export const sequenceFunctions: Library = {
  // The range of MATLAB's colon and of Fortran's do.
  ":": (request) => {
    const [first, last, step = 1] = request.integers(request.rest(0));
    const values = steps(request.run, first, last + Math.sign(step), step).map((i) => exactly(request.run, i));
    return tableOf(request.run.dialect.hasOnlyMatrices ? [1, values.length] : [values.length], values, request.style);
  },
  range: (request) => {
    const [first, second, step = 1] = request.integers(request.rest(0));
    if (first === undefined) return undefined;
    const values = (
      second === undefined ? steps(request.run, 0, first, 1) : steps(request.run, first, second, step)
    ).map((i) => exactly(request.run, i));
    return tableOf([values.length], values, "array");
  },
  reversed: (request) => listOf(itemsOf(request.run, request.value(0), request.at).reverse()),
  enumerate: (request) => {
    const first = request.integer(1, "start", 0);
    return listOf(
      itemsOf(request.run, request.value(0), request.at).map((item, i) =>
        tupleOf([exactly(request.run, first + i), item]),
      ),
    );
  },
  zip: (request) => {
    const lists = request.rest(0).map((value) => itemsOf(request.run, value, request.at));
    return lists.length === 0
      ? undefined
      : listOf(upTo(Math.min(...lists.map((list) => list.length))).map((i) => tupleOf(lists.map((list) => list[i]))));
  },
};
