import { checks as allChecks } from "./checks/index.ts";
import type { CheckResult } from "./result.ts";
import type { Check, Finding, Trial } from "./trial.ts";

export type Outcome = CheckResult & Finding;

/** Runs the checks that suit the target. A quick trial stops at the first failure. */
export async function runChecks(
  setting: Omit<Trial, "findings" | "noise">,
  wanted: (check: Check) => boolean = () => true,
): Promise<Outcome[]> {
  const findings = new Map<string, Finding>();
  const trial: Trial = { ...setting, findings, noise: new Map() };
  const { kind, subject } = trial.target;
  const outcomes: Outcome[] = [];
  for (const check of allChecks.filter((each) => each.kinds.includes(kind) && wanted(each))) {
    const found = [await check.run(trial)].flat();
    if (found.length > 0) findings.set(check.id, found[0]);
    outcomes.push(...found.map((finding) => ({ id: check.id, subject, ...finding })));
    if (trial.isQuick && found.some(({ status }) => status === "failed")) break;
  }
  return outcomes;
}
