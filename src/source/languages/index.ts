import type { Language } from "../language.ts";
import { c } from "./c/index.ts";
import { cpp } from "./cpp/index.ts";
import { csharp } from "./csharp/index.ts";
import { fortran } from "./fortran/index.ts";
import { java } from "./java/index.ts";
import { javascript } from "./javascript/index.ts";
import { julia } from "./julia/index.ts";
import { matlab } from "./matlab/index.ts";
import { notebook } from "./notebook/index.ts";
import { python } from "./python/index.ts";
import { rust } from "./rust/index.ts";
import { typescript } from "./typescript/index.ts";

/** Where a text has as many signs of two, the earlier is taken. */
export const languages: readonly Language[] = [
  python,
  fortran,
  matlab,
  c,
  cpp,
  java,
  csharp,
  javascript,
  typescript,
  rust,
  julia,
  notebook,
];

export function languageOf(file: string): Language | undefined {
  return languages.find(({ endings }) => endings.test(file));
}

/** The language that a request names, or else that of its file. */
export function languageFor({
  file,
  language,
}: {
  readonly file: string;
  readonly language?: string;
}): Language | undefined {
  return language === undefined ? languageOf(file) : languages.find(({ name }) => name === language);
}
