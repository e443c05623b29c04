import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { auditSource } from "../../src/index.ts";
import { beamproof } from "../support/cli.ts";
import { hasTool, scratchFolder } from "../support/environment.ts";

// Each program has a bar whose stiffness comes from a helper in another file. `SLIP` marks where a wrong one divides again.

const programs = {
  python: {
    "bar.py": "from lib.parts import rate\ndef bar(E, A, L):\n    k = rate(E*A, L)\n    return [[k, -k], [-k, k]]\n",
    "lib/parts.py": "def rate(EA, L):\n    return EA/LSLIP\n",
  },
  c: {
    "bar.c":
      '#include "parts.h"\nvoid bar(double E, double A, double L, double k[2][2]) {\n  k[0][0] = k[1][1] = rate(E*A, L);\n  k[0][1] = k[1][0] = -k[0][0];\n}\n',
    "parts.h": "double rate(double EA, double L);\n",
    "parts.c": '#include "parts.h"\ndouble rate(double EA, double L) { return EA/LSLIP; }\n',
  },
  fortran: {
    "bar.f90":
      "subroutine bar(E, A, L, k)\nuse parts\nreal(8) :: E, A, L, k(2, 2)\nk = rate(E*A, L)*reshape([1, -1, -1, 1], [2, 2])\nend\n",
    "any.f90":
      "module parts\ncontains\nreal(8) function rate(EA, L)\nreal(8) :: EA, L\nrate = EA/LSLIP\nend function\nend module\n",
  },
  matlab: {
    "bar.m": "function k = bar(E, A, L)\nk = rate(E*A, L)*[1 -1; -1 1];\n",
    "rate.m": "function k = rate(EA, L)\nk = EA/LSLIP;\n",
  },
  javascript: {
    "bar.js":
      'import { rate } from "./parts.js";\nexport function bar(E, A, L) { const k = rate(E*A, L); return [[k, -k], [-k, k]]; }\n',
    "parts.js": "export function rate(EA, L) { return EA/LSLIP; }\n",
  },
  rust: {
    "bar.rs":
      "use crate::parts::rate;\nfn bar(E: f64, A: f64, L: f64) -> [[f64; 2]; 2] { let k = rate(E*A, L); [[k, -k], [-k, k]] }\n",
    "parts.rs": "pub fn rate(EA: f64, L: f64) -> f64 { EA/LSLIP }\n",
  },
  julia: {
    "bar.jl": 'include("parts.jl")\nfunction bar(E, A, L)\n    rate(E*A, L)*[1 -1; -1 1]\nend\n',
    "parts.jl": "rate(EA, L) = EA/LSLIP\n",
  },
};

const withSlip = (program, slip) =>
  Object.fromEntries(Object.entries(program).map(([file, text]) => [file, text.replace("SLIP", slip)]));

function audited(texts, files = { list: () => Object.keys(texts), read: (file) => texts[file] }) {
  const [[file, text]] = Object.entries(texts);
  return auditSource({ file, text, routine: "bar", files }, { runs: 3 });
}

function written(texts, folder = scratchFolder()) {
  for (const [file, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

describe.each(Object.entries(programs))("a helper in another %s file", (_, program) => {
  it("is followed", async () => {
    const { report } = await audited(withSlip(program, ""));
    expect([report.verdict, report.unchecked]).toEqual(["pass", []]);
  });

  it("is named when the fault is there", async () => {
    const { report } = await audited(withSlip(program, "/L"));
    const { locations } = report.checks.find(({ status }) => status === "failed");
    expect(locations[0].file).toBe(Object.keys(program).at(-1));
  });
});

it("a constant that another file sets is an input", async () => {
  const { report } = await audited({
    "bar.py":
      "import parts\nparts.SHARE = 1\ndef bar(E, A, L):\n    k = parts.rate(E*A, L)\n    return [[k, -k], [-k, k]]\n",
    "parts.py": "SHARE = 0.5\ndef rate(EA, L):\n    return SHARE*EA/L\n",
  });
  expect(report.assumptions[0]).toContain("SHARE");
});

it("an inherited method that gives a constant is followed", async () => {
  const { report } = await audited({
    "Bar.java":
      "class Bar extends Base { double[][] bar(double EA, double L) { double k = EA/L; return new double[][] {{k, -k}, {-k, one()*k}}; } }",
    "Base.java": "class Base { double one() { return 1.0; } }",
  });
  expect([report.verdict, report.unchecked, report.checks.some(({ status }) => status === "warning")]).toEqual([
    "pass",
    [],
    false,
  ]);
});

describe("the root", () => {
  const right = withSlip(programs.python, "");

  it("is not left for an import", async () => {
    const folder = written({ "inner/bar.py": right["bar.py"], "lib/parts.py": right["lib/parts.py"] });
    const operand = `${join(folder, "inner/bar.py")}:bar`;
    expect((await beamproof("audit", operand, "--root", folder)).status).toBe(0);
    expect((await beamproof("audit", operand, "--root", join(folder, "inner"))).status).toBe(2);
  });

  it("is not left through a link", async () => {
    const outside = written({ "parts.py": right["lib/parts.py"] });
    const folder = written({ "bar.py": right["bar.py"], "lib/__init__.py": "" });
    symlinkSync(join(outside, "parts.py"), join(folder, "lib/parts.py"));
    const { status, stderr } = await beamproof("audit", `${join(folder, "bar.py")}:bar`);
    expect([status, stderr]).toEqual([2, expect.stringContaining("rate is not among the files that were read")]);
  });

  it("must be a folder", async () => {
    const file = join(written(right), "bar.py");
    expect((await beamproof("audit", `${file}:bar`, "--root", file)).stderr).toContain("it is not a folder");
  });
});

it.skipIf(!hasTool("git"))("a patch changes the file in which the fault is", async () => {
  const folder = written(withSlip(programs.python, "/L"));
  await beamproof("audit", `${join(folder, "bar.py")}:bar`, "--patch", join(folder, "fix.patch"));
  execFileSync("git", ["apply", "fix.patch"], { cwd: folder });
  expect(readFileSync(join(folder, "lib/parts.py"), "utf8")).toBe(withSlip(programs.python, "")["lib/parts.py"]);
});

it("the library opens no file unless it is given a reader", async () => {
  const request = { file: join(written(withSlip(programs.python, "")), "bar.py"), text: programs.python["bar.py"] };
  await expect(auditSource(request)).rejects.toThrow("not among the files");
});
