import type { Finder } from "../../finder.ts";
import type { Reader } from "../../language.ts";
import { builtinsOf, MATHEMATICS, named } from "../../library/index.ts";
import { gaussRule, integral } from "../../library/quadrature.ts";
import type { Library, Request } from "../../library/request.ts";
import { itemsOf } from "../../run/convert.ts";
import { pi } from "../../run/scalars.ts";
import type { Value } from "../../run/values.ts";
import { listOf, NOTHING, tupleOf } from "../../run/values.ts";
import { numpyChanging, numpyFunctions, numpyProperty } from "./numpy.ts";
import { lowerPython } from "./statements.ts";

const lists: Library = {
  "list tuple tolist": (request) => {
    if (request.at.callee.kind === "member" && request.value(0).kind === "outside") return request.value(0);
    const nested = (value: Value): Value =>
      value.kind === "table" && value.style !== "list"
        ? listOf(itemsOf(request.run, { ...value, style: "array" }, request.at).map(nested))
        : value;
    const isDeep = request.at.callee.kind === "member";
    return isDeep
      ? nested(request.table(0))
      : listOf(request.args.length === 0 ? [] : itemsOf(request.run, request.value(0), request.at));
  },
};

/** `copy.copy` copies a list's top level, and NumPy's `copy` makes an array. */
const copy: Library[string] = (request) =>
  (/^(np|numpy)\./.test(request.run.source.quote(request.at)) ? numpyFunctions.array : named("copy").copy)(request);

const iterators: Library = Object.fromEntries(
  Object.entries(named("reversed enumerate zip")).map(([name, work]) => [
    name,
    (request: Request) => {
      const items = work(request);
      return items?.kind === "table" ? { ...items, iterator: {} } : items;
    },
  ]),
);

const ofArrays = named("transpose=transposedView trace");

const CHANGING = /^(put|put_along_axis|putmask|place|copyto|shuffle|at|setattr)$/;
/** These take the array for their result as one more argument. */
const WITH_OUTPUT = /^(add|subtract|multiply|divide|matmul|dot|outer|negative|sqrt|square|power)$/;

const builtins = builtinsOf({
  namespaces:
    /^(numpy|np|math|scipy|sympy|linalg|matlib|copy|logging|logger|warnings|polynomial|legendre|special|integrate)$/,
  functions: {
    ...named(`${MATHEMATICS} atan arctan=atan abs fabs=abs absolute=abs acos arccos=acos atan2 arctan2=atan2 radians deg2rad=radians
      square hypot pow power=pow add subtract multiply divide float=real float64=real int floor=floorInteger mod=modulo fmod=remainder max min isclose
      deepcopy triu tril block_diag=blkdiag matmul inv solve det outer kron cross norm sum len=rows size shape range arange=range`),
    ...iterators,
    ...ofArrays,
    ...numpyFunctions,
    ...lists,
    copy,
    "quad quad_vec": (request) =>
      tupleOf([integral(request), { kind: "unread", reason: "the estimate of the error is not read", at: request.at }]),
    "leggauss roots_legendre": gaussRule,
  },
  changing: numpyChanging,
  harmless: /^(print|isinstance|str|repr|format|debug|info|warn|warning|error|hasattr)$/,
  methods: { ...ofArrays, ...numpyFunctions, ...lists, ...named("copy fill append=push sum=total") },
  ofAnyObject: /^(astype|flatten|ravel|tolist|dot|reshape|fill)$/,
  isPure: (run, callee, name) =>
    (callee.kind === "member" || run.program.imports.has(name)) && !CHANGING.test(name) && !WITH_OUTPUT.test(name),
  constant: (run, _, name) => (name === "pi" ? pi(run) : name === "newaxis" ? NOTHING : undefined),
  property: numpyProperty,
});

function locate(module: string, finder: Finder): string[] {
  const [, dots, name] = /^(\.*)(.*)$/.exec(module) as string[];
  const path = name.replaceAll(".", "/");
  if (dots === "" && builtins.namespaces.test(name.split(".")[0])) return [];
  const find = (file: string): string[] =>
    dots === "" ? finder.endingIn(file) : finder.beside("../".repeat(dots.length - 1) + file);
  return [`${path}.py`, `${path}/__init__.py`.replace(/^\//, "")].flatMap(find).slice(0, 1);
}

export const reader: Reader = {
  locate,
  grammar: "python",
  lower: (source, parse) => lowerPython(source, parse(source.text)),
  builtins,
};
