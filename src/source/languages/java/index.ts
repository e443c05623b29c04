import type { Language } from "../../language.ts";
import { BRACES, DOUBLE, withoutSuffix, withPoint } from "../../parse/braces/signs.ts";

export const java: Language = {
  name: "java",
  title: "Java",
  endings: /\.java$/i,
  signs: [BRACES, DOUBLE, /\bdouble ?\[\] ?\[\]|\bMath\.[a-z]|^import java/m],
  fileFor: () => "Element.java",
  isTypeFirst: true,
  dialect: {
    overrides: (_, { base }) => !/\b(private|static)\b/.test(base),
    nestsArrays: true,
    arrayStyle: "array",
    dividesIntegers: true,
    hasBareMembers: true,
    calleeChanges: "arrays",
    writing: { word: (name) => `Math.${name === "pi" ? "PI" : name}`, real: withPoint, widened: withoutSuffix },
  },
  reader: async () => (await import("./reader.ts")).reader,
};
