import { limit as limitOf } from "../../algebra/calculus/limit.ts";
import { NoClosedFormError } from "../../algebra/errors.ts";
import type { Expr } from "../../algebra/expr.ts";
import type { Scalar } from "../../algebra/field.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { at, InputError } from "../../base/errors.ts";
import type { LimitDefinition } from "../../element/definition.ts";
import type { Claim } from "../claim.ts";
import { type Check, type CheckContext, type Finding, skipped } from "../context.ts";
import type { Member } from "../formulas/member.ts";
import { Ball } from "../numbers/ball.ts";
import { NotFiniteError } from "../sources/reply.ts";
import { entryScales } from "../sources/scales.ts";
import { sidesOf, verify } from "../verify.ts";
import { describeCell, describeCells, listOf } from "../wording.ts";
import { type Counterpart, counterpartOf } from "./support/counterpart.ts";

// How near to the limit a sample goes, as two relative distances. What changes between them bounds what is left.
const FORMULA_DISTANCES = [1e-14, 1e-17];
const CODE_DISTANCES = [1e-13, 1e-16];
// An entry that still moves by this much of its scale has not settled, and gets no allowance for it.
const LARGEST_DRIFT = 1e-3;

function exactLimit(matrix: Matrix<Expr>, symbolic: Member<Expr>, { when }: LimitDefinition): Matrix<Expr> {
  return matrix.map((entry) =>
    [...when].reduce((value, [name, goal]) => {
      const reached = limitOf(value, name, typeof goal === "string" ? goal : symbolic.evaluate(goal));
      if (!reached) throw new NoClosedFormError("the limit is not finite");
      return reached;
    }, entry),
  );
}

/** A finite limit is approached from the side of the sample, and a distance of 0 is the limit itself. */
function towardsLimit(
  start: Member<Ball>,
  { when }: LimitDefinition,
  distance: number,
  finiteDistance: number,
): Member<Ball> {
  return [...when].reduce((member, [name, goal]) => {
    const value = start.value(name);
    if (typeof goal === "string")
      return member.with([[name, Ball.of(((goal === "inf" ? 1 : -1) * Math.abs(value.value)) / distance)]]);
    const end = member.evaluate(goal);
    return member.with([[name, end.add(value.sub(end).mul(Ball.of(finiteDistance)))]]);
  }, start);
}

function claimFor({ definition, source }: CheckContext, claim: LimitDefinition, other: Counterpart): Claim {
  const { exact } = source;
  const shared = <T extends Scalar<T>>(matrix: Matrix<T>): Matrix<T> =>
    matrix.map((entry, i, j) => (other.covers(i, j) ? entry : matrix.field.zero));
  return {
    exact:
      exact &&
      ((member) => ({
        actual: exactLimit(shared(exact(member)), member, claim),
        expected: exactLimit(other.at(member), member, claim),
      })),
    async numeric(member) {
      // Code has too few digits to creep up on a removable singularity, so it is asked at the limit itself.
      const [near, nearer] = (source.isCode ? CODE_DISTANCES : FORMULA_DISTANCES).map((distance) =>
        towardsLimit(member, claim, distance, source.isCode ? 0 : distance),
      );
      const [actual, expected] = [shared(await source.numeric(nearer)), other.at(nearer)];
      const drift = actual.sub(expected).sub(shared(await source.numeric(near)).sub(other.at(near)));
      const scales = entryScales(
        definition,
        nearer.length.value,
        expected.rows.map((row) => row.map(({ value }) => value)),
      );
      return {
        actual: actual.map((entry, i, j) =>
          entry.widened(Math.min(drift.at(i, j).largest(), LARGEST_DRIFT * scales[i][j])),
        ),
        expected,
      };
    },
  };
}

async function judge(context: CheckContext, claim: LimitDefinition): Promise<Finding[]> {
  const { definition, target, resolve } = context;
  const element = await Promise.resolve()
    .then(() => resolve?.(claim.equals, definition.file))
    .catch((error) =>
      Promise.reject(error instanceof InputError && !error.place.file ? error.locate(claim.place) : error),
    );
  if (!element) return target.kind === "stiffness" ? [skipped(`no resolver was given to find ${claim.equals}`)] : [];
  const other = at(claim.place, () => counterpartOf(definition, target, claim, element));
  if (!other) return [];
  const approach = listOf(
    [...claim.when].map(([name, goal]) => `${name} -> ${typeof goal === "string" ? goal : goal.text}`),
  );
  const condition = approach ? `as ${approach}` : "as it stands";
  const isVector = target.kind === "load";
  try {
    const finding = await verify(context, claimFor(context, claim, other), {
      holds: `${condition} it equals that of ${claim.equals}${other.isPartial ? ", on the DOFs that they share" : ""}`,
      fails(violation) {
        const { cells } = violation;
        const first = `${describeCell(definition, cells[0], isVector)} is ${sidesOf(violation).join(", not ")}`;
        return {
          message: `${condition} it differs from that of ${claim.equals} in ${describeCells(definition, cells, isVector)}: ${first}`,
          cells,
        };
      },
    });
    // Two right elements may well interpolate differently, so only the stiffness has to agree.
    return [finding.status === "failed" && target.kind !== "stiffness" ? { ...finding, status: "warning" } : finding];
  } catch (error) {
    if (error instanceof NotFiniteError)
      return [
        {
          status: "warning",
          code: "not-finite",
          message: `${condition} ${error.reason.split("\n")[0]}, so the limit was not compared`,
        },
      ];
    throw error;
  }
}

export const limit: Check = {
  id: "limit",
  kinds: ["stiffness", "mass", "geometric", "gyroscopic", "load"],
  async run(context) {
    const findings: Finding[] = [];
    for (const claim of context.definition.limits) findings.push(...(await judge(context, claim)));
    return findings.length === 0 && context.target.kind === "stiffness"
      ? skipped("the file declares no limits")
      : findings;
  },
};
