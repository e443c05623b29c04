import type { Matrix } from "../../algebra/matrix.ts";
import { unequalCells, whereDefined } from "../../audit/claim.ts";
import { Member } from "../../audit/formulas/member.ts";
import type { Ball } from "../../audit/numbers/ball.ts";
import type { ElementDefinition } from "../../element/definition.ts";
import type { Advice, Evidence, Hypothesis } from "./repair.ts";
import { describeEntries, framed, withRightEntries } from "./right-entries.ts";

/** Whether the element is right for the same beam made rigid in shear. */
async function ignoresShear({ context, law }: Evidence): Promise<boolean> {
  const { definition, source, samples, memberAt } = context;
  const properties = Object.entries(definition.section?.properties ?? {});
  if (!properties.some(([name]) => name.startsWith("GA"))) return false;
  const rigid: ElementDefinition = {
    ...definition,
    section: { properties: Object.fromEntries(properties.filter(([name]) => !name.startsWith("GA"))) },
  };
  const member = memberAt(samples(1)[0]);
  const sides = await whereDefined(async () =>
    law(await source.numeric(member), new Member(rigid, member.field, member.values)),
  );
  return sides !== undefined && unequalCells(sides).length === 0;
}

async function causeOf(evidence: Evidence): Promise<string> {
  const { context, law, wrong } = evidence;
  const member = context.memberAt(context.samples(1)[0]);
  const { actual, expected } = law(await context.source.numeric(member), member);
  const areZero = (matrix: Matrix<Ball>): boolean =>
    wrong.length > 2 && wrong.every((cell) => matrix.at(...cell).sign() === 0);
  const isLoad = context.target.kind === "load";
  if (isLoad && actual.entries().every((entry) => entry.sign() === 0))
    return "the vector is all zeros, so the load is left out; ";
  if (areZero(expected)) return `a ${isLoad ? "part of the vector" : "block"} that should be zero is not; `;
  if (areZero(actual)) return `a ${isLoad ? "part of the vector" : "block"} is left at zero; `;
  return (await ignoresShear(evidence))
    ? "this is right for a beam that is rigid in shear, but the section declares GA; "
    : "";
}

/** The last resort where beam theory applies: replace whatever differs from it. */
export const wrongEntries: Hypothesis = (evidence) => {
  const { wrong } = evidence;
  if (wrong.length === 0) return [];
  const source = withRightEntries(evidence);
  const describe = async (): Promise<Advice> =>
    framed(await describeEntries(evidence, source, wrong), await causeOf(evidence));
  // With every entry replaced, the element is the reference itself, whose samples may each cost a quadrature.
  const isWhole = wrong.length === evidence.context.definition.dofs.length ** 2;
  return [{ source, cells: wrong, describe, runs: isWhole ? 2 : undefined }];
};
