import { range } from "../../src/base/dense.ts";
import type { SectionProperties } from "../../src/section/properties.ts";
import { sectionFromProperties } from "../../src/section/properties.ts";
import { shellShape } from "../../src/section/shapes/round.ts";
import { polynomialElement } from "../../src/solver/elements/hermite.ts";
import type { Model } from "../../src/solver/model.ts";
import tutorials from "../reference/pbeam-tutorials.json" with { type: "json" };
import { cantilever } from "./cantilever.ts";

/** The value between two nodes of a column of nodal values. */
type Interpolate = (nodal: readonly number[]) => number;

interface Tutorial {
  readonly heights: readonly number[];
  section(at: Interpolate): SectionProperties;
  load(at: Interpolate): number[];
  readonly strainPoints: readonly (readonly number[])[];
}

function modelOf({ heights, section, load, strainPoints: [xs, ys, zs] }: Tutorial): Model {
  const last = heights.length - 2;
  const at =
    (index: number, s: number): Interpolate =>
    (nodal) =>
      nodal[index] + ((nodal[index + 1] - nodal[index]) * s) / (heights[index + 1] - heights[index]);
  const points = zs.map((z, point) => {
    const index = Math.min(
      last,
      heights.findLastIndex((height) => height <= z + 1e-9),
    );
    return { member: `${index}`, at: Math.max(0, z - heights[index]), x: xs[point], y: ys[point] };
  });
  const model = cantilever(
    heights,
    (index) => ({ element: polynomialElement, section: (s) => sectionFromProperties(section(at(index, s))) }),
    range(last + 1).map((index) => ({ member: `${index}`, distributed: (s) => [...load(at(index, s)), 0, 0, 0] })),
  );
  return { ...model, points };
}

export function tutorialBlade(): Model {
  const { r, EA, EI11, EI22, GJ, rhoA, rhoJ, Px, Py, Pz } = tutorials.blade.inputs;
  return modelOf({
    heights: r,
    section: (at) => ({ EA: at(EA), EIx: at(EI11), EIy: at(EI22), GJ: at(GJ), rhoA: at(rhoA), rhoJ: at(rhoJ) }),
    load: (at) => [Px, Py, Pz].map(at),
    strainPoints: tutorials.blade.strain_points,
  });
}

const [E, G, rho, gravity] = [210e9, 80.8e9, 8500, 9.81];

/** Five elements between each two of the four given heights. */
const refined = (given: number[]): number[] =>
  range(16).map((node) => {
    const part = Math.min(2, Math.floor(node / 5));
    return given[part] + (given[part + 1] - given[part]) * (node / 5 - part);
  });
const diameters = refined([6, 6, 4.935, 3.87]);
const walls = refined([0.0351, 0.0351, 0.0299, 0.0247]);
const wind = [
  0, 133.18, 167.41, 191.71, 211.09, 227.42, 236.04, 240.3, 241.36, 239.92, 236.47, 231.37, 224.95, 217.64, 209.33,
  200.16,
];

function shellProperties(at: Interpolate): SectionProperties {
  const { area, Ix, J } = shellShape(at(diameters), at(walls));
  return { EA: E * area, EIx: E * Ix, EIy: E * Ix, GJ: G * J, rhoA: rho * area, rhoJ: rho * J };
}

export function tutorialTower(): Model {
  const weights = diameters.map((diameter, node) => -rho * gravity * shellShape(diameter, walls[node]).area);
  const model = modelOf({
    heights: refined([0, 30, 73.8, 117.6]),
    section: shellProperties,
    load: (at) => [at(wind), 0, at(weights)],
    strainPoints: tutorials.tower.strain_points,
  });
  const mass = 300_000;
  const inertia = [
    [2960437, 0, -18400],
    [0, 3253223, 0],
    [-18400, 0, 3264220],
  ];
  return {
    ...model,
    masses: [{ node: "15", mass, offset: [-5, 0, 0], inertia }],
    loads: [...(model.loads ?? []), { node: "15", force: [750_000, 0, -mass * gravity, 0, 0, 0] }],
  };
}
