import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { InputError } from "../../src/base/errors.ts";
import { hasTool, scratchFolder } from "../support/environment.ts";
import { cpp, fortran, java, javascript, matlab, python as numpy } from "./snippets.ts";
import { numbersOf, read, variantAt } from "./support.ts";

const snippets = { python: numpy, cpp, java, javascript, fortran, matlab };
const inputs = { a: 1.75, b: 2.5, c: 3.25 };
const args = Object.values(inputs).join(", ");
const python =
  ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import numpy"]).status === 0) ??
  "python3-with-numpy";

/** For each language: a program that prints the matrix of every function row by row, and the commands that run it. */
const programs = {
  python: [
    (text, names) => `${text}\nprint(*[x for f in [${names}] for x in np.array(f(${args}), float).ravel()])`,
    [python, "f.py"],
  ],
  cpp: [
    (text, names) =>
      `${text}\n#include <cstdio>\nint main() { double k[3][3]; for (auto f : {${names}}) { f(${args}, k); for (auto &r : k) for (double x : r) printf("%.17g ", x); } }`,
    ["g++", "-w", "f.cpp", "-o", "f"],
    ["./f"],
  ],
  java: [
    (text, names) =>
      `class F {\n${text}\npublic static void main(String[] s) { for (double[][] k : new double[][][] {${names.map((name) => `${name}(${args})`)}}) for (double[] r : k) for (double x : r) System.out.println(x); } }`,
    ["java", "F.java"],
  ],
  javascript: [
    (text, names) => `${text}\nconsole.log([${names}].map((f) => f(${args})).flat(2).join(" "));`,
    ["node", "f.js"],
  ],
  fortran: [
    (text, names) =>
      `${text}\nprogram main\nreal(8) :: k(3, 3)\n${names.map((name) => `call ${name}(${args.replaceAll(",", "d0,")}d0, k); print *, transpose(k)`).join("\n")}\nend`,
    ["gfortran", "-w", "-std=legacy", "f.f90", "-o", "f"],
    ["./f"],
  ],
  matlab: [
    (text, names) => `1;\n${text}\n${names.map((name) => `printf('%.17g ', ${name}(${args})');`).join("\n")}`,
    ["octave-cli", "f.m"],
  ],
};

for (const [language, [main, ...commands]] of Object.entries(programs)) {
  const isThere = hasTool(language === "java" ? "javac" : commands[0][0]);
  it.skipIf(!isThere)(`reads ${language} as ${commands[0][0]} runs it, or refuses`, { timeout: 120_000 }, async () => {
    const { file, helpers, wrap, read: plain, treacherous } = snippets[language];
    const bodies = [...plain, ...treacherous];
    const names = bodies.map((_, i) => `f${i}`);
    const cwd = scratchFolder();
    writeFileSync(join(cwd, file), main(helpers + bodies.map((body, i) => wrap(names[i], body)).join(""), names));
    const printed = commands
      .map(([command, ...rest]) => execFileSync(command, rest, { cwd, encoding: "utf8", stdio: "pipe" }))
      .at(-1);
    const numbers = printed
      .trim()
      .split(/\s+/)
      .slice(-9 * bodies.length)
      .map(Number);
    const faults = [];
    for (const [i, body] of bodies.entries()) {
      const text = helpers + wrap("f", body);
      const expected = numbers.slice(9 * i, 9 * i + 9);
      try {
        const variant = variantAt(
          await read(file, language === "java" ? `class F {${text}}` : text, { routine: "f" }),
          inputs,
        );
        const result = variant.results[0];
        if (!result) throw variant.unread[0].error;
        const found = numbersOf(variant, inputs, result).flat();
        const agrees =
          found.length === 9 && found.every((x, j) => Math.abs(x - expected[j]) <= 1e-13 * (1 + Math.abs(x)));
        if (!agrees) faults.push(`${body} gives ${found} for ${expected}`);
      } catch (error) {
        if (!(error instanceof InputError) || i < plain.length || !error.message.includes("--run"))
          faults.push(`${body}: ${error.message ?? error.cause}`);
      }
    }
    expect(faults).toEqual([]);
  });
}
