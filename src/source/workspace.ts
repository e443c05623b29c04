import { unlessRefused } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import type { Shelf, Wanted } from "./finder.ts";
import { Finder } from "./finder.ts";
import { lazily } from "./parse/tree.ts";
import type { At, Class, Procedure, Program } from "./statements.ts";
import { SourceText } from "./text.ts";
import { rootOf, targetsWithin } from "./walk.ts";

// The files that a routine draws on. Each is opened when a name is first looked for in it.

export type Field = Program["fields"][number];

export interface Unit {
  readonly file: string;
  readonly start: number;
  readonly program: Program;
}

/** How a language lowers and finds its files. */
export interface Linker {
  lower(source: SourceText, include: (module: string) => Program | undefined): Program;
  locate?(module: string, finder: Finder): string[];
  search?(wanted: Wanted, finder: Finder): string[];
}

const MOST_LINKS = 8;

/** The same statements further on in a text. A body is still lowered only when it is needed. */
function shifted<T>(value: T, by: number): T {
  if (Array.isArray(value)) return value.map((each) => shifted(each, by)) as T;
  if (typeof value !== "object" || value === null || value instanceof Map) return value;
  const moved = {};
  for (const [key, { get, value: own }] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    const isOffset = (key === "start" || key === "end") && typeof own === "number";
    const lazy = get && lazily(() => shifted(get.call(value), by));
    Object.defineProperty(
      moved,
      key,
      lazy ? { get: lazy, enumerable: true } : { value: isOffset ? own + by : shifted(own, by), enumerable: true },
    );
  }
  return moved as T;
}

export class Workspace {
  readonly units: Unit[] = [];
  readonly main: Unit;
  private readonly opened = new Map<string, Unit | undefined>();
  private readonly known = new Map<string, unknown>();

  constructor(
    private readonly source: SourceText,
    private readonly linker: Linker,
    private readonly shelf: Shelf,
  ) {
    this.main = this.lowered(source.file, source.text, 0);
  }

  unitAt({ start }: At): Unit {
    return this.units.reduce((own, each) => (each.start <= start && each.start > own.start ? each : own), this.main);
  }

  /** The functions of a name, or with `owner` those of a class, of its bases, or of an imported module. */
  procedures(name: string, owner: string | undefined, from: Unit): Procedure[] {
    return this.once(["procedures", name, owner, from.file], () =>
      this.find(name, owner, from, ({ procedures }) => procedures, owner === undefined ? "procedure" : "method"),
    );
  }

  field(name: string, owner: string | undefined, from: Unit): Field | undefined {
    return this.once(["field", name, owner, from.file], () => {
      const [field] = this.find(name, owner, from, ({ fields }) => fields);
      return field && this.isSetFromOutside(name) ? { ...field, value: undefined } : field;
    });
  }

  /** A class under its own name, and the file that declares it. */
  classNamed(
    name: string,
    from: Unit,
    depth = 0,
  ): (Class & { readonly name: string; readonly unit: Unit }) | undefined {
    return this.once(["class", name, from.file], () => {
      const link = from.program.links?.get(name);
      if (link && !from.program.classes?.has(name)) {
        const [other] = depth < MOST_LINKS ? this.modules(link.module, from) : [];
        return other && this.classNamed(link.name ?? name, other, depth + 1);
      }
      const has = ({ program }: Unit): boolean => program.classes?.has(name) ?? false;
      const unit =
        this.seenFrom(from).find(has) ?? this.searched({ kind: "class", name }, from).find(has) ?? this.units.find(has);
      return unit && { ...(unit.program.classes?.get(name) as Class), name, unit };
    });
  }

  private find<T extends { readonly name: string; readonly owner?: string }>(
    name: string,
    owner: string | undefined,
    from: Unit,
    listOf: (program: Program) => readonly T[],
    kind?: Wanted["kind"],
    depth = 0,
  ): T[] {
    const among = (units: readonly Unit[], holder = owner): T[] =>
      units.flatMap(({ program }) => listOf(program).filter((each) => each.name === name && each.owner === holder));
    const further = (own: string, holder: string | undefined, units: readonly Unit[]): T[] =>
      depth < MOST_LINKS ? units.flatMap((unit) => this.find(own, holder, unit, listOf, kind, depth + 1)) : [];
    const link = from.program.links?.get(owner ?? name);
    const home = (): ReturnType<Workspace["classNamed"]> => this.classNamed(owner as string, from);
    const places: (() => T[])[] =
      owner === undefined
        ? [
            () => (link ? further(link.name ?? name, undefined, this.modules(link.module, from)) : []),
            () => among(this.seenFrom(from)),
            () => (kind && !link && depth === 0 ? among(this.searched({ kind, name }, from)) : []),
          ]
        : [
            () => (home() ? among([home()?.unit as Unit], home()?.name) : []),
            () => (kind && home() ? among(this.searched({ kind, name, home: home()?.unit.file }, from)) : []),
            () => (home()?.bases ?? []).flatMap((base) => further(name, base, [home()?.unit as Unit])),
            () =>
              link && !home()
                ? further(name, undefined, this.modules([link.module, link.name].filter(Boolean).join("."), from))
                : [],
          ];
    return places.reduce((found, place) => (found.length > 0 ? found : place()), among([from]));
  }

  /** Whether a file sets a constant of another, or of a class, as in `config.ORDER = 3`. */
  private isSetFromOutside(name: string): boolean {
    return this.units.some(({ program: { body, links, classes } }) =>
      body.flatMap(targetsWithin).some((target) => {
        const holder = rootOf(target) ?? "";
        return target.kind === "member" && target.name === name && (links?.has(holder) || classes?.has(holder));
      }),
    );
  }

  /** A file and all that it includes. */
  private seenFrom(from: Unit): Unit[] {
    return this.once(["seen", from.file], () => {
      const units = new Set([from]);
      for (const unit of units)
        for (const module of unit.program.includes ?? [])
          for (const other of this.modules(module, unit)) units.add(other);
      return [...units];
    });
  }

  private modules(module: string, { file }: Pick<Unit, "file">): Unit[] {
    const files = this.once(
      ["module", module, file],
      () => this.linker.locate?.(module, new Finder(this.shelf, file)) ?? [],
    );
    return files.flatMap((each) => this.open(each) ?? []);
  }

  private searched(wanted: Wanted, { file }: Unit): Unit[] {
    return (this.linker.search?.(wanted, new Finder(this.shelf, file)) ?? []).flatMap((each) => this.open(each) ?? []);
  }

  /** A file that cannot be lowered counts as missing. */
  private open(file: string): Unit | undefined {
    const text = this.opened.has(file) || this.opened.size > limits.sourceFiles ? undefined : this.shelf.read(file);
    if (text !== undefined) unlessRefused(() => this.lowered(file, text, this.source.add(file, text)));
    return this.opened.get(file);
  }

  private lowered(file: string, text: string, start: number): Unit {
    this.opened.set(file, undefined);
    const own = this.linker.lower(
      new SourceText(file, text, this.source.dialect),
      (module) => this.modules(module, { file })[0]?.program,
    );
    const unit = { file, start, program: start === 0 ? own : shifted(own, start) };
    this.opened.set(file, unit);
    this.units.push(unit);
    return unit;
  }

  private once<T>(key: readonly unknown[], work: () => T): T {
    const text = key.join("\n");
    if (!this.known.has(text)) this.known.set(text, work());
    return this.known.get(text) as T;
  }
}
