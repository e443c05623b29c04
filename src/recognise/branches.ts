import type { Condition, Routine, Variant } from "../source/routine.ts";
import type { Values } from "./samples.ts";
import { isClose } from "./samples.ts";
import { sidesOfTests, supportOf } from "./support.ts";

/** One choice of the routine's flags. Its variants differ only in where the member lies. */
export interface Branch {
  /** The same for this branch of an edited routine. */
  readonly key: string;
  readonly conditions: readonly Condition[];
  readonly variants: readonly Variant[];
}

export function holds({ relation }: Condition, values: Values, point: number): boolean {
  if (!relation) return true;
  const [left, right] = [relation.left, relation.right].map((side) => values.of(side)[point]);
  const gap = isClose(left, right, 1e-14) ? 0 : left - right;
  return { "<": gap < 0, "<=": gap <= 0, ">": gap > 0, ">=": gap >= 0, "==": gap === 0, "!=": gap !== 0 }[
    relation.operator
  ];
}

/** `placing` has the spellings of the inputs that say where the member lies. */
export function branchesOf({ variants }: Routine, placing: ReadonlySet<string>): Branch[] {
  const branches = new Map<string, Branch>();
  for (const variant of variants) {
    const isOnDirection = (condition: Condition): boolean => {
      const support = supportOf(variant, ...sidesOfTests([condition]));
      return (
        support.size > 0 && variant.inputs.every(({ name, spelling }) => !support.has(name) || placing.has(spelling))
      );
    };
    const conditions = variant.conditions.filter((condition) => !isOnDirection(condition));
    // What the reader had to assume stands nowhere in the text, and a patch may end the need for it.
    const key = JSON.stringify(conditions.filter(({ span }) => span.end > 0).map(({ text, holds }) => [text, holds]));
    const known = branches.get(key);
    branches.set(key, {
      key,
      conditions: known?.conditions ?? conditions,
      variants: [...(known?.variants ?? []), variant],
    });
  }
  return [...branches.values()];
}

export function describeCondition({ text, holds }: Condition): string {
  const opposites = { " is not ": " is ", " is ": " is not ", "==": "!=", "!=": "==", ">=": "<", "<=": ">" };
  const [, left, test, right] = /^([\w.]+\s*?)( is not | is |[=!<>]=)(\s*[\w.'"]+)$/.exec(text) ?? [];
  if (holds) return text;
  return test
    ? left + opposites[test as keyof typeof opposites] + right
    : /^[\w.]+$/.test(text)
      ? `not ${text}`
      : `not (${text})`;
}

export const hasTests = ({ conditions }: Branch): boolean => conditions.some(({ span }) => span.end > 0);
