import type { Routine } from "./routine.ts";
import type { At } from "./statements.ts";
import { SEPARATOR } from "./text.ts";
import type { Part } from "./walk.ts";
import { everyPart } from "./walk.ts";

// Places in a source text, and changes to it.

/** New text for `text.slice(start, end)` of a routine, which lies in `file`. */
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

/** The file that an offset lies in, with its own text and where that starts. */
export function fileAt(
  { files, text }: Pick<Routine, "files" | "text">,
  offset: number,
): { file: string; text: string; start: number } {
  const before = text.slice(0, offset).split(SEPARATOR);
  const start = offset - (before.at(-1) as string).length;
  return { file: files[before.length - 1], start, text: text.slice(start).split(SEPARATOR, 1)[0] };
}

export function locationOf(routine: Pick<Routine, "files" | "text">, start: number, end: number): Excerpt {
  const [source, own] = [routine.text, fileAt(routine, start)];
  const from = start === 0 ? 0 : source.lastIndexOf("\n", start - 1) + 1;
  const [text] = source.slice(from).split(/\r?\n/, 1);
  const line = source.slice(own.start, from).split("\n").length;
  return { file: own.file, line, column: start - from + 1, length: Math.min(end, from + text.length) - start, text };
}

/** The statements and expressions of the routine, and of the functions and constants that its formulas come from. */
export function partsBehind({ programs, variants, span }: Routine): Part[] {
  const starts = [
    span.start,
    ...new Set(variants.flatMap(({ definitions }) => definitions.map((definition) => definition.span.start))),
  ];
  const isUsed = ({ start, end }: At): boolean =>
    (start < span.end && span.start < end) || starts.some((each) => start <= each && each < end);
  const roots = programs.flatMap((program) => [
    ...program.procedures.filter(isUsed).flatMap(({ body }) => body),
    ...program.body.filter(isUsed),
    ...program.fields.flatMap(({ value }) => (value && isUsed(value) ? [value] : [])),
  ]);
  const within = (root: Part): Part[] =>
    everyPart(root).flatMap((part) =>
      part.kind === "function" ? [part, ...part.procedure.body.flatMap(within)] : [part],
    );
  return [...new Set(roots.flatMap(within))];
}
