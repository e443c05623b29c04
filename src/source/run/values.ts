import type { Rational } from "../../algebra/numbers/rational.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import type { Input, Remark } from "../routine.ts";
import type { At, Expression, Precision, Procedure, Type } from "../statements.ts";

export interface Scalar {
  readonly kind: "scalar";
  readonly syntax: Syntax;
  /** The same for two values that were computed alike from the inputs, whatever they were called on the way. */
  readonly id: number;
  readonly precision: Precision;
  readonly constant?: Rational;
  /** What single precision makes of a constant, and where that is written. */
  readonly rounded?: { readonly value: number; readonly at: At };
  /** For an angle from `atan2`: its cosine and sine, which need no inverse function. */
  readonly direction?: { readonly cos: Entry; readonly sin: Entry };
  /** Those that no definition holds yet. */
  readonly remarks?: readonly Remark[];
  /** Set on a sum or difference of undeclared inputs, which may yet turn out to be vectors. */
  readonly origins?: readonly Outside[];
}

/** Stands for whatever depends on something that cannot be read. */
export interface Unread {
  readonly kind: "unread";
  readonly reason: string;
  readonly at: At;
  /** Values that it may be a view of, so that writing to it may change them. */
  readonly aliases?: readonly Value[];
  /** A branch that was passed over in the hope that no result depends on it. */
  readonly branch?: At;
  /** Tells an entry of a product from the entries of its factors. */
  readonly id?: number;
}

export type Entry = Scalar | Unread;

/** An array or list. Its cells run along the last index first, and a view shares them. */
export interface Table {
  readonly kind: "table";
  shape: readonly number[];
  cells: Cell[];
  readonly style: NonNullable<Type["style"]>;
  readonly isTuple?: boolean;
  readonly isView?: boolean;
  /** Set on an iterator, which gives its items once. */
  readonly iterator?: { isUsed?: boolean };
  readonly lower?: readonly number[];
  name?: string;
  /** The arrays that a lazy expression reads when it is assigned, entry for entry unless it is a product. */
  readonly sources?: readonly Table[];
  readonly isProduct?: boolean;
  /** It is assigned with no temporary, even from a product. */
  readonly isUnguarded?: boolean;
  /** Set on a list whose very length may have been changed. */
  spoilt?: Unread;
}

/** An argument, member or global. Only its use tells whether it is a number, a flag, an array or an object. */
export interface Outside {
  readonly kind: "outside";
  readonly spelling: string;
  /** The last name in the spelling. */
  readonly word: string;
  readonly origin: Input["kind"];
  readonly element?: { readonly array: Outside; readonly index: readonly number[] };
  readonly type: Type;
  readonly copies: string[];
  /** Its members, and the results of its methods. */
  readonly members: Map<string, Cell>;
  /** Its entries, by their indices joined with commas. */
  readonly entries: Map<string, Cell>;
  /** What every entry that is not in `entries` has become. */
  rest?: Entry;
  /** Set once its shape is known. */
  table?: Table;
  /** Set once it has been used as a number. */
  scalar?: Scalar;
  isFlag?: boolean;
}

export interface Fields {
  readonly kind: "record";
  readonly className?: string;
  readonly members: Map<string, Cell>;
}

export interface Scope {
  readonly variables: Map<string, Cell>;
  readonly parent?: Scope;
}

export type Value =
  | Entry
  | Table
  | Outside
  | Fields
  | { readonly kind: "constant"; readonly value: boolean | string | null }
  | { readonly kind: "slice"; readonly from?: number; readonly to?: number; readonly step?: number }
  | { readonly kind: "function"; readonly procedure: Procedure; readonly scope?: Scope };

/** The time, counted in definitions, for which a spelling stands for a value. */
export interface Binding {
  readonly spelling: string;
  readonly value: Scalar | Outside;
  /** The call in which it can be named. Missing for a member or a global. */
  readonly call?: number;
  readonly from: number;
  until?: number;
}

/** A variable, a member or an entry. */
export interface Cell {
  value?: Value;
  type?: Type;
  binding?: Binding;
  /** How the source names it, if it holds an input. */
  readonly spelling?: string;
  /** The statement that last assigned it. */
  changed?: At;
  /** Where a literal lists it. */
  listed?: At;
  /** It holds a copy of an `Outside`, so writing into it must not reach the original. */
  isCopy?: boolean;
  /** Cells that may or may not be the same memory. */
  twins?: readonly Cell[];
  /** It lies in an array of the caller. */
  readonly isCallers?: boolean;
  /** What it held before it became unread. */
  before?: Value;
  /** Set while it holds what an earlier call may have left: its key among all runs, and its name. */
  kept?: { readonly key: string; readonly name: string };
  /** It held a number before it became unread, so it is no result. */
  wasNumber?: boolean;
}

/** Thrown where something cannot be read. The nearest expression turns it into an `Unread`. */
export class Refusal {
  constructor(readonly cause: string | Unread) {}
}

export function refuse(cause: string | Unread): never {
  throw new Refusal(cause);
}

/** Thrown where the routine itself would throw, which ends this way through it. */
export class WayEnds {
  constructor(readonly at: At) {}
}

/** Thrown when a run has learnt something that its earlier statements should have known. */
export class Restart {}

export const constantOf = (value: boolean | string | null): Value => ({ kind: "constant", value });
export const NOTHING = constantOf(null);

export function tableOf(
  shape: readonly number[],
  values: readonly (Value | undefined)[],
  style: Table["style"],
): Table {
  return { kind: "table", shape, cells: values.map((value) => ({ value })), style };
}

export const listOf = (values: readonly (Value | undefined)[]): Table => tableOf([values.length], values, "list");
export const tupleOf = (values: readonly (Value | undefined)[]): Table => ({ ...listOf(values), isTuple: true });
export const sizeOf = (shape: readonly number[]): number => shape.reduce((size, length) => size * length, 1);
export const sameShape = (a: readonly number[], b: readonly number[]): boolean => a.join() === b.join();
export const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export interface Argument {
  readonly value: Value;
  readonly name?: string;
  /** Missing where the value has no text of its own. */
  readonly source?: Expression;
}
