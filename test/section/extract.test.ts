import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { apply, range } from "../../src/base/dense.ts";
import { extractSections } from "../../src/section/extraction/extract.ts";
import { flexibilityOf } from "../../src/section/flexibility.ts";
import { flexibilityFromProperties } from "../../src/section/properties.ts";
import { beamproof } from "../support/cli.ts";
import { hasTool, root, scratchFolder } from "../support/environment.ts";
import { box, solveBox } from "./calculix.ts";
import { between, coupledStiffness, expectPoint, expectRatio, gap } from "./support.ts";

const LENGTH = 3;
const example = join(root, "examples/extraction/box.csv");
const outline = range(24).map((n) => [
  0.3 + 0.5 * Math.cos((n * Math.PI) / 12),
  -0.1 + 0.2 * Math.sin((n * Math.PI) / 12),
]);
const unitLoads = range(6).map((i) => range(6).map((j) => (i === j ? 1 : 0)));
const classical = {
  EA: 9e8,
  EIx: 4e6,
  EIy: 7e7,
  GJ: 2e6,
  elasticCentre: [0.3, -0.1],
  shearCentre: [0.2, 0.05],
  principalAngle: 0.3,
};
const timoshenko = flexibilityFromProperties({ ...classical, GAx: 3e7, GAy: 1e7 });

/** Simpson's rule, which is exact for the quadratics met here. */
const integral = (f, end) => (end * (f(0) + 4 * f(end / 2) + f(end))) / 6;

/** A uniform cantilever's displacements from its strains, with `extra` added at each node. */
function cantilever(flexibility, { loads = unitLoads, points = outline, extra = () => [0, 0, 0] } = {}) {
  const displacement = ([fx, fy, fz, mx, my, mz], [x, y, z]) => {
    const strain = (index) => (s) =>
      apply(flexibility, [fx, fy, fz, mx - fy * (LENGTH - s), my + fx * (LENGTH - s), mz])[index];
    const [rx, ry, rz] = [3, 4, 5].map((index) => (s) => integral(strain(index), s));
    const rigid = [
      integral((s) => strain(0)(s) + ry(s), z) - y * rz(z),
      integral((s) => strain(1)(s) - rx(s), z) + x * rz(z),
      integral(strain(2), z) + y * rx(z) - x * ry(z),
    ];
    const added = extra(
      [x - 0.3, y + 0.1],
      range(6).map((index) => strain(index)(z)),
    );
    return rigid.map((value, axis) => value + added[axis]);
  };
  return {
    cases: loads.map((load, index) => ({ name: String(index + 1), load, point: [0, 0, LENGTH] })),
    nodes: [0, 0.7, 1.9, LENGTH].flatMap((z) =>
      points.map((point) => ({
        position: [...point, z],
        displacements: loads.map((load) => displacement(load, [...point, z])),
      })),
    ),
  };
}

describe("extraction by round trip", () => {
  it("recovers any coupled section under any independent loads", () => {
    const mixing = fc.array(between(-0.15, 0.15), { minLength: 42, maxLength: 42 });
    fc.assert(
      fc.property(coupledStiffness, mixing, (stiffness, mix) => {
        const loads = range(7).map((i) => range(6).map((j) => 10 ** i * ((i === j ? 1 : 0) + mix[6 * i + j])));
        const { segments, warnings } = extractSections(
          cantilever(flexibilityOf(stiffness), { loads, points: outline.slice(0, 9) }),
        );
        expect(warnings).toEqual([]);
        expect(segments).toHaveLength(3);
        for (const segment of segments) expect(gap(segment.stiffness, stiffness)).toBeLessThan(1e-6);
      }),
      { numRuns: 15 },
    );
  });

  it("is not misled by warping and Poisson contraction, and reports them as residual", () => {
    const extra = ([x, y], strain) => [-0.3 * x * strain[2], -0.3 * y * strain[2], x * y * strain[5]];
    for (const segment of extractSections(cantilever(timoshenko, { extra })).segments) {
      expect(gap(segment.flexibility, timoshenko)).toBeLessThan(1e-9);
      expect(segment.residual).toBeGreaterThan(1e-2);
      expect(segment.asymmetry).toBeLessThan(1e-9);
    }
  });

  it("errs in proportion to noise, and shows it as asymmetry", () => {
    const draws = fc.sample(between(-1, 1), { numRuns: 2000, seed: 1, unbiased: true });
    const [loud, quiet] = [1e-11, 1e-13].map((size) => {
      let next = 0;
      return extractSections(cantilever(timoshenko, { extra: () => range(3).map(() => size * draws[next++]) }))
        .segments[1];
    });
    expect(gap(loud.flexibility, timoshenko)).toBeLessThan(5e-3);
    expectRatio(gap(loud.flexibility, timoshenko), 100 * gap(quiet.flexibility, timoshenko), 0.01);
    expectRatio(loud.asymmetry, 100 * quiet.asymmetry, 0.01);
    expectPoint(loud.byFlexibility.shearCentre, classical.shearCentre, 3);
  });

  it("says so when there is no shear deformation to find", () => {
    const { segments, warnings } = extractSections(cantilever(flexibilityFromProperties(classical)), { segments: 1 });
    expect(warnings).toEqual([expect.stringMatching(/^z = 0 to 3: .* rigid in shear/)]);
    expect(segments[0].byFlexibility.GAx).toBe(Infinity);
    expectPoint(segments[0].byFlexibility.shearCentre, classical.shearCentre);
  });

  it("warns once of strong distortion, naming each segment", () => {
    const extra = ([x, y], strain) => [20 * y * strain[5], 20 * x * strain[5], 0];
    const { warnings } = extractSections(cantilever(timoshenko, { extra }));
    expect(warnings).toContainEqual(expect.stringMatching(/^z = 0 to 0.7, z = 0.7 to 1.9, z = 1.9 to 3: .*distort/));
  });

  it("refuses dependent loads, repeated results, mislabelled cases and collinear nodes", () => {
    const good = cantilever(timoshenko);
    const reordered = (order) => ({
      ...good,
      nodes: good.nodes.map((node) => ({ ...node, displacements: order.map((index) => node.displacements[index]) })),
    });
    const refusal = (mesh, choice) => expect(() => extractSections(mesh, choice));
    refusal(cantilever(timoshenko, { loads: unitLoads.with(4, [2, 0, 0, -1, 0, 0]) })).toThrow(
      /dependent: the loads of case "5"/,
    );
    refusal(reordered([0, 1, 2, 3, 3, 5])).toThrow(/dependent: the displacements of case "5"/);
    refusal(reordered([1, 0, 2, 3, 4, 5])).toThrow(/no elastic beam moves like this/);
    refusal(cantilever(timoshenko, { loads: unitLoads.slice(1) })).toThrow(/there are 5/);
    refusal(cantilever(timoshenko, { points: range(5).map((n) => [n, 2 * n + 1]) })).toThrow(
      /z = 0: the 5 nodes are collinear/,
    );
    refusal(good, { planes: [0, 1] }).toThrow(/no nodes lie at z = 1; the nearest are at z = 0.7/);
    refusal(good, { planes: [0] }).toThrow(/two planes/);
  });
});

