import { strayFromSpin } from "../../audit/checks/gyroscopic-rigid-body.ts";
import { unlessRefused } from "../../audit/claim.ts";
import type { AuditReport, CheckResult } from "../../audit/result.ts";
import { runChecks } from "../../audit/run-checks.ts";
import { amendedElement } from "../../element/file/read.ts";
import { isHarmless } from "../harmless.ts";
import { dependencies } from "./clues.ts";
import type { Amendment, Evidence, Repair } from "./repair.ts";

// No advice is given on the strength of a guess: the changed element is audited again.

// These can fail for reasons of their own, so a repair need not cure them unless they lead.
const SEPARATE = ["dimensions", "frame-invariance", "limit"];

/** What the audit of a changed element showed. */
export interface Confirmation {
  /** The ids of the checks that still fail on their own. */
  readonly uncured: readonly string[];
  /** Whether the checks that failed now hold for all values, and not only on samples. */
  readonly isProved: boolean;
  /** For a change to the file: the other subjects that fail without it and pass with it. */
  readonly alsoCured?: readonly string[];
}

function idsThatFail(checks: readonly CheckResult[]): string[] {
  return checks.filter(({ status }) => status === "failed").map(({ id }) => id);
}

/** An approximate element is only ever sampled against its beam. */
function isProvedBy({ root }: Evidence, checks: readonly CheckResult[]): boolean {
  const deciding = checks.filter(
    ({ id, status }) =>
      [root.id, "flexibility", "load-consistency", "convergence"].includes(id) && status !== "skipped",
  );
  return deciding.length > 0 && deciding.every(({ status }) => status === "proved");
}

async function deletesFeature(
  { context, clues: { unexplained } }: Evidence,
  { source, mayDropName }: Repair,
): Promise<boolean> {
  if (mayDropName) return false;
  return (await dependencies(context, unexplained, (member) => source.numeric(member))).length < unexplained.length;
}

async function confirmRepair(evidence: Evidence, repair: Repair): Promise<Confirmation | undefined> {
  const { context, root, failed, isPromising } = evidence;
  const { source, reference = context.reference, runs = context.runs } = repair;
  if (!repair.reference && !(await isPromising(source))) return undefined;
  if (await deletesFeature(evidence, repair)) return undefined;
  const target = source === context.source ? context.target : { ...context.target, formulas: undefined };
  const repaired = { ...context, target, source, reference, runs, isQuick: true };
  // Rigid motions put so few conditions on a gyroscopic matrix that many a change meets them, and spoils right entries.
  if ((await strayFromSpin(context)) && (await strayFromSpin(repaired))?.cells.length !== 0) return undefined;
  const checks = await runChecks(repaired, ({ id }) => id === root.id || !SEPARATE.includes(id));
  if (!isHarmless({ checks: [root] }, { checks })) return undefined;
  const uncured: string[] = [];
  for (const separate of SEPARATE.filter((id) => id !== root.id && failed.includes(id)))
    uncured.push(...idsThatFail(await runChecks(repaired, ({ id }) => id === separate)));
  return { uncured, isProved: isProvedBy(evidence, checks) };
}

function failingSubjects({ checks }: AuditReport): (string | undefined)[] {
  return checks.filter(({ status }) => status === "failed").map(({ subject }) => subject);
}

async function confirmAmendment(
  evidence: Evidence,
  { keys, mustBeClean }: Amendment,
): Promise<Confirmation | undefined> {
  const { definition, target, reaudit, symbolic, isAlone } = evidence.context;
  const amended = reaudit && amendedElement(definition, keys);
  if (!amended) return undefined;
  const own = await reaudit(amended, "verdicts", target.subject);
  // A check that is merely skipped under the new file has not been cured.
  if (own.verdict === "fail" || own.unchecked?.includes(target.subject)) return undefined;
  const whole = isAlone && !mustBeClean ? own : await reaudit(amended, mustBeClean ? "findings" : "verdicts");
  if (mustBeClean && whole.checks.some(({ status }) => status === "warning")) return undefined;
  const earlier = isAlone ? whole : await symbolic.once(reaudit, () => reaudit(definition, "verdicts"));
  if (!isHarmless(earlier, whole, { cures: ({ subject }) => subject === target.subject, changesClaim: true }))
    return undefined;
  const [before, after] = [earlier, whole].map(failingSubjects);
  return {
    uncured: [],
    isProved: isProvedBy(evidence, own.checks),
    alsoCured: before.flatMap((subject) => (subject && !after.includes(subject) ? subject : [])),
  };
}

/** Undefined unless the change cures the failure and harms nothing. */
export function confirm(evidence: Evidence, change: Repair | Amendment): Promise<Confirmation | undefined> {
  return unlessRefused("keys" in change ? confirmAmendment(evidence, change) : confirmRepair(evidence, change));
}
