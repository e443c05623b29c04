import { auditElementText } from "../../api/audit-element-text.ts";
import type { AuditReport, SourceAudit } from "../../audit/result.ts";
import { auditPage } from "../../report/html/audit.ts";
import { unifiedDiff } from "../../report/patch.ts";
import { fileOf } from "../kinds.ts";
import type { Audited, Input, Mark } from "../protocol.ts";
import { requestOf } from "./request.ts";

function marksOf({ checks }: AuditReport): Mark[] {
  const causes = checks.filter(({ status, followsFrom }) => ["failed", "warning"].includes(status) && !followsFrom);
  return causes.flatMap(({ id, status, message, suggestion, locations = [] }) =>
    locations.map(({ line, column, length }) => ({
      line,
      column,
      length,
      message: `${id}: ${suggestion ?? message}`,
      severity: status === "failed" ? "error" : "warning",
    })),
  );
}

async function audited(input: Input, onProgress: (step: string) => void): Promise<SourceAudit> {
  if (input.kind === "element") return auditElementText(input.text, fileOf(input), { onProgress });
  const [reader, { isDerived }] = await Promise.all([import("../../stages.ts"), import("../../source/read.ts")]);
  // Only code that was derived from the catalogue needs it downloaded.
  const { auditSource } = isDerived(input.text) ? await import("../../api/audit-source.ts") : reader;
  return auditSource(requestOf(input), { onProgress });
}

export async function auditInput(input: Input, onProgress: (step: string) => void): Promise<Audited> {
  const { report, patched } = await audited(input, onProgress);
  // The editor shows the lines, and the name of the file is made up.
  const checks = report.checks.map((check) => ({ ...check, locations: undefined }));
  return {
    outcome: report.verdict,
    page: await auditPage({ ...report, checks, file: undefined }),
    marks: marksOf(report),
    fix: patched === undefined ? undefined : { patched, diff: unifiedDiff("text", input.text, patched) },
  };
}
