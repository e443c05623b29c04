import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { apply, diagonal, multiply, tabulate, transpose } from "../../src/base/dense.ts";
import {
  elasticCentre,
  elasticCentreByFlexibility,
  principalAngle,
  shearCentre,
  shearCentreByFlexibility,
} from "../../src/section/centres.ts";
import { flexibilityOf, stiffnessOf } from "../../src/section/flexibility.ts";
import { checkMass, massMatrix, massProperties } from "../../src/section/mass.ts";
import { flexibilityFromProperties, sectionFromProperties } from "../../src/section/properties.ts";
import {
  rotateFlexibility,
  rotateSection,
  translateFlexibility,
  translateSection,
} from "../../src/section/transform.ts";
import { angle, coupledStiffness, expectPoint, gap, point } from "./support.ts";

const classical = { EA: 9e8, EIx: 4e6, EIy: 7e7, GJ: 2e6, GAx: 3e8, GAy: 1e8 };
const edited = (changes) => {
  const matrix = diagonal([1e9, 1e9, 1e10, 1e-2, 1e-2, 1e-3]);
  for (const [row, column, value] of changes) matrix[row - 1][column - 1] = value;
  return matrix;
};
const mirrored = (changes) =>
  edited(
    changes.flatMap(([row, column, value]) => [
      [row, column, value],
      [column, row, value],
    ]),
  );

describe("moving and turning", () => {
  it("commutes with inversion", () => {
    fc.assert(
      fc.property(coupledStiffness, point, angle, (stiffness, [x, y], turn) => {
        const viaStiffness = flexibilityOf(rotateSection(translateSection(stiffness, x, y), turn));
        const viaFlexibility = rotateFlexibility(translateFlexibility(flexibilityOf(stiffness), x, y), turn);
        expect(gap(viaStiffness, viaFlexibility)).toBeLessThan(1e-8);
      }),
    );
  });

  it("gives the mass matrix of point masses about any point and in any axes", () => {
    const ofPoints = (points) => {
      const velocities = points.flatMap(([x, y]) => [
        [1, 0, 0, 0, 0, -y],
        [0, 1, 0, 0, 0, x],
        [0, 0, 1, y, -x, 0],
      ]);
      return multiply(transpose(velocities), velocities);
    };
    fc.assert(
      fc.property(fc.array(point, { minLength: 3 }), point, angle, (points, [x0, y0], turn) => {
        const [c, s] = [Math.cos(turn), Math.sin(turn)];
        const seen = points.map(([x, y]) => [c * (x - x0) + s * (y - y0), c * (y - y0) - s * (x - x0)]);
        const mass = ofPoints([...points, [2, 3]]);
        const expected = ofPoints([...seen, [c * (2 - x0) + s * (3 - y0), c * (3 - y0) - s * (2 - x0)]]);
        expect(gap(rotateSection(translateSection(mass, x0, y0), turn), expected)).toBeLessThan(1e-9);
        expect(gap(massMatrix(massProperties(mass)), mass)).toBeLessThan(1e-12);
      }),
    );
  });

  it("keeps rigid strains rigid where a stiffness can say so", () => {
    const shearRigid = diagonal([Infinity, Infinity, 5, 2, 3, 1]);
    expect(
      gap(flexibilityOf(rotateSection(shearRigid, 0.4)), rotateFlexibility(flexibilityOf(shearRigid), 0.4)),
    ).toBeLessThan(1e-14);
    expect(rotateSection(diagonal([Infinity, 4, 5, 2, 3, 1]), Math.PI / 2)).toEqual(
      diagonal([4, Infinity, 5, 3, 2, 1]),
    );
    expect(translateSection(diagonal([Infinity, Infinity, 5, 2, 3, Infinity]), 0, 2)[3][3]).toBe(22);
  });

  it("refuses to mix a rigid strain with a flexible one", () => {
    expect(() => translateSection(diagonal([Infinity, Infinity, 5, 2, 3, 1]), 0, 1)).toThrow(
      /rigid in shear x, which .* mixes with torsion/,
    );
  });
});

