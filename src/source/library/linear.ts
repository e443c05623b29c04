import { compare } from "../run/branches.ts";
import { entriesOf, reshaped, toOperand } from "../run/convert.ts";
import { determinant, inverse, matrixProduct } from "../run/matrices.ts";
import { elementwise, multiplied } from "../run/operators.ts";
import { indicesOf, isArray, memberCell, outsideOf, shaped } from "../run/outside.ts";
import { combine, exactly, total } from "../run/scalars.ts";
import { allot, type Run } from "../run/state.ts";
import {
  constantOf,
  NOTHING,
  type Outside,
  refuse,
  type Table,
  tableOf,
  tupleOf,
  upTo,
  type Value,
} from "../run/values.ts";
import { diagonal } from "./building.ts";
import { length } from "./numbers.ts";
import type { Library, Request } from "./request.ts";

export function vector(request: Request, place: number): Table {
  const table = request.table(place);
  if (Math.max(...table.shape) !== table.cells.length)
    refuse(`${request.run.source.quote(request.at)} is read for vectors only`);
  return reshaped(table, [table.cells.length], false);
}

/** The length of an input is an input too, so that a test of it is followed both ways. */
export function lengthOf(run: Run, outside: Outside): Value {
  const spelling = `length of ${outside.spelling}`;
  return (
    memberCell(run, outside, " length", () =>
      outsideOf(spelling, `${outside.word}_length`, "call", { precision: "integer" }),
    ).value ?? NOTHING
  );
}

function measure(of: (shape: readonly number[]) => number): Library[string] {
  return (request) => {
    const value = request.value(0);
    if (value.kind === "outside") return lengthOf(request.run, value);
    return exactly(request.run, of(value.kind === "table" ? value.shape : request.table(0).shape));
  };
}

const count = (shape: readonly number[]): number => shape.reduce((size, each) => size * each, 1);

/** The size along one index, if one is asked for. */
function extent(request: Request): Value | undefined {
  const { run } = request;
  if (!request.optional(1, "dim") || request.value(0).kind === "outside") return undefined;
  return exactly(run, request.table(0).shape[request.integer(1, "dim") - Number(run.dialect.countsFromOne ?? 0)] ?? 1);
}

function norm(request: Request): Value | undefined {
  if (request.integer(1, "ord", 2) !== 2) return undefined;
  return length(request, entriesOf(request.run, vector(request, 0), request.at));
}

export const linearFunctions: Library = {
  matmul: (request) => multiplied(request.run, request.value(0), request.value(1), request.at),
  dot: (request) => multiplied(request.run, vector(request, 0), vector(request, 1), request.at),
  inv: (request) => {
    const operand = toOperand(request.run, request.value(0), request.at);
    if (operand.kind === "unread") refuse(operand);
    if (operand.kind === "table") return inverse(request.run, operand, request.at);
    return request.run.dialect.hasOnlyMatrices && !operand.origins
      ? combine(request.run, "/", exactly(request.run, 1), operand, request.at)
      : undefined;
  },
  solve: (request) =>
    multiplied(request.run, inverse(request.run, request.table(0), request.at), request.value(1), request.at),
  det: (request) => determinant(request.run, request.table(0), request.at),
  outer: (request) => {
    const [a, b] = [vector(request, 0), vector(request, 1)];
    return matrixProduct(
      request.run,
      { ...a, shape: [a.cells.length, 1] },
      { ...b, shape: [1, b.cells.length] },
      request.at,
    );
  },
  kron: (request) => {
    const { run, at } = request;
    const [a, b] = [0, 1].map((place) => toOperand(run, request.value(place), at));
    if (a.kind !== "table" || b.kind !== "table") return elementwise(run, "*", a, b, at);
    if (a.shape.length !== 2 || b.shape.length !== 2) return undefined;
    const [[height, width], left, right] = [b.shape, entriesOf(run, a, at), entriesOf(run, b, at)];
    const shape = [a.shape[0] * height, a.shape[1] * width];
    allot(run, shape);
    const entries = indicesOf(shape).map(([i, j]) => {
      const factor = left[Math.floor(i / height) * a.shape[1] + Math.floor(j / width)];
      return run.ledger.computed(
        total(
          run,
          factor.kind === "scalar" && factor.constant?.isZero()
            ? []
            : [combine(run, "*", factor, right[(i % height) * width + (j % width)], at)],
          at,
        ),
        at,
      );
    });
    return tableOf(shape, entries, a.style === "matrix" || b.style === "matrix" ? "matrix" : "array");
  },
  cross: (request) => {
    const { run, at } = request;
    const [a, b] = [0, 1].map((place) => {
      const value = request.value(place);
      return entriesOf(run, value.kind === "outside" ? shaped(run, value, [3]) : vector(request, place), at);
    });
    if (a.length !== 3 || b.length !== 3) refuse(`${run.source.quote(at)} needs vectors of three entries`);
    const term = (i: number, j: number) => combine(run, "*", a[i % 3], b[j % 3], at);
    const entries = upTo(3).map((i) =>
      run.ledger.computed(combine(run, "-", term(i + 1, i + 2), term(i + 2, i + 1), at), at),
    );
    return tableOf(request.table(0).shape, entries, request.style);
  },
  norm,
  squarednorm: (request) => length(request, entriesOf(request.run, vector(request, 0), request.at), true),
  normalized: (request) =>
    elementwise(
      request.run,
      "/",
      request.table(0),
      length(request, entriesOf(request.run, vector(request, 0), request.at)),
      request.at,
    ),
  sum: (request) => total(request.run, entriesOf(request.run, vector(request, 0), request.at), request.at),
  total: (request) => total(request.run, entriesOf(request.run, request.table(0), request.at), request.at),
  trace: (request) =>
    request.table(0).shape.length === 2 && Math.min(...request.table(0).shape) > 1
      ? total(request.run, entriesOf(request.run, diagonal(request, request.table(0)), request.at), request.at)
      : undefined,
  rows: measure((shape) => shape[0]),
  cols: measure((shape) => shape[1] ?? 1),
  length: measure((shape) => (count(shape) === 0 ? 0 : Math.max(...shape))),
  numel: measure(count),
  size: (request) => extent(request) ?? (request.optional(1, "dim") ? undefined : measure(count)(request)),
  shape: (request) => {
    const { run } = request;
    if (request.value(0).kind === "outside" || request.optional(1, "dim")) return extent(request);
    const sizes = request.table(0).shape.map((size) => exactly(run, size));
    if (run.dialect.flattensLists) return tableOf([sizes.length], sizes, "array");
    return run.dialect.hasOnlyMatrices && request.wanted <= 1
      ? tableOf([1, sizes.length], sizes, "matrix")
      : tupleOf(sizes);
  },
  isempty: (request) => {
    const value = request.value(0);
    if (value.kind === "outside" && !isArray(request.run, value))
      return constantOf(compare(request.run, "==", value, NOTHING, request.at));
    return value.kind === "unread"
      ? value
      : constantOf(value.kind === "table" ? value.cells.length === 0 : value === NOTHING);
  },
};
