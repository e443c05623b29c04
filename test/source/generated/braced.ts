import { common } from "./grammar.ts";

const ARGUMENTS = "1.75, 2.5, 3.25";
const START = "{{a, 1, 2}, {b, 3, c}, {4, a, 5}}";
const eachEntry = (declare, statement) =>
  `for (${declare} p = 0; p < 3; p++) for (${declare} q = 0; q < 3; q++) ${statement}`;

/** What C and its descendants share. `at` writes an entry, and `own` adds templates. */
function braced(at, declare, own) {
  const entry = at("«M»", "«i»", "«i»");
  const shared = {
    ...common,
    A: ["«V»", "«V»", "«I»", "(«R»)", "(-«V»)", entry, "«F»", "(«C» ? «R» : «R»)"],
    D: ["«N»", "a", "(1 + c * c)"],
    I: ["«N»", "n", "(«N» / «N»)", "(-«N» / «N»)", "((«N» - 4) % «N»)", "(«N» << 1)"],
    s: [
      `${entry} = «R»;`,
      `${entry} += «R»;`,
      `${entry} = «X» = «R»;`,
      "«X» = «R»;",
      "«X» *= «R»;",
      "«X» /= «D»;",
      "n++;",
    ],
    S: [
      "«s»",
      "«s»",
      "«s»",
      "if («C») «s» else «s»",
      "if («C» && «C») { «s» }",
      `for (${declare} i = 0; i < 2; i++) { «s» ${at("k", "i", "«i»")} += i / 2; }`,
      `for (${declare} i = 2; i >= 0; --i) { if (i == «i») continue; ${at("m", "i", "i")} = «R»; }`,
      `${declare} j§ = 0; do { ${at("k", "j§++", "«i»")} = «R»; } while (j§ < 2);`,
      `${declare} j§ = 0; while (true) { if (++j§ > «i») break; «s» }`,
    ],
  };
  const letters = Object.keys({ ...shared, ...own });
  return Object.fromEntries(letters.map((letter) => [letter, [...(shared[letter] ?? []), ...(own[letter] ?? [])]]));
}

const nested = (array, i, j) => `${array}[${i}][${j}]`;
const closing = (at, declare) =>
  eachEntry(declare, `${at("k", "p", "q")} += ${at("m", "p", "q")} / 8 + x / 4 + y / 2 + n;`);
const FALLING_THROUGH = "switch («I») { case 1: «s» case 2: «s» break; default: «s» }";
const CUTS = ["n = (int) («N» / 2.0);", "n += «N» / 2;"];
const C_FUNCTIONS = [
  "fabs(«V»)",
  "sqrt(1 + pow(«V», 2))",
  "cos(«V»)",
  "fmax(«V», 1.9371)",
  "(0.1f * «V»)",
  "(double) «I»",
];

export const c = {
  file: "f.c",
  commands: [["gcc", "-w", "f.c", "-o", "f", "-lm"], ["./f"]],
  helpers: `#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#define CARELESS(x) x * x
#define SUM a + b
typedef struct { double v[2]; } Pair;
static void halve(double *x) { *x /= 2; }
static void row(double *r, double v) { for (int i = 0; i < 3; i++) r[i] = v + i; }
static int whole(int x) { return x; }
`,
  wrap: (name, body) =>
    `void ${name}(double a, double b, double c, double k[3][3]) {\nmemset(k, 0, 9 * sizeof(double));\ndouble m[3][3] = ${START}, x = a, y = b; int n = 3;\n${body}\n${closing(nested, "int")}\n}\n`,
  main: (text, names) =>
    `${text}int main() { double k[3][3];\n${names.map((name) => `${name}(${ARGUMENTS}, k); ${eachEntry("int", 'printf("%.17g ", k[p][q]);')}`).join("\n")} }\n`,
  grammar: braced(nested, "int", {
    F: [...C_FUNCTIONS, "?CARELESS(«V» + 1)", "?SUM", "whole(«N» * 0.75)", "(«I» > «I»)"],
    s: [
      ...CUTS,
      "n *= 1.5;",
      "halve(&«X»);",
      "?halve(&«M»[«i»][«i»]);",
      "row(«M»[«i»], «R»);",
      "memcpy(k, m, sizeof(m));",
    ],
    S: [
      FALLING_THROUGH,
      "?Pair p§ = {{«V», «V»}}; Pair q§ = p§; q§.v[0] = «R»; x = p§.v[0] + 2 * q§.v[0];",
      "double *r§ = «M»[«i»]; r§[«i»] = «R»;",
      "double v§[3] = {«R»}; y = v§[«i»];",
      "{ double x = a * «N»; y += x; }",
    ],
  }),
};

