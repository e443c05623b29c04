import { nodesOf } from "../../algebra/rewrite.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { signedTerms } from "../../algebra/syntax.ts";
import { roughValue } from "../../element/inspect.ts";
import type { Input, Variant } from "../../source/routine.ts";
import { inputFinder, ownName, sidesOfTests, supportOf } from "../support.ts";

/** One coordinate of both nodes, or only its difference between them. */
export interface Coordinate {
  readonly start?: Input;
  readonly end: Input;
}

/** One way to read the nodal coordinates. */
export interface Nodes {
  readonly coordinates: readonly Coordinate[];
  /** A third node, from the first. */
  readonly third: readonly Coordinate[];
  /** Another set, such as the current positions beside those at rest. */
  readonly twins: readonly Coordinate[];
  /** As in `x2 - y1`, or `y1 - y2` beside `x2 - x1`. */
  readonly unlike?: Coordinate;
  /** A root is taken of their differences alone, so they can be nothing else. */
  readonly areMeasured?: boolean;
}

const isBefore = (a: Input, b: Input): boolean => a.spelling.toLowerCase() < b.spelling.toLowerCase();
const keyOf = ({ start, end }: Coordinate): string => [start?.name, end.name].sort().join();

/** The sums and differences of two inputs. A sum is listed because it may be a mistyped difference. */
function pairsIn(variant: Variant, nodes: readonly Syntax[], negative: boolean): Coordinate[] {
  const inputOf = inputFinder(variant);
  const found = nodes.flatMap((node) => {
    const terms = signedTerms(node);
    if (terms.length !== 2 || terms[1].negative !== negative) return [];
    const [end, start] = terms.map(({ term }) => inputOf(term));
    return start && end && start !== end ? [{ start, end }] : [];
  });
  return found.filter((pair, k) => found.findIndex((other) => keyOf(other) === keyOf(pair)) === k);
}

function letterOf(input: Input): number | undefined {
  const [, letter] =
    /(?:^[de]?|_)([xyz])(?:_?[12ijab])?$/i.exec(ownName(input) ?? input.element?.array.replace(/^.*[.>]/, "") ?? "") ??
    [];
  return letter ? "xyz".indexOf(letter.toLowerCase()) : undefined;
}

/** Each difference should take the same step in an array, and keep to one letter. */
function unlikeAmong(coordinates: readonly Coordinate[]): Coordinate | undefined {
  const stepOf = ({ start, end }: Coordinate): string =>
    String(start?.element && end.element?.index.map((each, k) => each - (start.element?.index[k] ?? 0)));
  const mixesLetters = ({ start, end }: Coordinate): boolean => {
    const [first, second] = [start ?? end, end].map(letterOf);
    return first !== undefined && second !== undefined && first !== second;
  };
  const isAlone = (own: Coordinate): boolean =>
    coordinates.every((other) => other === own || stepOf(other) !== stepOf(own));
  return coordinates.find(mixesLetters) ?? (coordinates.length > 1 ? coordinates.findLast(isAlone) : undefined);
}

/** What tells x, y and z apart: their names, or their places in an array. */
function orderOf(coordinates: readonly Coordinate[]): (number | undefined)[] | undefined {
  const byName = coordinates.map(({ end }) => letterOf(end));
  const byIndex = coordinates.map(({ end }) => end.element?.index.reduce((sum, each) => sum + each, 0));
  return [byName, byIndex].find((keys) => !keys.includes(undefined) && new Set(keys).size === keys.length);
}

/** In the order x, y, z, or else as the routine takes them. */
function inOrder(coordinates: readonly Coordinate[], { inputs }: Variant): Coordinate[] {
  const keys = orderOf(coordinates) ?? coordinates.map(({ end }) => inputs.indexOf(end));
  return coordinates.toSorted((a, b) => (keys[coordinates.indexOf(a)] ?? 0) - (keys[coordinates.indexOf(b)] ?? 0));
}

