import { Composer, type CST, Lexer, LineCounter, type ParsedNode, Parser, type YAMLError } from "yaml";
import { InputError, LimitError, type Place } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import { keepFormulasWhole } from "./yaml-formulas.ts";

/** A parsed YAML or JSON text whose nodes still know where they stand. */
export interface YamlTree {
  readonly root: ParsedNode | null;
  placeAt(offset: number): Place;
}

const QUOTE_IT = "if this is a formula or a name, put it in quotes";
const advice: Partial<Record<YAMLError["code"], string>> = {
  BLOCK_AS_IMPLICIT_KEY: "check the indentation, and put text that holds a colon in quotes",
  MULTILINE_IMPLICIT_KEY: "a key needs a colon and a space after it, and a title line needs a # before it",
  MISSING_CHAR: "check the indentation, commas, brackets and quotes",
  BAD_SCALAR_START: QUOTE_IT,
  UNEXPECTED_TOKEN: `check the brackets; ${QUOTE_IT}`,
};

/** Feeds the parser piece by piece, so that a limit is met before memory or the stack runs out. */
function* boundedTokens(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let count = 0;
  for (const lexeme of keepFormulasWhole(new Lexer().lex(text))) {
    yield* parser.next(lexeme);
    if (parser.stack.length > limits.nesting + 2) {
      throw new LimitError(`lists and maps are nested more than ${limits.nesting} deep`, {
        line: lines.lineStarts.length,
      });
    }
    if (++count > limits.yamlTokens) {
      throw new LimitError(
        `the file has more than ${limits.yamlTokens} YAML tokens; write data of this size as JSON or CSV`,
      );
    }
  }
  yield* parser.end();
}

function compose(text: string): YamlTree & { error?: YAMLError } {
  const lines = new LineCounter();
  const placeAt = (offset: number): Place => ({ line: lines.linePos(offset).line, column: lines.linePos(offset).col });
  // The library's own search for repeated keys takes quadratic time.
  const composer = new Composer({ uniqueKeys: false, schema: "core", resolveKnownTags: false });
  const documents = [];
  for (const document of composer.compose(boundedTokens(text, lines))) {
    const isEmpty = document.contents === null || document.contents.range[0] === document.contents.range[1];
    if (document.errors.length > 0) return { root: null, placeAt, error: document.errors[0] };
    if (!isEmpty && documents.push(document) > 1) {
      throw new InputError("a second YAML document starts here; keep one to a file", placeAt(document.range[0]));
    }
  }
  return { root: documents[0]?.contents ?? null, placeAt };
}

function expandIndentation(text: string, tabWidth: number): string {
  return text.replace(/^[ \t-]+/gm, (indent) =>
    indent.split("\t").reduce((left, right) => left + " ".repeat(tabWidth - (left.length % tabWidth)) + right),
  );
}

/** YAML forbids tabs as indentation. They are accepted when every usual tab width that parses gives the same tree. */
function composeWithTabs(text: string): YamlTree | undefined {
  const trees = [2, 4, 8].map((width) => compose(expandIndentation(text, width))).filter(({ error }) => !error);
  return new Set(trees.map(({ root }) => JSON.stringify(root))).size === 1 ? trees[0] : undefined;
}

export function parseYaml(text: string): YamlTree {
  const { error, ...tree } = compose(text);
  if (!error) return tree;
  const firstTab = text.search(/^ *\t/m);
  const repaired = firstTab < 0 ? undefined : composeWithTabs(text);
  if (repaired) return repaired;
  const problem = error.message.slice(0, 200).replace(/^./, (first) => first.toLowerCase());
  const fix = error.code === "TAB_AS_INDENT" ? "indent with spaces" : advice[error.code];
  throw new InputError(`not valid YAML or JSON: ${problem}${fix ? `; ${fix}` : ""}`, tree.placeAt(error.pos[0]));
}
