import { InputError } from "../../base/errors.ts";
import { limits } from "../../base/limits.ts";
import { quote } from "../../base/suggest.ts";
import type { At, Type } from "../statements.ts";
import { negated, numeral, zero } from "./scalars.ts";
import { allot, assume, entrySpelling, type Run, spend } from "./state.ts";
import {
  type Cell,
  constantOf,
  NOTHING,
  type Outside,
  Restart,
  refuse,
  type Scalar,
  type Table,
  tableOf,
  upTo,
  type Value,
} from "./values.ts";

export function outsideOf(spelling: string, word: string, origin: Outside["origin"], type: Type = {}): Outside {
  return { kind: "outside", spelling, word, origin, type, copies: [], members: new Map(), entries: new Map() };
}

function settingValue(run: Run, name: string, text: string, type: Type): Value {
  const list = /^\[(.*)\]$/s.exec(text);
  if (list) {
    const items = list[1]
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map((item) => settingValue(run, name, item, type));
    const isMatrix = run.dialect.hasOnlyMatrices;
    return tableOf(isMatrix ? [1, items.length] : [items.length], items, isMatrix ? "matrix" : (type.style ?? "array"));
  }
  const [, sign, digits] = /^([-+]?)((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,3})?)$/i.exec(text) ?? [];
  if (digits !== undefined) {
    if (type.precision === "integer" && !/^\d+$/.test(digits))
      throw new InputError(`${quote(text)} is not an integer`, { path: `--set ${name}` });
    const size = numeral(run, digits, type.precision === "integer" ? "integer" : "real", run.ledger.statement);
    return sign === "-" ? negated(run, size) : size;
  }
  if (/^\.?(true|false)\.?$/i.test(text)) return constantOf(/true/i.test(text));
  return /^(none|null|nullptr|undefined)$/i.test(text) ? NOTHING : constantOf(text.replace(/^(["'])(.*)\1$/s, "$2"));
}

/** What `--set` gives for one of these names. */
export function setting(run: Run, names: readonly string[], type: Type = {}): Value | undefined {
  const plain = (name: string): string => (run.dialect.ignoresCase ? name.toLowerCase() : name).replaceAll(" ", "");
  for (const [name, text] of run.settings) {
    if (!names.some((each) => plain(each) === plain(name) || plain(each) === `defined(${plain(name)})`)) continue;
    run.usedSettings.add(name);
    return settingValue(run, name, text.trim(), type);
  }
  return undefined;
}

/** A cell that holds an input, or the value that `--set` gives it. */
export function inputCell(run: Run, outside: Outside): Cell {
  if (outside.spelling.length > limits.sourceDepth) refuse("the chain of members is too long");
  spend(run, 5);
  const cell: Cell = {
    value: setting(run, [outside.spelling, outside.word], outside.type) ?? outside,
    type: outside.type,
    spelling: outside.spelling,
  };
  run.ledger.bind(cell, outside.spelling, 0, outside.origin === "outer" || outside.origin === "member" ? undefined : 0);
  return cell;
}

export function memberCell(run: Run, object: Outside, key: string, fresh: () => Outside): Cell {
  const cell =
    object.members.get(key) ?? (object.rest?.kind === "unread" ? { value: object.rest } : inputCell(run, fresh()));
  object.members.set(key, cell);
  return cell;
}

/** An entry of an input array. `k[0][1]` and `k[0, 1]` are one cell. */
export function entryCell(run: Run, object: Outside, indices: readonly number[], spelling?: string): Cell {
  const array = object.element?.array ?? object;
  const index = [...(object.element?.index ?? []), ...indices];
  if (index.some((i) => i < 0)) refuse(`the length of ${array.spelling} is not known`);
  if (array.scalar) learnVector(run, [array]);
  let cell = array.entries.get(index.join());
  if (!cell) {
    const type = { precision: array.type.precision, atCountsFromOne: array.type.atCountsFromOne };
    const word = [array.word, ...index.map((i) => i + Number(run.dialect.countsFromOne ?? 0))].join("_");
    const outside = {
      ...outsideOf(spelling ?? entrySpelling(run, array.spelling, index), word, "element", type),
      element: { array, index },
    };
    const isRow = index.length < (array.type.shape?.length ?? 0) && !run.dialect.countsFromOne;
    cell = array.rest && !isRow ? { value: array.rest, type, changed: run.ledger.statement } : inputCell(run, outside);
    if (index.length === 2 && !array.rest && run.learnt.outputs.has(array.spelling)) {
      assume(run, `${array.spelling} starts as zeros`, run.ledger.statement);
      cell = { value: zero(run), type, changed: run.ledger.statement };
    }
    array.entries.set(index.join(), cell);
  }
  return cell;
}

/** The indices of each cell of an array, in the order of its cells. */
export function indicesOf(shape: readonly number[]): number[][] {
  return shape.reduce<number[][]>(
    (heads, length) => heads.flatMap((head) => upTo(length).map((i) => [...head, i])),
    [[]],
  );
}

/** Gives an input the shape that its declaration or its use shows. */
export function shaped(run: Run, outside: Outside, shape: readonly number[], lower?: readonly number[]): Table {
  allot(run, shape);
  const isMatrix = run.dialect.hasOnlyMatrices;
  const cells = indicesOf(shape).map((index) => entryCell(run, outside, index));
  const style = outside.type.style ?? (isMatrix ? "matrix" : "array");
  outside.table = {
    kind: "table",
    shape: isMatrix && shape.length === 1 ? [1, shape[0]] : shape,
    cells,
    style,
    lower,
    name: outside.spelling,
  };
  return outside.table;
}

export function assumedLength(run: Run, outside: Outside, at: At): number {
  run.learnt.sized.add(outside.spelling);
  assume(run, `${outside.spelling} has ${run.vectorLength} entries`, at);
  return run.vectorLength;
}

/** An input that was assigned entry by entry, as the smallest vector or square matrix that holds those entries. */
export function writtenTable(run: Run, outside: Outside): Table | undefined {
  const written = [...outside.entries]
    .filter(([, cell]) => cell.changed && cell.value !== outside.rest)
    .map(([key]) => key.split(",").map(Number));
  if (written.length === 0) return outside.rest?.kind === "unread" ? refuse(outside.rest) : undefined;
  const rank = written[0].length;
  if (rank > 2 || written.some((index) => index.length !== rank))
    refuse(`the shape of ${outside.spelling} is not known`);
  const [height, width] = [0, 1].map((axis) =>
    written.reduce((most, index) => Math.max(most, (index[axis] ?? 0) + 1), 0),
  );
  // C in the style of Numerical Recipes leaves row and column 0 of a matrix unused.
  const first = Number(
    rank === 2 &&
      !run.dialect.countsFromOne &&
      height % 2 === 1 &&
      !outside.rest &&
      written.every((index) => !index.includes(0)),
  );
  const side = Math.max(height, width) - first;
  const shape = rank === 1 ? [height] : width === 1 ? [height, 1] : [side, side];
  if (allot(run, shape) > written.length && !outside.rest && outside.origin === "call")
    refuse(`${outside.spelling} comes from outside the file`);
  const cells = indicesOf(shape).map((index) => {
    const cell = outside.entries.get(index.map((i) => i + first).join());
    return cell?.changed
      ? cell
      : { value: outside.rest, changed: outside.rest && run.ledger.statement, isCallers: !outside.type.isOutput };
  });
  return {
    kind: "table",
    shape,
    cells,
    style: run.dialect.arrayStyle,
    name: outside.spelling,
  };
}

export function asVector(run: Run, outside: Outside, at: At): Table {
  if (outside.table) return outside.table;
  const written = writtenTable(run, outside);
  if (written) {
    assume(run, `${outside.spelling} is ${written.shape.join("x")}`, at);
    // Later statements must write to the same cells.
    return written.cells.every(({ value }) => value) && outside.rest
      ? shaped(run, outside, written.shape)
      : { ...written, isView: false };
  }
  if ((outside.type.shape?.length ?? 1) > 1 || [...outside.entries.keys()].some((key) => key.includes(","))) {
    refuse(`the size of ${outside.spelling} is not known`);
  }
  return shaped(run, outside, [assumedLength(run, outside, at)]);
}

/** Inputs that were taken as numbers are vectors, so the run starts again. */
export function learnVector(run: Run, inputs: readonly Outside[]): never {
  const fresh = inputs.filter(({ spelling }) => !run.learnt.vectors.has(spelling));
  if (fresh.length === 0) refuse(`${inputs[0].spelling} is used both as a number and as an array`);
  for (const { spelling } of fresh) run.learnt.vectors.add(spelling);
  throw new Restart();
}

export function isArray(run: Run, outside: Outside): boolean {
  return outside.type.shape !== undefined || outside.entries.size > 0 || run.learnt.vectors.has(outside.spelling);
}

export function asNumber(run: Run, outside: Outside, at: At): Scalar {
  if (isArray(run, outside)) refuse(`${outside.spelling} is an array where a number is needed`);
  if (run.passed.has(outside) && !run.learnt.numbers.has(outside.spelling)) {
    run.learnt.numbers.add(outside.spelling);
    throw new Restart();
  }
  outside.scalar ??= run.ledger.input(outside, at);
  return outside.scalar;
}
