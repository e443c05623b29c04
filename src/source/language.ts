import type { Adapter } from "./adapter.ts";
import type { Dialect } from "./dialect.ts";
import type { Finder, Wanted } from "./finder.ts";
import type { Node } from "./parse/tree.ts";
import type { Builtins } from "./run/state.ts";
import type { Program } from "./statements.ts";
import type { SourceText } from "./text.ts";

/** What turns a file into statements, and gives its calls their meaning. */
export interface Reader {
  /** The tree-sitter grammar that `parse` uses, if it needs one. */
  readonly grammar?: string;
  /** `include` gives what another module declares, for a language whose text cannot be lowered without it. */
  lower(source: SourceText, parse: (text: string) => Node, include: (module: string) => Program | undefined): Program;
  /** The files that a module's name may mean. */
  locate?(module: string, finder: Finder): string[];
  /** The files that may define a name which nothing imports, in a language where all files see each other. */
  search?(wanted: Wanted, finder: Finder): string[];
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
