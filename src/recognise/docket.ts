import { Expr, symbol } from "../algebra/expr.ts";
import { printExpr } from "../algebra/print.ts";
import { toSyntax } from "../algebra/to-syntax.ts";
import type { Docket, Submission } from "../audit/claims.ts";
import type { Origin } from "../audit/origin.ts";
import type { CheckResult } from "../audit/result.ts";
import { listOf } from "../audit/wording.ts";
import { tabulate } from "../base/dense.ts";
import { InputError, unlessRefused } from "../base/errors.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { locationOf, partsBehind } from "../source/places.ts";
import type { Remark, Result, Routine } from "../source/routine.ts";
import type { Expression, Of } from "../source/statements.ts";
import { branchesOf, describeCondition } from "./branches.ts";
import type { ElementClaim, ResultClaims } from "./claims/claim.ts";
import { lawsClaim } from "./claims/laws.ts";
import { domainOf, formOf } from "./conditions.ts";
import { describeInputs, parametersOf } from "./parameters.ts";
import type { Recognition } from "./recognise.ts";

// Lays the claims before the auditor: each once, under a title of its own, and only where its branch is taken.

export interface Listed extends Docket {
  /** For each submission, the results that it stands for. Branches may share a result. */
  readonly owners: readonly (readonly ResultClaims[])[];
}

/** Tells claims with one subject apart: by their results, and by as few of their conditions as will do. */
function titleOf(claim: ElementClaim, all: readonly ElementClaim[]): string {
  const rivals = all.filter(
    (other) =>
      other.subject === claim.subject && (other.form !== claim.form || other.result.name !== claim.result.name),
  );
  let namesakes = rivals.filter(({ result }) => result.name === claim.result.name);
  const name = namesakes.length < rivals.length && claim.result.name;
  const telling = claim.form.branch.conditions
    .toSorted((a, b) => Number(b.holds) - Number(a.holds))
    .filter(({ text, holds }) => {
      const before = namesakes.length;
      namesakes = namesakes.filter(({ form }) =>
        form.branch.conditions.some((each) => each.text === text && each.holds === holds),
      );
      return namesakes.length < before;
    });
  const when = telling.length > 0 && `if ${telling.map(describeCondition).join(" and ")}`;
  return [claim.subject, name, when].filter(Boolean).join(" ");
}

/** Quotients of typed integers that the language cuts, with the text that would keep them whole. */
export function cutQuotientsOf(routine: Routine): (Origin["cutQuotients"][number] & { readonly remark: Remark })[] {
  const { text, variants } = routine;
  const remarks = new Map(
    variants
      .flatMap((variant) => variant.remarks)
      .filter(({ kind }) => kind === "integer-division")
      .map((remark) => [remark.span.start, remark]),
  );
  const parts = remarks.size > 0 ? partsBehind(routine) : [];
  const integerOf = (part: Expression): number =>
    part.kind === "number"
      ? Number(part.text)
      : part.kind === "unary" && part.operator === "-"
        ? -integerOf(part.operand)
        : Number.NaN;
  return [...remarks.values()].flatMap((remark) => {
    const { start, end } = remark.span;
    const part = parts.find(
      (each): each is Of<"binary"> =>
        each.kind === "binary" && each.operator === "/" && each.start === start && each.end === end,
    );
    const value = part ? Math.trunc(integerOf(part.left) / integerOf(part.right)) + 0 : Number.NaN;
    return Number.isNaN(value)
      ? []
      : [{ remark, value, text: text.slice(start, end), location: locationOf(routine, start, end) }];
  });
}

function onBranch({ element, form }: ElementClaim): ElementDefinition {
  const names = [...element.parameters.map(({ name }) => name), "L"];
  const conditions = domainOf(form).flatMap((typed) => {
    const value = unlessRefused(() => form.ranges.evaluate(typed));
    const isOpen =
      value && !form.ranges.isNeverNegative(value) && [...value.symbols()].every((name) => names.includes(name));
    return isOpen ? [{ syntax: toSyntax(value), text: printExpr(value), place: {} }] : [];
  });
  return conditions.length > 0 ? { ...element, conditions } : element;
}

