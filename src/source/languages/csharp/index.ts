import type { Language } from "../../language.ts";
import { BRACES, DOUBLE, withoutSuffix, withPoint } from "../../parse/braces/signs.ts";

export const csharp: Language = {
  name: "csharp",
  title: "C#",
  endings: /\.cs$/i,
  signs: [BRACES, DOUBLE, /\bdouble ?\[,\]|\bMath\.[A-Z][a-z]|^using System/m],
  fileFor: () => "Element.cs",
  isTypeFirst: true,
  dialect: {
    overrides: (_, { derived }) => /\boverride\b/.test(derived),
    arrayStyle: "matrix",
    dividesIntegers: true,
    hasBareMembers: true,
    calleeChanges: "arrays",
    writing: {
      word: (name) => `Math.${name === "pi" ? "PI" : name[0].toUpperCase() + name.slice(1)}`,
      real: withPoint,
      widened: withoutSuffix,
      transposed: (name) => `${name}.Transpose()`,
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
};
