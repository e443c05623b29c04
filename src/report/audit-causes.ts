import type { AuditReport, CheckResult } from "../audit/result.ts";

/** Failures of other subjects that the same change cures. */
export function kindredOf(check: CheckResult, { checks }: AuditReport): CheckResult[] {
  const leads = ({ status, followsFrom }: CheckResult): boolean => status === "failed" && !followsFrom;
  return check.cause && leads(check) ? checks.filter((other) => leads(other) && other.cause === check.cause) : [check];
}

/** The failure that is reported in place of this one, if they have one cause. */
export function causeBehind(check: CheckResult, report: AuditReport): CheckResult | undefined {
  const { followsFrom, subject, status } = check;
  const isRoot = (other: CheckResult): boolean =>
    other.id === followsFrom && other.subject === subject && other.status === "failed" && !other.followsFrom;
  const [first] = kindredOf(report.checks.find(isRoot) ?? check, report);
  return status === "failed" && first !== check ? first : undefined;
}
