import type { Reader } from "../../language.ts";
import { builtinsOf, MATHEMATICS, named } from "../../library/index.ts";
import { cast } from "../../library/numbers.ts";
import { inShape } from "../../library/shaping.ts";
import { ENDINGS } from "./endings.ts";
import { lowerFortran } from "./units.ts";

const withPrefix = (prefix: string, names: string): string => names.replace(/\w+/g, `${prefix}$&=$&`);

const builtins = builtinsOf({
  namespaces: /^$/,
  functions: {
    ...named(`${MATHEMATICS} atan abs acos atan2 ${withPrefix("d", `${MATHEMATICS} atan abs acos atan2`)} alog=log iabs=abs hypot
      max min dmax1=max amax1=max dmin1=min amin1=min int floor=floorInteger mod=remainder modulo
      matmul transpose dot_product=dot norm2=norm sum=total nint=roundInteger size shape present allocated=present associated=present :`),
    "dble dfloat": cast("double"),
    float: cast("single"),
    real: (request) => cast(request.optional(1, "kind") ? "real" : "single")(request),
    reshape: (request) => {
      const order = request.optional(9, "order");
      const isByRows = order !== undefined && request.integers([order]).join() === "2,1";
      return inShape(request, request.value(0, "source"), request.integers([request.value(1, "shape")]), isByRows);
    },
  },
  harmless: /^(sign|dsign|maxval|minval|any|all|epsilon|huge|tiny|trim|len|ubound|lbound)$/,
});

const heading = (words: string, name: string): RegExp =>
  new RegExp(`^(?![c*!][ \\t])[^!\\n]{0,60}(?<!end[ \\t]{0,9})\\b(${words})[ \\t]+${name.replace(/\W/g, "")}\\b`, "im");

export const reader: Reader = {
  lower: lowerFortran,
  locate: (module, finder) => finder.containing(ENDINGS, heading("module", module)),
  search: ({ kind, name }, finder) =>
    kind === "procedure" ? finder.containing(ENDINGS, heading("subroutine|function", name)) : [],
  builtins,
};
