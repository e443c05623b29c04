import fc from "fast-check";

const STEPS = 2 ** 30;

/**
 * Evenly spread over the open interval (0, 1). `fc.double` would crowd at zero and at the ends, which is where element
 * bugs hide.
 */
export function fractions(): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min: 0, max: STEPS - 1 })).map((step) => (step + 0.5) / STEPS);
}

export function linearBetween(low: number, high: number, fraction: number): number {
  return low + (high - low) * fraction;
}

export function logBetween(low: number, high: number, fraction: number): number {
  return low * (high / low) ** fraction;
}
