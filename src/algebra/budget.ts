import { LimitError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";

// Work is counted in term operations, not in seconds, so that a verdict does not depend on the machine.
let remaining = Number.POSITIVE_INFINITY;

export function spend(steps: number): void {
  remaining -= steps;
  if (remaining < 0 || steps > limits.algebraSteps)
    throw new LimitError("the exact algebra outgrew its budget of work");
}

/** Runs `work`, and throws a LimitError once it has used `steps` term operations. Budgets nest. */
export function withBudget<T>(steps: number, work: () => T): T {
  const outer = remaining;
  const granted = Math.min(steps, outer);
  remaining = granted;
  try {
    return work();
  } finally {
    remaining = outer - (granted - Math.max(remaining, 0));
  }
}

/** Whether the budget in force is used up, so that nothing more is worth trying. */
export function isSpent(): boolean {
  return remaining <= 0;
}
