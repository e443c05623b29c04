import type { Library, Request } from "../../library/request.ts";
import { copyOf, transposed } from "../../run/convert.ts";
import { indexed, valueOfPicked } from "../../run/places.ts";
import { exactly } from "../../run/scalars.ts";
import { AS_TARGET } from "../../run/state.ts";
import type { Value } from "../../run/values.ts";

function picked(request: Request, indices: readonly Value[]): Value {
  const cells = indexed(request.run, request.value(0), indices, request.at, request.wanted === AS_TARGET);
  return request.wanted === AS_TARGET ? cells : valueOfPicked(request.run, cells, request.at);
}

const span = (from: number, size: number): Value => ({ kind: "slice", from, to: from + size });

function corner(isBottom: boolean, isRight: boolean): Library[string] {
  return (request) => {
    const [height, width] = request.integers(request.rest(1));
    const { shape } = request.table(0);
    return picked(request, [
      span(isBottom ? shape[0] - height : 0, height),
      span(isRight ? shape[1] - width : 0, width),
    ]);
  };
}

const coordinate = (axis: number) => (request: Request) =>
  request.value(0).kind === "table" ? picked(request, [exactly(request.run, axis)]) : undefined;

/** Methods that give a part of a matrix, or the same matrix in another guise. */
export const viewMethods: Library = {
  block: (request) => {
    const [row, column, height, width] = request.integers(request.rest(1));
    return width === undefined ? undefined : picked(request, [span(row, height), span(column, width)]);
  },
  topleftcorner: corner(false, false),
  toprightcorner: corner(false, true),
  bottomleftcorner: corner(true, false),
  bottomrightcorner: corner(true, true),
  row: (request) => picked(request, [span(request.integer(1), 1), span(0, request.table(0).shape[1] ?? 1)]),
  col: (request) => picked(request, [span(0, request.table(0).shape[0]), span(request.integer(1), 1)]),
  segment: (request) => picked(request, [span(request.integer(1), request.integer(2))]),
  head: (request) => picked(request, [span(0, request.integer(1))]),
  tail: (request) => picked(request, [span(request.table(0).cells.length - request.integer(1), request.integer(1))]),
  "coeff coeffref": (request) => picked(request, request.rest(1)),
  at: (request) => {
    const target = request.value(0);
    const style = target.kind === "outside" ? target.type.style : request.table(0).style;
    const isFromOne =
      target.kind === "outside" ? target.type.atCountsFromOne : request.table(0).cells[0]?.type?.atCountsFromOne;
    // Libraries differ in whether `at` counts from 0 or from 1.
    if (style !== "list" && !isFromOne) return undefined;
    return picked(
      request,
      request.integers(request.rest(1)).map((i) => exactly(request.run, isFromOne ? i - 1 : i)),
    );
  },
  x: coordinate(0),
  y: coordinate(1),
  z: coordinate(2),
  noalias: (request) => ({ ...request.table(0), style: "matrix", isView: true, isUnguarded: true }),
  "matrix todensematrix ldlt llt lu partialpivlu fullpivlu": (request) =>
    request.value(0).kind === "table" ? { ...request.table(0), style: "matrix", isView: true } : undefined,
  array: (request) => ({ ...request.table(0), style: "array", isView: true }),
  selfadjointview: (request) => {
    const [table, side] = [request.table(0), request.value(1)];
    const { cells } = transposed(table);
    const isKept = (i: number): boolean =>
      (side.kind === "constant" && side.value === "Upper") === i % table.shape[0] >= Math.floor(i / table.shape[0]);
    return side.kind === "constant"
      ? copyOf(request.run, { ...table, cells: table.cells.map((cell, i) => (isKept(i) ? cell : cells[i])) })
      : undefined;
  },
};
