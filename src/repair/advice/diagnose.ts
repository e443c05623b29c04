import { unlessRefused } from "../../audit/claim.ts";
import type { AuditSetup, CheckContext } from "../../audit/context.ts";
import type { Outcome } from "../../audit/run-checks.ts";
import { type Cell, entriesOf } from "../../audit/wording.ts";
import { describeUnexplained } from "./clues.ts";
import { commonFactor } from "./common-factor.ts";
import type { Confirmation } from "./confirm.ts";
import { confirm } from "./confirm.ts";
import { editsFor } from "./edits.ts";
import { gather } from "./evidence.ts";
import { ignoredFeature } from "./ignored-feature.ts";
import { describeInnerArms } from "./inner-arms.ts";
import { loneEntry } from "./lone-entry.ts";
import { merelyConvergent } from "./merely-convergent.ts";
import { foundationOrForce, lumpedOrRotary, rigidArms } from "./missing-feature.ts";
import { hinges, ownAxes } from "./missing-key.ts";
import { springsOrShear } from "./missing-springs.ts";
import { loadShape, stepOrTaper } from "./missing-variation.ts";
import type { Evidence, Hypothesis } from "./repair.ts";
import { scaledTerm } from "./scaled-term.ts";
import { negatedLines, reversedAxes, signConvention } from "./sign-convention.ts";
import { strayEntries } from "./stray-entries.ts";
import { leftInLocalAxes, transposedRotation } from "./transposed-rotation.ts";
import { wrongEntries } from "./wrong-entries.ts";
import { wrongLet } from "./wrong-let.ts";
import { negatedParameter, swappedParameters } from "./wrong-name.ts";

/** First what the file may have left out, then the smallest causes, and the replacement of entries last. */
const hypotheses: readonly Hypothesis[] = [
  foundationOrForce,
  stepOrTaper,
  loadShape,
  springsOrShear,
  rigidArms,
  lumpedOrRotary,
  hinges,
  transposedRotation,
  leftInLocalAxes,
  reversedAxes,
  ownAxes,
  signConvention,
  wrongLet,
  swappedParameters,
  negatedLines,
  commonFactor,
  negatedParameter,
  scaledTerm,
  merelyConvergent,
  wrongEntries,
  strayEntries,
  loneEntry,
];

// These cannot hold once an earlier check on the same matrix has failed.
const IMPLIED = ["flexibility", "load-consistency", "subdivision"];

interface Cure extends Confirmation, Pick<Outcome, "findEdits"> {
  readonly advice: string;
  readonly cells?: readonly Cell[];
  readonly isAtOnePoint?: boolean;
  /** It is the same change whichever subject shows the fault. */
  readonly isGeneral?: boolean;
}

/** A change to the file that was found for one subject, by each other subject that it cures. */
const sharedCures = new WeakMap<AuditSetup["symbolic"], Map<string, Cure>>();

async function curesBy(hypothesis: Hypothesis, evidence: Evidence): Promise<Cure[]> {
  const cures: Cure[] = [];
  for (const change of (await unlessRefused(Promise.resolve().then(() => hypothesis(evidence)))) ?? []) {
    const confirmation = await confirm(evidence, change);
    const findEdits: Cure["findEdits"] = () => editsFor(evidence, change);
    if (confirmation) {
      const advice = await change.describe();
      const { text, isAtOnePoint } = typeof advice === "string" ? { text: advice, isAtOnePoint: false } : advice;
      const isGeneral = "keys" in change || change.isGeneral;
      cures.push({ ...confirmation, advice: text, isAtOnePoint, isGeneral, cells: change.cells, findEdits });
    }
    // Only a guess at an entry can have rivals that are truly different.
    if (confirmation && hypothesis !== loneEntry) break;
  }
  return cures;
}

async function firstCure(evidence: Evidence): Promise<Cure | undefined> {
  for (const hypothesis of hypotheses) {
    const [cure, ...rivals] = await curesBy(hypothesis, evidence);
    if (!cure) continue;
    if (rivals.length > 0) {
      const all = [cure, ...rivals];
      const advice = `the laws cannot tell which entry is wrong; either ${all.map((each) => each.advice).join(", or ")}`;
      return { ...cure, advice, cells: all.flatMap(({ cells }) => cells ?? []), findEdits: undefined };
    }
    // A factor in a `let` may as well be one in the theory.
    const [rival] = hypothesis === wrongLet ? await curesBy(scaledTerm, evidence) : [];
    if (rival) return { ...cure, advice: `${cure.advice}. As it stands, ${rival.advice}` };
    // A bar with its mean area is off by one factor, and may well be meant as an approximation.
    const [other] = hypothesis === commonFactor ? await curesBy(merelyConvergent, evidence) : [];
    return other ? { ...cure, advice: `${cure.advice}. As it stands, ${other.advice}` } : cure;
  }
  return undefined;
}

/** Where the file declares more than the matrix has, either may be the slip, so both ways out are given. */
async function findCure(evidence: Evidence): Promise<Cure | undefined> {
  const [inFile] = await curesBy(ignoredFeature, evidence);
  const cure = await firstCure(evidence);
  if (!inFile || !cure) return cure ?? inFile;
  return { ...cure, advice: `${inFile.advice}. Otherwise ${cure.advice}`, isProved: cure.isProved && inFile.isProved };
}

function suggestionOf({ advice, isProved, isAtOnePoint }: Cure, { definition }: CheckContext): string {
  if (isAtOnePoint) return `${advice}. These numbers hold at that one point only.`;
  if (definition.parameters.length === 0) return `${advice}. The repaired matrix passes.`;
  return `${advice}. ${isProved ? "An audit of the repaired element confirms this." : "The repaired element passes on samples."}`;
}

/** Looks for one change that makes the target pass, puts it on the first failure, and folds the others under that. */
export async function diagnose(context: CheckContext, outcomes: readonly Outcome[]): Promise<Outcome[]> {
  const failures = outcomes.filter(({ status }) => status === "failed");
  if (failures.length === 0) return [...outcomes];
  const [root] = failures;
  const shared = sharedCures.get(context.symbolic) ?? new Map<string, Cure>();
  const evidence = root.suggestion ? undefined : await gather(context, failures);
  const arms = evidence && (await unlessRefused(describeInnerArms(evidence)));
  const cure = shared.get(context.target.subject) ?? (evidence && !arms ? await findCure(evidence) : undefined);
  for (const subject of cure?.alsoCured ?? []) shared.set(subject, { ...(cure as Cure), cells: undefined });
  sharedCures.set(context.symbolic, shared);
  const isUnexplained =
    evidence && evidence.clues.unexplained.length > 0 && context.reference.declared.formulas.length > 0;
  const feature = cure ? undefined : (arms ?? (isUnexplained ? describeUnexplained(evidence) : undefined));
  const [hasFeature, suggestion] = [feature !== undefined, cure ? suggestionOf(cure, context) : feature];
  return outcomes.map((outcome) => {
    if (outcome === root)
      return {
        ...root,
        suggestion: suggestion ?? root.suggestion,
        findEdits: cure?.findEdits,
        isSpecific: cure ? !cure.isGeneral : hasFeature,
        entries: cure?.cells ? entriesOf(cure.cells) : root.entries,
      };
    const follows =
      outcome.status === "failed" &&
      (cure ? !cure.uncured.includes(outcome.id) : hasFeature || IMPLIED.includes(outcome.id));
    return follows ? { ...outcome, followsFrom: root.id, suggestion: suggestion ?? outcome.suggestion } : outcome;
  });
}
