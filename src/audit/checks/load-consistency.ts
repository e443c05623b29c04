import type { LoadDefinition } from "../../element/definition.ts";
import { claimOf, type Law, unlessRefused } from "../claim.ts";
import { type Check, type CheckContext, skipped } from "../context.ts";
import { shortPart } from "../reference/parts.ts";
import { gapsIn, worstOf } from "../reference/theory/gaps.ts";
import { balancedPoint } from "../sampling/balanced.ts";
import type { Point } from "../sampling/ranges.ts";
import { onSamples, sidesOf, verify } from "../verify.ts";
import { describeCell, describeCells } from "../wording.ts";
import { judgedPart, withoutSection } from "./flexibility.ts";
import { descend, type Trend } from "./support/descent.ts";

const SAMPLES = 2;
const POSITION = 0.25;

export function consistencyLaw({ reference, target }: Pick<CheckContext, "reference" | "target">): Law {
  return (vector, member) => ({
    actual: judgedPart(vector, reference),
    expected: judgedPart(reference.load(member, target.load as LoadDefinition), reference),
  });
}

/** Each entry is weighed by the root of its own stiffness, so that a moment counts as much as a force in a short element. */
function trendAt({ source, reference, target, memberAt }: CheckContext, point: Point): Promise<Trend | undefined> {
  return descend(source, async (share) => {
    const { member, misfit } = shortPart(reference, memberAt(point), POSITION * (1 - share), share);
    if (misfit > Math.sqrt(share)) return undefined;
    const exact = reference.load(member, target.load as LoadDefinition);
    const roots = reference.stiffness(member).rows.map((row, k) => Math.sqrt(row[k].largest()));
    const size = Math.max(...roots.map((root, k) => exact.at(k, 0).largest() / root));
    if (!(size > 0 && size < Infinity)) return undefined;
    return worstOf(gapsIn((await source.numeric(member)).sub(exact), roots, [size], (dof) => dof));
  });
}

/** On soil no polynomial vector is exact. But the consistent one tends to the exact one, and one with a slip does not. */
async function tendsToExact(context: CheckContext): Promise<boolean> {
  const { definition, reference, isQuick, samples } = context;
  if (isQuick || !reference.declared.weights || definition.parameters.length === 0) return false;
  for (const sample of samples(SAMPLES))
    if (!(await unlessRefused(trendAt(context, balancedPoint(definition, sample))))?.converges) return false;
  return true;
}

export const loadConsistency: Check = {
  id: "load-consistency",
  kinds: ["load"],
  async run(context) {
    const { definition, reference, target } = context;
    if (reference.drivesMechanism(target.load as LoadDefinition))
      return skipped("the load acts on a mechanism, so it has no fixed-end forces");
    const isExact = definition.accuracy === "exact";
    const finding =
      withoutSection(context) ??
      (await verify(
        { ...context, isQuick: context.isQuick || !isExact },
        claimOf(context.source, consistencyLaw(context)),
        {
          holds: `the vector is that of the exact fixed-end forces${reference.dofs.reading}`,
          fails(violation) {
            const { cells } = violation;
            const first = `${cells.length > 1 ? describeCell(definition, cells[0], true) : "it"} is ${sidesOf(violation).join(", not ")}`;

            return {
              message: `the vector differs from the exact fixed-end forces in ${describeCells(definition, cells, true)}: ${first}, so nodal displacements will be wrong`,
              cells,
            };
          },
        },
      ));
    if (finding.status !== "failed" || isExact) return finding;
    if (await tendsToExact(context))
      return onSamples(context, "in ever shorter elements the vector tends to the exact fixed-end forces", SAMPLES);
    const message = "the vector is not that of the exact fixed-end forces, which an approximate element is allowed";
    return { status: "warning", code: "inexact", message, entries: finding.entries };
  },
};
