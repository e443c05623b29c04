import { InputError } from "../base/errors.ts";
import type { ElementDefinition } from "../element/definition.ts";
import type { AuditOptions } from "./audit.ts";
import { auditElement, DEFAULT_SEED } from "./audit.ts";
import { unlessRefused } from "./claim.ts";
import { skipped } from "./context.ts";
import type { Origin } from "./origin.ts";
import type { AuditedMatrix, AuditReport, CheckResult, Entry } from "./result.ts";
import { verdictOf } from "./result.ts";

// Audits what the recogniser claims of a routine, each claim as an element file.

/** One matrix or load of a routine, as an element. */
export interface Submission {
  /** The subject of its findings. */
  readonly title: string;
  readonly element: ElementDefinition;
  /** The subject that holds the routine's formulas. */
  readonly target: string;
  /** The checks that apply, if not all. */
  readonly checks?: readonly string[];
  /** For each DOF of the element, its row in the routine's result. */
  readonly rows: readonly number[];
  readonly origin: Origin;
  /** A step that was not read goes on to change the matrix, and may put it right. */
  readonly isUnfinished?: boolean;
  /** Such a step may scale it. */
  readonly isFactor?: boolean;
}

export type ClaimOptions = Pick<AuditOptions, "seed" | "runs" | "onProgress">;

/** What is known of a routine before any check has run. */
export interface Docket extends Pick<AuditReport, "name" | "file" | "dofs" | "assumptions"> {
  readonly submissions: readonly Submission[];
  /** The parts that no claim covers. */
  readonly skipped: readonly CheckResult[];
  /** The reason for each check whose findings a comment sets aside. */
  readonly ignored: ReadonlyMap<string, string>;
}

export interface ClaimsAudit {
  readonly report: AuditReport;
  /** The index of the submission behind each finding. */
  readonly sources: ReadonlyMap<CheckResult, number>;
}

/** A branch may be too narrow for any sample to fall in it. What holds everywhere holds there too, but a failure elsewhere proves nothing. */
async function auditOne(
  { element, target, checks, origin }: Submission,
  { seed, runs }: ClaimOptions,
): Promise<AuditReport> {
  const auditOf = (definition: ElementDefinition): Promise<AuditReport> =>
    auditElement(definition, { seed, runs }, { only: target, checks, origin });
  const within = element.conditions?.length ? await unlessRefused(auditOf(element)) : await auditOf(element);
  if (within) return within;
  const report = await auditOf({ ...element, conditions: undefined });
  const outside = ({ id, subject }: CheckResult): CheckResult => ({
    id,
    subject,
    ...skipped("it fails only at values for which this branch is not taken"),
  });
  const isOpen = report.verdict === "fail";
  return {
    ...report,
    checks: report.checks.map((check) => (check.status === "failed" ? outside(check) : check)),
    unchecked: isOpen ? [target] : report.unchecked,
  };
}

/** The laws that every multiple of a sound matrix keeps. */
const FREE_OF_SCALE = ["symmetry", "rigid-body", "frame-invariance"];

function mayBeMended({ isUnfinished, isFactor }: Submission, checks: readonly CheckResult[]): boolean {
  const isBroken = checks.some(({ id, status }) => status === "failed" && FREE_OF_SCALE.includes(id));
  return isUnfinished === true || (isFactor === true && !isBroken);
}

function inResult(check: CheckResult, { title, rows, target }: Submission, isUnfinished: boolean): CheckResult {
  const entries = check.entries?.map(
    ([row, column]): Entry => [(rows[row - 1] ?? row - 1) + 1, target.startsWith("load") ? 1 : rows[column - 1] + 1],
  );
  const isOpen = isUnfinished && check.status === "failed" && check.id !== "source";
  return {
    ...check,
    subject: title,
    entries,
    ...(isOpen && { status: "warning", message: `unless the step that was not read mends it, ${check.message}` }),
  };
}

function unlessIgnored(check: CheckResult, ignored: Docket["ignored"]): CheckResult {
  const { id, subject, status, message } = check;
  const reason = status === "failed" || status === "warning" ? ignored.get(id) : undefined;
  return reason === undefined
    ? check
    : { id, subject, status: "skipped", code: "ignored", data: { reason }, message: `ignored (${reason}): ${message}` };
}

export async function auditClaims(docket: Docket, options: ClaimOptions): Promise<ClaimsAudit> {
  const { submissions, ignored, skipped: omitted, ...heading } = docket;
  const sources = new Map<CheckResult, number>();
  const [matrices, unchecked]: [AuditedMatrix[], string[]] = [[], []];
  let convergence: AuditReport["convergence"];
  for (const [index, submission] of submissions.entries()) {
    const { title, target, origin, checks } = submission;
    options.onProgress?.(title);
    try {
      const report = await auditOne(submission, options);
      const own = report.checks.filter(
        ({ subject }) => subject === target || (origin.hasRanges && subject === "section"),
      );
      for (const check of own)
        sources.set(unlessIgnored(inResult(check, submission, mayBeMended(submission, own)), ignored), index);
      if (!matrices.some(({ subject }) => subject === title))
        matrices.push(...(report.matrices ?? []).map((matrix) => ({ ...matrix, subject: title })));
      if (!checks && report.unchecked?.includes(target)) unchecked.push(title);
      convergence ??= report.convergence;
    } catch (error) {
      // An element file is the user's input. An implied element that cannot be sampled is only a guess that failed.
      if (!(error instanceof InputError) || origin.hasRanges) throw error;
      sources.set({ id: "source", subject: title, ...skipped(`it could not be audited: ${error.reason}`) }, index);
      unchecked.push(title);
    }
  }
  const checks = [...sources.keys(), ...omitted];
  const unreached = checks
    .filter(({ code }) => code === "unreached")
    .map(({ subject, data }) => `${subject} if ${data?.branch}`);
  const open = omitted.filter(({ code }) => code !== "ignored").map(({ subject }) => subject as string);
  const report = {
    ...heading,
    verdict: verdictOf(checks),
    seed: options.seed ?? DEFAULT_SEED,
    checks,
    matrices,
    convergence,
    unchecked: [...new Set([...unchecked, ...unreached, ...open])],
  };
  return { report, sources };
}
