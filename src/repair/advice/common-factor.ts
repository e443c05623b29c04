import { type Expr, symbol } from "../../algebra/expr.ts";
import { toSyntax } from "../../algebra/to-syntax.ts";
import { attempt, cellsWhere, unequalCells, whereDefined } from "../../audit/claim.ts";
import { type Cell, describeExpr } from "../../audit/wording.ts";
import { plainNumber } from "./express.ts";
import { type Evidence, type Hypothesis, patched, within } from "./repair.ts";
import { describeExtent, withFewEntries } from "./right-entries.ts";

const MOST_TERMS = 6;
const POWERS_OF_LENGTH = [0, 1, -1, 2, -2, 3, -3];

async function factorsIn({ context, law }: Evidence, cell: Cell): Promise<Expr[]> {
  const { source, symbolic, memberAt, samples } = context;
  const { result } = attempt(() => {
    const sides = source.exact && law(source.exact(symbolic), symbolic);
    return sides?.expected.at(...cell).div(sides.actual.at(...cell));
  });
  if (result) return result.size() <= MOST_TERMS ? [result] : [];
  const member = memberAt(samples(1)[0]);
  const { actual, expected } = law(await source.numeric(member), member);
  const ratio = expected.at(...cell).div(actual.at(...cell));
  const { field, length } = member;
  return POWERS_OF_LENGTH.map((power) =>
    plainNumber(ratio.div(field.power(length, field.of(power)))).mul(symbol("L").pow(power)),
  );
}

/** Entries that are all off by the same factor. */
export const commonFactor: Hypothesis = async (evidence) => {
  const { context, law, wrong, point } = evidence;
  const member = context.memberAt(point);
  const matrix = await context.source.numeric(member);
  const sides = law(matrix, member);
  const isWhole = wrong.length === 0 || wrong.length === cellsWhere(matrix, (entry) => entry.sign() !== 0).length;
  const cell = [...wrong, ...unequalCells(sides)].find((each) => sides.expected.at(...each).sign() !== 0);
  if (!cell || (wrong.length <= 2 && !isWhole)) return [];
  const isLoad = context.target.kind === "load";
  return ((await whereDefined(() => factorsIn(evidence, cell))) ?? []).map((factor) => {
    const syntax = toSyntax(factor);
    const extent = isWhole ? `the whole ${isLoad ? "vector" : "matrix"}` : describeExtent(evidence).replace(/^in /, "");
    const hint =
      isLoad && isWhole && factor.equals(-1) ? " (it must be the equivalent load, not the fixed-end reaction)" : "";
    return {
      source: patched(context.source, { apply: (own, at) => within(wrong, own, own.scale(at.evaluate({ syntax }))) }),
      cells: wrong.length > 0 ? wrong : undefined,
      describe: () =>
        withFewEntries(
          evidence,
          `a common factor is wrong: multiply ${extent} by ${describeExpr(context.definition, factor)}${hint}`,
        ),
    };
  });
};
