import { statSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";

export interface HtmlFlag {
  readonly html?: string;
}

function holdsData(path: string): boolean {
  try {
    const found = statSync(path);
    return found.isFile() && found.size > 0;
  } catch {
    // Writing the page will say what is wrong with the path.
    return false;
  }
}

/** `--html beam.yaml`, typed with the page's name forgotten, must not destroy the input. */
function pagePath(path: string): string {
  if (/\.html?$/i.test(path) || !holdsData(path)) return path;
  throw new InvalidArgumentError("It would replace a file that is not a page; give a name that ends in .html.");
}

export function addHtmlFlag(command: Command): void {
  command.option("--html <file>", "also write the result as one self-contained page", pagePath);
}

type Pages = typeof import("../report/html/pages.ts");

/** Writes the page if `--html` asked for one. */
export async function writePage({ html }: HtmlFlag, render: (pages: Pages) => Promise<string>): Promise<void> {
  if (html === undefined) return;
  const [pages, { writeWhole }] = await Promise.all([import("../report/html/pages.ts"), import("./files.ts")]);
  writeWhole(html, await render(pages));
}
