import type { Syntax } from "../algebra/syntax.ts";
import { InputError } from "../base/errors.ts";
import { flexibilityLaw } from "./checks/flexibility.ts";
import { consistencyLaw } from "./checks/load-consistency.ts";
import { equilibriumLaw } from "./checks/load-equilibrium.ts";
import { rigidMassLaw } from "./checks/mass-rigid-body.ts";
import { rigidBodyLaw } from "./checks/rigid-body.ts";
import { type Claim, type Law, unlessRefused } from "./claim.ts";
import type { CheckContext } from "./context.ts";
import { counterexampleOf } from "./context.ts";
import { hasBreakpoints } from "./formulas/names.ts";
import { verdictOf } from "./result.ts";
import type { Outcome } from "./run-checks.ts";
import { isAdmissible } from "./sampling/admissible.ts";
import { branchProbes, type Probe, specialProbes } from "./sampling/branches.ts";
import type { End } from "./sampling/ends.ts";
import { endsOf, justInside } from "./sampling/ends.ts";
import { type Point, withValue } from "./sampling/ranges.ts";
import type { Violation } from "./search.ts";
import { isSteady, violationAt } from "./search.ts";
import { entryScales } from "./sources/scales.ts";
import { formulasOf } from "./sources/source.ts";
import { sidesOf } from "./verify.ts";

// Samples never fall on the end of a range or on a special value, and proofs are for the inside. But a branch can be wrong just there.

const JUST_INSIDE = 1e-6;
const BESIDE = 3e-3;
const SERIES_ERROR = 1e-10;
// At an end a load may vanish, and leave only the rounding of its ordinary size.
const SHARE_OF_ORDINARY = 1e3;

/** The audits whose code has refused a value. A program is then gone, and would be blamed for the next one too. */
const stopped = new WeakSet<CheckContext["symbolic"]>();

const laws: Readonly<Record<string, (context: CheckContext) => Law>> = {
  "rigid-body": rigidBodyLaw,
  "mass-rigid-body": rigidMassLaw,
  "load-equilibrium": equilibriumLaw,
  flexibility: flexibilityLaw,
  "load-consistency": consistencyLaw,
};

async function failsAt(
  context: CheckContext,
  law: Law,
  { inside }: Pick<End, "inside">,
  point: Point,
): Promise<Violation | undefined> {
  const { source, memberAt } = context;
  const ordinary = source.isCode ? await source.numeric(memberAt(inside)) : undefined;
  const numeric: Claim["numeric"] = async (member) =>
    law(
      (await source.numeric(member)).map((entry, i, j) =>
        entry.widened(SHARE_OF_ORDINARY * (ordinary?.at(i, j).radius ?? 0)),
      ),
      member,
    );
  const violation = await violationAt(context, { numeric }, point);
  return violation?.cells.length ? violation : undefined;
}

/** A branch may hold a series, which need be no better than code is. */
async function failsInBranch(context: CheckContext, law: Law, { point }: Probe): Promise<Violation | undefined> {
  const numeric: Claim["numeric"] = async (member) => {
    const matrix = await context.source.numeric(member);
    const values = matrix.rows.map((row) => row.map(({ value }) => value));
    const scales = entryScales(context.definition, member.length.value, values);
    return law(
      matrix.map((entry, i, j) => entry.widened(SERIES_ERROR * scales[i][j])),
      member,
    );
  };
  const violation = await unlessRefused(violationAt(context, { numeric }, point));
  return violation?.cells.length ? violation : undefined;
}

/** Code is asked beside a special value, where it may take a shortcut too early, and then at it. */
async function failsInCode(context: CheckContext, law: Law, probe: Probe): Promise<Violation | undefined> {
  const { point, name } = probe;
  const claim: Claim = { numeric: async (member) => law(await context.source.numeric(member), member) };
  const value = point.get(name) as number;
  const beside = withValue(point, name, value + BESIDE * Math.abs(value || 1));
  const near = isAdmissible(context.definition, beside) && (await unlessRefused(violationAt(context, claim, beside)));
  if (near && near.cells.length > 0) return (await isSteady(context, claim, near)) ? near : undefined;
  const end = { point, inside: context.samples(1)[0] };
  const violation = await failsAt(context, law, end, point);
  return violation && !(await failsAt(context, law, end, justInside(end, JUST_INSIDE))) ? violation : undefined;
}

