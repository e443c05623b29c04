import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { range } from "../../src/base/dense.ts";
import { analyseSection } from "../../src/section/analysis.ts";
import { buildSection } from "../../src/section/description.ts";
import { rectanglesShape } from "../../src/section/shapes/rectangles.ts";
import { circleShape, shellShape, tubeShape } from "../../src/section/shapes/round.ts";
import { rotateFlexibility } from "../../src/section/transform.ts";
import { between, expectPoint, expectRatio, gap } from "./support.ts";

const rectangle = (x, y, width, height) => ({ x, y, width, height });
const angle = [rectangle(0.5, 7.5, 1, 15), rectangle(5.5, 0.5, 9, 1)];
const steel = { E: 210e9, G: 81e9, rho: 7850 };

describe("rectangles", () => {
  it("meets Saint-Venant's series and the shear factor 5/6 for a solid rectangle", () => {
    fc.assert(
      fc.property(between(0, 3), (decades) => {
        const aspect = 10 ** decades;
        const series = range(50).reduce(
          (sum, n) => sum + Math.tanh(((2 * n + 1) * Math.PI * aspect) / 2) / (2 * n + 1) ** 5,
          0,
        );
        const { J, shearFlexibility } = rectanglesShape([rectangle(3, -2, aspect, 1)]);
        expectRatio(J, aspect / 3 - (64 / Math.PI ** 5) * series, 3e-4);
        expectRatio(shearFlexibility[0][0], 6 / 5, 3e-4);
      }),
      { numRuns: 8 },
    );
  });

  it("gives an angle its product of inertia, and its shear centre where the legs meet", () => {
    const { area, centroid, Ixy, shearCentre } = rectanglesShape(angle);
    expect(area).toBe(24);
    expectPoint(centroid, [57 / 24, 117 / 24]);
    expect(Ixy).toBeCloseTo((15 ** 2 + 10 ** 2 - 1) / 4 - (57 * 117) / 24, 10);
    expectPoint(shearCentre, [0.5, 0.5], 0);
  });

  it("meets thin-walled theory for an open channel", () => {
    const t = 2e-4;
    const shape = rectanglesShape([
      rectangle(0.5, 0.5, 1 + t, t),
      rectangle(0.5, -0.5, 1 + t, t),
      rectangle(0, 0, t, 1 - t),
    ]);
    expectRatio(shape.shearCentre[0], -3 / 7, 1e-3);
    expectRatio(shape.J, t ** 3, 1e-3);
    expectRatio(shape.thinWalledJ, t ** 3, 1e-3);
  });

  it("meets Bredt's formula for a closed box, where the open sum fails", () => {
    const t = 0.002;
    const { J, thinWalledJ } = rectanglesShape(
      [-1, 1].flatMap((side) => [rectangle(0, side / 2, 2 + t, t), rectangle(side, 0, t, 1 - t)]),
    );
    expectRatio(J, (4 * 2 ** 2 * t) / 6, 1e-3);
    expect(thinWalledJ).toBeLessThan(J / 1e5);
  });

  it("does not depend on how the section is cut, placed or turned by a quarter", () => {
    const recut = [rectangle(5, 0.5, 10, 1), rectangle(0.5, 8, 1, 14)];
    const turned = recut.map(({ x, y, width, height }) => rectangle(y + 40, 7 - x, height, width));
    const expected = rotateFlexibility(buildSection({ ...steel, rectangles: angle }).flexibility, Math.PI / 2);
    expect(gap(buildSection({ ...steel, rectangles: turned }).flexibility, expected)).toBeLessThan(1e-7);
  });

  it.each([
    [[rectangle(0, 0, 2, 2), rectangle(1, 1, 1, 3)], /rectangles 1 and 2 overlap by 0.5 x 1.5/],
    [[rectangle(0, 0, 2, 2), rectangle(0, 0, 2, 2)], /overlap by 2 x 2/],
    [[rectangle(0, 0, 1, 1), rectangle(1, 1, 1, 1)], /rectangle 2 is not joined/],
    [
      [rectangle(0, 1.5, 1, 2), rectangle(1.5, 2, 2, 1), rectangle(2, 0.5, 1, 2), rectangle(1, 0, 1, 1)],
      /1 and 4 meet only at a corner/,
    ],
    [[rectangle(0, 0, 1, 1e-5)], /10000 times/],
    [range(51).map((x) => rectangle(x, 0, 1, 1)), /may have 50 rectangles/],
    [[], /at least one/],
    [[rectangle(-1e305, 0, 1, 1), rectangle(0, 0, 1, 1)], /too far apart/],
  ])("refuses bad layout %#", (rectangles, message) => {
    expect(() => rectanglesShape(rectangles)).toThrow(message);
  });
});

