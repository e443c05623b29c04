import { formatNumber } from "../../../base/format-number.ts";
import { unlessRefused } from "../../claim.ts";
import { type CheckContext, counterexampleOf, type Finding } from "../../context.ts";
import { copyGap } from "../../refinement.ts";
import { balancedPoint } from "../../sampling/balanced.ts";
import type { Point } from "../../sampling/ranges.ts";
import { onSamples } from "../../verify.ts";
import { describeDofs } from "../../wording.ts";
import { descend, type Trend } from "./descent.ts";

// An element for soil that grows as k s makes no mesh, since no k describes its second half. But it can shrink with its variation.

const SAMPLES = 2;
// A right element keeps an error if its highest term varies. The cubic keeps 0.6% where EI doubles.
const SUSPECT_ERROR = 0.02;

/** What ever shorter copies of an element show, in place of the finding that it makes no mesh. */
export async function judgeShrunkCopies(context: CheckContext, noMesh: Finding): Promise<Finding[]> {
  const { definition, source, reference, memberAt } = context;
  const trends: (Trend & { point: Point })[] = [];
  for (const sample of context.samples(SAMPLES)) {
    const point = balancedPoint(definition, sample);
    const trend = await unlessRefused(descend(source, (size) => copyGap(source, memberAt(point), reference, size)));
    if (trend) trends.push({ ...trend, point });
  }
  if (trends.length === 0) return [noMesh];
  const [worst] = trends.filter(({ converges }) => !converges).sort((a, b) => b.error - a.error);
  if (!worst) {
    const holds = `no parameter values describe its parts, but ever shorter copies of the element tend to the declared ${reference.names.member}`;
    return [onSamples(context, holds, trends.length)];
  }
  const error = `an error of ${formatNumber(100 * worst.error, 3)}% in the flexibility of ${describeDofs(definition, worst.dofs)}`;
  if (worst.error < SUSPECT_ERROR) return [{ ...noMesh, message: `${noMesh.message}; one short element has ${error}` }];
  return [
    {
      status: "warning",
      code: "lasting-error",
      message: `however short it is, the element keeps ${error}, and no parameter values describe its parts, so no mesh can mend that`,
      suggestion:
        "look for a slip, or give the variation a parameter, as in 1 + c*s/L, so that convergence can be judged",
      counterexample: counterexampleOf(worst.point),
    },
  ];
}
