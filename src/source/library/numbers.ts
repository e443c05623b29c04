import { type FunctionName, functionNames } from "../../algebra/syntax.ts";
import { compare } from "../run/branches.ts";
import { entriesOf, toOperand } from "../run/convert.ts";
import { elementwise, mapped } from "../run/operators.ts";
import { applied, combine, converted, dividedWhole, exactly, pi, total } from "../run/scalars.ts";
import { constantOf, type Entry, refuse, type Value } from "../run/values.ts";
import type { Precision } from "../statements.ts";
import type { Library, Request } from "./request.ts";

const each = (request: Request, change: (entry: Entry) => Entry): Value =>
  mapped(request.run, request.value(0), request.at, change);
const real = ({ run, at }: Request, entry: Entry): Entry =>
  entry.kind === "scalar" && entry.precision === "integer" ? converted(run, entry, "real", at) : entry;

function radians({ run, at }: Request, degrees: Entry): Entry {
  return combine(run, "/", combine(run, "*", degrees, pi(run), at), exactly(run, 180), at);
}

export function length({ run, at }: Request, entries: readonly Entry[], isSquared = false): Entry {
  const squares = total(
    run,
    entries.map((entry) => combine(run, "^", entry, exactly(run, 2), at)),
    at,
  );
  return isSquared ? squares : applied(run, "sqrt", squares);
}

export const cast = (precision: Precision) => (request: Request) =>
  each(request, (entry) => converted(request.run, entry, precision, request.at));

export function operation(operator: string): Library[string] {
  return (request) => {
    const { run, at } = request;
    const [a, b] = [0, 1].map((place) => toOperand(run, request.value(place), at));
    return elementwise(run, operator, a.kind === "scalar" ? real(request, a) : a, b, at);
  };
}

/** The larger of several numbers is a branch like any other. */
function extreme(operator: ">=" | "<="): Library[string] {
  return (request) => {
    const { run, at } = request;
    const values = request.rest(0);
    const isOneList = values.length === 1 && Math.max(...request.table(0).shape) === request.table(0).cells.length;
    const [first, ...others] = isOneList
      ? entriesOf(run, request.table(0), at)
      : values.map((_, place) => request.entry(place));
    if (request.wanted > 1) return undefined;
    return others.reduce((best, entry) => (compare(run, operator, best, entry, at) ? best : entry), first);
  };
}

function remainder(request: Request, isFloor: boolean): Entry {
  return dividedWhole(request.run, request.entry(0), request.entry(1), request.at, { isFloor, isRemainder: true });
}

function whole(request: Request, isFloor: boolean, precision: Precision): Entry {
  const value = dividedWhole(request.run, request.entry(0), exactly(request.run, 1), request.at, {
    isFloor,
    isRemainder: false,
  });
  return value.kind === "scalar" ? { ...value, remarks: undefined, precision } : value;
}

/** A half is rounded away from zero. */
function nearest(request: Request, precision: Precision): Entry {
  const entry = request.entry(0);
  const value = entry.kind === "scalar" ? entry.constant?.toNumber() : undefined;
  if (value === undefined || Math.abs(value) > 1e15)
    refuse(`${request.run.source.quote(request.at)} rounds a value that is not known`);
  return exactly(request.run, Math.sign(value) * Math.round(Math.abs(value)) + 0, precision);
}

const elementary = (name: FunctionName): Library => ({
  [name]: (request) => each(request, (entry) => applied(request.run, name, entry)),
});

export const numberFunctions: Library = {
  ...Object.assign({}, ...functionNames.map(elementary)),
  sind: (request) => each(request, (entry) => applied(request.run, "sin", radians(request, entry))),
  cosd: (request) => each(request, (entry) => applied(request.run, "cos", radians(request, entry))),
  radians: (request) => each(request, (entry) => radians(request, entry)),
  acos: (request) => {
    const cosine = request.entry(0);
    return cosine.kind === "scalar" && cosine.constant?.toString() === "-1" ? pi(request.run) : undefined;
  },
  atan2: (request) => {
    const { run, at } = request;
    const [y, x] = [0, 1].map((place) => run.ledger.computed(request.entry(place), at));
    const radius = run.ledger.computed(length(request, [x, y]), at);
    const [cos, sin] = [x, y].map((side) => run.ledger.computed(combine(run, "/", side, radius, at), at));
    const half = applied(run, "atan", combine(run, "/", y, combine(run, "+", radius, x, at), at));
    const angle = combine(run, "*", exactly(run, 2), half, at);
    return angle.kind === "scalar" ? { ...angle, direction: { cos, sin } } : angle;
  },
  square: (request) => each(request, (entry) => combine(request.run, "^", entry, exactly(request.run, 2), request.at)),
  hypot: (request) =>
    length(
      request,
      request.rest(0).map((_, place) => request.entry(place)),
    ),
  pow: operation("^"),
  add: operation("+"),
  subtract: operation("-"),
  multiply: operation("*"),
  divide: operation("/"),
  max: extreme(">="),
  min: extreme("<="),
  real: cast("real"),
  trunc: (request) => whole(request, false, "real"),
  floor: (request) => whole(request, true, "real"),
  round: (request) => nearest(request, "real"),
  roundInteger: (request) => nearest(request, "integer"),
  int: cast("integer"),
  floorInteger: (request) => whole(request, true, "integer"),
  modulo: (request) => remainder(request, true),
  remainder: (request) => remainder(request, false),
  isclose: (request) => {
    for (const tolerance of ["rel_tol", "abs_tol", "rtol", "atol"]) request.optional(9, tolerance);
    return constantOf(compare(request.run, "==", request.value(0), request.value(1), request.at));
  },
  present: (request) =>
    constantOf(
      compare(request.run, "!=", request.optional(0) ?? refuse("an argument is missing"), constantOf(null), request.at),
    ),
};
