import type { Double } from "../../algebra/numbers/double.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import type { CheckContext } from "../../audit/context.ts";
import type { Member } from "../../audit/formulas/member.ts";
import { isAdmissible } from "../../audit/sampling/admissible.ts";
import type { Point } from "../../audit/sampling/ranges.ts";
import { nudge } from "../../audit/sampling/ranges.ts";
import { range } from "../../base/dense.ts";
import type { Samples } from "../../recognise/samples.ts";
import { revisionsOf } from "../revisions.ts";

// Brings the formulas of an element file to the mender.

/** A sample, and what the formula should be there. */
export interface Wanted {
  readonly member: Member<Double>;
  readonly value: number;
}

/** `6*(a*b/c)` as `6*a*b/c`. */
function unbracketed(node: Syntax): Syntax {
  if (
    node.kind === "binary" &&
    node.operator === "*" &&
    node.right.kind === "binary" &&
    "*/".includes(node.right.operator)
  )
    return { ...node.right, left: unbracketed({ ...node, right: node.right.left }) };
  return node;
}

/** The formula after the smallest change that gives the wanted values. `names` are those that it may use. */
export function mendFormula(formula: Syntax, names: readonly string[], wanted: readonly Wanted[]): Syntax | undefined {
  const valuesOf = (syntax: Syntax): Samples => wanted.map(({ member }) => member.evaluate({ syntax }).value);
  const [best] = revisionsOf(
    formula,
    wanted.map(({ value }) => value),
    valuesOf,
    names,
  );
  return best && unbracketed(best.apply(formula));
}

/** Three points near a plain one, where no value is extreme and no two are equal. */
export function pointsNear({ definition, samples }: CheckContext, plain: Point): Point[] {
  const near = [0.3, 0.03].flatMap((share) => range(6).map((step) => nudge(plain, share, step)));
  return [...near.filter((point) => isAdmissible(definition, point)), ...samples(3)].slice(0, 3);
}
