import temml from "temml";
import { printSyntax } from "../../algebra/print-syntax.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { latexExpression } from "../../emit/latex-expression.ts";
import { type Content, html, Markup } from "./markup.ts";
import type { Tone } from "./page.ts";

/** A longer formula is set so that it can break over lines. */
const LONGEST_UNBROKEN = 150;
/** A longer one is beyond reading, and stays text. */
const LONGEST_TYPESET = 6000;
const MOST_ROOMY_COLUMNS = 8;

/** For LaTeX that we printed from a parsed formula, never for a user's text. */
function typesetLatex(latex: string): Markup {
  return new Markup(temml.renderToString(latex, { throwOnError: true, wrap: "tex" }));
}

/** `left` is LaTeX that stands before the formula, such as `x =`. */
export function typeset(syntax: Syntax, left = ""): Markup {
  const text = printSyntax(syntax);
  if (text.length > LONGEST_TYPESET) return html`${left && typesetLatex(left)} <code>${text}</code>`;
  return typesetLatex(left + latexExpression(syntax, text.length > LONGEST_UNBROKEN));
}

export interface MatrixView {
  readonly rows: readonly string[];
  /** Empty for a vector. */
  readonly columns: readonly string[];
  readonly factor?: Syntax;
  readonly cells: readonly (readonly Syntax[])[];
  /** The tone in which to mark an entry; indices start at 0. */
  markOf?(row: number, column: number): Tone | undefined;
}

/** A table in brackets, not one MathML matrix, so that rows have labels and entries can be marked. */
export function matrixView({ rows, columns, factor, cells, markOf }: MatrixView): Markup {
  const cell = (entry: Syntax, row: number, column: number): Markup => {
    const tone = markOf?.(row, column);
    const look = tone ? `marked ${tone}` : entry.kind === "number" && entry.text === "0" ? "zero" : "";
    return html`<td class="${look}" title="(${row + 1},${column + 1})">${typeset(entry)}</td>`;
  };
  const body = cells.map((entries, row) => {
    const bracket: Content = row === 0 && html`<td class="bracket" rowspan="${cells.length}"></td>`;
    const scale: Content =
      row === 0 && html`<td rowspan="${cells.length}" class="factor">${factor && typeset(factor)}</td>`;
    return html`<tr>${scale}${bracket}${entries.map((entry, column) => cell(entry, row, column))}${bracket}<th scope="row">${rows[row]}</th></tr>\n`;
  });
  const head =
    columns.length > 0 &&
    html`<thead><tr><td colspan="2" class="factor"></td>${columns.map((label) => html`<th scope="col">${label}</th>`)}</tr></thead>`;
  return html`<div class="scroll panel"><table class="matrix ${columns.length > MOST_ROOMY_COLUMNS && "dense"}">${head}<tbody>${body}</tbody></table></div>`;
}
