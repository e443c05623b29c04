import { UndefinedValueError } from "../../algebra/errors.ts";
import { LimitError } from "../../base/errors.ts";
import { cellsWhere, whereDefined } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, skipped } from "../context.ts";
import { OutOfRangeError } from "../numbers/ball.ts";
import { inDoubles, type Point } from "../sampling/ranges.ts";
import { shrink } from "../sampling/shrink.ts";
import { evaluateFormulas, type Formulas } from "../sources/source.ts";
import { onSamples, rangeSamples } from "../verify.ts";
import { type Cell, describeCells, entriesOf, listOf } from "../wording.ts";
import { polesOfCode } from "./support/code-poles.ts";
import { beside, type Singularity, surveySingularities } from "./support/singularities.ts";

// Between these distances even an inverse square root grows thirtyfold.
const DISTANCES = [1e-4, 1e-7, 1e-10];
const GROWTH = 10;
const THEORY_POLES = "the declared energy may be negative, so the exact element can have poles too";
const HOLDS = "every entry is finite throughout the parameter ranges";

async function unboundedCells({ source, memberAt }: CheckContext, singularity: Singularity): Promise<Cell[]> {
  const values = await whereDefined(() =>
    Promise.all(DISTANCES.map((distance) => source.numeric(memberAt(beside(singularity, distance))))),
  );
  if (!values) return [];
  const [far, near, nearest] = values;
  const grows = (i: number, j: number): boolean =>
    nearest.at(i, j).smallest() > GROWTH * near.at(i, j).largest() && near.at(i, j).smallest() > far.at(i, j).largest();
  return cellsWhere(nearest, () => true).filter(([i, j]) => grows(i, j));
}

/** Why the formulas have no real value at a point, if they have none. */
async function obstacleAt({ source, memberAt }: CheckContext, point: Point): Promise<string | undefined> {
  try {
    await source.numeric(memberAt(point));
    return undefined;
  } catch (error) {
    if (error instanceof OutOfRangeError || error instanceof LimitError) return undefined;
    if (error instanceof UndefinedValueError) return error.reason;
    throw error;
  }
}

async function undefinedRegion(context: CheckContext, formulas: Formulas): Promise<Finding | undefined> {
  const isSuspect = (point: Point): boolean =>
    evaluateFormulas(inDoubles(context.definition, point), formulas)
      .entries()
      .some(({ value }) => !Number.isFinite(value));
  for (const start of rangeSamples(context).filter(isSuspect)) {
    const reason = await obstacleAt(context, start);
    if (reason === undefined) continue;
    const point = await shrink(
      context.definition,
      start,
      async (other) => (await obstacleAt(context, other)) === reason,
    );
    return {
      status: "failed",
      code: "no-value",
      message: `the formulas have no value in part of the parameter ranges: ${reason}`,
      counterexample: counterexampleOf(point),
    };
  }
  return undefined;
}

export const poles: Check = {
  id: "poles",
  kinds: ["stiffness", "mass", "geometric", "gyroscopic", "load"],
  async run(context) {
    const { definition, target } = context;
    if (!target.formulas && !context.reference.declared.isDefinite) return skipped(THEORY_POLES);
    if (!target.formulas) return context.source.isCode ? polesOfCode(context) : skipped("this needs formulas or code");
    const { singularities, resonances, isProved } = await surveySingularities(context);
    if (isProved) return { status: "proved", message: HOLDS };
    if (context.origin && !context.origin.hasRanges)
      return skipped("source code does not give the ranges of its inputs");
    for (const singularity of singularities) {
      const cells = await unboundedCells(context, singularity);
      if (cells.length === 0) continue;
      const message = `there is a pole ${singularity.isEnd ? "at the end of a range" : "inside the parameter ranges"}, at ${singularity.condition}, in ${describeCells(definition, cells, target.kind === "load")}`;
      return {
        // A range from zero is a common way to say "positive".
        status: singularity.isEnd && singularity.point.get(singularity.name) === 0 ? "warning" : "failed",
        code: "pole",
        data: { condition: singularity.condition },
        message,
        entries: entriesOf(cells),
        counterexample: counterexampleOf(singularity.plain ?? singularity.point),
      };
    }
    const region = await undefinedRegion(context, target.formulas);
    if (!region && singularities.length === 0 && resonances.length > 0)
      return skipped(`${THEORY_POLES}; the formulas divide by zero at ${resonances[0].condition}`);
    const open = singularities.filter(({ isGuarded }) => !isGuarded);
    if (region || open.length === 0) return region ?? onSamples(context, HOLDS, rangeSamples(context).length);
    return {
      status: "warning",
      code: "removable",
      message: `there is a removable singularity at ${listOf(open.map(({ condition }) => condition))}: the entries stay finite near it, but the formulas give 0/0`,
      counterexample: counterexampleOf(open[0].plain ?? open[0].point),
      suggestion: "switch to a series there, as the code from `beamproof derive` does",
    };
  },
};
