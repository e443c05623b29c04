import { describe, expect, it } from "vitest";
import { auditSource, auditText } from "../../src/index.ts";
import { numbersOf, onlyVariant, read } from "./support.ts";

const audited = (file, text) => auditSource({ file, text, routine: "bar" }, { runs: 3 });
const codesOf = ({ checks }) => checks.flatMap(({ status, code }) => (/failed|warning/.test(status) ? [code] : []));

describe("memory that this call did not write", () => {
  const fortran = (declaration) =>
    `subroutine bar(E, A, L, k)\nreal(8) :: E, A, L, k(2, 2)\n${declaration}\nk = s*reshape([1, -1, -1, 1], [2, 2])\nend\n`;

  it("is a finding if an earlier call left it", async () => {
    const { report } = await audited("bar.f90", fortran("real(8) :: s = 0\ns = s + E*A/L"));
    expect(codesOf(report)).toEqual(["kept-value"]);
  });

  it("is none if each call assigns it first", async () => {
    const { report } = await audited("bar.f90", fortran("real(8) :: s = 0\ns = E*A/L"));
    expect(codesOf(report)).toEqual([]);
  });

  it("is a finding if nothing assigned it", async () => {
    const { report } = await audited("bar.f90", fortran("real(8) :: s\ns = s + E*A/L"));
    expect(codesOf(report)).toEqual(["never-assigned"]);
  });
});

it("a product whose shapes cannot match fails", async () => {
  const text = "function k = bar(E, A, L)\nT = [1 0 0; 0 1 0];\nk = T*(E*A/L*[1 -1; -1 1])*T;\n";
  const { report } = await audited("bar.m", text);
  expect([report.verdict, codesOf(report)]).toEqual(["fail", ["shape-mismatch"]]);
});

it("the last matrix that can be read is audited, and the rest is unchecked", async () => {
  const text =
    "import numpy as np\ndef bar(E, A, L):\n    k = E*A/L*np.array([[1, -1], [-1, 1]])\n    return np.fft.fft2(k)\n";
  const { report } = await audited("bar.py", text);
  expect(report.unchecked).toEqual(["bar"]);
  expect(report.checks.some(({ status }) => status === "proved")).toBe(true);
});

it("a table that an unread step may scale neither fails nor is patched", async () => {
  const text = `void bar(double EI, double L, double k[4][4]) {
double a[4][4] = {{12, 6*L, -12, 6*L}, {6*L, 4*L*L, -6*L, 2*L*L}, {-12, -6*L, 12, -6*L}, {6*L, 2*L*L, -6*L, 4*L*L}};
for (int i = 0; i < 4; i++) for (int j = 0; j < 4; j++) k[i][j] = a[i][j]*rigidity(EI, L);
}`;
  const { report, patched } = await audited("bar.c", text);
  expect([report.verdict, report.unchecked, patched]).toEqual(["pass", ["k"], undefined]);
  expect(auditText(report, false, { isBrief: true })).toMatch(/Not checked:\n {2}- k: line 3/);
  expect((await audited("bar.c", text.replace("{12, 6*L", "{12, 7*L"))).report.verdict).toBe("fail");
});

it("an iterator is not read a second time", async () => {
  const text = (items) =>
    `def bar(E, A, L):\n    pairs = ${items}\n    return [[s*t*E*A/L for _, t in pairs] for s in (1, -1)]\n`;
  await expect(audited("bar.py", text("enumerate([1, -1])"))).rejects.toThrow("pairs is an iterator");
  expect((await audited("bar.py", text("list(enumerate([1, -1]))"))).report.verdict).toBe("pass");
});

it.each([
  ["k *= E*A", ["kept-value"]],
  ["k = k*E*A", []],
])("a cached array after %s", async (change, codes) => {
  const text = `import numpy as np\nfrom functools import lru_cache\n@lru_cache\ndef unit(L):\n    return np.array([[1, -1], [-1, 1]])/L\ndef bar(E, A, L):\n    k = unit(L)\n    ${change}\n    return k\n`;
  expect(codesOf((await audited("bar.py", text)).report)).toEqual(codes);
});

it.each([
  [72, []],
  [73, ["past-margin"]],
])("fixed form that ends in column %i", async (column, codes) => {
  const lines = ["subroutine bar(E, A, L, k)", "real*8 E, A, L, k(2, 2)", `${"s = E*A/".padEnd(column - 7)}L`];
  const text = [...lines, "k = s*reshape([real(8) :: 1, -1, -1, 1], [2, 2])", "end"].map((line) => `      ${line}\n`);
  expect(codesOf((await audited("bar.f", text.join(""))).report)).toEqual(codes);
});

