import { evaluator } from "../algebra/evaluate.ts";
import type { Expr } from "../algebra/expr.ts";
import { Matrix } from "../algebra/matrix.ts";
import { Real } from "../algebra/numbers/real.ts";
import { formatNumber } from "../base/format-number.ts";
import { holdsByCases } from "./by-cases.ts";
import { attempt, type Claim, cellsWhere, type Sides, unlessRefused } from "./claim.ts";
import { type CheckContext, counterexampleOf, type Finding, skipped } from "./context.ts";
import { hasBreakpoints } from "./formulas/names.ts";
import { Ball, BITS } from "./numbers/ball.ts";
import { UnboundedError } from "./numbers/unbounded.ts";
import type { Point } from "./sampling/ranges.ts";
import { shrink } from "./sampling/shrink.ts";
import type { Tally, Violation } from "./search.ts";
import { isSteady, search, violationAt } from "./search.ts";
import { formulasOf } from "./sources/source.ts";
import { type Cell, describeApart, entriesOf, plural } from "./wording.ts";

interface Wording {
  /** What is true if the claim holds. */
  readonly holds: string;
  /** What a violation means, and the entries of the audited matrix that it points to. */
  fails(violation: Violation): { readonly message: string; readonly cells: readonly Cell[] };
}

// A wrong analytic formula is wrong nearly everywhere, but code and `if` can branch.
const FORMULA_RUNS = 16;
const CODE_RUNS = 100;
const FEWEST_JUDGED = 8;
const EVALUATION_ERROR = 1e-40;
const VISIBLE_GAP = 1e-10;

/** What equals beam theory at every sample obeys its other laws there too, so fewer samples will do for those. */
function isSettled(findings: CheckContext["findings"]): boolean {
  return ["flexibility", "load-consistency"].some((id) => findings.get(id)?.status === "passed");
}

export function runsFor({ runs, source, definition, target, findings }: CheckContext): number {
  const branches = hasBreakpoints(
    definition,
    formulasOf(target).map(({ syntax }) => syntax),
  );
  return runs ?? ((source.isCode || branches) && !isSettled(findings) ? CODE_RUNS : FORMULA_RUNS);
}

/** For a claim about signs, which may fail in a corner of the ranges. Code is spared the extremes, where it may overflow. */
export function rangeSamples({ runs = CODE_RUNS, source, samples, wideSamples }: CheckContext): Point[] {
  return source.tolerance > 0 ? samples(runs) : [...samples(Math.ceil(runs / 2)), ...wideSamples(Math.floor(runs / 2))];
}

/** What may be said of a claim that no sample violates. Only the samples that were judged count. */
export function onSamples(
  { definition, source }: CheckContext,
  holds: string,
  tally: Tally | number,
  obstacle?: string,
): Finding {
  const { judged, unjudged } = typeof tally === "number" ? { judged: tally, unjudged: [] } : tally;
  const cause = unjudged.length > 0 ? `: ${unjudged[0]}` : "";
  if (judged === 0 || judged < Math.min(FEWEST_JUDGED, unjudged.length)) {
    const few = judged === 0 ? "no sample" : `only ${judged} of ${judged + unjudged.length} samples`;
    return skipped(`${obstacle ? `${obstacle}, and ` : ""}${few} could be judged${cause}`);
  }
  const isPrinted = definition.parameters.length === 0 && source.tolerance > 0;
  const remarks = [
    isPrinted ? "to the printed digits" : `on ${plural(judged, "sample")}`,
    unjudged.length > 0 && `${unjudged.length} more could not be judged${cause}`,
    obstacle,
  ];
  return { status: "passed", message: `${holds} (${remarks.filter(Boolean).join("; ")})` };
}

/** The two sides in the first cell that differs. */
export function sidesOf({ actual, expected, cells }: Violation): [actual: string, expected: string] {
  const shown = (value: Ball): number => (value.sign() === 0 ? 0 : value.value);
  const [first, second] = [actual, expected].map((side) => side.at(...cells[0]));
  const gap = shown(first.sub(second));
  if (Math.abs(gap) > VISIBLE_GAP * second.largest()) return describeApart(shown(first), shown(second));
  const both = formatNumber(shown(second));
  return [
    gap === 0 ? `${both} but for a minute amount` : `${both} ${gap < 0 ? "-" : "+"} ${formatNumber(Math.abs(gap), 3)}`,
    both,
  ];
}

