import { checks as allChecks } from "./checks/index.ts";
import type { Check, CheckContext, Finding } from "./context.ts";
import type { CheckResult } from "./result.ts";

export type Outcome = Pick<CheckResult, "id" | "subject"> &
  Finding & {
    /** Works out the confirmed fix as `edits`. */
    readonly findEdits?: () => Promise<CheckResult["edits"]>;
  };

/** Runs the checks that suit the target. A quick run stops at the first failure. */
export async function runChecks(
  setting: Omit<CheckContext, "findings" | "noise">,
  wanted: (check: Check) => boolean = () => true,
): Promise<Outcome[]> {
  const findings = new Map<string, Finding>();
  const context: CheckContext = { ...setting, findings, noise: new Map() };
  const { kind, subject } = context.target;
  const outcomes: Outcome[] = [];
  for (const check of allChecks.filter((each) => each.kinds.includes(kind) && wanted(each))) {
    const found = [await check.run(context)].flat();
    if (found.length > 0) findings.set(check.id, found[0]);
    outcomes.push(...found.map((finding) => ({ id: check.id, subject, ...finding })));
    if (context.isQuick && found.some(({ status }) => status === "failed")) break;
  }
  return outcomes;
}
