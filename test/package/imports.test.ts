import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { bundledPackages } from "../../scripts/bundled-packages.ts";
import { root } from "../support/environment.ts";

/** What each folder builds on. It may also import whatever those may. */
const foundations = {
  base: [],
  text: ["base"],
  algebra: ["base"],
  element: ["algebra", "text"],
  formulation: ["element"],
  emit: ["formulation"],
  source: ["element"],
  audit: ["element", "section"],
  recognise: ["source", "audit"],
  repair: ["recognise"],
  starter: ["recognise"],
  "stages.ts": ["repair"],
  section: ["text"],
  solver: ["section"],
  blades: ["solver", "repair"],
  model: ["blades"],
  benchmark: ["solver", "audit"],
  report: ["model", "emit", "benchmark"],
  derivations: ["formulation"],
  api: ["report", "derivations", "stages.ts", "starter"],
  playground: ["api"],
};
const outerFolders = ["derivations", "properties", "verification"];

const reachable = (layer) => [layer, ...foundations[layer].flatMap(reachable)];
const layerOf = (path) => path.replace(/^src\//, "").split("/")[0];

function mayImport(file, specifier) {
  const layer = layerOf(file);
  if (isBuiltin(specifier)) return layer === "cli";
  if (!specifier.startsWith(".")) {
    // The property suites keep their helpers beside them.
    if (layer === "properties" && specifier === "vitest") return true;
    // The editor is in the built site alone.
    if (/^@(codemirror|lezer)\//.test(specifier)) return file.startsWith("src/playground/page/");
    const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
    return (
      bundledPackages.includes(name) || Object.hasOwn({ ...manifest.dependencies, ...manifest.peerDependencies }, name)
    );
  }
  const target = layerOf(posix.join(posix.dirname(file), specifier));
  if (target === "playground") return layer === "cli" || layer === "playground";
  if (layer === "cli") return true;
  if (!(layer in foundations)) return target in foundations || outerFolders.includes(target);
  return reachable(layer).includes(target);
}

const NODE_GLOBAL = /\bprocess\.\w|\bBuffer\.\w|\brequire\(|\bimport\.meta\.(dirname|filename)/;
const EVALUATION = /\beval\(|\bnew Function\(/;

const importsOf = (text) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);

function violations(file, text) {
  const faults = importsOf(text)
    .filter((specifier) => !mayImport(file, specifier))
    .map((specifier) => `imports ${specifier}`);
  // The grammars are files of the package, which are read from disk where there is one and fetched elsewhere.
  const mayUseNode = layerOf(file) === "cli" || file === "src/source/parse/shipped.ts";
  if (!mayUseNode && NODE_GLOBAL.test(text)) faults.push("uses a global of Node");
  if (EVALUATION.test(text)) faults.push("evaluates text as code");
  return faults.map((fault) => `${file} ${fault}`);
}

/** Chains of imports that return to their first file. Type imports and lazy ones count. */
function cycles(texts) {
  const [found, finished] = [[], new Set()];
  const visit = (file, chain) => {
    if (chain.includes(file)) found.push([...chain.slice(chain.indexOf(file)), file].join(" → "));
    else if (texts.has(file) && !finished.has(file)) {
      for (const specifier of importsOf(texts.get(file)))
        visit(posix.join(posix.dirname(file), specifier), [...chain, file]);
      finished.add(file);
    }
  };
  for (const file of texts.keys()) visit(file, []);
  return found;
}

const sources = new Map(
  ["src", ...outerFolders]
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"))
    .map((file) => [file, readFileSync(join(root, file), "utf8")]),
);

it("imports point one way, and only the command line touches Node", () => {
  expect(sources.has("src/base/errors.ts")).toBe(true);
  expect([...sources].flatMap(([file, text]) => violations(file, text))).toEqual([]);
});

it("no file imports itself through others", () => {
  expect(cycles(sources)).toEqual([]);
});

it("notices a cycle that only a type closes", () => {
  const texts = new Map([
    ["src/a.ts", 'import { b } from "./inner/b.ts";'],
    ["src/inner/b.ts", 'import type { A } from "../a.ts";'],
  ]);
  expect(cycles(texts)).toEqual(["src/a.ts → src/inner/b.ts → src/a.ts"]);
});

it.each([
  ["src/solver/elements/a.ts", 'import type { Expr } from "../../algebra/expr.ts";'],
  ["src/algebra/a.ts", 'export * from "../element/definition.ts";'],
  ["src/audit/a.ts", 'await import("../../derivations/frame.ts");'],
  ["src/audit/a.ts", 'import "../formulation/beam.ts";'],
  ["src/audit/a.ts", 'import "../solver/solve.ts";'],
  ["src/audit/a.ts", 'import "../recognise/recognise.ts";'],
  ["src/recognise/a.ts", 'import "../repair/revisions.ts";'],
  ["src/audit/a.ts", 'import "../blades/read.ts";'],
  ["src/text/a.ts", 'import "../section/beam.ts";'],
  ["derivations/a.ts", 'import "../src/audit/audit.ts";'],
  ["src/model/a.ts", 'import "node:fs";'],
  ["src/report/a.ts", "process.exit(1);"],
  ["src/index.ts", 'export * from "./cli/files.ts";'],
  ["properties/a.ts", 'import "typescript";'],
  ["src/report/a.ts", 'import "@codemirror/view";'],
  ["src/index.ts", 'export * from "./playground/kinds.ts";'],
  ["src/cli/a.ts", "eval(text);"],
])("notices in %s: %s", (file, text) => {
  expect(violations(file, text)).toHaveLength(1);
});
