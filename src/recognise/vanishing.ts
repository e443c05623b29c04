import { approximate } from "../algebra/approximate.ts";
import { withBudget } from "../algebra/budget.ts";
import { limit, valueAt } from "../algebra/calculus/limit.ts";
import { UndefinedValueError } from "../algebra/errors.ts";
import { Expr, symbol } from "../algebra/expr.ts";
import { signedFactors } from "../algebra/functions.ts";
import type { Matrix } from "../algebra/matrix.ts";
import { Rational } from "../algebra/numbers/rational.ts";
import { printExpr } from "../algebra/print.ts";
import { dependsOn, substitute } from "../algebra/substitute.ts";
import { listOf } from "../audit/wording.ts";
import { unlessRefused } from "../base/errors.ts";
import type { LocalForm } from "./local-form.ts";
import { inputsIn } from "./prism/consensus.ts";
import { isClose, unequalEntries } from "./samples.ts";
import type { Share } from "./shares.ts";

// Springs, offsets and tapers take inputs that a prism has no use for. Where those vanish, the element must be one.

/** An input, and what it becomes. */
export interface Move {
  readonly name: string;
  readonly to: Expr | "inf";
}

export interface Reduction extends Share {
  readonly moves: readonly Move[];
}

const MOST_INPUTS = 16;
const LIMIT_STEPS = 400_000;

export function describeMoves(moves: readonly Move[]): string {
  return listOf(moves.map(({ name, to }) => `${name} = ${to === "inf" ? "inf" : printExpr(to)}`));
}

/** Throws an InputError if an entry has no finite value there. `side` is the sign of the input. */
export function moved(values: Matrix, { name, to }: Move, side = 1): Matrix {
  // Most entries are multiples of a few.
  const known = new Map<string, Expr | undefined>();
  return values.map((entry) => {
    if (!dependsOn(entry, name)) return entry;
    const unit = entry.withScale(Rational.one);
    if (!known.has(unit.key())) {
      const own = side > 0 ? unit : substitute(unit, { [name]: symbol(name).neg() }, () => true);
      known.set(unit.key(), to === "inf" ? limit(own, name, to) : valueAt(own, name, to, () => true));
    }
    const value = known.get(unit.key());
    if (!value) throw new UndefinedValueError("the limit is not finite");
    return value.mul(entry.scale);
  });
}

const filledIn = ({ rows, width }: Matrix): number => rows.filter((row, k) => !row[width > 1 ? k : 0].isZero()).length;

export class Reducer {
  private readonly known = new Map<string, Matrix | undefined>();
  private readonly names: string[];

  constructor(
    private readonly whole: Matrix,
    private readonly form: LocalForm,
  ) {
    const used = inputsIn(whole);
    this.names = [...form.parameters.values()].filter((name) => used.includes(name)).slice(0, MOST_INPUTS);
  }

  sideOf(name: string): number {
    return this.form.inputs.negative.includes(name) ? -1 : 1;
  }

  /** Undefined if the element would lose a part, or have no value. */
  reduction(moves: readonly Move[]): Reduction | undefined {
    const step = (values: Matrix, move: Move): Matrix => moved(values, move, this.sideOf(move.name));
    const key = describeMoves(moves) + moves.map(({ name }) => name);
    if (!this.known.has(key)) {
      const before = moves.length > 1 ? this.reduction(moves.slice(0, -1))?.exact : this.whole;
      const after =
        before && this.mayKeep(before, moves[moves.length - 1])
          ? unlessRefused(() => withBudget(LIMIT_STEPS, () => step(before, moves[moves.length - 1])))
          : undefined;
      this.known.set(key, after && filledIn(after) >= filledIn(this.whole) ? after : undefined);
    }
    const exact = this.known.get(key);
    return exact && { exact, moves, take: (whole) => moves.reduce(step, whole) };
  }

