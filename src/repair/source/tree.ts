import type { TextEdit } from "../../source/places.ts";
import { fileAt, partsBehind } from "../../source/places.ts";
import type { Routine } from "../../source/routine.ts";
import type { At, Expression, Of } from "../../source/statements.ts";
import type { Part } from "../../source/walk.ts";
import { FormulaEditor } from "./formula-edits.ts";

/** A few edits with one cause. */
export interface Proposal {
  readonly edits: readonly TextEdit[];
  /** Why the old text is wrong, where the edits do not show it. */
  readonly reason?: string;
}

/** The indices of an entry, also where they are written `k[i][j]`. */
export function indicesOf(target: Expression): readonly Expression[] {
  return target.kind === "index"
    ? [...indicesOf(target.object), ...target.indices]
    : target.kind === "call"
      ? target.args
      : [];
}

export const isInteger = (part: Part): part is Of<"number"> => part.kind === "number" && /^\d+$/.test(part.text);

/** Likeliest first. */

/** The syntax tree behind a routine's results, and edits of its parts. */
export class Tree {
  readonly parts: readonly Part[];
  readonly assignments: readonly Of<"assign">[];
  readonly editor: FormulaEditor;

  constructor(readonly routine: Routine) {
    this.parts = partsBehind(routine);
    this.assignments = this.parts.filter((part) => part.kind === "assign");
    this.editor = new FormulaEditor(routine, this.parts);
  }

  textOf({ start, end }: At): string {
    return this.routine.text.slice(start, end);
  }

  put({ start, end }: At, text: string): TextEdit {
    return { file: fileAt(this.routine, start).file, start, end, text };
  }
}
