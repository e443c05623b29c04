import type { Scalar } from "../../../algebra/field.ts";
import type { Matrix } from "../../../algebra/matrix.ts";
import { range, tabulate } from "../../../base/dense.ts";
import type { ElementDefinition, SectionProperty } from "../../../element/definition.ts";
import type { Formula } from "../../../element/formula.ts";
import type { Member } from "../../formulas/member.ts";
import { namesUsed } from "../../formulas/names.ts";
import { matrixIn } from "../../numbers/matrices.ts";
import { directionOf, isRotation, turn } from "./slots.ts";

/** The section by strain, whichever way the file gave it. */
interface DeclaredSection {
  /** 6x6; undefined where the file says nothing, or zero. */
  readonly entries: readonly (readonly (Formula | undefined)[])[];
  readonly isFlexibility: boolean;
  /** Whether it was given as a 6x6 matrix. */
  readonly isMatrix: boolean;
  /** Whether it was worked out from centres or a product of inertia. Rigid shear then leaves it singular. */
  readonly mayBeSingular: boolean;
  /** 6x6 per unit length, and its diagonal. */
  readonly mass: readonly (readonly (Formula | undefined)[])[];
  readonly inertias: readonly (Formula | undefined)[];
  readonly twist?: Formula;
  /** Every formula above. */
  readonly formulas: readonly Formula[];
  readonly isUniform: boolean;
}

export function stiffnessName({ axis }: ElementDefinition, strain: number): SectionProperty {
  if (strain % 3 === 2) return isRotation(strain) ? "GJ" : "EA";
  return `${isRotation(strain) ? "EI" : "GA"}${directionOf(axis, strain)}`;
}

export function inertiaName({ axis }: ElementDefinition, strain: number): SectionProperty {
  return isRotation(strain) ? `rhoI${directionOf(axis, strain)}` : "rhoA";
}

function unlessZero(formula: Formula | undefined): Formula | undefined {
  return formula?.syntax.kind === "number" && Number(formula.syntax.text) === 0 ? undefined : formula;
}

const sections = new WeakMap<ElementDefinition, DeclaredSection>();

export function declaredSection(definition: ElementDefinition): DeclaredSection {
  const known = sections.get(definition);
  if (known) return known;
  const { properties = {}, stiffness, flexibility, mass: massMatrix, entries: typed } = definition.section ?? {};
  const matrix = stiffness ?? flexibility;
  const entry = (i: number, j: number): Formula | undefined => {
    if (matrix) return unlessZero(matrix[i][j]);
    return i === j ? properties[stiffnessName(definition, i)] : undefined;
  };
  const entries = range(6).map((i) => range(6).map((j) => entry(i, j)));
  const mass = tabulate(6, 6, (i, j) => {
    if (massMatrix) return unlessZero(massMatrix[i][j]);
    return i === j ? properties[inertiaName(definition, i)] : undefined;
  });
  const inertias = mass.map((row, strain) => row[strain]);
  const twist = unlessZero(properties.twist);
  const formulas = [...entries.flat(), ...mass.flat(), twist].filter((formula) => formula !== undefined);
  const isUniform = !namesUsed(definition, formulas).has("s");
  const section = {
    entries,
    isFlexibility: !!flexibility,
    isMatrix: !!matrix,
    mayBeSingular: Boolean(flexibility && typed && !typed.flexibility),
    mass,
    inertias,
    twist,
    formulas,
    isUniform,
  };
  sections.set(definition, section);
  return section;
}

export function declaredStrains(definition: ElementDefinition): number[] {
  return range(6).filter((strain) => declaredSection(definition).entries[strain][strain]);
}

/** The declared stiffness or flexibility, on the declared strains alone. */
function sectionMatrix<T extends Scalar<T>>(place: Member<T>): Matrix<T> {
  const { entries } = declaredSection(place.definition);
  const strains = declaredStrains(place.definition);
  return matrixIn(place.field, strains.length, strains.length, (i, j) => {
    const formula = entries[strains[i]][strains[j]];
    return formula ? place.evaluate(formula) : 0;
  });
}

function untwisted<T extends Scalar<T>>(matrix: Matrix<T>, place: Member<T>): Matrix<T> {
  const { twist } = declaredSection(place.definition);
  return twist ? matrix.congruent(turn(place.field, place.evaluate(twist)).transpose()) : matrix;
}

/**
 * The 6x6 flexibility in the element's axes, where `place` fixes `s`. An undeclared strain is rigid, except for the
 * `standIns`: they get a unit flexibility, which keeps the theory regular and touches no entry that is judged.
 */
export function flexibilityAt<T extends Scalar<T>>(place: Member<T>, standIns: readonly number[]): Matrix<T> {
  const strains = declaredStrains(place.definition);
  const given = sectionMatrix(place);
  const declared = declaredSection(place.definition).isFlexibility ? given : given.inverse();
  const full = matrixIn(place.field, 6, 6, (i, j) => {
    if (strains.includes(i) && strains.includes(j)) return declared.at(strains.indexOf(i), strains.indexOf(j));
    return Number(i === j && standIns.includes(i));
  });
  return untwisted(full, place);
}

/** The 6x6 mass per unit length in the element's axes. */
export function inertiaAt<T extends Scalar<T>>(place: Member<T>): Matrix<T> {
  const { mass } = declaredSection(place.definition);
  return untwisted(
    matrixIn(place.field, 6, 6, (i, j) => (mass[i][j] ? place.evaluate(mass[i][j]) : 0)),
    place,
  );
}

/** The formulas that the flexibility depends on. */
export function elasticFormulas(definition: ElementDefinition): Formula[] {
  const { entries, twist } = declaredSection(definition);
  return [...entries.flat(), twist].filter((formula) => formula !== undefined);
}
