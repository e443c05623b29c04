import type { Language } from "../../language.ts";
import { ENDINGS } from "./endings.ts";

const SINGLE = /(?<![\w.])(\d+\.\d*|\.\d+|\d+(?=e))(?:e([-+]?\d+))?(?![\w.])/gi;

function looksFixed(text: string): boolean {
  return (
    /^([c*]| {5}[^ 0\n])/im.test(text) && text.split("\n").every((line) => /^([c*#\t]|[ \d]{5}| *(!|$))/i.test(line))
  );
}

export const fortran: Language = {
  name: "fortran",
  title: "Fortran",
  endings: ENDINGS,
  signs: [
    /^[ \t]{0,40}((pure|recursive|end) )?subroutine\b|^[ \t]{0,40}end (function|module|program)\b/im,
    /^[ \t]{0,40}(implicit |double precision|real ?[(*,:])/im,
    /\bintent ?\(|\d\.?d[-+]?0\b/i,
  ],
  fileFor: (text) => (looksFixed(text) ? "element.f" : "element.f90"),
  functionHead: "(?:subroutine|function)\\s+",
  dialect: {
    countsFromOne: true,
    indexesWithRoundBrackets: true,
    needsEveryIndex: true,
    copiesArrays: true,
    assignsInPlace: true,
    fillsFromNumber: true,
    flattensLists: true,
    arrayStyle: "array",
    dividesIntegers: true,
    ignoresCase: true,
    hasHostScopes: true,
    overrunsCounters: true,
    calleeChanges: "variables",
    hasPureFunctions: true,
    reshapesArguments: true,
    writing: {
      word: (name) => (name === "pi" ? "acos(-1.0d0)" : name),
      real: (digits) => (/e/i.test(digits) ? digits.replace(/e/i, "d") : `${digits}d0`),
      widened: (text) => text.replace(SINGLE, (_, digits, power) => `${digits}d${power ?? 0}`),
      powerSign: "**",
      matrixProduct: (exchanged) => exchanged("*", ",")?.replace(" ,", ",").replace(/^.*$/s, "matmul($&)"),
      transposed: (name) => `transpose(${name})`,
      memberSign: "%",
      lacksUpdates: true,
      widest: (file) => (/\.(f|for|ftn|f77)$/i.test(file) ? 72 : 132),
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
  adapter: async () => (await import("./adapter.ts")).adapter,
};
