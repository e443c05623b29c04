import { structuredPatch } from "diff";
import { reencoded } from "../text/reencode.ts";

const CONTEXT_LINES = 3;

/** `rewrite` gives a hunk's lines as they are to be written. */
function diffOf(
  name: string,
  before: string,
  after: string,
  rewrite: (lines: string[], start: number) => string[] = (lines) => lines,
): string {
  const { hunks } = structuredPatch(name, name, before, after, undefined, undefined, { context: CONTEXT_LINES });
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...rewrite(lines, oldStart - 1),
  ]);
  // A tab ends a name that has spaces in it.
  const ended = name + (name.includes(" ") ? "\t" : "");
  return `${[`--- a/${ended}`, `+++ b/${ended}`, ...body].join("\n")}\n`;
}

/**
 * A unified diff from `text` to `patched`. `stored` holds the same lines as they are in the file, each with its own line
 * end, so that the diff also applies to a file from Windows. `encode` brings a new line into that form.
 */
export function unifiedDiff(
  path: string,
  text: string,
  patched: string,
  stored: readonly string[] = text.split(/(?<=\n)/),
  encode: (text: string) => string = (line) => line,
): string {
  const ending = stored[0]?.endsWith("\r\n") ? "\r" : "";
  return diffOf(encode(path), text, patched, (lines, start) => {
    let next = start;
    return lines.map((line, k) => {
      if (line[0] === " " || line[0] === "-") return line[0] + stored[next++].replace(/\n$/, "");
      return line[0] === "+" && !lines[k + 1]?.startsWith("\\")
        ? encode(line.replace(/\r$/, "")) + ending
        : encode(line);
    });
  });
}

/** A unified diff of a file's own bytes, which keeps its encoding and its line ends. */
export function bytePatch(path: string, stored: Uint8Array, patched: string): Uint8Array {
  const [name, before, after] = [new TextEncoder().encode(path), stored, reencoded(stored, patched)].map((bytes) =>
    Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""),
  );
  return Uint8Array.from(diffOf(name, before, after), (letter) => letter.charCodeAt(0));
}
