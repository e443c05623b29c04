import type { Operator, Syntax } from "../algebra/syntax.ts";
import { branchOf, signedTerms } from "../algebra/syntax.ts";
import type { Cell } from "../audit/wording.ts";
import type { Matrix as Rows } from "../base/dense.ts";
import { range } from "../base/dense.ts";
import type { Definition, NamedArray } from "../source/routine.ts";

// Recognition and mending look at formulas in doubles. They only propose: every verdict comes from the audit.

/** One quantity at each of some points. */
export type Samples = readonly number[];

export function isClose(a: number, b: number, tolerance = 1e-9): boolean {
  return Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b)) && Number.isFinite(a - b);
}

/** A value between 0 and 1 that depends on its arguments alone, so that every reading of a routine has the same. */
export function fractionFor(name: string, round: number): number {
  let hash = 2166136261 + round;
  for (const letter of `${name}/${round}/${name}`)
    hash = Math.imul(hash ^ (hash >>> 15) ^ letter.charCodeAt(0), 2654435761);
  return (hash >>> 0) / 2 ** 32;
}

const operations = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
  "^": (a: number, b: number) => a ** b,
};

export function combined(a: Samples, operator: Operator, b: Samples): Samples {
  const operation = operations[operator];
  return a.map((value, k) => operation(value, b[k]));
}

/** Named formulas, each at the same points. */
export class Values {
  private readonly known: Map<string, Samples>;

  /** A definition that is among the `given` values keeps its given value. */
  constructor(
    definitions: readonly Pick<Definition, "name" | "syntax">[],
    given: ReadonlyMap<string, Samples>,
    readonly count: number,
    private readonly before?: Values,
  ) {
    this.known = new Map(given);
    for (const { name, syntax } of definitions) if (!given.has(name)) this.known.set(name, this.of(syntax));
  }

  named(name: string): Samples {
    return (
      this.known.get(name) ?? this.before?.named(name) ?? Array(this.count).fill(name === "pi" ? Math.PI : Number.NaN)
    );
  }

  of(node: Syntax): Samples {
    if (node.kind === "number") return Array(this.count).fill(Number(node.text));
    if (node.kind === "name") return this.named(node.name);
    if (node.kind === "negate") return this.of(node.operand).map((value) => -value);
    if (node.kind === "call") return this.of(node.operand).map(Math[node.name]);
    if (node.kind === "if") {
      const [yes, no] = [this.of(node.yes), this.of(node.no)];
      return combined(this.of(node.left), "-", this.of(node.right)).map(
        (gap, k) => (branchOf(node, Math.sign(gap)) === node.yes ? yes : no)[k],
      );
    }
    if (node.operator !== "+" && node.operator !== "-")
      return combined(this.of(node.left), node.operator, this.of(node.right));
    const [first, ...others] = signedTerms(node);
    return others.reduce(
      (sum, { term, negative }) => combined(sum, negative ? "-" : "+", this.of(term)),
      this.of(first.term),
    );
  }

  /** The array at each point. */
  arrays({ entries }: Pick<NamedArray, "entries">): Rows[] {
    const all = entries.map((row) => row.map((entry) => this.of(entry)));
    return range(this.count).map((k) => all.map((row) => row.map((entry) => entry[k])));
  }
}

export function unequalEntries(actual: Rows, expected: Rows): Cell[] {
  const largest = Math.max(...expected.flat().map(Math.abs));
  const isEqual = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-10 * Math.abs(b) + 1e-12 * largest;
  return actual.flatMap((row, i) =>
    row.flatMap((value, j): Cell[] => (isEqual(value, expected[i][j]) ? [] : [[i, j]])),
  );
}
