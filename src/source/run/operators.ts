import type { Operator } from "../../algebra/syntax.ts";
import { type At, between } from "../statements.ts";
import { copyOf, entriesOf, filled, resolved, simplest, toInteger, toOperand, toTable } from "./convert.ts";
import { commonShape, inverse, matrixProduct, sizeText, sourcesOf, stretched } from "./matrices.ts";
import { learnVector } from "./outside.ts";
import { combine, dividedWhole, exactly, remarked } from "./scalars.ts";
import { allot, type Run } from "./state.ts";
import { type Entry, refuse, sameShape, type Table, tableOf, upTo, type Value } from "./values.ts";

/** Where an operation and its operands are written. */
export interface Sites extends At {
  readonly left?: At;
  readonly right?: At;
}

export function mapped(run: Run, value: Value | undefined, at: At, change: (entry: Entry) => Entry): Value {
  const operand = toOperand(run, value, at);
  if (operand.kind !== "table") return change(operand);
  allot(run, operand.shape);
  const entries = entriesOf(run, operand, at).map((entry) => run.ledger.computed(change(entry), at));
  return {
    ...tableOf(operand.shape, entries, operand.style === "list" ? "array" : operand.style),
    sources: sourcesOf(run, operand),
  };
}

/** The operation's text with its operator exchanged. */
function withOperator(run: Run, { start, end, left, right }: Sites, from: string, to: string): string | undefined {
  const { text } = run.source;
  const gap = left && right ? text.slice(left.end, right.start) : "";
  return left && right && gap.includes(from)
    ? text.slice(start, left.end) + gap.replace(from, to) + text.slice(right.start, end)
    : undefined;
}

function realQuotient(run: Run, at: Sites): string | undefined {
  const [{ text }, { wholeQuotientSign, real = String }] = [run.source, run.dialect.writing];
  if (wholeQuotientSign) return withOperator(run, at, wholeQuotientSign, "/");
  const point = real("1").slice(1);
  const digits = [at.left, at.right].find((side) => side && /^-?\d+$/.test(text.slice(side.start, side.end)));
  if (digits) return text.slice(at.start, digits.end) + point + text.slice(digits.end, at.end);
  return at.left && `1${point}*${text.slice(at.start, at.end)}`;
}

function onEntries(run: Run, operator: string, a: Entry, b: Entry, at: Sites): Entry {
  const areIntegers =
    run.dialect.dividesIntegers && [a, b].every((entry) => entry.kind === "scalar" && entry.precision === "integer");
  if (operator === "//" || operator === "%" || (operator === "/" && areIntegers)) {
    const isFloor = run.dialect.floorsQuotients === true;
    return dividedWhole(run, a, b, at, { isFloor, isRemainder: operator === "%", replacement: realQuotient(run, at) });
  }
  if (operator === "<<" && a.kind === "scalar" && a.constant && b.kind === "scalar" && b.constant) {
    const [value, by] = [a, b].map((each) => toInteger(run, each, at));
    if (by >= 0 && Math.abs(value * 2 ** by) < 2 ** 31) return exactly(run, value * 2 ** by);
  }
  if (!/^[-+*/^]$/.test(operator)) refuse(`the operator in ${run.source.quote(at)} is not read`);
  if (operator === "^" && areIntegers && b.kind === "scalar" && (b.constant?.sign() ?? -1) < 0) {
    refuse(`${run.source.quote(at)} is a power of integers that may be cut to 0`);
  }
  return combine(run, operator as Operator, a, b, at);
}

export function elementwise(run: Run, operator: string, a: Entry | Table, b: Entry | Table, at: Sites): Value {
  if (a.kind !== "table" && b.kind !== "table") return onEntries(run, operator, a, b, at);
  const factor = (entry: Entry, site?: At): Entry =>
    site ? run.ledger.define(entry, "factor", site) : run.ledger.computed(entry, at);
  if (a.kind !== "table") {
    const scalar = factor(a, at.left);
    return mapped(run, b, at, (entry) => onEntries(run, operator, scalar, entry, at));
  }
  if (b.kind !== "table") {
    const scalar = factor(b, at.right);
    return mapped(run, a, at, (entry) => onEntries(run, operator, entry, scalar, at));
  }
  const stretches = run.dialect.broadcasts;
  const areVectors =
    [a, b].every(({ shape, cells }) => shape.includes(cells.length)) && a.cells.length === b.cells.length;
  if (!stretches && !sameShape(a.shape, b.shape) && !areVectors)
    refuse(`arrays of ${sizeText(a)} and ${sizeText(b)} do not fit together`);
  const shape = stretches ? commonShape(a.shape, b.shape) : a.shape;
  allot(run, shape);
  const [left, right] = [a, b].map((side) =>
    stretches ? stretched(entriesOf(run, side, at), side.shape, shape) : entriesOf(run, side, at),
  );
  const isSuspect =
    operator === "*" &&
    shape.length === 2 &&
    shape[0] > 1 &&
    shape[0] === shape[1] &&
    [a, b].some((side) => sameShape(side.shape, shape));
  const areMatrices = sameShape(a.shape, b.shape);
  const remark = isSuspect && {
    kind: "elementwise-product" as const,
    message: areMatrices
      ? `${run.source.quote(at)} multiplies two matrices entry by entry`
      : `multiplying a matrix by a vector entry by entry scales only its ${[a, b].some((side) => side.shape[1] === 1) ? "rows" : "columns"}`,
    at,
    replacement: areMatrices
      ? run.dialect.writing.matrixProduct?.((from, to) => withOperator(run, at, from, to))
      : undefined,
  };
  const entries = left.map((x, i) => {
    const entry = onEntries(run, operator, x, right[i], at);
    return run.ledger.computed(remark && entry.kind === "scalar" ? remarked(run, entry, remark) : entry, at);
  });
  return {
    ...tableOf(shape, entries, a.style === "matrix" || b.style === "matrix" ? "matrix" : "array"),
    sources: sourcesOf(run, a, b),
  };
}

