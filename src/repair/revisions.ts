import { Expr } from "../algebra/expr.ts";
import { isNumber, nearestFraction, negated, nodesOf, productSyntax, sizeOf } from "../algebra/rewrite.ts";
import type { FunctionName, Operator, Syntax } from "../algebra/syntax.ts";
import { operandsOf } from "../algebra/syntax.ts";
import { binary, nameSyntax, numberSyntax, toSyntax } from "../algebra/to-syntax.ts";
import { namesIn } from "../element/inspect.ts";
import type { Samples } from "../recognise/samples.ts";
import { combined, isClose } from "../recognise/samples.ts";

// The one mender, for element files and source code: the small changes that give a formula the values that it should have.

/** A change to a formula. It is a function, so that it can be made on every pass of a loop. */
export interface Revision {
  /** What does not change keeps its nodes. */
  readonly apply: (formula: Syntax) => Syntax;
  /** About how many tokens it touches. */
  readonly cost: number;
}

type Step = "left" | "right" | "operand";
type Change = readonly [change: (node: Syntax) => Syntax, cost: number];
type Evaluate = (syntax: Syntax) => Samples;

const MOST_NODES = 200;
const MOST_NAMES = 80;
const POWERS = [1, -1, 2, -2, 3, -3];
const TOLERANCE = 1e-8;
const ONE = numberSyntax(1);

/** `a + -b` is `a - b`, and a factor of one or a term of zero is dropped. */
function tidied(node: Syntax): Syntax {
  if (node.kind === "negate") return node.operand.kind === "negate" ? node.operand.operand : node;
  if (node.kind !== "binary") return node;
  const { operator, left, right } = node;
  if (operator !== "+" && operator !== "-")
    return isNumber(right, 1) ? left : operator === "*" && isNumber(left, 1) ? right : node;
  if (isNumber(right, 0)) return left;
  if (isNumber(left, 0)) return operator === "+" ? right : negated(right);
  return sizeOf(negated(right)) < sizeOf(right) ? binary(operator === "+" ? "-" : "+", left, negated(right)) : node;
}

function changeAt(node: Syntax, [step, ...rest]: readonly Step[], change: Change[0]): Syntax {
  if (!step) return change(node);
  const child = (node as Partial<Record<Step, Syntax>>)[step];
  return child ? tidied({ ...node, [step]: changeAt(child, rest, change) } as Syntax) : node;
}

/** What each operand would have to be for the node to have the `needed` values. */
function operandsNeeded(node: Syntax, needed: Samples, valuesOf: Evaluate): [Step, Syntax, Samples][] {
  if (node.kind === "negate") return [["operand", node.operand, needed.map((value) => -value)]];
  if (node.kind === "call")
    return node.name === "sqrt" ? [["operand", node.operand, combined(needed, "*", needed)]] : [];
  if (node.kind !== "binary") return [];
  const [left, right] = [valuesOf(node.left), valuesOf(node.right)];
  const [first, second] = {
    "+": () => [combined(needed, "-", right), combined(needed, "-", left)],
    "-": () => [combined(needed, "+", right), combined(left, "-", needed)],
    "*": () => [combined(needed, "/", right), combined(needed, "/", left)],
    "/": () => [combined(needed, "*", right), combined(left, "/", needed)],
    "^": () => [
      needed.map((value, k) => (Math.sign(left[k]) || 1) * Math.abs(value) ** (1 / right[k])),
      needed.map((value, k) => Math.log(Math.abs(value)) / Math.log(Math.abs(left[k]))),
    ],
  }[node.operator]();
  return [
    ["left", node.left, first],
    ["right", node.right, second],
  ];
}

