import { formatNumber } from "../../../base/format-number.ts";
import { unlessRefused } from "../../claim.ts";
import type { CheckContext, Finding } from "../../context.ts";
import { counterexampleOf } from "../../context.ts";
import type { Member } from "../../formulas/member.ts";
import type { Ball } from "../../numbers/ball.ts";
import { exactSupports, flexibilityOf, supportedDofs } from "../../reference/flexibility.ts";
import { isPrismatic, partBetween } from "../../reference/parts.ts";
import type { Slender } from "../../reference/reference.ts";
import { defectAt } from "../../sampling/admissible.ts";
import { balancedPoint } from "../../sampling/balanced.ts";
import { pointOf } from "../../sources/code.ts";
import { describeDofs, entriesOf } from "../../wording.ts";

const LOCKED = 0.01;

async function lockingOf(
  { definition, source, reference }: CheckContext,
  { member, dofs, free, term, slenderness }: Slender,
): Promise<Finding | undefined> {
  if (defectAt(definition.theory ? definition : { ...definition, loads: [] }, pointOf(member))) return undefined;
  const supported = { ...reference.dofs, independent: free ?? reference.dofs.independent };
  const own = flexibilityOf(await source.numeric(member), supported);
  const exact = flexibilityOf(reference.stiffness(member), exactSupports(supported));
  const ratios = supportedDofs(exactSupports(supported)).map((dof, k) => {
    const index = supportedDofs(supported).indexOf(dof);
    return { dof, ratio: Math.abs(own.at(index, index).value / exact.at(k, k).value) };
  });
  const locked = ratios.find(({ dof, ratio }) => ratio < LOCKED && dofs.includes(dof));
  if (!locked) return undefined;
  return {
    status: "warning",
    code: "locking",
    message: `${term} locking: an element ${slenderness} is ${formatNumber(1 / locked.ratio, 2)} times too stiff in ${describeDofs(definition, [locked.dof])}, so slender members need very fine meshes`,
    entries: entriesOf([[locked.dof, locked.dof]]),
    counterexample: counterexampleOf(pointOf(member)),
    suggestion: `integrate the ${term} term with fewer points, or use the exact element`,
  };
}

async function firstLocking(context: CheckContext): Promise<Finding[]> {
  const { definition, reference, memberAt, samples } = context;
  const whole = memberAt(balancedPoint(definition, samples(1)[0]));
  const piece = (): Member<Ball> =>
    isPrismatic(definition, reference) ? whole : partBetween(reference, whole, 0.5, 0.5 + 2 ** -10).member;
  for (const slender of reference.parts.slender(piece)) {
    const warning = await unlessRefused(lockingOf(context, slender));
    if (warning) return [warning];
  }
  return [];
}

/** Makes a nearly uniform piece of the member very slender, where an element that locks is far too stiff. */
export async function lockingWarning(context: CheckContext): Promise<Finding[]> {
  return (await unlessRefused(firstLocking(context))) ?? [];
}
