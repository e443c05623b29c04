import { describe, expect, it } from "vitest";
import { parseFormula } from "../../src/algebra/parser/parse.ts";
import { LimitError } from "../../src/base/errors.ts";
import { languageFor } from "../../src/source/languages/index.ts";
import { printSource } from "../../src/source/print.ts";
import { conditionsOf, formulasOf, numbersOf, onlyVariant, read } from "./support.ts";

const python = (body, head = "f(E, L)") => `import numpy as np\ndef ${head}:\n${body.replace(/^/gm, "    ")}\n`;
const textAt = (text, { start, end }) => text.slice(start, end);

describe("a bar's stiffness", () => {
  it.each([
    [
      "bar.py",
      "import numpy as np\nclass Bar:\n  def k(self):\n    return self.E / self.L() * np.array([[1, -1], [-1, 1]])",
      "Bar.k",
    ],
    [
      "bar.c",
      "void k(double E, double L, double m[2][2]) { m[0][0] = m[1][1] = E / L; m[0][1] = m[1][0] = -m[0][0]; }",
      "k",
    ],
    [
      "bar.cpp",
      "Eigen::Matrix2d Bar::k() const { Eigen::Matrix2d m; m << 1, -1, -1, 1; return m * material->E / L; }",
      "Bar::k",
    ],
    [
      "bar.cpp",
      "void Bar::k() { static Matrix m(2, 2); kl.Zero(); kl(0, 0) = kl(1, 1) = E / L; kl(0, 1) = kl(1, 0) = -E / L; }",
      "k",
    ],
    [
      "bar.cpp",
      "void Bar::k(FloatMatrix &m) { m.resize(2, 2); m.at(1, 1) = m.at(2, 2) = E / L; m.at(1, 2) = m.at(2, 1) = -E / L; }",
      "k",
    ],
    [
      "bar.cpp",
      "template <typename T> void k(T E, T L, Eigen::Matrix<T, 2, 2> &m) { m << E / L, -T(1) * E / L, 7, E / L; m = m.template selfadjointView<Eigen::Upper>(); }",
      "k",
    ],
    ["bar.c", "void k(double **m, double E, double L) { m[1][1] = m[2][2] = E / L; m[1][2] = m[2][1] = -E / L; }", "k"],
    [
      "Bar.cs",
      "class Bar { double S => E / L; double[,] K() { var m = new double[2, 2]; for (int i = 0; i < m.GetLength(0); i++) { m[i, i] = S; Set(ref m[i, 1 - i]); } return m; } void Set(ref double x) { x = -S; } }",
      "Bar.K",
    ],
    [
      "Bar.cs",
      "class Bar { Matrix<double> K() => Matrix<double>.Build.DenseOfArray(new double[,] {{1, -1}, {-1, 1}}) * (E / L); }",
      "K",
    ],
    [
      "Bar.java",
      "class Bar { double[][] k() { double s = this.E / getL(); return new double[][] {{s, -s}, {-s, s}}; } }",
      "k",
    ],
    [
      "bar.ts",
      "export const k = ({ E, L }: Bar): number[][] => [[1, -1], [-1, 1]].map((row) => row.map((x) => (x * E) / L));",
      "k",
    ],
    [
      "bar.js",
      'import * as math from "mathjs";\nfunction k(E, L) { return math.multiply(E / L, math.matrix([[1, -1], [-1, 1]])); }',
      "k",
    ],
    [
      "bar.f",
      "C     A BAR\n      SUBROUTINE BAR(E, L,\n     &  S)\n      IMPLICIT REAL*8 (A-H, L, O-Z)\n      DIMENSION S(2, 2)\n      DO 10 I = 1, 2\n      S(I, I) = E /\n     1  L\n   10 S(I, 3 - I) = - 1. D0 * S(I, I)\n      RETURN\n      END",
      "Bar",
    ],
    [
      "bar.f90",
      "module bars\ntype bar\nreal(8) :: E, L\nend type\ncontains\npure function k(b) result(m)\ntype(bar), intent(in) :: b\nreal(8) :: m(2, 2)\nm = b%E/b%L*reshape([1, -1, -1, 1], [2, 2])\nend function\nend module",
      "k",
    ],
    ["bar.m", "function K = bar(E, L)\nK = E/L*[1 -1\n-1 1];", undefined],
    ["bar.py", "# A bar\rdef k(E, L):\r  s = E / L\r  return [[s, -s], [-s, s]]\r", "k"],
    ["bar.m", "clear all\nsyms E L\nK = E/L*[1 -1; -1 1]", undefined],
    ["bar.py", "def f(E, L):\n  go()\n  s = E / L\n  k = [[s, -s], [-s, s]]\n  return turn(k)", "3-4"],
  ])("is read from %s: %s", async (file, text, routine) => {
    const variant = await onlyVariant(file, text, { routine });
    expect(numbersOf(variant, { E: 6, L: 3 })).toEqual([
      [2, -2],
      [-2, 2],
    ]);
    expect(variant.remarks).toEqual([]);
  });
});

