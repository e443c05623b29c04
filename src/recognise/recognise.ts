import type { Syntax } from "../algebra/syntax.ts";
import { parametersIn } from "../audit/formulas/names.ts";
import type { Oddity } from "../audit/origin.ts";
import { referenceOf } from "../audit/reference/reference-of.ts";
import { listOf } from "../audit/wording.ts";
import type { ElementDefinition } from "../element/definition.ts";
import type { Routine } from "../source/routine.ts";
import type { Interpretation } from "./account.ts";
import { withoutPadding } from "./arrays.ts";
import { describeCondition } from "./branches.ts";
import type { Omission, ResultClaims } from "./claims/claim.ts";
import { ImpliedClaims } from "./claims/implied-claims.ts";
import { parametersUsed, statedClaims } from "./claims/stated-claims.ts";
import type { Comments } from "./comments.ts";
import { commentsOf, statedSection } from "./comments.ts";
import { DOUBLE_DIGITS, withExactNumbers } from "./decimals.ts";
import { interpretRoutine, isRight } from "./interpret.ts";
import type { LocalForm } from "./local-form.ts";
import { letsBehind } from "./local-formulas.ts";
import { acrossBranches, unusedKeys } from "./oddities.ts";
import { checkDepth } from "./support.ts";

// Proposes what each result of a routine is. It may guess freely, because it never judges.

export interface Recognition {
  /** With exact values for its long decimals. */
  readonly routine: Routine;
  readonly results: readonly ResultClaims[];
  readonly omissions: readonly Omission[];
  readonly assumptions: readonly string[];
  readonly comments: Comments;
  /** Reads an edited routine as this one was read. */
  prepare(edited: Routine): Routine;
}

const COMBINATIONS: Omission = {
  subject: "other combinations of the branches",
  check: "source",
  code: "combinations",
  reason: "they are too many, so each test was taken both ways by itself; --set gives any one of them",
};

const FEWEST_DIGITS = 4;

/** Where the last steps to a result cannot be read, the matrices before them are audited in its place. */
export function withLocalForms(routine: Routine): Routine {
  const variants = routine.variants.map((variant) => {
    const locals = variant.unread
      .flatMap(({ local, earlier = [], kind }) =>
        (local ? [local] : earlier).map((array) => ({ ...array, kind, isFactor: !local })),
      )
      .filter((own) => !variant.results.some(({ name }) => name === own.name));
    return { ...variant, results: [...variant.results, ...locals].map(withoutPadding) };
  });
  return { ...routine, variants };
}

function unreadOf({ variants, file }: Routine): Omission[] {
  return variants.flatMap(({ unread }) =>
    unread
      // The rotation itself is reported with the result that it turns.
      .filter(
        ({ local, error }) =>
          local || !unread.some((other) => other.local && other.error.place.line === error.place.line),
      )
      .map(({ name, error, local }): Omission => {
        const [reason, { line }] = [error.reason.replace(/\s+/g, " "), error.place];
        const place = `${error.place.file === file ? "line " : `${error.place.file}:`}${line}`;
        return local
          ? {
              subject: `the rotation into ${name}`,
              check: "frame-invariance",
              code: "unread",
              reason: `only its local form ${local.name} was audited: ${place}: ${reason}`,
              line,
            }
          : { subject: name, check: "source", code: "unread", reason: `${place}: ${reason}`, line };
      }),
  );
}

function generalNotes(routine: Routine, all: readonly Interpretation[]): string[] {
  const [first, ...others] = routine.variants.map(({ conditions }) => conditions);
  // A test that only rules out an error, or that the input is given, goes without saying.
  const always = first.filter(
    (own) =>
      !own.relation && others.every((each) => each.some(({ text, holds }) => text === own.text && holds === own.holds)),
  );
  const unrelated = all.flatMap(({ length, recognised }) =>
    length.form.variant.results.filter((result) => !recognised.some((each) => each.result === result)),
  );
  const judged = all.flatMap(({ recognised }) => recognised.map(({ result }) => result.name));
  const names = unrelated.map(({ name }) => name).filter((name) => !judged.includes(name));
  return [
    ...(always.length > 0 ? [always.map(describeCondition).join("; ")] : []),
    ...new Set(
      routine.variants
        .flatMap(({ remarks }) => remarks.flatMap(({ kind, message }) => (kind === "taken-as-zero" ? [message] : [])))
        .slice(0, 1),
    ),
    ...(names.length > 0 ? [`${listOf(names)}: no stiffness, mass or load, and so passed over`] : []),
  ];
}

