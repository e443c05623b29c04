import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { beamproof } from "../support/cli.ts";
import { root, scratchFolder } from "../support/environment.ts";
import { checkOf, idsWith, withStatus } from "./support/elements.ts";

const path = (...parts) => join(root, "examples/elements", ...parts);

async function audited(...args) {
  const { status, stdout } = await beamproof("audit", ...args, "--json");
  return { status, ...JSON.parse(stdout) };
}

describe("right elements", () => {
  it.each(readdirSync(path("right")))("%s passes, with its laws proved", async (name) => {
    const report = await audited(path("right", name));
    expect(report).toMatchObject({ status: 0, verdict: "pass" });
    expect(
      idsWith(report, "passed").filter(
        (id) => !["rounding", "frequency", "buckling"].includes(id) && id !== "convergence",
      ),
    ).toEqual([]);
    expect(idsWith(report, "warning")).toEqual(name === "cone.yaml" ? ["poles", "rounding"] : []);
  });

  it("observes the order of reduced integration", async () => {
    const { convergence } = await audited(path("right/reduced-integration.yaml"));
    expect(convergence.order).toBe(2);
    expect(convergence.meshes[2].error / convergence.meshes[3].error).toBeCloseTo(4, 6);
  });
});

describe("wrong elements", () => {
  it.each(readdirSync(path("wrong")))("%s fails the check on its first line, and gets a fix", async (name) => {
    const [, id] = /must fail: (\S+)/.exec(readFileSync(path("wrong", name), "utf8"));
    const report = await audited(path("wrong", name));
    expect(report).toMatchObject({ status: 1, verdict: "fail" });
    const causes = withStatus(report, "failed").filter(({ followsFrom }) => !followsFrom);
    expect(causes).toMatchObject([
      { id, counterexample: { L: expect.any(Number) }, suggestion: expect.stringContaining("confirms") },
    ]);
  });

  it.each([
    ["one-entry", "rigid-body", /entry \(4,4\) \[rz2, rz2\] to 4\*E\*I\/L/, [[4, 4]]],
    ["inertia-swapped", "flexibility", /^Iy stands where Iz belongs/],
    ["shear-sign", "flexibility", /^phi has the wrong sign/],
    ["loads-ignore-shear", "load-consistency", /rigid in shear/],
    ["moment-load-factor", "load-equilibrium", /to 6\*M\*a\*b\/L\^3/, [[3, 1]]],
    [
      "mass-sign",
      "mass-rigid-body",
      /-3\*L\^2 after the factor/,
      [
        [2, 4],
        [4, 2],
      ],
    ],
    ["geometric-unscaled", "geometric-rigid-body", /\(3\*L after the factor/],
  ])("%s is diagnosed", async (name, id, suggestion, entries = expect.any(Array)) => {
    const report = await audited(path("wrong", `${name}.yaml`));
    expect(checkOf(report, id)).toMatchObject({ suggestion: expect.stringMatching(suggestion), entries });
  });

  it("leads the text with the root cause, and folds what follows from it", async () => {
    const { stdout } = await beamproof("audit", path("wrong/one-entry.yaml"), "--seed", "42");
    expect(stdout.match(/^FAILED .*/gm)).toEqual(["FAILED rigid-body (stiffness)"]);
    expect(stdout).toMatch(/also +flexibility, .* fail as a result/);
    expect(stdout).toMatch(/at +L = [12], E = 1, I = 1.*\(seed 42\)/);
  });

  it("replays from its seed", async () => {
    const found = async (seed) => checkOf(await audited("pretwisted", "--seed", seed), "definiteness").counterexample;
    const first = await found("5");
    expect(await found("5")).toEqual(first);
    expect(await found("6")).not.toEqual(first);
  });
});

it("finds where the pretwisted element stops being positive semidefinite", async () => {
  const report = await audited("pretwisted");
  expect(report.status).toBe(0);
  const { status, message, counterexample } = checkOf(report, "definiteness");
  expect(status).toBe("warning");
  expect(message).toContain("abs(eps*(EIxx - EIyy))/sqrt(EIxx*EIyy) <= 3 - sqrt(3)");
  const { eps, EIxx, EIyy } = counterexample;
  expect(Math.abs(eps * (EIxx - EIyy)) / Math.sqrt(EIxx * EIyy)).toBeGreaterThan(3 - Math.sqrt(3));
});

describe("several files", () => {
  const files = [path("right/hinged.yaml"), path("wrong/one-entry.yaml")];

  it("gives a list of verdicts, and the worst status", async () => {
    const { status, stdout } = await beamproof("audit", ...files, "--json");
    expect([status, JSON.parse(stdout).map(({ verdict }) => verdict)]).toEqual([1, ["pass", "fail"]]);
  });

  it("goes on past a bad file, and writes JUnit XML in which names stay text", async () => {
    const [odd, junit] = ["odd.yaml", "report.xml"].map((name) => join(scratchFolder(), name));
    writeFileSync(odd, readFileSync(files[0], "utf8").replace("name: hinged", "name: '<a & \"b\">'"));
    const { status, stdout, stderr } = await beamproof("audit", odd, "missing.yaml", files[1], "--junit", junit);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/missing.yaml: no such file/)]);
    expect(stdout).toMatch(/PASS .*odd.yaml\nERROR +missing.yaml\nFAIL .*one-entry.yaml +rigid-body\n$/);
    const xml = readFileSync(junit, "utf8");
    expect(xml).toContain('classname="&#60;a &#38; &#34;b&#34;&#62;"');
    const [, tests, failures] = /<testsuites .*tests="(\d+)" failures="(\d+)" errors="1"/.exec(xml);
    expect([xml.match(/<testcase /g).length, xml.match(/<failure /g).length]).toEqual([
      Number(tests),
      Number(failures),
    ]);
  });

  it("does not write the report over an input", async () => {
    const input = join(scratchFolder(), "beam.yaml");
    writeFileSync(input, "kept");
    expect((await beamproof("audit", "--junit", input, files[0])).status).toBe(2);
    expect(readFileSync(input, "utf8")).toBe("kept");
  });
});

it("writes a starter file that passes, and keeps a file that is there", async () => {
  const file = join(scratchFolder(), "mine.yaml");
  expect((await beamproof("init", file)).status).toBe(0);
  expect(checkOf(await audited(file), "load-consistency").status).toBe("proved");
  writeFileSync(file, "edited");
  expect(await beamproof("init", file)).toMatchObject({ status: 2, stderr: expect.stringContaining("already exists") });
  expect(readFileSync(file, "utf8")).toBe("edited");
});