it("reads Eigen's blocks, views, products and copies", async () => {
  const text = `using Block = Eigen::Matrix<double, 2, 2>;
    void f(double a, Eigen::Matrix3d &k) {
      Block b; b << a, 1, 2, 3;
      k.setZero();
      auto view = k.block<2, 2>(1, 1);
      view = b.transpose() * b;
      Eigen::Matrix3d copy = k;
      copy(0, 0) = 9;
      k.topLeftCorner(1, 2) += b.inverse().row(0);
      k.col(0).tail(2) = (b.array() * b.array()).matrix().col(1);
    }`;
  expect(numbersOf(await onlyVariant("f.cpp", text), { a: 1 })).toEqual([
    [3, -1, 0],
    [1, 5, 7],
    [9, 7, 10],
  ]);
});

it("gives each definition the text that can be replaced, and the names that can replace it", async () => {
  const text = python(
    "# naïve 𝜑\nE = self.material.E\nb = E / L\nb += 2 * L\nreturn 3 * b * np.array([[1, b],\n  [E, 4]])",
    "f(self, L)",
  );
  const routine = await read("f.py", text);
  const [variant] = routine.variants;
  const written = variant.definitions.filter(({ role }) => role !== "computed");
  expect(written.map(({ role, span }) => `${span.line} ${role} ${textAt(text, span)}`)).toEqual([
    "5 assignment E / L",
    "6 update 2 * L",
    "7 entry 1",
    "7 entry b",
    "8 entry 4",
    "8 entry E",
    "7 factor 3 * b",
  ]);
  expect(variant.inputs.map(({ spelling, kind, copies }) => [spelling, kind, copies])).toEqual([
    ["L", "argument", []],
    ["self.material.E", "member", ["E"]],
  ]);
  const print = (formula, definition) => printSource(parseFormula(formula), routine, variant.spellingsAt(definition));
  expect(print("sqrt(E)*b/L^2", written[1])).toBe("np.sqrt(E)*b/L**2");
  expect(print("b", written[0])).toBeUndefined();
  expect(print("b", written[3])).toBeUndefined();
});

it.each([
  ["c", "-(L*L)/6.0 + pow(L + 1.0, 3)*M_PI"],
  ["csharp", "-(L*L)/6.0 + Math.Pow(L + 1.0, 3)*Math.PI"],
  ["typescript", "-(L**2)/6 + (L + 1)**3*Math.PI"],
  ["fortran", "-L**2/6d0 + (L + 1d0)**3*acos(-1.0d0)"],
  ["matlab", "-L^2/6 + (L + 1)^3*pi"],
])("prints a formula in %s", (language, expected) => {
  expect(
    printSource(
      parseFormula("-L^2/6 + (L + 1)^3*pi"),
      { dialect: languageFor({ file: "", language }).dialect, text: "#include <math.h>" },
      new Map([["L", "L"]]),
    ),
  ).toBe(expected);
});

it("keeps the matrix before a rotation, even if the rotation cannot be read", async () => {
  const local = "k = E * np.eye(4)\n";
  const variant = await onlyVariant("f.py", python(`${local}T = L * np.ones((4, 4))\nK = T.T @ (k @ T)\nreturn K`));
  expect(variant.results[0].rotated).toMatchObject({ local: { name: "k" }, rotation: { name: "T" } });
  expect(
    (await onlyVariant("f.py", python(`${local}T = L * np.triu(np.ones((4, 4)))\nreturn T @ k @ T`))).results[0]
      .rotated,
  ).toBeUndefined();
  const [unread] = (await onlyVariant("f.py", python(`${local}T = rotation(L)\nreturn T.T @ k @ T`))).unread;
  expect(unread.local.name).toBe("k");
  expect(unread.error.place.line).toBe(4);
});

