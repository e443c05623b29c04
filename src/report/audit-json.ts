import type { AuditReport, CheckResult } from "../audit/result.ts";

function urgency({ status, followsFrom }: CheckResult): number {
  if (status === "failed") return followsFrom ? 1 : 0;
  return status === "warning" ? 2 : 3;
}

/** The report as `audit --json` prints it: root causes come first, and every check has every key. */
export function auditJson({
  verdict,
  seed,
  name,
  file,
  dofs,
  checks,
  convergence,
  theory,
  assumptions,
  unchecked = [],
}: AuditReport): object {
  return {
    verdict,
    seed,
    name,
    file,
    dofs,
    checks: checks
      .toSorted((a, b) => urgency(a) - urgency(b))
      .map(
        ({
          id,
          subject,
          status,
          code,
          data,
          message,
          entries,
          counterexample,
          suggestion,
          followsFrom,
          locations,
        }) => ({
          id,
          status,
          code: code ?? null,
          data: data ?? {},
          message,
          entries: entries ?? [],
          counterexample: counterexample ?? null,
          suggestion: suggestion ?? null,
          subject: subject ?? null,
          followsFrom: followsFrom ?? null,
          locations: (locations ?? []).map(({ file, line }) => ({ file, line })),
        }),
      ),
    unchecked,
    convergence,
    theory,
    assumptions,
  };
}