function expectHandFormulas({ byFlexibility: found, byStiffness, asymmetry }) {
  const { width: b, height: h, wall: t, E, nu } = box;
  const inertia = (side, depth) => ((side + t) * (depth + t) ** 3 - (side - t) * (depth - t) ** 3) / 12;
  const G = E / (2 * (1 + nu));
  expectRatio(found.EA, E * 2 * (b + h) * t, 1e-3);
  expectRatio(found.EIx, E * inertia(b, h), 1e-3);
  expectRatio(found.EIy, E * inertia(h, b), 1e-3);
  // Bredt's formula and the webs' area are themselves thin-wall estimates.
  expectRatio(found.GJ, (G * 2 * (b * h) ** 2 * t) / (b + h), 0.03);
  expectRatio(found.GAx, G * 2 * b * t, 0.15);
  expectRatio(found.GAy, G * 2 * h * t, 0.35);
  expectRatio(found.principalAngle, box.turn, 1e-3);
  for (const centre of [found.elasticCentre, found.shearCentre, byStiffness.elasticCentre])
    expectPoint(centre, box.centre, 3);
  expect(asymmetry).toBeLessThan(0.01);
}

async function extractFrom(text, ...flags) {
  const file = join(scratchFolder(), "nodes.csv");
  writeFileSync(file, text);
  return beamproof("extract", file, ...flags);
}

describe("beamproof extract", () => {
  const text = readFileSync(example, "utf8");

  it.skipIf(!hasTool("ccx"))(
    "meets hand formulas on a solid model of an offset, turned box from CalculiX",
    async () => {
      const { stdout } = await extractFrom(solveBox(scratchFolder()), "--segments", "3", "--json");
      expectHandFormulas(JSON.parse(stdout).segments[1]);
    },
  );

  it("meets them on the example's few nodes too", async () => {
    expectHandFormulas(
      JSON.parse((await beamproof("extract", example, "--planes", "2,4", "--json")).stdout).segments[0],
    );
    expect((await beamproof("extract", example)).stdout).toMatch(/^ +2 +3 +2.52e9 /m);
  });

  it("takes the loads from a table, with units and a point of application", async () => {
    const loads = join(scratchFolder(), "loads.csv");
    // Twice the unit loads; fx acts a metre beyond the tip, with a moment that brings it back.
    const rows = [
      "fx,2,0,0,0,-2,0,7",
      "fy,0,2,0,0,0,0,6",
      "fz,0,0,2,0,0,0,6",
      "mx,0,0,0,2,0,0,6",
      "my,0,0,0,0,2,0,6",
      "mz,0,0,0,0,0,2e-3,6",
    ];
    writeFileSync(loads, ["Case,Fx,Fy,Fz,Mx,My,Mz [kN m],z", ...rows].join("\n"));
    const [unit, doubled] = await Promise.all(
      [[], ["--loads", loads]].map((flags) => beamproof("extract", example, "--json", ...flags)),
    );
    const stiffness = ({ stdout }) => JSON.parse(stdout).segments[2].stiffness;
    expect(
      gap(
        stiffness(doubled),
        stiffness(unit).map((row) => row.map((value) => 2 * value)),
      ),
    ).toBeLessThan(1e-8);
  });

  it.each([
    [text.replace("uy", "v"), /nodes.csv: no column is named "uy"/],
    [text.replace(/^fy.*\n/m, ""), /nodes.csv:2: this node has no row in case "fy"/],
    [text.replace(/^fy.*\n/m, "$&$&"), /in case "fy" twice/],
    [text.replaceAll("mz,", "gust,"), /case "gust" is none of fx/],
    [text.replace(/^(fy,\d+),[^,]+/m, "$1,9"), /undeformed coordinates/],
  ])("exits 2 on bad table %#", async (bad, message) => {
    expect(await extractFrom(bad)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});
