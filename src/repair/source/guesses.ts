import type { TextEdit } from "../../source/places.ts";
import { apart } from "../../source/places.ts";
import type { Remark, Routine } from "../../source/routine.ts";
import type { Expression, Of } from "../../source/statements.ts";
import type { Part } from "../../source/walk.ts";
import { everyPart } from "../../source/walk.ts";
import type { Bench, Goal } from "./goals.ts";
import { broadcasts, differences, signs, tests, transposes } from "./rotation-guesses.ts";
import type { Proposal, Tree } from "./tree.ts";
import { indicesOf, isInteger } from "./tree.ts";

// Slips that lie in no formula: in an index, a loop's bounds, a transpose or the kind of an assignment. They cannot be
// solved for, so each is a guess at the syntax tree, after which the text must be read again.

const MOST_LINES = 12;

/** Gives the other meaning to what the reader remarked on: everywhere, and then line by line. */
export function fromRemarks({ file }: Routine, remarks: readonly Remark[]): Proposal[] {
  const usable = remarks
    .filter(({ replacement }) => replacement !== undefined)
    .sort((a, b) => b.span.end - b.span.start - (a.span.end - a.span.start));
  const groupsBy = (keyOf: (remark: Remark) => string): Remark[][] =>
    [...new Set(usable.map(keyOf))].map((key) => usable.filter((each) => keyOf(each) === key));
  const lines = groupsBy(({ kind, span }) => `${kind} ${span.line}`);
  return [...lines.slice(0, MOST_LINES), ...(lines.length > 1 ? groupsBy(({ kind }) => kind) : [])].map((group) => ({
    edits: apart(group.map(({ span: { start, end }, replacement = "" }) => ({ file, start, end, text: replacement }))),
    reason: group[0].kind === "elementwise-product" ? "the matrices are multiplied entry by entry" : group[0].message,
  }));
}

export function* guesses(tree: Tree, bench: Bench, unmet: readonly Goal[]): Generator<Proposal> {
  const isTurning = unmet.every(({ isLocal }) => !isLocal);
  if (isTurning) yield* [...tests(tree), ...transposes(tree), ...differences(tree)];
  yield* retargets(tree, bench, unmet);
  yield* broadcasts(tree, bench.variant);
  for (const edit of [...loopHeads(tree), ...updates(tree)]) yield { edits: [edit] };
  yield* swaps(tree);
  if (!isTurning) yield* transposes(tree);
  for (const edit of [...(isTurning ? signs(tree) : []), ...indices(tree)]) yield { edits: [edit] };
}

function neighbours(tree: Tree, part: Of<"number">): TextEdit[] {
  return [1, -1]
    .map((step) => Number(part.text) + step)
    .flatMap((value) => (value < 0 ? [] : [tree.put(part, String(value))]));
}

/** An assignment with typed indices, moved to an entry that is wrong and shares its row or its column. */
function retargets(tree: Tree, { variant }: Bench, unmet: readonly Goal[]): Proposal[] {
  const first = Number(tree.routine.dialect.countsFromOne ?? 0);
  const cells = unmet.filter(({ isLocal }) => isLocal).map(({ cell }) => cell.map((index) => index + first));
  const typed = tree.assignments
    .map(({ target }) => indicesOf(target))
    .filter((indices) => indices.length > 0 && indices.every(isInteger)) as Of<"number">[][];
  const placeOf = (indices: readonly Of<"number">[]): string => String(indices.map(({ text }) => Number(text)));
  const isSuspect = (indices: readonly Of<"number">[]): boolean =>
    typed.some((other) => other !== indices && placeOf(other) === placeOf(indices)) ||
    cells.some((cell) => String(cell.slice(0, indices.length)) === placeOf(indices));
  return (variant.results.length > 0 && cells.length <= 8 ? typed.filter(isSuspect) : []).flatMap((indices) =>
    cells.flatMap((cell) => {
      const edits = indices.flatMap((index, k) =>
        Number(index.text) === cell[k] ? [] : [tree.put(index, String(cell[k]))],
      );
      return edits.length === 1 ? [{ edits, reason: "an index is mistyped" }] : [];
    }),
  );
}

