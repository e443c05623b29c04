import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const root = resolve(import.meta.dirname, "..");
let built: string | undefined;

/**
 * The path of the command line as users get it, to be run with `node`. It is built once per process, in a scratch
 * folder, so that tests and benchmarks neither depend on dist/ nor change it.
 */
export function builtCli(): string {
  if (built === undefined) {
    const folder = mkdtempSync(join(tmpdir(), "beamproof-build-"));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
    const tsdown = join(root, "node_modules/tsdown/dist/run.mjs");
    execFileSync(process.execPath, [tsdown, "--no-dts", "--out-dir", join(folder, "dist")], {
      cwd: root,
      stdio: "pipe",
    });
    built = join(folder, "dist/cli/main.js");
  }
  return built;
}
