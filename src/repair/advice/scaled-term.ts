import { Rational } from "../../algebra/numbers/rational.ts";
import { unlessRefused } from "../../audit/claim.ts";
import type { CheckContext } from "../../audit/context.ts";
import { shortPart } from "../../audit/reference/parts.ts";
import type { Reference } from "../../audit/reference/reference.ts";
import { balancedPoint } from "../../audit/sampling/balanced.ts";
import { type Evidence, type Hypothesis, patched, type Repair } from "./repair.ts";
import { wrongEntries } from "./wrong-entries.ts";

/** What a term has in place of its value, and how to say so. */
const SLIPS: readonly (readonly [numerator: number, denominator: number, words?: string])[] = [
  [0, 1, "is missing"],
  [-1, 1, "has the wrong sign"],
  [1, 2, "has half its value"],
  [2, 1, "has twice its value"],
  ...[3, 4, 12].flatMap((factor) => [[1, factor] as const, [factor, 1] as const]),
  ...[2, 5].flatMap((factor) => [[factor, factor + 1] as const, [factor + 1, factor] as const]),
];
// Short enough for an approximate element's own error to be small, and long enough for the digits of code.
const SHARES = { formulas: 2 ** -6, code: 2 ** -3 };
const MOST_TRIED = 2;

/** How far a short element is from the one of another theory. */
async function distanceTo({
  definition,
  source,
  target,
  samples,
  memberAt,
  reference,
}: CheckContext): Promise<(other: () => Reference) => Promise<number>> {
  const whole = memberAt(balancedPoint(definition, samples(1)[0]));
  const share = definition.parameters.length === 0 ? 1 : SHARES[source.tolerance > 0 ? "code" : "formulas"];
  const part = share < 1 ? shortPart(reference, whole, 0, share).member : whole;
  const matrix = await source.numeric(part);
  const measure = async ({ parts }: Reference): Promise<number | undefined> =>
    (target.kind === "stiffness" ? parts.shortError : parts.shortShare?.(target.kind, undefined, true))?.(
      matrix,
      part,
      whole,
      share,
    ).error;
  return async (other) => (await unlessRefused(Promise.resolve().then(() => measure(other())))) ?? Infinity;
}

/** A term is scaled back through a parameter of its own, or else the entries are replaced. */
async function undoing(evidence: Evidence, factor: Rational): Promise<Repair[]> {
  const { source, definition } = evidence.context;
  const scaled = (factor.isZero() ? [] : definition.parameters).map(({ name }) => ({
    source: patched(source, {
      other: (member) => member.with([[name, member.value(name).div(member.field.of(factor))]]),
      apply: (_own, _member, changed) => changed,
    }),
    describe: () => `${name} is divided by ${factor}`,
  }));
  return [...scaled, ...(await wrongEntries(evidence)).filter((change) => "source" in change)];
}

/** The element is right for the theory with one of its named terms scaled. */
export const scaledTerm: Hypothesis = async (evidence) => {
  const { context } = evidence;
  const { reference, target, source } = context;
  const terms = (reference.terms ?? []).filter(({ kind }) => kind === target.kind);
  if (terms.length === 0) return [];
  const distance = await distanceTo(context);
  const own = await distance(() => reference);
  const guesses = [];
  for (const term of terms) {
    for (const [numerator, denominator, words] of SLIPS) {
      const factor = Rational.of(numerator, denominator);
      const cause = `the ${term.name} term ${words ?? `has ${factor} times its value`}`;
      const cure =
        numerator === 0 ? "add it to the element" : `multiply it by ${Rational.one.div(factor)} in the element`;
      guesses.push({ term, factor, text: `${cause}: ${cure}`, distance: await distance(() => term.scaled(factor)) });
    }
  }
  return guesses
    .filter((guess) => guess.distance < own)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_TRIED)
    .map(({ term, factor, text }) => ({
      source,
      reference: term.scaled(factor),
      describe: () => text,
      inEntries: () => undoing(evidence, factor),
    }));
};
