import { diagonal, identity } from "../../library/building.ts";
import { MATHEMATICS, named } from "../../library/index.ts";
import type { Library, Request } from "../../library/request.ts";
import { copyOf, filled, toOperand, transposed } from "../../run/convert.ts";
import { select } from "../../run/indexing.ts";
import { elementwise, multiplied } from "../../run/operators.ts";
import { valueOfPicked } from "../../run/places.ts";
import { zero } from "../../run/scalars.ts";
import { overwrite } from "../../run/store.ts";
import { type Table, tupleOf, type Value } from "../../run/values.ts";

const matrixFrom = (request: Request, table = request.table(0)): Table => ({
  ...copyOf(request.run, table),
  style: "array",
  name: undefined,
});

function folding(operator: string): Library[string] {
  return (request) => {
    const { run, at, args } = request;
    const [first, ...others] = request.rest(0);
    return others.reduce((left: Value, right, i) => {
      const [a, b] = [toOperand(run, left, at), toOperand(run, right, at)];
      if (operator === "*" && [a, b].every(({ kind }) => kind !== "scalar")) return multiplied(run, a, b, at);
      return elementwise(run, operator, a, b, {
        start: at.start,
        end: at.end,
        left: i === 0 ? args[0].source : undefined,
        right: args[i + 1].source,
      });
    }, first);
  };
}

/** The functions of mathjs, which change none of their arguments. */
export const mathjsFunctions: Library = {
  ...named(`${MATHEMATICS} atan abs acos atan2 pow square hypot max min dot inv det kron cross norm sum`),
  matrix: matrixFrom,
  "toArray valueOf": (request) => ({ ...matrixFrom(request), style: "list" }),
  zeros: (request) => filled(request.run, request.integers(request.rest(0)), zero(request.run), "array"),
  identity: (request) => ({ ...identity(request, [request.integer(0), request.integer(0)]), style: "array" }),
  diag: (request) => diagonal(request, request.table(0)),
  transpose: (request) => matrixFrom(request, transposed({ ...request.table(0), style: "array" })),
  add: folding("+"),
  subtract: folding("-"),
  multiply: folding("*"),
  divide: (request) => (request.value(1).kind === "table" ? undefined : folding("/")(request)),
  index: (request) => tupleOf(request.rest(0)),
  get: (request) =>
    valueOfPicked(
      request.run,
      select(request.run, request.table(0), [{ ...request.table(1), isTuple: true }], request.at),
      request.at,
    ),
  subset: (request) => {
    const { run, at } = request;
    const replacement = request.optional(2);
    // As a method it changes its matrix, and as a function it gives a changed copy.
    const table = request.args[0].source ? matrixFrom(request) : request.table(0);
    const part = select(run, table, [request.value(1)], at);
    if (!replacement) return valueOfPicked(run, { ...part, isView: false }, at);
    overwrite(run, part, replacement, { at, role: "computed" });
    return table;
  },
};
