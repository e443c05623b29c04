import { InputError, LimitError, type Place } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import type { Dialect } from "./dialect.ts";
import type { Span } from "./routine.ts";
import type { At } from "./statements.ts";

/** Stands between the texts of two files. No file has it, since it is no character. */
export const SEPARATOR = "\n\uffff\n";

/** A source file and those that it draws on, as one text with the lines of its offsets. */
export class SourceText {
  text = "";
  readonly files: string[] = [];
  private readonly lineStarts: number[] = [];
  /** The first line of each file, among all lines. */
  private readonly firstLines: number[] = [];

  constructor(
    readonly file: string,
    text: string,
    readonly dialect: Dialect,
  ) {
    this.add(file, text);
  }

  /** Gives the offset at which the file starts. */
  add(file: string, text: string): number {
    if (this.files.length > 0) this.text += SEPARATOR;
    const start = this.text.length;
    this.text += text.replaceAll("\uffff", " ");
    this.files.push(file);
    this.firstLines.push(this.lineStarts.push(start) - 1);
    for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(start + index + ending.length);
    return start;
  }

  span({ start, end }: At): Span {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= start) low = middle;
      else high = middle;
    }
    const own = this.firstLines.findLastIndex((first) => first <= low);
    return {
      file: this.files[own],
      line: low - this.firstLines[own] + 1,
      column: start - this.lineStarts[low] + 1,
      start,
      end,
    };
  }

  place(at: At): Place {
    const { file, line } = this.span(at);
    return { file, line };
  }

  lines(first: number, last: number): At {
    const count = this.firstLines[1] ?? this.lineStarts.length;
    if (first < 1 || last < first || first > count) {
      throw new InputError(`there are no lines ${first}-${last}`, { file: this.file });
    }
    return { start: this.lineStarts[first - 1], end: this.lineStarts[Math.min(last, count)] ?? this.text.length };
  }

  /** The text on one line, cut short for a message. */
  quote({ start, end }: At): string {
    const text = this.text
      .slice(start, Math.min(end, start + 400))
      .replace(/\s+/g, " ")
      .trim();
    return text.length > 80 ? `${text.slice(0, 79)}…` : text;
  }

  checkDepth(depth: number, at: At): void {
    if (depth > limits.sourceDepth)
      throw new LimitError(`the source nests more than ${limits.sourceDepth} deep`, this.place(at));
  }
}
