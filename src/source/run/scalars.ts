import { Rational } from "../../algebra/numbers/rational.ts";
import type { FunctionName, Operator, Syntax } from "../../algebra/syntax.ts";
import { binary, nameSyntax, numberSyntax } from "../../algebra/to-syntax.ts";
import { unlessRefused } from "../../base/errors.ts";
import type { Remark } from "../routine.ts";
import type { At, Precision } from "../statements.ts";
import { type Run, spend } from "./state.ts";
import { type Entry, refuse, type Scalar } from "./values.ts";

export function exactly(run: Run, value: Rational | number, precision: Precision = "integer"): Scalar {
  const constant = typeof value === "number" ? Rational.of(value) : value;
  const top = numberSyntax(constant.abs().numerator);
  const size = constant.isInteger() ? top : binary("/", top, numberSyntax(constant.denominator));
  const syntax: Syntax = constant.sign() < 0 ? { kind: "negate", operand: size } : size;
  return { kind: "scalar", syntax, id: run.ledger.idOf(`${constant}`), precision, constant };
}

export const zero = (run: Run): Scalar => exactly(run, 0, "real");
export const isZero = (entry: Entry): boolean => entry.kind === "scalar" && entry.constant?.isZero() === true;
export const pi = (run: Run): Scalar => ({
  kind: "scalar",
  syntax: nameSyntax("pi"),
  id: run.ledger.idOf("pi"),
  precision: "real",
});

export function numeral(run: Run, text: string, precision: Precision, at: At): Scalar {
  const constant =
    unlessRefused(() => Rational.fromDecimal(text)) ??
    refuse(`${run.source.quote(at)} is not a number that can be read`);
  const rounded = precision === "single" ? { value: Math.fround(Number(text)), at } : undefined;
  const plain = text
    .replace(/^\./, "0.")
    .replace(/\.0*(?=e|$)/i, "")
    .replace(/e[-+]?0+$/i, "");
  return { ...exactly(run, constant, precision), syntax: numberSyntax(plain), rounded };
}

export function remarked(run: Run, scalar: Scalar, { at, ...remark }: Omit<Remark, "span"> & { at: At }): Scalar {
  return { ...scalar, remarks: [...(scalar.remarks ?? []), { ...remark, span: run.source.span(at) }] };
}

function exactDouble(value: number): Rational {
  let [whole, scale] = [value, 1n];
  for (; !Number.isInteger(whole); whole *= 2) scale *= 2n;
  return Rational.of(BigInt(whole), scale);
}

/** A constant in single precision keeps its rounding error when it meets a double. Among singles it is let pass. */
function widened(run: Run, scalar: Scalar, precision: Precision): Scalar {
  const { rounded, constant } = scalar;
  if (!rounded || !constant || precision === "single" || !Number.isFinite(rounded.value)) return scalar;
  const value = exactDouble(rounded.value);
  if (value.equals(constant)) return scalar;
  const text = run.source.text.slice(rounded.at.start, rounded.at.end);
  const replacement = run.dialect.writing.widened?.(text);
  const message = `${run.source.quote(rounded.at)} is in single precision, where it is ${rounded.value}`;
  const kept = precision === "double" ? { ...exactly(run, value, precision), remarks: scalar.remarks } : scalar;
  return remarked(run, kept, {
    kind: "single-precision",
    message,
    at: rounded.at,
    replacement: replacement === text ? undefined : replacement,
  });
}

function truncated(value: Rational, isFloor = false): Rational {
  const whole = value.numerator / value.denominator;
  return Rational.of(isFloor && value.sign() < 0 && !value.isInteger() ? whole - 1n : whole);
}

/** The value as a variable of that precision holds it. */
export function converted(run: Run, entry: Entry, precision: Precision | undefined, at: At): Entry {
  if (entry.kind === "unread" || precision === undefined || precision === entry.precision) return entry;
  if (precision !== "integer")
    return { ...widened(run, entry, precision), precision, rounded: undefined, origins: undefined };
  if (!entry.constant) return { kind: "unread", reason: `${run.source.quote(at)} is cut to an integer`, at };
  if (entry.constant.isInteger()) return { ...entry, precision, rounded: undefined };
  const whole = exactly(run, truncated(entry.constant));
  const message = `${run.source.quote(at)} is stored in an integer, and becomes ${whole.constant}`;
  return remarked(run, whole, { kind: "integer-division", message, at });
}

function folded(operator: Operator, a: Rational, b: Rational): Rational | undefined {
  if (operator === "^") return b.isInteger() ? a.pow(Number(b.numerator)) : undefined;
  return a[({ "+": "add", "-": "sub", "*": "mul", "/": "div" } as const)[operator]](b);
}

