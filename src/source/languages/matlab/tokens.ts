import type { Token } from "../../parse/infix.ts";

const TOKEN =
  /(?<number>(?:\d+(?:\.(?![*/\\^']|\.\.)\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?)|(?<name>[A-Za-z]\w*)|\.[*/\\^']|[<>=~!+\-*/]=|&&|\|\||./sy;
const SKIPPED = /(?:[ \t]|\.\.\..*(?:\r\n?|\n|$))+|[%#].*/y;
const TEXT = /'(?:[^'\r\n]|'')*'|"(?:[^"\r\n]|"")*"/y;

/** MATLAB's tokens. The end of a line is the sign `\n`. */
export function tokensOf(source: string): Token[] {
  let depth = 0;
  // Block comments nest, and their marks stand alone on a line.
  const text = source.replace(/^.+$/gm, (row) => {
    const mark = /^\s*%([{}])\s*$/.exec(row)?.[1];
    if (mark) depth = Math.max(0, depth + (mark === "{" ? 1 : -1));
    return depth > 0 ? " ".repeat(row.length) : row;
  });
  const tokens: Token[] = [];
  const matchAt = (pattern: RegExp, start: number): RegExpExecArray | null => {
    pattern.lastIndex = start;
    return pattern.exec(text);
  };
  for (let start = 0; start < text.length; ) {
    const skipped = matchAt(SKIPPED, start);
    if (skipped) {
      start += skipped[0].length;
      continue;
    }
    const last = tokens.at(-1);
    const isAfterSpace = last?.end !== start;
    const transposes =
      text[start] === "'" && !isAfterSpace && last && (last.kind !== "sign" || /^([)\]}']|\.')$/.test(last.text));
    const quoted = transposes ? null : matchAt(TEXT, start);
    const { 0: word, groups = {} } = quoted ?? matchAt(TOKEN, start) ?? { 0: text[start] };
    const kind = quoted ? "text" : ((["number", "name"] as const).find((each) => groups[each]) ?? "sign");
    tokens.push({ kind, text: word === "\r" ? "\n" : word, start, end: start + word.length, isAfterSpace });
    start += word.length;
  }
  return tokens;
}
