import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const root = resolve(import.meta.dirname, "../..");
export const shared = (...parts) => join(root, "../shared", ...parts);

/** `.ci/run` sets BEAMPROOF_REQUIRE, so that what is skipped elsewhere fails there. */
function available(kind, name, found) {
  if (!found && process.env.BEAMPROOF_REQUIRE?.includes(kind)) throw new Error(`${name} is required but missing`);
  return found;
}

export const hasShared = () => available("shared", "../shared", existsSync(shared("README.md")));
export const hasTool = (name) => available("tools", name, spawnSync("which", [name]).status === 0);

export const hasNumpy = () => available("tools", "NumPy", spawnSync("python3", ["-c", "import numpy"]).status === 0);

/** A folder that is removed when the calling test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "beamproof-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