  /** A quick look in doubles: towards the limit, the diagonal must settle at values that are not zero. */
  private mayKeep({ rows, width }: Matrix, { name, to }: Move): boolean {
    const { point } = this.form;
    const [far, near] = [1e-3, 1e-4].map((gap) => {
      const value =
        to === "inf" ? 1 / gap : approximate(to, (other) => point.get(other) as number) + this.sideOf(name) * gap;
      return rows.map((row, k) =>
        approximate(row[width > 1 ? k : 0], (other) => (other === name ? value : (point.get(other) as number))),
      );
    });
    return far.every((value, k) => isClose(value, near[k], 0.5));
  }

  /** Each input that can be zero. */
  zeros(): Reduction[] {
    return this.names.flatMap((name) => this.reduction([{ name, to: Expr.zero }]) ?? []);
  }

  /** Each input that can be zero or infinite: alone, and with as many of the others as can follow. */
  vanishing(): Reduction[] {
    const singles = this.names.flatMap(
      (name) => this.reduction([{ name, to: Expr.zero }]) ?? this.reduction([{ name, to: "inf" }]) ?? [],
    );
    const moves = singles.map(({ moves: [move] }) => move);
    const greedy = (order: readonly Move[]): Move[] => {
      const taken: Move[] = [];
      for (const move of order) if (this.reduction([...taken, move])) taken.push(move);
      return taken;
    };
    const orders = [
      moves.filter(({ to }) => to !== "inf"),
      ...moves.map((_, k) => [...moves.slice(k), ...moves.slice(0, k)]),
    ];
    const sets = new Map(
      orders
        .map(greedy)
        .filter(({ length }) => length > 1)
        .map((set) => [String(set.map(({ name }) => name).sort()), set]),
    );
    return [...singles, ...[...sets.values()].flatMap((set) => this.reduction(set) ?? [])];
  }

  /** Two inputs are the values of one property at the two ends if swapping them swaps entries of the diagonal. */
  private areEnds(first: string, second: string): boolean {
    const { point } = this.form;
    const traceOf = (rename: (name: string) => string): number[] =>
      this.whole.rows.map((row, k) =>
        Math.abs(approximate(row[this.whole.width > 1 ? k : 0], (name) => point.get(rename(name)) as number)),
      );
    const [before, after] = [
      traceOf((name) => name),
      traceOf((name) => (name === first ? second : name === second ? first : name)),
    ];
    const isSwap =
      unequalEntries([before], [after]).length > 0 &&
      unequalEntries([before.toSorted((a, b) => a - b)], [after.toSorted((a, b) => a - b)]).length === 0;
    const stem = (name: string): string => name.replace(/_?([12ijab]|start|end)$/i, "");
    return isSwap || (stem(first) === stem(second) && stem(first) !== first && stem(second) !== second);
  }

  /** A taper's values at the two ends made equal, and ratios or fixities made 1. */
  levelled(): Reduction[] {
    const { names } = this;
    const pairs = names.flatMap((first, k) => names.slice(k + 1).map((second) => [first, second]));
    const ends = pairs
      .filter(([first, second]) => this.areEnds(first, second))
      .map(([first, second]): Move => ({ name: second, to: symbol(first) }));
    const ones = (set: readonly string[]): Move[] => set.map((name) => ({ name, to: Expr.one }));
    const inSums = names.filter((name) =>
      this.whole
        .entries()
        .some((entry) =>
          signedFactors(entry).some(
            ({ base }) => base.terms.length > 1 && Expr.fromPolynomial(base).symbols().has(name),
          ),
        ),
    );
    const sets = [
      ends,
      ...ends.map((move) => [move]),
      ...inSums.map((name) => ones([name])),
      ...pairs.filter((pair) => pair.every((name) => inSums.includes(name))).map(ones),
    ];
    return sets.flatMap((set) => (set.length > 0 && this.reduction(set)) || []);
  }

  /** The term of first order in one input that vanishes. */
  firstOrder({ exact, moves: [move] }: Reduction): Matrix | undefined {
    const input = symbol(move.name);
    const slope = (): Matrix =>
      moved(this.whole.sub(exact).scale(input.inverse()), move, this.sideOf(move.name)).scale(input);
    return unlessRefused(() => withBudget(4 * LIMIT_STEPS, slope));
  }
}
