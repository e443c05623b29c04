import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { schemaFiles, schemaFolder } from "../../scripts/schemas.ts";
import { root } from "../support/environment.ts";

const stored = (name) => readFileSync(join(schemaFolder, name), "utf8");

it("schemas/ is up to date; if not, run `npm run generate`", () => {
  expect(new Map(readdirSync(schemaFolder).map((name) => [name, stored(name)]))).toEqual(schemaFiles());
});

it.each([
  ["element", "elements/right"],
  ["model", "models"],
])("the %s schema accepts the examples and notices a misspelt key", (kind, folder) => {
  const isValid = new Ajv({ strict: false }).compile(JSON.parse(stored(`${kind}.schema.json`)));
  const names = readdirSync(join(root, "examples", folder)).filter((name) => name.endsWith(".yaml"));
  expect(names).not.toEqual([]);
  for (const name of names) {
    const example = parse(readFileSync(join(root, "examples", folder, name), "utf8"));
    expect(isValid({ $schema: "", ...example }), `${name}: ${JSON.stringify(isValid.errors)}`).toBe(true);
    expect(isValid({ ...example, laods: [] })).toBe(false);
  }
});
