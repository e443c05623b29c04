import type { Language } from "../../language.ts";
import { c } from "../c/index.ts";

export const cpp: Language = {
  name: "cpp",
  title: "C++",
  endings: /\.(cpp|cc|cxx|c\+\+|h|hpp|hh|hxx|C|CPP)$/,
  signs: [...c.signs, /\w::\w|#include <\w+>|\b(auto|Matrix\w*) \w/],
  fileFor: () => "element.cpp",
  isTypeFirst: true,
  dialect: {
    ...c.dialect,
    overrides: (name, _, program) =>
      new RegExp(`\\bvirtual\\b[^;{(]{0,200}\\b${name}\\s*\\(|\\b${name}\\s*\\([^;{]{0,400}\\boverride\\b`).test(
        program,
      ),
    indexesWithRoundBrackets: true,
    assignsInPlace: true,
    evaluatesLazily: true,
    arrayStyle: "matrix",
    hasBareMembers: true,
    calleeChanges: "variables",
    returnsReferences: true,
    writing: {
      ...c.dialect.writing,
      word(name, text) {
        const plain = c.dialect.writing.word(name, text);
        return plain && name !== "pi" && text.includes("std::") ? `std::${plain}` : plain;
      },
      transposed: (name) => `${name}.transpose()`,
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
};
