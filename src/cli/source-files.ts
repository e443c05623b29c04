import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import { languageOf } from "../source/languages/index.ts";
import type { SourceFiles } from "../source/routine.ts";
import { decodeText } from "../text/encoding.ts";

// The other files of a program, as far as they lie inside its root.

const NEVER_SOURCE = /^(\..*|node_modules|__pycache__|site-packages)$/;

export const withSlashes = (path: string): string => path.replaceAll(sep, "/");

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The git checkout that a file lies in, or else its folder. */
export function rootOf(file: string): string {
  for (let folder = dirname(resolve(file)); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (folder === dirname(folder)) return dirname(resolve(file));
  }
}

/** A file that has vanished or may not be read is simply not there. */
function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Every source file under a folder. A link counts only if it leads to a file inside. */
function sourcesUnder(root: string): string[] {
  const [real, folders, files] = [realpathSync(root), [root], [] as string[]];
  let left: number = limits.sourceEntriesListed;
  for (const folder of folders)
    for (const entry of unlessFailing(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (left-- <= 0) return files;
      if (entry.isDirectory() && !NEVER_SOURCE.test(entry.name)) folders.push(path);
      const isLinked = (): boolean =>
        entry.isSymbolicLink() && isInside(real, realpathSync(path)) && statSync(path).isFile();
      if (languageOf(entry.name) && (entry.isFile() || unlessFailing(isLinked))) files.push(path);
    }
  return files;
}

/** They are named as `file` is: from the current folder, or in full. */
export function filesAround(file: string, given?: string): SourceFiles {
  if (given !== undefined && !unlessFailing(() => statSync(given).isDirectory()))
    throw new InputError("it is not a folder", { path: "--root", file: given });
  const root = resolve(given ?? rootOf(file));
  const texts = new Map<string, string | undefined>();
  let all: Set<string> | undefined;
  const listed = (): Set<string> => {
    all ??= new Set(sourcesUnder(root).map((path) => withSlashes(isAbsolute(file) ? path : relative(".", path))));
    return all;
  };
  const textOf = (path: string): string | undefined =>
    statSync(path).size > limits.sourceLength ? undefined : decodeText(readFileSync(path));
  return {
    list: () => [...listed()],
    read(path) {
      if (!texts.has(path)) texts.set(path, listed().has(path) ? unlessFailing(() => textOf(path)) : undefined);
      return texts.get(path);
    },
  };
}
