import { numberSyntax } from "../../algebra/to-syntax.ts";
import type { Input, NamedArray, Remark, Result, UnreadResult, Variant } from "../routine.ts";
import type { At, Type } from "../statements.ts";
import { type Candidate, candidatesOf, noteAddedTo } from "./candidates.ts";
import { entriesOf, reshaped, resolved, toTable } from "./convert.ts";
import { lastReadable } from "./last-readable.ts";
import { rotationIn, signature } from "./matrices.ts";
import { namesReached, neverAssigned } from "./memory.ts";
import { asNumber, indicesOf, writtenTable } from "./outside.ts";
import { isZero, zero } from "./scalars.ts";
import { entrySpelling, type Run, remark } from "./state.ts";
import { unreadError, unreadFrom } from "./unread.ts";
import {
  type Cell,
  type Outside,
  refuse,
  type Scalar,
  type Table,
  tableOf,
  type Unread,
  type Value,
} from "./values.ts";

/** The entries of a result that this way does not assign. In a static array, another way may have. */
function noteMissing(run: Run, { name, value, at }: Candidate, table: Table, missing: readonly number[][]): void {
  const place = at.end > 0 ? at : run.frame.procedure;
  const { isStatic, isOutput } = value.kind === "outside" ? value.type : ({} as Type);
  const isPadding = (index: readonly number[]): boolean =>
    table.shape[0] % 2 === 1 &&
    index.includes(0) &&
    !run.dialect.countsFromOne &&
    missing.length >= 2 * table.shape[0] - 1;
  const gaps = missing.filter((index) => !isPadding(index));
  for (const [k, index] of isStatic ? indicesOf(table.shape).entries() : []) {
    const [key, own] = [`${name} ${index}`, table.cells[k].value];
    if (gaps.some((gap) => String(gap) === String(index)))
      remark(
        run,
        "kept-value",
        `${entrySpelling(run, name, index)} is not assigned here, and keeps what an earlier call wrote`,
        place,
        key,
      );
    else if (own?.kind === "scalar" && !isZero(own)) run.learnt.rewritten.add(key);
  }
  if (gaps.length === 0) return;
  const isCallers = value.kind === "outside" && !isOutput;
  const first = entrySpelling(run, name, gaps[0]);
  neverAssigned(
    run,
    isCallers
      ? `what the routine does not assign of ${name}`
      : gaps.length > 1
        ? `${first} (one of ${gaps.length} such entries)`
        : first,
    place,
    isCallers,
  );
}

class Collector {
  readonly scalars: Scalar[] = [];

  constructor(private readonly run: Run) {}

  tableOf(candidate: Candidate): Table | undefined {
    const { kind, value, at } = candidate;
    const { run } = this;
    const array = resolved(value);
    const table = array.kind === "outside" ? writtenTable(run, array) : toTable(run, array, at);
    if (!table || table.cells.length < 2 || table.shape.length > 2) return undefined;
    const isMissing = (cell: Cell): boolean =>
      !cell.value || (value.kind === "outside" && !cell.changed && cell.value.kind === "outside");
    const missing = indicesOf(table.shape).filter((_, i) => isMissing(table.cells[i]));
    if (missing.length === table.cells.length) return undefined;
    const cells = table.cells.map((cell) => (isMissing(cell) ? { value: zero(run) } : cell));
    if (kind !== "local") noteMissing(run, candidate, table, missing);
    const side = Math.sqrt(cells.length);
    const isFlatMatrix = table.shape.length === 1 && Number.isInteger(side) && side >= 4;
    return isFlatMatrix ? reshaped({ ...table, cells }, [side, side], run.dialect.countsFromOne) : { ...table, cells };
  }

  named(table: Table, name: string, at: At, depth = 0): NamedArray {
    const { run } = this;
    const entries = entriesOf(run, table, at).map((entry) => (entry.kind === "unread" ? refuse(entry) : entry));
    const width = Math.min(...table.shape) === 1 ? 1 : (table.shape[1] ?? 1);
    const syntaxes = entries.map((entry) =>
      entry.syntax.kind === "name" || !entry.remarks ? entry.syntax : numberSyntax(0),
    );
    for (const entry of entries) this.scalars.push(entry);
    const rows = syntaxes.flatMap((_, i) => (i % width === 0 ? [syntaxes.slice(i, i + width)] : []));
    const last = table.cells.reduce<At | undefined>(
      (latest, { changed }) => (changed && changed.start > (latest?.start ?? -1) ? changed : latest),
      undefined,
    );
    const span = run.source.span(
      last && last.start > at.start ? last : at.end > 0 ? at : (last ?? run.frame.procedure),
    );
    const parts = depth < 3 ? rotationIn(run, table) : undefined;
    const [local, rotation] = parts
      ? [this.part(parts.local, `${name}_local`, at, depth), this.part(parts.rotation, "rotation", at, depth)]
      : [];
    return { name, entries: rows, span, ...(local && rotation && { rotated: { local, rotation } }) };
  }

