import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import schema from "../../schemas/element.schema.json" with { type: "json" };
import { completionsAt } from "../../src/playground/completions.ts";
import { fileOf, guessKind } from "../../src/playground/kinds.ts";
import { fragmentOf, savedIn } from "../../src/playground/page/link.ts";
import { shell } from "../../src/playground/shell.ts";
import { languageOf } from "../../src/source/languages/index.ts";
import { root } from "../support/environment.ts";

describe("the kind of a pasted text", () => {
  it.each([
    ...["timoshenko.py", "frame.f90", "mass.m", "geometric.c", "beam.cpp", "warping.yaml"].map(
      (name) => `playground/${name}`,
    ),
    ...["frame.py", "timoshenko.f90", "timoshenko.c", "timoshenko.ts", "frame.yaml"].map((name) => `adapters/${name}`),
  ])("is that of the file %s", (file) => {
    expect(guessKind(readFileSync(join(root, "examples", file), "utf8"))).toBe(languageOf(file)?.name ?? "element");
  });

  it.each([
    ["element", '{"axis": "x", "dofs": ["ux1", "ux2"], "parameters": {"L": "m"}}'],
    ["java", "static double[][] k(double EA, double L) {\n  return new double[][] {{EA / L}};\n}"],
    ["csharp", "static double[,] K(double EA, double L) {\n  return new double[,] {{EA / L}};\n}"],
    ["javascript", "function k(EA, L) {\n  const a = EA / L;\n  return [[a, -a], [-a, a]];\n}"],
    ["matlab", "k = EI/L^3 * [12, 6*L; 6*L, 4*L^2];"],
    ["fortran", "      SUBROUTINE BAR(EA, L, K)\n      END"],
  ])("is %s in a few lines", (kind, text) => {
    expect(guessKind(text)).toBe(kind);
  });

  it("tells Fortran's fixed form from its free form", () => {
    const fixed = "C     A bar\n      SUBROUTINE BAR(EA,\n     &  L, K)\n   10 CONTINUE\n      END\n";
    expect(fileOf({ kind: "fortran", text: fixed })).toBe("element.f");
    expect(fileOf({ kind: "fortran", text: "subroutine bar(c)\nc = 1\nend\n" })).toBe("element.f90");
  });
});

describe("completion", () => {
  const offered = (text) => completionsAt(schema, text.replace("|", ""), text.indexOf("|")).map(({ label }) => label);

  it.each([
    ["name: a\n|", "dofs", "EIz"],
    ["section:\n  EIz: EI\n  |", "GAy", "dofs"],
    ["section: { EIz: max(a, b), |", "GAy", "dofs"],
    ["section: { EIz: EI }\n|", "stiffness", "GAy"],
    ["section: { EIz: EI\naxis: x\n|", "stiffness", "GAy"],
    ["loads:\n  - name: a # point: {\n    |", "distributed", "fy"],
    ["loads:\n- name: a\n  point: { at: a }\n- |", "distributed", "at"],
    ["loads:\n  - distributed:\n      |", "fy", "name"],
    ["parameters:\n  q: { |", "signed", "dofs"],
    ["theory:\n  |", "energy", "dofs"],
    ["accuracy: |", "approximate", "dofs"],
    ["stiffness:\n  matrix:\n    - [1, |]\nparameters: { L: m, q: { unit: N } }", "q", "unit"],
    ["let:\n  phi: 1\nstiffness: { factor: 2*| }", "phi", "matrix"],
  ])("in %j offers %s and not %s", (text, wanted, unwanted) => {
    expect(offered(text)).toContain(wanted);
    expect(offered(text)).not.toContain(unwanted);
  });

  it("offers nothing for a unit, or under an unknown key", () => {
    for (const text of ["parameters:\n  L: |", "constructor:\n  |"]) expect(offered(text)).toEqual([]);
  });
});

describe("a link", () => {
  const saved = { text: "φ = 1 # a&b=c\n", kind: "python", routine: "A.k", settings: "n=2, b=true", tab: "derive" };

  it("gives back what it was made from", async () => {
    expect(await savedIn(await fragmentOf(saved))).toEqual(saved);
    expect(await savedIn("#other")).toBeUndefined();
  });

  it("is refused if it is cut short, or unpacks past the limit", async () => {
    await expect(savedIn((await fragmentOf(saved)).slice(0, -8))).rejects.toThrow();
    await expect(savedIn(await fragmentOf({ ...saved, text: " ".repeat(5e6) }))).rejects.toThrow("too long");
  });
});

it("an example cannot end the page's data", () => {
  const examples = [{ group: "<b>", title: "<i>", tab: "audit", text: "</script><img>" }];
  expect(shell("page.js", { worker: "worker.js", schema: {}, examples })).not.toMatch(/<(img|b|i)>/);
});
