import type { Reader } from "../../language.ts";
import { identity, uniform } from "../../library/building.ts";
import { builtinsOf, MATHEMATICS, named } from "../../library/index.ts";
import { integral } from "../../library/quadrature.ts";
import type { Request } from "../../library/request.ts";
import { compare } from "../../run/branches.ts";
import { inputCell, outsideOf } from "../../run/outside.ts";
import { combine, exactly, pi } from "../../run/scalars.ts";
import type { Run } from "../../run/state.ts";
import type { Value } from "../../run/values.ts";
import { constantOf, refuse, tableOf, upTo } from "../../run/values.ts";
import type { Expression } from "../../statements.ts";
import { lowerMatlab } from "./statements.ts";

function shapeOf(request: Request): number[] {
  const sizes = request.integers(request.rest(0));
  return sizes.length === 1 ? [sizes[0], sizes[0]] : sizes;
}

function constant(run: Run, expression: Expression, name: string): Value | undefined {
  const { counts, scope } = run.frame;
  if (expression.kind !== "name") return undefined;
  if (name === "pi") return pi(run);
  if (/^(i|j|Inf|inf|NaN|nan)$/.test(name)) refuse(`${name} is not a real number`);
  if (name === "eps") return combine(run, "^", exactly(run, 2, "double"), exactly(run, -52), expression);
  if (name === "end") return exactly(run, run.lastIndex ?? refuse("the size of the array is not known"));
  if (name !== "nargin" && name !== "nargout") return undefined;
  if (counts) return exactly(run, name === "nargin" ? counts.given : counts.wanted);
  scope.variables.set(name, inputCell(run, outsideOf(name, name, "outer", { precision: "integer" })));
  return scope.variables.get(name)?.value;
}

const builtins = builtinsOf({
  namespaces: /^$/,
  functions: {
    ...named(`${MATHEMATICS} atan abs acos atan2 sind cosd deg2rad=radians hypot power=pow double=real fix=trunc floor mod=modulo rem=remainder max min
      diag triu tril transpose reshape blkdiag dot inv linsolve=solve det kron cross norm sum trace round length numel size=shape isempty :`),
    zeros: (request) => uniform(request, shapeOf(request), 0),
    ones: (request) => uniform(request, shapeOf(request), 1),
    eye: (request) => identity(request, shapeOf(request)),
    "(others)": (request) => {
      const gone = request.integers([request.value(1)]);
      const kept = upTo(request.integer(0)).flatMap((i) => (gone.includes(i + 1) ? [] : [exactly(request.run, i + 1)]));
      return tableOf([1, kept.length], kept, "matrix");
    },
    "full sparse": (request) => (request.args.length === 1 ? request.value(0) : undefined),
    "integral quad quadgk quadv": (request) => {
      // Of its options, only the one for arrays says anything of the exact value.
      const options = request.rest(3);
      return options.every(
        (each, k) =>
          k % 2 === 1 || (each.kind === "constant" && /^(ArrayValued|(Abs|Rel)Tol)$/i.test(String(each.value))),
      )
        ? integral(request)
        : undefined;
    },
    strcmp: (request) => constantOf(compare(request.run, "==", request.value(0), request.value(1), request.at)),
  },
  harmless: /^(disp|display|fprintf|sprintf|printf|warning|assert)$/,
  isPure: () => true,
  constant,
});

export const reader: Reader = {
  lower: lowerMatlab,
  search: ({ kind, name }, finder) => (kind === "procedure" ? finder.endingIn(`${name}.m`) : []),
  builtins,
};
