import { fromSyntax } from "../../algebra/from-syntax.ts";
import { declaredName } from "../../algebra/parser/names.ts";
import { printSyntax } from "../../algebra/print-syntax.ts";
import type { Sides } from "../../audit/claim.ts";
import { attempt, unequalCells } from "../../audit/claim.ts";
import { namesUsed } from "../../audit/formulas/names.ts";
import { Ball } from "../../audit/numbers/ball.ts";
import type { Difference } from "../../audit/numbers/fit.ts";
import { fit } from "../../audit/numbers/fit.ts";
import type { Point } from "../../audit/sampling/ranges.ts";
import { inDoubles } from "../../audit/sampling/ranges.ts";
import type { Formulas } from "../../audit/sources/source.ts";
import { evaluateFormulas, formulasOf } from "../../audit/sources/source.ts";
import type { Cell } from "../../audit/wording.ts";
import { unlessRefused } from "../../base/errors.ts";
import type { Formula } from "../../element/formula.ts";
import type { Wanted } from "./mend-formula.ts";
import { mendFormula, pointsNear } from "./mend-formula.ts";
import type { Amendment, Evidence, Hypothesis } from "./repair.ts";

const MOST_LETS = 40;
const MOST_CELLS = 8;
const EXACT_FIT = 1e-20;
const FAMILIAR_FACTORS = ["-1", "2", "1/2", "12", "1/12"];

function amending(name: string, formula: string, cause: string, { wrong }: Evidence): Amendment {
  const mended = (key: string, text: unknown): unknown => (declaredName(key) === name ? formula : text);
  return {
    keys: (file) => ({
      let: Object.fromEntries(Object.entries(file.let ?? {}).map(([key, text]) => [key, mended(key, text)])),
    }),
    cells: wrong.length > 0 ? wrong : undefined,
    describe: () => cause,
  };
}

function scaledBy(evidence: Evidence, name: string, factor: string, formula: string): Amendment {
  return amending(
    name,
    formula,
    `${name} ${factor === "-1" ? "has the wrong sign" : "is off by a factor"}: multiply it by ${factor}, to read ${formula}`,
    evidence,
  );
}

/** The value of the `let` at which the law holds at one point. */
function solveFor({ context, law }: Evidence, formulas: Formulas, name: string, point: Point): number | undefined {
  const member = context.memberAt(point);
  const sidesWith = (value: Ball): Sides<Ball> => law(evaluateFormulas(member.with([[name, value]]), formulas), member);
  const own = member.value(name);
  const before = sidesWith(own);
  const cells = unequalCells(before).slice(0, MOST_CELLS);
  const moved = unequalCells({ actual: sidesWith(own.mul(Ball.of(1.1))).actual, expected: before.actual }).map(String);
  if (cells.length === 0 || !cells.every((cell) => moved.includes(String(cell)))) return undefined;
  const differences = ([value]: readonly Ball[]): Difference[] => {
    const { actual, expected } = sidesWith(value);
    const scaleOf = (cell: Cell): number => before.expected.at(...cell).largest() + before.actual.at(...cell).largest();
    return cells.map((cell) => ({
      gap: actual.at(...cell).sub(expected.at(...cell)),
      scale: scaleOf(cell),
      isRatio: false,
    }));
  };
  for (const start of [own, own.neg(), own.mul(Ball.of(0.01))]) {
    const { values, misfit } = fit(differences, [start]);
    if (misfit < EXACT_FIT) return values[0].value;
  }
  return undefined;
}

function mendedLet(evidence: Evidence, formulas: Formulas, name: string): Amendment | undefined {
  const { definition } = evidence.context;
  const wanted: Wanted[] = [];
  for (const point of pointsNear(evidence.context, evidence.point)) {
    const value = solveFor(evidence, formulas, name, point);
    if (value === undefined) return undefined;
    wanted.push({ member: inDoubles(definition, point), value });
  }
  const lets = [...definition.lets.keys()];
  const names = [...definition.parameters.map((parameter) => parameter.name), ...lets.slice(0, lets.indexOf(name))];
  const { syntax, text } = definition.lets.get(name) as Formula;
  const mended = mendFormula(syntax, names, wanted);
  if (!mended) return undefined;
  const factor = attempt(() => fromSyntax(mended).div(fromSyntax(syntax)).toRational()).result;
  if (factor) return scaledBy(evidence, name, String(factor), printSyntax(mended));
  return amending(
    name,
    printSyntax(mended),
    `the slip is in ${name}: write ${printSyntax(mended)} for ${text}`,
    evidence,
  );
}

/** One `let` that spoils many entries. */
export const wrongLet: Hypothesis = (evidence) => {
  const { definition, target } = evidence.context;
  const { formulas } = target;
  if (!formulas) return [];
  const used = namesUsed(definition, formulasOf(target));
  const lets = [...definition.lets].filter(([name]) => used.has(name) && name !== "L").slice(0, MOST_LETS);
  // An approximate element has no exact entries to solve for, so only familiar factors can be tried.
  if (evidence.root.id === "convergence")
    return lets
      .slice(0, MOST_LETS / FAMILIAR_FACTORS.length)
      .flatMap(([name, { text }]) =>
        FAMILIAR_FACTORS.map((factor) => scaledBy(evidence, name, factor, `${factor}*(${text})`)),
      );
  return lets.flatMap(([name]) => unlessRefused(() => mendedLet(evidence, formulas, name)) ?? []);
};
