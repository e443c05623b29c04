import { laurentSeries } from "../../algebra/calculus/series.ts";
import { Expr } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import type { Property } from "../../audit/origin.ts";
import { unlessRefused } from "../../base/errors.ts";
import type { Piece, Specimen } from "./consensus.ts";
import type { Family, Row } from "./families.ts";
import { hasSlopes } from "./families.ts";
import type { Recipe, Settled } from "./fit.ts";
import { NOTHING } from "./fit.ts";
import { energyOf, remembered } from "./shapes.ts";
import type { Freedom } from "./uniform.ts";
import { isUniform, settle, termsInLength, together } from "./uniform.ts";

// The stiffness of one family. In bending it has two weights: that of a constant curvature, which is EI, and that of
// sway, whose flexibility is L³/(12 EI) + L/GA.

const LINEAR = { isLinear: true };
const RIGIDITY: Freedom = { total: 1 };
const APPROXIMATE = 0.3;

const uniformBending = (): Matrix => energyOf("curvature", LINEAR);
const swayOf = (released: readonly number[]): Matrix =>
  remembered(["sway", released], () => {
    const pattern =
      released.length > 0 ? energyOf("curvature", { released }) : energyOf("curvature", {}).sub(uniformBending());
    return pattern.scale(Expr.one.div(pattern.at(0, 0)));
  });

function bendingProperty({ about, action }: Family, value: Expr): Property {
  return { kind: "EI", key: action === "warping" ? "EIw" : `EI${about}`, value };
}

function shearProperty({ along }: Family, value: Expr): Property {
  return { kind: "GA", key: `GA${along}`, value };
}

/** Both rigidities as the limits for a short element, if it tends to a beam with an error of second order. */
function approached(family: Family, rigidities: readonly Expr[], specimen: Specimen): Settled | undefined {
  const series = rigidities.map((value) => unlessRefused(() => laurentSeries(value, "L", 2)));
  const limits = series.flatMap((each) =>
    each?.lowest === 0 && (each.coefficients[1]?.isZero() ?? true) ? [each.coefficients[0]] : [],
  );
  if (limits.length < 2 || !limits.every(specimen.canBePositive)) return undefined;
  return {
    properties: [bendingProperty(family, limits[0]), shearProperty(family, limits[1])],
    cost: APPROXIMATE,
    isApproximate: true,
  };
}

function withShear(family: Family, [EI, sway]: readonly Expr[], specimen: Specimen): Settled {
  const { length } = specimen;
  const GA = length.div(sway.inverse().sub(length.pow(3).div(EI.mul(12))));
  const phi = EI.mul(12).div(GA.mul(length.pow(2)));
  const bending = settle(bendingProperty(family, EI), specimen, RIGIDITY);
  const isGiven =
    !length.isConstant() &&
    isUniform(phi) &&
    [...phi.symbols()].every((name) => !EI.symbols().has(name)) &&
    (!phi.isConstant() || phi.scale.sign() > 0);
  if (isGiven) {
    const [{ value }] = bending.properties;
    const shear = { ...shearProperty(family, value.mul(12).div(phi.mul(length.pow(2)))), isFromParameter: true };
    return together(bending, {
      properties: [shear],
      cost: phi.isConstant() ? 0.7 : 0,
      oddity: phi.isConstant() ? { code: "fixed-shear-parameter" } : undefined,
    });
  }
  const exact = together(
    settle(bendingProperty(family, EI), specimen, {}),
    settle(shearProperty(family, GA), specimen, {}),
  );
  if (exact.cost === 0) return exact;
  // Without a length to vary, a negative shear stiffness may be that of an approximate element.
  const isUntold = length.isConstant() && bending.cost === 0;
  return (
    approached(family, [EI, GA], specimen) ??
    (isUntold
      ? { ...exact, isIrregular: true, isCorrected: false }
      : phi.isConstant()
        ? { ...exact, cost: exact.cost + 1, isGuess: true }
        : exact)
  );
}