async function judgeBranch(context: CheckContext, outcome: Outcome, probe: Probe): Promise<Outcome> {
  if (!(outcome.id in laws && outcome.status === "passed")) return outcome;
  const violation = await (context.source.isCode ? failsInCode : failsInBranch)(
    context,
    laws[outcome.id](context),
    probe,
  );
  if (!violation) return outcome;
  const where = `${violation.point === probe.point ? "at" : "near"} ${probe.condition}`;
  return {
    ...outcome,
    status: "failed",
    code: "wrong-branch",
    message: `it holds on most samples, but not ${where}, where a value is ${sidesOf(violation).join(" and should be ")}`,
    counterexample: counterexampleOf(violation.point),
    suggestion: `mend the branch that is taken ${where}, or narrow its condition`,
  };
}

async function judgeEnd(context: CheckContext, outcome: Outcome, end: End): Promise<Outcome> {
  if (!(outcome.id in laws && ["proved", "passed"].includes(outcome.status))) return outcome;
  const law = laws[outcome.id](context);
  const violation = await failsAt(context, law, end, end.point);
  if (!violation) return outcome;
  // Cancellation that grows towards the end is there just inside it too.
  if (context.source.isCode && (await failsAt(context, law, end, justInside(end, JUST_INSIDE)))) return outcome;
  return {
    ...outcome,
    status: "failed",
    code: "wrong-at-range-end",
    message: `it holds inside the ranges, but not at ${end.condition}, where a value is ${sidesOf(violation).join(" and should be ")}`,
    counterexample: counterexampleOf(end.point),
    suggestion: `mend the branch for ${end.condition}, or narrow the range of ${end.name}`,
  };
}

/** The outcomes, with those that fail at one of the places replaced. Code that stops there draws a warning. */
async function judgeAt<Place extends Probe>(
  context: CheckContext,
  outcomes: readonly Outcome[],
  placesFor: (formulas: readonly Syntax[]) => Place[],
  judge: (context: CheckContext, outcome: Outcome, place: Place) => Promise<Outcome>,
): Promise<Outcome[]> {
  const { definition, target, source } = context;
  const formulas = formulasOf(target).map(({ syntax }) => syntax);
  let judged = [...outcomes];
  if (verdictOf(outcomes) !== "pass" || !(source.isCode || hasBreakpoints(definition, formulas))) return judged;
  for (const place of placesFor(formulas)) {
    try {
      const next: Outcome[] = [];
      for (const outcome of judged)
        next.push(verdictOf(next) === "pass" ? await judge(context, outcome, place) : outcome);
      judged = next;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      stopped.add(context.symbolic);
      const message = `at ${place.condition}, which the range includes, ${error.reason.split("\n")[0]}`;
      const suggestion = `handle that value, or narrow the range of ${place.name}`;
      const counterexample = counterexampleOf(place.point);
      return [
        ...judged,
        {
          id: "poles",
          subject: target.subject,
          status: "warning",
          code: "code-stops",
          message,
          suggestion,
          counterexample,
        },
      ];
    }
    if (verdictOf(judged) === "fail") break;
  }
  return judged;
}

/** Code may well stop at the end of a range, so this comes after every ordinary question to it. */
export function withRangeEnds(context: CheckContext, outcomes: readonly Outcome[]): Promise<Outcome[]> {
  return judgeAt(context, outcomes, () => endsOf(context), judgeEnd);
}

/** The same for narrow branches, unless the code has stopped already. */
export function withBranches(context: CheckContext, outcomes: readonly Outcome[]): Promise<Outcome[]> {
  const { definition, source, samples, symbolic } = context;
  const probesFor = (formulas: readonly Syntax[]): Probe[] => {
    if (!source.isCode) return branchProbes(definition, formulas, samples(1)[0]);
    return stopped.has(symbolic) ? [] : specialProbes(definition, samples(1)[0]);
  };
  return judgeAt(context, outcomes, probesFor, judgeBranch);
}
