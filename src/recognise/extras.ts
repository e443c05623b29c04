import { column, Matrix } from "../algebra/matrix.ts";
import { Double, doubles } from "../algebra/numbers/double.ts";
import { dependsOn } from "../algebra/substitute.ts";
import { reduceSymmetric } from "../audit/numbers/pivots.ts";
import type { Matrix as Rows } from "../base/dense.ts";
import type { Account, Laws } from "./account.ts";
import type { Piece } from "./prism/consensus.ts";
import { hasWaves, inputsIn, pieceOf } from "./prism/consensus.ts";
import { foundation, geometric, isSound, SOUND, stiffness } from "./prism/kinds.ts";
import type { Scene, Term } from "./prism/terms.ts";
import { unequalEntries } from "./samples.ts";
import type { Reducer, Reduction } from "./vanishing.ts";

// What an input does that the plain element lacks.

const EXACT = 0.4;
const NEAR = 2.5;

function rankOf(numbers: Rows): number {
  const unit = numbers.map((row, i) =>
    row.map((value, j) => new Double(value / (Math.sqrt(Math.abs(numbers[i][i] * numbers[j][j])) || 1))),
  );
  return reduceSymmetric(new Matrix(doubles, unit), ({ value }) => Math.abs(value) > 1e-8).pivots.length;
}

/** Whether all that is unsymmetric comes with one input that the diagonal does without, as a follower torque does. */
export function isSkewOnPurpose(exact: Matrix): boolean {
  const skew = exact
    .sub(exact.transpose())
    .entries()
    .filter((entry) => !entry.isZero());
  const onDiagonal = inputsIn(column(exact.rows.map((row, k) => row[k])));
  return (
    skew.length > 2 &&
    [...skew[0].symbols()].some(
      (name) => name !== "L" && !onDiagonal.includes(name) && skew.every((entry) => dependsOn(entry, name)),
    )
  );
}

/**
 * A beam-column or a beam on springs, if the term of first order in an input is a geometric matrix or a foundation. With
 * sines or exponentials it claims to be exact. Otherwise it is a series or has condensed hinges, and is left open.
 */
export function underStress(piece: Piece, reducer: Reducer, reduction: Reduction, scene: Scene): Account | undefined {
  const { specimen } = scene;
  const isExact = hasWaves(piece.exact.entries());
  const [plain] =
    (piece.exact.width > 1 && stiffness(pieceOf(reduction.exact, specimen), scene, isExact ? NEAR : SOUND)) || [];
  const slope = plain?.properties.some(({ kind }) => kind === "EI") ? reducer.firstOrder(reduction) : undefined;
  if (!plain || !slope || slope.isZero()) return undefined;
  const [added] = [geometric, foundation]
    .flatMap((reader) => reader(pieceOf(slope, specimen), scene, isExact ? NEAR : SOUND) ?? [])
    .sort((a, b) => a.cost - b.cost);
  const embedded = added?.properties.filter(({ kind }) => kind === "tension" || kind === "springs") ?? [];
  if (embedded.length === 0) return undefined;
  // Theories of a beam-column differ on its shear.
  if (isExact && plain.properties.every(({ kind }) => kind !== "GA")) {
    const name = added.kind === "geometric" ? "stability functions" : "exact, on a foundation";
    return { terms: [{ ...plain, piece, name, embedded, expected: undefined }], cost: EXACT + plain.cost + added.cost };
  }
  if (!isSound(plain) || !isSound(added)) return undefined;
  const tension = embedded.find(({ kind }) => kind === "tension")?.value;
  return {
    terms: [{ ...plain, take: reduction.take }],
    cost: 2 * EXACT,
    rest: { laws: tension ? "stressed" : "symmetry", moves: reduction.moves, tension },
  };
}

/** The laws that a result must keep whatever its extra inputs stand for. */
export function lawsFor(
  whole: Piece,
  { exact }: Reduction,
  terms: readonly Term[],
  { specimen }: Scene,
  isBalancedWhole: boolean,
): Laws | undefined {
  if (whole.exact.width === 1 || terms[0].kind === "gyroscopic" || isSkewOnPurpose(whole.exact)) return undefined;
  if (terms.every(({ kind }) => kind === "mass")) return "mass";
  if (terms.some(({ kind }) => kind !== "stiffness")) return "symmetry";
  if (isBalancedWhole) return "stiffness";
  const plain = pieceOf(exact, specimen).numbers;
  const added = unequalEntries(whole.numbers, plain);
  // Springs to the ground are on the diagonal, and an input that turns or moves a node keeps the rank.
  const mayBeMeant =
    hasWaves(whole.exact.entries()) ||
    rankOf(whole.numbers) === rankOf(plain) ||
    added.every(([i, j]) => i === j && whole.exact.at(i, j).sub(exact.at(i, j)).symbols().size === 1) ||
    added.some(([i, j]) => plain[i][j] === 0);
  return mayBeMeant ? "symmetry" : "stiffness";
}
