import type { Language } from "../source/language.ts";
import { languages } from "../source/languages/index.ts";

/** `element`, or the name of a language. */
export type Kind = string;

const element = {
  title: "Element file or theory",
  fileFor: () => "element.yaml",
  signs: ["dofs", "parameters", "(axis|theory)"].map((key) => new RegExp(`^${key} ?:|"${key}" ?:`, "m")),
};

/** Of two kinds with as many signs, the earlier is taken. */
export const kinds: Readonly<Record<Kind, Pick<Language, "title" | "fileFor" | "signs">>> = {
  element,
  ...Object.fromEntries(languages.map((language) => [language.name, language])),
};

export const isKind = (name: unknown): name is Kind => typeof name === "string" && Object.hasOwn(kinds, name);

/** The name of the text in the library, which tells its language. */
export function fileOf({ kind, text }: { readonly kind: Kind; readonly text: string }): string {
  return kinds[kind].fileFor(text);
}

const LONGEST_SAMPLE = 50_000;

/** Pasted text has no file name to tell its language. */
export function guessKind(text: string): Kind {
  const sample = text.slice(0, LONGEST_SAMPLE);
  const names = Object.keys(kinds);
  const scores = names.map((name) => kinds[name].signs.filter((sign) => sign.test(sample)).length);
  return names[scores.indexOf(Math.max(...scores))];
}
