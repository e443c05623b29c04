import { itemsOf, resolved, toEntry, toInteger, toTable } from "../run/convert.ts";
import type { Run } from "../run/state.ts";
import type { Argument } from "../run/values.ts";
import { type Entry, refuse, type Table, type Value } from "../run/values.ts";
import type { Of } from "../statements.ts";

/** A call of the language's library. A method's object is the first argument. */
export class Request {
  private readonly used = new Set<Argument>();

  constructor(
    readonly run: Run,
    readonly at: Of<"call">,
    readonly args: readonly Argument[],
    readonly wanted: number,
  ) {}

  /** The function's name, in lower case. */
  get name(): string {
    return "name" in this.at.callee ? this.at.callee.name.toLowerCase() : "";
  }

  /** What `*` means for an array that the library makes. */
  get style(): Table["style"] {
    return this.run.dialect.arrayStyle;
  }

  optional(place: number, name?: string): Value | undefined {
    const argument =
      this.args.filter((each) => each.name === undefined)[place] ??
      this.args.find((each) => name !== undefined && each.name === name);
    if (argument) this.used.add(argument);
    return argument && resolved(argument.value);
  }

  value(place: number, name?: string): Value {
    return this.optional(place, name) ?? refuse(`${this.run.source.quote(this.at)} lacks an argument`);
  }

  table(place: number, name?: string): Table {
    return toTable(this.run, this.value(place, name), this.at);
  }

  entry(place: number): Entry {
    return toEntry(this.run, this.value(place), this.at);
  }

  integer(place: number, name?: string, otherwise?: number): number {
    return otherwise !== undefined && !this.optional(place, name)
      ? otherwise
      : toInteger(this.run, this.value(place, name), this.at);
  }

  rest(from: number): Value[] {
    return this.args.flatMap((_, place) => (place < from ? [] : (this.optional(place) ?? [])));
  }

  /** Whole numbers, whether given one by one or in a list. */
  integers(values: readonly Value[]): number[] {
    const { run, at } = this;
    const flat = values.flatMap((value) =>
      value.kind === "table" ? itemsOf(run, { ...value, shape: [value.cells.length] }, at) : [value],
    );
    return flat.map((value) => toInteger(run, value, at));
  }

  /** An argument that was not looked at could change the meaning. */
  checkAllUsed(): void {
    const unused = this.args.find((argument) => !this.used.has(argument));
    if (unused)
      refuse(
        `the argument ${unused.name ?? this.run.source.quote(unused.source ?? this.at)} of ${this.run.source.quote(this.at.callee)} is not read`,
      );
  }
}

/** Functions by their names in lower case, with spaces between the names of one function. */
export type Library = Record<string, (request: Request) => Value | undefined>;
