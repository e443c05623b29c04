import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** One temporary folder for the whole run, because a worker is stopped before it can remove its builds. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), "beamproof-"));
  process.env.TMPDIR = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
