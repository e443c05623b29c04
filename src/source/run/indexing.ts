import type { At } from "../statements.ts";
import { entriesOf, reshaped, toInteger, toTable, transposed } from "./convert.ts";
import { commonShape, sizeText, stretched } from "./matrices.ts";
import { outOfShape } from "./memory.ts";
import { assumedLength, entryCell, indicesOf } from "./outside.ts";
import { zero } from "./scalars.ts";
import { allot, type Run, spend } from "./state.ts";
import { type Cell, type Outside, refuse, type Table, upTo, type Value } from "./values.ts";

/** The positions that one index picks, from 0. A single one has no shape. */
interface Pick {
  readonly positions: readonly number[];
  readonly shape: readonly number[];
  readonly isListed: boolean;
}

export function steps(run: Run, from: number, before: number, step: number): number[] {
  if (step === 0) refuse("a step is zero");
  return upTo(allot(run, [Math.max(0, Math.ceil((before - from) / step))])).map((i) => from + i * step);
}

function pickOf(run: Run, index: Value, length: () => number, lower: number, at: At): Pick {
  const wraps = run.dialect.wrapsIndices;
  const position = (i: number): number => (wraps && i < 0 ? i + length() : i - lower);
  if (index.kind === "slice") {
    const { from, to, step = 1 } = index;
    const isReversed = step < 0 && wraps;
    const first = from === undefined ? (isReversed ? length() - 1 : 0) : position(from);
    const open = (): number =>
      run.dialect.countsFromOne ? length() - 1 + Math.sign(step) : isReversed ? -1 : length();
    const positions = steps(
      run,
      first,
      to === undefined ? open() : position(to) + (run.dialect.countsFromOne ? Math.sign(step) : 0),
      step,
    );
    return { positions, shape: [positions.length], isListed: false };
  }
  if (index.kind !== "table") return { positions: [position(toInteger(run, index, at))], shape: [], isListed: false };
  const table = toTable(run, index, at);
  if (table.cells.some(({ value }) => value?.kind === "constant"))
    refuse(`${run.source.quote(at)} picks entries by flags`);
  return {
    positions: entriesOf(run, table, at).map((entry) => position(toInteger(run, entry, at))),
    shape: table.shape,
    isListed: true,
  };
}

/** The shape of what is picked, and the indices of each of its cells. */
function picked(run: Run, picks: readonly Pick[]): { shape: number[]; indices: number[][] } {
  const lists = picks.filter((pick) => pick.isListed);
  if (run.dialect.pairsIndexLists && lists.some((pick) => lists.length > 1 || pick.shape.length > 1)) {
    // NumPy pairs several lists of indices, where the other languages cross them.
    if (picks.some((pick) => !pick.isListed && pick.shape.length > 0))
      refuse("lists of indices are mixed with a slice");
    const shape = lists.reduce<number[]>((common, pick) => commonShape(common, pick.shape), []);
    const size = allot(run, shape);
    const columns = picks.map((pick) => stretched(pick.positions, pick.shape, shape));
    return { shape, indices: upTo(size).map((i) => columns.map((column) => column[i])) };
  }
  const lengths = picks.map((pick) => pick.positions.length);
  allot(run, lengths);
  const keepsRank = run.dialect.hasOnlyMatrices && picks.length > 1;
  const shape = lengths.filter((_, axis) => keepsRank || picks[axis].shape.length > 0);
  return { shape, indices: indicesOf(lengths).map((index) => index.map((i, axis) => picks[axis].positions[i])) };
}

/** MATLAB and JavaScript enlarge an array that is assigned past its end. */
function grow(run: Run, table: Table, picks: readonly Pick[]): void {
  const needed = picks.map(({ positions }) => positions.reduce((most, i) => Math.max(most, i + 1), 0));
  const isLinear = picks.length === 1 && table.shape.length === 2;
  if (isLinear && (needed[0] <= table.cells.length || Math.min(...table.shape) > 1)) return;
  const wanted = isLinear ? (table.shape[0] > 1 ? [needed[0], 1] : [1, needed[0]]) : needed;
  if (table.shape.every((length, axis) => length >= wanted[axis])) return;
  const shape = table.shape.map((length, axis) => Math.max(length, wanted[axis]));
  spend(run, 4 * allot(run, shape));
  const old = new Map(indicesOf(table.shape).map((index, i) => [index.join(), table.cells[i]]));
  table.cells = indicesOf(shape).map(
    (index) => old.get(index.join()) ?? { value: table.style === "list" ? undefined : zero(run) },
  );
  table.shape = shape;
}