describe("flexibility", () => {
  it("inverts there and back, in any units", () => {
    fc.assert(
      fc.property(coupledStiffness, fc.integer({ min: -40, max: 40 }), (original, decades) => {
        const unit = (strain) => 10 ** (strain < 3 ? decades : -decades);
        const stiffness = tabulate(6, 6, (i, j) => original[i][j] * unit(i) * unit(j));
        expect(gap(stiffnessOf(flexibilityOf(stiffness)), stiffness)).toBeLessThan(1e-12);
        expect(multiply(stiffness, flexibilityOf(stiffness))[3][3]).toBeCloseTo(1, 10);
      }),
    );
  });

  it.each([
    [edited([[4, 5, 1e-3]]), /not symmetric: entry \(4,5\) is 0.001 but \(5,4\) is 0/],
    [edited([[6, 6, -1]]), /\(6,6\), torsion, must be positive/],
    [edited([[1, 1, 0]]), /write inf/],
    [edited([[2, 3, Number.NaN]]), /\(2,3\) must be a finite number/],
    [mirrored([[4, 5, 0.02]]), /not positive definite: entry \(4,5\).* 2.000 times/],
    [
      mirrored([
        [4, 5, -0.009],
        [4, 6, 0.002],
        [5, 6, 0.002],
      ]),
      /bending x, bending y and torsion are together/,
    ],
    [
      mirrored([
        [1, 1, Infinity],
        [1, 6, 3],
      ]),
      /rigid in shear x, so stiffness entry \(1,6\) must be 0/,
    ],
    [diagonal([1, 2, 3]), /6 rows of 6/],
  ])("names what is wrong with bad matrix %#", (matrix, message) => {
    expect(() => flexibilityOf(matrix)).toThrow(message);
  });

  it("refuses a negative mass", () => {
    expect(() => checkMass(edited([[3, 3, -1]]))).toThrow(/must not be negative/);
  });
});

describe("centres", () => {
  it("finds the centres and axes that a classical section was built from", () => {
    fc.assert(
      fc.property(point, point, point, angle, (elastic, shear, massCentre, turn) => {
        const properties = {
          ...classical,
          rhoA: 3,
          elasticCentre: elastic,
          shearCentre: shear,
          massCentre,
          principalAngle: turn / 4,
        };
        const { stiffness, mass } = sectionFromProperties(properties);
        expect(gap(flexibilityOf(stiffness), flexibilityFromProperties(properties))).toBeLessThan(1e-9);
        expectPoint(elasticCentre(stiffness), elastic);
        expectPoint(elasticCentreByFlexibility(flexibilityOf(stiffness)), elastic);
        expectPoint(shearCentreByFlexibility(flexibilityOf(stiffness)), shear);
        expectPoint(massProperties(mass).centre, massCentre);
        expect(principalAngle(stiffness)).toBeCloseTo(turn / 4, 9);
        expectPoint(shearCentre(sectionFromProperties({ ...properties, principalAngle: 0 }).stiffness), shear);
      }),
    );
  });

  it("puts the flexibility centres where a force causes no bending and no twist", () => {
    fc.assert(
      fc.property(coupledStiffness, (stiffness) => {
        const flexibility = flexibilityOf(stiffness).map((row) => row.map((value) => value * 1e6));
        const [xe, ye] = elasticCentreByFlexibility(flexibility);
        expectPoint(apply(flexibility, [0, 0, 1, ye, -xe, 0]).slice(3), [0, 0], 11);
        const [xs, ys] = shearCentreByFlexibility(flexibility);
        expect(apply(flexibility, [2, 3, 0, 0, 0, 3 * xs - 2 * ys])[5]).toBeCloseTo(0, 11);
      }),
    );
  });

  it("finds the principal axes of a shear-rigid section with an offset elastic centre", () => {
    const { GAx, GAy, ...shearRigid } = classical;
    const { stiffness } = sectionFromProperties({
      ...shearRigid,
      elasticCentre: [0.1, 0.2],
      shearCentre: [0, 0],
      principalAngle: 0.3,
    });
    expect(principalAngle(stiffness)).toBeCloseTo(0.3, 12);
  });

  it("holds an offset shear centre of a shear-rigid section as a flexibility", () => {
    const properties = { ...classical, GAx: undefined, GAy: undefined, shearCentre: [0.3, -0.1] };
    expectPoint(shearCentreByFlexibility(flexibilityFromProperties(properties)), [0.3, -0.1]);
    expect(() => sectionFromProperties(properties)).toThrow(/give a finite stiffness in shear x and shear y/);
  });
});