const called = (array, i, j) => `${array}(${i}, ${j})`;

export const cpp = {
  file: "f.cpp",
  commands: [["g++", "-w", "-DNDEBUG", "-DEIGEN_DONT_VECTORIZE", "-I/usr/include/eigen3", "f.cpp", "-o", "f"], ["./f"]],
  helpers: `#include <cmath>
#include <cstdio>
#include <vector>
#include <Eigen/Dense>
using Eigen::Matrix3d;
static void byValue(Matrix3d m) { m(0, 0) = 9; }
static void byReference(Matrix3d &m, double v = 2) { m(0, 1) += v; }
static double which(int x) { return 1; }
static double which(double x) { return 2; }
`,
  wrap: (name, body) =>
    `Matrix3d ${name}(double a, double b, double c) {\nMatrix3d k = Matrix3d::Zero(), m; m << a, 1, 2, b, 3, c, 4, a, 5;\ndouble x = a, y = b; int n = 3;\n${body}\n${closing(called, "int")}\nreturn k;\n}\n`,
  main: (text, names) =>
    `${text}int main() { for (auto f : {${names}}) { Matrix3d k = f(${ARGUMENTS}); ${eachEntry("int", 'printf("%.17g ", k(p, q));')} } }\n`,
  grammar: braced(called, "int", {
    F: [...C_FUNCTIONS, "«M».trace()", "«M».sum()", "«M».row(«i»).dot(«M».col(«i»))", "which(«A»)"],
    W: [
      "«M»",
      "«M» + «M»",
      "«M» * «M» / 8",
      "«V» * «M»",
      "«M».transpose() * «M»",
      "«M».transpose().eval()",
      "«M».transpose()",
      "«M».cwiseProduct(«M»)",
      "Matrix3d::Identity() * «V»",
    ],
    j: ["0", "1"],
    s: [
      ...CUTS,
      "«M» = «W»;",
      "«M» += «W»;",
      "«M» *= «V»;",
      "«M».transposeInPlace();",
      "k.block<2, 2>(«j», «j») = m.block<2, 2>(«j», «j»);",
      "k.row(«i») = m.col(«i»).transpose();",
      "std::swap(x, y);",
      "byValue(«M»);",
      "byReference(«M»);",
    ],
    S: [
      FALLING_THROUGH,
      "auto lazy§ = m + m; «s» k = lazy§;",
      "Matrix3d own§ = «W»; «s» k = own§;",
      "double &r§ = «X»; r§ = «R»;",
      "std::vector<double> v§(2, «V»); v§.push_back(«R»); auto w§ = v§; w§[2] = 1; y = v§[«i»];",
      "auto f§ = [=](double t) { return t * x; }; «s» y = f§(«V»);",
      "auto f§ = [&](double t) { return t * x; }; «s» y = f§(«V»);",
    ],
  }),
};