/** A key that a comment states is no claim on a branch that does without its inputs, as one without shear does. */
function statedOn(form: LocalForm, comments: Comments, isOneOfSeveral: boolean): Map<string, Syntax> {
  const stated = comments.section.size > 0 ? statedSection(comments, form) : new Map<string, Syntax>();
  const used = letsBehind(
    form.typed.lets,
    form.variant.results.flatMap(({ entries }) => entries.flat().map((entry) => form.typed.of(entry))),
  ).names;
  const isUsed = (syntax: Syntax): boolean =>
    [...letsBehind(form.typed.lets, [syntax]).names].every(
      (name) => used.has(name) || name === "s" || name === "pi" || form.typed.lets.has(name),
    );
  return new Map([...stated].filter(([, syntax]) => !isOneOfSeveral || isUsed(syntax)));
}

/** A file describes one member, so a branch that leaves out part of its section is another's. */
function heldToFile(routine: Routine, file: ElementDefinition, all: readonly Interpretation[]): ResultClaims[] {
  const results = all.flatMap(({ recognised, length }) =>
    recognised.map((each) => statedClaims(routine, file, each, length, all.length > 1)),
  );
  const section = parametersIn(
    file,
    referenceOf(file)
      .declared.units("stiffness")
      .map(({ formula }) => formula),
  );
  const reach = ({ form, result, claims }: ResultClaims): number =>
    claims[0]?.target === "stiffness"
      ? parametersUsed(form, result, file).filter((name) => section.includes(name)).length
      : Infinity;
  const fullest = Math.max(...results.map(reach).filter(Number.isFinite));
  return results.map((own) => {
    const when = own.form.branch.conditions.map(describeCondition).join(" and ");
    const omission: Omission = {
      subject: `${own.result.name} if ${when}`,
      check: "source",
      code: "other-section",
      reason: "it does not use the whole of the file's section",
    };
    return all.length > 1 && reach(own) < fullest
      ? { ...own, claims: [], on: () => [], assumptions: [], omissions: [omission] }
      : own;
  });
}

/** With an element file, what that states is not inferred. */
export function recognise(read: Routine, file?: ElementDefinition): Recognition {
  for (const variant of read.variants) checkDepth(read, variant);
  const comments = commentsOf(read);
  const attempt = (fewest?: number) => {
    const prepare = (edited: Routine): Routine => withExactNumbers(withLocalForms(edited), fewest).routine;
    const { routine, replaced } = withExactNumbers(withLocalForms(read), fewest);
    return {
      routine,
      prepare,
      rounded: replaced.filter(({ digits }) => digits < DOUBLE_DIGITS),
      all: () => (comments.passOver ? [] : interpretRoutine(routine, comments, file)),
    };
  };
  const exact = attempt();
  let [{ routine, prepare, rounded }, all] = [exact, exact.all()];
  // A constant with few digits spoils every entry a little, and is better named than failed entry by entry.
  const isOdd = all.some(({ recognised }) => recognised.some(({ terms }) => terms.some(({ oddity }) => oddity)));
  const coarse = (all.every(isRight) && !isOdd) || file ? undefined : attempt(FEWEST_DIGITS);
  const again = coarse && coarse.rounded.length > 0 ? coarse.all() : undefined;
  if (coarse && again?.every(isRight)) [{ routine, prepare, rounded }, all] = [coarse, again];
  const oddities: Oddity[] = [
    ...acrossBranches(all),
    ...(file ? [] : unusedKeys(comments, all)),
    ...rounded
      .slice(0, 1)
      .map(({ typed, exact: value }) => ({ code: "rounded-constant", typed, exact: value }) as const),
  ];
  const stated = (form: LocalForm): Map<string, Syntax> => statedOn(form, comments, all.length > 1);
  const results = file
    ? heldToFile(routine, file, all)
    : all.flatMap(({ recognised, length }, k) =>
        recognised.map(
          (each, index) =>
            new ImpliedClaims(each, {
              length,
              stated,
              isApproximate: comments.isApproximate,
              isOneOfSeveral: all.length > 1,
              oddities: k + index === 0 ? oddities : [],
            }),
        ),
      );
  return {
    routine,
    results,
    comments,
    prepare,
    omissions: [
      ...results.flatMap(({ omissions }) => omissions),
      ...unreadOf(routine),
      ...(routine.isTakenApart ? [COMBINATIONS] : []),
    ],
    assumptions: [
      ...new Set([
        ...results.flatMap(({ assumptions }) => assumptions),
        ...(all.length > 0 ? generalNotes(routine, all) : []),
      ]),
    ],
  };
}
