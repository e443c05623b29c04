import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { InputError } from "../../src/base/errors.ts";
import * as braced from "../source/generated/braced.ts";
import { bodiesFrom } from "../source/generated/grammar.ts";
import * as scripting from "../source/generated/scripting.ts";
import { numbersOf, read, variantAt } from "../source/support.ts";
import { hasNumpy, hasTool, scratchFolder } from "../support/environment.ts";

// Generated routines are run by their own language and read by beamproof. The draws come from fast-check's seed.

const COUNT = process.env.BEAMPROOF_FULL ? 2000 : 60;
const MOST_REFUSED = 0.5;
const inputs = { a: 1.75, b: 2.5, c: 3.25 };

function runAll({ file, commands, helpers, wrap, main }, bodies) {
  const [cwd, names] = [scratchFolder(), bodies.map((_, i) => `f${i}`)];
  writeFileSync(join(cwd, file), main(helpers + bodies.map((body, i) => wrap(names[i], body)).join(""), names));
  const options = { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 };
  const printed = commands.map(([command, ...rest]) => execFileSync(command, rest, options)).at(-1);
  const numbers = printed.trim().split(/\s+/).map(Number);
  expect(numbers).toHaveLength(9 * bodies.length);
  return bodies.map((_, i) => numbers.slice(9 * i, 9 * i + 9));
}

/** The entries that were read, or nothing if the routine or the way that these inputs take is refused. */
async function readOne({ file, helpers, wrap, whole = (text) => text }, body) {
  try {
    const variant = variantAt(await read(file, whole(helpers + wrap("f", body)), { routine: "f" }), inputs);
    return variant?.results.length > 0 && variant.unread.length === 0 ? numbersOf(variant, inputs).flat() : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw new Error(body, { cause: error });
  }
}

function agree(found, expected) {
  const size = Math.max(1, ...expected.map(Math.abs));
  return found.length === 9 && found.every((x, i) => Math.abs(x - expected[i]) <= 1e-10 * size);
}

for (const [name, language] of Object.entries({ ...scripting, ...braced })) {
  const tools = language.commands.map(([command]) => command).filter((command) => !command.startsWith("."));
  const isThere = tools.every(hasTool) && (name !== "python" || hasNumpy());
  it.skipIf(!isThere)(`reads generated ${name} as ${tools[0]} runs it`, { timeout: 900_000 }, async ({ annotate }) => {
    const bodies = bodiesFrom(language.grammar, COUNT);
    const differences = [];
    let refused = 0;
    for (const [i, expected] of runAll(language, bodies).entries()) {
      const found = await readOne(language, bodies[i]);
      if (!found) refused++;
      else if (!agree(found, expected)) differences.push({ body: bodies[i], found, expected });
    }
    await annotate(`${name}: ${differences.length} of ${COUNT} differ, and ${refused} are refused`);
    expect(differences).toEqual([]);
    expect(refused / COUNT).toBeLessThan(MOST_REFUSED);
  });
}