/** The cells that indices pick, shared with the array. A single cell has the shape `[]`. */
export function select(run: Run, table: Table, given: readonly Value[], at: At, isTarget = false): Table {
  const indices =
    given.length === 1 && given[0].kind === "table" && given[0].isTuple
      ? given[0].cells.flatMap(({ value }) => value ?? [])
      : given;
  const newAxis = indices.findIndex((index) => index.kind === "constant" && index.value === null);
  if (newAxis >= 0 && run.dialect.wrapsIndices) {
    const view = select(run, table, indices.toSpliced(newAxis, 1), at);
    if (!view.isView || indices.some(({ kind }) => kind === "scalar"))
      refuse(`${run.source.quote(at)} mixes a new axis with other indices`);
    return { ...view, shape: view.shape.toSpliced(newAxis, 0, 1) };
  }
  const isLinear =
    indices.length === 1 && table.shape.length === 2 && table.style === "matrix" && !run.dialect.pairsIndexLists;
  const lengths = (): readonly number[] => (isLinear ? [table.cells.length] : table.shape);
  if (isLinear && !run.dialect.hasLinearIndices && Math.min(...table.shape) > 1)
    refuse(`${run.source.quote(at)} gives one index to a matrix`);
  if (indices.length > lengths().length || (run.dialect.needsEveryIndex && indices.length < table.shape.length)) {
    refuse(`${run.source.quote(at)} gives ${indices.length} indices to an array of ${sizeText(table)}`);
  }
  const picks = lengths().map((length, axis) => {
    const index: Value = indices[axis] ?? { kind: "slice" };
    const isClamped = run.dialect.wrapsIndices && index.kind === "slice" && index.to !== undefined && index.to > length;
    return pickOf(
      run,
      isClamped ? { ...index, to: length } : index,
      () => length,
      table.lower?.[axis] ?? Number(run.dialect.countsFromOne ?? 0),
      at,
    );
  });
  if (isTarget && run.dialect.growsOnAssignment && (run.dialect.hasOnlyMatrices || table.style === "list"))
    grow(run, table, picks);
  const sizes = lengths();
  if (picks.some(({ positions }, axis) => positions.some((i) => i < 0 || i >= sizes[axis]))) {
    outOfShape(run, `${run.source.quote(at)} lies outside an array of ${sizeText(table)}`, at);
  }
  const chosen = picked(run, picks);
  const source = isLinear ? transposed(table).cells : table.cells;
  const cells = chosen.indices.map((index) => source[index.reduce((offset, i, axis) => offset * sizes[axis] + i, 0)]);
  const isView =
    !picks.some((pick) => pick.isListed) &&
    !(table.style === "list" && run.dialect.joinsLists) &&
    (isTarget || !run.dialect.copiesSlices);
  const view: Table = {
    kind: "table",
    shape: cells.length === 1 && run.dialect.hasOnlyMatrices ? [] : chosen.shape,
    cells,
    style: table.style,
    isView,
  };
  if (view.shape.length !== 1 || table.style !== "matrix") return view;
  if (run.dialect.hasColumnVectors) return { ...view, shape: [cells.length, 1] };
  if (!isLinear)
    return run.dialect.pairsIndexLists
      ? reshaped(view, picks[0].shape.length === 0 ? [1, cells.length] : [cells.length, 1], false)
      : view;
  const [height, width] = table.shape;
  if (indices[0].kind === "slice") return { ...view, shape: [cells.length, 1] };
  const followsArray = Math.min(height, width) === 1 && Math.min(...picks[0].shape) === 1;
  return { ...view, shape: followsArray ? (height === 1 ? [1, cells.length] : [cells.length, 1]) : picks[0].shape };
}

/** The same for an input whose shape is not known. */
export function selectOutside(run: Run, outside: Outside, indices: readonly Value[], at: At, spelling?: string): Table {
  const length = (): number => refuse(`the length of ${outside.spelling} is not known`);
  const picks = indices.map((index) => {
    const isOpen = index.kind === "slice" && index.to === undefined && index.from === undefined;
    return pickOf(
      run,
      index,
      isOpen ? () => assumedLength(run, outside, at) : length,
      Number(run.dialect.countsFromOne ?? 0),
      at,
    );
  });
  const { shape, indices: all } = picked(run, picks);
  const cells: Cell[] = all.map((index) => entryCell(run, outside, index, all.length === 1 ? spelling : undefined));
  if (!run.dialect.hasOnlyMatrices)
    return { kind: "table", shape, cells, style: outside.type.style ?? "array", isView: true };
  return {
    kind: "table",
    shape:
      cells.length === 1 ? [] : shape.length > 1 ? shape : indices[0].kind === "slice" ? [shape[0], 1] : [1, shape[0]],
    cells,
    style: "matrix",
  };
}
