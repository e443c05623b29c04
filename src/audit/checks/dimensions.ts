import type { Syntax } from "../../algebra/syntax.ts";
import { binary, nameSyntax } from "../../algebra/to-syntax.ts";
import type { ElementDefinition } from "../../element/definition.ts";
import { type Dimension, describeDimension, dimensionReader, fits, LENGTH, PURE } from "../../element/dimension.ts";
import { roughValue } from "../../element/inspect.ts";
import type { Claim } from "../claim.ts";
import { type Check, type CheckContext, skipped } from "../context.ts";
import { nodesIn, parametersIn } from "../formulas/names.ts";
import { entryUnit, factorFor, inOtherUnits } from "../formulas/units.ts";
import { Ball } from "../numbers/ball.ts";
import { verify } from "../verify.ts";
import { type Cell, describeCell, describeCells, listOf } from "../wording.ts";

// New units of mass, length and time, near the old ones so that samples mostly stay inside their ranges.
const UNIT_CHANGES = [1.5, 1.25, 1.1];
const HOLDS = "every entry has the right unit";

/** Whether a number in the formula looks like a physical quantity, such as 210e9, and not like a coefficient. */
function holdsQuantity(definition: ElementDefinition, syntax: Syntax): boolean {
  return [...nodesIn(definition, [syntax])].some((node) => {
    const meaning = node.kind === "name" ? definition.lets.get(node.name) : undefined;
    if (meaning) return Number.isFinite(roughValue(meaning.syntax));
    return node.kind === "number" && Math.abs(Math.log10(Number(node.text) || 1)) >= 3;
  });
}

/** In other units every entry must change by the factor of its own unit. */
function unitChange({ source, reference, target }: CheckContext): Claim {
  const changes = UNIT_CHANGES.map((change) => Ball.of(change));
  return {
    async numeric(member) {
      const expected = (await source.numeric(member)).map((entry, i, j) =>
        entry.mul(factorFor(entryUnit(reference.dofs, target.kind, [i, j]), changes)),
      );
      return { actual: await source.numeric(inOtherUnits(member, changes)), expected };
    },
  };
}

export const dimensions: Check = {
  id: "dimensions",
  kinds: ["stiffness", "mass", "geometric", "gyroscopic", "load"],
  async run(context) {
    const { definition, target } = context;
    const read = dimensionReader(definition);
    const neededIn = (cell: Cell): Dimension => entryUnit(context.reference.dofs, target.kind, cell);
    const { factor, rows } = target.formulas ?? {};
    const foundIn = ([i, j]: Cell): Dimension | undefined =>
      rows && read(factor ? binary("*", factor.syntax, rows[i][j].syntax) : rows[i][j].syntax);
    if (rows?.every((row, i) => row.every((_, j) => fits(foundIn([i, j]), neededIn([i, j]))))) {
      return { status: "proved", message: HOLDS };
    }
    if (context.origin?.hasTypedQuantity)
      return skipped("a number in the formulas may stand for a quantity with a unit");
    if (definition.parameters.length === 0) return skipped("numbers carry no units");
    if (!fits(read(nameSyntax("L")), LENGTH)) return skipped("L is not declared with a unit of length");
    const odd = context.reference.declared
      .units(target.kind === "nonlinear" ? "stiffness" : target.kind, target.load)
      .filter(({ formula, needed }) => !fits(read(formula.syntax), needed));
    const unitless = odd.find(
      ({ formula }) => fits(read(formula.syntax), PURE) || holdsQuantity(definition, formula.syntax),
    );
    if (unitless) return skipped(`${unitless.formula.text} holds a quantity that has no declared unit`);
    const finding = await verify(context, unitChange(context), {
      holds: HOLDS,
      fails({ cells }) {
        const [isVector, found] = [target.kind === "load", foundIn(cells[0])];
        const has = found?.every(Number.isFinite) ? `is in ${describeDimension(found)}` : "is not";
        const first = `${cells.length > 1 ? describeCell(definition, cells[0], isVector) : "it"} must be in ${describeDimension(neededIn(cells[0]))} and ${has}`;
        return {
          message: `the unit is wrong in ${describeCells(definition, cells, isVector)}: ${first}, so results depend on the system of units`,
          cells,
        };
      },
    });
    if (finding.status !== "failed" || odd.length === 0) return finding;
    const [{ formula, needed }] = odd;
    const suspects = listOf(parametersIn(definition, [formula]));
    return {
      ...finding,
      suggestion: `check the declared units of ${suspects}: ${formula.text} must be in ${describeDimension(needed)}`,
    };
  },
};
