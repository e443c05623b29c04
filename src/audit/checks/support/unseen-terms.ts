import { formatNumber } from "../../../base/format-number.ts";
import { unequalCells, whereDefined } from "../../claim.ts";
import { type CheckContext, counterexampleOf, type Finding } from "../../context.ts";
import { describeCells, entriesOf } from "../../wording.ts";

/** Warns of a term of the geometric stiffness that rigid motions do not show, if it is neither left out nor the usual one. */
export async function unseenTermWarnings({
  definition,
  reference,
  source,
  samples,
  memberAt,
}: CheckContext): Promise<Finding[]> {
  const [point] = samples(1);
  const member = memberAt(point);
  const found = await whereDefined(async () => {
    const actual = await source.numeric(member);
    return (reference.initialForces.unseenTerms?.(member) ?? []).flatMap(({ name, dof, entry }): Finding[] => {
      const differsFrom = (value: typeof entry): boolean =>
        unequalCells({ actual, expected: actual.map((own, i, j) => (i === dof && j === dof ? value : own)) }).length >
        0;
      if (!differsFrom(entry) || !differsFrom(member.field.zero)) return [];
      const [own, usual] = [actual.at(dof, dof), entry].map(({ value }) => formatNumber(value, 6));
      const message = `${describeCells(definition, [[dof, dof]], false)} is ${own}, but ${name} is ${usual}. No rigid motion shows this term, and it may be left out, but another value looks like a slip`;
      return [
        {
          status: "warning",
          code: "unusual-term",
          message,
          entries: entriesOf([[dof, dof]]),
          counterexample: counterexampleOf(point),
        },
      ];
    });
  });
  return found ?? [];
}
