import type { Expr } from "../../algebra/expr.ts";
import { printSyntax } from "../../algebra/print-syntax.ts";
import { attempt } from "../../audit/claim.ts";
import { pathOf } from "../../audit/sources/path.ts";
import type { Formulas, Source } from "../../audit/sources/source.ts";
import { type Cell, describeExpr } from "../../audit/wording.ts";
import type { Formula } from "../../element/definition.ts";
import { fileOf } from "../../element/file/read.ts";
import { type Edit, editsBetween } from "../../text/yaml-edit.ts";
import { confirm } from "./confirm.ts";
import type { Amendment, Evidence, Repair } from "./repair.ts";
import { mendedEntry } from "./right-entries.ts";

/** A longer formula is no fix that anyone could check. */
const MOST_TERMS = 200;
/** The search for a slip in an entry is slow. */
const MOST_MENDED = 24;

function times({ context: { definition } }: Evidence, ratio: Expr, { syntax }: Formula): string {
  const typed = printSyntax(syntax);
  const isSum = /[+-]/.test(typed.replace(/^-|\([^()]*\)/g, ""));
  const operand = isSum ? `(${typed})` : typed;
  if (ratio.equals(-1)) return `-${operand}`.replace(/^--/, "");
  const scale = describeExpr(definition, ratio);
  return `${/^-?[\w.]+$/.test(scale) ? scale : `(${scale})`}*${operand.startsWith("-") ? `(${operand})` : operand}`;
}

/** The shortest way to write a value: as another entry is written, as a multiple of the old one, or in full. */
function spelling(evidence: Evidence, value: Expr, old: Formula, others: readonly Formula[]): string | undefined {
  const { definition, symbolic } = evidence.context;
  const multipleOf = (formula: Formula, isFit: (ratio: Expr) => boolean): string[] => {
    const own = symbolic.evaluate(formula);
    const ratio = own.isZero() || value.isZero() ? undefined : value.div(own);
    return ratio && isFit(ratio) ? [ratio.equals(1) ? formula.text : times(evidence, ratio, formula)] : [];
  };
  const ways = [
    ...others.flatMap((other) =>
      [value, value.neg()].some((each) => each.equals(symbolic.evaluate(other))) ? multipleOf(other, () => true) : [],
    ),
    ...(value.size() <= MOST_TERMS ? [describeExpr(definition, value)] : []),
    ...multipleOf(old, (ratio) => ratio.size() <= MOST_TERMS),
  ];
  return ways.toSorted((a, b) => a.length - b.length)[0];
}

function entryEdits(evidence: Evidence, { factor, rows }: Formulas, { exact }: Source): Edit[] | undefined {
  const { definition, target, source, symbolic } = evidence.context;
  const [before, after] = [source.exact?.(symbolic), exact?.(symbolic)];
  if (!before || !after) return undefined;
  const cells = rows.flatMap((row, i) => row.map((_, j): Cell => [i, j]));
  const changed = cells.filter((cell) => !before.at(...cell).equals(after.at(...cell)));
  const scale = factor ? symbolic.evaluate(factor) : symbolic.field.one;
  if (changed.length === 0 || scale.isZero()) return undefined;
  const ratio = before.at(...changed[0]).isZero() ? undefined : after.at(...changed[0]).div(before.at(...changed[0]));
  if (factor && ratio && cells.every((cell) => after.at(...cell).equals(before.at(...cell).mul(ratio)))) {
    const value = spelling(evidence, scale.mul(ratio), factor, []);
    return value === undefined ? undefined : [{ path: [target.kind, "factor"], value }];
  }
  const kept = cells.filter((cell) => !changed.includes(cell)).map(([i, j]) => rows[i][j]);
  const others = [...new Map(kept.map((formula) => [formula.text, formula])).values()];
  const edits = changed.map((cell) => ({
    path: pathOf(definition, target, cell),
    value:
      (changed.length <= MOST_MENDED ? mendedEntry(evidence, after.at(...cell), cell) : undefined) ??
      spelling(evidence, after.at(...cell).div(scale), rows[cell[0]][cell[1]], others),
  }));
  return edits.every(({ value }) => value !== undefined) ? edits : undefined;
}

/** A confirmed change as edits of the element file. There are none for code, or without short exact formulas. */
export async function editsFor(evidence: Evidence, change: Repair | Amendment): Promise<Edit[] | undefined> {
  const { definition, target } = evidence.context;
  const { formulas } = target;
  if ("keys" in change) {
    const file = fileOf(definition);
    return file && editsBetween(file, { ...file, ...change.keys(file) });
  }
  if (!formulas) return undefined;
  if (!change.reference) return attempt(() => entryEdits(evidence, formulas, change.source)).result;
  for (const repair of (await change.inEntries?.()) ?? [])
    if (await confirm(evidence, repair)) return editsFor(evidence, repair);
  return undefined;
}
