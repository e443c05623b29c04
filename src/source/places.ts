import type { Routine } from "./routine.ts";
import type { At } from "./statements.ts";
import type { Part } from "./walk.ts";
import { everyPart } from "./walk.ts";

// Places in a source text, and changes to it.

/** New text for `text.slice(start, end)` of a file. */
export interface TextEdit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A stretch of one line. Lines and columns start at 1. */
export interface Excerpt {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** The whole line. */
  readonly text: string;
}

export function edited(text: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((changed, edit) => changed.slice(0, edit.start) + edit.text + changed.slice(edit.end), text);
}

/** Leaves out an edit that overlaps an earlier one. */
export function apart(edits: readonly TextEdit[]): TextEdit[] {
  const kept: TextEdit[] = [];
  for (const edit of edits)
    if (
      !kept.some(
        ({ start, end }) => (edit.start < end && start < edit.end) || (start === edit.start && end === edit.end),
      )
    )
      kept.push(edit);
  return kept;
}

export function locationOf(file: string, source: string, start: number, end: number): Excerpt {
  const from = source.lastIndexOf("\n", start - 1) + 1;
  const [text] = source.slice(from).split(/\r?\n/, 1);
  const line = source.slice(0, from).split("\n").length;
  return { file, line, column: start - from + 1, length: Math.min(end, from + text.length) - start, text };
}

/** The statements and expressions of the routine, and of the functions and constants that its formulas come from. */
export function partsBehind({ program, variants, span }: Routine): Part[] {
  const starts = [
    span.start,
    ...new Set(variants.flatMap(({ definitions }) => definitions.map((definition) => definition.span.start))),
  ];
  const isUsed = ({ start, end }: At): boolean =>
    (start < span.end && span.start < end) || starts.some((each) => start <= each && each < end);
  const roots = [
    ...program.procedures.filter(isUsed).flatMap(({ body }) => body),
    ...program.body.filter(isUsed),
    ...program.fields.flatMap(({ value }) => (value && isUsed(value) ? [value] : [])),
  ];
  const within = (root: Part): Part[] =>
    everyPart(root).flatMap((part) =>
      part.kind === "function" ? [part, ...part.procedure.body.flatMap(within)] : [part],
    );
  return [...new Set(roots.flatMap(within))];
}
