import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { auditMatrix, auditSource, readElement, unifiedDiff } from "../../src/index.ts";
import { beamproof } from "../support/cli.ts";
import { hasTool, scratchFolder } from "../support/environment.ts";
import { routineText } from "./support/source-mutants.ts";

const request = (routine, file = "elements.py") => ({ file, routine, text: routineText(file) });
const rootOf = ({ checks }) => checks.find(({ status, followsFrom }) => status === "failed" && !followsFrom);

/** The routine with the first `old` in it replaced. */
function changed(routine, old, fresh, file = "elements.py") {
  const { text } = request(routine, file);
  const start = text.indexOf(old, text.indexOf(`${routine}(`));
  expect(start).toBeGreaterThan(0);
  const line = text.slice(0, start).split("\n").length;
  return { file, routine, line, text: text.slice(0, start) + fresh + text.slice(start + old.length), original: text };
}

function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

describe("a right routine", () => {
  it.each([
    ["nameless", /EA = p1\*p3, EIz = p1\*p4.*the length is p2/],
    ["rotations_first", /DOFs rz1 rz2 uy1 uy2|DOFs -?r[yz]1 -?r[yz]2 u[yz]1 u[yz]2/],
    ["hinged", /rz2 released/],
    ["grid", /GJ = G\*J.*uz1 rx1 ry1/],
    ["trapezoid", /fy = q\d\*.*s.* per length.*fy = q\d\*.*s.* per length/],
    ["on_springs", /a foundation .* springs on uy = k/],
    ["given_phi", /Timoshenko.*Euler-Bernoulli/],
  ])("says what it took %s for", async (routine, pattern) => {
    const { report } = await auditSource(request(routine), { runs: 5 });
    expect(report.verdict).toBe("pass");
    expect(report.assumptions.join("; ")).toMatch(pattern);
  });
});

describe("a slip", () => {
  it.each([
    // Each of the first two leaves a balanced, symmetric matrix, which is right for some section.
    ["timoshenko", "As * L**2", "As * L"],
    ["timoshenko", "(G * As", "(E * As"],
    ["space_frame", "k(3, 5) = -6d0", "k(3, 5) = 6d0", "space.f90"],
    ["space_frame", "k(6, 8) =", "k(6, 9) =", "space.f90"],
    ["plane_frame", "T.T @ k @ T", "T @ k @ T.T"],
    ["beam_mass", "54.0 * t", "45.0 * t", "mass.c"],
    ["geometric", "[36, 3 * L, -36", "[36, 3 * L, 36"],
    ["truss", "(y2 - y1) ** 2", "(y2 + y1) ** 2"],
  ])("in %s, %s as %s, is put right at its line", async (routine, old, fresh, file) => {
    const mutant = changed(routine, old, fresh, file);
    const { report, patched } = await auditSource(mutant, { runs: 10 });
    expect(rootOf(report).locations[0].line).toBe(mutant.line);
    expect(patched).toBe(mutant.original);
  });

  it.each([
    ["plane_frame", "T.T @ m @ T", "T.T * m * T"],
    ["plane_frame", "[qx * L", "[qy * L"],
    ["point_load", "-P * a**2", "P * a**2"],
  ])("in %s, %s as %s, fails with no patch, since another member may be meant", async (routine, old, fresh) => {
    const { report, patched } = await auditSource(changed(routine, old, fresh), { runs: 5 });
    expect([report.verdict, patched]).toEqual(["fail", undefined]);
  });

  it("that leaves out a statement gets it back", async () => {
    const { patched } = await auditSource(changed("beam_mass", "    m[1][2] = -m[0][3];\n", "", "mass.c"));
    expect(patched).toMatch(/m\[1\]\[2\] = -m\[0\]\[3\];/);
  });

  it("that gives both planes one second moment fails, since the other is handed in", async () => {
    const mutant = changed("column", "E*Iy/L^3", "E*Iz/L^3", "column.m");
    expect((await auditSource(mutant, { runs: 10 })).patched).toBe(mutant.original);
  });

  it("that could be a convention draws a warning", async () => {
    const text = routineText("space.f90")
      .replace("-6d0*xl*by", "6d0*xl*by")
      .replace(/ {2}k = matmul.*\n/, "");
    const { report } = await auditSource({ file: "space.f90", text }, { runs: 10 });
    expect(report.checks.find(({ id }) => id === "conventions")).toMatchObject({
      code: "reversed-rotations",
      data: { dofs: ["ry1", "ry2"] },
    });
  });
});

