import type { Adapter } from "./adapter.ts";
import type { Dialect } from "./dialect.ts";
import type { Node } from "./parse/tree.ts";
import type { Builtins } from "./run/state.ts";
import type { Program } from "./statements.ts";
import type { SourceText } from "./text.ts";

/** What turns a file into statements, and gives its calls their meaning. */
export interface Reader {
  /** The tree-sitter grammar that `parse` uses, if it needs one. */
  readonly grammar?: string;
  lower(source: SourceText, parse: (text: string) => Node): Program;
  readonly builtins: Builtins;
}

/** All that is particular to one language. Each has a folder in `languages/`. */
export interface Language {
  readonly name: string;
  readonly title: string;
  readonly endings: RegExp;
  /** What only a text in this language has, or nearly so. Each looks at a bounded stretch of one line. */
  readonly signs: readonly RegExp[];
  /** A name for a text that comes without one. */
  fileFor(text: string): string;
  readonly dialect: Dialect;
  /** What stands before the name in the head of a function. Without it, a brace or an arrow follows the head. */
  readonly functionHead?: string;
  /** Whether a parameter's type stands before its name. */
  readonly isTypeFirst?: boolean;
  /** These are loaded when they are needed. */
  reader(): Promise<Reader>;
  adapter?(): Promise<Adapter>;
}
