import type { Language, Node } from "web-tree-sitter";
import { LimitError } from "../../base/errors.ts";
import { limits } from "../../base/limits.ts";
import type { GrammarLoader } from "../routine.ts";
import type { At } from "../statements.ts";
import type { SourceText } from "../text.ts";
import { shippedGrammar } from "./shipped.ts";

export type { Node };

const grammars = new Map<string, Promise<Language>>();
let runtime: Promise<typeof import("web-tree-sitter")> | undefined;

async function start(load: GrammarLoader): Promise<typeof import("web-tree-sitter")> {
  const [library, wasmBinary] = await Promise.all([import("web-tree-sitter"), load("web-tree-sitter.wasm")]);
  await library.Parser.init({ wasmBinary, locateFile: (name: string) => name } as object);
  return library;
}

/** Gives `use` a parser of one grammar, and frees the trees afterwards. */
export async function withParser<T>(
  source: SourceText,
  grammar: string | undefined,
  load: GrammarLoader = shippedGrammar,
  use: (parse: (text: string) => Node) => T,
): Promise<T> {
  if (grammar === undefined) return use(undefined as never);
  runtime ??= start(load);
  const { Language, Parser } = await runtime.catch((error) => {
    runtime = undefined;
    throw error;
  });
  const loading = grammars.get(grammar) ?? load(`tree-sitter-${grammar}.wasm`).then((bytes) => Language.load(bytes));
  const language = await loading;
  grammars.set(grammar, loading);
  const parser = new Parser().setLanguage(language);
  const trees: { delete(): void }[] = [];
  let rounds = 0;
  try {
    return use((text) => {
      // The grammars know no line that ends in a carriage return alone.
      // The parser reports once in a hundred operations. Recovering from errors can take it very many.
      const tree = parser.parse(text.replace(/\r(?!\n)/g, "\n"), null, {
        progressCallback: () => ++rounds * 100 > limits.sourceParseSteps,
      });
      if (!tree) throw new LimitError("the source takes too long to parse", { file: source.file });
      trees.push(tree);
      return tree.rootNode;
    });
  } finally {
    for (const tree of trees) tree.delete();
    parser.delete();
  }
}

export const atNode = (node: Node): At => ({ start: node.startIndex, end: node.endIndex });
export const childrenOf = (node: Node | null | undefined): Node[] =>
  (node?.namedChildren ?? []).filter((child) => !/comment|line_continuation/.test(child.type));
export const fieldOf = (node: Node, ...names: string[]): Node | undefined =>
  names.map((name) => node.childForFieldName(name)).find(Boolean) ?? undefined;

/** A procedure's body is lowered when it is first needed, which in a long file is seldom. */
export function lazily<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
