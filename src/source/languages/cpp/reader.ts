import type { Reader } from "../../language.ts";
import { builtinsOf, named } from "../../library/index.ts";
import { sharedCell } from "../../run/procedures.ts";
import { NOTHING } from "../../run/values.ts";
import { contents as c } from "../c/library.ts";
import { matrixMethods } from "./matrices.ts";
import { CppLowering } from "./statements.ts";

const builtins = builtinsOf({
  ...c,
  namespaces: /^(std|Eigen)$/,
  functions: { ...c.functions, ...named("abs max min") },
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
  lower(source, parse) {
    const root = parse(source.text);
    return new CppLowering(source, root, parse).program(root);
  },
  builtins,
};
