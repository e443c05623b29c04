import { range } from "../../base/dense.ts";
import { InputError } from "../../base/errors.ts";
import type { ElementDefinition, Formula } from "../../element/definition.ts";
import { Double } from "../numbers/double.ts";
import { reduceSymmetric } from "../numbers/pivots.ts";
import type { Member } from "../theory/member.ts";
import { declaredSection, declaredStrains, sectionMatrix } from "../theory/section.ts";
import { inDoubles, isInRanges, type Point } from "./ranges.ts";

/** Why parameter values inside their ranges describe no beam. */
export interface Defect {
  readonly reason: string;
  readonly formula?: Formula;
  /** Bad input wherever it occurs. Any other defect merely bounds the domain, unless it occurs everywhere. */
  readonly isError: boolean;
}

const PROBES = 16;
const ASYMMETRY = 1e-9;
// Nearer to singular than this, rounding would decide whether a section is definite.
const LEAST_PIVOT = 1e-6;

function scalarDefect(place: Member<Double>): Defect | undefined {
  const { entries, inertias, isMatrix } = declaredSection(place.definition);
  const isNot = (holds: (value: number) => boolean) => (formula?: Formula) =>
    formula && !holds(place.evaluate(formula).value);
  const stiffness = range(6)
    .map((strain) => entries[strain][strain])
    .find(isNot((value) => value > 0 && value < Infinity));
  const formula = stiffness ?? inertias.find(isNot((value) => value >= 0));
  const what = stiffness ? "a stiffness must be positive and finite" : "a mass cannot be negative";
  return (
    formula && {
      reason: `${what}, but this is ${place.evaluate(formula).value.toPrecision(4)}`,
      formula,
      isError: !isMatrix,
    }
  );
}

function matrixDefect(place: Member<Double>): Defect | undefined {
  const { entries } = declaredSection(place.definition);
  const strains = declaredStrains(place.definition);
  const given = sectionMatrix(place);
  const unit = given.map(
    ({ value }, i, j) => new Double(value / Math.sqrt(given.at(i, i).value * given.at(j, j).value)),
  );
  const formula = entries.flat().find(Boolean);
  if (
    unit
      .sub(unit.transpose())
      .entries()
      .some(({ value }) => Math.abs(value) > ASYMMETRY)
  ) {
    return { reason: "the 6x6 section must be symmetric, but it is not", formula, isError: true };
  }
  const isCouplingAlone = entries.some((row, i) => !strains.includes(i) && row.some(Boolean));
  const isDefinite = !isCouplingAlone && reduceSymmetric(unit, ({ value }) => value > LEAST_PIVOT).left.length === 0;
  return isDefinite
    ? undefined
    : { reason: "the 6x6 section must be positive definite, but it is not", formula, isError: false };
}

function placementDefect(member: Member<Double>): Defect | undefined {
  const { lets, loads } = member.definition;
  const length = member.length.value;
  if (!(length > 0))
    return { reason: "the length must be positive, but it is not", formula: lets.get("L"), isError: false };
  const formula = loads
    .map(({ at }) => at)
    .find((at) => {
      const distance = at ? member.evaluate(at).value : 0;
      return !(distance >= 0 && distance <= length);
    });
  return formula && { reason: "a point load must act between 0 and L, but it does not", formula, isError: false };
}

export function defectAt(definition: ElementDefinition, point: Point): Defect | undefined {
  const member = inDoubles(definition, point);
  const { isUniform, isMatrix } = declaredSection(definition);
  let defect = placementDefect(member);
  for (let probe = 0; !defect && probe <= (isUniform ? 0 : PROBES); probe++) {
    const place = member.along(new Double(probe / PROBES));
    defect = scalarDefect(place) ?? (isMatrix ? matrixDefect(place) : undefined);
    if (defect && !isUniform) defect = { ...defect, reason: `${defect.reason} at s = ${probe / PROBES}*L` };
  }
  return defect;
}

export function isAdmissible(definition: ElementDefinition, point: Point): boolean {
  return isInRanges(definition, point) && !defectAt(definition, point);
}

export function defectError(definition: ElementDefinition, { reason, formula }: Defect, where: string): InputError {
  return new InputError(`${reason} ${where}`, formula?.place ?? { file: definition.file });
}
