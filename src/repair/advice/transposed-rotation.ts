import { skewPlacement } from "../../audit/checks/frame-invariance.ts";
import { unequalCells } from "../../audit/claim.ts";
import { cosinesOf, inGlobalAxes } from "../../audit/numbers/rotations.ts";
import type { Source } from "../../audit/sources/source.ts";
import { ALIGNED } from "../../audit/sources/source.ts";
import { transpose } from "../../base/dense.ts";
import type { Hypothesis } from "./repair.ts";

/** Code that has its rotation transposed is right when it is given the transposed axes. */
export const transposedRotation: Hypothesis = ({ context, root }) => {
  if (root.id !== "frame-invariance") return [];
  const numeric: Source["numeric"] = (member, placement) =>
    context.source.numeric(member, placement && { ...placement, axes: transpose(placement.axes) });
  const right = context.target.kind === "load" ? "T' f, not T f" : "T' K T, not T K T'";
  const describe = (): string =>
    `the rotation is transposed: with the local axes as the rows of T, the result in global axes is ${right}`;
  return [{ source: { ...context.source, numeric }, describe, isGeneral: true }];
};

/** Code that never turns its result. */
export const leftInLocalAxes: Hypothesis = async ({ context, root, point }) => {
  const { source, reference, target, memberAt } = context;
  if (root.id !== "frame-invariance") return [];
  const skew = skewPlacement(reference);
  if (
    unequalCells({
      actual: await source.numeric(memberAt(point), skew),
      expected: await source.numeric(memberAt(point)),
    }).length > 0
  )
    return [];
  const numeric: Source["numeric"] = async (member, placement = ALIGNED) =>
    inGlobalAxes(await source.numeric(member), cosinesOf(reference.orientation.toLocal(placement.axes)));
  const right = target.kind === "load" ? "T' f" : "T' K T";
  const describe = (): string =>
    `the result is left in local axes: return ${right}, with the local axes as the rows of T`;
  return [{ source: { ...source, numeric }, describe, isGeneral: true }];
};
