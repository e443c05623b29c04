import { readFileSync } from "node:fs";
import type { Rolldown } from "tsdown";

// Of a package of sixteen grammars, six are used: that of C++ also reads C, and that of TypeScript reads JavaScript.
const holders = {
  python: "2016 Max Brunsfeld",
  cpp: "2014 Max Brunsfeld",
  "c-sharp": "2014-2023 Max Brunsfeld, Damien Guard, Amaan Qureshi, and contributors",
  java: "2017 Ayman Nadeem",
  rust: "2017 Maxim Sokolov",
  typescript: "2017 Max Brunsfeld",
};

const packaged = (path: string): Buffer => readFileSync(new URL(`../node_modules/${path}`, import.meta.url));

/** Puts the parser and its grammars into dist/grammars, with their licence. */
export const shipGrammars: Rolldown.Plugin = {
  name: "ship-grammars",
  generateBundle() {
    const ship = (name: string, source: Buffer | string): string =>
      this.emitFile({ type: "asset", fileName: `grammars/${name}`, source });
    ship("web-tree-sitter.wasm", packaged("web-tree-sitter/web-tree-sitter.wasm"));
    for (const name of Object.keys(holders))
      ship(`tree-sitter-${name}.wasm`, packaged(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`));
    const notices = Object.entries(holders).map(([name, holder]) => `tree-sitter-${name}: Copyright (c) ${holder}`);
    const licences = ["web-tree-sitter", "@vscode/tree-sitter-wasm"].map(
      (name) => `${name}\n\n${packaged(`${name}/LICENSE`)}`,
    );
    ship(
      "LICENSES.txt",
      [`The grammars are under the MIT licence below.\n\n${notices.join("\n")}\n`, ...licences].join("\n"),
    );
  },
};
