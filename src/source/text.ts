import { InputError, LimitError, type Place } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import type { Dialect } from "./dialect.ts";
import type { Span } from "./routine.ts";
import type { At } from "./statements.ts";

/** A source file, with the lines of its offsets. */
export class SourceText {
  private readonly lineStarts = [0];

  constructor(
    readonly file: string,
    readonly text: string,
    readonly dialect: Dialect,
  ) {
    for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(index + ending.length);
  }

  span({ start, end }: At): Span {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= start) low = middle;
      else high = middle;
    }
    return { file: this.file, line: low + 1, column: start - this.lineStarts[low] + 1, start, end };
  }

  place(at: At): Place {
    return { file: this.file, line: this.span(at).line };
  }

  lines(first: number, last: number): At {
    if (first < 1 || last < first || first > this.lineStarts.length) {
      throw new InputError(`there are no lines ${first}-${last}`, { file: this.file });
    }
    return { start: this.lineStarts[first - 1], end: this.lineStarts[last] ?? this.text.length };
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
