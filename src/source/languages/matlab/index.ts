import type { Language } from "../../language.ts";

export const matlab: Language = {
  name: "matlab",
  title: "MATLAB or Octave",
  endings: /\.m$/i,
  signs: [/^ {0,40}function ?(\[[\w, ~]{0,200}\]| \w+) ?= ?\w/m, /^ {0,40}%/m, /= ?(\S{1,80} ?\* ?)?\[.{0,200}\^/],
  fileFor: () => "element.m",
  functionHead: "function\\b[^(\\n]*?\\b",
  dialect: {
    countsFromOne: true,
    indexesWithRoundBrackets: true,
    hasLinearIndices: true,
    copiesArrays: true,
    broadcasts: true,
    hasOnlyMatrices: true,
    growsOnAssignment: true,
    arrayStyle: "matrix",
    floorsQuotients: true,
    declaresByAssigning: true,
    calleeChanges: "nothing",
    callsByName: true,
    writing: {
      word: (name) => name,
      powerSign: "^",
      matrixProduct: (exchanged) => exchanged(".*", "*"),
      transposed: (name) => `${name}'`,
      lacksUpdates: true,
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
  adapter: async () => (await import("./adapter.ts")).adapter,
};
