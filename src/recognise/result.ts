import { Expr } from "../algebra/expr.ts";
import type { Matrix } from "../algebra/matrix.ts";
import { dependsOn } from "../algebra/substitute.ts";
import type { Property, PropertyKind } from "../audit/origin.ts";
import type { Role } from "../audit/vocabulary.ts";
import { unlessRefused } from "../base/errors.ts";
import type { Account } from "./account.ts";
import { disagree } from "./account.ts";
import { lawsFor, underStress } from "./extras.ts";
import type { Length } from "./lengths.ts";
import type { Piece, Specimen } from "./prism/consensus.ts";
import { hasWaves, pieceOf } from "./prism/consensus.ts";
import { familiesOf, hasSlopes, isFree } from "./prism/families.ts";
import { TIE } from "./prism/fit.ts";
import { isBalanced } from "./prism/implied.ts";
import type { KindReader } from "./prism/kinds.ts";
import { costOf, foundation, geometric, gyroscopic, isSound, load, mass, SOUND, stiffness } from "./prism/kinds.ts";
import type { Scene, Term } from "./prism/terms.ts";
import type { Share } from "./shares.ts";
import { loadsOf, sharesOf, sumOfShares } from "./shares.ts";
import { isClear, isSlip, isTelling } from "./slips.ts";
import type { Reduction } from "./vanishing.ts";
import { Reducer } from "./vanishing.ts";

// Reads one result in one layout: whole, as a sum of terms, or in the case where its extra inputs vanish.

const SPLIT = 0.3;
const REDUCED = 0.6;
const STRANGE = 0.7;
const BALANCED = 1.7;
const MISNAMED = 0.3;

const matrixReaders = [stiffness, mass, geometric, gyroscopic];

/** Roles that a property of this kind never has. They decide between readings that fit the entries equally. */
const strangers: Partial<Record<PropertyKind, readonly Role[]>> = {
  EA: ["force", "density", "rhoA", "torsion"],
  GJ: ["force", "density", "rhoA", "area"],
  EI: ["force", "density", "rhoA", "area"],
  rhoA: ["E", "EA", "EI", "force", "torsion", "inertia"],
  rhoJ: ["E", "G", "GJ"],
  tension: ["E", "EA", "EI", "density"],
  wagner: ["G", "GJ"],
};

export class ResultReader {
  readonly piece: Piece;
  /** Past this a result is no slip away from a known element, but another one. */
  readonly farthest: number;
  /** It has sines or exponentials of the length, as no plain element has. */
  private readonly isWavy: boolean;
  private split?: (Share & { input?: string })[];
  private ownReducer?: Reducer;
  private readonly reductions: Partial<Record<"vanishing" | "levelled", Reduction[]>> = {};

  constructor(
    whole: Matrix,
    private readonly specimen: Specimen,
    private readonly length?: Length,
  ) {
    this.piece = pieceOf(whole, specimen);
    this.isWavy = whole
      .entries()
      .some((entry) =>
        entry.variables().some(({ atom }) => atom && hasWaves([entry]) && dependsOn(atom.argument, "L")),
      );
    this.farthest = 2.5 + whole.height / 3;
  }

