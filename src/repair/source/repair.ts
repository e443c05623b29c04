import { fromSyntax } from "../../algebra/from-syntax.ts";
import { parseFormula } from "../../algebra/parser/parse.ts";
import { printExpr } from "../../algebra/print.ts";
import { unlessRefused } from "../../audit/claim.ts";
import type { ClaimsAudit, Docket } from "../../audit/claims.ts";
import type { AuditReport, CheckResult, SourceAudit } from "../../audit/result.ts";
import type { Cell } from "../../audit/wording.ts";
import { plural } from "../../audit/wording.ts";
import { unlessRefused as unlessFailing } from "../../base/errors.ts";
import type { Amended, ResultClaims } from "../../recognise/claims/claim.ts";
import type { Listed } from "../../recognise/docket.ts";
import { cutQuotientsOf, docketOf } from "../../recognise/docket.ts";
import { ALONG_X } from "../../recognise/geometry/placements.ts";
import { viewsOf } from "../../recognise/geometry/turning.ts";
import type { LocalForm } from "../../recognise/local-form.ts";
import { inputsOf } from "../../recognise/parameters.ts";
import type { Recognition } from "../../recognise/recognise.ts";
import { isClose, unequalEntries } from "../../recognise/samples.ts";
import { supportOf } from "../../recognise/support.ts";
import { apart, edited } from "../../source/places.ts";
import { textsOf } from "../../source/read.ts";
import type { Routine } from "../../source/routine.ts";
import { isHarmless } from "../harmless.ts";
import { benchMaker, formOn } from "./goals.ts";
import type { Mending } from "./mend.ts";
import { locationsOf, mend } from "./mend.ts";
import { lastStepTo, meetingOf, suspectsFor } from "./suspects.ts";

// Traces each failure of a routine to its lines, and offers a patch only if it is safe.

export interface Workshop {
  readonly recognition: Recognition;
  readonly docket: Listed;
  /** The inputs that `--set` fixes. A change where one stands might suit only that value. */
  readonly settings: readonly string[];
  /** Reads another text of the file. */
  reread(text: string, files?: readonly string[]): Promise<Routine>;
  /** Audits a docket, or a text from the start. */
  audit(docket: Docket): Promise<AuditReport>;
  auditText(text: string, files?: readonly string[]): Promise<AuditReport>;
}

interface Outcome {
  readonly mendings: readonly Mending[];
  readonly patched?: Pick<Routine, "files" | "text">;
}

const MOST_SHOWN = 3;
const TAPER_ADVICE =
  "the comment claims the exact element of its taper, with s from 0 to L. If the element rests on shape functions or on a mean section, add `accuracy = approximate` to it.";

/** The properties that the names of the inputs demand, where `section` has failed. */
function amendmentsOf(failures: readonly CheckResult[]): Amended {
  return new Map(
    failures.flatMap(({ code, data }) =>
      code === "wrong-input" && data ? [[String(data.key), fromSyntax(parseFormula(String(data.meant)))] as const] : [],
    ),
  );
}

/** A name from nowhere, or an entry that is read before it is assigned, may be the slip itself if the section lacks it. */
function losesInput(before: Routine, after: Routine, { results }: Recognition): boolean {
  const spellingsIn = ({ variants }: Routine): string[] =>
    variants.flatMap((variant) => {
      const support = supportOf(variant, ...variant.results.flatMap(({ entries }) => entries.flat()));
      return variant.inputs.filter(({ name }) => support.has(name)).map(({ spelling }) => spelling);
    });
  const isStray = (spelling: string): boolean =>
    inputsOf(before).some(
      (input) =>
        input.spelling === spelling &&
        (input.kind === "outer" || results.some(({ result }) => result.name === input.element?.array)),
    ) &&
    results.every(({ claims, form }) =>
      claims.every(({ origin }) =>
        origin.properties.every(({ value }) => !value.symbols().has(form.parameters.get(spelling) as string)),
      ),
    );
  const kept = spellingsIn(after);
  return spellingsIn(before).some((spelling) => !kept.includes(spelling) && !isStray(spelling));
}

/** A quotient of typed integers means what it says, so this patch rests on no claim. */
async function uncut({ recognition: { routine, results }, auditText }: Workshop): Promise<Outcome> {
  const cuts = cutQuotientsOf(routine)
    .map(({ remark }) => remark)
    .filter(({ replacement }) => replacement !== undefined);
  const edits = apart(
    cuts.map(({ span: { start, end }, replacement = "" }) => ({ file: routine.file, start, end, text: replacement })),
  );
  const patched = edited(routine.text, edits);
  const after = edits.length > 0 ? await unlessRefused(auditText(patched)) : undefined;
  const mendings = after ? [{ locations: locationsOf(routine, edits), reason: cuts[0].message, owners: results }] : [];
  return {
    mendings,
    patched:
      after && isHarmless({ checks: [], unchecked: after.unchecked }, after)
        ? { files: routine.files, text: patched }
        : undefined,
  };
}

