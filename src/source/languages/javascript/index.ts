import type { Language } from "../../language.ts";
import { BRACES } from "../../parse/braces/signs.ts";

export const javascript: Language = {
  name: "javascript",
  title: "JavaScript",
  endings: /\.[cm]?js$/i,
  signs: [BRACES, /\bfunction\b.{0,200}\{|=>/, /\b(const|let|var) \w+ ?=/],
  fileFor: () => "element.js",
  dialect: {
    growsOnAssignment: true,
    resizesLists: true,
    nestsArrays: true,
    arrayStyle: "array",
    logicGivesOperand: true,
    calleeChanges: "arrays",
    ignoresExtraArguments: true,
    writing: { word: (name) => `Math.${name === "pi" ? "PI" : name}`, powerSign: "**", bracketsSignedPowers: true },
  },
  reader: async () => (await import("./reader.ts")).reader,
  adapter: async () => (await import("./adapter.ts")).adapter,
};