  part(table: Table, name: string, at: At, depth = 0): NamedArray | undefined {
    try {
      return this.named(table, table.name ?? name, at, depth + 1);
    } catch (error) {
      return unreadFrom(error, at) && undefined;
    }
  }
}

/** What a finished run leaves, with a key that is the same for runs that give the same results. */
export function variantOf(run: Run, parameters: readonly Cell[], isRange: boolean): { variant: Variant; key: string } {
  const collector = new Collector(run);
  const [results, locals, unread, keys]: [Result[], NamedArray[], UnreadResult[], string[]] = [[], [], [], []];
  const seen = new Set<Value>();
  for (const candidate of candidatesOf(run, parameters, isRange)) {
    const { name, kind, value, at } = candidate;
    if (value.kind !== "unread" && seen.has(resolved(value))) continue;
    seen.add(resolved(value));
    if (value.kind === "outside") noteAddedTo(run, value);
    let table: Table | undefined;
    try {
      table = collector.tableOf(candidate);
      if (!table) continue;
      const array = collector.named(table, name, at);
      if (kind === "local") locals.push(array);
      else results.push({ ...array, kind });
    } catch (error) {
      const cause: Unread = unreadFrom(error, at);
      const inner = table && rotationIn(run, table)?.local;
      const local = inner && collector.part(inner, `${name}_local`, at);
      if (kind !== "local") {
        const error = unreadError(run, cause, name);
        const earlier =
          local || unread.length > 0 || results.length > 0
            ? []
            : lastReadable(run, table).flatMap(({ table: own, isUnfinished }) => {
                const array = collector.part(own, name, at, -1);
                keys.push(signature(own));
                return array ? [{ ...array, isUnfinished }] : [];
              });
        unread.push({ name, kind, error, earlier, ...(local && { local }) });
      }
      table = inner ?? tableOf([], [], "list");
    }
    if (kind !== "local") keys.push(`${name} ${signature(table)}`);
  }
  const sides = run.conditions.flatMap(({ relation }) => (relation ? [relation.left, relation.right] : []));
  const reached = namesReached(run, [...collector.scalars.map(({ syntax }) => syntax), ...sides]);
  // An argument that is declared or copied as a number and never used may be what was forgotten.
  const unused = [...run.named].filter(
    (outside) =>
      !outside.table &&
      outside.entries.size + outside.members.size === 0 &&
      !outside.type.shape &&
      !run.learnt.vectors.has(outside.spelling) &&
      !run.passed.has(outside) &&
      !outside.isFlag,
  );
  for (const outside of unused) asNumber(run, outside, run.frame.procedure);
  const order = (outside: Outside): number =>
    parameters.findIndex(({ spelling }) => spelling === (outside.element?.array ?? outside).spelling) >>> 0;
  const all = [...run.ledger.inputs].toSorted(([, a], [, b]) => order(a.outside) - order(b.outside));
  const inputOf = ([name, { outside, at }]: (typeof all)[number]): Input => ({
    name,
    spelling: outside.spelling,
    kind: outside.origin,
    ...(outside.element && { element: { array: outside.element.array.spelling, index: outside.element.index } }),
    copies: outside.copies,
    span: run.source.span(at),
  });
  const recorded = [...run.ledger.recorded.values()].filter(({ definition }) => reached.has(definition.name));
  const remarks = [
    ...[...recorded, ...collector.scalars].flatMap((holder) => holder.remarks ?? []),
    ...run.remarks.values(),
  ];
  const variant: Variant = {
    conditions: run.conditions,
    inputs: all.filter(([name]) => reached.has(name)).map(inputOf),
    unusedInputs: all.filter(([name]) => !reached.has(name)).map(inputOf),
    definitions: recorded.map(({ definition }) => definition),
    results,
    unread,
    locals,
    remarks: [
      ...new Map(
        remarks.map((remark): [string, Remark] => [`${remark.span.start} ${remark.message} ${remark.key}`, remark]),
      ).values(),
    ],
    spellingsAt: (definition) => run.ledger.spellingsAt(definition),
  };
  return { variant, key: keys.join(";") };
}
