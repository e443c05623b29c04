import { nodesOf } from "../../algebra/rewrite.ts";
import type { Input, Variant } from "../../source/routine.ts";
import { combined, fractionFor, isClose, Values } from "../samples.ts";
import { ownName, supportOf } from "../support.ts";

// Finds the inputs that may say which way a member points, other than coordinates.

export interface Angle {
  readonly input: Input;
  readonly isInDegrees: boolean;
}

/** Those that the routine takes a sine or a cosine of, as they are or times π/180. */
export function anglesOf(variant: Variant): Angle[] {
  const operands = variant.definitions
    .flatMap(({ syntax }) => nodesOf(syntax))
    .flatMap((node) => (node.kind === "call" && (node.name === "sin" || node.name === "cos") ? [node.operand] : []));
  if (operands.length === 0) return [];
  const values = new Values(variant.definitions, new Map(variant.inputs.map(({ name }) => [name, [1, 2]])), 2);
  const angles = operands.flatMap((operand) => {
    const [support, [first, second]] = [supportOf(variant, operand), values.of(operand)];
    const input =
      support.size === 1 && isClose(second, 2 * first) && variant.inputs.find(({ name }) => support.has(name));
    const isInDegrees = isClose(Math.abs(first), Math.PI / 180);
    return input && (isInDegrees || Math.abs(first) === 1) ? [{ input, isInDegrees }] : [];
  });
  return [...new Map(angles.map((angle) => [angle.input, angle])).values()];
}

export function arraysOf(inputs: readonly Input[]): Input[][] {
  const names = new Set(inputs.flatMap(({ element }) => element?.array ?? []));
  const place = ({ element }: Input): number => (element?.index ?? []).reduce((sum, each) => 100 * sum + each, 0);
  return [...names].map((name) =>
    inputs.filter(({ element }) => element?.array === name).sort((a, b) => place(a) - place(b)),
  );
}

export function vectorsOf(inputs: readonly Input[]): Input[][] {
  return arraysOf(inputs).filter(
    (array) => array.length === 3 && array.every(({ element }, k) => String(element?.index) === String(k)),
  );
}

const COSINE_NAMES = [
  [/^(c_?|cos_?|l|n)x$/i, /^(c_?|cos_?|l|n|m)y$/i, /^(c_?|cos_?|l|n)z$/i],
  [/^(c|cs|co|cos\w*)$/i, /^(s|sn|si|sin\w*)$/i],
];
const MOST_TRIED = 16;

/** Inputs that can be turned into each other without a change in the trace of a matrix are direction cosines. */
function cosinesByTrace(variant: Variant, inputs: readonly Input[]): Input[] {
  const matrix = variant.results.find(({ entries }) => entries.length === entries[0].length);
  const pairs = inputs
    .slice(0, MOST_TRIED)
    .flatMap((first, k, all) => all.slice(k + 1).map((second) => [first, second]));
  if (!matrix || pairs.length === 0) return [];
  const at = ({ spelling }: Input): number => 1 + fractionFor(spelling, 0);
  const turned = (input: Input, [first, second]: readonly Input[]): number =>
    input === first
      ? 0.8 * at(input) + 0.6 * at(second)
      : input === second
        ? 0.8 * at(input) - 0.6 * at(first)
        : at(input);
  const points = (input: Input): number[] => [
    at(input),
    ...pairs.map((pair) => turned(input, pair)),
    ...pairs.map(([first]) => at(input) * (input === first ? 2 : 1)),
  ];
  const values = new Values(
    variant.definitions,
    new Map(variant.inputs.map((input) => [input.name, points(input)])),
    2 * pairs.length + 1,
  );
  const traces = matrix.entries.map((row, k) => values.of(row[k])).reduce((sum, entry) => combined(sum, "+", entry));
  const cosines = new Set(
    pairs
      .filter((_, k) => isClose(traces[0], traces[k + 1]) && !isClose(traces[0], traces[k + 1 + pairs.length]))
      .flat(),
  );
  return cosines.size <= 3 ? inputs.filter((input) => cosines.has(input)) : [];
}

/** A slip spoils the trace, so the names of the inputs are tried too. */
export function cosinesOf(variant: Variant, inputs: readonly Input[]): Input[] {
  const named = COSINE_NAMES.map((patterns) =>
    patterns.flatMap((pattern) => inputs.find((input) => pattern.test(ownName(input) ?? "")) ?? []),
  );
  return named.find(({ length }) => length > 1) ?? cosinesByTrace(variant, inputs);
}
