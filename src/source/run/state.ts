import { LimitError } from "../../base/errors.ts";
import { limits } from "../../base/limits.ts";
import type { Dialect } from "../dialect.ts";
import type { Condition, Remark } from "../routine.ts";
import type { At, Expression, Of, Procedure, Program, Statement } from "../statements.ts";
import type { SourceText } from "../text.ts";
import type { Workspace } from "../workspace.ts";
import type { Ledger } from "./ledger.ts";
import type { Argument } from "./values.ts";
import { type Cell, type Outside, refuse, type Scope, sizeOf, type Table, type Value } from "./values.ts";

export interface LibraryCall {
  readonly run: Run;
  readonly call: Of<"call">;
  readonly args: readonly Argument[];
  readonly wanted: number;
}

/** A language's own library. Each answer is undefined where the library has no such thing. */
export interface Builtins {
  /** What may stand before the name of one of its functions. */
  readonly namespaces: RegExp;
  has(name: string): boolean;
  call(call: LibraryCall, name: string): Value | undefined;
  method(call: LibraryCall, receiver: Value, name: string): Value | undefined;
  property(run: Run, object: Value, name: string, at: At): Value | undefined;
  constant(run: Run, expression: Expression, name: string): Value | undefined;
  /** Whether a function leaves its arguments as they are. */
  isHarmless(run: Run, callee: Expression, name: string): boolean;
}

/** What all runs of one routine share. */
export interface Reading {
  readonly source: SourceText;
  readonly workspace: Workspace;
  readonly dialect: Dialect;
  readonly builtins: Builtins;
  readonly settings: ReadonlyMap<string, string>;
  readonly usedSettings: Set<string>;
  readonly ids: Map<string, number>;
  /** Spellings of inputs that some run found to be vectors, numbers, long arrays of flags, of a length that it assumed, or matrices that it adds to. */
  readonly learnt: {
    readonly vectors: Set<string>;
    readonly numbers: Set<string>;
    readonly flags: Set<string>;
    readonly sized: Set<string>;
    readonly outputs: Set<string>;
    /** The cells that outlive a call, and that some way leaves with another value. */
    readonly rewritten: Set<string>;
  };
  /** If given, other open branches are passed over until a result turns out to depend on them. */
  readonly neededBranches?: Set<At>;
  /** Each test is taken the other way only once, and not in every combination. */
  readonly isTakenApart?: boolean;
  readonly spent: { steps: number };
  /** The length of a vector whose length the source does not give. */
  readonly vectorLength: number;
}

export interface Frame {
  readonly procedure: Procedure;
  scope: Scope;
  readonly self: Value;
  /** What the caller passed and wants back. Missing for the routine that is read. */
  readonly counts?: { readonly given: number; readonly wanted: number };
  returned?: Value;
  returnedAt?: At;
  gathered?: Cell[];
}

/** For `wanted`, which otherwise counts the results that a call must give: the cells are wanted, not their values. */
export const AS_TARGET = -1;

export type Jump = "break" | "continue" | "return" | undefined;

/** One run of the routine over formulas, along one way through its branches. */
export interface Run extends Reading {
  /** That of the file which is running. */
  readonly program: Program;
  readonly ledger: Ledger;
  frame: Frame;
  depth: number;
  /** The routine's object, and the holder of global variables. */
  readonly self: Outside;
  readonly outer: Outside;
  readonly constants: Map<string, Cell>;
  /** The routine's own variables that have held an array. */
  readonly arrays: Map<string, Cell>;
  /** The arguments, and the other inputs that were copied to a variable. */
  readonly named: Set<Outside>;
  /** The answers to open tests: those given beforehand, then those that this run chose. */
  readonly answers: boolean[];
  readonly conditions: Condition[];
  /** Where each of the tests stands. */
  readonly sites: number[];
  /** What was noticed of memory, whether or not a formula shows it. */
  readonly remarks: Map<string, Remark>;
  /** The types in each common block, as the first procedure to name it has them. */
  readonly commons: Map<string, readonly string[]>;
  /** Arrays of one pass through a loop whose count is open. */
  readonly passing: Table[];
  asked: number;
  /** What the answers say about each subject: its sign against a number, or whether it equals a word. */
  readonly facts: Map<string, { readonly against: number | string; readonly signs: readonly number[] }[]>;
  /** Inputs that were passed to a method whose result is taken as an input of its own. */
  readonly passed: Set<Outside>;
  /** The factors of each matrix product and the original of each inverse, by the ids of their entries. */
  readonly products: Map<string, readonly Table[]>;
  readonly inverses: Map<string, string>;
  /** What MATLAB's `end` stands for. */
  lastIndex?: number;
  evaluate(expression: Expression, wanted?: number): Value;
  execute(statement: Statement): Jump;
  invoke(procedure: Procedure, invocation: Invocation): Value;
}

export class TooManyWays extends LimitError {}

export function tooManyWays({ source, conditions }: Run, at: At): TooManyWays {
  const tests = [...new Set(conditions.map(({ text }) => text))].slice(0, 4).join("; ");
  return new TooManyWays(
    `there are too many ways through the branches; fix some with --set (${tests})`,
    source.place(at),
  );
}

export function spend(run: Run, steps: number): void {
  run.spent.steps += steps;
  if (run.spent.steps <= limits.sourceSteps) return;
  throw new LimitError(
    `reading takes more than ${limits.sourceSteps} steps; use --run`,
    run.source.place(run.ledger.statement),
  );
}

/** The number of entries of a new array. */
export function allot(run: Run, shape: readonly number[]): number {
  const size = sizeOf(shape);
  if (shape.some((length) => length < 0 || length > limits.sourceEntries) || size > limits.sourceEntries) {
    refuse(`an array may have up to ${limits.sourceEntries} entries`);
  }
  spend(run, size);
  return size;
}

/** Notes that a variant rests on something that the source leaves open. */
export function assume(run: Run, text: string, at: At): void {
  spend(run, run.conditions.length);
  if (run.conditions.every((condition) => condition.text !== text))
    run.conditions.push({ text, holds: true, span: run.source.span(at) });
}

export function remark(run: Run, kind: Remark["kind"], message: string, at: At, key?: string): void {
  const own = `${kind} ${key ?? at.start}`;
  if (!run.remarks.has(own)) run.remarks.set(own, { kind, message, span: run.source.span(at), key });
}

export function findVariable(scope: Scope | undefined, name: string): Cell | undefined {
  return scope && (scope.variables.get(name) ?? findVariable(scope.parent, name));
}

/** How the language writes an entry whose indices are counted from 0. */
export function entrySpelling(run: Run, array: string, index: readonly number[]): string {
  if (run.dialect.countsFromOne) return `${array}(${index.map((i) => i + 1).join(", ")})`;
  return array + index.map((i) => `[${i}]`).join("");
}

export interface Invocation {
  readonly args: readonly Argument[];
  readonly at: At;
  readonly wanted: number;
  readonly self?: Value;
  readonly scope?: Scope;
}
