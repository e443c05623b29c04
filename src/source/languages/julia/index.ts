import type { Language } from "../../language.ts";

export const julia: Language = {
  name: "julia",
  title: "Julia",
  endings: /\.jl$/,
  signs: [
    /^ {0,40}function [\w!]+\(.{0,200}\)(::\S{1,80})?$/m,
    /^ {0,40}end$/m,
    /::(Float|Real|Int)|^using [A-Z]|^ {1,40}return /m,
    /\d[A-Z]\b|zeros\(Float/,
  ],
  fileFor: () => "element.jl",
  functionHead: "function\\s+",
  dialect: {
    countsFromOne: true,
    hasLinearIndices: true,
    hasColumnVectors: true,
    copiesSlices: true,
    broadcasts: true,
    resizesLists: true,
    arrayStyle: "matrix",
    infersIntegerArrays: true,
    declaresByAssigning: true,
    calleeChanges: "arrays",
    writing: {
      word: (name) => name,
      powerSign: "^",
      wholeQuotientSign: "÷",
      matrixProduct: (exchanged) => exchanged(".*", "*"),
      transposed: (name) => `${name}'`,
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
};
