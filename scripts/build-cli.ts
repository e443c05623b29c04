import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const root = resolve(import.meta.dirname, "..");
const builds = new Map<string, string>();

/**
 * Builds the package, or other entry files in the same way, and gives the folder of the result. Each is built once per
 * process, in a scratch folder, so that tests and benchmarks neither depend on dist/ nor change it.
 */
export function built(...entries: string[]): string {
  let dist = builds.get(String(entries));
  if (dist === undefined) {
    const folder = mkdtempSync(join(tmpdir(), "beamproof-build-"));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
    dist = join(folder, "dist");
    const tsdown = join(root, "node_modules/tsdown/dist/run.mjs");
    execFileSync(process.execPath, [tsdown, ...entries, "--no-dts", "--out-dir", dist], { cwd: root, stdio: "pipe" });
    builds.set(String(entries), dist);
  }
  return dist;
}

/** The path of the command line as users get it, to be run with `node`. */
export function builtCli(): string {
  return join(built(), "cli/main.js");
}
