import type { Language } from "../../language.ts";
import { javascript } from "../javascript/index.ts";

/** Types change nothing in what runs. */
export const typescript: Language = {
  ...javascript,
  name: "typescript",
  title: "TypeScript",
  endings: /\.[cm]?ts$/i,
  signs: [...javascript.signs, /: ?number\b/],
  fileFor: () => "element.ts",
};