function loopHeads(tree: Tree): TextEdit[] {
  const heads = tree.parts.flatMap((part): Part[] =>
    part.kind === "each"
      ? [part.over]
      : part.kind === "while"
        ? [part.test]
        : part.kind === "declare" && part.variable.type.precision === "integer"
          ? part.variable.value
            ? [part.variable.value]
            : []
          : [],
  );
  return heads.flatMap(everyPart).flatMap((part) => {
    if (isInteger(part)) return tree.textOf(part) === part.text ? neighbours(tree, part) : [];
    if (part.kind !== "binary") return [];
    const other = { "<": "<=", "<=": "<" }[part.operator];
    return other
      ? (tree.editor.operatorEdit(part, other) ?? [])
      : isInteger(part.right) && part.right.text === "1"
        ? [tree.put(part, tree.textOf(part.left))]
        : [];
  });
}

/** `=` for `+=` inside a loop, and the reverse. */
function updates(tree: Tree): TextEdit[] {
  const looped = new Set(
    tree.parts.flatMap((part) => (part.kind === "each" || part.kind === "while" ? everyPart(part.body) : [])),
  );
  return tree.assignments.flatMap((part) => {
    const { target, value, operator } = part;
    const sign = { start: target.end, end: value.start };
    if (!looped.has(part) || !/^\s*[-+]?=\s*$/.test(tree.textOf(sign))) return [];
    if (operator) return [tree.put(sign, tree.textOf(sign).replace(operator, operator === "+" ? "-" : "+"))];
    return [
      tree.routine.dialect.writing.lacksUpdates
        ? tree.put({ start: value.start, end: value.start }, `${tree.textOf(target)} + `)
        : tree.put(sign, tree.textOf(sign).replace("=", "+=")),
    ];
  });
}

/** A mirror copy the wrong way round, and two arguments or indices that have changed places. */
function swaps(tree: Tree): Proposal[] {
  const mirrors = tree.assignments
    .filter(({ target, value }) =>
      [target, value].every((side) => indicesOf(side).length > 1 && !indicesOf(side).every(isInteger)),
    )
    .map(({ target, value }) => [target, value]);
  const pairs = tree.parts
    .map((part) => (part.kind === "index" || part.kind === "call" ? indicesOf(part) : []))
    .filter((indices) => indices.length === 2 && indices.every(({ kind }) => kind === "name"));
  return [...mirrors, ...pairs].map(([first, second]) => ({
    edits: [tree.put(first, tree.textOf(second)), tree.put(second, tree.textOf(first))],
  }));
}

/** A wrong place in an array that is read, or the wrong counter. */
function indices(tree: Tree): TextEdit[] {
  const targets = new Set(
    tree.assignments.map(({ target }) => target).filter((target) => indicesOf(target).every(isInteger)),
  );
  const counters = new Set(
    tree.parts.flatMap((part) =>
      part.kind === "each" && part.target.kind === "name"
        ? [tree.textOf(part.target)]
        : part.kind === "while" && part.test.kind === "binary"
          ? [tree.textOf(part.test.left)]
          : [],
    ),
  );
  const isIndexed = (part: Part): part is Expression =>
    (part.kind === "index" || (part.kind === "call" && tree.routine.dialect.indexesWithRoundBrackets === true)) &&
    !targets.has(part);
  const inside = new Set(tree.parts.filter(isIndexed).flatMap((part) => indicesOf(part).flatMap(everyPart)));
  return [...inside].flatMap((part) =>
    isInteger(part)
      ? neighbours(tree, part)
      : part.kind === "name" && counters.has(tree.textOf(part))
        ? [...counters].filter((other) => other !== tree.textOf(part)).map((other) => tree.put(part, other))
        : [],
  );
}
