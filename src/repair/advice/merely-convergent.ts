import { judgeConvergence } from "../../audit/checks/convergence.ts";
import { supportedDofs } from "../../audit/reference/flexibility.ts";
import type { Hypothesis } from "./repair.ts";

const LEAST_ORDER = 1.5;

/** A sound approximation in a file that claims too much. One of order 1 is more likely a slip. */
export const merelyConvergent: Hypothesis = async ({ context, root }) => {
  if (
    root.id !== "flexibility" ||
    context.definition.parameters.length === 0 ||
    supportedDofs(context.reference.dofs).length === 0
  )
    return [];
  const { status, order = 0 } = await judgeConvergence({ ...context, isQuick: true });
  const cause = `the element converges but is not exact (its order is ${order}): declare \`accuracy: approximate\` if that is meant`;
  return status === "passed" && order > LEAST_ORDER
    ? [{ keys: () => ({ accuracy: "approximate" }), mustBeClean: true, describe: () => cause }]
    : [];
};