export const java = {
  file: "F.java",
  commands: [["java", "F.java"]],
  helpers: "static void put(double[][] k, int i, int j, double v) { k[i][j] += v; v = 0; k = null; }\n",
  whole: (text) => `class F {\n${text}}\n`,
  wrap: (name, body) =>
    `static double[][] ${name}(double a, double b, double c) {\ndouble[][] k = new double[3][3], m = ${START};\ndouble x = a, y = b; int n = 3;\n${body}\n${closing(nested, "int")}\nreturn k;\n}\n`,
  main: (text, names) =>
    `class F {\n${text}public static void main(String[] s) { for (double[][] k : new double[][][] {${names.map((name) => `${name}(${ARGUMENTS})`)}}) for (double[] r : k) for (double x : r) System.out.println(x); } }\n`,
  grammar: braced(nested, "int", {
    F: [
      "Math.abs(«V»)",
      "Math.sqrt(1 + Math.pow(«V», 2))",
      "Math.max(«V», 1.9371)",
      "(0.1f * «V»)",
      "?Math.floorDiv(-«N», «N»)",
    ],
    s: [
      ...CUTS,
      "n *= 1.5;",
      "m = k;",
      "k = m.clone();",
      "k[«i»] = m[«i»].clone();",
      "k[«i»] = m[«i»];",
      "put(«M», «i», «i», «R»);",
    ],
    S: [FALLING_THROUGH, "for (double v : «M»[«i»]) { y += v; v = 0; }", "java.util.Arrays.fill(«M»[«i»], «V»);"],
  }),
};

const paired = (array, i, j) => `${array}[${i}, ${j}]`;

export const csharp = {
  file: "F.cs",
  commands: [
    ["mcs", "-warn:0", "F.cs"],
    ["mono", "F.exe"],
  ],
  helpers: `struct Point { public double X; }
static void Put(double[,] k, int i, int j, double v = 2) { k[i, j] += v; }
static void Halve(ref double x) { x /= 2; }
static void Give(out double x) { x = 3; }
`,
  whole: (text) => `using System;\nclass F {\n${text}}\n`,
  wrap: (name, body) =>
    `static double[,] ${name}(double a, double b, double c) {\ndouble[,] k = new double[3, 3], m = ${START};\ndouble x = a, y = b; int n = 3;\n${body}\n${closing(paired, "int")}\nreturn k;\n}\n`,
  main: (text, names) =>
    `using System;\nclass F {\n${text}static void Main() { foreach (var k in new[] {${names.map((name) => `${name}(${ARGUMENTS})`)}}) foreach (double x in k) Console.WriteLine(x.ToString("R")); } }\n`,
  grammar: braced(paired, "int", {
    F: [
      "Math.Abs(«V»)",
      "Math.Sqrt(1 + Math.Pow(«V», 2))",
      "Math.Max(«V», 1.9371)",
      "(0.1f * «V»)",
      "?Math.Round(«N» / 2.0)",
    ],
    s: [...CUTS, "m = k;", "k = (double[,]) m.Clone();", "Put(«M», «i», «i»);", "Halve(ref «X»);", "Give(out «X»);"],
    S: [
      "switch («I») { case 1: case 2: «s» break; default: «s» break; }",
      "?var p§ = new Point(); p§.X = «V»; var q§ = p§; q§.X = «R»; x = p§.X + 2 * q§.X;",
      "?foreach (double v in «M») y += v;",
    ],
  }),
};

export const javascript = {
  file: "f.js",
  commands: [["node", "f.js"]],
  helpers: "const transposed = (m) => m[0].map((_, j) => m.map((row) => row[j]));\n",
  wrap: (name, body) =>
    `function ${name}(a, b, c) {\nlet k = Array.from({ length: 3 }, () => new Array(3).fill(0)), m = [[a, 1, 2], [b, 3, c], [4, a, 5]], x = a, y = b, n = 3;\n${body}\n${closing(nested, "let")}\nreturn k;\n}\n`,
  main: (text, names) => `${text}console.log([${names}].map((f) => f(${ARGUMENTS})).flat(2).join(" "));\n`,
  grammar: braced(nested, "let", {
    F: [
      "Math.abs(«V»)",
      "Math.hypot(«V», 1)",
      "Math.max(«V», 1.9371)",
      "(«V» ** 2)",
      "?Math.round(-«N» / 2)",
      "«M»[«i»].reduce((sum, v) => sum + v, 0)",
      "(«I» || «V»)",
    ],
    W: [
      "«M»",
      "[...«M»]",
      "«M».slice()",
      "structuredClone(«M»)",
      "transposed(«M»)",
      "«M».map((row) => row.map((v) => v * «V»))",
      "«M».map((row) => [...row])",
      "new Array(3).fill([«V», «V», 1])",
    ],
    s: ["«M» = «W»;", "[x, y] = [y, «R»];", "k[«i»] = m[«i»];", "?«M»[«i»].reverse();", "«M»[«i»].fill(«V»);"],
    S: [
      FALLING_THROUGH,
      "const v§ = [«V»]; v§.push(«R», 2, 3); k[«i»] = v§.filter((_, j) => j !== 1);",
      "«M».forEach((row, j) => { row[j] += «V»; });",
      "?const o§ = { x, y }; const { x: t§ } = { ...o§, x: «R» }; y = t§ + o§.x;",
    ],
  }),
};