/** With a hinge the one weight has the flexibility L³/(3 EI) + L/GA, and the powers of the length tell the two apart. */
function withHinge(family: Family, [sway]: readonly Expr[], specimen: Specimen): Settled {
  const terms = termsInLength(sway.inverse());
  const [bending, other] = [terms?.get(3), [...(terms ?? [])].find(([power]) => power !== 3)];
  if (terms?.size !== 2 || !bending || !other)
    return settle(bendingProperty(family, sway.mul(specimen.length.pow(3)).div(3)), specimen, RIGIDITY);
  // A spring at the other end adds L²/k, which is no slip.
  const shear = settle(shearProperty(family, other[1].inverse().mul(specimen.length.pow(1 - other[0]))), specimen, {});
  const EI = settle(bendingProperty(family, bending.mul(3).inverse()), specimen, {});
  const isSpring = other[0] === 2 && [...other[1].symbols()].length === 1;
  return together(EI, isSpring ? { ...shear, isIrregular: true, isCorrected: false } : shear);
}

/** The slots whose row and column are empty. */
export function emptySlots({ rows }: Family, { numbers }: Piece): number[] {
  const isEmpty = ({ index }: Row): boolean =>
    numbers[index].every((value, k) => value === 0 && (numbers[k][index] ?? 0) === 0);
  return rows.filter(isEmpty).map(({ slot }) => slot);
}

function bendingForms(family: Family, piece: Piece, specimen: Specimen): Recipe[] {
  const { length } = specimen;
  const swayFor =
    (share: number) =>
    ([EI, GA]: readonly Expr[]): Expr =>
      length
        .pow(3)
        .div(EI.mul(share))
        .add(GA ? length.div(GA) : 0)
        .inverse();
  const plain = (name: string, pattern: Matrix, released: readonly number[], rarity: number): Recipe => ({
    name,
    patterns: [pattern],
    shapes: { released },
    rarity,
    settle: ([EI]) => settle(bendingProperty(family, EI), specimen, hasSlopes(family) ? RIGIDITY : {}),
  });
  const euler = plain("Euler-Bernoulli", energyOf("curvature", {}), [], 0);
  if (!hasSlopes(family)) return [euler];
  const slots = family.rows.map(({ slot }) => slot);
  const hinged = (slot: number): Recipe => ({
    name: "Euler-Bernoulli",
    patterns: [swayOf([slot])],
    shapes: { released: [slot] },
    rarity: 0.05,
    settle: (weights) => withHinge(family, weights, specimen),
    weigh: (values) => [swayFor(3)(values)],
  });
  // An empty row is a hinge, whatever else is wrong.
  const empty = emptySlots(family, piece);
  const [hinges, sliders] = [1, 0].map((parity) => empty.filter((slot) => slot % 2 === parity));
  if (hinges.length > 0) return hinges.length === 1 ? [hinged(hinges[0])] : [];
  if (sliders.length === 2) return [plain("Euler-Bernoulli", uniformBending(), [2], 0.1)];
  const timoshenko: Recipe = {
    name: "Timoshenko",
    patterns: [uniformBending(), swayOf([])],
    rarity: 0.05,
    settle: (weights) => withShear(family, weights, specimen),
    weigh: (values) => [values[0], swayFor(12)(values)],
  };
  // A rotation that is missing, or has nothing on the diagonal, may be a hinge too.
  const isHeld = (slot: number): boolean =>
    family.rows.some((row) => row.slot === slot && piece.numbers[row.index][row.index] !== 0);
  const loose = [1, 3].filter((slot) => !isHeld(slot));
  return [euler, timoshenko, ...(slots.length >= 3 && loose.length === 1 ? loose.map(hinged) : [])];
}

/** `isAlone` if the family is the whole element: only then may a stiffness across the member come without rotations. */
export function stiffnessForms(family: Family, piece: Piece, specimen: Specimen, isAlone: boolean): Recipe[] {
  const { action } = family;
  if (action === "bending" || action === "warping")
    return [NOTHING, ...(hasSlopes(family) || isAlone ? bendingForms(family, piece, specimen) : [])];
  const kind = action === "torsion" ? "GJ" : "EA";
  const name = action === "torsion" ? "a shaft" : "a bar";
  return [
    NOTHING,
    {
      name,
      patterns: [energyOf("slope", LINEAR)],
      rarity: 0,
      settle: ([value]) => settle({ kind, key: kind, value }, specimen, RIGIDITY),
    },
  ];
}
