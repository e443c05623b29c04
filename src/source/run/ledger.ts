import { normaliseName } from "../../algebra/parser/names.ts";
import { functionNames } from "../../algebra/syntax.ts";
import { nameSyntax } from "../../algebra/to-syntax.ts";
import type { Definition, Remark } from "../routine.ts";
import type { At } from "../statements.ts";
import type { SourceText } from "../text.ts";
import type { Binding, Cell, Entry, Outside, Scalar, Table, Value } from "./values.ts";

export interface Recorded {
  readonly definition: Definition;
  readonly remarks: readonly Remark[];
  readonly call: number;
  readonly time: number;
}

/** The inputs and definitions of one run, and which spelling stood for which of them when. */
export class Ledger {
  readonly recorded = new Map<string, Recorded>();
  readonly inputs = new Map<string, { readonly outside: Outside; readonly at: At }>();
  readonly bindings: Binding[] = [];
  /** The arrays whose variables were given something unread. */
  readonly replaced: Table[] = [];
  /** The cells that outlive the call, each with the value that it starts with. */
  readonly lasting: { key: string; cell: Cell; first?: Value; isKeyed: boolean }[] = [];
  /** The statement and the call that are running. */
  statement: At = { start: 0, end: 0 };
  call = 0;
  // An element file gives these names a meaning of its own.
  private readonly uses = new Map<string, number>(
    ["pi", "s", "if", "min", "max", "sign", "inf", ...functionNames].map((name) => [name, 1]),
  );

  constructor(
    private readonly source: SourceText,
    private readonly ids: Map<string, number>,
  ) {}

  idOf(key: string): number {
    const id = this.ids.get(key) ?? this.ids.size;
    this.ids.set(key, id);
    return id;
  }

  input(outside: Outside, at: At): Scalar {
    const name = this.newName(outside.word);
    this.inputs.set(name, { outside, at });
    const precision = outside.type.precision ?? "real";
    const origins = outside.type.precision ? undefined : [outside];
    return { kind: "scalar", syntax: nameSyntax(name), id: this.idOf(`input ${outside.spelling}`), precision, origins };
  }

  define(entry: Entry, role: Definition["role"], at: At, target?: string, statement = this.statement): Entry {
    if (entry.kind === "unread") return entry;
    const name = this.newName(target ?? role);
    const span = this.source.span(at);
    const definition = { name, syntax: entry.syntax, role, span, statement: this.source.span(statement), target };
    this.recorded.set(name, { definition, remarks: entry.remarks ?? [], call: this.call, time: this.recorded.size });
    return { ...entry, syntax: nameSyntax(name), remarks: undefined };
  }

  /** Names one entry of an operation on arrays, unless it is a bare name or number already. */
  computed(entry: Entry, at: At): Entry {
    const isBare = entry.kind === "scalar" && ["name", "number"].includes(entry.syntax.kind) && !entry.remarks;
    return isBare ? entry : this.define(entry, "computed", at);
  }

  /** Puts a value in a cell. */
  put(cell: Cell, value: Value | undefined, spelling?: string): void {
    this.unbind(cell);
    cell.wasNumber ||=
      cell.value?.kind === "scalar" || (cell.value?.kind === "outside" && cell.value.scalar !== undefined);
    if (value?.kind === "unread" && cell.value?.kind === "table") this.replaced.push(cell.value);
    cell.before = value?.kind !== "unread" ? undefined : cell.value?.kind === "unread" ? cell.before : cell.value;
    cell.kept = undefined;
    cell.value = value;
    cell.changed = this.statement;
    cell.listed = undefined;
    for (const twin of cell.twins ?? [])
      twin.value = {
        kind: "unread",
        reason: "it writes to an array that may share its memory with another",
        at: this.statement,
      };
    if (spelling !== undefined) this.bind(cell, spelling, this.recorded.size, this.call);
  }

  bind(cell: Cell, spelling: string, from: number, call?: number): void {
    if (cell.value?.kind !== "scalar" && cell.value?.kind !== "outside") return;
    cell.binding = { spelling, value: cell.value, from, call };
    this.bindings.push(cell.binding);
  }

  /** The definition that was made last is the one that replaces it, and may still name it. */
  unbind(cell: Cell): void {
    if (cell.binding) cell.binding.until = this.recorded.size;
    cell.binding = undefined;
  }

  spellingsAt({ name }: Definition): Map<string, string> {
    const spellings = new Map<string, string>();
    const { time = 0, call = 0 } = this.recorded.get(name) ?? {};
    for (const binding of this.bindings) {
      if (binding.from > time || time >= (binding.until ?? Infinity) || (binding.call ?? call) !== call) continue;
      const syntax = (binding.value.kind === "scalar" ? binding.value : binding.value.scalar)?.syntax;
      if (syntax?.kind !== "name") continue;
      const known = spellings.get(syntax.name);
      if (known === undefined || binding.spelling.length < known.length) spellings.set(syntax.name, binding.spelling);
    }
    return spellings;
  }

  private newName(spelling: string): string {
    const words = normaliseName(spelling).match(/[a-z\d]+/gi) ?? [];
    const stem = words
      .join("_")
      .replace(/^(?![a-z])/i, "v")
      .slice(0, 48);
    let name = stem;
    while (this.uses.has(name)) {
      const count = (this.uses.get(stem) ?? 1) + 1;
      this.uses.set(stem, count);
      name = `${stem}_v${count}`;
    }
    this.uses.set(name, 1);
    return name;
  }
}
