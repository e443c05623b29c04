import { diagonal } from "../../base/dense.ts";
import { InputError } from "../../base/errors.ts";
import type { Shape } from "./shape.ts";

function roundShape(area: number, inertia: number, shearFlexibility: number): Shape {
  return {
    area,
    centroid: [0, 0],
    Ix: inertia,
    Iy: inertia,
    Ixy: 0,
    J: 2 * inertia,
    shearCentre: [0, 0],
    shearFlexibility: diagonal([shearFlexibility, shearFlexibility]),
  };
}

/** A tube of any wall thickness; `diameter` is the outer one. */
export function tubeShape(diameter: number, thickness: number): Shape {
  if (2 * thickness > diameter) {
    throw new InputError(`a wall of ${thickness} is thicker than the tube's radius, ${diameter / 2}`);
  }
  const area = Math.PI * thickness * (diameter - thickness);
  const bore = 1 - (2 * thickness) / diameter;
  // Cowper's (1966) shear coefficient of a hollow circle, at a Poisson's ratio of zero.
  const shearFlexibility = 7 / 6 + ((10 / 3) * bore ** 2) / (1 + bore ** 2) ** 2;
  return roundShape(area, (area * diameter ** 2 * (1 + bore ** 2)) / 16, shearFlexibility);
}

export function circleShape(diameter: number): Shape {
  return tubeShape(diameter, diameter / 2);
}

/** A thin cylindrical shell; `diameter` is that of the middle of the wall. */
export function shellShape(diameter: number, thickness: number): Shape {
  if (thickness > diameter) {
    throw new InputError(`a wall of ${thickness} is thicker than the shell's diameter, ${diameter}`);
  }
  const area = Math.PI * diameter * thickness;
  return roundShape(area, (area * diameter ** 2) / 8, 2);
}
