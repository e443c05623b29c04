/** Offsets into the source text. */
export interface At {
  readonly start: number;
  readonly end: number;
}

/** `real` is a floating-point number whose precision the file does not tell. */
export type Precision = "integer" | "single" | "double" | "real";

export interface Type {
  /** Of the value itself, or of an array's entries. */
  readonly precision?: Precision;
  /** Present for an array. A size is missing where the declaration leaves it open. */
  readonly shape?: readonly (Expression | undefined)[];
  /** Fortran's first indices. */
  readonly lower?: readonly (Expression | undefined)[];
  /** `*` multiplies a `matrix` as a matrix, an `array` entry by entry, and repeats a `list`. */
  readonly style?: "list" | "array" | "matrix";
  /** A `reference` is another name for a variable; a `pointer` shares an array, and can be pointed elsewhere. */
  readonly sharing?: "reference" | "pointer";
  readonly isConstant?: boolean;
  readonly isFlag?: boolean;
  readonly isUnsigned?: boolean;
  /** It keeps its value from one call to the next. */
  readonly isStatic?: boolean;
  /** A new array of this type holds zeros. */
  readonly isZeroed?: boolean;
  /** A class or another type whose meaning the file does not show. */
  readonly isForeign?: boolean;
  /** The class that it names, which may be defined in the program. */
  readonly className?: string;
  /** A matrix class that is known only by its name and its use. */
  readonly assumedClass?: string;
  /** The caller's values are no use to the routine, which must assign every entry. */
  readonly isOutput?: boolean;
  /** As in OOFEM, where `k.at(1, 1)` is `k(0, 0)`. */
  readonly atCountsFromOne?: boolean;
  /** Its constructor makes a square matrix of one size. */
  readonly isSquareFromOneSize?: boolean;
  /** C++'s `auto`, which keeps a view of a matrix as a view. */
  readonly isDeduced?: boolean;
}

export type Expression = At &
  (
    | { readonly kind: "number"; readonly text: string; readonly precision: Precision }
    | { readonly kind: "constant"; readonly value: boolean | string | null }
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "member"; readonly object: Expression; readonly name: string }
    | { readonly kind: "index"; readonly object: Expression; readonly indices: readonly Expression[] }
    /** Round brackets, with which Fortran, MATLAB and C++ also index. */
    | { readonly kind: "call"; readonly callee: Expression; readonly args: readonly Expression[] }
    | { readonly kind: "named"; readonly name: string; readonly value: Expression }
    | { readonly kind: "slice"; readonly from?: Expression; readonly to?: Expression; readonly step?: Expression }
    /** Besides signs and `!`: `'` transposes, `&` and `*` are C's, `ref` is C#'s, and `...` spreads. */
    | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
    /** A power is `^` in every language. */
    | { readonly kind: "binary"; readonly operator: string; readonly left: Expression; readonly right: Expression }
    | { readonly kind: "choice"; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
    | { readonly kind: "list"; readonly items: readonly Expression[]; readonly isTuple?: boolean }
    /** MATLAB's square brackets. */
    | { readonly kind: "rows"; readonly rows: readonly (readonly Expression[])[] }
    | {
        readonly kind: "record";
        readonly fields: readonly (readonly [string, Expression])[];
        readonly className?: string;
      }
    /** A comprehension or an implied do: the list of what `body` yields. */
    | { readonly kind: "gather"; readonly body: Statement; readonly isIterator?: boolean }
    | { readonly kind: "function"; readonly procedure: Procedure; readonly capturesValues?: boolean }
    /** With `isPostfix` its value is the old one, as for `i++`. */
    | {
        readonly kind: "assign";
        readonly target: Expression;
        readonly value: Expression;
        readonly operator?: string;
        readonly isPostfix?: boolean;
      }
    /** Eigen's `k << a, b, c`. */
    | { readonly kind: "fill"; readonly target: Expression; readonly items: readonly Expression[] }
    /** A cast, a constructor or an allocation. */
    | { readonly kind: "make"; readonly type: Type; readonly args: readonly Expression[] }
    /** It may change any variable in `names`, and with `jumps` also decide what runs next. */
    | {
        readonly kind: "unreadable";
        readonly what: string;
        readonly names: readonly string[];
        readonly jumps?: boolean;
      }
  );

export interface Variable extends At {
  readonly name: string;
  readonly type: Type;
  /** The first value, or a parameter's default. */
  readonly value?: Expression;
}

