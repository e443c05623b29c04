import { approximate } from "../../../algebra/approximate.ts";
import { powersIn } from "../../../algebra/polynomials/monomial.ts";
import type { Factored } from "./factors.ts";
import { ORDINARY_POISSON, withRole } from "./factors.ts";

// Which numbers in front of a property are expected: those of a shape, of gravity, of a shear coefficient, of units.

/** Beyond this a number is a typed modulus or density, or a change of units. */
const LARGEST_FACTOR = 500;
const GRAVITIES = [9.81, 9.8, 10, 32.2, 386, 981, 9810];

/** Rectangles, triangles and square tubes; then, times π, circles, ellipses and tubes by radius or diameter. */
const SHAPES = {
  area: [
    [1, 1 / 2, 4],
    [1, 1 / 4, 2],
  ],
  inertia: [
    [1 / 12, 1 / 36, 2 / 3],
    [1, 1 / 4, 1 / 8, 1 / 64],
  ],
};

/** A thin round wall times π, by its radius or its diameter. */
const THIN_WALLS = { area: [2, 1], inertia: [1, 1 / 8] };

const isNear = (a: number, b: number, tolerance = 1e-9): boolean => Math.abs(a / b - 1) < tolerance;

/** Whether the property is built from the dimensions of a shape, and not from an area or a second moment. */
function hasShape(property: Factored): boolean {
  const isRaised = property.powers.some(([{ parameter }, power]) => power > 1 && parameter !== "L");
  return property.hasPi || isRaised || withRole(property, "size").length > 1;
}

/** E/(2(1 + ν)) is the shear modulus, so what counts is the number beside it. */
function besideShearModulus(property: Factored): number {
  const { ordinaryNumber, hasRatio } = property;
  const isFromYoung =
    hasRatio &&
    withRole(property, "G", "GA").length === 0 &&
    (withRole(property, "E").length > 0 || ordinaryNumber < 0.45);
  return isFromYoung ? ordinaryNumber * 2 * (1 + ORDINARY_POISSON) : ordinaryNumber;
}

/** The number that is left of a round tube's formula as its wall gets thin, for each input that could be the wall. */
function numbersOfThinWall({ hasPi, powers, sums }: Factored, number: number): number[] {
  if (!hasPi || sums.some((sum) => sum.symbols().size !== 2)) return [];
  return powers
    .filter(([{ parameter }, power]) => power === 1 && sums.some((sum) => sum.symbols().has(parameter)))
    .map(([wall]) =>
      sums.reduce((all, sum) => all * approximate(sum, (name) => Number(name !== wall.parameter)), number),
    );
}

function suitsShape(property: Factored, number: number): boolean {
  const { kind, hasPi, sums, powers } = property;
  const isMean = sums.some((sum) => isNear(number * approximate(sum, () => 1), 1));
  const isBuiltUp = sums.some(
    (sum) =>
      !hasPi &&
      sum.numerator.terms.some(({ monomial }) => powersIn(monomial).length > 1 || powersIn(monomial)[0]?.[1] > 1),
  );
  if (isMean || isBuiltUp) return true;
  if (!hasShape(property)) return isNear(number, 1);
  // A torsion constant has no simple formula.
  if (kind === "GJ" || kind === "rhoJ" || kind === "wagner") return number <= 2;
  const measure = kind === "EI" || kind === "rhoI" || kind === "fibres" ? "inertia" : "area";
  const thin = numbersOfThinWall(property, number);
  if (thin.length > 0) return thin.some((own) => THIN_WALLS[measure].some((each) => isNear(Math.abs(own), each)));
  const [plain, round] = SHAPES[measure];
  const hasRadiusOfGyration = isNear(number, 1) && !hasPi && powers.every(([, power]) => power < 3);
  const isTypedPi = round.some((each) => isNear(number, each * Math.PI, 1e-3));
  return (
    hasRadiusOfGyration ||
    (hasPi ? round.some((each) => isNear(number, each)) : isTypedPi || plain.some((each) => isNear(number, each)))
  );
}

function isChangeOfUnits(number: number): boolean {
  return [10, 12].some(
    (base) => isNear(number, base ** Math.round(Math.log(number) / Math.log(base))) && (number > 99 || number < 0.011),
  );
}

/** The shear area over the area, where the formula shows it. */
export function shearCoefficient(property: Factored, stretching?: Factored): number | undefined {
  if (property.isFromParameter || property.sums.length > 0 || property.inputs.length === 0) return undefined;
  if (property.kind === "shearRatio") return hasShape(property) || property.hasRatio ? undefined : 1 / property.number;
  const number = besideShearModulus(property) * (property.hasPi ? Math.PI : 1);
  if (!hasShape(property)) return number;
  return stretching && hasShape(stretching)
    ? number / (stretching.number * (stretching.hasPi ? Math.PI : 1))
    : number / (property.hasPi ? Math.PI : 1);
}

/** The number on a property that nothing explains. `isComplete` if the names show that no typed quantity is needed. */
export function bareNumber(property: Factored, isComplete: boolean): number | undefined {
  const { kind, inputs } = property;
  const number = kind === "GJ" ? besideShearModulus(property) : property.number;
  const isForce = kind === "tension" || kind === "lineLoad" || kind === "pointLoad";
  // A typed value ends after some decimals; a quotient of coefficients does not.
  if (inputs.every(({ parameter }) => parameter === "L"))
    return isForce && !isNear(number, Number(number.toPrecision(8)), 1e-12) ? number : undefined;
  const gravities =
    kind === "lineLoad" || kind === "pointLoad" ? GRAVITIES : kind.startsWith("rho") ? GRAVITIES.map((g) => 1 / g) : [];
  const isWeight = gravities.some((g) => suitsShape(property, isNear(number, g, 3e-3) ? 1 : number / g));
  const isTyped = number > LARGEST_FACTOR || number < 1 / LARGEST_FACTOR;
  const isPolar =
    (kind === "GJ" || kind === "rhoJ" || kind === "wagner") &&
    isNear(number, 2) &&
    withRole(property, "inertia").length > 0;
  const isExpected =
    suitsShape(property, number) || isWeight || isPolar || isChangeOfUnits(number) || (isTyped && !isComplete);
  return isExpected ? undefined : number;
}