describe("a base class that calls a method which its subclass has too", () => {
  const matrix = "{{k, -k}, {-k, k}}";
  const cpp = (word) =>
    `struct A { ${word} double p(double L) { return L; } double c(double L) { return p(L); } };
struct B : A { double p(double L) { return 2*L; }
void f(double a, double K[2][2]) { double k = c(a); K[0][0] = K[1][1] = k; K[0][1] = K[1][0] = -k; } };`;
  const managed = (base, joint, derived, type, made) =>
    `class A { ${base} double p(double L) { return L; } protected double c(double L) { return p(L); } }
class B ${joint} A { ${derived} double p(double L) { return 2*L; }
${type} f(double a) { double k = c(a); return new ${made} ${matrix}; } }`;
  const java = (base) => managed(base, "extends", "public", "double[][]", "double[][]");
  const csharp = (derived) => managed("public virtual", ":", derived, "double[,]", "double[,]");
  const python = (p) =>
    `class A:\n def ${p}(self, L): return L\n def c(self, L): return self.${p}(L)\nclass B(A):\n def ${p}(self, L): return 2*L\n def f(self, a):\n  k = self.c(a)\n  return [[k, -k], [-k, k]]\n`;

  it.each([
    ["f.cpp", cpp(""), cpp("virtual")],
    ["F.java", java("private"), java("public")],
    ["F.cs", csharp("public new"), csharp("public override")],
    ["f.py", python("__p"), python("_p")],
  ])("gets its own in %s, unless that is overridden", async (file, ...texts) => {
    const variants = await Promise.all(texts.map((text) => onlyVariant(file, text, { routine: "f" })));
    expect(variants.map((variant) => numbersOf(variant, { a: 3 })[0][0])).toEqual([3, 6]);
  });
});

it("an unsigned integer is not read below zero", async () => {
  const text =
    "void bar(double c, double k[2][2]) { unsigned n = 1; k[0][0] = k[1][1] = n*c; k[0][1] = k[1][0] = -n*c; }";
  await expect(audited("bar.c", text)).rejects.toThrow("wraps round");
});

it.each([
  ["#undef OLD", [2]],
  ["#define OLD", [1]],
  ["#define OLD\n#undef OLD", [2]],
  ["#ifdef OTHER\n#define OLD\n#endif", [1, 2]],
  ["", [1, 2]],
])("the ways through an #ifdef after %j", async (before, corners) => {
  for (const test of ["#ifdef OLD", "#if defined(OLD)"]) {
    const text = `${before}\nvoid f(double a, double k[2]) {\n${test}\nk[0] = a;\n#else\nk[0] = 2*a;\n#endif\nk[1] = a;\n}`;
    const { variants } = await read("f.c", text);
    expect(variants.map((variant) => numbersOf(variant, { a: 1 })[0][0])).toEqual(corners);
  }
});

it("a notebook is patched inside its cell", async () => {
  const notebook = (corner) =>
    JSON.stringify(
      {
        cells: [
          { cell_type: "markdown", source: ["def bar(): prose\n"] },
          {
            cell_type: "code",
            source: [
              "%matplotlib inline\n",
              "def bar(E, A, L):\n",
              "    k = E*A/L\n",
              `    return [[k, -k], [${corner}, k]]`,
            ],
          },
        ],
        metadata: {},
      },
      null,
      1,
    );
  expect((await audited("bar.ipynb", notebook("k"))).patched).toBe(notebook("-k"));
});

describe("the numbers that are read", () => {
  it.each([
    ["a deleted row and column", "f.m", "k = [1 2 3; 4 a 6; 7 8 9];\nk(1, :) = [];\nk(:, end) = [];", [4, 3, 7, 8]],
    [
      "a flag that is stored in a real",
      "f.c",
      "void f(double a, double k[2]) { double x = 3 > 1; k[0] = x/4; k[1] = a; }",
      [0.25, 3],
    ],
    ["an integral", "f.m", "k = integral(@(x) [1 x; x^2 x^3], 0, a, 'ArrayValued', true);", [3, 4.5, 9, 20.25]],
    [
      "a Gauss rule",
      "f.py",
      "import numpy as np\ndef f(a):\n    x, w = np.polynomial.legendre.leggauss(2)\n    return a*np.array([[w @ x**2, w @ x**3], [w @ x**4, w[0]]])\n",
      [2, 0, 2 / 3, 3],
    ],
    ["Julia's coefficients", "f.jl", "function f(a)\n    [2a^2 -a; 1/2a 7÷2]\nend\n", [18, -3, 1 / 6, 3]],
    [
      "Julia's sharing",
      "f.jl",
      "function f(a)\n    k = zeros(2, 2)\n    m = k\n    c = k[:, :]\n    m[2] = a\n    c[1] = 1\n    k\nend\n",
      [0, 0, 3, 0],
    ],
  ])("%s", async (_, file, text, expected) => {
    const variant = await onlyVariant(file, text);
    expect(numbersOf(variant, { a: 3 }).flat()).toEqual(expected.map((each) => expect.closeTo(each, 12)));
  });
});
