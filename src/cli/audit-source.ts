import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { AuditReport, SourceAudit } from "../audit/result.ts";
import { quote } from "../base/suggest.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { isDerived } from "../source/read.ts";
import type { SourceRequest } from "../source/routine.ts";
import { auditSource } from "../stages.ts";
import { isInside, withSlashes } from "./source-files.ts";
import { sourceRequest } from "./source-operand.ts";
import type { Terminal } from "./terminal.ts";

export interface SourceFlags {
  /** The values of `--set` that are like NAME=VALUE. */
  readonly settings?: readonly string[];
  /** The folder that bounds the files which may be opened. */
  readonly root?: string;
  readonly seed?: number;
  readonly runs?: number;
  /** Told of each confirmed patch. */
  readonly onPatch?: (patch: Uint8Array) => void;
}

/** Against the files' own bytes. Paths start from the current folder, or else from the nearest folder that holds all the files. */
async function patchFor({ file }: SourceRequest, patches: NonNullable<SourceAudit["patches"]>): Promise<Uint8Array> {
  const { bytePatch } = await import("../report/patch.ts");
  const holdsAll = (folder: string): boolean => patches.every((each) => isInside(folder, each.file));
  let base = holdsAll(".") ? "." : dirname(resolve(file));
  while (!holdsAll(base)) base = dirname(base);
  return Buffer.concat(
    patches.map((each) => bytePatch(withSlashes(relative(base, each.file)), readFileSync(each.file), each.text)),
  );
}

export async function auditSourceFile(
  operand: string,
  element: ElementDefinition | undefined,
  flags: SourceFlags,
  terminal: Terminal,
): Promise<AuditReport> {
  const request = sourceRequest(operand, flags.settings, flags.root);
  const onProgress = (subject: string): void => terminal.progress(`auditing ${quote(operand)}: ${quote(subject)}`);
  // The catalogue takes long to load, and only code that was derived from it needs it.
  const run = !element && isDerived(request.text) ? (await import("../api/audit-source.ts")).auditSource : auditSource;
  const { report, patches } = await run(request, { element, seed: flags.seed, runs: flags.runs, onProgress });
  if (patches && flags.onPatch) flags.onPatch(await patchFor(request, patches));
  return report;
}
