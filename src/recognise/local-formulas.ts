import { fromSyntax } from "../algebra/from-syntax.ts";
import { printSyntax } from "../algebra/print-syntax.ts";
import { isNumber, negated, nodesOf } from "../algebra/rewrite.ts";
import type { Syntax } from "../algebra/syntax.ts";
import { functionNames, mapOperands } from "../algebra/syntax.ts";
import { literal, nameSyntax, numberSyntax, toSyntax } from "../algebra/to-syntax.ts";
import { unlessRefused } from "../base/errors.ts";
import { namesIn, roughValue } from "../element/inspect.ts";
import type { Variant } from "../source/routine.ts";
import { ALONG_X, numbersAt } from "./geometry/placements.ts";

const ZERO = numberSyntax(0);
const LARGEST_INLINED = 40;

/** Drops the zeros and ones that a member along x leaves in a rotation. */
function folded(node: Syntax): Syntax {
  const isRoot =
    node.kind === "call" || (node.kind === "binary" && node.operator === "^" && roughValue(node.right) === 0.5);
  if (isRoot && [...namesIn(node)].every((name) => name === "L" || name === "pi"))
    return unlessRefused(() => toSyntax(fromSyntax(node, undefined, () => true))) ?? node;
  if (node.kind === "negate") return negated(node.operand);
  if (node.kind !== "binary") return node;
  const { operator, left, right } = node;
  if (operator === "+" || operator === "-") {
    const first = folded(left);
    if (isNumber(right, 0)) return first;
    return isNumber(first, 0) ? (operator === "+" ? right : negated(right)) : { ...node, left: first };
  }
  if (isNumber(right, 1) || (isNumber(left, 0) && !isNumber(right, 0))) return left;
  if (operator === "^") return isNumber(left, 1) ? left : node;
  if (right.kind === "negate") return negated(folded({ ...node, right: right.operand }));
  if (left.kind === "negate") return negated(folded({ ...node, left: left.operand }));
  if (operator === "*") return isNumber(left, 1) || isNumber(right, 0) ? right : node;
  return left.kind === "name" && right.kind === "name" && left.name === right.name ? numberSyntax(1) : node;
}

const ALIGNED_NUMBERS = numbersAt(ALONG_X);

/** An input's formula for a member along x. */
export function alongX(node: Syntax): Syntax {
  const value = node.kind === "name" ? ALIGNED_NUMBERS.get(node.name) : undefined;
  return value === undefined ? folded(mapOperands(node, alongX)) : literal(value);
}

/** The field of an element that only carries a matrix. */
export const CARRIER_FIELD = "dof";

/** Hands out names that an element file accepts, each once. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set([
      "L",
      "s",
      "pi",
      "inf",
      "if",
      "min",
      "max",
      "sign",
      "deg",
      "atan2",
      ...functionNames,
      CARRIER_FIELD,
      ...taken,
    ]);
  }

  fresh(wish: string): string {
    const stem =
      wish
        .replace(/^.*[.>]/, "")
        .replace(/\W+/g, "_")
        .replace(/^[^a-z]*/i, "")
        .slice(0, 50) || "x";
    let name = stem;
    for (let count = 2; this.taken.has(name); count++) name = `${stem}_${count}`;
    this.taken.add(name);
    return name;
  }
}

/** A variant's formulas for a member along x, in the names of an element file. */
export class LocalFormulas {
  private readonly meanings = new Map<string, Syntax>();
  readonly lets = new Map<string, Syntax>();

  /** `bindings` gives each input, by its spelling, in parameters and in the names of a placement. */
  constructor(variant: Variant, bindings: ReadonlyMap<string, Syntax>, names: Names) {
    for (const { name, spelling } of variant.inputs) this.meanings.set(name, alongX(bindings.get(spelling) ?? ZERO));
    const shared = new Map<string, Syntax>();
    for (const { name, syntax, target } of variant.definitions) {
      const local = this.of(syntax);
      const isVariable = /^[\w.>-]+$/.test(target ?? "") && namesIn(local).size > 0;
      if (nodesOf(local).length <= (isVariable ? 2 : LARGEST_INLINED)) this.meanings.set(name, local);
      else {
        const text = printSyntax(local);
        if (!shared.has(text)) {
          const own = names.fresh(name);
          this.lets.set(own, local);
          shared.set(text, nameSyntax(own));
        }
        this.meanings.set(name, shared.get(text) as Syntax);
      }
    }
  }

  of(syntax: Syntax): Syntax {
    if (syntax.kind === "name") return this.meanings.get(syntax.name) ?? syntax;
    return folded(mapOperands(syntax, (operand) => this.of(operand)));
  }
}

/** The lets that some formulas need, in order, and all the names that they and the formulas use. */
export function letsBehind(
  lets: ReadonlyMap<string, Syntax>,
  formulas: readonly Syntax[],
): { lets: Map<string, Syntax>; names: Set<string> } {
  const names = new Set<string>(["L"]);
  for (const formula of formulas) namesIn(formula, names);
  const needed = [...lets].reverse().filter(([name, syntax]) => names.has(name) && namesIn(syntax, names));
  return { lets: new Map(needed.reverse()), names };
}
