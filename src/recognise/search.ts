import { isSpent } from "../algebra/budget.ts";
import { Expr, symbol } from "../algebra/expr.ts";
import { unlessRefused } from "../base/errors.ts";
import type { Result } from "../source/routine.ts";
import type { Account, Interpretation, Recognised } from "./account.ts";
import { disagree } from "./account.ts";
import { isOneTriangle, isPassedOver, mayBeElement, mirrored } from "./arrays.ts";
import { positionsIn } from "./geometry/placements.ts";
import type { View } from "./geometry/turning.ts";
import { behaviourOf, viewsOf } from "./geometry/turning.ts";
import type { Length } from "./lengths.ts";
import { lengthsOf, specimenOf } from "./lengths.ts";
import type { LocalForm } from "./local-form.ts";
import { odditiesOf } from "./oddities.ts";
import type { Piece, Specimen } from "./prism/consensus.ts";
import { hasWaves } from "./prism/consensus.ts";
import type { Family, Layout } from "./prism/families.ts";
import { canTurn, cellsOf, familiesOf, isSpatial } from "./prism/families.ts";
import { leastMisfit, TIE } from "./prism/fit.ts";
import { isSound } from "./prism/kinds.ts";
import { hasLikeNodes, unusualLayouts, usualLayouts } from "./prism/layouts.ts";
import type { Beside } from "./prism/shear-parameters.ts";
import { geometricForms, massForms } from "./prism/spread.ts";
import { stiffnessForms } from "./prism/stiffness.ts";
import { ResultReader } from "./result.ts";
import { isClose } from "./samples.ts";
import { isClear } from "./slips.ts";

// Finds the geometry, the length and the order of the DOFs under which a branch's results are nearest to sound.

const MOST_DOFS = 14;
/** A matrix has far more to say of the DOFs than a load has, so no fault in a load outweighs a slip in it. */
const BESIDE_A_MATRIX = 0.1;
const SKEW_VIEWS = 3;
/** An unusual order or length is further than this from the usual ones. */
const ONE_SLIP = 1.3;
const [UNUSUAL, ODD, DOES_NOT_TURN] = [0.12, 0.35, 1.5];

interface Candidate {
  readonly result: Result;
  readonly reader?: ResultReader;
  readonly isTriangle: boolean;
  readonly views: readonly View[];
}

function besideOf(accounts: readonly Account[], layout: Layout, { length }: Specimen): Beside[] | undefined {
  const own = accounts
    .flatMap(({ terms, rest }) => (rest ? [] : terms))
    .find(({ kind, fits, isApproximate }) => kind === "stiffness" && fits.length > 0 && !isApproximate);
  return (
    own &&
    familiesOf(layout).map((_, k) => {
      const [EI, GA] = own.fits[k].properties.map(({ value }) => value);
      const released = own.fits[k].properties.length === 0 ? [1, 3] : own.fits[k].form.shapes?.released;
      return { phi: GA ? EI.mul(12).div(GA.mul(length.pow(2))) : Expr.zero, released };
    })
  );
}

const UNKNOWN: Account = { terms: [], cost: 0, rest: {} };

function inLayout(
  candidates: readonly Candidate[],
  layout: Layout | undefined,
  { form }: Length,
  specimen: Specimen,
  limit: number,
  mayReduce: boolean,
): Recognised[] | undefined {
  const found: Recognised[] = [];
  let left = limit;
  for (const { result, reader, isTriangle, views } of candidates) {
    const farthest = reader?.farthest ?? 0;
    const weight =
      result.entries[0].length === 1 && found.some((each) => each.layout && each.result.entries[0].length > 1)
        ? BESIDE_A_MATRIX
        : 1;
    const account =
      layout &&
      unlessRefused(() =>
        reader?.read({ layout, specimen, beside: besideOf(found, layout, specimen) }, left / weight, mayReduce),
      );
    const aligned = reader?.piece.numbers ?? [];
    const { behaviour, isKept } =
      account && !isTriangle
        ? behaviourOf(views, aligned, layout, form.geometry.hasOwnRoll)
        : { behaviour: "local" as const, isKept: true };
    const odd = account ? odditiesOf(layout, behaviour !== "local").length * ODD : 0;
    const isClosed =
      (behaviour === "local" && isKept) ||
      behaviour === "own-rule" ||
      canTurn(layout as Layout, form.geometry.dimension);
    // Loads that behave differently are told apart later.
    const unturned =
      (isKept && behaviour !== "own-rule" ? 0 : aligned[0]?.length > 1 ? DOES_NOT_TURN : ODD) +
      (isClosed ? 0 : 2 * DOES_NOT_TURN);
    const cost = account ? account.cost + odd + unturned : farthest + DOES_NOT_TURN;
    const isPlain = account !== undefined && !account.rest && (account.terms.every(isSound) || isClear(account));
    found.push({
      ...(account ?? UNKNOWN),
      result,
      layout: account && layout,
      isTriangle,
      behaviour,
      cost: weight * cost,
      isClear: isPlain,
    });
    left -= weight * cost;
    if (left < 0) return undefined;
  }
  return found;
}

