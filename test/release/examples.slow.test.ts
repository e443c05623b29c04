import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { beamproof } from "../support/cli.ts";
import { hasTool, scratchFolder } from "../support/environment.ts";
import second from "./abe90ad/runs.json" with { type: "json" };
import first from "./runs.json" with { type: "json" };

const runs = [...first, ...second];

/** Every path into a JSON value with the type that it ends in, such as `checks[].name: string`. */
function keysOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysOf(item, path ? `${path}.${key}` : key));
}

async function outcome({ args, keys }) {
  const folder = scratchFolder();
  const placed = args.map((arg) =>
    arg.replace(/(abe90ad\/)?examples\//, `${import.meta.dirname}/$&`).replace("SCRATCH", folder),
  );
  const { status, stdout } = await beamproof(...placed, "--json");
  const found = new Set(stdout ? keysOf(JSON.parse(stdout)) : []);
  return { status, lost: keys.filter((key) => !found.has(key)) };
}

for (const run of runs) {
  it.skipIf(run.args.includes("--run") && !hasTool("python3"))(`beamproof ${run.args.join(" ")}`, async () => {
    expect(await outcome(run)).toEqual({ status: run.status, lost: [] });
  });
}

it("notices a key that is gone, or has another type", async () => {
  const keys = ["[].name: string", "[].name: number", "[].gone: string"];
  expect((await outcome({ args: ["list"], keys })).lost).toEqual(keys.slice(1));
});

it.each(["examples", "abe90ad/examples"])("runs every element and model file in %s", (folder) => {
  const files = readdirSync(join(import.meta.dirname, folder), { recursive: true });
  const used = runs.flatMap(({ args }) => args);
  const unused = files.filter((file) => file.endsWith(".yaml") && !used.includes(`${folder}/${file}`));
  expect(unused).toEqual([]);
});
