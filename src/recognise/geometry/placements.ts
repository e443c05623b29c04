import type { Expr } from "../../algebra/expr.ts";
import { cos, sin } from "../../algebra/functions.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { matrixOf } from "../../algebra/matrix.ts";
import { rotationAbout } from "../../audit/numbers/rotations.ts";
import type { Placement } from "../../audit/sources/source.ts";
import { ALIGNED } from "../../audit/sources/source.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { multiply, range } from "../../base/dense.ts";
import { ANGLE, cosineName, originName, ROLL, TILT } from "./orientations.ts";

/** Where a member lies, with a number for an input that may have any value: the roll of a section, or the lean of a vector. */
export interface Position extends Placement {
  readonly spare: number;
}

export const ALONG_X: Position = { ...ALIGNED, spare: 0 };

/** Local x along a direction, and then rolled. Components that are zero stay exactly so, as code tests for that. */
function axesAlong([x, y, z]: readonly number[], roll: number): Rows {
  const [level, length] = [Math.hypot(x, y), Math.hypot(x, y, z)];
  const yaw = level === 0 ? rotationAbout(2, 1, 0) : rotationAbout(2, x / level, y / level);
  const turns = [rotationAbout(0, Math.cos(roll), Math.sin(roll)), rotationAbout(1, level / length, -z / length), yaw];
  return turns.reduce(multiply);
}

// Each component in turn is the largest, and the last sizes lean a hundredth off an axis or a plane.
const SIZES = [
  [0.81, 0.47, 0.35],
  [0.29, 0.88, 0.53],
  [0.44, 0.23, 0.91],
];
const LEANING = [
  [1, 0.01, 0.007],
  [0.01, 1, 0.007],
  [0.01, 0.007, 1],
  [0.01, 0.7, 0.6],
  [0.7, 0.01, 0.6],
  [0.7, 0.6, 0.01],
];

/** Every pattern of signs and zeros in a direction, which is what the branches of code test: skew ones first. */
export function positionsIn(dimension: number): Position[] {
  const signs = range(dimension).reduce<number[][]>(
    (all) => all.flatMap((head) => [1, -1, 0].map((sign) => [...head, sign])),
    [[]],
  );
  const zerosIn = (pattern: readonly number[]): number => pattern.filter((sign) => sign === 0).length;
  const patterns = signs
    .filter((pattern) => zerosIn(pattern) < (dimension > 1 ? dimension : 0) || String(pattern) === "1")
    .sort((a, b) => zerosIn(a) - zerosIn(b));
  const directions = [...SIZES, ...LEANING].flatMap((sizes, k) =>
    patterns
      .filter((pattern) => k === 0 || (dimension > 1 && zerosIn(pattern) < (k < SIZES.length ? dimension - 1 : 1)))
      .map((pattern) => sizes.map((size, i) => size * (pattern[i] ?? 0))),
  );
  return directions.map((direction, k) => ({
    axes: axesAlong(direction, dimension === 3 ? 0.83 + 1.7 * (k % 5) : 0),
    origin: [0.75 + (k % 4), -1.5, 0.25 * (1 + (k % 3))],
    spare: 0.3 + 0.1 * (k % 7),
  }));
}

/** The values of the names in which a geometry is written, but for the length. */
export function namesAt<T>(axes: readonly (readonly T[])[], origin: readonly T[], angle: T, spare: T): Map<string, T> {
  return new Map<string, T>([
    [ANGLE, angle],
    [ROLL, spare],
    [TILT, spare],
    ...origin.map((value, k): [string, T] => [originName(k), value]),
    ...axes.flatMap((row, i) => row.map((value, j): [string, T] => [cosineName(i, j), value])),
  ]);
}

export function numbersAt({ axes, origin, spare }: Position): Map<string, number> {
  return namesAt(axes, origin, Math.atan2(axes[0][1], axes[0][0]), spare);
}

/** The axes of a member that is turned about z, then about its y, then about itself. */
export function symbolicAxes(angles: readonly Expr[]): Matrix {
  const about = (axis: number, angle: Expr): Matrix =>
    matrixOf(3, 3, (i, j) =>
      i === axis || j === axis ? Number(i === j) : i === j ? cos(angle) : sin(angle).mul(j === (i + 1) % 3 ? 1 : -1),
    );
  return angles.map((angle, k) => about(2 - k, angle)).reduce((axes, turn) => turn.mul(axes));
}
