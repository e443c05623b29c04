import type { Language } from "../../language.ts";

export const rust: Language = {
  name: "rust",
  title: "Rust",
  endings: /\.rs$/,
  signs: [/\bfn \w+ ?[(<]/, /\bf(32|64)\b/, /\blet (mut |\()|\bvec!|\) ?-> ?[\w[]/, /\blet \w+/],
  fileFor: () => "element.rs",
  functionHead: "fn\\s+",
  dialect: {
    copiesArrays: true,
    arrayStyle: "matrix",
    dividesIntegers: true,
    calleeChanges: "variables",
    ignoresExtraArguments: true,
    writing: {
      word: (name) => ({ pi: "std::f64::consts::PI", log: "ln", pow: "powi" })[name] ?? name,
      real: (digits) => (/^\d+$/.test(digits) ? `${digits}.0` : digits),
      call: (name, [first, ...others]) =>
        `${/^[a-z_][\w.]*$/i.test(first) ? first : `(${first})`}.${name}(${others.join(", ")})`,
      transposed: (name) => `${name}.transpose()`,
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
};
