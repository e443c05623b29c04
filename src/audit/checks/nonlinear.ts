import type { Check, CheckContext, Finding } from "../context.ts";
import { judgeEquilibrium, judgeObjectivity } from "../nonlinear/laws.ts";
import { adviceOnReading, isUnsaid, readingOf, rigFor } from "../nonlinear/readings.ts";

/** The first failure may only be a wrong claim about the rotations, and the later ones then follow from it. */
export async function withAdvice(context: CheckContext, finding: Finding): Promise<Finding> {
  if (finding.status !== "failed" || context.isQuick) return finding;
  const [id, first] = [...context.findings].find(([, { status }]) => status === "failed") ?? [];
  if (first) return first.data?.wrongKey ? { ...finding, suggestion: first.suggestion, followsFrom: id } : finding;
  const advice = await adviceOnReading(context);
  // An inverse function on the wrong branch leaves an element right for moderate rotations too, but that is no cure.
  const isCure = advice && !(finding.suggestion && advice.key === "rotations");
  return isCure ? { ...finding, suggestion: advice.text, data: { ...finding.data, wrongKey: advice.key } } : finding;
}

export const objectivity: Check = {
  id: "objectivity",
  kinds: ["nonlinear"],
  async run(context) {
    const reading = await readingOf(context);
    const finding = await withAdvice(context, await judgeObjectivity(rigFor(context, reading)));
    if (!isUnsaid(context) || reading.rotations === "moderate") return finding;
    const message = `the file does not say whether rotations add or compose; the element was audited as if it had "increments: ${reading.increments}"`;
    return [finding, { status: "warning", code: "increments-unsaid", message }];
  },
};

export const deformedEquilibrium: Check = {
  id: "deformed-equilibrium",
  kinds: ["nonlinear"],
  run: async (context) => withAdvice(context, await judgeEquilibrium(rigFor(context, await readingOf(context)))),
};
