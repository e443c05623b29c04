import { negated } from "../../algebra/rewrite.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { binary, nameSyntax, numberSyntax } from "../../algebra/to-syntax.ts";
import { listOf } from "../../audit/wording.ts";
import type { Input } from "../../source/routine.ts";
import type { Coordinate } from "./coordinates.ts";
import type { Angle } from "./directions.ts";

/** One reading of the inputs that place a member in space. */
export interface Geometry {
  /** Each such input by its spelling, as a formula in `L` and the names of a placement. */
  readonly bindings: readonly Binding[];
  /** That of the space in which the member may lie; 0 if the routine is not told where it lies. */
  readonly dimension: number;
  /** Whether the length is the distance between the nodes. */
  readonly givesLength?: boolean;
  /** Whether the routine chooses the axes of the section. */
  readonly hasOwnRoll?: boolean;
  readonly assumption?: string;
  /** What this reading leaves unchecked. */
  readonly remainder?: string;
  /** The inputs allow any turn in space, so this reading suits only an element in a plane. */
  readonly needsPlane?: boolean;
  /** Set if a slip would look the same as this reading. */
  readonly oddity?: "clockwise-angle" | "unlike-coordinates";
  /** The input whose difference is unlike the others. */
  readonly suspect?: string;
}

// No input can have these names.
export const ANGLE = "@angle";
export const ROLL = "@roll";
export const TILT = "@tilt";
export const originName = (direction: number): string => `@origin${direction}`;
export const cosineName = (local: number, global: number): string => `@cosine${local}${global}`;

export type Binding = [string, Syntax];
export const cosine = (local: number, global: number): Syntax => nameSyntax(cosineName(local, global));
export const spelt = (inputs: readonly (Input | undefined)[]): string =>
  listOf([...new Set(inputs.flatMap((input) => (input ? (input.element?.array ?? input.spelling) : [])))]);

/** A vector in the plane of the member and of one local axis, at any angle to the member. */
function leaning(local: number, global: number): Syntax {
  const part = (name: "sin" | "cos", axis: number): Syntax =>
    binary("*", { kind: "call", name, operand: nameSyntax(TILT) }, cosine(axis, global));
  return binary("+", part("cos", local), part("sin", 0));
}

export function placed(coordinates: readonly Coordinate[], step: (direction: number) => Syntax): Binding[] {
  return coordinates.flatMap(({ start, end }, k): Binding[] => {
    const origin = nameSyntax(originName(k));
    return start
      ? [
          [start.spelling, origin],
          [end.spelling, binary("+", origin, step(k))],
        ]
      : [[end.spelling, step(k)]];
  });
}

export function fromMatrix(array: readonly Input[], size: number): Geometry[] {
  const block = size === 2 ? 2 : 3;
  const reading = (dimension: number, isTransposed: boolean): Geometry => ({
    dimension,
    needsPlane: dimension === 2 && size > 2,
    assumption: `the ${isTransposed ? "columns" : "rows"} of ${spelt(array)} are the local axes`,
    bindings: array.map(({ spelling, element }): Binding => {
      const [i, j] = isTransposed ? (element?.index ?? []).toReversed() : (element?.index ?? []);
      return [
        spelling,
        Math.floor(i / block) === Math.floor(j / block) ? cosine(i % block, j % block) : numberSyntax(0),
      ];
    }),
  });
  return (size === 2 ? [2] : [3, 2]).flatMap((dimension) => [reading(dimension, false), reading(dimension, true)]);
}

export function fromAngles(angles: readonly Angle[]): Geometry[] {
  const names = spelt(angles.map(({ input }) => input));
  return [false, true].map((isClockwise) => ({
    dimension: 2,
    oddity: isClockwise ? "clockwise-angle" : undefined,
    assumption: `${names} ${angles.length > 1 ? "are each" : "is"} the angle of the member, ${isClockwise ? "clockwise" : "anticlockwise"} from x`,
    bindings: angles.map(({ input, isInDegrees }): Binding => {
      const radians = isClockwise ? negated(nameSyntax(ANGLE)) : nameSyntax(ANGLE);
      return [
        input.spelling,
        isInDegrees ? binary("/", binary("*", radians, numberSyntax(180)), nameSyntax("pi")) : radians,
      ];
    }),
  }));
}

export function fromCosines(cosines: readonly Input[]): Geometry[] {
  return (cosines.length === 2 ? [false, true] : [false]).map((isClockwise) => ({
    dimension: cosines.length,
    oddity: isClockwise ? "clockwise-angle" : undefined,
    hasOwnRoll: cosines.length === 3,
    assumption: `${spelt(cosines)} give the direction of the member${isClockwise ? ", turning clockwise from x" : ""}`,
    bindings: cosines.map(
      ({ spelling }, k): Binding => [spelling, isClockwise && k === 1 ? negated(cosine(0, k)) : cosine(0, k)],
    ),
  }));
}

/** A vector or a third node orients the section. Some routines need it to be square to the member. */
export function fromPointer(vector: readonly Input[] | undefined, third: readonly Coordinate[]): Geometry[] {
  const name = spelt(vector ?? third.map(({ end }) => end));
  return [leaning, cosine].flatMap((direction) =>
    [2, 1].map((axis) => ({
      dimension: 3,
      assumption:
        direction === leaning
          ? `${name} lies in the local x${"xyz"[axis]} plane`
          : `${name} is the local ${"xyz"[axis]} axis, and must be square to the member`,
      bindings:
        vector?.map((input, k): Binding => [input.spelling, direction(axis, k)]) ??
        placed(third, (k) => direction(axis, k)),
    })),
  );
}

export function placingOf({ bindings }: Geometry): Set<string> {
  return new Set(bindings.map(([spelling]) => spelling));
}
