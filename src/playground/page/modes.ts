import type { CompletionSource } from "@codemirror/autocomplete";
import { yaml, yamlLanguage } from "@codemirror/lang-yaml";
import { HighlightStyle, StreamLanguage, type StreamParser, syntaxHighlighting } from "@codemirror/language";
import { c, cpp, csharp, java } from "@codemirror/legacy-modes/mode/clike";
import { fortran } from "@codemirror/legacy-modes/mode/fortran";
import { javascript, json, typescript } from "@codemirror/legacy-modes/mode/javascript";
import { julia } from "@codemirror/legacy-modes/mode/julia";
import { octave } from "@codemirror/legacy-modes/mode/octave";
import { python } from "@codemirror/legacy-modes/mode/python";
import { rust } from "@codemirror/legacy-modes/mode/rust";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { completionsAt } from "../completions.ts";
import type { Kind } from "../kinds.ts";
import type { Schema } from "../protocol.ts";

const parsers: Readonly<Record<Kind, StreamParser<unknown>>> = {
  python,
  fortran,
  matlab: octave,
  c,
  cpp,
  csharp,
  java,
  javascript,
  typescript,
  rust,
  julia,
  notebook: json,
};
const WORD = /[\p{L}_][\p{L}\w]*$/u;

function completion(schema: Schema): CompletionSource {
  return (context) => {
    const word = context.matchBefore(WORD);
    if (!word && !context.explicit) return null;
    const from = word?.from ?? context.pos;
    const options = completionsAt(schema, context.state.doc.toString(), from);
    return { from, options };
  };
}

export function modeOf(kind: Kind, schema: Schema): Extension {
  if (kind !== "element") return StreamLanguage.define(parsers[kind]);
  return [yaml(), yamlLanguage.data.of({ autocomplete: completion(schema) })];
}

/** In the page's own colours, which follow the light or dark scheme. */
export const look: Extension = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.typeName], color: "var(--keyword)" },
      { tag: [tags.number, tags.string, tags.bool, tags.atom], color: "var(--literal)" },
      { tag: [tags.definition(tags.propertyName), tags.definition(tags.variableName)], color: "var(--note)" },
      { tag: tags.comment, color: "var(--soft)", fontStyle: "italic" },
    ]),
  ),
  EditorView.theme({
    "&": { height: "100%", fontSize: "13.5px" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
    ".cm-content": { caretColor: "var(--ink)", padding: "8px 0" },
    ".cm-placeholder": { color: "var(--soft)" },
    ".cm-gutters": { background: "var(--paper)", color: "var(--soft)", border: "none" },
    ".cm-tooltip": { background: "var(--card)", color: "var(--ink)", border: "1px solid var(--edge)" },
    ".cm-tooltip-lint": { maxWidth: "min(34rem, 90vw)" },
    ".cm-panels": { background: "var(--paper)", color: "var(--ink)" },
    ".cm-line.error": { background: "var(--bad-wash)" },
    ".cm-line.warning": { background: "var(--warn-wash)" },
  }),
];
