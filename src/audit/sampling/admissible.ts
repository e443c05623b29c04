import { UndefinedValueError } from "../../algebra/errors.ts";
import type { ElementDefinition, Parameter } from "../../element/definition.ts";
import type { Defect } from "../reference/reference.ts";
import { referenceOf } from "../reference/reference-of.ts";
import { inDoubles, isInClosedRange, isInRanges, type Point } from "./ranges.ts";

export function defectAt(definition: ElementDefinition, point: Point): Defect | undefined {
  const member = inDoubles(definition, point);
  const formula = definition.conditions?.find((condition) => !(member.evaluate(condition).value >= 0));
  if (formula) return { reason: "the branch is not taken", formula, severity: "silent" };
  return referenceOf(definition).declared.defectAt(member);
}

export function isAdmissible(definition: ElementDefinition, point: Point): boolean {
  return isInRanges(definition, point) && !defectAt(definition, point);
}

/** The file rules these values out, so the user's code was not asked about them. */
export class RuledOutError extends UndefinedValueError {}

/** Whether the file allows these values: at the ends of their ranges too, and on the way to a declared limit. */
export function isAllowed(definition: ElementDefinition, point: Point): boolean {
  const member = inDoubles(definition, point);
  const tendsToLimit = ({ name }: Parameter): boolean => definition.limits.some(({ when }) => when.has(name));
  return (
    definition.parameters.every((parameter) => tendsToLimit(parameter) || isInClosedRange(parameter, member)) &&
    !defectAt(definition, point)
  );
}