describe("an element that is not recognised", () => {
  const tapered = {
    file: "bar.py",
    text: "def stiffness(E, A1, A2, L):\n    k = E * (A1 + A2) / (2 * L)\n    return [[k, -k], [-k, k]]\n",
  };
  const element = (section) =>
    readElement(
      `{axis: x, dofs: [ux1, ux2], parameters: {L: m, E: Pa, A1: m^2, A2: m^2}, section: {EA: "${section}"}}`,
    );

  it("is refused, with the way out", async () => {
    const text = "def f(a, b, L):\n    return [[a, 2*b, L], [3*a, b, 5*L], [7*b, L, a*b]]\n";
    await expect(auditSource({ file: "bar.py", text })).rejects.toThrow(
      /cannot tell which element.*init element.yaml --from/s,
    );
  });

  it("is still held to symmetry", async () => {
    const quadratic = (corner) => ({
      file: "bar.py",
      text: `def f(k):\n    return [[7*k, -8*k, k, k], [-8*k, 16*k, -8*k, k], [k, -8*k, 7*k, k], [${corner}, k, k, 9*k]]\n`,
    });
    expect((await auditSource(quadratic("k"))).report).toMatchObject({ verdict: "pass", unchecked: ["f"] });
    expect(rootOf((await auditSource(quadratic("2*k"))).report).id).toBe("symmetry");
  });

  it("is held to an element file", async () => {
    expect((await auditSource(tapered, { element: element("E*(A1 + A2)/2") })).report.verdict).toBe("pass");
    const { report } = await auditSource(tapered, { element: element("E*(A1 + (A2 - A1)*s/L)") });
    expect(rootOf(report)).toMatchObject({ id: "flexibility", locations: [{ line: 2 }, { line: 3 }] });
  });
});

