import { diagonal, identity, uniform } from "../../library/building.ts";
import { named } from "../../library/index.ts";
import { vector } from "../../library/linear.ts";
import { set } from "../../library/methods.ts";
import { length } from "../../library/numbers.ts";
import type { Library, Request } from "../../library/request.ts";
import { copyOf, entriesOf, transposed } from "../../run/convert.ts";
import { allocated } from "../../run/make.ts";
import { arithmetic, elementwise, multiplied } from "../../run/operators.ts";
import { shaped } from "../../run/outside.ts";
import { isZero, zero } from "../../run/scalars.ts";
import type { Table, Value } from "../../run/values.ts";
import { NOTHING } from "../../run/values.ts";
import { viewMethods } from "./views.ts";

// The methods of Eigen, and of the matrix classes that are written like those of OpenSees and OOFEM.

function resize(request: Request, sizes: readonly number[]): void {
  const target = request.value(0);
  if (sizes.length === 0) return;
  if (target.kind === "outside") shaped(request.run, target, sizes);
  else if (request.table(0).shape.join() !== sizes.join())
    Object.assign(target, allocated(request.run, { style: request.table(0).style }, sizes));
}
/** OpenSees's `A.addMatrix…(a, …, b)`, which makes A into a·A + b·term. */
function accumulate(termOf: (request: Request) => Value): Library[string] {
  return (request) => {
    const { run, at } = request;
    const [kept, factor] = [request.entry(1), request.entry(request.args.length - 1)];
    const term = termOf(request);
    const scaled =
      factor.kind === "scalar" && factor.constant?.toString() === "1" ? term : arithmetic(run, "*", factor, term, at);
    return set(
      request,
      isZero(kept) ? scaled : arithmetic(run, "+", arithmetic(run, "*", kept, request.value(0), at), scaled, at),
    );
  };
}

export const matrixMethods: Library = {
  ...viewMethods,
  ...named(
    `eval=copy transpose=transposedView adjoint=transposedView diagonal=diag dot inverse=inv solve determinant=det cross norm squarednorm normalized sum=total trace rows cols norows=rows nocols=cols size1=rows size2=cols size cwiseproduct=multiply square fill setconstant=fill push_back=push`,
  ),
  asdiagonal: (request) => diagonal(request, vector(request, 0)),
  "setzero zero": (request) => {
    resize(request, request.integers(request.rest(1)));
    return set(request, zero(request.run));
  },
  setidentity: (request) => {
    resize(request, request.integers(request.rest(1)));
    return set(request, identity(request, request.table(0).shape));
  },
  resize: (request) => {
    const target = request.value(0);
    if (target.kind === "table" && target.style !== "matrix") {
      // A vector keeps what it has, and is filled up with zeros.
      if (target.shape.length > 1 || target.cells.some(({ value }) => value?.kind === "table")) return undefined;
      const { shape, cells } = uniform(request, [request.integer(1)], 0);
      Object.assign(target, { shape, cells: cells.map((cell, k) => target.cells[k] ?? cell) });
      return NOTHING;
    }
    resize(request, request.integers(request.rest(1).filter(({ kind }) => kind !== "constant")));
    return NOTHING;
  },
  normalize: (request) => {
    const { run, at } = request;
    return set(
      request,
      elementwise(run, "/", request.table(0), length(request, entriesOf(run, request.table(0), at)), at),
    );
  },
  transposeinplace: (request) => set(request, copyOf(request.run, transposed(request.table(0)))),
  "addmatrix addvector": accumulate((request) =>
    request.value(2).kind === "outside" ? request.table(2) : request.value(2),
  ),
  addmatrixproduct: accumulate((request) => multiplied(request.run, request.table(2), request.table(3), request.at)),
  addmatrixtripleproduct: accumulate((request) => {
    const { run, at } = request;
    const [rotation, local] = [request.table(2), request.table(3)];
    return multiplied(run, multiplied(run, transposed(rotation), local, at), rotation, at);
  }),
};

/** uBLAS, also under the names that Kratos gives it. */
export const ublasFunctions: Library = {
  "ZeroMatrix ZeroVector": (request) => {
    const [rows, columns = rows] = request.integers(request.rest(0));
    return uniform(request, request.name === "zeromatrix" ? [rows, columns] : [rows], 0);
  },
  IdentityMatrix: (request) => {
    const [rows, columns = rows] = request.integers(request.rest(0));
    return identity(request, [rows, columns]);
  },
  outer_prod: (request) => ({ ...(named("outer").outer(request) as Table), style: "matrix" }),
};
