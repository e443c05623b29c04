import { limits } from "../base/limits.ts";
import type { SourceFiles } from "./routine.ts";

const folderOf = (file: string): string[] => file.split("/").slice(0, -1);
const baseOf = (file: string): string => file.slice(file.lastIndexOf("/") + 1);

/** The steps from one file's folder to another's. */
function distance(from: string, to: string): number {
  const [own, other] = [folderOf(from), folderOf(to)];
  const differing = own.findIndex((name, k) => name !== other[k]);
  return own.length + other.length - 2 * (differing < 0 ? own.length : differing);
}

/** A program's files, each read once. */
export class Shelf {
  private readonly texts = new Map<string, string | undefined>();
  private names?: Map<string, string[]>;

  constructor(private readonly files?: SourceFiles) {}

  get byName(): ReadonlyMap<string, readonly string[]> {
    if (!this.names) {
      this.names = new Map();
      for (const file of this.files?.list() ?? [])
        this.names.set(baseOf(file), [...(this.names.get(baseOf(file)) ?? []), file]);
    }
    return this.names;
  }

  read(file: string): string | undefined {
    if (!this.texts.has(file)) this.texts.set(file, this.files?.read(file));
    const text = this.texts.get(file);
    return text !== undefined && text.length <= limits.sourceLength ? text : undefined;
  }
}

/** Finds files as seen from one. No build is read, so the nearest is taken, and none if two that differ are as near. */
export class Finder {
  constructor(
    private readonly shelf: Shelf,
    readonly from: string,
  ) {}

  /** By a path from this file's folder. */
  beside(path: string): string[] {
    const parts = folderOf(this.from);
    for (const part of path.split("/")) {
      if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
      else if (part !== ".") parts.push(part);
    }
    return (this.shelf.byName.get(baseOf(path)) ?? []).filter((file) => file === parts.join("/"));
  }

  endingIn(path: string): string[] {
    const all = this.shelf.byName.get(baseOf(path)) ?? [];
    return this.nearest(
      all.filter((file) => file === path || file.endsWith(`/${path}`)),
      () => true,
    );
  }

  containing(endings: RegExp, pattern: RegExp): string[] {
    let left: number = limits.sourceSearch;
    const all = [...this.shelf.byName].flatMap(([name, files]) => (endings.test(name) ? files : []));
    return this.nearest(all, (file) => {
      const text = left > 0 ? (this.shelf.read(file) ?? "") : "";
      left -= text.length;
      return pattern.test(text);
    });
  }

  private nearest(files: readonly string[], suits: (file: string) => boolean): string[] {
    const others = files
      .filter((file) => file !== this.from)
      .map((file) => ({ file, steps: distance(this.from, file) }));
    for (const steps of [...new Set(others.map((each) => each.steps))].sort((a, b) => a - b)) {
      const found = others.filter((each) => each.steps === steps && suits(each.file)).map(({ file }) => file);
      if (found.length > 0)
        return new Set(found.map((file) => this.shelf.read(file))).size > 1 ? [] : found.sort().slice(0, 1);
    }
    return [];
  }
}

export interface Wanted {
  readonly kind: "procedure" | "class" | "method";
  readonly name: string;
  /** For a method: the file that declares its class. */
  readonly home?: string;
}
