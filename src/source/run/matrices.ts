import { limits } from "../../base/limits.ts";
import type { At } from "../statements.ts";
import { copyOf, entriesOf, transposed } from "./convert.ts";
import { indicesOf } from "./outside.ts";
import { combine, exactly, isZero, negated, total, zero } from "./scalars.ts";
import { allot, type Run, remark, spend } from "./state.ts";
import { type Cell, type Entry, refuse, type Table, tableOf, upTo } from "./values.ts";

/** The same for two arrays whose entries were computed alike. */
export function signature(table: Table): string {
  const keyOf = ({ value }: Cell): string | number => {
    if (value?.kind === "scalar") return value.id;
    if (value?.kind === "unread") return `?${value.at.start} ${value.id}`;
    return value?.kind === "outside" ? value.spelling : "";
  };
  return table.cells.map(keyOf).join();
}

export const sourcesOf = (run: Run, ...tables: Table[]): Table[] | undefined =>
  run.dialect.evaluatesLazily ? tables : undefined;

export const sizeText = ({ shape }: Table): string => shape.join("x");

/** The shape to which NumPy stretches two arrays. */
export function commonShape(a: readonly number[], b: readonly number[]): number[] {
  const rank = Math.max(a.length, b.length);
  return upTo(rank).map((axis) => {
    const [m = 1, n = 1] = [a[axis - rank + a.length], b[axis - rank + b.length]];
    if (m !== n && m !== 1 && n !== 1) refuse(`arrays of ${a.join("x")} and ${b.join("x")} do not fit together`);
    return m === 1 ? n : m;
  });
}

export function stretched<T>(items: readonly T[], from: readonly number[], to: readonly number[]): T[] {
  const skipped = to.length - from.length;
  return indicesOf(to).map(
    (index) =>
      items[from.reduce((offset, length, axis) => offset * length + (length === 1 ? 0 : index[axis + skipped]), 0)],
  );
}

function times(run: Run, a: Entry, b: Entry, at: At): Entry {
  const isOne = (entry: Entry): boolean =>
    entry.kind === "scalar" && entry.syntax.kind === "number" && entry.syntax.text === "1";
  return isOne(a) ? b : isOne(b) ? a : combine(run, "*", a, b, at);
}

/** A vector counts as a row on the left and as a column on the right. */
export function matrixProduct(run: Run, a: Table, b: Table, at: At): Table {
  const [height, inner] = a.shape.length === 1 ? [1, a.shape[0]] : a.shape;
  const [depth, width = 1] = b.shape;
  if (inner !== depth || a.shape.length > 2 || b.shape.length > 2) {
    const reason = `arrays of ${sizeText(a)} and ${sizeText(b)} cannot be multiplied`;
    // A size that was assumed or taken from an input may be the reader's own mistake.
    const isCertain = [a, b].every(
      ({ shape, cells }) =>
        shape.length === 2 && Math.min(...shape) > 1 && cells.every(({ value }) => value?.kind === "scalar"),
    );
    if (isCertain && run.learnt.sized.size === 0 && run.conditions.every(({ relation }) => relation))
      remark(run, "shape-mismatch", reason, at);
    refuse(reason);
  }
  spend(run, Math.ceil((allot(run, [height, width]) * inner) / 10));
  const [left, right] = [entriesOf(run, a, at), entriesOf(run, b, at)];
  const id = run.ledger.idOf(`${signature(a)} @ ${signature(b)}`);
  const entries = indicesOf([height, width]).map(([i, j]) => {
    const pairs = upTo(inner).map((k) => [left[i * inner + k], right[k * width + j]]);
    const terms = pairs.filter((pair) => !pair.some(isZero)).map(([x, y]) => times(run, x, y, at));
    const sum = total(run, terms, at);
    return sum.kind === "unread" ? { ...sum, id } : run.ledger.computed(sum, at);
  });
  const product = tableOf(
    [...a.shape.slice(0, -1), ...b.shape.slice(1)],
    entries,
    a.style === "matrix" || b.style === "matrix" ? "matrix" : "array",
  );
  const [first, second] = [copyOf(run, a), copyOf(run, b)];
  run.products.set(signature(product), [first, second]);
  return { ...product, sources: sourcesOf(run, a, b), isProduct: true };
}