  /** `mayReduce` allows extra inputs to vanish, which is slow. */
  read(scene: Scene, limit: number, mayReduce: boolean): Account | undefined {
    const most = Math.min(limit, this.farthest);
    const plain = this.isWavy ? undefined : this.asItStands(this.piece, scene, most);
    if (plain?.terms.every(isSound)) return plain.terms.every(isTelling) ? plain : undefined;
    const isMatrix = this.piece.exact.width > 1;
    const balanced =
      isMatrix &&
      isFree(scene.layout) &&
      this.piece.numbers.length > 2 &&
      familiesOf(scene.layout).some(hasSlopes) &&
      isBalanced(scene.layout, this.piece, this.specimen) &&
      this.piece.numbers.every((row, k) => row[k] >= 0);
    // An input that only the wrong entries have is more likely a feature than a slip.
    const slip =
      plain && isSlip(plain, balanced, this.specimen, this.length)
        ? { ...plain, cost: plain.cost + (isClear(plain) ? 0 : STRANGE) }
        : undefined;
    const reduced =
      mayReduce && most > REDUCED && !(slip && isClear(slip))
        ? this.reduced(scene, balanced || !isFree(scene.layout), slip === undefined)
        : undefined;
    const unknown: Account | undefined = balanced
      ? { terms: [], cost: BALANCED, rest: { laws: "stiffness" } }
      : undefined;
    const best = reduced ?? slip ?? unknown;
    return best && best.cost <= most ? best : undefined;
  }

  private misnamed(terms: readonly Term[]): number {
    const isOdd = ({ kind, value }: Property): boolean =>
      [...value.symbols()].some((name) => strangers[kind]?.includes(this.length?.form.roleOf(name) as Role));
    return terms.some(({ properties }) => properties.some(isOdd)) ? MISNAMED : 0;
  }

  private bestKind(readers: readonly KindReader[], piece: Piece, scene: Scene, limit: number): Account | undefined {
    let best: Account | undefined;
    for (const [rank, reader] of readers.entries()) {
      const terms = reader(piece, scene, best ? best.cost + TIE : limit);
      const cost = terms ? costOf(terms) + 0.03 * rank + this.misnamed(terms) : Infinity;
      const isTied = best && terms && Math.abs(cost - best.cost) < TIE && disagree(best, { terms }, this.specimen);
      if (terms && cost < (best?.cost ?? limit)) best = { terms, cost };
      if (best && isTied)
        best = { ...best, terms: best.terms.map((term) => ({ ...term, isAmbiguous: !isSound(term) })) };
      if (best && best.cost < 0.1) break;
    }
    return best;
  }

  private asItStands(piece: Piece, scene: Scene, limit: number): Account | undefined {
    const isOwn = piece === this.piece;
    const isVector = piece.exact.width === 1;
    const whole = isVector ? undefined : this.bestKind(matrixReaders, piece, scene, limit);
    if (whole?.terms.every(isSound)) return whole;
    const shares = (isOwn && this.split) || unlessRefused(() => (isVector ? loadsOf : sharesOf)(piece.exact)) || [];
    if (isOwn) this.split = shares;
    if (isVector) return this.loads(shares, scene, limit);
    return (shares.length > 1 && this.sum(shares, scene, whole?.cost ?? limit)) || whole;
  }

  private ofShares(
    groups: readonly (readonly [Share, readonly KindReader[]])[],
    scene: Scene,
    limit: number,
  ): Term[] | undefined {
    const terms: Term[] = [];
    for (const [share, readers] of groups) {
      const own = this.bestKind(
        readers,
        pieceOf(share.exact, this.specimen),
        scene,
        limit - costOf(terms) + 0.1 * terms.length,
      );
      if (!own) return undefined;
      terms.push(
        ...own.terms.map(
          (term): Term => ({ ...term, take: (whole) => (term.take ?? ((values) => values))(share.take(whole)) }),
        ),
      );
    }
    return terms;
  }

  private loads(shares: readonly (Share & { input?: string })[], scene: Scene, limit: number): Account | undefined {
    const terms = this.ofShares(
      shares.map((share) => [share, [load]]),
      scene,
      limit,
    );
    if (!terms || terms.length === 0) return undefined;
    const others = (k: number): string[] => shares.flatMap(({ input }, index) => (index !== k && input ? [input] : []));
    // Many loads that are each a little rare do not make the vector unlikely.
    const cost =
      costOf(terms.filter((term) => !isSound(term))) + Math.max(0, ...terms.filter(isSound).map((term) => term.cost));
    return {
      terms:
        terms.length === 1
          ? [{ ...terms[0], take: undefined }]
          : terms.map((term, k) => ({ ...term, others: others(k) })),
      cost,
    };
  }

