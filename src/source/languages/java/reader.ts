import type { Reader } from "../../language.ts";
import { builtinsOf, lengthProperty, MATHEMATICS, named, piAs } from "../../library/index.ts";
import { set } from "../../library/methods.ts";
import { JavaLowering } from "./lowering.ts";

const builtins = builtinsOf({
  namespaces: /^(Math|StrictMath|System|Arrays|java|lang|util|out|err)$/,
  functions: named(`${MATHEMATICS} atan abs acos atan2 pow hypot floor max min toRadians=radians`),
  changing: { fill: (request) => set(request, request.value(1), 1) },
  harmless: /^(print|println|printf|format|toString|deepToString)$/,
  methods: named("clone=copy"),
  constant: piAs(/^\.PI$/),
  property: lengthProperty(/^length$/),
});

export const reader: Reader = {
  search: ({ kind, name }, finder) => (kind === "class" ? finder.endingIn(`${name}.java`) : []),
  grammar: "java",
  lower: (source, parse) => new JavaLowering(source).program(parse(source.text)),
  builtins,
};
