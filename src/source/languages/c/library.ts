import type { Contents } from "../../library/index.ts";
import { MATHEMATICS, named, piAs } from "../../library/index.ts";
import { set } from "../../library/methods.ts";
import type { Library } from "../../library/request.ts";
import { compare } from "../../run/branches.ts";
import { resolved, toTable } from "../../run/convert.ts";
import { shaped } from "../../run/outside.ts";
import { applied, converted, exactly, isZero, zero } from "../../run/scalars.ts";
import { overwrite } from "../../run/store.ts";
import { NOTHING, refuse } from "../../run/values.ts";
import type { Expression } from "../../statements.ts";

function factorsOf(product: Expression): Expression[] {
  return product.kind === "binary" && product.operator === "*"
    ? [product.left, product.right].flatMap(factorsOf)
    : [product];
}

const inEveryPrecision = (names: string): string =>
  names.replace(/(\w+)(?:=(\w+))?/g, (_, own, meaning = own) =>
    ["", "f", "l"].map((suffix) => `${own}${suffix}=${meaning}`).join(" "),
  );

/** C's `abs` takes an integer, and cuts whatever else it is given. */
const integerSize: Library[string] = (request) =>
  applied(request.run, "abs", converted(request.run, request.entry(0), "integer", request.at));

/** The standard library of C. */
export const contents: Contents = {
  namespaces: /^$/,
  functions: {
    ...named(
      inEveryPrecision(
        `${MATHEMATICS} atan acos atan2 fabs=abs pow hypot floor trunc fmod=remainder fmax=max fmin=min`,
      ),
    ),
    "abs labs": integerSize,
    strcmp: (request) =>
      compare(request.run, "==", request.value(0), request.value(1), request.at) ? exactly(request.run, 0) : undefined,
  },
  changing: {
    memset: (request) => {
      const { run, at, args } = request;
      const target = request.value(0);
      request.value(2);
      if (!isZero(request.entry(1))) return undefined;
      // The size is in bytes, so only the usual ways of naming the whole array are understood.
      const size = run.source.text.slice(args[2].source?.start, args[2].source?.end).replace(/[\s()]/g, "");
      const name = run.source.quote(args[0].source ?? at);
      const factors = args[2].source ? factorsOf(args[2].source) : [];
      const isUnit = ({ kind }: Expression): boolean => kind === "unreadable";
      const counted = request
        .integers(factors.filter((factor) => !isUnit(factor)).map((factor) => run.evaluate(factor)))
        .reduce((product, factor) => product * factor, 1);
      const unit = size
        .split("*")
        .filter((factor) => factor.startsWith("sizeof"))
        .join();
      if (factors.filter(isUnit).length !== 1) return undefined;
      const isParameter = run.frame.procedure.parameters.some((parameter) => parameter.name === name);
      const table = target.kind === "table" ? toTable(run, target, at) : undefined;
      const expected =
        unit === `sizeof${name}[0]`
          ? table?.shape[0]
          : /^sizeof(double|float)$/.test(unit)
            ? table?.cells.length
            : unit === `sizeof${name}` && !isParameter
              ? 1
              : Number.NaN;
      if (target.kind === "outside" && /^sizeof(double|float)$/.test(unit) && target.type.shape?.length === 1)
        shaped(run, target, [counted]);
      else if (counted !== expected) refuse(`${run.source.quote(at)} may not clear the whole array`);
      overwrite(run, toTable(run, resolved(target), at), zero(run), { at, role: "computed" });
      return NOTHING;
    },
    memcpy: (request) => {
      const { run, args, at } = request;
      request.value(2);
      const [source, size] = [1, 2].map((place) => run.source.quote(args[place].source ?? at).replace(/[\s()]/g, ""));
      // The size of a parameter is that of a pointer.
      const isWhole = size === `sizeof${source}` && run.frame.procedure.parameters.every(({ name }) => name !== source);
      return isWhole ? set(request, request.table(1)) : undefined;
    },
  },
  harmless: /^(printf|fprintf|puts|fflush|assert)$/,
  constant: piAs(/^(M_PI|EIGEN_PI)$/),
};
