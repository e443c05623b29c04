import { readFileSync } from "node:fs";
import { basename, isAbsolute, relative, sep } from "node:path";
import type { AuditReport } from "../audit/result.ts";
import { quote } from "../base/suggest.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { isDerived } from "../source/read.ts";
import type { SourceRequest } from "../source/routine.ts";
import { auditSource } from "../stages.ts";
import { sourceRequest } from "./source-operand.ts";
import type { Terminal } from "./terminal.ts";

export interface SourceFlags {
  /** The values of `--set` that are like NAME=VALUE. */
  readonly settings?: readonly string[];
  readonly seed?: number;
  readonly runs?: number;
  /** Told of each confirmed patch. */
  readonly onPatch?: (patch: Uint8Array) => void;
}

/** Against the file's own bytes, and from the current folder, or from the file's own if it lies outside. */
async function patchFor({ file }: SourceRequest, patched: string): Promise<Uint8Array> {
  const { bytePatch } = await import("../report/patch.ts");
  const path = relative(".", file);
  const name = path.startsWith(`..${sep}`) || isAbsolute(path) ? basename(file) : path.replaceAll(sep, "/");
  return bytePatch(name, readFileSync(file), patched);
}

export async function auditSourceFile(
  operand: string,
  element: ElementDefinition | undefined,
  flags: SourceFlags,
  terminal: Terminal,
): Promise<AuditReport> {
  const request = sourceRequest(operand, flags.settings);
  const onProgress = (subject: string): void => terminal.progress(`auditing ${quote(operand)}: ${quote(subject)}`);
  // The catalogue takes long to load, and only code that was derived from it needs it.
  const run = !element && isDerived(request.text) ? (await import("../api/audit-source.ts")).auditSource : auditSource;
  const { report, patched } = await run(request, { element, seed: flags.seed, runs: flags.runs, onProgress });
  if (patched !== undefined && flags.onPatch) flags.onPatch(await patchFor(request, patched));
  return report;
}
