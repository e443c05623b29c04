import { sectionFromProperties } from "../../src/section/properties.ts";
import type { Element } from "../../src/solver/element.ts";
import type { Model } from "../../src/solver/model.ts";
import { cantilever, component, equalSteps } from "./cantilever.ts";

const [E, width, height] = [29e6, 1.1, 0.32];

/** MacNeal and Harder's twisted strip. Axial and torsional stiffness play no part. */
export const strip = {
  length: 12,
  twist: Math.PI / 2,
  EIxx: (E * height * width ** 3) / 12,
  EIyy: (E * width * height ** 3) / 12,
};

/** The strip under a unit tip force along x (0) or y (1). */
export function twistedStrip(elements: number, direction: number, element?: Element): Model {
  const heights = equalSteps(strip.length, elements);
  const section = sectionFromProperties({ EA: 1e7, GJ: 1e5, EIx: strip.EIxx, EIy: strip.EIyy });
  return cantilever(
    heights,
    (index) => ({ section, element, twist: (s) => (strip.twist * (heights[index] + s)) / strip.length }),
    [{ node: `${elements}`, force: component(direction) }],
  );
}
