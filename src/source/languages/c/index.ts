import type { Language } from "../../language.ts";
import { BRACES, DOUBLE, withoutSuffix, withPoint } from "../../parse/braces/signs.ts";

export const c: Language = {
  name: "c",
  title: "C",
  endings: /\.c$/,
  signs: [BRACES, DOUBLE],
  fileFor: () => "element.c",
  isTypeFirst: true,
  dialect: {
    copiesArrays: true,
    arrayStyle: "array",
    dividesIntegers: true,
    calleeChanges: "arrays",
    writing: {
      word: (name, text) =>
        /#\s*include\s*<(c|tg)?math/.test(text) ? ({ pi: "M_PI", abs: "fabs" }[name] ?? name) : undefined,
      real: withPoint,
      widened: withoutSuffix,
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
  adapter: async () => (await import("./adapter.ts")).adapter,
};
