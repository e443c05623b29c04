import type { Expr } from "../../algebra/expr.ts";
import { printSyntax } from "../../algebra/print-syntax.ts";
import { nameSyntax, toSyntax } from "../../algebra/to-syntax.ts";
import { attempt } from "../../audit/claim.ts";
import { namesUsed } from "../../audit/formulas/names.ts";
import { matrixIn } from "../../audit/numbers/matrices.ts";
import { inDoubles } from "../../audit/sampling/ranges.ts";
import type { Source } from "../../audit/sources/source.ts";
import { type Cell, describeCells, describeExpr } from "../../audit/wording.ts";
import { formatNumber } from "../../base/format-number.ts";
import { namesIn } from "../../element/inspect.ts";
import { mendFormula, pointsNear } from "./mend-formula.ts";
import type { Advice } from "./repair.ts";
import { type Evidence, patched, within } from "./repair.ts";

const LONGEST_FORMULA = 240;
const MOST_TERMS = 60;
const MOST_TERMS_IN_RATIO = 4;
const MOST_FORMULAS = 6;

/** The element with its wrong entries taken from beam theory. */
export function withRightEntries({ context, law, wrong }: Evidence): Source {
  return patched(context.source, { apply: (own, member) => within(wrong, own, law(own, member).expected) });
}

/** Beam theory has formulas even for an element that came as code. */
function exactEntries({ context, law, wrong }: Evidence, repaired: Source): ((cell: Cell) => Expr) | undefined {
  const { symbolic, definition, target } = context;
  const blank = matrixIn(
    symbolic.field,
    definition.dofs.length,
    target.kind === "load" ? 1 : definition.dofs.length,
    () => 0,
  );
  const { result } = attempt(() => (wrong.length > 0 ? law(blank, symbolic).expected : repaired.exact?.(symbolic)));
  return result && ((cell) => result.at(...cell));
}

function describeFormula({ context: { definition, target, symbolic } }: Evidence, value: Expr): string | undefined {
  const factor = target.formulas?.factor;
  const print = (expr: Expr): string | undefined => {
    const text = expr.size() > MOST_TERMS ? "" : describeExpr(definition, expr);
    return text && text.length <= LONGEST_FORMULA ? text : undefined;
  };
  return attempt(() => {
    const [whole, inside] = [print(value), factor && !value.isZero() && print(value.div(symbolic.evaluate(factor)))];
    return whole && inside ? `${whole} (${inside} after the factor)` : whole;
  }).result;
}

/** The entry as typed with one slip mended, if that keeps a `let` which the exact formula would spell out. */
export function mendedEntry({ context, point }: Evidence, value: Expr, [row, column]: Cell): string | undefined {
  const {
    definition,
    target: { formulas },
    symbolic,
  } = context;
  if (!formulas || definition.lets.size === 0) return undefined;
  const inside = attempt(() => (formulas.factor ? value.div(symbolic.evaluate(formulas.factor)) : value)).result;
  if (!inside || inside.size() > 10 * MOST_TERMS) return undefined;
  const wanted = pointsNear(context, point)
    .map((near) => inDoubles(definition, near))
    .map((member) => ({ member, value: member.evaluate({ syntax: toSyntax(inside) }).value }));
  const names = [...definition.parameters.map(({ name }) => name), ...definition.lets.keys()].filter(
    (name) => !namesUsed(definition, [{ syntax: nameSyntax(name) }]).has("s"),
  );
  const mended = mendFormula(formulas.rows[row][column].syntax, names, wanted);
  const isRight =
    mended &&
    [...namesIn(mended)].some((name) => definition.lets.has(name)) &&
    attempt(() => symbolic.evaluate({ syntax: mended }).equals(inside)).result;
  return isRight ? printSyntax(mended) : undefined;
}

function inOwnNames(evidence: Evidence, value: Expr, cell: Cell): string | undefined {
  const mended = mendedEntry(evidence, value, cell);
  return mended && `${mended}${evidence.context.target.formulas?.factor ? " (after the factor)" : ""}`;
}

/** Where the right formula is too long to show, its ratio to the wrong one may not be. */
function describeRatio(
  { context: { definition, source, symbolic } }: Evidence,
  value: Expr,
  cell: Cell,
): string | undefined {
  const ratio = attempt(() => source.exact && value.div(source.exact(symbolic).at(...cell))).result;
  return ratio && ratio.size() <= MOST_TERMS_IN_RATIO
    ? `${describeExpr(definition, ratio)} times the present formula`
    : undefined;
}

/** `set entry (4,4) [rz2, rz2] to 4*E*I/L`, in formulas if they are short, and otherwise in numbers. */
export async function describeEntries(evidence: Evidence, repaired: Source, cells: readonly Cell[]): Promise<Advice> {
  const { context, point } = evidence;
  const exact = point.size > 0 ? exactEntries(evidence, repaired) : undefined;
  const numbers = await repaired.numeric(context.memberAt(point));
  let isAtOnePoint = false;
  const inNumbers = (cell: Cell): string => {
    isAtOnePoint = point.size > 0;
    const { value, radius } = numbers.at(...cell);
    const digits = Math.min(Math.ceil(Math.log10(Math.abs(value) / radius)), 12);
    return `${digits > 0 ? formatNumber(value, digits) : 0}${point.size > 0 ? " at the counterexample" : ""}`;
  };
  const groups = new Map<string, Cell[]>();
  for (const cell of cells) {
    const text =
      (exact &&
        ((cells.length <= MOST_FORMULAS ? inOwnNames(evidence, exact(cell), cell) : undefined) ??
          describeFormula(evidence, exact(cell)) ??
          describeRatio(evidence, exact(cell), cell))) ??
      inNumbers(cell);
    groups.set(text, [...(groups.get(text) ?? []), cell]);
  }
  const changes = [...groups].map(
    ([text, alike]) => `${describeCells(context.definition, alike, context.target.kind === "load")} to ${text}`,
  );
  const rest = changes.length > MOST_FORMULAS ? "; `beamproof derive` on this file gives the others" : "";
  return { text: `set ${changes.slice(0, MOST_FORMULAS).join("; ")}${rest}`, isAtOnePoint };
}

export function framed(advice: Advice, before: string, after = ""): Advice {
  return { ...advice, text: before + advice.text + after };
}

const FEW_ENTRIES = 4;

/** A cause, followed by the right entries if they are few. */
export async function withFewEntries(evidence: Evidence, cause: string): Promise<string | Advice> {
  const { wrong } = evidence;
  const areFew = wrong.length > 0 && wrong.length <= FEW_ENTRIES;
  return areFew
    ? framed(await describeEntries(evidence, withRightEntries(evidence), wrong), `${cause}; that is, `)
    : cause;
}

export function describeExtent({ context, wrong }: Evidence): string {
  return wrong.length > 0
    ? `in ${describeCells(context.definition, wrong, context.target.kind === "load")}`
    : "throughout";
}
