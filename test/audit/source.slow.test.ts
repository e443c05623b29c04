import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { auditSource, derive, emit } from "../../src/index.ts";
import { beamproof } from "../support/cli.ts";
import { hasNumpy, hasTool, scratchFolder } from "../support/environment.ts";
import { rightRoutines, routineText } from "./support/source-mutants.ts";

const isFull = process.env.BEAMPROOF_FULL === "1";

it.each(rightRoutines())("$routine passes with no element file", async ({ file, routine }) => {
  const { report, patched } = await auditSource({ file, routine, text: routineText(file) }, { runs: 10 });
  expect(report.checks.filter(({ status }) => status === "failed" || status === "warning")).toEqual([]);
  expect(report.checks.filter(({ status }) => status === "proved").length).toBeGreaterThan(2);
  expect([patched, report.unchecked]).toEqual([undefined, []]);
});

describe("code that derive writes reads back and passes", () => {
  const endings = { python: "py", c: "c", fortran: "f90", matlab: "m", ts: "ts" };
  const entries = [
    "frame",
    "timoshenko",
    "timoshenko-hinge-1",
    "timoshenko-hinge-2",
    "timoshenko-hinge-both",
    "pretwisted",
    "semi-rigid",
    "offset",
    "stepped",
    "polynomial",
    "bend-twist",
    "anisotropic",
  ];
  const cases = entries.flatMap((name, k) =>
    Object.keys(endings)
      .filter((_, j) => isFull || (k > 1 && k < 7 && j === k % 5))
      .map((language) => [name, language]),
  );

  it.each(cases)("%s in %s", { timeout: 600_000 }, async (name, language) => {
    const text = emit(derive(name), language);
    const names = text.match(/\b\w+(stiffness|mass|geometric|load(?!s\b)\w+)(?=\()/gi);
    const routines = new Set(names.filter((each) => !/unprimed|varying/i.test(each)));
    expect(routines.size).toBeGreaterThan(0);
    for (const routine of routines) {
      const { report } = await auditSource({ file: `element.${endings[language]}`, text, routine });
      expect(
        report.checks.filter(({ status }) => status === "failed"),
        routine,
      ).toEqual([]);
    }
  });
});

describe.skipIf(process.platform === "win32")("the adapter that init writes runs the code", () => {
  async function audited(folder, source) {
    const { stdout } = await beamproof("init", join(folder, "element.yaml"), "--from", join(folder, source));
    const [, flag, value] = /(--run|--module) "?([^"\n]*)"?\n$/.exec(stdout);
    const flags = [flag, flag === "--run" ? `cd ${folder} && ${value}` : value];
    const result = await beamproof(
      "audit",
      join(folder, "element.yaml"),
      ...flags,
      "--runs",
      "5",
      "--json",
      "--timeout",
      "60",
    );
    expect(result.stderr).toBe("");
    // Code is sampled, so a proof would show that the file's own formulas were audited.
    expect(
      JSON.parse(result.stdout)
        .checks.filter(({ id }) => id === "symmetry")
        .map(({ status }) => status),
    ).toContain("passed");
    return result.status;
  }

  it.for([
    ["elements.py:plane_frame", "python3"],
    ["mass.c", "cc"],
    ["space.f90", "gfortran"],
    ["column.m:column", "octave"],
  ])("%s", { timeout: 120_000 }, async ([source, tool], { skip }) => {
    skip(!hasTool(tool) || (tool === "python3" && !hasNumpy()));
    const [folder, [file]] = [scratchFolder(), source.split(":")];
    copyFileSync(join("test/audit/routines", file), join(folder, file));
    expect(await audited(folder, source)).toBe(0);
  });

  it("in JavaScript", async () => {
    const folder = scratchFolder();
    writeFileSync(
      join(folder, "bar.mjs"),
      "export function bar(E, A, L) {\n  const k = (E * A) / L;\n  return [[k, -k], [-k, k]];\n}\n",
    );
    expect(await audited(folder, "bar.mjs")).toBe(0);
  });

  it.skipIf(!hasTool("python3"))("that cannot be read, and prints as it goes", async () => {
    const folder = scratchFolder();
    const body =
      "    print('assembling', [E, A])\n    k = functools.reduce(operator.mul, [E, A, 1 / L])\n    return [[k, -k], [-k, k]]\n";
    writeFileSync(join(folder, "bar.py"), `import functools, operator\n\ndef bar(E, A, L):\n${body}`);
    expect(await audited(folder, "bar.py:bar")).toBe(0);
  });
});