/** K and T if the matrix was computed as T' K T, or f and T if the vector was computed as T' f. */
export function rotationIn(run: Run, table: Table): { local: Table; rotation: Table } | undefined {
  const [a, b] = run.products.get(signature(table)) ?? [];
  if (a?.shape.length !== 2 || !b) return undefined;
  if (b.shape.length === 1 || b.shape[1] === 1)
    return a.shape[0] >= a.shape[1] && a.shape[1] > 1 ? { local: b, rotation: transposed(a) } : undefined;
  const triples = [
    [...(run.products.get(signature(a)) ?? []), b],
    [a, ...(run.products.get(signature(b)) ?? [])],
  ];
  const undoes = (x: Table, y: Table): boolean =>
    signature(transposed(x)) === signature(y) || run.inverses.get(signature(x)) === signature(y);
  const found = triples.find(
    (triple) => triple.length === 3 && triple[1].shape.length === 2 && undoes(triple[0], triple[2]),
  );
  return found && { local: found[1], rotation: found[2] };
}

/** Determinants by minors. They need no pivots, so they divide by nothing that could vanish. */
function minorsOf(run: Run, table: Table, at: At): (rows: readonly number[], columns: readonly number[]) => Entry {
  const [size, width] = table.shape;
  if (table.shape.length !== 2 || size !== width) refuse(`an array of ${sizeText(table)} is not square`);
  const entries = entriesOf(run, table, at);
  const known = new Map<string, Entry>();
  const minor = (rows: readonly number[], columns: readonly number[]): Entry => {
    if (rows.length === 0) return exactly(run, 1, "real");
    if (rows.length > limits.sourceInverse) refuse(`only up to ${limits.sourceInverse} coupled rows can be inverted`);
    const key = `${rows} ${columns}`;
    spend(run, 1);
    const term = (column: number, place: number): Entry => {
      const entry = entries[rows[0] * size + column];
      const rest = isZero(entry) ? entry : minor(rows.slice(1), columns.toSpliced(place, 1));
      if (isZero(rest)) return rest;
      return place % 2 === 0 ? times(run, entry, rest, at) : negated(run, times(run, entry, rest, at));
    };
    const value = known.get(key) ?? run.ledger.computed(total(run, columns.map(term), at), at);
    known.set(key, value);
    return value;
  };
  return minor;
}

export function determinant(run: Run, table: Table, at: At): Entry {
  return minorsOf(run, table, at)(upTo(table.shape[0]), upTo(table.shape[0]));
}

export function inverse(run: Run, table: Table, at: At): Table {
  const minor = minorsOf(run, table, at);
  const [size] = table.shape;
  const isCoupled = (i: number, j: number): boolean => !isZero(minor([i], [j])) || !isZero(minor([j], [i]));
  const entries: Entry[] = Array(size * size).fill(zero(run));
  const unvisited = new Set(upTo(size));
  for (const first of unvisited) {
    unvisited.delete(first);
    const block = [first];
    for (const i of block) for (const j of unvisited) if (isCoupled(i, j) && unvisited.delete(j)) block.push(j);
    const whole = minor(block, block);
    for (const [i, j] of indicesOf([block.length, block.length])) {
      const cofactor = minor(block.toSpliced(j, 1), block.toSpliced(i, 1));
      if (isZero(cofactor) && !isZero(whole)) continue;
      const quotient = combine(run, "/", (i + j) % 2 === 0 ? cofactor : negated(run, cofactor), whole, at);
      entries[block[i] * size + block[j]] = run.ledger.computed(quotient, at);
    }
  }
  const result = tableOf(table.shape, entries, table.style === "list" ? "array" : table.style);
  run.inverses.set(signature(result), signature(table));
  return result;
}

/** Joins arrays along one of their indices. */
export function joined(run: Run, tables: readonly Table[], axis: number, style: Table["style"]): Table {
  const parts = tables.filter((table) => table.cells.length > 0);
  if (parts.length === 0) return tableOf(tables[0]?.shape ?? [0, 0], [], style);
  const across = (table: Table): string => table.shape.with(axis, 0).join();
  if (axis < 0 || parts.some((part) => axis >= part.shape.length || across(part) !== across(parts[0]))) {
    refuse(`arrays of ${parts.map(sizeText).slice(0, 12).join(", ")} cannot be joined`);
  }
  if (axis > 0) return { ...transposed(joined(run, parts.map(transposed), 0, style)), isView: false };
  const shape = parts[0].shape.with(
    0,
    parts.reduce((sum, part) => sum + part.shape[0], 0),
  );
  allot(run, shape);
  return { kind: "table", shape, cells: parts.flatMap((part) => copyOf(run, part).cells), style };
}