/** The plain number that some values all are. NaN stands for any value. */
function numberIn(values: Samples): Syntax | undefined {
  const known = values.filter((value) => !Number.isNaN(value));
  if (known.length > 0 && known.every((value) => Math.abs(value) < 1e-11)) return numberSyntax(0);
  const fraction =
    known.length > 0 &&
    known.every((value) => isClose(value, known[0], TOLERANCE)) &&
    nearestFraction(known[0], 1e-10, 5040);
  return fraction ? toSyntax(Expr.of(fraction)) : undefined;
}

/** Says values as a number times powers of the names that a formula may use. */
class Words {
  private readonly bases: { syntax: Syntax; values: Samples; cost: number }[];

  constructor(names: readonly string[], preferred: ReadonlySet<string>, valuesOf: Evaluate) {
    // Later names come first: a variable before the argument that it copies.
    const ranked = names.toReversed().sort((a, b) => Number(preferred.has(b)) - Number(preferred.has(a)));
    const named = ranked
      .map((name) => ({ syntax: nameSyntax(name), values: valuesOf(nameSyntax(name)), cost: 0 }))
      .filter(({ values }) => values.some((value) => value !== 0 && Number.isFinite(value)));
    const distinct = [...new Map(named.toReversed().map((base) => [String(base.values), base])).values()].sort(
      (a, b) => named.indexOf(a) - named.indexOf(b),
    );
    const usable = distinct.filter(({ values }) => !numberIn(values)).slice(0, MOST_NAMES);
    this.bases = [
      ...usable,
      ...usable.map(({ syntax, values }) => ({
        syntax: binary("+", ONE, syntax),
        values: values.map((value) => 1 + value),
        cost: 1,
      })),
    ];
  }

  /** With `isLong`, two names may stand in the product. */
  products(target: Samples, isLong = false): { coefficient: Syntax; powers: [Syntax, number][] }[] {
    const number = numberIn(target);
    if (number) return [{ coefficient: number, powers: [] }];
    const over = (values: Samples, base: Samples, power: number): Samples =>
      values.map((value, k) => value / base[k] ** power);
    const single = (values: Samples, before: [Syntax, number][]) =>
      this.bases.flatMap(({ syntax, values: base }) =>
        POWERS.flatMap((power) => {
          const coefficient = numberIn(over(values, base, power));
          return coefficient && !isNumber(coefficient, 0)
            ? [{ coefficient, powers: [...before, [syntax, power] as [Syntax, number]] }]
            : [];
        }),
      );
    const short = single(target, []);
    const long =
      short.length > 0 || !isLong
        ? []
        : this.bases
            .filter(({ cost }) => cost === 0)
            .flatMap(({ syntax, values }) => single(over(target, values, 1), [[syntax, 1]]));
    const size = ({ coefficient, powers }: (typeof short)[number]): number =>
      sizeOf(productSyntax(coefficient, powers));
    return [...short, ...long].sort((a, b) => size(a) - size(b)).slice(0, 2);
  }
}

const OTHER_OPERATOR: Partial<Record<Operator, Operator>> = { "+": "-", "-": "+", "*": "/", "/": "*" };

