import { range, tabulate, zeros } from "../../src/base/dense.ts";
import type { Section } from "../../src/section/beam.ts";
import type { MemberLoad, Model } from "../../src/solver/model.ts";
import { cantilever, component, equalSteps } from "./cantilever.ts";

export const boxLength = 0.762;

/** The 15° column of Krenk and Couturier's Table 1. */
const diagonal = [3.94e5, 1.76e5, 6.11e6, 1.75e2, 4.1e2, 4.98e1];
const couplings = new Map([
  ["12", 1.42e-3],
  ["13", -5.28e-1],
  ["23", -6.62e-4],
  ["45", -4.02e-3],
  ["46", 5.55e-1],
  ["56", -7.15e-3],
]);

export const boxSection: Section = {
  stiffness: tabulate(6, 6, (i, j) => {
    const coupling = i === j ? 1 : (couplings.get(`${Math.min(i, j) + 1}${Math.max(i, j) + 1}`) ?? 0);
    return coupling * Math.sqrt(diagonal[i] * diagonal[j]);
  }),
  mass: zeros(6),
};

/** Under a uniform torque that totals 1 N m. */
export function boxBeam(elements: number, lumping: MemberLoad["lumping"]): Model {
  const loads = range(elements).map((index) => ({
    member: `${index}`,
    distributed: component(5, 1 / boxLength),
    lumping,
  }));
  return cantilever(equalSteps(boxLength, elements), () => ({ section: boxSection }), loads);
}