const totalOf = (all: readonly { cost: number }[]): number => all.reduce((sum, { cost }) => sum + cost, 0);

export function* layoutsFor(
  lead: Piece,
  specimen: Specimen,
  isSoundYet: () => boolean,
  needsLikeNodes = true,
): Generator<[Layout, number]> {
  for (const layout of usualLayouts(lead.numbers.length))
    yield [layout, layout.dofs.some(({ sign }) => sign < 0) ? 0.02 : 0];
  if (isSoundYet() || lead.exact.width === 1 || hasWaves(lead.exact.entries())) return;
  const setting = { piece: lead, specimen };
  const misfitOf = (family: Family): number =>
    leastMisfit(
      [
        ...stiffnessForms(family, lead, specimen, false),
        ...massForms(family, setting),
        ...geometricForms(family, setting),
      ],
      cellsOf(family, false),
      lead,
      specimen,
    );
  for (const layout of unlessRefused(() => unusualLayouts(lead.numbers, misfitOf)) ?? [])
    if (!needsLikeNodes || hasLikeNodes(layout)) yield [layout, UNUSUAL];
}

/** Results of one size share their DOFs. */
function ofOneSize(
  candidates: readonly Candidate[],
  length: Length,
  specimen: Specimen,
  limit: number,
  options: SearchOptions,
): Recognised[] | undefined {
  const tried: { found: Recognised[]; cost: number }[] = [];
  const least = (): number => Math.min(limit, ...tried.map(({ cost }) => cost));
  const { needsPlane } = length.form.geometry;
  const lead = candidates.find(({ reader }) => reader && reader.piece.numbers.length <= MOST_DOFS)?.reader?.piece;
  // A bar in space that has lost a cosine would pass as a plane frame or a grid with hinges.
  const isIdle =
    lead !== undefined && lead.numbers.length > 4 && lead.numbers.filter((row) => row.some(Boolean)).length <= 2;
  for (const [layout, rarity] of options.layout
    ? [[options.layout, 0] as const]
    : lead
      ? layoutsFor(lead, specimen, () => least() < ONE_SLIP)
      : []) {
    if (layout.dofs.length !== lead?.numbers.length || (needsPlane && (isSpatial(layout) || isIdle))) continue;
    const prior = rarity + (options.objection?.(layout) ?? 0);
    const found = inLayout(candidates, layout, length, specimen, least() + TIE - prior, options.mayReduce);
    if (found)
      tried.push({
        found: found.map((each, k) => (k === 0 ? { ...each, cost: each.cost + prior } : each)),
        cost: totalOf(found) + prior,
      });
    if (least() < 0.02) break;
  }
  const [best, ...others] = tried.sort((a, b) => a.cost - b.cost);
  if (!best) return inLayout(candidates, undefined, length, specimen, limit, false);
  const rivals = others.filter(({ cost }) => cost < best.cost + TIE);
  return best.found.map((own, k) => {
    const isAmbiguous = !own.terms.every(isSound) && rivals.some(({ found }) => disagree(own, found[k], specimen));
    return { ...own, isAmbiguous };
  });
}

