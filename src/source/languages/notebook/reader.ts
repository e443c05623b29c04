import { isScalar, isSeq, parseDocument } from "yaml";
import { InputError } from "../../../base/errors.ts";
import type { Reader } from "../../language.ts";
import type { SourceText } from "../../text.ts";
import { reader as python } from "../python/reader.ts";

// The code stays where it stands in the file, and all else is blanked. So lines and patches are those of the notebook.

const ESCAPES: Readonly<Record<string, string>> = { '\\"': '"', "\\\\": "\\", "\\/": "/", "\\t": "\t" };

/** A JSON string as code of the same length. What an escape saves is made up at the end of its line. */
function asCode(json: string): string {
  const lines = json.slice(1, -1).match(/(?:\\[^n]|[^\\])*(?:\\n|$)/g) ?? [];
  const decoded = lines.map((typed) => {
    const line = typed
      .replace(/(\\r)?\\n$/, "")
      .replace(
        /\\u(\w{4})|\\./g,
        (escaped, code) => ESCAPES[escaped] ?? (code ? String.fromCharCode(Number.parseInt(code, 16)) : " "),
      );
    const isContinued = line.endsWith("\\");
    const code = /^\s*[%!]/.test(line) ? "" : isContinued ? line.slice(0, -1) : line;
    return typed.endsWith("\\n") && !isContinued
      ? `${code.padEnd(typed.length - 1)}\n`
      : code.padEnd(typed.length, " ");
  });
  return ` ${decoded.join("")} `;
}

function codeOf({ text, file }: SourceText): string {
  const document = parseDocument(text, { schema: "json" });
  const cells = document.get("cells");
  if (document.errors.length > 0 || !isSeq(cells))
    throw new InputError("this is no notebook: it is not JSON with a list of cells", { file });
  let code = "";
  for (const k of cells.items.keys()) {
    const source = cells.getIn([k, "cell_type"]) === "code" ? cells.getIn([k, "source"], true) : undefined;
    const strings = (isSeq(source) ? source.items : [source]).filter(isScalar);
    for (const [index, { range }] of /^%%/.test(String(strings[0]?.value)) ? [] : strings.entries()) {
      const [start, end] = range as number[];
      const isContinued = index > 0 && !/\n *$/.test(code);
      code = code.trimEnd().padEnd(start + 1, isContinued ? " " : "\n") + asCode(text.slice(start, end)).slice(1);
    }
  }
  return code;
}

export const reader: Reader = {
  ...python,
  lower: (source, parse, include) =>
    python.lower(source, (text) => parse(source.file.endsWith(".py") ? text : codeOf(source)), include),
};
