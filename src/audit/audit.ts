import { InputError } from "../base/errors.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { whereDefined } from "./claim.ts";
import type { CheckContext, Depth, Reaudit } from "./context.ts";
import { type AuditSetup, counterexampleOf, type ElementResolver } from "./context.ts";
import { uncheckedIn, unsupplied } from "./coverage.ts";
import { checkEvaluable, checkIntegrable } from "./evaluable.ts";
import type { Origin } from "./origin.ts";
import { withBranches, withRangeEnds } from "./range-ends.ts";
import { chooseReading } from "./reading.ts";
import { referenceOf } from "./reference/reference-of.ts";
import { type AuditedMatrix, type AuditReport, type CheckResult, verdictOf } from "./result.ts";
import { type Outcome, runChecks } from "./run-checks.ts";
import { rangeExcess } from "./sampling/points.ts";
import { setupFor } from "./setup.ts";
import { codeSources } from "./sources/code.ts";
import { nonlinearSources } from "./sources/nonlinear.ts";
import type { ElementCode } from "./sources/reply.ts";
import { AT_REST, formulaSource, type Source, type Target, targetsOf } from "./sources/source.ts";
import { listOf } from "./wording.ts";

export interface AuditOptions {
  /** Replays the samples of an earlier audit. */
  readonly seed?: number;
  /** Samples for each check that is not proved. */
  readonly runs?: number;
  /** The user's own element. What it returns is audited, in place of any formulas for the same matrices. */
  readonly code?: ElementCode;
  /** The error that `code` may have, relative to an entry's scale. By default 1e-10, or what its digits allow. */
  readonly tolerance?: number;
  /** Finds the elements that `limits` name. A limit whose element is not found is skipped. */
  readonly resolve?: ElementResolver;
  /** Stops at the first failure, and neither shrinks nor diagnoses it. */
  readonly bail?: boolean;
  /** Gives each confirmed fix its `edits` of the element file, which takes a little longer. */
  readonly withEdits?: boolean;
  /** Told of each matrix or load before its checks start. */
  readonly onProgress?: (subject: string) => void;
}

/** Gives failures their causes and cures. */
export type Adviser = (context: CheckContext, outcomes: readonly Outcome[]) => Promise<Outcome[]>;

/** What the other stages may ask of an audit. */
export interface Scope {
  readonly depth?: Depth;
  /** The one subject to audit. */
  readonly only?: string;
  /** The ids of the checks to run, if not all. */
  readonly checks?: readonly string[];
  readonly advise?: Adviser;
  readonly origin?: Origin;
}

/** The file describes an element, and nothing supplies its matrices. */
export class NothingToAuditError extends InputError {}

export const DEFAULT_SEED = 1;
// Several changes to the file may have to be tried, each with an audit of its own.
const AMENDED_RUNS = 24;

async function asAudited(
  { samples, memberAt }: AuditSetup,
  { subject, formulas }: Target,
  source: Source,
): Promise<AuditedMatrix> {
  if (formulas)
    return { subject, factor: formulas.factor?.text, rows: formulas.rows.map((row) => row.map(({ text }) => text)) };
  const [point] = samples(1);
  const matrix = await whereDefined(() => source.numeric(memberAt(point)));
  return { subject, rows: matrix?.rows.map((row) => row.map(({ value }) => value)) ?? [], at: counterexampleOf(point) };
}

function sectionWarning({ definition, seed }: AuditSetup): Outcome[] {
  const excess = rangeExcess(definition, seed);
  const message = `the element was judged only where its section is positive, which is not the whole of the ranges: ${excess}`;
  return excess
    ? [{ id: "definiteness", subject: "section", status: "warning", code: "ranges-too-wide", message }]
    : [];
}

function assumptionsOf(definition: ElementDefinition): string[] | undefined {
  const { couplings } = referenceOf(definition).declared;
  return couplings.length > 0 ? [`the section is positive definite, which bounds ${listOf(couplings)}`] : undefined;
}

async function asResult(outcome: Outcome, withEdits: boolean): Promise<CheckResult> {
  const { id, subject, status, message, entries, counterexample, suggestion, followsFrom, remark, findEdits } = outcome;
  const { code, data, locations, isSpecific } = outcome;
  const edits = withEdits ? await findEdits?.() : undefined;
  return {
    id,
    subject,
    status,
    message,
    entries,
    counterexample,
    suggestion,
    followsFrom,
    ...(code && { code, data }),
    ...(locations && { locations }),
    ...(suggestion && !isSpecific && { cause: suggestion }),
    ...(remark && { remark }),
    ...(edits && { edits }),
  };
}