export interface SearchOptions {
  /** Whether extra inputs may vanish. */
  readonly mayReduce: boolean;
  /** An element file names the inputs, and so the length. */
  readonly isStated?: boolean;
  /** The layout, if it is stated. */
  readonly layout?: Layout;
  /** What speaks against a layout, in slips. */
  readonly objection?: (layout: Layout) => number;
}

function withLength(
  length: Length,
  all: readonly Result[],
  limit: number,
  options: SearchOptions,
): Interpretation | undefined {
  const { form } = length;
  const results = all.filter((result) => !isPassedOver(form, result));
  const specimen = specimenOf(length);
  const positions = positionsIn(form.geometry.dimension).slice(0, SKEW_VIEWS);
  const candidates = results.map((result): Candidate => {
    const exact = form.matrixOf(result);
    const isTriangle = exact !== undefined && isOneTriangle(exact);
    const reader = exact && new ResultReader(isTriangle ? mirrored(exact) : exact, specimen, length);
    return {
      result,
      reader: reader?.piece.numbers.flat().every(Number.isFinite) ? reader : undefined,
      isTriangle,
      views: viewsOf(form, result, positions),
    };
  });
  // A stiffness comes first, since it shows the shapes of the others.
  const rank = ({ reader }: Candidate): number => {
    const numbers = reader?.piece.numbers ?? [[]];
    return numbers[0].length === 1
      ? 2
      : Number(!numbers.some((row, i) => row.some((value, j) => i !== j && isClose(value, -row[i]))));
  };
  const recognised: Recognised[] = [];
  for (const size of new Set(results.map(({ entries }) => entries.length))) {
    const group = candidates.filter(({ result }) => result.entries.length === size).sort((a, b) => rank(a) - rank(b));
    const found = ofOneSize(group, length, specimen, limit - length.cost - totalOf(recognised), options);
    if (!found) return undefined;
    recognised.push(...found);
  }
  // A reading that empties a result explains nothing.
  const emptied = all.filter((result) => form.matrixOf(result)?.isZero()).length;
  return {
    length,
    recognised,
    cost: length.cost + totalOf(recognised) + (emptied === all.length ? ONE_SLIP * 10 : emptied * 0.01),
  };
}

/** The nearest reading of a branch under one geometry. Undefined if none comes within `limit`. */
export function interpretBranch(form: LocalForm, limit: number, options: SearchOptions): Interpretation | undefined {
  const results = form.variant.results.filter((result) => mayBeElement(form, result));
  const tried: Interpretation[] = [];
  const least = (): number => Math.min(limit, ...tried.map(({ cost }) => cost));
  const isGiven = options.isStated && [...form.parameters.values()].includes("L");
  const lengths = isGiven
    ? [{ form, value: symbol("L"), cost: 0 }]
    : lengthsOf(
        form,
        results.flatMap((result) => form.matrixOf(result) ?? []),
      );
  for (const length of lengths) {
    if (isSpent()) break;
    if (length.cost >= least()) continue;
    const found = unlessRefused(() => withLength(length, results, least() + TIE, options));
    if (found) tried.push(found);
    if (
      found?.recognised.every(({ isClear }) => isClear) &&
      (found.cost < 0.2 || (length.cost === 0 && found.cost < 2 * ONE_SLIP))
    )
      break;
    if (
      found &&
      options.mayReduce &&
      found.cost < found.recognised.length &&
      found.recognised.every(({ terms }) => terms.length > 0 && terms.every(isSound))
    )
      break;
  }
  const [best, second] = tried.sort((a, b) => a.cost - b.cost);
  const isTied = second !== undefined && second.cost < best.cost + 0.1;
  return (
    best && {
      ...best,
      recognised: best.recognised.map((each) => ({
        ...each,
        isAmbiguous: each.isAmbiguous || (isTied && !each.terms.every(isSound)),
      })),
    }
  );
}

/** The reading of a branch of which nothing could be told. */
export function unrecognised(form: LocalForm): Interpretation {
  const results = form.variant.results.filter((result) => mayBeElement(form, result) && !isPassedOver(form, result));
  const recognised = results.map(
    (result): Recognised => ({ ...UNKNOWN, result, isTriangle: false, behaviour: "local", isClear: false }),
  );
  return { length: { form, value: symbol("L"), cost: 0 }, recognised, cost: Infinity };
}
