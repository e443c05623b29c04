import type { Reader } from "../../language.ts";
import { identity } from "../../library/building.ts";
import { builtinsOf, lengthProperty, MATHEMATICS, named, piAs } from "../../library/index.ts";
import { set } from "../../library/methods.ts";
import { arithmetic } from "../../run/operators.ts";
import { exactly } from "../../run/scalars.ts";
import { refuse } from "../../run/values.ts";
import { CSharpLowering } from "./lowering.ts";

const capitalised = (names: string): string =>
  names.replace(/\w+/g, (name) => `${name[0].toUpperCase()}${name.slice(1)}=${name}`);

const builtins = builtinsOf({
  namespaces: /^(Math|MathF|System|Console|Debug)$/,
  functions: named(`${capitalised(`${MATHEMATICS} atan abs acos atan2 pow floor max min`)} Truncate=trunc`),
  harmless: /^(Write|WriteLine|Assert)$/,
  methods: {
    ...named(
      "clone=copy transpose inverse=inv solve determinant=det dotproduct=dot l2norm=norm pointwisemultiply=multiply add=push",
    ),
    getlength: (request) =>
      exactly(request.run, request.table(0).shape[request.integer(1)] ?? refuse("there is no such index")),
    multiply: (request) =>
      request.table(0).style === "matrix"
        ? arithmetic(request.run, "*", request.value(0), request.value(1), request.at)
        : undefined,
    setidentity: (request) => set(request, identity(request, request.table(0).shape)),
  },
  constant: piAs(/^\.PI$/),
  property(run, object, name, at) {
    if (object.kind === "table" && name === "Length") return exactly(run, object.cells.length);
    if (object.kind === "table" && name === "ColumnCount") return exactly(run, object.shape[1] ?? 1);
    return lengthProperty(/^(Length|Count|RowCount)$/)(run, object, name, at);
  },
});

export const reader: Reader = {
  search: ({ kind, name }, finder) =>
    kind === "class" ? finder.containing(/\.cs$/i, new RegExp(`\\bclass\\s+${name.replace(/\W/g, "")}\\b`)) : [],
  grammar: "c-sharp",
  lower: (source, parse) => new CSharpLowering(source).program(parse(source.text)),
  builtins,
};
