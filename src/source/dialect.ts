/** Where the languages give one statement different meanings. What a language leaves out is false. */
export interface Traits {
  /** Indices start at 1, ranges include their end, and arrays are stored by columns. */
  readonly countsFromOne?: boolean;
  readonly indexesWithRoundBrackets?: boolean;
  /** A negative index counts from the end, a slice stops at the end, and `None` adds an index. */
  readonly wrapsIndices?: boolean;
  /** Several lists of indices are paired and not crossed, and one index picks a row. */
  readonly pairsIndexLists?: boolean;
  /** One index counts through a whole matrix, column by column. */
  readonly hasLinearIndices?: boolean;
  readonly needsEveryIndex?: boolean;
  /** A slice is a copy, unless it is assigned to. */
  readonly copiesSlices?: boolean;

  /** Assigning an array copies it. Otherwise both names share it. */
  readonly copiesArrays?: boolean;
  /** Assigning an array writes into the entries that the variable has. */
  readonly assignsInPlace?: boolean;
  /** Assigning a number to an array gives it to every entry. */
  readonly fillsFromNumber?: boolean;
  /** `+=` changes an array itself, so its other names see the change. */
  readonly updatesInPlace?: boolean;
  /** An expression on arrays is worked out entry by entry, only while it is being assigned. */
  readonly evaluatesLazily?: boolean;
  /** Arrays of different shapes are stretched to fit each other. */
  readonly broadcasts?: boolean;
  /** A number is a 1x1 matrix, a vector has two indices, and assigning to a part makes the whole. */
  readonly hasOnlyMatrices?: boolean;
  /** A vector is a column, also where it was picked from a row. */
  readonly hasColumnVectors?: boolean;
  /** An array that is assigned past its end grows. */
  readonly growsOnAssignment?: boolean;
  /** A function may change the length of a list. */
  readonly resizesLists?: boolean;
  /** `+` joins lists, `*` repeats them, and an empty one is false. */
  readonly joinsLists?: boolean;
  /** A list is an array of numbers, and the arrays in it are flattened. */
  readonly flattensLists?: boolean;
  /** An array of several indices is an array of rows, which can be shared. */
  readonly nestsArrays?: boolean;
  /** Unpacking needs as many names as there are values. */
  readonly unpacksExactly?: boolean;
  /** What `*` means for an array whose type does not say. */
  readonly arrayStyle: "array" | "matrix";

  readonly dividesIntegers?: boolean;
  /** A whole quotient is rounded down, and not towards zero. */
  readonly floorsQuotients?: boolean;
  /** An array that is made of integers cuts what is stored in it. */
  readonly infersIntegerArrays?: boolean;
  /** `a or b` gives one of its operands, and not a flag. */
  readonly logicGivesOperand?: boolean;

  readonly ignoresCase?: boolean;
  /** Assigning to an undeclared name makes a local variable. Otherwise it is a member or a global. */
  readonly declaresByAssigning?: boolean;
  /** A method can name a member without `this`. */
  readonly hasBareMembers?: boolean;
  /** A procedure owns its constants and its inner procedures, which see its variables. */
  readonly hasHostScopes?: boolean;
  /** A loop's counter outlives it, with a value past the last. */
  readonly overrunsCounters?: boolean;

  /** What a callee may change of its arguments. */
  readonly calleeChanges: "nothing" | "arrays" | "variables";
  /** Only a procedure that gives no value changes its arguments. */
  readonly hasPureFunctions?: boolean;
  /** A callee sees an array in the shape that it declares. */
  readonly reshapesArguments?: boolean;
  readonly ignoresExtraArguments?: boolean;
  /** A parameter's default is made once, and shared by all calls. */
  readonly keepsDefaults?: boolean;
  /** The name of a function, without brackets, calls it. */
  readonly callsByName?: boolean;
  /** Whether a subclass's method is called in place of its base's. They are given by their heads. Without this, it always is. */
  overrides?(name: string, heads: { base: string; derived: string }, program: string): boolean;
  /** The result of a method can be assigned to. */
  readonly returnsReferences?: boolean;
}

/** How a patch, or the name of an input, is written. */
export interface Writing {
  /** A function of mathematics, or `pi`, as a file with this text can name it. */
  word(name: string, text: string): string | undefined;
  /** A number that no division of integers can cut. */
  real?(digits: string): string;
  /** The same constants in double precision. */
  widened?(text: string): string;
  /** Without one, a power is a call. */
  readonly powerSign?: string;
  /** A sign may not stand right before a power. */
  readonly bracketsSignedPowers?: boolean;
  /** A call of a function, if it is not written `name(a, b)`. */
  call?(name: string, args: readonly string[]): string;
  /** The matrix product in place of the elementwise one, given the text with its sign exchanged. */
  matrixProduct?(exchanged: (from: string, to: string) => string | undefined): string | undefined;
  /** The sign of a whole quotient, where it is not that of any other. */
  readonly wholeQuotientSign?: string;
  transposed?(name: string): string;
  /** The outer product of a vector with itself. */
  outer?(vector: string, text: string): string | undefined;
  readonly memberSign?: string;
  readonly lacksUpdates?: boolean;
  /** How many columns of a line the compiler reads. */
  widest?(file: string): number;
}

export interface Dialect extends Traits {
  readonly writing: Writing;
}