export type Statement = At &
  (
    | { readonly kind: "do" | "yield"; readonly value: Expression }
    /** An `isOuter` variable lives outside the routine, as in a common block. */
    | {
        readonly kind: "declare";
        readonly variable: Variable;
        readonly isOuter?: boolean;
        /** Memory that goes by position: its block, and the types of all in it up to this one. */
        readonly common?: { readonly block: string; readonly layout: readonly string[] };
      }
    | { readonly kind: "block"; readonly body: readonly Statement[]; readonly isScope?: boolean }
    | { readonly kind: "if"; readonly test: Expression; readonly yes: Statement; readonly no?: Statement }
    | { readonly kind: "while"; readonly test: Expression; readonly body: Statement; readonly update?: Expression }
    | { readonly kind: "each"; readonly target: Expression; readonly over: Expression; readonly body: Statement }
    /** C's, which falls through. The default has no test. */
    | { readonly kind: "switch"; readonly cases: readonly { readonly test?: Expression; readonly body: Statement }[] }
    | { readonly kind: "return"; readonly value?: Expression }
    /** `stop` throws an exception or ends the program. */
    | { readonly kind: "break" | "continue" | "stop" }
  );

export interface Procedure extends At {
  readonly name: string;
  /** Its class. */
  readonly owner?: string;
  /** What it calls its object, such as `self`. */
  readonly receiver?: string;
  readonly parameters: readonly Variable[];
  /** The variables whose last values it returns, in Fortran and MATLAB. */
  readonly outputs?: readonly string[];
  readonly returns?: Type;
  readonly isGetter?: boolean;
  /** A decorator stands between it and its callers, and could change what they get. */
  readonly isWrapped?: boolean;
  /** A later call with the same arguments gets the very same result. */
  readonly isCached?: boolean;
  readonly body: readonly Statement[];
}

export interface Class {
  readonly bases: readonly string[];
  /** It manages memory or has methods elsewhere, so its objects are known only by their use. */
  readonly isOpaque?: boolean;
}

/** A source file, lowered. */
export interface Program {
  readonly procedures: readonly Procedure[];
  /** The statements outside all functions. */
  readonly body: readonly Statement[];
  /** Members and global variables. Only those that cannot change have a value; others may have a `first` one. */
  readonly fields: readonly (Variable & { readonly owner?: string; readonly first?: Expression })[];
  /** The full paths of imported names, such as `numpy.linalg.inv` for `inv`. */
  readonly imports: ReadonlyMap<string, string>;
  /** Names that stand for another module, or for one name in it. */
  readonly links?: ReadonlyMap<string, { readonly module: string; readonly name?: string }>;
  /** Modules all of whose names are seen here. */
  readonly includes?: readonly string[];
  readonly classes?: ReadonlyMap<string, Class>;
  /** Code that a compiler reads only if it is told to take long lines. */
  readonly pastMargin?: readonly At[];
}

export type Of<Kind extends string> = Extract<Expression | Statement, { kind: Kind }>;

export const between = (first: At, last: At = first): At => ({ start: first.start, end: last.end });
export const nameAt = (name: string, at: At): Expression => ({ kind: "name", name, ...between(at) });
export const integerAt = (value: number, at: At): Expression => ({
  kind: "number",
  text: String(value),
  precision: "integer",
  ...between(at),
});
export const binaryOf = (
  operator: string,
  left: Expression,
  right: Expression,
  at: At = between(left, right),
): Expression => ({ kind: "binary", operator, left, right, ...between(at) });
export const callAt = (name: string, args: readonly Expression[], at: At): Expression => ({
  kind: "call",
  callee: nameAt(name, at),
  args,
  ...between(at),
});
export const doing = (value: Expression, at: At = value): Statement => ({ kind: "do", value, ...between(at) });
export const blockOf = (body: readonly Statement[], at: At, isScope = false): Statement => ({
  kind: "block",
  body,
  isScope,
  ...between(at),
});
export const declaring = (variable: Variable, at: At = variable): Statement => ({
  kind: "declare",
  variable,
  ...between(at),
});

/** Something that is not lowered. Every word of its text may be a variable that it changes. */
export function unreadable(what: string, text: string, at: At): Expression {
  const names = [...new Set(text.match(/[\p{L}_$][\p{L}\d_$]*/gu))];
  const jumps = /\b(return|go ?to|break|continue|exit|cycle|yield|equivalence|entry|exec|eval)\b/.test(text);
  return { kind: "unreadable", what, names, jumps, ...between(at) };
}

export const isWritable = ({ returns }: Procedure): boolean => returns?.sharing === "reference" && !returns.isConstant;
