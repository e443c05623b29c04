import { LimitError } from "../../base/errors.ts";
import { limits } from "../../base/limits.ts";
import type { Graph } from "./dissection.ts";

/** Consecutive block columns of the factor that share their pattern, stored as one dense panel. */
export interface Supernode {
  readonly first: number;
  readonly width: number;
  /** Block rows in ascending order. The first `width` are the supernode's own columns. */
  readonly rows: readonly number[];
  /** Where the panel starts in the factor's storage. */
  readonly offset: number;
}

/** Keeps the rows that an update reads again and again within the processor's cache. */
const WIDEST_PANEL = 24;
/** The share of a panel's rows that may be zeros, for the sake of longer inner loops. */
const PADDING = 0.08;

/** The rows below the diagonal in each column of the factor: those of the matrix, and those passed up the tree. */
function* columnPatterns(graph: Graph, order: readonly number[], position: Int32Array): Generator<number[]> {
  const inherited = new Map<number, number[][]>();
  const seenIn = new Int32Array(order.length).fill(-1);
  for (const [column, vertex] of order.entries()) {
    const pattern: number[] = [];
    let parent = order.length;
    for (const rows of [graph[vertex].map((next) => position[next]), ...(inherited.get(column) ?? [])]) {
      for (const row of rows) {
        if (row <= column || seenIn[row] === column) continue;
        seenIn[row] = column;
        pattern.push(row);
        parent = Math.min(parent, row);
      }
    }
    inherited.delete(column);
    if (!inherited.get(parent)?.push(pattern)) inherited.set(parent, [pattern]);
    yield pattern;
  }
}

export function findSupernodes(graph: Graph, order: readonly number[], position: Int32Array): Supernode[] {
  const supernodes: Supernode[] = [];
  let [first, width, offset, padding] = [0, 0, 0, 0];
  let below: number[] = [];
  const close = (): void => {
    const rows = [...Array.from({ length: width }, (_, index) => first + index), ...Int32Array.from(below).sort()];
    supernodes.push({ first, width, rows, offset });
    [first, width, offset, padding] = [first + width, 0, offset + 36 * width * rows.length, 0];
    if (offset > limits.factorEntries) {
      throw new LimitError(`the factored stiffness would hold more than ${limits.factorEntries} numbers`);
    }
  };
  for (const pattern of columnPatterns(graph, order, position)) {
    if (width > 0) {
      padding += width * (pattern.length + 1 - below.length);
      const isTight = padding <= PADDING * (width + 1) * (pattern.length + 1);
      if (width === WIDEST_PANEL || !isTight || !below.includes(first + width)) close();
    }
    width++;
    below = pattern;
  }
  if (width > 0) close();
  return supernodes;
}
