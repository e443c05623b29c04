import type { Language } from "../../language.ts";

function word(name: string, text: string): string | undefined {
  if (name === "abs" || new RegExp(`^from (math|numpy) import (\\*|.*\\b${name}\\b)`, "m").test(text)) return name;
  const [, module, alias = module] = /^import (numpy|math)(?: as (\w+))?\s*$/m.exec(text) ?? [];
  return module && `${alias}.${module === "numpy" && name === "atan" ? "arctan" : name}`;
}

export const python: Language = {
  name: "python",
  title: "Python",
  endings: /\.py$/i,
  signs: [/^[ \t]{0,40}def \w+ ?\(/m, /^(from [\w.]+ )?import [\w., *]+$/m, /\b(np|numpy|self)\.\w/],
  fileFor: () => "element.py",
  functionHead: "def\\s+",
  dialect: {
    overrides: (name) => !name.startsWith("__") || name.endsWith("__"),
    wrapsIndices: true,
    pairsIndexLists: true,
    updatesInPlace: true,
    broadcasts: true,
    resizesLists: true,
    joinsLists: true,
    unpacksExactly: true,
    arrayStyle: "array",
    floorsQuotients: true,
    infersIntegerArrays: true,
    logicGivesOperand: true,
    declaresByAssigning: true,
    calleeChanges: "arrays",
    keepsDefaults: true,
    writing: {
      word,
      powerSign: "**",
      wholeQuotientSign: "//",
      matrixProduct: (exchanged) => exchanged("*", "@"),
      transposed: (name) => `${name}.T`,
      outer: (vector, text) =>
        /^import numpy\b/m.test(text)
          ? `${word("outer", text.replace(/^import math\b/m, ""))}(${vector}, ${vector})`
          : undefined,
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
  adapter: async () => (await import("./adapter.ts")).adapter,
};