async function plainest(context: CheckContext, claim: Claim, found: Violation): Promise<Violation> {
  let best = found;
  await shrink(context.definition, found.point, async (point) => {
    const violation = await unlessRefused(violationAt(context, claim, point));
    const cells = new Set(violation?.cells.map(String));
    const isSame =
      violation && found.cells.every((cell) => cells.has(String(cell))) && (await isSteady(context, claim, violation));
    if (isSame) best = violation;
    return Boolean(isSame);
  });
  return best;
}

/** A rational function that is not zero is a disproof, however far below the precision of the samples it lies. */
async function tinyViolation(
  context: CheckContext,
  claim: Claim,
  residual: Matrix<Expr>,
): Promise<Violation | undefined> {
  const isRational = (entry: Expr): boolean => entry.variables().every(({ atom }) => !atom);
  const [point] = context.samples(1);
  const evaluate = evaluator((name) => Real.of(point.get(name) as number, 256), 256);
  const cells = cellsWhere(residual, (entry) => !entry.isZero() && isRational(entry) && !evaluate(entry).isZero());
  const violation = cells.length > 0 ? await violationAt(context, claim, point) : undefined;
  return violation && { ...violation, cells };
}

function failure(violation: Violation, wording: Wording): Finding {
  const { message, cells } = wording.fails(violation);
  const [actual, expected] = [violation.actual, violation.expected].map((side) => side.at(...violation.cells[0]).value);
  return {
    status: "failed",
    code: "violated",
    data: { actual, expected },
    message,
    entries: entriesOf(cells),
    counterexample: counterexampleOf(violation.point),
  };
}

/** The claim with its exact sides evaluated, where an integral that the algebra knows has no numeric bound. */
function withExactFallback(claim: Claim, { actual, expected }: Sides<Expr>): Claim {
  return {
    async numeric(member) {
      try {
        return await claim.numeric(member);
      } catch (error) {
        if (!(error instanceof UnboundedError)) throw error;
        const evaluate = evaluator((name) => member.value(name).centre, BITS);
        const ballOf = (value: Expr): Ball => {
          const ball = new Ball(evaluate(value));
          return ball.widened(EVALUATION_ERROR * Math.abs(ball.value));
        };
        const inBalls = ({ rows }: Matrix<Expr>): Matrix<Ball> =>
          new Matrix(
            member.field,
            rows.map((row) => row.map(ballOf)),
          );
        return { actual: inBalls(actual), expected: inBalls(expected) };
      }
    },
  };
}

/** Proves the claim if the algebra can, and otherwise samples it. A failure always has a counterexample. */
export async function verify(context: CheckContext, stated: Claim, wording: Wording): Promise<Finding> {
  const { exact } = stated;
  const withResidual = (sides: Sides<Expr>): Sides<Expr> & { residual: Matrix<Expr> } => ({
    ...sides,
    residual: sides.actual.sub(sides.expected),
  });
  const proof = exact && attempt(() => withResidual(exact(context.symbolic)));
  const isProved = proof && (proof.result ? proof.result.residual.isZero() : holdsByCases(context, stated));
  if (isProved) return { status: "proved", message: wording.holds };
  const claim = proof?.result ? withExactFallback(stated, proof.result) : stated;
  // A residual that is formally not zero, as with abs(x) - x, may differ from zero in only a corner of the ranges.
  const found = await search(context, claim, proof?.result ? rangeSamples(context) : context.samples(runsFor(context)));
  if ("cells" in found) return failure(context.isQuick ? found : await plainest(context, claim, found), wording);
  const tiny = proof?.result && (await tinyViolation(context, claim, proof.result.residual));
  if (tiny) return failure(tiny, wording);
  return onSamples(context, wording.holds, found, proof && (proof.obstacle ?? "the exact algebra cannot tell"));
}
