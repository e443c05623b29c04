import type { ClaimOptions, Docket } from "./audit/claims.ts";
import { auditClaims } from "./audit/claims.ts";
import type { AuditReport, SourceAudit } from "./audit/result.ts";
import { InputError } from "./base/errors.ts";
import type { ElementDefinition } from "./element/definition.ts";
import { docketOf } from "./recognise/docket.ts";
import { recognise } from "./recognise/recognise.ts";
import { readRoutine, textsOf, withTexts } from "./source/read.ts";
import type { Routine, SourceRequest } from "./source/routine.ts";

// The path from source code to a verdict. Each stage has a folder, and they meet only here.
//
//   read       source/     a text          → formulas that remember their lines
//   recognise  recognise/  the formulas    → claims: which element each result may be
//   audit      audit/      the claims      → findings, each from a check against the reference
//   repair     repair/     the failures    → their lines, and a patch if it is safe

export interface SourceAuditOptions extends ClaimOptions {
  /** What it states is not inferred. */
  readonly element?: ElementDefinition;
}

/** Audits a function from its source text, none of which is run, and traces each failure to its line. */
export async function auditSource(request: SourceRequest, options: SourceAuditOptions = {}): Promise<SourceAudit> {
  const routine = await readRoutine(request);
  const read = (text: string, files = routine.files): Promise<Routine> =>
    readRoutine(withTexts(request, textsOf({ files, text })));
  const audit = async (docket: Docket): Promise<AuditReport> =>
    (await auditClaims(docket, { ...options, onProgress: undefined })).report;
  const auditText = async (text: string, files?: readonly string[]): Promise<AuditReport> =>
    audit(docketOf(recognise(await read(text, files), options.element)));

  const recognition = recognise(routine, options.element);
  const docket = docketOf(recognition);
  const audited = await auditClaims(docket, options);
  const { checks, file } = audited.report;
  if (checks.every(({ status, code }) => status === "skipped" && code !== "ignored"))
    throw new InputError(
      `nothing of ${routine.name} was judged: ${checks[0]?.message}. If an input is an exponent or a count, fix it with --set`,
      {
        file,
        line: routine.span.line,
      },
    );
  if (audited.report.verdict === "pass") return { report: audited.report };

  options.onProgress?.("looking for the line");
  // Most routines are right, and never need this stage loaded.
  const { repair } = await import("./repair/source/repair.ts");
  return repair(
    { recognition, docket, settings: Object.keys(request.set ?? {}), reread: read, audit, auditText },
    audited,
  );
}