export const rust = {
  file: "f.rs",
  commands: [["rustc", "-Awarnings", "--edition=2021", "f.rs"], ["./f"]],
  helpers: `type Matrix = [[f64; 3]; 3];
fn put(k: &mut Matrix, i: usize, j: usize, v: f64) { k[i][j] += v; }
fn changed(mut k: Matrix, v: f64) -> Matrix { k[0][1] = v; k }
fn pair(x: f64) -> (f64, f64) { (x + 1.0, x * 2.0) }
`,
  wrap: (name, body) =>
    `fn ${name}(a: f64, b: f64, c: f64) -> Matrix {\nlet mut k = [[0.0f64; 3]; 3];\nlet mut m: Matrix = [[a, 1.0, 2.0], [b, 3.0, c], [4.0, a, 5.0]];\nlet (mut x, mut y) = (a, b); let mut n: i32 = 3;\n${body}\nfor p in 0..3 { for q in 0..3 { k[p][q] += m[p][q] / 8.0 + x / 4.0 + y / 2.0 + n as f64; } }\nk\n}\n`,
  main: (text, names) =>
    `${text}fn main() { for f in [${names}] { for r in f(${ARGUMENTS}) { for x in r { println!("{:e}", x); } } } }\n`,
  grammar: {
    ...common,
    V: ["a", "b", "c", "x", "y", "0.5_f64", "1.25f64"],
    A: ["«V»", "«V»", "(«I» as f64)", "(«R»)", "(-«V».powi(2))", "«M»[«i»][«i»]", "«F»"],
    F: ["«V».abs()", "(1.0 + «V».powi(2)).sqrt()", "f64::cos(«V»)", "«V».max(1.9371)", "(if «C» { «R» } else { «R» })"],
    D: ["«N».0", "a", "(1.0 + c * c)"],
    I: ["«N»", "n", "(«N» / «N»)", "(-«N» / «N»)", "((«N» - 4) % «N»)", "((«N».0 / 2.0) as i32)"],
    s: [
      "«M»[«i»][«i»] = «R»;",
      "«M»[«i»][«i»] += «R»;",
      "«X» = «R»;",
      "«X» *= «R»;",
      "n = «I» + 1;",
      "k = m;",
      "k[«i»] = m[«i»];",
      "m = changed(«M», «R»);",
      "put(&mut «M», «i», «i», «V»);",
    ],
    S: [
      "«s»",
      "«s»",
      "if «C» { «s» } else { «s» }",
      "for i in 0..2 { «s» k[i][«i»] += i as f64; }",
      "for i in (0..=2).rev() { if i == «i» { continue; } m[i][i] = «R»; }",
      "let (p§, q§) = pair(«R»); x = p§ - q§ / 4.0;",
      "{ let x = «R»; y += x; }",
      "let mut v§ = vec![«V»; 2]; v§.push(«R»); let mut w§ = v§.clone(); w§[2] = 1.0; y = v§[«i»];",
      "match «I» { 1 | 2 => { «s» } _ => { «s» } }",
      "for row in «M».iter_mut() { row[«i»] *= «V»; }",
      "let r§ = &mut «M»[«i»]; r§[«i»] = «V»;",
    ],
  },
};