/** An input that is lost, or a factor that nobody typed: the entries may agree on a member that was never meant. */
function isUnaccounted({ code, data }: CheckResult, { text }: Routine): boolean {
  if (code !== "bare-number") return code === "unused-input";
  const decimals = (text.match(/\d*\.\d+/g) ?? []).map(Number).filter((each) => !Number.isInteger(each));
  return !decimals.some((each) => [each, 1 / each].some((typed) => isClose(typed, Number(data?.number))));
}

/** A claim leaves a rotation free to roll, so several changes may meet it. The one meant draws no doubt when read afresh. */
async function turnsOddly({ auditText }: Workshop, before: AuditReport, after: Routine): Promise<boolean> {
  if (!before.checks.some(({ id, status }) => id === "frame-invariance" && status === "failed")) return false;
  const report = await unlessRefused(auditText(after.text, after.files));
  return !report || report.checks.some(({ code }) => code === "roll-differs" || code === "branches-differ");
}

async function mended(
  shop: Workshop,
  before: AuditReport,
  faulty: readonly ResultClaims[],
  amended: (owner: ResultClaims) => Amended,
): Promise<Outcome> {
  const { recognition } = shop;
  const { routine, results, prepare } = recognition;
  const benchesOn = unlessFailing(() => benchMaker(results, (owner) => owner.expected(amended(owner)), faulty));
  const reread = (text: string, files: readonly string[]): Promise<Routine | undefined> =>
    unlessRefused(shop.reread(text, files).then(prepare));
  const { mendings, mended: after } = benchesOn
    ? await mend(routine, benchesOn, reread)
    : { mendings: [], mended: undefined };
  const touched = [...faulty, ...mendings.flatMap(({ owners }) => owners)];
  const lines = mendings.flatMap(({ locations }) =>
    locations.flatMap(({ text = "" }) => text.toLowerCase().split(/\W+/)),
  );
  const isTailored = shop.settings.some((name) => lines.includes(name.toLowerCase().replace(/^.*\W/, "")));
  // A step that was not read may supply the very factor that the correction adds.
  const isScaledLater = touched.some(
    (owner) => owner.result.isFactor && (owner.isCorrected || amended(owner).size > 0),
  );
  if (
    !after ||
    isTailored ||
    isScaledLater ||
    !touched.every(({ isFixed }) => isFixed) ||
    losesInput(routine, after, recognition)
  )
    return { mendings };
  const forms = new Map(
    [...new Set(results.map(({ form }) => form))].map((form) => [form, formOn(after, form) as LocalForm]),
  );
  const docket = unlessFailing(() =>
    docketOf(recognition, after, (owner) => owner.on(forms.get(owner.form) as LocalForm, amended(owner))),
  );
  const report = docket && (await unlessRefused(shop.audit(docket)));
  // A load, or a section that had to be corrected, is the one meant only if nothing about it is odd afterwards.
  const isGuessed = touched.some(
    (owner) => owner.isCorrected || owner.result.entries[0].length === 1 || amended(owner).size > 0,
  );
  const isInDoubt = report?.checks.some(
    (check) => check.id === "section" && check.status === "warning" && (isGuessed || isUnaccounted(check, routine)),
  );
  const isSafe = report && isHarmless(before, report) && !isInDoubt && !(await turnsOddly(shop, before, after));
  return { mendings, patched: isSafe ? after : undefined };
}

function adviceOf(mendings: readonly Mending[]): string {
  const locations = mendings.flatMap((mending) => mending.locations);
  const [reason] = mendings.flatMap((mending) => mending.reason ?? []);
  const lines = new Set(locations.map(({ line }) => line));
  const [{ line, replacement = "" }] = locations;
  const change =
    lines.size === 1
      ? `change line ${line} to \`${locations.at(-1)?.replacement?.trim().replace(/\s+/g, " ") ?? replacement}\``
      : `change ${plural(lines.size, "line")}, from line ${line}`;
  return `${reason ? `${reason}; ` : ""}${change}. An audit of the patched text confirms this.`;
}