describe("the command line", () => {
  const slip = "examples/source/beam.py:shear_slip";

  it("shows the line, and gives it in JSON and JUnit", async () => {
    const junit = join(scratchFolder(), "audit.xml");
    const { status, stdout } = await beamproof("audit", slip, "--junit", junit);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /beam\.py:12:\d+: error.*\n +12 \| phi = .*\n +\| +\^\n +\+ \| phi = 12 \* E \* I \/ \(G \* As \* L\*\*2\)/,
    );
    expect(stdout).toMatch(/FAIL \(1 failed/);
    expect(readFileSync(junit, "utf8").match(/<failure /g)).toHaveLength(1);
    expect(readFileSync(junit, "utf8")).toMatch(/<testcase [^>]*file="examples\/source\/beam.py" line="12"/);
    const [first] = JSON.parse((await beamproof("audit", slip, "--json")).stdout).checks;
    expect(first.locations).toEqual([{ file: "examples/source/beam.py", line: 12 }]);
  });

  const stored = {
    "Windows-1252 with CRLF": (text) => Buffer.from(text.replaceAll("\n", "\r\n"), "latin1"),
    "UTF-8 with a mark and mixed line ends": (text) => Buffer.from(`\ufeff${text.replaceAll(")\n", ")\r\n")}`),
    "UTF-16": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    "CR alone": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  };

  it.skipIf(!hasTool("git")).each(Object.keys(stored))(
    "writes a patch that git applies to a file in %s",
    async (form) => {
      const text = readFileSync("examples/source/beam.py", "utf8").replace("As * L)", "As * L)  # 1\xa0\xb5m");
      const source = scratchFile("my beam.py", stored[form](text));
      const folder = join(source, "..");
      await beamproof("audit", `${source}:shear_slip`, "--patch", join(folder, "fix.patch"));
      expect(spawnSync("git", ["apply", "fix.patch"], { cwd: folder }).status).toBe(0);
      expect(readFileSync(source, "latin1")).toBe(
        stored[form](text.replace("As * L)", "As * L**2)")).toString("latin1"),
      );
    },
  );

  it("marks a last line that has no line end", () => {
    expect(unifiedDiff("a.m", "x\ny", "x\nz")).toBe(
      "--- a/a.m\n+++ b/a.m\n@@ -1,2 +1,2 @@\n x\n-y\n\\ No newline at end of file\n+z\n\\ No newline at end of file\n",
    );
  });

  it("takes a range of lines, and --set", async () => {
    expect((await beamproof("audit", "test/audit/routines/elements.py:7-14")).status).toBe(0);
    const { stdout } = await beamproof("audit", "test/audit/routines/elements.py:given_phi", "--set", "shear=false");
    expect(stdout).toMatch(/Euler-Bernoulli/);
    expect(stdout).not.toMatch(/Timoshenko/);
  });

  it("writes the inferred element down, and holds the source to what the file then says", async () => {
    const [file, source] = [join(scratchFolder(), "frame.yaml"), "test/audit/routines/elements.py:plane_frame"];
    expect((await beamproof("init", file, "--from", source)).stdout).toMatch(/frame_adapter\.py/);
    expect((await beamproof("audit", file, "--source", source, "--runs", "5")).status).toBe(0);
    writeFileSync(file, readFileSync(file, "utf8").replace("EIz: E*I", "EIz: 2*E*I"));
    expect((await beamproof("audit", file, "--source", source, "--runs", "5")).status).toBe(1);
  });

  it("keeps a passing report to a screen, and tells more with --verbose", async () => {
    const lines = async (...flags) =>
      (await beamproof("audit", "frame", "--runs", "5", ...flags)).stdout.split("\n").length;
    expect(await lines()).toBeLessThanOrEqual(24);
    expect(await lines("--verbose")).toBeGreaterThan(24);
  });

  it("exits 1 under --strict for a matrix that was compared with nothing", async () => {
    const file = scratchFile(
      "bar.yaml",
      "{axis: x, dofs: [ux1, ux2], parameters: {L: m, k: N/m}, stiffness: {matrix: [[k, -k], [-k, k]]}}",
    );
    expect(await beamproof("audit", file)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/compared with nothing: stiffness\n$/),
    });
    expect((await beamproof("audit", file, "--strict")).status).toBe(1);
  });
});

describe("a bare matrix without its DOFs", () => {
  const L = 2.5;
  const bending = [
    [12, 6 * L, -12, 6 * L],
    [6 * L, 4 * L * L, -6 * L, 2 * L * L],
    [-12, -6 * L, 12, -6 * L],
    [6 * L, 2 * L * L, -6 * L, 4 * L * L],
  ];
  const frame = (i, j) => (i < 4 && j < 4 ? 1234.5 * bending[i][j] : i > 3 && j > 3 ? (i === j ? 8e5 : -8e5) / 3 : 0);
  const printed = (order, entry) =>
    order.map((i) => order.map((j) => entry(i, j).toExponential(5)).join(" ")).join("\n");

  it("is recognised in any order", async () => {
    const report = await auditMatrix(printed([1, 4, 0, 3, 2, 5], frame), { length: L });
    expect(report).toMatchObject({ verdict: "pass", dofs: ["rz1", "ux1", "uy1", "rz2", "uy2", "ux2"] });
    expect(report.assumptions[1]).toMatch(/EIz = 19290/);
  });

  it("is held to the nearest sound element if it is faulty", async () => {
    const faulty = (i, j) => (i === 3 && j === 3 ? 0.75 : 1) * frame(i, j);
    const report = await auditMatrix(printed([4, 0, 1, 5, 2, 3], faulty), { length: L });
    expect(report).toMatchObject({ verdict: "fail", dofs: ["ux1", "uy1", "rz1", "ux2", "uy2", "rz2"] });
    await expect(auditMatrix("1 2 3\n4 5 6\n7 8 10", { length: L })).rejects.toThrow(/--dofs/);
  });
});
