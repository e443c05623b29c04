import { diagonal, range } from "../src/base/dense.ts";
import type { Beam, Section } from "../src/section/beam.ts";
import { beamModel } from "../src/solver/beam-model.ts";
import { polynomialElement } from "../src/solver/elements/hermite.ts";
import type { Model } from "../src/solver/model.ts";
import tutorials from "../verification/reference/pbeam-tutorials.json" with { type: "json" };

function straightBeam(root: number, tip: number, stations: Beam["stations"]): Beam {
  return { name: "beam", axis: [root, tip].map((z) => ({ position: [0, 0, z], twist: 0 })), stations, assumptions: [] };
}

function section(EA: number, EIx: number, EIy: number, GJ: number, rhoA: number, rhoJ: number): Section {
  return {
    stiffness: diagonal([Infinity, Infinity, EA, EIx, EIy, GJ]),
    mass: diagonal([rhoA, rhoA, rhoA, 0, 0, rhoJ]),
  };
}

/** The table of the pBEAM tutorial's blade. */
export function tutorialBlade(): Beam {
  const { r, EA, EI11, EI22, GJ, rhoA, rhoJ } = tutorials.blade.inputs;
  const [root, tip] = [r[0], r[r.length - 1]];
  const stations = r.map((z, k) => ({
    span: (z - root) / (tip - root),
    ...section(EA[k], EI11[k], EI22[k], GJ[k], rhoA[k], rhoJ[k]),
  }));
  return straightBeam(root, tip, stations);
}

export function bladeModel(blade: Beam): Model {
  return beamModel(blade, { element: polynomialElement });
}

/** A tapered mast with a force at its tip. */
export function mast(count: number): Beam {
  const stations = range(count).map((k) => {
    const span = k / (count - 1);
    const size = 1 - span / 2;
    return {
      span,
      ...section(1e10 * size, 1e10 * size ** 3, 2e10 * size ** 3, 1e10 * size ** 3, 400 * size, 900 * size ** 3),
    };
  });
  const loads = {
    gravity: [0, 0, 0],
    distributed: [],
    points: [{ span: 1, load: [0, 1e4, 0, 0, 0, 0] }],
  } satisfies Beam["loads"];
  return { ...straightBeam(0, 60, stations), loads };
}
