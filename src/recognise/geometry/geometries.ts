import type { Syntax } from "../../algebra/syntax.ts";
import { binary, nameSyntax, numberSyntax } from "../../algebra/to-syntax.ts";
import { meaningOf } from "../../audit/vocabulary.ts";
import type { Input, Routine } from "../../source/routine.ts";
import { ownName } from "../support.ts";
import type { Coordinate, Nodes } from "./coordinates.ts";
import { nodesIn } from "./coordinates.ts";
import type { Angle } from "./directions.ts";
import { anglesOf, arraysOf, cosinesOf, vectorsOf } from "./directions.ts";
import type { Binding, Geometry } from "./orientations.ts";
import { cosine, fromAngles, fromCosines, fromMatrix, fromPointer, placed, ROLL, spelt } from "./orientations.ts";

const NOWHERE: Geometry = { bindings: [], dimension: 0 };
const LENGTH_NAME = nameSyntax("L");

/** What may give the axes of a member that has no coordinates, or beside them. */
function wholeAxes(rest: readonly Input[]): Geometry[] {
  const squares = arraysOf(rest).filter(
    (array) => [4, 9, 36, 144].includes(array.length) && array.every(({ element }) => element?.index.length === 2),
  );
  const vectors = vectorsOf(rest).sort((a, b) => (spelt(a) < spelt(b) ? -1 : 1));
  const bindings = vectors.flatMap((vector, i) => vector.map(({ spelling }, j): Binding => [spelling, cosine(i, j)]));
  return [
    ...squares.flatMap((array) => fromMatrix(array, Math.sqrt(array.length))),
    ...(vectors.length === 3
      ? [{ dimension: 3, bindings, assumption: `${spelt(vectors.flat())} are the local axes` }]
      : []),
  ];
}

/** What turns the section about a member whose nodes are in space. */
function rolls(rest: readonly Input[], angles: readonly Angle[], third: readonly Coordinate[]): Geometry[] {
  const bindings = angles.map(({ input }): Binding => [input.spelling, nameSyntax(ROLL)]);
  return [
    ...(third.length > 0
      ? fromPointer(undefined, third)
      : vectorsOf(rest).flatMap((vector) => fromPointer(vector, []))),
    { dimension: 3, hasOwnRoll: true, bindings },
  ];
}

function withNodes(
  { coordinates, third, twins, unlike }: Nodes,
  inputs: readonly Input[],
  angles: readonly Angle[],
): Geometry[] {
  const nodal = coordinates.flatMap(({ start, end }) => [start, end]);
  const rest = inputs.filter(
    (input) => ![...coordinates, ...third, ...twins].some(({ start, end }) => input === start || input === end),
  );
  const lengths = rest.filter((input) => meaningOf(ownName(input) ?? "")?.role === "length");
  const along = (directions: readonly number[], each: Geometry): Geometry => {
    const step = (k: number): Syntax =>
      directions[k] < 0 ? numberSyntax(0) : binary("*", LENGTH_NAME, cosine(0, directions[k]));
    const others =
      twins.length > 0 && `${spelt(twins.flatMap(({ start, end }) => [start, end]))} differ from ${spelt(nodal)}`;
    return {
      ...each,
      givesLength: true,
      oddity: unlike ? "unlike-coordinates" : each.oddity,
      suspect: unlike?.end.spelling,
      bindings: [
        ...placed(coordinates, step),
        ...placed(twins, step),
        ...lengths.map(({ spelling }): Binding => [spelling, LENGTH_NAME]),
        ...each.bindings,
      ],
      assumption: [`the nodes are at ${spelt(nodal)}`, each.assumption].filter(Boolean).join(", and "),
      remainder: others || undefined,
    };
  };
  const own = { dimension: coordinates.length, bindings: [] };
  if (coordinates.length < 3)
    return [...wholeAxes(rest), ...(angles.length > 0 ? fromAngles(angles) : []), own].map((each) =>
      along([0, 1], each),
    );
  const inPlane = (name: string): Geometry => ({
    dimension: 2,
    needsPlane: true,
    bindings: [],
    assumption: `the member lies in the plane ${name}`,
  });
  return [
    ...[...wholeAxes(rest), ...rolls(rest, angles, third)].map((each) => along([0, 1, 2], each)),
    along([0, 1, -1], inPlane("of the first two")),
    along([0, -1, 1], inPlane("of the first and the third")),
  ];
}

/**
 * The ways to read the routine's coordinates, angles and direction cosines, likeliest first; the last may be that it
 * has none. An input that an element file declares is none of them.
 */
export function geometriesOf({ variants }: Routine, isDeclared?: (input: Input) => boolean): Geometry[] {
  const [richest] = variants.toSorted(
    (a, b) => b.inputs.length - a.inputs.length || b.definitions.length - a.definitions.length,
  );
  const variant = { ...richest, inputs: richest.inputs.filter((input) => !isDeclared?.(input)) };
  const angles = anglesOf(variant);
  const cosines = cosinesOf(variant, variant.inputs);
  const readings = nodesIn(variant);
  const ofNodes = readings.flatMap((nodes) => withNodes(nodes, variant.inputs, angles));
  if (readings.some(({ areMeasured }) => areMeasured)) return ofNodes;
  return [
    ...ofNodes,
    ...wholeAxes(variant.inputs),
    ...(angles.length > 0 ? fromAngles(angles) : []),
    ...(cosines.length > 0 ? fromCosines(cosines) : []),
    NOWHERE,
  ];
}
