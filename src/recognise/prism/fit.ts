import { Expr } from "../../algebra/expr.ts";
import { Rational } from "../../algebra/numbers/rational.ts";
import type { Oddity, Property } from "../../audit/origin.ts";
import { unlessRefused } from "../../base/errors.ts";
import { unequalEntries } from "../samples.ts";
import type { Form, Piece, Specimen, Vote } from "./consensus.ts";
import { patternsOn, votesOn, weightsOf } from "./consensus.ts";
import type { Family, FamilyCell } from "./families.ts";
import { PHI } from "./shapes.ts";

/** The properties that a form's weights come to. */
export interface Settled {
  readonly properties: readonly Property[];
  /** How unlikely they are, in slips. */
  readonly cost: number;
  /** The entries imply a property that depends on the length or is negative, and these are the nearest that do not. */
  readonly isCorrected?: boolean;
  /** They depend on the length in a way that no prism does, and no one slip explains. */
  readonly isIrregular?: boolean;
  /** The correction is too free for a patch to rest on. */
  readonly isGuess?: boolean;
  /** They are the limits for a short element. */
  readonly isApproximate?: boolean;
  readonly oddity?: Oddity;
}

/** A form that can tell what its weights mean. */
export interface Recipe extends Form {
  settle(weights: readonly Expr[]): Settled;
  /** The weights that these properties give, if they are not simply their values. */
  weigh?(values: readonly Expr[]): Expr[];
}

/** The sound form that is nearest to the cells of one family. */
export interface Fit<Own extends Recipe = Recipe> extends Vote<Own>, Settled {
  readonly family: Family;
  readonly cells: readonly FamilyCell[];
  readonly weights: readonly Expr[];
  /** Another form is as near, and would have other entries. */
  readonly isAmbiguous: boolean;
}

/** Readings whose costs differ by less than this are equally likely. */
export const TIE = 0.24;
export const CORRECTION = 0.9;
const MOST_SETTLED = 6;

export const NOTHING: Recipe = {
  name: "nothing",
  patterns: [],
  rarity: 0,
  settle: () => ({ properties: [], cost: 0 }),
};

/** The entries that a fit should have, for its own properties or for others in their place. */
export function entriesOfFit(
  fit: Omit<Fit, "isAmbiguous">,
  specimen: Specimen,
  amended?: ReadonlyMap<string, Expr>,
): Expr[] {
  const { form, properties, cells } = fit;
  const isChanged = fit.isCorrected || fit.isIrregular || properties.some(({ key }) => amended?.has(key));
  const values = properties.map(({ key, value }) => amended?.get(key) ?? value);
  const weights = isChanged && !fit.isApproximate ? (form.weigh?.(values) ?? values) : fit.weights;
  const ratio = values[properties.findIndex(({ kind }) => kind === "shearRatio")];
  const given = ratio ? new Map(form.given).set(PHI, ratio.mul(12).div(specimen.length.pow(2))) : form.given;
  const patterns = patternsOn({ ...form, given }, cells, specimen);
  return cells.map((_, k) => Expr.sum(patterns.map((pattern, index) => pattern[k].mul(weights[index]))));
}

/** Undefined if no form comes within `limit`. `admits` may rule a vote out once its properties are known. */
export function bestFit<Own extends Recipe>(
  forms: readonly Own[],
  family: Family,
  cells: readonly FamilyCell[],
  piece: Piece,
  specimen: Specimen,
  limit: number,
  extraCost: (settled: Settled) => number = () => 0,
): Fit<Own> | undefined {
  const floor = ({ misfit, form }: Vote): number => misfit + form.rarity;
  const votes = forms.flatMap((form) =>
    form.rarity > limit ? [] : votesOn(form, cells, piece, specimen, limit - form.rarity),
  );
  // A vector has so few entries that any other load which misses no more of them may be the one meant.
  const isAsNear = (other: Vote, { wrong }: Pick<Vote, "wrong">): boolean =>
    piece.exact.width === 1 && other.wrong.length <= wrong.length && other.form.rarity < TIE;
  const fits: Omit<Fit<Own>, "isAmbiguous">[] = [];
  for (const vote of votes.sort((a, b) => floor(a) - floor(b)).slice(0, MOST_SETTLED)) {
    const isOutdone = ({ cost, misfit, wrong }: Omit<Fit, "isAmbiguous">): boolean =>
      floor(vote) > cost + (cost < CORRECTION && misfit === 0 ? 0 : TIE) && !(misfit > 0 && isAsNear(vote, { wrong }));
    if (fits.some(isOutdone)) continue;
    const weights = unlessRefused(() => weightsOf(vote, cells, piece, specimen));
    const settled = weights && unlessRefused(() => vote.form.settle(weights));
    if (settled)
      fits.push({
        ...vote,
        ...settled,
        family,
        cells,
        weights,
        cost: floor(vote) + settled.cost * (settled.isCorrected && vote.misfit > 0 ? 1.5 : 1) + extraCost(settled),
      });
  }
  // Among equals the plainest is the likeliest, which decides the blame but never a patch.
  const bulk = ({ properties }: Settled): number =>
    properties.reduce(
      (sum, { value }) => sum + value.size() + value.symbols().size + Number(!value.scale.abs().equals(Rational.one)),
      0,
    );
  const [best, ...others] = fits.sort(
    (a, b) => a.cost - b.cost + 1e-4 * (bulk(a) - bulk(b)) + 1e-5 * (a.wrong.length - b.wrong.length),
  );
  if (!best || best.cost > limit) return undefined;
  const numbersOf = (fit: typeof best): number[][] => [entriesOfFit(fit, specimen).map(specimen.numberOf)];
  const isRival = (other: typeof best): boolean =>
    (other.cost < best.cost + TIE || (isAsNear(other, best) && !other.isCorrected && !other.isIrregular)) &&
    unequalEntries(numbersOf(other), numbersOf(best)).length > 0;
  return {
    ...best,
    isAmbiguous: best.isGuess || ((best.misfit > 0 || best.isCorrected === true) && others.some(isRival)),
  };
}

/** The misfit of the nearest form, without asking what its weights mean. */
export function leastMisfit(
  forms: readonly Form[],
  cells: readonly FamilyCell[],
  piece: Piece,
  specimen: Specimen,
): number {
  return Math.min(...forms.flatMap((form) => votesOn(form, cells, piece, specimen)).map(({ misfit }) => misfit));
}
