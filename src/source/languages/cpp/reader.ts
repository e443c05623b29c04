import type { Reader } from "../../language.ts";
import { builtinsOf, named } from "../../library/index.ts";
import type { Library } from "../../library/request.ts";
import { sharedCell } from "../../run/procedures.ts";
import { NOTHING } from "../../run/values.ts";
import { contents as c } from "../c/library.ts";
import { matrixMethods, ublasFunctions } from "./matrices.ts";
import { CppLowering } from "./statements.ts";

/** With `<cmath>` alone, a bare `abs` is C's. */
const abs: Library[string] = (request) => {
  const { text } = request.run.source;
  const isOverloaded =
    request.at.callee.kind === "member" ||
    /using\s+(namespace\s+std|std::abs)|<(math|stdlib)\.h>|include\s*("|<Eigen)/.test(text) ||
    !text.includes("<cmath>");
  return (isOverloaded ? named("abs").abs : c.functions["abs labs"])(request);
};

const builtins = builtinsOf({
  ...c,
  namespaces: /^(std|Eigen|boost|numeric|ublas)$/,
  functions: {
    ...c.functions,
    ...named("max min trans=transposedView prod=matmul inner_prod=dot norm_2=norm"),
    abs,
    ...ublasFunctions,
  },
  changing: {
    ...c.changing,
    swap: (request) => {
      const [a, b] = [0, 1].map((place) => request.value(place) && sharedCell(request.run, request.args[place].source));
      if (!a || !b) return undefined;
      const { value } = a;
      request.run.ledger.put(a, b.value);
      request.run.ledger.put(b, value);
      return NOTHING;
    },
  },
  methods: matrixMethods,
  ofAnyObject: /^(zero|setzero|fill|addmatrix\w*|addvector|setidentity|resize|dot|block)$/,
});

export const reader: Reader = {
  grammar: "cpp",
  locate: (module, finder) =>
    [...finder.beside(module), ...finder.endingIn(module.replace(/^(\.\.?\/)+/, ""))].slice(0, 1),
  search({ kind, name, home }, finder) {
    if (kind === "method")
      return ["cpp", "cc", "cxx", "C"].flatMap((ending) =>
        finder.endingIn((home as string).replace(/\.\w+$/, `.${ending}`)),
      );
    const definition = new RegExp(
      `^[^\\s#/;=(][^\\n;=(]{0,200}\\b${name}\\s*\\([^;{}]{0,2000}\\)\\s*\\{|^${name}\\s*\\([^;{}]{0,2000}\\)\\s*\\{`,
      "m",
    );
    return kind === "procedure" && /^\w+$/.test(name) ? finder.containing(/\.(c|cpp|cc|cxx|C)$/, definition) : [];
  },
  lower(source, parse, include) {
    const root = parse(source.text);
    return new CppLowering(source, root, parse, include).program(root);
  },
  builtins,
};