/** Node 1 is the one that sorts first, as in x1 and x2, or else the one that is subtracted. */
function readingsOf(variant: Variant, pairs: readonly Coordinate[], others: readonly Coordinate[]): Nodes[] {
  const sorted = pairs.map(({ start, end }) =>
    start && isBefore(end, start) ? { start: end, end: start } : { start, end },
  );
  const isMixed = new Set(pairs.map((pair, k) => pair.end === sorted[k].end)).size > 1;
  const turned = pairs.map(({ start, end }) => ({ start: start && end, end: start ?? end }));
  const ways = pairs[0].start
    ? [sorted, ...(isMixed ? [pairs, turned] : [pairs[0].end === sorted[0].end ? turned : pairs])]
    : [pairs];
  return ways.map((way, k) => {
    const nodal = way.flatMap(({ start, end }) => [start, end]);
    const isNodal = (input?: Input): boolean => nodal.includes(input);
    const third = others.flatMap(({ start, end }) =>
      isNodal(start) === isNodal(end) ? [] : [isNodal(start) ? { start, end } : { start: end, end: start as Input }],
    );
    const twins = others.filter(({ start, end }) => !isNodal(start) && !isNodal(end));
    return {
      coordinates: inOrder(way, variant),
      third: third.length === 3 ? inOrder(third, variant) : [],
      twins: twins.length === way.length ? inOrder(twins, variant) : [],
      unlike: unlikeAmong(way) ?? (isMixed && k > 0 && orderOf(way) ? way.at(-1) : undefined),
    };
  });
}

/** The ways to read some inputs as nodal coordinates, likeliest first: those under a root, then any differences. */
export function nodesIn(variant: Variant): Nodes[] {
  const nodes = [...variant.definitions.map(({ syntax }) => syntax), ...sidesOfTests(variant.conditions)].flatMap(
    nodesOf,
  );
  const roots = nodes.flatMap((node) => {
    if (node.kind === "call" && (node.name === "sqrt" || node.name === "abs"))
      return [supportOf(variant, node.operand)];
    return node.kind === "binary" && node.operator === "^" && roughValue(node.right) === 0.5
      ? [supportOf(variant, node.left)]
      : [];
  });
  const [differences, sums] = [true, false].map((negative) => pairsIn(variant, nodes, negative));
  const within = (root: ReadonlySet<string>, pairs: readonly Coordinate[]): Coordinate[] =>
    pairs.filter(({ start, end }) => root.has(end.name) && root.has(start?.name ?? ""));
  const measured = roots.flatMap((root): Coordinate[][] => {
    const own = within(root, differences);
    const pairs =
      own.length > 0
        ? [...own, ...within(root, sums).filter((sum) => !own.some((pair) => keyOf(pair) === keyOf(sum)))]
        : [];
    const isCovered = [...root].every((name) =>
      pairs.some(({ start, end }) => start?.name === name || end.name === name),
    );
    return isCovered
      ? [pairs]
      : pairs.length === 0 && root.size > 1
        ? [variant.inputs.filter(({ name }) => root.has(name)).map((end) => ({ end }))]
        : [];
  });
  const lettered = differences.filter(({ end }) => letterOf(end) !== undefined);
  const sets = [
    ...measured.toSorted((a, b) => Number(Boolean(b[0]?.start)) - Number(Boolean(a[0]?.start)) || b.length - a.length),
    ...[lettered, differences].filter(({ length }) => length > 1),
  ];
  const distinct = new Map(
    sets.filter(({ length }) => length > 0 && length < 4).map((set) => [set.map(keyOf).sort().join(), set]),
  );
  // A coordinate that is missing under the root is still one.
  const widest = [...distinct.values()].map((set) =>
    set.every((pair) => lettered.includes(pair)) && lettered.length === set.length + 1 && lettered.length < 4
      ? lettered
      : set,
  );
  return [...new Set(widest)].flatMap((set) =>
    readingsOf(
      variant,
      set,
      differences.filter((pair) => !set.includes(pair)),
    ).map((each) => ({
      ...each,
      areMeasured: set.length > 1 && measured.some((own) => own[0]?.start && set.includes(own[0])),
    })),
  );
}
