import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { flexibilityOf } from "../../src/section/flexibility.ts";
import { beamproof } from "../support/cli.ts";
import { hasShared, root, scratchFolder, shared } from "../support/environment.ts";
import { expectPoint, expectRatio, gap } from "./support.ts";

const angle = join(root, "examples/sections/angle.yaml");
const boxBeam = join(root, "examples/sections/box-beam.csv");
const rows = readFileSync(boxBeam, "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(",").map(Number));
const lines = (matrix, separator) => matrix.map((row) => row.join(separator)).join("\n");

function saved(text) {
  const file = join(scratchFolder(), "section.txt");
  writeFileSync(file, text);
  return file;
}

async function sectionsOf(...args) {
  const { stdout, stderr } = await beamproof("section", ...args, "--json");
  expect(stderr).toBe("");
  return JSON.parse(stdout).sections;
}

describe("beamproof section", () => {
  it("explains a bare matrix in words", async () => {
    const { stdout } = await beamproof("section", boxBeam);
    expect(stdout).toMatch(/\(4,6\) +0.555 +bending about x also twists it/);
    expect(stdout).toMatch(/assumed: The matrix is a stiffness in the order/);
    const [{ byFlexibility, byStiffness }] = await sectionsOf(boxBeam);
    expectRatio(byStiffness.GJ, 49.8, 1e-12);
    expectRatio(byFlexibility.GJ, 49.8 * (1 - 0.555 ** 2), 1e-3);
  });

  it.each([
    ["spaces under a title", `Stiffness: root section\n${lines(rows, "  ")}`],
    ["semicolons and decimal commas", lines(rows, ";").replaceAll(".", ",")],
    [
      "labelled rows",
      `,gx,gy,gz,kx,ky,kz\n${lines(
        rows.map((row) => ["F", ...row]),
        ",",
      )}`,
    ],
    ["JSON", JSON.stringify(rows, undefined, 2)],
    ["NumPy", `[[${lines(rows, " ").replaceAll("\n", "]\n [")}]]`],
    ["MATLAB", `K = [${lines(rows, " ").replaceAll("\n", "; ")}];`],
    ["a section file", `Stiffness:\n${rows.map((row) => `  - [${row.join(", ")}]`).join("\n")}`],
  ])("reads the same matrix from %s", async (_, text) => {
    expect(gap((await sectionsOf(saved(text)))[0].stiffness, rows)).toBeLessThan(1e-12);
  });

  it("reads a flexibility, and a mass matrix below", async () => {
    const mass = rows.map((row, i) => row.map((_, j) => (i === j ? 2 : 0)));
    const [section] = await sectionsOf(
      saved(`${lines(flexibilityOf(rows), " ")}\n\nMass\n${lines(mass, " ")}`),
      "--flexibility",
    );
    expect(gap(section.stiffness, rows)).toBeLessThan(1e-12);
    expect(section.inertia.rhoA).toBe(2);
  });

  it("moves and turns", async () => {
    const [original] = await sectionsOf(angle);
    const [moved] = await sectionsOf(angle, "--move", "10 mm,-0.02", "--turn", "90 deg");
    expectPoint(moved.byFlexibility.elasticCentre, [0.02, 0.01]);
    expectRatio(moved.byFlexibility.EIx, original.byFlexibility.EIy, 1e-10);
    const [centred] = await sectionsOf(angle, "--move", "shear-centre", "--turn", "principal");
    expectPoint(centred.byFlexibility.shearCentre, [0, 0]);
    expect(centred.byFlexibility.principalAngle).toBe(0);
  });

  it("takes the sections of a model, and writes rigid as inf", async () => {
    const model = saved(
      "nodes: {a: [0, 0, 0]}\nsections:\n  strip: {EA: 5 kN, GJ: 1, EIx: 2, EIy: .inf}\n  bar: {circle: {diameter: 2}, E: 4, nu: 0}\n",
    );
    const [strip, bar] = await sectionsOf(model);
    expect(strip.byFlexibility).toMatchObject({ EA: 5000, EIx: 2, EIy: "inf", GAx: "inf" });
    expectRatio(bar.byStiffness.EIx, Math.PI, 1e-14);
    expect((await sectionsOf(model, "--name", "bar")).map(({ name }) => name)).toEqual(["bar"]);
    expect((await beamproof("section", model)).stdout).not.toMatch(/NaN|undefined/);
  });

  it("takes the stations of a model in the short form", async () => {
    const stations = [0, 5].map((z) => ({ z, EA: 9 - z, EIx: 2, EIy: 3, GJ: 1 }));
    const sections = await sectionsOf(saved(JSON.stringify({ beam: { stations } })));
    expect(sections.map(({ span }) => span)).toEqual([0, 1]);
    expectRatio(sections[1].byFlexibility.EA, 4, 1e-12);
  });

  it.skipIf(!hasShared())("finds the centres that VABS prints", async () => {
    const file = shared("real-files/vabs/uh60a.sg.K");
    const printed = (name) =>
      new RegExp(`The ${name} Center of.*\\s+=+\\s+(\\S+) +(\\S+)`)
        .exec(readFileSync(file, "utf8"))
        .slice(1)
        .map(Number);
    const [{ byFlexibility, inertia }] = await sectionsOf(file);
    expectPoint(byFlexibility.shearCentre, printed("Shear"), 6);
    expectPoint(byFlexibility.elasticCentre, printed("Tension"), 6);
    expectPoint(inertia.centre, printed("Mass"), 6);
  });

  it.skipIf(!hasShared())("follows a blade along its span", async () => {
    const file = shared("real-files/beamdyn/iea15/IEA-15-240-RWT_BeamDyn.dat");
    expect(await sectionsOf(file)).toHaveLength(26);
    expect((await beamproof("section", file)).stdout).toMatch(/station +span +EA/);
    expect((await beamproof("section", file, "--name", "26")).stdout).toMatch(/^Station 26, at 1 of the span/);
  });

  it.each([
    [lines(rows.slice(1), " "), [], /found 5 rows of 6 numbers/],
    [lines(rows.with(0, [1, 2, 3, 4, 5, 6]), " "), [], /section.txt: the stiffness matrix is not symmetric/],
    ["EA: 1\nGJ: 1\nEIx: -1\nEIy: 1", [], /section.txt:3.*EIx: must be positive/],
    ["EA: 1 m\nGJ: 1\nEIx: 1\nEIy: 1", [], /section.txt:1.*EA: /],
    ["E: 1\nG: 1\nrectangels: []", [], /did you mean "rectangles"/],
    [lines(rows, " "), ["--move", "1"], /--move: expected X,Y/],
    [lines(rows, " "), ["--move", "1e9,0"], /rounding would swamp/],
    [lines(rows, " ").replace("-819224", "819224-"), [], /"819224-" is not a number/],
    [lines(rows, " "), ["--turn", "3 m"], /--turn: /],
    [lines(rows, " "), ["--move", "mass-centre"], /no mass/],
    [lines(rows, " "), ["--name", "web"], /unknown section "web"/],
  ])("exits 2 on bad input %#", async (text, flags, message) => {
    const result = await beamproof("section", saved(text), ...flags);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});
