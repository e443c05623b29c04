import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import released from "./abe90ad/keys.json" with { type: "json" };

const read = (...path) => readFileSync(join(import.meta.dirname, ...path), "utf8");

/** Every key and word that a schema offers, such as `.loads[].axes` and `.loads[].axes=local`. `*` is any name. */
function offeredBy(schema, node = schema, path = "") {
  if (node.$ref) return offeredBy(schema, schema.definitions[node.$ref.split("/").at(-1)], path);
  const within = (nodes, place) => [nodes ?? []].flat().flatMap((each) => offeredBy(schema, each, place));
  const listed = node.propertyNames?.enum?.map((key) => [key, node.additionalProperties]);
  const keys = listed ?? Object.entries(node.properties ?? {});
  return [
    ...[node.enum ?? node.const ?? []].flat().map((word) => `${path}=${word}`),
    ...keys.flatMap(([key, value]) => [`${path}.${key}`, ...within(value, `${path}.${key}`)]),
    ...(listed ? [] : within(node.additionalProperties, `${path}.*`)),
    ...within(node.items, `${path}[]`),
    ...within(node.anyOf ?? node.oneOf ?? node.allOf, path),
  ];
}

/** The keys of a file, spelt in the same way. */
function usedBy(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => usedBy(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [];
  return Object.entries(value).flatMap(([key, item]) => {
    const place = `${path}.${path === ".members" || path === ".sections" ? "*" : key}`;
    return [place, ...usedBy(item, place)];
  });
}

describe.each(Object.entries(released))("the %s file", (kind, { kept, added }) => {
  const schema = JSON.parse(read(`../../schemas/${kind}.schema.json`));
  const folder = `abe90ad/examples/${kind}s`;
  const examples = readdirSync(join(import.meta.dirname, folder)).map((name) => [name, parse(read(folder, name))]);

  it("keeps every released key and word in its schema", () => {
    const offered = offeredBy(schema);
    expect([...kept, ...added].filter((key) => !offered.includes(key))).toEqual([]);
  });

  it("has frozen examples that use every added key", () => {
    const used = examples.flatMap(([, example]) => usedBy(example));
    expect(added.filter((key) => !key.includes("=") && !used.includes(key))).toEqual([]);
  });

  it("has a schema that accepts those examples", () => {
    const isValid = new Ajv({ strict: false }).compile(schema);
    for (const [name, example] of examples) expect(isValid(example) ? [] : isValid.errors, name).toEqual([]);
  });
});