function refusalOf({ routine, omissions }: Recognition): InputError {
  const { file, name, span, variants } = routine;
  const unread = variants.flatMap((variant) => variant.unread).find(({ local }) => !local);
  const [unknown] = omissions.filter(({ code }) => code === "unrecognised");
  if (unread && !unknown) return unread.error;
  const names = listOf(variants.flatMap(({ results }) => results.map((result) => result.name)));
  if (!unknown)
    return new InputError(
      `${name} gives no stiffness, mass or load${names ? `, only ${names}` : ""}; name the function that builds one`,
      { file, line: span.line },
    );
  const besides = unread ? `\n  Also, ${unread.error.message}.` : "";
  const wayOut = `To say what it models, run \`beamproof init element.yaml --from ${file}:${name}\`, correct that file, then run \`beamproof audit element.yaml --source ${file}:${name}\``;
  return new InputError(`cannot tell which element ${unknown.subject} is: ${unknown.reason}.${besides}\n  ${wayOut}`, {
    file,
    line: unknown.line,
  });
}

/** `claimsOf` gives other claims for each result, such as the same ones on a patched routine. */
export function docketOf(
  recognition: Recognition,
  routine = recognition.routine,
  claimsOf = ({ claims }: ResultClaims): readonly ElementClaim[] => claims,
): Listed {
  const { results, omissions, assumptions, comments } = recognition;
  const cutQuotients = cutQuotientsOf(routine);
  const remarks = routine.variants.flatMap((variant) => variant.remarks);
  const hazards = (["shape-mismatch", "never-assigned", "kept-value", "out-of-shape", "past-margin"] as const).flatMap(
    (code) =>
      remarks
        .filter(({ kind }) => kind === code)
        .slice(0, 1)
        .map(({ message, span }) => ({ code, message, location: locationOf(routine, span.start, span.end) })),
  );
  const distinct = new Map<string, { claim: ElementClaim; owners: ResultClaims[] }>();
  for (const owner of results)
    for (const [k, claim] of claimsOf(owner).entries()) {
      // Branches that differ in what another result needs give this one alike.
      const formulas = owner.form
        .matrixOf(owner.result)
        ?.entries()
        .map((entry) => entry.key());
      const key = JSON.stringify([
        owner.result.name,
        k,
        claim.subject,
        formulas ?? owner.form.branch.key,
        claim.origin.placed && owner.form.branch.variants.length > 1 && owner.form.branch.key,
      ]);
      distinct.set(key, {
        claim: distinct.get(key)?.claim ?? claim,
        owners: [...(distinct.get(key)?.owners ?? []), owner],
      });
    }
  const listed = [...distinct.values()];
  if (listed.length === 0 && (cutQuotients.some(({ value }) => value === 0) || hazards[0]?.code === "shape-mismatch"))
    listed.push({ claim: textClaim(routine), owners: [] });
  if (listed.length === 0 && !comments.passOver) throw refusalOf(recognition);
  const claims = listed.map(({ claim }) => claim);
  const allKinds = claims.flatMap(({ origin }) => origin.properties.map(({ kind }) => kind));
  const submissions = listed.map(
    ({ claim, owners }, k): Submission => ({
      ...claim,
      title: titleOf(claim, claims),
      isUnfinished: claim.result.isUnfinished,
      isFactor: claim.result.isFactor,
      element: owners.length === 1 ? onBranch(claim) : claim.element,
      origin: {
        ...claim.origin,
        inputs: describeInputs(routine, claim.form),
        allKinds,
        isFirst: k === 0,
        cutQuotients,
        hazards,
      },
    }),
  );
  const skipped = [...new Map(omissions.map((each) => [each.subject, each])).values()].map(
    ({ check, code, subject, reason }): CheckResult => ({
      id: check,
      status: "skipped",
      code,
      subject,
      message: reason,
    }),
  );
  const passedOver: CheckResult[] = comments.passOver
    ? [
        {
          id: "source",
          status: "skipped",
          code: "ignored",
          subject: routine.name,
          message: `ignored (${comments.passOver})`,
        },
      ]
    : [];
  return {
    name: routine.name,
    file: routine.file,
    dofs: results.find(({ layout }) => layout)?.layout?.dofs.map(({ label }) => label),
    assumptions,
    submissions,
    owners: listed.map(({ owners }) => owners),
    skipped: comments.passOver ? passedOver : skipped,
    ignored: comments.ignored,
  };
}

/** Carries the findings on the text of a routine that gives nothing to audit. */
function textClaim(routine: Routine): ElementClaim {
  const [branch] = branchesOf(routine, new Set());
  const form = formOf(branch, { parameters: parametersOf(routine), geometry: { bindings: [], dimension: 0 } });
  const result: Result = { name: routine.name, kind: "returned", entries: [], span: routine.span };
  const formulas = tabulate(2, 2, () => Expr.zero);
  return {
    ...lawsClaim({ form, length: symbol("L"), result, formulas }, routine.name, undefined, {
      properties: [],
      oddities: [],
    }),
    checks: ["source"],
  };
}
