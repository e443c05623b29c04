import { Rational } from "../algebra/numbers/rational.ts";
import type { Property } from "../audit/origin.ts";
import type { Account } from "./account.ts";
import type { Length } from "./lengths.ts";
import type { Specimen } from "./prism/consensus.ts";
import { hasWaves } from "./prism/consensus.ts";
import { isSound } from "./prism/kinds.ts";
import type { LoadRecipe } from "./prism/load-forms.ts";
import type { Term } from "./prism/terms.ts";

// Tells a slip in a known element from a sound element of another kind, or from an array that is none.

const MOST_TERMS = 24;

function unexplainedIn({ wrong, piece, properties, fits }: Term): string[] {
  const given = fits.flatMap(({ form }) => [...(form.given?.values() ?? [])]);
  const explained = new Set(
    [...properties.map(({ value }) => value), ...given].flatMap((value) => [...value.symbols()]),
  );
  return [...new Set(wrong.flatMap((cell) => [...piece.exact.at(...cell).symbols()]))].filter(
    (name) => name !== "L" && !explained.has(name),
  );
}

/** Two equal numbers are a lumped mass or a load of something, so they count only if that is an input as it stands. */
export function isTelling({ support, properties, kind, moments, piece }: Term): boolean {
  // One input on the whole diagonal has no unit that suits both rows of forces and rows of moments.
  const [first, ...others] = piece.exact.entries().filter((entry) => !entry.isZero());
  if (properties.length > 1 && first.symbols().size === 1 && others.every((entry) => entry.equals(first))) return false;
  const isGiven = ({ value }: Property): boolean =>
    [...value.symbols()].some((name) => name !== "L") && !(kind === "load" && value.scale.abs().equals(Rational.of(2)));
  return support > 0.5 || moments !== undefined || properties.some(isGiven);
}

/** Whether nothing in a faulty result hints at another kind of element. */
export function isClear({ terms, rest }: Account): boolean {
  return !rest && terms.every((term) => !term.isIrregular && unexplainedIn(term).length === 0);
}

/** Whether enough agrees to take the rest for a slip. A sound element of another kind agrees in part too. */
export function isSlip(
  { terms }: Account,
  isBalancedWhole: boolean,
  { length: span }: Specimen,
  length?: Length,
): boolean {
  return terms.every((term) => {
    const { misfit, support, wrong, properties, fits, isCorrected, isIrregular, kind } = term;
    if (isSound(term)) return true;
    const hasStrangers = unexplainedIn(term).length > 0;
    const cells = fits.filter((fit) => fit.wrong.length > 0).flatMap((fit) => fit.cells).length;
    if (
      properties.length === 0 ||
      term.hasAddedMass ||
      (isIrregular && misfit === 0) ||
      (isBalancedWhole && misfit > 0 && (hasStrangers || (cells > 0 && 4 * wrong.length > cells)))
    )
      return false;
    // A flexibility falls as its inputs rise.
    if (properties.every(({ value }) => value.numerator.isConstant() && value.denominator.length > 0)) return false;
    // Without a length, nothing ties the deflections to the rotations.
    if (length?.isAbsent && fits.some(({ family }) => new Set(family.rows.map(({ slot }) => slot % 2)).size > 1))
      return false;
    // A formula this intricate was bent to fit, under a reading of the inputs that is wrong.
    if (
      !isTelling(term) ||
      [...properties.map(({ value }) => value), ...(term.moments?.values() ?? [])].some(
        (value) => value.size() > MOST_TERMS || hasWaves([value]),
      )
    )
      return false;
    // A vector has too few entries to bear out both a guess at the length and a slip.
    if (kind === "load" && (!isPlainLoad(term) || (length?.assumption && !length.isAbsent))) return false;
    return (
      support >= misfit + Number(isCorrected && misfit > 0) ||
      (misfit + Number(isCorrected ?? 0) <= 1 && !hasStrangers && !length?.isAbsent && !span.isConstant())
    );
  });
}

/** Any vector is that of some load. One is faulty only if its resultant is that of a load which the routine is given. */
function isPlainLoad({ fits, properties, misfit, support }: Term): boolean {
  const extents = fits.flatMap(({ form, properties: own }) => (own.length > 0 ? [(form as LoadRecipe).extent] : []));
  const isPlain = properties.every(
    ({ value }) => value.scale.abs().equals(Rational.one) || value.scale.denominator > 12n,
  );
  const isSized = properties.some(({ value }) => !value.isConstant());
  const isForce = fits.every(({ form }) => form.rarity < 0.3);
  return (
    isSized &&
    (isForce || support > 2) &&
    extents.every(({ kind }) => kind !== "strain") &&
    (support > misfit || isPlain)
  );
}
