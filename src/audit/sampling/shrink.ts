import type { ElementDefinition } from "../../element/definition.ts";
import { isAdmissible } from "./admissible.ts";
import { type Point, withValue } from "./ranges.ts";

const PLAIN_VALUES = [1, 2, 3, 0.5];

/** Values that are easier to put into a formula by hand, plainest first. */
function plainerValues(value: number): number[] {
  const rounded = [1, 2, 4].map((digits) => Number(value.toPrecision(digits)));
  const candidates = [...new Set([...PLAIN_VALUES, -1, ...rounded])];
  return candidates.includes(value) ? candidates.slice(0, candidates.indexOf(value)) : candidates;
}

/** Makes the values as plain as they can be while the point stays admissible and still shows the fault. */
export async function shrink(
  definition: ElementDefinition,
  start: Point,
  stillShows: (point: Point) => boolean | Promise<boolean>,
  names: readonly string[] = [...start.keys()],
): Promise<Point> {
  let point = start;
  // A second round reaches the values that another parameter's range or size held back in the first.
  for (const name of [...names, ...names]) {
    for (const value of plainerValues(point.get(name) as number)) {
      const candidate = withValue(point, name, value);
      if (isAdmissible(definition, candidate) && (await stillShows(candidate))) {
        point = candidate;
        break;
      }
    }
  }
  return point;
}
