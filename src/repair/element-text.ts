import type { AuditOptions } from "../audit/audit.ts";
import { auditElement } from "../audit/audit.ts";
import { unlessRefused } from "../audit/claim.ts";
import type { AuditReport, CheckResult, Location, SourceAudit } from "../audit/result.ts";
import { pathOf } from "../audit/sources/path.ts";
import { targetsOf } from "../audit/sources/source.ts";
import { unlessRefused as unlessInput } from "../base/errors.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { readElement } from "../element/file/read.ts";
import { applyEdits, type Edit, valueFinder } from "../text/yaml-edit.ts";
import { diagnose } from "./advice/diagnose.ts";
import { isHarmless } from "./harmless.ts";

/** What the fix changes, or else the entries at fault, or else their matrix. */
function suspectPaths(
  definition: ElementDefinition,
  { subject, entries = [], edits = [] }: CheckResult,
): Edit["path"][][] {
  const target = targetsOf(definition).find((each) => each.subject === subject);
  const changed = edits.map(({ path }) => path);
  if (!target?.formulas) return [changed];
  const cells =
    edits.length > 0 ? [] : entries.map(([row, column]) => pathOf(definition, target, [row - 1, column - 1]));
  return [changed, cells, [pathOf(definition, target)]];
}

function located(report: AuditReport, definition: ElementDefinition, text: string): AuditReport {
  const [find, lines] = [unlessInput(() => valueFinder(text)), text.split(/\r?\n/)];
  const locate = (path: Edit["path"]): Location[] => {
    const { line, column, length } = find?.(path) ?? {};
    return line ? [{ file: report.file ?? report.name, line, column, length, text: lines[line - 1] }] : [];
  };
  const checks = report.checks.map((check) => {
    if (check.status !== "failed" || check.followsFrom) return check;
    const choices = suspectPaths(definition, check).map((paths) => paths.flatMap(locate));
    return { ...check, locations: choices.find(({ length }) => length > 0) };
  });
  return { ...report, checks };
}

/** Audits the text of an element file, and gives each failure its lines. */
export async function auditElementText(text: string, file?: string, options: AuditOptions = {}): Promise<SourceAudit> {
  const definition = readElement(text, file);
  const report = await auditElement(definition, { ...options, withEdits: true }, { advise: diagnose });
  const mended = report.checks.filter(({ edits }) => edits);
  // One change may cure several subjects.
  const edits = new Map(mended.flatMap(({ edits = [] }) => edits).map((edit) => [String(edit.path), edit]));
  const confirmed = async (): Promise<string | undefined> => {
    options.onProgress?.("confirming the fix");
    const patched = applyEdits(text, [...edits.values()]);
    const after = await auditElement(readElement(patched, file), { ...options, onProgress: undefined });
    const cures = (check: CheckResult): boolean =>
      mended.some(({ subject, id }) => subject === check.subject && id === check.id);
    return isHarmless(report, after, { cures, changesClaim: true }) ? patched : undefined;
  };
  return {
    report: located(report, definition, text),
    patched: edits.size > 0 ? await unlessRefused(confirmed()) : undefined,
  };
}
