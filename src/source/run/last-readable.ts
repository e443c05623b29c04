import type { Syntax } from "../../algebra/syntax.ts";
import { toTable } from "./convert.ts";
import { signature } from "./matrices.ts";
import { namesReached } from "./memory.ts";
import { zero } from "./scalars.ts";
import type { Run } from "./state.ts";
import { unlessUnread } from "./unread.ts";
import type { Table } from "./values.ts";

// Where the last steps to a result cannot be read, the matrices before them still can.

const LARGEST = 14;

interface Readable {
  readonly table: Table;
  /** A step that cannot be read goes on to change it. */
  readonly isUnfinished: boolean;
}

/** The matrix as it was before one statement made the whole of it unread. */
function asItWas(run: Run, given: Table, isReplaced: boolean): Readable[] {
  const table = unlessUnread(() => toTable(run, { ...given, spoilt: undefined }, run.ledger.statement));
  const [height, width] = table?.shape ?? [];
  if (table?.shape.length !== 2 || height !== width || height < 2 || height > LARGEST) return [];
  const causes = new Set(table.cells.flatMap(({ value }) => (value?.kind === "unread" ? [value.at.start] : [])));
  const isMixed = causes.size > 1 || (causes.size === 1 && table.cells.some(({ value }) => value?.kind === "scalar"));
  const values = table.cells.map(({ value, before }) => (value?.kind === "unread" ? before : value));
  if (isMixed || !values.some((value) => value?.kind === "scalar" && !value.constant)) return [];
  const cells = table.cells.map((cell, k) => ({
    changed: cell.changed,
    listed: cell.listed,
    value: values[k] ?? zero(run),
  }));
  const isKnown = table.cells.every(
    ({ value, before }) => value?.kind !== "unread" || before !== undefined || given.name !== undefined,
  );
  return isKnown ? [{ table: { ...table, name: given.name, cells }, isUnfinished: isReplaced || causes.size > 0 }] : [];
}

/** The square matrices that can be read, and that went into no other such. */
export function lastReadable(run: Run, result: Table | undefined): Readable[] {
  const variables = [...run.arrays.values()].flatMap(({ value }) => (value?.kind === "table" ? [value] : []));
  const found = [
    ...[...run.passing, ...variables, ...(result ? [result] : [])].flatMap((table) => asItWas(run, table, false)),
    ...run.ledger.replaced
      .filter(({ name }) => run.passing.every((each) => each.name !== name))
      .flatMap((table) => asItWas(run, table, true)),
  ];
  const all = [...new Map(found.toReversed().map((each) => [signature(each.table), each])).values()].reverse();
  const formulasOf = ({ table }: Readable): Syntax[] =>
    table.cells.flatMap(({ value }) => (value?.kind === "scalar" && !value.constant ? [value.syntax] : []));
  const reaches = all.map((each) => namesReached(run, formulasOf(each)));
  const isUsedBy = (own: Readable, other: number): boolean =>
    formulasOf(own).every((syntax) => syntax.kind === "name" && reaches[other].has(syntax.name));
  return all.filter(
    (own, k) => !all.some((_, other) => other !== k && isUsedBy(own, other) && !isUsedBy(all[other], k)),
  );
}
