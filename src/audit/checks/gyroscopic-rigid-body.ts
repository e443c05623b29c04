import { cellsWhere, claimOf, type Law, unequalCells, whereDefined } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, skipped } from "../context.ts";
import type { Spin } from "../reference/reference.ts";
import { sidesOf, verify } from "../verify.ts";
import { type Cell, describeCells, describeDofs, entriesOf } from "../wording.ts";
import { determinedMotions } from "./rigid-body.ts";

const OTHER_SIGN =
  "it has the sign for M a - spin G v + K u = f; with a plus there, forward and backward whirl change places";

/** The rows are the motions, for the work, and then the DOFs, on which a translation gives no force. */
export function rigidGyroscopicLaw({ reference }: CheckContext, sign = 1): Law {
  const motions = determinedMotions(reference);
  return (gyroscopic, member) => {
    const R = reference.motions.onDofs(member, motions);
    const forces = gyroscopic.mul(R);
    const none = forces.map(() => member.field.zero);
    const inTranslations = forces.map((entry, i, k) => (motions[k].isTranslation ? entry : none.at(i, k)));
    return {
      actual: R.transpose().mul(forces).above(inTranslations),
      expected: (reference.spin as Spin).work(member, motions).scale(sign).above(none),
    };
  };
}

/** Both signs are in use, so the one that is nearer counts. */
async function signOf(context: CheckContext): Promise<number> {
  const member = context.memberAt(context.samples(1)[0]);
  const sides = await whereDefined(() => claimOf(context.source, rigidGyroscopicLaw(context, -1)).numeric(member));
  return sides && unequalCells(sides).length === 0 ? -1 : 1;
}

/**
 * The cells that differ from the consistent matrix of either sign, if others agree with it. A matrix on other shapes
 * differs everywhere, and gives undefined.
 */
export async function strayFromSpin(context: CheckContext): Promise<{ cells: Cell[]; law: Law } | undefined> {
  const { reference, source, target, samples, memberAt } = context;
  const { spin } = reference;
  if (target.kind !== "gyroscopic" || !spin || spin.lacking || !reference.consistent("mass").isUsual) return undefined;
  const member = memberAt(samples(1)[0]);
  const found: { cells: Cell[]; law: Law }[] = [];
  for (const sign of [1, -1]) {
    const law: Law = (actual, own) => ({ actual, expected: spin.consistent(own).scale(sign) });
    const sides = await whereDefined(async () => law(await source.numeric(member), member));
    const cells = sides ? unequalCells(sides) : [];
    if (sides && cells.length < cellsWhere(sides.expected, (entry) => entry.sign() !== 0).length)
      found.push({ cells, law });
  }
  return found.sort((a, b) => a.cells.length - b.cells.length)[0];
}

async function strayWarning(context: CheckContext): Promise<Finding[]> {
  const { cells } = (await strayFromSpin(context)) ?? {};
  if (!cells?.length) return [];
  const message = `the matrix is the consistent one except in ${describeCells(context.definition, cells, false)}; that is allowed, but looks like a slip`;
  return [
    {
      status: "warning",
      code: "stray-entries",
      message,
      entries: entriesOf(cells),
      counterexample: counterexampleOf(context.samples(1)[0]),
    },
  ];
}

export const gyroscopicRigidBody: Check = {
  id: "gyroscopic-rigid-body",
  kinds: ["gyroscopic"],
  async run(context) {
    const { definition, reference, source } = context;
    const { spin } = reference;
    if (!spin) return skipped("only a beam has an axis to spin about");
    if (spin.lacking) return skipped(`the section gives no ${spin.lacking} to compare with`);
    const modes = determinedMotions(reference);
    const work = await whereDefined(() => spin.work(context.memberAt(context.samples(1)[0]), modes));
    if (!work || work.isZero()) return skipped("the DOFs do not fix a rigid tilt in both planes of bending");
    const sign = await signOf(context);
    const finding = await verify(context, claimOf(source, rigidGyroscopicLaw(context, sign)), {
      holds:
        "a rigid translation gives no force, and a rigid tilt takes the moment that turns the member's angular momentum",
      fails(violation) {
        const [[row, column]] = violation.cells;
        const isWork = row < modes.length;
        const what = isWork ? modes[row].resultant : `force on ${describeDofs(definition, [row - modes.length])}`;
        const rows = isWork ? modes[row].dofs : [row - modes.length];
        return {
          message: `in a rigid ${modes[column].name} at a unit rate, the ${what} is ${sidesOf(violation).join(" and should be ")}: whirl frequencies and critical speeds will be wrong`,
          cells: rows.flatMap((i) => modes[column].dofs.map((j) => [i, j] as const)),
        };
      },
    });
    if (finding.status === "failed") return finding;
    const otherSign: Finding[] = sign < 0 ? [{ status: "warning", code: "opposite-sign", message: OTHER_SIGN }] : [];
    return [finding, ...otherSign, ...(await strayWarning(context))];
  },
};
