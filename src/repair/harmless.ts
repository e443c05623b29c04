import type { AuditReport, CheckResult } from "../audit/result.ts";

// The one confirmation of a change, to an element file or to source code: the audit before it against the audit after.

type Outcomes = Pick<AuditReport, "checks" | "unchecked">;

interface Change {
  /** The failures that it is meant to cure; by default all. */
  readonly cures?: (failure: CheckResult) => boolean;
  /** It describes another member, to which other checks may apply. */
  readonly changesClaim?: boolean;
}

/** Whether a change cures what it should, breaks nothing, and escapes no check that ran before. */
export function isHarmless(
  before: Outcomes,
  after: Outcomes,
  { cures = () => true, changesClaim = false }: Change = {},
): boolean {
  const alike = (check: CheckResult, others: readonly CheckResult[]): CheckResult[] =>
    others.filter(({ id, subject }) => id === check.id && subject === check.subject);
  const mayRemain = (failure: CheckResult): boolean =>
    !cures(failure) && before.checks.some(({ status, subject }) => status === "failed" && subject === failure.subject);
  const isEscaped = (check: CheckResult): boolean => {
    const again = alike(check, after.checks);
    return check.status !== "skipped" && again.length > 0 && again.every(({ status }) => status === "skipped");
  };
  return (
    after.checks.every((check) => check.status !== "failed" || mayRemain(check)) &&
    (after.unchecked ?? []).every((subject) => before.unchecked?.includes(subject)) &&
    (changesClaim || !before.checks.some(isEscaped))
  );
}
