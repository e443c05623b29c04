import { range } from "../../src/base/dense.ts";
import { type BuiltSection, buildSection } from "../../src/section/description.ts";
import { equilibriumElement } from "../../src/solver/elements/equilibrium.ts";
import type { Load } from "../../src/solver/model.ts";
import { cantilever, component, equalSteps, tipOf } from "./cantilever.ts";

const cone = { length: 64, root: 1.2, tip: 0.12, E: 10e9, G: 2e9, shearFactor: 0.85 };
const load = component(1);

interface Variant {
  /** Each element is a cylinder with the radius at its middle. */
  readonly cylinders?: boolean;
  /** The shear factor from which the nodal loads are found; the elements keep the true one. */
  readonly shearFactorOfLoads?: number;
  /** Takes r1 and r2 for diameters. */
  readonly halved?: boolean;
}

/** The tip deflection in mm of Krenk and Couturier's cone under 1 N/m. */
export function coneDeflection(elements: number, { cylinders, shearFactorOfLoads, halved }: Variant = {}): number {
  const heights = equalSteps(cone.length, elements);
  const length = cone.length / elements;
  const sectionOf =
    (index: number, shearFactor = cone.shearFactor) =>
    (s: number): BuiltSection => {
      const z = heights[index] + (cylinders ? length / 2 : s);
      const radius = cone.root + ((cone.tip - cone.root) * z) / cone.length;
      return buildSection({ circle: { diameter: halved ? radius : 2 * radius }, E: cone.E, G: cone.G, shearFactor });
    };
  const loads = range(elements).flatMap((index): Load[] => {
    if (shearFactorOfLoads === undefined) return [{ member: `${index}`, distributed: load }];
    const nodal = equilibriumElement.load({ length, section: sectionOf(index, shearFactorOfLoads) }, { value: load });
    return [0, 1].map((end) => ({ node: `${index + end}`, force: nodal.slice(6 * end, 6 * end + 6) }));
  });
  return 1000 * tipOf(cantilever(heights, (index) => ({ section: sectionOf(index) }), loads))[1];
}
