import type { Matrix } from "../../../algebra/matrix.ts";
import { Double, doubles } from "../../../algebra/numbers/double.ts";
import type { Syntax } from "../../../algebra/syntax.ts";
import { range } from "../../../base/dense.ts";
import { formatNumber } from "../../../base/format-number.ts";
import type { Formula } from "../../../element/formula.ts";
import type { Member } from "../../formulas/member.ts";
import { typedFactors } from "../../formulas/names.ts";
import { segmentsOf } from "../../formulas/span.ts";
import { matrixIn } from "../../numbers/matrices.ts";
import { reduceSymmetric } from "../../numbers/pivots.ts";
import type { Defect } from "../reference.ts";
import { loadPlaces } from "./applied-load.ts";
import { springPlaces } from "./compliance.ts";
import { declaredSection } from "./section.ts";

const PROBES = 16;
const INSIDE = 1e-12;

const ASYMMETRY = 1e-9;

// Nearer to singular than this, rounding would decide whether a section is definite.
const LEAST_PIVOT = 1e-6;
const ROUNDING = 1e-12;

function scalarDefect(place: Member<Double>): Defect | undefined {
  const { entries, inertias, isMatrix, mayBeSingular } = declaredSection(place.definition);
  const springs = (place.definition.springs ?? []).flatMap(({ stiffnesses }) => stiffnesses);
  const isNot = (holds: (value: number) => boolean) => (formula?: Formula) =>
    formula && !holds(place.remembered(formula).value);
  const stiffness =
    entries
      .map((row, strain) => row[strain])
      .find(isNot((value) => (value > 0 || (mayBeSingular && value === 0)) && value < Infinity)) ??
    springs.find(isNot((value) => value > 0 && value < Infinity));
  const formula = stiffness ?? inertias.find(isNot((value) => value >= 0));
  const what = stiffness ? "a stiffness must be positive and finite" : "a mass cannot be negative";
  return (
    formula && {
      reason: `${what}, but this is ${formatNumber(place.evaluate(formula).value, 4)}`,
      formula,
      severity: isMatrix ? "silent" : "warning",
    }
  );
}

/** Whether a symmetric matrix with a unit diagonal is positive definite, or semidefinite if it may be singular. */
function isPositive(unit: Matrix<Double>, mayBeSingular: boolean): boolean {
  const { left, rest } = reduceSymmetric(unit, ({ value }) => value > (mayBeSingular ? ROUNDING : LEAST_PIVOT));
  return left.every((i) => mayBeSingular && left.every((j) => Math.abs(rest[i][j].value) <= ROUNDING));
}

function matrixDefect(place: Member<Double>, name: "section" | "mass", mayBeSingular: boolean): Defect | undefined {
  const { entries, mass } = declaredSection(place.definition);
  const rows = name === "mass" ? mass : entries;
  if (rows.every((row, i) => row.every((entry, j) => i === j || !entry))) return undefined;
  const valueAt = (i: number, j: number): number => (rows[i][j] ? place.remembered(rows[i][j]).value : 0);
  const given = range(6).filter((k) => valueAt(k, k) > 0);
  const roots = given.map((k) => Math.sqrt(valueAt(k, k)));
  const unit = matrixIn(
    place.field,
    given.length,
    given.length,
    (i, j) => valueAt(given[i], given[j]) / roots[i] / roots[j],
  );
  const formula = rows.flat().find(Boolean);
  if (
    unit
      .sub(unit.transpose())
      .entries()
      .some(({ value }) => Math.abs(value) > ASYMMETRY)
  )
    return { reason: `the 6x6 ${name} must be symmetric, but it is not`, formula, severity: "error" };
  const isCouplingAlone = range(6).some((i) => !given.includes(i) && range(6).some((j) => valueAt(i, j) !== 0));
  // A section that is rigid in shear about a shear centre off the axis has a singular flexibility, and a stiffness all the same.
  const others = given.flatMap((strain, k) => (strain > 1 ? [k] : []));
  const isRigidInShear =
    name === "section" &&
    declaredSection(place.definition).isFlexibility &&
    isPositive(unit, true) &&
    isPositive(unit.pick(others), false);
  return !isCouplingAlone && (isPositive(unit, mayBeSingular) || isRigidInShear)
    ? undefined
    : { reason: `the 6x6 ${name} must be positive definite, but it is not`, formula, severity: "silent" };
}

function placementDefect(member: Member<Double>): Defect | undefined {
  const { definition } = member;
  const length = member.length.value;
  const silent = (reason: string, formula?: Formula): Defect => ({ reason, formula, severity: "silent" });
  if (!(length > 0)) return silent("the length must be positive, but it is not", definition.lets.get("L"));
  const distanceOf = (place: Formula): number => member.evaluate(place).value;
  const isOff = (place: Formula): boolean => !(distanceOf(place) >= 0 && distanceOf(place) <= length);
  const spring = springPlaces(definition).find(isOff);
  if (spring) return silent("a spring must lie between 0 and L, but it does not", spring);
  for (const load of definition.loads) {
    const { at, from, to } = load;
    const off = loadPlaces(load).find(isOff);
    if (off) return silent(`a ${at ? "point load" : "load"} must act between 0 and L, but it does not`, off);
    if (from && to && distanceOf(from) > distanceOf(to))
      return silent("a load must start before it ends, but it does not", from);
  }
  return undefined;
}

/** A stiffness such as (1 + c s/L)^4 can touch zero between two probes, but its base then changes sign. */
function pinchDefect(places: readonly Member<Double>[]): Defect | undefined {
  const { definition } = places[0];
  const changesSign = (syntax: Syntax): boolean => {
    const [first, last] = [places[0], places[places.length - 1]].map((place) => place.evaluate({ syntax }).value);
    return first * last < 0;
  };
  const diagonal = declaredSection(definition).entries.map((row, strain) => row[strain]);
  const formula = diagonal.find((entry) => entry && typedFactors(definition, [entry.syntax]).some(changesSign));
  return (
    formula && {
      reason: "a stiffness must be positive and finite, but this is not somewhere between the nodes",
      formula,
      severity: "warning",
    }
  );
}

export function beamDefect(member: Member<Double>): Defect | undefined {
  const { isUniform, mayBeSingular, formulas } = declaredSection(member.definition);
  const defectAt = (place: Member<Double>): Defect | undefined =>
    scalarDefect(place) ?? matrixDefect(place, "section", mayBeSingular) ?? matrixDefect(place, "mass", true);
  const misplaced = placementDefect(member);
  if (misplaced || isUniform) return misplaced ?? defectAt(member.along(doubles.zero));
  for (const { from, to, at } of segmentsOf(member, formulas)) {
    // Just inside a breakpoint, so that the probe belongs to this piece.
    const [low, high] = [from.value && from.value + INSIDE, to.value === 1 ? 1 : to.value - INSIDE];
    const fractions = range(PROBES + 1).map((probe) => low + ((high - low) * probe) / PROBES);
    const places = fractions.map((fraction) => at(new Double(fraction)));
    for (const [probe, place] of places.entries()) {
      const defect = defectAt(place);
      if (defect) return { ...defect, reason: `${defect.reason} at s = ${formatNumber(fractions[probe], 4)}*L` };
    }
    const pinch = pinchDefect(places);
    if (pinch) return pinch;
  }
  return undefined;
}
