import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { beamproof, properties } from "./consumer/package.ts";

it.each([
  ["released.ts", "Library", beamproof, 42],
  ["released.ts", "Properties", properties, 10],
  ["abe90ad.ts", "Library", beamproof, 28],
  ["abe90ad.ts", "Properties", properties, 1],
])("%s, %s: every released name is there when a program runs", (record, entry, exported, count) => {
  const released = readFileSync(new URL(`consumer/${record}`, import.meta.url), "utf8");
  const [members] = new RegExp(`interface ${entry} {.*?\n}`, "s").exec(released);
  const names = members.match(/(?<=^ {2})\w+/gm);
  expect(names).toHaveLength(count);
  expect(names.filter((name) => exported[name] === undefined)).toEqual([]);
});

it("the entry points stay", () => {
  expect(Object.keys(manifest.exports)).toEqual(
    expect.arrayContaining([".", "./properties", "./schemas/*", "./package.json"]),
  );
  expect(manifest.bin).toHaveProperty("beamproof");
});
