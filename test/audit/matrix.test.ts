import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lengths, rigidities } from "../../properties/arbitraries.ts";
import { auditMatrix } from "../../src/api/audit-matrix.ts";
import { beamproof } from "../support/cli.ts";
import { root } from "../support/environment.ts";
import { checkOf, idsWith, withStatus } from "./support/elements.ts";

const dofs = "uy1,rz1,uy2,rz2";

function euler(L, EI) {
  const [a, b, c] = [(12 * EI) / L ** 3, (6 * EI) / L ** 2, (2 * EI) / L];
  return [
    [a, b, -a, b],
    [b, 2 * c, -b, c],
    [-a, -b, a, -b],
    [b, c, -b, 2 * c],
  ];
}

const grid = (rows, print, separator = ",") => rows.map((row) => row.map(print).join(separator)).join("\n");
const lowerTriangle = (rows) => rows.flatMap((_, j) => rows.slice(j).map((row, k) => [j + k + 1, j + 1, row[j]]));

const formats = {
  "full CSV": (rows) => grid(rows, String),
  "four significant digits": (rows) => grid(rows, (x) => x.toExponential(3), "  "),
  "%g": (rows) => grid(rows, (x) => Number(x.toPrecision(6)), "\t"),
  "decimal commas": (rows) => grid(rows, (x) => x.toExponential(7).replace(".", ","), ";"),
  Fortran: (rows) => grid(rows, (x) => x.toExponential(9).replace("e", "D"), " "),
  NumPy: (rows) => `[[${grid(rows, (x) => x.toExponential(8), " ").replaceAll("\n", "]\n [")}]]`,
  JSON: JSON.stringify,
  "labelled rows": (rows) => `,${dofs}\n${rows.map((row, i) => [dofs.split(",")[i], ...row]).join("\n")}`,
  "Matrix Market coordinates": (rows) =>
    `%%MatrixMarket matrix coordinate real symmetric\n% K\n4 4 10\n${grid(lowerTriangle(rows), String, " ")}`,
  "Matrix Market array": (rows) => `%%MatrixMarket matrix array real general\n4 4\n${rows.flat().join("\n")}\n`,
};

describe.each(Object.entries(formats))("a matrix in %s", (_, write) => {
  it("passes, and fails with one entry 5% off", () =>
    fc.assert(
      fc.asyncProperty(lengths(), rigidities(), async (length, { EIx }) => {
        const rows = euler(length, EIx);
        const options = { length, dofs, section: { EIz: EIx } };
        const right = await auditMatrix(write(rows), options);
        expect([withStatus(right, "failed"), checkOf(right, "flexibility").status]).toEqual([[], "passed"]);
        rows[3][3] *= 1.05;
        expect(checkOf(await auditMatrix(write(rows), options), "rigid-body")).toMatchObject({
          status: "failed",
          entries: [[4, 4]],
        });
      }),
      { numRuns: 4 },
    ));
});

describe("the tolerance follows the printed digits", () => {
  const verdict = async (text, options = {}) => (await auditMatrix(text, { length: 2.3, dofs, ...options })).verdict;
  const slightlyOff = euler(2.3, 1e5).map((row, i) =>
    row.map((entry, j) => (i === 3 && j === 3 ? entry * (1 + 1e-6) : entry)),
  );

  it("so an error of 1e-6 shows in twelve digits and not in four", async () => {
    expect(await verdict(grid(slightlyOff, (x) => x.toPrecision(12)))).toBe("fail");
    expect(await verdict(grid(slightlyOff, (x) => x.toExponential(3)))).toBe("pass");
    expect(
      await verdict(
        grid(slightlyOff, (x) => x.toPrecision(12)),
        { tolerance: 1e-4 },
      ),
    ).toBe("pass");
  });

  it("of fixed decimals and of whole numbers", async () => {
    expect(await verdict(grid(euler(2.3, 1.7), (x) => x.toFixed(2)))).toBe("pass");
    expect(await verdict(grid(euler(40, 1e6), Math.round), { length: 40 })).toBe("pass");
  });

  it("but small whole numbers are taken as typed", async () => {
    const report = await auditMatrix("12 6 -12 6\n6 4 -6 2\n-12 -6 12 -6\n6 2 -6 3", { length: 1, dofs });
    expect(checkOf(report, "rigid-body").suggestion).toMatch(/entry \(4,4\) \[rz2, rz2\] to 4\b/);
  });
});

it("audits a mass matrix against its section", async () => {
  const failures = async (rhoA) =>
    idsWith(await auditMatrix("2 1\n1 2", { length: 2, dofs: "ux1,ux2", kind: "mass", section: { rhoA } }), "failed");
  expect([await failures(3), await failures(4)]).toEqual([[], ["mass-rigid-body"]]);
});

it.each([
  ["1 2 3\n4 5 6", /2 rows and 3 columns/],
  ["1 2\n3 4", /is 2x2, but 4 DOFs are named/],
  [`rz1,uy1,uy2,rz2\n${grid(euler(1, 1), String)}`, /the file labels its DOFs rz1, uy1/],
  ["1,2\n3,NaN", /k.txt:2.*"NaN" is not a number/],
  ["%%MatrixMarket matrix coordinate real general\n4 4 1\n5 1 2.0", /k.txt:3: "5 1 2.0" is not an entry/],
  ["%%MatrixMarket matrix coordinate real general\n1000000 1000000 0", /at most 12 DOFs/],
  ["%%MatrixMarket matrix array complex general\n4 4", /expected a real/],
])("refuses %j", (text, message) =>
  expect(auditMatrix(text, { length: 1, dofs, file: "k.txt" })).rejects.toThrow(message),
);

it("takes the DOFs from a header, and asks for the length", async () => {
  const file = join(root, "examples/adapters/stiffness.csv");
  expect((await beamproof("audit", file, "--length", "2.5", "--section", "EIz=2100 kN*m^2")).status).toBe(0);
  expect(await beamproof("audit", file, "--length", "2.6")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("a length of 2.5"),
  });
  const alongZ = await auditMatrix(grid(euler(2, 3), String), { length: 2, dofs: "ux1,ry1,ux2,ry2" });
  expect(checkOf(alongZ, "rank").suggestion).toContain("give --axis z");
  expect(await beamproof("audit", file)).toMatchObject({ status: 2, stderr: expect.stringContaining("--length") });
});