it("reads what a routine adds to its caller's matrix, and says so", async () => {
  const variant = await onlyVariant(
    "f.f90",
    "subroutine f(s, n, d)\nreal(8) s(n, *), d\ns(1, 2) = s(1, 2) + d\ns(2, 1) = s(2, 1) - d\nend",
  );
  expect([conditionsOf(variant), numbersOf(variant, { d: 3 })]).toEqual([
    "s starts as zeros",
    [
      [0, 3],
      [-3, 0],
    ],
  ]);
});

it("finds the length of a vector from its use, and says so", async () => {
  const variant = await onlyVariant("f.py", python("d = q - p\nreturn np.array([d[2], np.linalg.norm(d)])", "f(p, q)"));
  expect(conditionsOf(variant)).toBe("q has 3 entries; p has 3 entries");
  expect(numbersOf(variant, { p_0: 0, p_1: 0, p_2: 0, q_0: 1, q_1: 2, q_2: 2 })).toEqual([[2], [3]]);
});

describe("branches", () => {
  const text = python(
    "if L <= 0:\n  raise ValueError()\nif loud:\n  print(E)\nx = 1\nif kind == 'a':\n  x = 2\nif kind == 'b':\n  x = 3\nif E > 1 and E > 0:\n  x += 10\nreturn np.array([x, L])",
    "f(E, L, kind, loud)",
  );

  it("are followed every way that can happen", async () => {
    const { variants } = await read("f.py", text);
    expect(variants.map((variant) => numbersOf(variant, {})[0][0]).sort((a, b) => a - b)).toEqual([
      1, 2, 3, 11, 12, 13,
    ]);
    expect(conditionsOf(variants[0])).toBe("kind == 'a'; E > 1");
    expect(variants[1].conditions[1].relation.operator).toBe("<=");
  });

  it("are fixed by settings", async () => {
    const { variants } = await read("f.py", text, { set: { kind: "b", E: "0.5" } });
    expect(variants.map((variant) => numbersOf(variant, { L: 7 }))).toEqual([[[3], [7]]]);
    await expect(read("f.py", text, { set: { knd: "b" } })).rejects.toThrow(
      "f.py:2: --set knd: f has no input of that name",
    );
  });

  it("include those of the preprocessor", async () => {
    const source = "void f(double a, double v[2]) {\nv[0] = v[1] = a;\n#ifndef LUMPED\nv[1] = 2 * a;\n#endif\n}";
    expect((await read("f.c", source)).variants).toHaveLength(2);
    expect(numbersOf(await onlyVariant("f.c", source, { set: { LUMPED: "true" } }), { a: 1 })).toEqual([[1], [1]]);
  });

  it("are passed over if they are many and no result depends on them, and taken one at a time if all matter", async () => {
    const many = (name) =>
      python(
        `x = y = 0\n${Array.from({ length: 12 }, (_, i) => `if o.f${i}:\n  ${name} += ${2 ** i}\n`).join("")}if o.last:\n  x += 1\nreturn np.array([x, 1])`,
        "f(o)",
      );
    expect((await read("f.py", many("y"))).variants.map(conditionsOf)).toEqual(["o.last", "not o.last"]);
    expect(await read("f.py", many("x"))).toMatchObject({
      isTakenApart: true,
      variants: expect.arrayContaining([expect.anything()]),
    });
  });

  it("take a long array of flags as false, and say so", async () => {
    const source = python("return np.array([0 if free[i] else E for i in range(6)])", "f(E, free)");
    expect((await read("f.py", source)).variants.map(conditionsOf)).toEqual(["every flag in free is false"]);
    expect(numbersOf(await onlyVariant("f.py", source, { set: { free: "[0,0,1,0,0,0]" } }), { E: 2 }).flat()).toEqual([
      2, 2, 0, 2, 2, 2,
    ]);
  });
});