  /** Shares of one kind go together. Beside a stiffness, what is spread like a mass is a foundation. */
  private sum(shares: readonly Share[], scene: Scene, limit: number): Account | undefined {
    if (limit < SPLIT) return undefined;
    const alone = shares.map(
      (share) =>
        this.bestKind([stiffness, mass, geometric], pieceOf(share.exact, this.specimen), scene, Math.min(limit, 2.5))
          ?.terms[0],
    );
    const hasStiffness = alone.some((term) => term?.kind === "stiffness");
    const keys = alone.map((term) =>
      term?.kind === "mass" ? `mass ${term.fits.some(({ form }) => form.isLumped)}` : (term?.kind ?? "geometric"),
    );
    const groups = [...new Set(keys)]
      .sort((a, b) => Number(b === "stiffness") - Number(a === "stiffness"))
      .map((key) => {
        const reader =
          key === "stiffness" ? stiffness : key === "geometric" ? geometric : hasStiffness ? foundation : mass;
        return [sumOfShares(shares.filter((_, k) => keys[k] === key)), [reader]] as const;
      });
    const terms =
      groups.length > 1 && (hasStiffness || !keys.includes("geometric"))
        ? this.ofShares(groups, scene, limit - SPLIT)
        : undefined;
    const cost = terms ? costOf(terms) + (terms.every(isSound) ? SPLIT : 2 * SPLIT) : Infinity;
    return terms && cost < limit ? { terms, cost } : undefined;
  }

  private reduced(scene: Scene, isBalancedWhole: boolean, isFar: boolean): Account | undefined {
    if (!this.length) return undefined;
    this.ownReducer ??= new Reducer(this.piece.exact, this.length.form);
    const reducer = this.ownReducer;
    const listed = (way: "vanishing" | "levelled"): Reduction[] => {
      this.reductions[way] ??= reducer[way]();
      return this.reductions[way];
    };
    const soundOf = (reduction: Reduction | undefined): Account | undefined => {
      const own = reduction && this.asItStands(pieceOf(reduction.exact, this.specimen), scene, SOUND);
      return own?.terms.every((term) => isSound(term) && isTelling(term)) ? own : undefined;
    };
    for (const reduction of isBalancedWhole ? [] : reducer.zeros()) {
      const exact = underStress(this.piece, reducer, reduction, scene);
      if (exact) return exact;
    }
    // Making two inputs equal would also hide one that stands for the other in a few entries.
    const levelled = (): Reduction[] =>
      listed("levelled").filter(
        ({ moves }) =>
          isBalancedWhole ||
          (isFar && (this.piece.exact.width > 1 || moves[0].to !== Expr.one)) ||
          (moves[0].to !== Expr.one && this.piece.exact.blocks().length > this.piece.numbers.length / 2),
      );
    const found = this.isWavy
      ? reducer.zeros().find(soundOf)
      : (listed("vanishing").find(soundOf) ?? levelled().find(soundOf));
    if (!found) return undefined;
    const fewest = found.moves.reduce((kept, move) => {
      const fewer = kept.moves.length > 1 ? reducer.reduction(kept.moves.filter((other) => other !== move)) : undefined;
      return fewer && soundOf(fewer) ? fewer : kept;
    }, found);
    const { terms, cost } = soundOf(fewest) as Account;
    const laws = lawsFor(this.piece, fewest, terms, scene, isBalancedWhole);
    return {
      terms: terms.map((term) => ({
        ...term,
        take: (whole) => (term.take ?? ((values) => values))(fewest.take(whole)),
      })),
      cost: cost + REDUCED + (terms[0].kind === "stiffness" && !isBalancedWhole ? REDUCED : 0),
      rest: { laws, moves: fewest.moves },
    };
  }
}