/** Audits the formulas of the file and the `supplied` sources, which take their place. */
export async function auditSources(
  setup: AuditSetup,
  supplied: ReadonlyMap<string, Source>,
  { bail = false, withEdits = false, onProgress }: AuditOptions,
  { depth = "findings", only, checks, advise }: Scope,
): Promise<AuditReport> {
  const { definition, seed } = setup;
  const targets = targetsOf(definition).map((target) =>
    supplied.has(target.subject) ? { ...target, formulas: undefined } : target,
  );
  const own = new Map(nonlinearSources(definition));
  const sources = targets.map(
    ({ subject, formulas }) =>
      supplied.get(subject) ??
      own.get(subject) ??
      (formulas && { ...formulaSource(formulas), placed: setup.origin?.placed }),
  );
  if (!sources.some(Boolean)) {
    const ways =
      "give a stiffness matrix, or your own code with --module or --run, or let `beamproof derive FILE --format element` fill it in";
    throw new NothingToAuditError(`there is nothing to audit; ${ways}`, { file: definition.file });
  }
  checkEvaluable(setup, targets);
  checkIntegrable(setup);
  const reference = await chooseReading(
    setup,
    sources[0] ?? sources[targets.findIndex(({ subject }) => subject === AT_REST)],
  );
  const audited: { target: Target; context?: CheckContext; outcomes: Outcome[] }[] = [];
  const matrices: AuditedMatrix[] = [];
  for (const [index, target] of targets.entries()) {
    const source = sources[index];
    if (only !== undefined && target.subject !== only) continue;
    if (!source) audited.push({ target, outcomes: unsupplied(setup, target) });
    if (!source || (bail && audited.some(({ outcomes }) => verdictOf(outcomes) === "fail"))) continue;
    onProgress?.(target.subject);
    const context = {
      ...setup,
      reference,
      target,
      source,
      isQuick: bail || depth === "verdicts",
      isAlone: sources.filter(Boolean).length === 1,
      findings: new Map(),
      noise: new Map(),
    };
    const found = await runChecks(context, ({ id }) => checks?.includes(id) ?? true);
    const isLinear = target.kind !== "nonlinear";
    const outcomes = isLinear && !bail && advise ? await advise(context, found) : found;
    audited.push({ target, context: isLinear ? context : undefined, outcomes });
    if (isLinear) matrices.push(await asAudited(setup, target, source));
  }
  for (const judge of [withRangeEnds, withBranches])
    for (const each of audited) if (each.context) each.outcomes = await judge(each.context, each.outcomes);
  const outcomes = [...sectionWarning(setup), ...audited.flatMap((each) => each.outcomes)];
  const claimed = audited.filter(({ target, context }) => context || target.subject !== "stiffness");
  return {
    name: definition.name,
    file: definition.file,
    verdict: verdictOf(outcomes),
    seed,
    checks: await Promise.all(outcomes.map((outcome) => asResult(outcome, withEdits))),
    dofs: definition.dofs.map(({ label }) => label),
    matrices,
    theory: reference.describe?.(),
    convergence: outcomes.find((outcome) => outcome.convergence)?.convergence,
    unchecked: claimed.flatMap((each) => uncheckedIn(definition, reference, each.target, each.outcomes)),
    assumptions: assumptionsOf(definition),
  };
}

/** Checks an element against the beam that its file declares. Bad input, the code's included, is an InputError. */
export async function auditElement(
  definition: ElementDefinition,
  options: AuditOptions = {},
  scope: Scope = {},
): Promise<AuditReport> {
  const { seed = DEFAULT_SEED, runs, resolve, code, tolerance } = options;
  if (runs !== undefined && !(Number.isInteger(runs) && runs > 0))
    throw new InputError(`runs must be a positive whole number, not ${runs}`);
  const reaudit: Reaudit = (amended, depth, only) =>
    auditElement(
      amended,
      { ...options, runs: Math.min(runs ?? AMENDED_RUNS, AMENDED_RUNS), onProgress: undefined },
      { depth, only },
    );
  const setup = {
    ...setupFor(definition, { seed, runs, resolve }, code ? "rough" : "fine"),
    reaudit,
    origin: scope.origin,
  };
  return auditSources(setup, code ? await codeSources(code, setup, tolerance) : new Map(), options, scope);
}
