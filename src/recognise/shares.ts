import { coefficientsOf, isPolynomialIn } from "../algebra/calculus/series.ts";
import type { Matrix } from "../algebra/matrix.ts";
import { dependsOn, substitute } from "../algebra/substitute.ts";
import { inputsIn } from "./prism/consensus.ts";

// Terms that are proportional to one input, such as a foundation, a tension or a load, come apart.

/** A part of a result. */
export interface Share {
  readonly exact: Matrix;
  readonly take: (whole: Matrix) => Matrix;
}

const MOST_SHARES = 16;

function isLinearIn(values: Matrix, name: string): boolean {
  return values
    .entries()
    .every(
      (entry) => isPolynomialIn(entry, name) && (!dependsOn(entry, name) || coefficientsOf(entry, name).length <= 2),
    );
}

function without(values: Matrix, name: string): Matrix {
  return values.map((entry) => substitute(entry, { [name]: 0 }));
}

function halves({ exact, take }: Share, name: string): [own: Share, rest: Share] {
  const rest = without(exact, name);
  return [
    { exact: exact.sub(rest), take: (whole) => take(whole).sub(without(take(whole), name)) },
    { exact: rest, take: (whole) => without(take(whole), name) },
  ];
}

/** One share for each product of the inputs in which a matrix is linear. */
export function sharesOf(whole: Matrix): Share[] {
  let shares: Share[] = [{ exact: whole, take: (values) => values }];
  for (const name of inputsIn(whole).filter((each) => isLinearIn(whole, each))) {
    const finer = shares.flatMap((share) => {
      const parts = halves(share, name);
      return parts.some(({ exact }) => exact.isZero()) ? [share] : parts;
    });
    if (finer.length <= MOST_SHARES) shares = finer;
  }
  return shares;
}

export function sumOfShares(shares: readonly Share[]): Share {
  const total = (all: readonly Matrix[]): Matrix => all.reduce((sum, each) => sum.add(each));
  return {
    exact: total(shares.map(({ exact }) => exact)),
    take: (whole) => total(shares.map(({ take }) => take(whole))),
  };
}

const sizeOf = (values: Matrix): number =>
  values.entries().reduce((sum, entry) => sum + (entry.isZero() ? 0 : 1 + entry.size()), 0);

/** A vector as a sum of loads, each proportional to one input. A factor of them all, such as a width, is none of those. */
export function loadsOf(whole: Matrix): (Share & { readonly input?: string })[] {
  const loads: (Share & { input?: string })[] = [];
  let left: Share = { exact: whole, take: (values) => values };
  const isCommon = (name: string): boolean => without(whole, name).isZero();
  while (!left.exact.isZero() && loads.length < MOST_SHARES) {
    const { exact } = left;
    const linear = inputsIn(exact).filter((name) => isLinearIn(exact, name) && !isCommon(name));
    // The size of a load takes more away with it than its place does.
    const [input] = linear.sort((a, b) => sizeOf(without(exact, a)) - sizeOf(without(exact, b)));
    if (input === undefined) break;
    const [own, rest] = halves(left, input);
    loads.push({ ...own, input });
    left = rest;
  }
  const isOne =
    loads.length === 0 ||
    (!left.exact.isZero() && inputsIn(whole).some((name) => isLinearIn(whole, name) && isCommon(name)));
  return isOne ? [{ exact: whole, take: (values) => values }] : left.exact.isZero() ? loads : [...loads, left];
}