it.each([
  ["f.c", "void f(double a, double v[2]) { v[0] = v[1] = 1 / 6 * a; }", "integer-division", "1 / 6", "1.0 / 6"],
  ["f.f90", "subroutine f(v)\nreal(8) :: v(2)\nv = 2./3.\nend", "single-precision", "2./3.", "2.d0/3.d0"],
  ["F.java", "class F { void f(double[] v) { v[0] = v[1] = 0.1f; } }", "single-precision", "0.1f", "0.1"],
  ["f.py", python("k = E * np.ones((2, 2))\nreturn k.T * k"), "elementwise-product", "k.T * k", "k.T @ k"],
  ["f.m", "function K = f(E)\nk = [E 1; 2 3];\nK = k' .* k;", "elementwise-product", "k' .* k", "k' * k"],
  [
    "f.c",
    "void f(double a, double v[2]) { v[0] = a; }",
    "taken-as-zero",
    "void f(double a, double v[2]) { v[0] = a; }",
    undefined,
  ],
])("remarks in %s: %s", async (file, text, kind, place, replacement) => {
  const [remark] = (await onlyVariant(file, text)).remarks;
  expect([remark.kind, textAt(text, remark.span), remark.replacement]).toEqual([kind, place, replacement]);
});

it.each([
  ["f.py", python("phi = shear_factor(E, L)\nreturn np.array([phi, 1])"), 3],
  ["f.py", python("phi = section.shear(L)\nreturn np.array([phi, L])"), 3],
  ["f.py", python("k = np.ones((2, 2))\nrelease(k)\nreturn k"), 4],
  ["f.py", `from mine import sqrt\n${python("return np.array([sqrt(E), 1])")}`, 4],
  ["f.py", python("k = np.ones(2)\nwhile k[0] < L:\n  k[0] += E\nreturn k"), 4],
  ["f.py", "import numpy as np\n@halved\ndef f(E):\n  return np.array([E, 1])", 3],
  ["f.cpp", "void f(double L, double v[2]) {\ndouble a = 2 * L;\nadjust(a);\nv[0] = v[1] = a; }", 3],
  ["f.cpp", "void f(Eigen::Matrix2d &k) {\nk << 1, 2, 3, 4;\nk = k.transpose(); }", 3],
  ["f.cpp", "void B::f() {\nk(0, 0) = k(1, 1) = E;\ncondense(); }", 3],
  ["f.cpp", "void f(int n, double v[2]) {\nv[0] = v[1] = n / 2; }", 2],
  ["f.py", python("k = base.k()\nk[0, 0] = k[1, 1] = E\nreturn k"), 5],
  ["f.f90", "subroutine f(e, v)\nreal(8) :: v(2)\nv = e\ncall turn(v)\nend", 4],
  ["f.m", "function v = f(E)\nproperties_of_steel\nv = [E 1];", 2],
])("names the line that it cannot read in %s: %s", async (file, text, line) => {
  await expect(read(file, text)).rejects.toThrow(new RegExp(`^${file}:${line}: .*cannot be read.*--run`));
});

it("passes over what no result depends on", async () => {
  const variant = await onlyVariant(
    "f.py",
    python("junk = eig(load(E))\nwith open('log') as out:\n  out.write(junk)\nreturn np.array([E / L, 1]), junk"),
  );
  expect(formulasOf(variant)).toEqual(["entry = E/L", "entry_v2 = 1"]);
  expect(variant.unread).toHaveLength(1);
});

it.each([
  ["f.go", "", undefined, "does not tell the language"],
  ["f.py", python("return 1"), "g", 'unknown function "g"'],
  ["f.py", python("return E"), "f", "gives no matrix"],
  ["f.py", python("return [E,\n L]"), "3-3", "only a part of this statement"],
  ["f.py", python("raise NotImplementedError"), "f", "stops with an error"],
  ["f.cpp", "void A::k() {}\nvoid B::k() {}", "k", "A.k at 1-1, B.k at 2-2"],
])("refuses %s: %s", async (file, text, routine, message) => {
  await expect(read(file, text, { routine })).rejects.toThrow(message);
});

it.each([
  ["length", "f.m", " ".repeat(4_000_001)],
  ["brackets", "f.m", `k = ${"(".repeat(5000)}1`],
  ["sum", "f.py", python(`return [${"E + ".repeat(5000)}1, 2]`)],
  ["blocks", "f.f90", `subroutine f(k)\n${"if (k > 1) then\n".repeat(5000)}end`],
  ["work", "f.m", "k = [1 1];\nfor i = 1:9999, for j = 1:9999, m = zeros(100); end, end"],
])("bounds the %s", async (_, file, text) => {
  await expect(read(file, text)).rejects.toThrow(LimitError);
});