/** An input that multiplies a square matrix as a matrix. Its entries are not known, but its size is. */
function asFactor(run: Run, value: Value, other: Value, at: At): Table {
  const partner = other.kind === "table" ? toTable(run, other, at) : undefined;
  const size = partner?.shape[0];
  const [transposedInput] = value.kind === "unread" ? (value.aliases ?? []) : [];
  if (transposedInput?.kind === "outside" && transposedInput === other) learnVector(run, [transposedInput]);
  if (size === undefined || size <= 3 || (value.kind !== "outside" && value.kind !== "unread"))
    return toTable(run, value, at);
  if (value.kind === "unread") return filled(run, [size, size], value, "array");
  return filled(
    run,
    [size, size],
    { kind: "unread", reason: `the matrix ${value.spelling} comes from outside the file`, at: run.ledger.statement },
    "array",
  );
}

export function multiplied(run: Run, left: Value, right: Value, at: At): Value {
  const [a, b] = [resolved(left), resolved(right)];
  return simplest(run, matrixProduct(run, asFactor(run, a, b, at), asFactor(run, b, a, at), at), at);
}

/** Python's `+` and `*` join and repeat lists. */
function onLists(run: Run, operator: string, a: Value, b: Value, at: At): Value | undefined {
  const [list, other] = a.kind === "table" && a.style === "list" ? [a, b] : [b, a];
  if (list.kind !== "table" || list.style !== "list" || (other.kind === "table" && other.style !== "list"))
    return undefined;
  if (!run.dialect.joinsLists || !"+*".includes(operator) || (operator === "+") !== (other.kind === "table")) {
    refuse(`${run.source.quote(at)} does arithmetic on a plain list or pointer`);
  }
  const parts =
    other.kind === "table" ? [list, other] : upTo(allot(run, [Math.max(0, toInteger(run, other, at))])).map(() => list);
  const cells = parts.flatMap((part) => copyOf(run, part).cells);
  return { ...list, name: undefined, shape: [allot(run, [cells.length])], cells };
}

export function arithmetic(run: Run, operator: string, left: Value, right: Value, at: Sites): Value {
  if (operator === "@") return multiplied(run, left, right, at);
  const onList = onLists(run, operator, resolved(left), resolved(right), at);
  if (onList) return onList;
  const isMatrix = (value: Value): boolean => value.kind === "table" && value.style === "matrix";
  const isOpenMatrix = (value: Value): boolean =>
    value.kind === "outside"
      ? !value.table && value.type.style === "matrix" && value.type.shape?.length === 2
      : value.kind === "unread" && !!value.aliases?.length;
  if (operator === "*" && [left, right].some(isMatrix) && [left, right].some(isOpenMatrix))
    return multiplied(run, left, right, at);
  const [a, b] = [toOperand(run, left, at.left ?? at), toOperand(run, right, at.right ?? at)];
  if (operator === "\\")
    return a.kind === "table" ? multiplied(run, inverse(run, a, at), b, at) : elementwise(run, "/", b, a, between(at));
  if (operator.startsWith(".") || (!isMatrix(a) && !isMatrix(b)))
    return elementwise(run, operator.replace(".", ""), a, b, at);
  if (operator === "*" && a.kind === "table" && b.kind === "table") return multiplied(run, a, b, at);
  if (operator === "/" && b.kind === "table" && !run.dialect.pairsIndexLists)
    return multiplied(run, a, inverse(run, b, at), at);
  if (operator !== "^") return elementwise(run, operator, a, b, at);
  const power = toInteger(run, b, at);
  if (power === 0 || Math.abs(power) > 8) refuse(`the power of a matrix in ${run.source.quote(at)} is not read`);
  const base = power < 0 ? inverse(run, toTable(run, a, at), at) : toTable(run, a, at);
  return upTo(Math.abs(power) - 1).reduce((product) => matrixProduct(run, product, base, at), base);
}
