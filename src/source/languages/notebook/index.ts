import type { Language } from "../../language.ts";
import { python } from "../python/index.ts";

/** A Jupyter notebook is read as the Python of its code cells, from top to bottom. */
export const notebook: Language = {
  ...python,
  name: "notebook",
  title: "Jupyter notebook",
  endings: /\.ipynb$/i,
  signs: [/"cells" ?: ?\[/, /"cell_type"/, /"source" ?:/, /"metadata"/, /"outputs"/],
  fileFor: () => "element.ipynb",
  dialect: {
    ...python.dialect,
    writing: {
      ...python.dialect.writing,
      word: (name, text) => python.dialect.writing.word(name, text.replace(/^\s*"|\\n",?$/gm, "")),
    },
  },
  reader: async () => (await import("./reader.ts")).reader,
  adapter: undefined,
};
