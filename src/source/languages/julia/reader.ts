import type { Reader } from "../../language.ts";
import { uniform } from "../../library/building.ts";
import { builtinsOf, MATHEMATICS, named } from "../../library/index.ts";
import { set } from "../../library/methods.ts";
import type { Request } from "../../library/request.ts";
import { copyOf, reshaped } from "../../run/convert.ts";
import { exactly, pi } from "../../run/scalars.ts";
import { findVariable } from "../../run/state.ts";
import { constantOf, refuse } from "../../run/values.ts";
import { lowerJulia } from "./statements.ts";

function shapeOf(request: Request): number[] {
  const [first, ...others] = request.rest(0);
  const sizes = request.integers(first?.kind === "constant" ? others : [first, ...others]);
  return sizes.length === 1 ? [sizes[0], 1] : sizes;
}

const builtins = builtinsOf({
  namespaces: /^(Base|LinearAlgebra)$/,
  functions: {
    ...named(
      `${MATHEMATICS} abs acos sind cosd deg2rad=radians hypot max min float=real Float64=real copy transpose=transposedView inv det kron dot cross norm sum length=numel size=shape :`,
    ),
    zeros: (request) => uniform(request, shapeOf(request), 0),
    ones: (request) => uniform(request, shapeOf(request), 1),
    atan: (request) => named(request.args.length === 1 ? "atan" : "atan=atan2").atan(request),
    "(vector)": (request) => {
      const table = request.table(0);
      return table.shape.length === 1
        ? { ...copyOf(request.run, table), shape: [table.cells.length, 1], style: "matrix" }
        : undefined;
    },
    "(items)": (request) => reshaped({ ...request.table(0), style: "array" }, [request.table(0).cells.length], true),
  },
  changing: { "(into) copyto! fill!": (request) => set(request, request.value(1)) },
  harmless: /^(print|println|display|show)$/,
  constant(run, _, name) {
    if (name === "end") return exactly(run, run.lastIndex ?? refuse("the size of the array is not known"));
    if (name === "Float64") return constantOf(name);
    if (/^(I|im|Inf|NaN|undef)$/.test(name) && !findVariable(run.frame.scope, name)) refuse(`${name} is not read`);
    return name === "pi" || name === "π" ? pi(run) : undefined;
  },
});

export const reader: Reader = { lower: lowerJulia, locate: (path, finder) => finder.beside(path), builtins };
