import fc from "fast-check";
import { fractions, linearBetween, logBetween } from "../src/audit/sampling/fractions.ts";
import { dot, type Matrix, range, tabulate } from "../src/base/dense.ts";

/** Evenly spread between the bounds. */
export function between(low: number, high: number): fc.Arbitrary<number> {
  return fractions().map((fraction) => linearBetween(low, high, fraction));
}

/** Positive, with every decade between the bounds equally likely. */
export function magnitudes(low: number, high: number): fc.Arbitrary<number> {
  return fractions().map((fraction) => logBetween(low, high, fraction));
}

/** Like `magnitudes`, with either sign. */
export function signedMagnitudes(low: number, high: number): fc.Arbitrary<number> {
  return fc.tuple(magnitudes(low, high), fractions()).map(([size, side]) => (side < 0.5 ? size : -size));
}

/** Member lengths from 5 cm to 100 m. */
export function lengths(): fc.Arbitrary<number> {
  return magnitudes(0.05, 100);
}

/** Twists of either hand, from a thousandth of `most` to `most` radians. */
export function twists(most: number = 2 * Math.PI): fc.Arbitrary<number> {
  return fc.oneof(between(-most, most), signedMagnitudes(most / 1000, most));
}

/** Uncoupled rigidities of a member along z, in SI. */
export interface Rigidities {
  readonly GAx: number;
  readonly GAy: number;
  readonly EA: number;
  readonly EIx: number;
  readonly EIy: number;
  readonly GJ: number;
}

/** From a plastic rod to a steel tower. No two rigidities are tied, so Ix ≠ Iy and J ≠ Ix + Iy. */
export function rigidities(): fc.Arbitrary<Rigidities> {
  const shear = magnitudes(0.02, 0.4);
  const shape = magnitudes(0.02, 0.5);
  return fc
    .tuple(magnitudes(1e9, 4e11), magnitudes(0.01, 3), shear, shear, shape, shape, magnitudes(0.002, 0.3))
    .map(([modulus, size, shearX, shearY, shapeX, shapeY, torsion]) => {
      const EA = modulus * size ** 2;
      const bending = EA * size ** 2;
      return {
        GAx: shearX * EA,
        GAy: shearY * EA,
        EA,
        EIx: shapeX * bending,
        EIy: shapeY * bending,
        GJ: torsion * bending,
      };
    });
}

/** Symmetric with a unit diagonal, and no eigenvalue below 1 − `coupling`. */
function correlations(coupling: number): fc.Arbitrary<Matrix> {
  const direction = fc.tuple(...range(6).map(() => between(-1, 1))).map((v) => v.map((x) => x / Math.hypot(...v)));
  return fc
    .tuple(...range(6).map(() => direction))
    .map((rows) => tabulate(6, 6, (i, j) => (i === j ? 1 : coupling * dot(rows[i], rows[j]))));
}

/**
 * Positive definite 6x6 section stiffnesses with all 21 coefficients, in the order shear x, shear y, axial, bending
 * about x, bending about y, torsion. `coupling`, below 1, bounds |Kij| / √(Kii Kjj).
 */
export function coupledSections(coupling = 0.9): fc.Arbitrary<Matrix> {
  return fc.tuple(rigidities(), correlations(coupling)).map(([{ GAx, GAy, EA, EIx, EIy, GJ }, correlation]) => {
    const diagonal = [GAx, GAy, EA, EIx, EIy, GJ];
    return tabulate(6, 6, (i, j) => correlation[i][j] * Math.sqrt(diagonal[i] * diagonal[j]));
  });
}

/** fx, fy, fz, mx, my, mz: each of either sign, from 1 to 1e6, and none zero. */
export function loads(): fc.Arbitrary<number[]> {
  return fc.tuple(...range(6).map(() => signedMagnitudes(1, 1e6)));
}

/** Where a point load acts, as a fraction of the length. */
export function positions(): fc.Arbitrary<number> {
  return fractions();
}
