import type { GrammarLoader } from "../routine.ts";

/** What is used of Node, whose types a page does not have. */
interface Host {
  readonly process?: {
    getBuiltinModule?(name: "node:fs"): { existsSync(path: URL): boolean; readFileSync(path: URL): Uint8Array };
  };
}

/** Where the files are: beside the built chunks, or in a clone's packages. */
const places = (name: string): string[] => [
  `../grammars/${name}`,
  `../../../node_modules/${name.startsWith("web-") ? "web-tree-sitter" : "@vscode/tree-sitter-wasm/wasm"}/${name}`,
];

/** Reads a grammar from the package's own folder in Node, and fetches it from there in a browser. */
export const shippedGrammar: GrammarLoader = async (name) => {
  const addresses = places(name).map((path) => new URL(path, import.meta.url));
  const files = (globalThis as Host).process?.getBuiltinModule?.("node:fs");
  if (files) return files.readFileSync(addresses.find((address) => files.existsSync(address)) ?? addresses[0]);
  const response = await fetch(addresses[0]);
  if (!response.ok) throw new Error(`${addresses[0]} cannot be fetched; pass loadGrammar`);
  return new Uint8Array(await response.arrayBuffer());
};