/** Where a result differs from what its other entries give, and what it should be there. */
function differencesOf(owner: ResultClaims, amended: Amended): { cells: Cell[]; advice?: string } {
  const { form, result, isFixed } = owner;
  const expected = unlessFailing(() => owner.expected(amended));
  const numbers = expected && unlessFailing(() => expected.at(form.point));
  const cells = numbers ? unequalEntries(viewsOf(form, result, [ALONG_X])[0].rows, numbers) : [];
  const formulas = expected?.formulas;
  // Of several loads that may be meant, the entries of one would only mislead.
  if (!formulas || cells.length === 0 || (!isFixed && formulas.width === 1)) return { cells };
  const shown = cells
    .slice(0, MOST_SHOWN)
    .map(
      ([i, j]) => `${formulas.width > 1 ? `(${i + 1},${j + 1})` : `entry ${i + 1}`} = ${printExpr(formulas.at(i, j))}`,
    );
  const more = cells.length > MOST_SHOWN ? `, and ${cells.length - MOST_SHOWN} more differ` : "";
  const advice = `the member under "Assumed" has ${shown.join(", ")}${more}. No patch is offered${isFixed ? "" : ", since another member may be meant"}.`;
  return { cells, advice: shown.join("").length < 400 ? advice : undefined };
}

function changedFiles(before: Routine, after: Pick<Routine, "files" | "text">): Omit<SourceAudit, "report"> {
  const old = textsOf(before);
  const patches = [...textsOf(after)].flatMap(([file, text]) =>
    (old.get(file) ?? text) === text ? [] : [{ file, text }],
  );
  return { patches, patched: patches.every(({ file }) => file === before.file) ? patches[0]?.text : undefined };
}

export async function repair(shop: Workshop, { report, sources }: ClaimsAudit): Promise<SourceAudit> {
  const failures = report.checks.filter(({ status }) => status === "failed");
  if (failures.length === 0) return { report };
  const ownersOf = (check: CheckResult): readonly ResultClaims[] => shop.docket.owners[sources.get(check) as number];
  const amended = (owner: ResultClaims): Amended =>
    amendmentsOf(failures.filter((check) => ownersOf(check).includes(owner)));
  const isTapered = [...shop.recognition.comments.section.values()].some(({ text }) => /\bs\b/.test(text));
  const faulty = [...new Set(failures.flatMap(ownersOf))];
  const isCut = failures[0].code === "cut-to-zero";
  if (failures.every((check) => check.locations && !isCut)) return { report };
  const { mendings, patched } = isCut ? await uncut(shop) : await mended(shop, report, faulty, amended);
  const explained = (check: CheckResult): CheckResult => {
    const [owner] = ownersOf(check);
    const root = failures.find(({ subject }) => subject === check.subject) as CheckResult;
    const own = mendings.filter(({ owners }) => !owner || owners.includes(owner));
    const locations = own.flatMap((mending) => mending.locations);
    const followsFrom = check.id === root.id ? undefined : root.id;
    if (patched !== undefined && own.length > 0)
      return {
        ...check,
        locations,
        suggestion: adviceOf(own),
        followsFrom,
        cause: own[0].reason ?? String(locations.map(({ line }) => line)),
      };
    if (check.locations || !owner) return check;
    const { cells, advice } = differencesOf(owner, amended(owner));
    const wrong = cells.length > 0 ? cells : (root.entries ?? []).map(([row, column]): Cell => [row - 1, column - 1]);
    const isTurning = check.id === "frame-invariance";
    const isOfSection = wrong.length === 0 && check.code === "wrong-input";
    const known =
      locations.length === 0 && isOfSection
        ? meetingOf(shop.recognition.routine, owner, String(check.data?.value))
        : locations;
    const sound = shop.recognition.results.filter((each) => !faulty.includes(each));
    const first =
      known.length > 0
        ? known.map((each) => ({ ...each, replacement: undefined }))
        : suspectsFor(shop.recognition.routine, owner, wrong, isTurning, sound);
    const last = isTurning ? [] : lastStepTo(shop.recognition.routine, owner, wrong);
    const suspects = [...first, ...last.filter(({ line }) => first.every((each) => each.line !== line))];
    return {
      ...check,
      locations: suspects,
      suggestion: isTurning
        ? undefined
        : (advice ?? check.suggestion ?? (root.id === "flexibility" && isTapered ? TAPER_ADVICE : undefined)),
      followsFrom: isTurning ? undefined : followsFrom,
      cause: undefined,
    };
  };
  return {
    report: { ...report, checks: report.checks.map((check) => (check.status === "failed" ? explained(check) : check)) },
    ...(patched && changedFiles(shop.recognition.routine, patched)),
  };
}