describe("round shapes", () => {
  it("takes a tube as one circle less another", () => {
    for (const key of ["area", "Ix", "J"])
      expectRatio(tubeShape(3, 0.4)[key], circleShape(3)[key] - circleShape(2.2)[key], 1e-14);
    expectRatio(circleShape(2).Ix, Math.PI / 4, 1e-15);
  });

  it("tends to the thin shell", () => {
    const [tube, shell] = [tubeShape(3.001, 0.001), shellShape(3, 0.001)];
    for (const key of ["area", "Ix", "J"]) expectRatio(tube[key], shell[key], 1e-6);
    expectRatio(tube.shearFlexibility[0][0], shell.shearFlexibility[0][0], 1e-6);
  });

  it("refuses a wall thicker than the radius", () => {
    expect(() => tubeShape(1, 0.6)).toThrow(/thicker than the tube's radius/);
  });
});

describe("descriptions", () => {
  it("finds a shape's own centres and principal axes again in its matrices", () => {
    const { shape, byFlexibility, inertia } = analyseSection(
      buildSection({ ...steel, rectangles: angle, reference: [0, 0] }),
    );
    expectPoint(byFlexibility.elasticCentre, shape.centroid);
    expectPoint(byFlexibility.shearCentre, shape.shearCentre);
    expectPoint(inertia.centre, shape.centroid);
    expectRatio(
      byFlexibility.EIx / steel.E,
      (shape.Ix + shape.Iy) / 2 + Math.hypot((shape.Ix - shape.Iy) / 2, shape.Ixy),
      1e-12,
    );
    expectRatio(Math.tan(2 * byFlexibility.principalAngle), (2 * shape.Ixy) / (shape.Iy - shape.Ix), 1e-12);
    expectRatio(inertia.rhoIxy, steel.rho * shape.Ixy, 1e-12);
  });

  it("explains a shear-rigid section with an offset shear centre, which has no stiffness matrix", () => {
    const analysis = analyseSection(buildSection({ ...steel, rectangles: angle, shearFactor: Infinity }));
    expect(analysis.stiffness).toBeUndefined();
    expect(analysis.byFlexibility).toMatchObject({ GAx: Infinity, GAy: Infinity });
    expectRatio(analysis.byFlexibility.GJ, steel.G * analysis.shape.J, 1e-12);
  });

  it.each([
    [{}, /a section needs/],
    [{ EA: 1, EIx: 1, EIy: 1 }, /GJ is missing; write inf/],
    [{ circle: { diameter: 1 }, EA: 1 }, /EA cannot be given together with circle/],
    [{ circle: { diameter: 1 }, E: 1 }, /either G or nu/],
    [{ circle: { diameter: 1 }, E: 1, nu: 3 }, /nu must be/],
    [{ circle: { diameter: 1e-200 }, E: 1, G: 1 }, /too large or too small/],
    [{ ...steel, A: 1, Ix: 1, Iy: 1, Ixy: 1, J: 1 }, /Ixy squared/],
  ])("refuses bad description %#", (description, message) => {
    expect(() => buildSection(description)).toThrow(message);
  });
});
