import { flexibilityLaw } from "../../audit/checks/flexibility.ts";
import { rigidGeometricLaw } from "../../audit/checks/geometric-rigid-body.ts";
import { rigidGyroscopicLaw } from "../../audit/checks/gyroscopic-rigid-body.ts";
import { consistencyLaw } from "../../audit/checks/load-consistency.ts";
import { equilibriumLaw } from "../../audit/checks/load-equilibrium.ts";
import { rigidMassLaw } from "../../audit/checks/mass-rigid-body.ts";
import { rigidBodyLaw } from "../../audit/checks/rigid-body.ts";
import { symmetryLaw } from "../../audit/checks/symmetry.ts";
import type { Law } from "../../audit/claim.ts";
import { unequalCells, unlessRefused } from "../../audit/claim.ts";
import type { CheckContext } from "../../audit/context.ts";
import type { Outcome } from "../../audit/run-checks.ts";
import type { Source } from "../../audit/sources/source.ts";
import type { Cell } from "../../audit/wording.ts";
import { cluesOf } from "./clues.ts";
import type { Evidence } from "./repair.ts";

function rigidLaw(context: CheckContext): Law {
  const laws = {
    stiffness: rigidBodyLaw,
    mass: rigidMassLaw,
    geometric: rigidGeometricLaw,
    gyroscopic: rigidGyroscopicLaw,
    load: equilibriumLaw,
  };
  return laws[context.target.kind as keyof typeof laws](context);
}

export async function gather(context: CheckContext, failures: readonly Outcome[]): Promise<Evidence> {
  const [root] = failures;
  const point = root.counterexample ? new Map(Object.entries(root.counterexample)) : context.samples(1)[0];
  const inexact = failures.find(({ id }) => id === "flexibility" || id === "load-consistency");
  const wrong = (inexact?.entries ?? []).map(([row, column]): Cell => [row - 1, column - 1]);
  const isLoad = context.target.kind === "load";
  const law = wrong.length === 0 ? rigidLaw(context) : isLoad ? consistencyLaw(context) : flexibilityLaw(context);
  const isPromising = async (source: Source): Promise<boolean> => {
    for (const member of [...context.samples(2), point].map(context.memberAt)) {
      const matrix = await source.numeric(member);
      if (
        (isLoad ? [law] : [law, symmetryLaw(context.target)]).some(
          (each) => unequalCells(each(matrix, member)).length > 0,
        )
      )
        return false;
    }
    return true;
  };
  const clues = (await unlessRefused(cluesOf(context, law, point))) ?? { unexplained: [], ignored: [] };
  return { context, root, point, law, wrong, isPromising, clues, failed: failures.map(({ id }) => id) };
}
