import type { AuditReport } from "../audit/result.ts";

/** The report as `audit --json` prints it: every check has every key, and the matrices are left to the file. */
export function auditJson({ verdict, seed, name, file, dofs, checks, convergence, assumptions }: AuditReport): object {
  return {
    verdict,
    seed,
    name,
    file,
    dofs,
    checks: checks.map(({ id, subject, status, message, entries, counterexample, suggestion, followsFrom }) => ({
      id,
      status,
      message,
      entries: entries ?? [],
      counterexample: counterexample ?? null,
      suggestion: suggestion ?? null,
      subject: subject ?? null,
      followsFrom: followsFrom ?? null,
    })),
    convergence,
    assumptions,
  };
}
