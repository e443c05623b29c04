import type { Syntax } from "../algebra/syntax.ts";
import type { InputError } from "../base/errors.ts";
import type { Dialect } from "./dialect.ts";
import type { Program } from "./statements.ts";

/** A stretch of the source: `text.slice(start, end)`. `line` and `column` are those of its start, from 1. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

/** A number that the routine takes from outside. */
export interface Input {
  /** Its name in formulas: `E` for `self.material.E`, `ep_2` for `ep[2]`. It is never `pi` or a definition's name. */
  readonly name: string;
  /** As the source writes it, such as `self.material.E`, `ex[0]` or `self.L()`. */
  readonly spelling: string;
  /** `outer` is a name that the routine neither takes nor assigns: a global, or a member without `this`. */
  readonly kind: "argument" | "member" | "element" | "call" | "outer";
  /** For an element: the array's spelling, and the place in it, counted from 0 in every language. */
  readonly element?: { readonly array: string; readonly index: readonly number[] };
  /** The variables that it is copied to unchanged, in order. */
  readonly copies: readonly string[];
  /** Where it is first used. */
  readonly span: Span;
}

/** A named intermediate value. A statement in a loop makes one on each pass, all with one span. */
export interface Definition {
  /** Unique in its variant, and a valid name in an element file. */
  readonly name: string;
  /** Over inputs, earlier definitions and `pi`, in the shape in which it was typed. */
  readonly syntax: Syntax;
  /**
   * What `span` holds. For all but `computed` it is a scalar expression that another may replace.
   * - `assignment`: the right side of an assignment, or a returned value.
   * - `update`: the right side of `+=` or the like. The next definition, a `computed` one, joins it to the old value.
   * - `entry`: one entry of a literal.
   * - `factor`: a scalar that multiplies or divides an array.
   * - `argument`: an argument of a call within the file.
   * - `computed`: an operation on whole arrays, of which this is one entry.
   */
  readonly role: "assignment" | "update" | "entry" | "factor" | "argument" | "computed";
  readonly span: Span;
  /** The whole statement. */
  readonly statement: Span;
  /** What is assigned, as the source would write it: `phi`, `k(1, 2)`. */
  readonly target?: string;
}

/** A matrix, or a vector as one column. An entry is a name, or a number where nothing was written. */
export interface NamedArray {
  /** The variable or member, such as `Ke` or `self.k`. A returned expression has the function's name. */
  readonly name: string;
  readonly entries: readonly (readonly Syntax[])[];
  /** The statement that last changed it. */
  readonly span: Span;
  /** Set if it was computed as T' K T or inv(T) K T, or for a vector as T' f: K or f, and T. */
  readonly rotated?: { readonly local: NamedArray; readonly rotation: NamedArray };
}

export interface Result extends NamedArray {
  /** `variable` is what a range of lines, or a script, leaves behind. */
  readonly kind: "returned" | "argument" | "member" | "variable";
  /** A step that cannot be read goes on to change it. */
  readonly isUnfinished?: boolean;
  /** It only goes into a result that cannot be read, which may be any multiple of it. */
  readonly isFactor?: boolean;
}

/** A result that depends on a statement which cannot be read. Throw `error` if the result is needed. */
export interface UnreadResult {
  readonly name: string;
  readonly kind: Result["kind"];
  readonly error: InputError;
  /** K, if the result was computed as T' K T and only T cannot be read. */
  readonly local?: NamedArray;
  /** Otherwise, the last matrices on the way to it that can be read. One that an unknown step goes on to change is unfinished. */
  readonly earlier?: readonly (NamedArray & { readonly isUnfinished: boolean })[];
}

/** A test that the arguments do not decide, and the way that a variant takes. */
export interface Condition {
  /** As the source writes it. */
  readonly text: string;
  readonly holds: boolean;
  readonly span: Span;
  /** Tells apart the tests of one text that compare different values. */
  readonly subject?: string;
  /** What is true on this way, if the test compares numbers. `holds` is already taken into account. */
  readonly relation?: {
    readonly left: Syntax;
    readonly operator: "<" | "<=" | ">" | ">=" | "==" | "!=";
    readonly right: Syntax;
  };
}

/** Something that is legal, but often not meant. */
export interface Remark {
  readonly kind:
    | "integer-division"
    | "elementwise-product"
    | "single-precision"
    | "never-assigned"
    | "taken-as-zero"
    | "kept-value"
    | "out-of-shape"
    | "past-margin"
    | "shape-mismatch";
  /** A clause for a report, such as "1 / 6 divides integers, and gives 0". */
  readonly message: string;
  readonly span: Span;
  /** Text for `span` that gives the other meaning, such as `1.0 / 6` or `A @ B`. */
  readonly replacement?: string;
  /** For a kept value: the cell, which matters only if some call changes it. */
  readonly key?: string;
}

/** One way through the routine's branches. */
export interface Variant {
  readonly conditions: readonly Condition[];
  /** Those that a result, a local array or a condition depends on: arguments in their order, then the rest. */
  readonly inputs: readonly Input[];
  /** Arguments and copied inputs that may be numbers, and on which nothing depends. */
  readonly unusedInputs: readonly Input[];
  /** In the order of execution. */
  readonly definitions: readonly Definition[];
  /** Arrays only. An entry that was never assigned is 0, with a remark. */
  readonly results: readonly Result[];
  readonly unread: readonly UnreadResult[];
  /** The routine's other arrays, as they are at its end. */
  readonly locals: readonly NamedArray[];
  readonly remarks: readonly Remark[];
  /** The inputs and definitions that the source can name at a definition: their spellings there, by name. */
  spellingsAt(definition: Definition): ReadonlyMap<string, string>;
}

export interface Routine {
  /** The function as it was asked for, or the range of lines. */
  readonly name: string;
  readonly file: string;
  readonly dialect: Dialect;
  /** That of the file, and then of each other file that was read. Every span counts in it. */
  readonly text: string;
  /** The file of each part of the text. */
  readonly files: readonly string[];
  readonly span: Span;
  /** At least one. Ways that end in an exception are left out, and ways with the same results are given once. */
  readonly variants: readonly Variant[];
  /** The files as statements, from which a mender makes its edits. */
  readonly programs: readonly Program[];
  /** The steps that reading took. */
  readonly work: number;
  /** The branches were taken one at a time, since their combinations are too many. */
  readonly isTakenApart?: boolean;
}

/** Gives the bytes of a WebAssembly file that the package ships, such as `tree-sitter-python.wasm`. */
export type GrammarLoader = (name: string) => Promise<Uint8Array>;

/** The other files of a program. Their names are written as that of the request is, with `/` between folders. */
export interface SourceFiles {
  list(): readonly string[];
  /** Undefined if it cannot be read as text. */
  read(file: string): string | undefined;
}

export interface SourceRequest {
  /** Names the source in messages. Its ending gives the language, unless `language` does. */
  readonly file: string;
  readonly text: string;
  readonly language?: string;
  /** `name`, `Class.method`, `Class::method` or `FIRST-LAST`. It may be left out if the file has one function. */
  readonly routine?: string;
  /** Values for inputs and flags, by spelling or last name: a number, true, false, none, a word, or `[1, 2]`. */
  readonly set?: Readonly<Record<string, string>>;
  /** Where helpers, constants and classes are looked for. Without it, only the text is read. */
  readonly files?: SourceFiles;
  readonly loadGrammar?: GrammarLoader;
}