const RANK: readonly Precision[] = ["integer", "single", "real", "double"];

/** Arithmetic as in mathematics: a quotient of integers is a fraction. */
export function combine(run: Run, operator: Operator, first: Entry, second: Entry, at: At): Entry {
  if (first.kind === "unread") return first;
  if (second.kind === "unread") return second;
  spend(run, 1);
  let precision = RANK[Math.max(RANK.indexOf(first.precision), RANK.indexOf(second.precision))];
  const [a, b] = [widened(run, first, precision), widened(run, second, precision)];
  const [x, y] = [a.constant, b.constant];
  if (operator === "/" && y?.isZero() && !b.remarks)
    return { kind: "unread", reason: `${run.source.quote(at)} divides by zero`, at };
  const constant = x && y && unlessRefused(() => folded(operator, x, y));
  // Work on long numbers costs more than one step.
  if (constant) spend(run, Math.floor((`${constant}`.length / 40) ** 2));
  if (precision === "integer" && (operator === "/" || (operator === "^" && y?.sign() === -1))) precision = "real";
  let rounded: Scalar["rounded"];
  if (precision === "single" && constant && x && y) {
    const [p, q] = [a.rounded?.value ?? x.toNumber(), b.rounded?.value ?? y.toNumber()];
    rounded = { value: Math.fround({ "+": p + q, "-": p - q, "*": p * q, "/": p / q, "^": p ** q }[operator]), at };
  }
  return {
    kind: "scalar",
    syntax: binary(operator, a.syntax, b.syntax),
    id: run.ledger.idOf(constant ? `${constant}` : `${a.id}${operator}${b.id}`),
    precision,
    constant,
    rounded,
    remarks: a.remarks || b.remarks ? [...(a.remarks ?? []), ...(b.remarks ?? [])] : undefined,
    origins: "+-".includes(operator) && a.origins && b.origins ? [...new Set([...a.origins, ...b.origins])] : undefined,
  };
}

/** Division or its remainder, where the quotient is cut to an integer. */
export function dividedWhole(
  run: Run,
  a: Entry,
  b: Entry,
  at: At,
  how: { isFloor: boolean; isRemainder: boolean; replacement?: string },
): Entry {
  const quotient = combine(run, "/", a, b, at);
  if (quotient.kind === "unread") return quotient;
  if (!quotient.constant)
    return {
      kind: "unread",
      reason: `${run.source.quote(at)} is an integer division of values that are not known`,
      at,
    };
  const whole = exactly(run, truncated(quotient.constant, how.isFloor));
  if (how.isRemainder) return combine(run, "-", a, combine(run, "*", whole, b, at), at);
  if (quotient.constant.isInteger()) return { ...quotient, precision: "integer" };
  const message = `${run.source.quote(at)} divides integers, and gives ${whole.constant}`;
  return remarked(
    run,
    { ...whole, remarks: quotient.remarks },
    { kind: "integer-division", message, at, replacement: how.replacement },
  );
}

export function negated(run: Run, entry: Entry): Entry {
  if (entry.kind === "unread") return entry;
  const constant = entry.constant?.neg();
  const direction = entry.direction && { ...entry.direction, sin: negated(run, entry.direction.sin) };
  const rounded = entry.rounded && { ...entry.rounded, value: -entry.rounded.value };
  const id = run.ledger.idOf(constant ? `${constant}` : `-${entry.id}`);
  return { ...entry, syntax: { kind: "negate", operand: entry.syntax }, id, constant, rounded, direction };
}

export function applied(run: Run, name: FunctionName, entry: Entry): Entry {
  if (entry.kind === "unread") return entry;
  if (entry.direction && (name === "cos" || name === "sin")) return entry.direction[name];
  const constant = name === "abs" ? entry.constant?.abs() : undefined;
  return {
    kind: "scalar",
    syntax: { kind: "call", name, operand: entry.syntax },
    id: run.ledger.idOf(constant ? `${constant}` : `${name} ${entry.id}`),
    precision: name === "abs" || entry.precision !== "integer" ? entry.precision : "real",
    constant,
    remarks: entry.remarks,
  };
}

/** The sum, without the terms that are zero. A long one is named in parts, so that no formula grows deep. */
export function total(run: Run, terms: readonly Entry[], at: At): Entry {
  const [first = zero(run), ...rest] = terms.filter((term) => !isZero(term));
  return rest.reduce(
    (sum, term, i) => combine(run, "+", i % 50 === 49 ? run.ledger.computed(sum, at) : sum, term, at),
    first,
  );
}