function changesOf(node: Syntax, needed: Samples, valuesOf: Evaluate, words: Words, isRoot: boolean): Change[] {
  const current = valuesOf(node);
  const ratio = combined(needed, "/", current);
  const isLeaf = node.kind === "number" || node.kind === "name";
  const factor = numberIn(ratio);
  if (factor?.kind === "negate" && isNumber(factor.operand, 1)) return [[negated, 0.6]];
  const changes: Change[] = [];
  for (const { coefficient, powers } of words.products(needed, isRoot)) {
    const whole = productSyntax(coefficient, powers);
    changes.push([
      () => whole,
      (isNumber(whole, 1) ? 1 : sizeOf(whole) / 2 + 0.5) + (isLeaf ? 0 : sizeOf(node) / 2 + 1),
    ]);
  }
  for (const { coefficient, powers } of ratio.some(Number.isFinite) ? words.products(ratio, isRoot) : [])
    if (!isNumber(coefficient, 0) && node.kind !== "number")
      changes.push([
        (own) => productSyntax(coefficient, [[own, 1], ...powers]),
        1.5 + sizeOf(productSyntax(coefficient, powers)) / 2 + (isRoot ? 0 : 0.1),
      ]);
  for (const { coefficient, powers } of words.products(combined(needed, "-", current)))
    changes.push([
      (own) => tidied(binary("+", own, productSyntax(coefficient, powers))),
      2.2 + sizeOf(productSyntax(coefficient, powers)) / 2,
    ]);
  changes.push(
    [(own) => ({ kind: "call", name: "sqrt", operand: own }), 1.6],
    [(own) => binary("^", own, numberSyntax(2)), 1.4],
  );
  if (node.kind === "call") {
    const twin = (
      { sin: "cos", cos: "sin", tan: "tanh", tanh: "tan", sinh: "cosh", cosh: "sinh" } as Partial<
        Record<FunctionName, FunctionName>
      >
    )[node.name];
    changes.push(twin ? [(own) => ({ ...own, name: twin }) as Syntax, 1] : [(own) => operandsOf(own)[0], 1.6]);
  }
  if (node.kind !== "binary") return changes;
  const own = (change: (node: Extract<Syntax, { kind: "binary" }>) => Syntax) => (each: Syntax) =>
    each.kind === "binary" ? change(each) : each;
  const operator = OTHER_OPERATOR[node.operator];
  changes.push(
    [own((each) => ({ ...each, operator: operator ?? "*" })), 0.9],
    [own((each) => ({ ...each, left: each.right, right: each.left })), 1.6],
  );
  if (node.operator === "*") changes.push([own((each) => ({ ...each, operator: "^" })), 0.9]);
  // Brackets that were left out of a denominator.
  if (node.operator === "*" && node.left.kind === "binary" && node.left.operator === "/")
    changes.push([
      own(({ left, right }) => binary("/", operandsOf(left)[0], binary("*", operandsOf(left)[1], right))),
      1.2,
    ]);
  return changes;
}

/** The changes that give a formula the `needed` values, smallest first. NaN stands for any value. */
export function revisionsOf(
  formula: Syntax,
  needed: Samples,
  valuesOf: Evaluate,
  names: readonly string[],
): Revision[] {
  const words = new Words(names, namesIn(formula), valuesOf);
  const found: Revision[] = [];
  const queue: [Syntax, Samples, Step[]][] = [[formula, needed, []]];
  for (const [node, own, path] of queue) {
    if (own.every(Number.isNaN)) continue;
    for (const [change, cost] of changesOf(node, own, valuesOf, words, path.length === 0))
      found.push({ apply: (whole) => changeAt(whole, path, change), cost });
    if (queue.length < MOST_NODES)
      for (const [step, operand, part] of operandsNeeded(node, own, valuesOf))
        queue.push([operand, part, [...path, step]]);
  }
  // A part that cancels or is zero only hides what stands beside it.
  const zerosIn = (syntax: Syntax): number =>
    nodesOf(syntax).filter(
      (node, k) => (k > 0 || node.kind !== "number") && valuesOf(node).every((value) => value === 0),
    ).length;
  const zeros = zerosIn(formula);
  const largest = Math.max(...[...needed, ...valuesOf(formula)].map((value) => Math.abs(value) || 0));
  const revised = found.flatMap(({ apply, cost }) => {
    const result = apply(formula);
    const isMet = valuesOf(result).every(
      (value, k) =>
        Number.isNaN(needed[k]) ||
        Math.abs(value - needed[k]) <= 10 * TOLERANCE * Math.abs(needed[k]) + 1e-12 * largest,
    );
    // A slip more often adds a token than a mender should.
    return isMet && zerosIn(result) <= zeros ? [{ apply, cost: cost + (sizeOf(result) - sizeOf(formula)) / 8 }] : [];
  });
  return revised.sort((a, b) => a.cost - b.cost);
}
