import { limits } from "../../base/limits.ts";
import type { Condition } from "../routine.ts";
import type { At } from "../statements.ts";
import { resolved, toEntry } from "./convert.ts";
import { combine, zero } from "./scalars.ts";
import { assume, type Run, spend, tooManyWays } from "./state.ts";
import { type Outside, Restart, refuse, type Scalar, type Value } from "./values.ts";

type Comparison = NonNullable<Condition["relation"]>["operator"];

/** The signs of left − right for which each comparison holds. */
const signsOf: Record<Comparison, readonly number[]> = {
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "==": [0],
  "!=": [-1, 1],
};
const opposite: Record<Comparison, Comparison> = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==" };
// An array with more flags than this has too many ways to follow.
const MOST_FLAGS = 4;

export const isComparison = (operator: string): operator is Comparison => Object.hasOwn(signsOf, operator);

interface Question {
  readonly subject: string;
  readonly against: number | string;
  readonly operator: Comparison;
  readonly isWhole?: boolean;
  readonly sides?: readonly [Scalar, Scalar];
}

/** Answers a test from the earlier answers if they settle it, and otherwise takes the next of the run's ways. */
function ask(run: Run, { subject, against, operator, isWhole, sides }: Question, at: At): boolean {
  const facts = run.facts.get(subject) ?? [];
  spend(run, facts.length ** 2);
  const marks = [against, ...facts.map((fact) => fact.against)];
  const numbers = marks.filter((mark) => typeof mark === "number").sort((a, b) => a - b);
  const near = numbers.flatMap((mark, i) => [
    mark - 1 - Math.abs(mark),
    mark - 1,
    mark + 1,
    mark + 1 + Math.abs(mark),
    (mark + (numbers[i + 1] ?? mark)) / 2,
  ]);
  const sign = (value: number | string, mark: number | string): number =>
    typeof value === "number" && typeof mark === "number" ? Math.sign(value - mark) : Number(value !== mark);
  const possible = [...marks, ...(near.length > 0 ? near : ["\0"])]
    .filter((value) => !isWhole || typeof value === "string" || Number.isInteger(value))
    .filter((value) => facts.every((fact) => fact.signs.includes(sign(value, fact.against))));
  const outcomes = new Set(possible.map((value) => signsOf[operator].includes(sign(value, against))));
  if (outcomes.size === 1) return outcomes.has(true);
  if (run.asked > limits.sourceRuns) throw tooManyWays(run, at);
  run.answers[run.asked] ??= true;
  run.sites[run.asked] = at.start;
  const holds = run.answers[run.asked++];
  const taken = holds ? operator : opposite[operator];
  run.facts.set(subject, [...facts, { against, signs: signsOf[taken] }]);
  const relation = sides && { left: sides[0].syntax, operator: taken, right: sides[1].syntax };
  run.conditions.push({
    text: run.source.quote(at),
    holds,
    span: run.source.span(at),
    relation,
    subject: sides && `${subject} ${against}`,
  });
  return holds;
}

export function eitherWay(run: Run, at: At): boolean {
  return ask(run, { subject: `test ${run.asked}`, against: 0, operator: "!=" }, at);
}

/** Whether an input is an entry of a long array of flags, all of which are taken as false. */
function isHeldFalse(run: Run, { element }: Outside, at: At): boolean {
  if (!element) return false;
  const { spelling } = element.array;
  if (run.learnt.flags.has(spelling)) {
    assume(run, `every flag in ${spelling} is false`, at);
    return true;
  }
  const asked = [...element.array.entries.values()].filter(
    ({ value }) => value?.kind === "outside" && run.facts.has(subjectOf(run, value)),
  );
  if (asked.length <= MOST_FLAGS) return false;
  run.learnt.flags.add(spelling);
  throw new Restart();
}

const subjectOf = (run: Run, { spelling }: Outside): string => String(run.ledger.idOf(`input ${spelling}`));

export function compare(run: Run, operator: Comparison, first: Value, second: Value, at: At): boolean {
  const [left, right] = [resolved(first), resolved(second)];
  for (const side of [left, right]) if (side.kind === "unread") refuse(side);
  const [word, other] = left.kind === "constant" ? [left, right] : [right, left];
  if (word.kind === "constant" && (operator === "==" || operator === "!=")) {
    const { value } = word;
    if (other.kind === "constant") return (value === other.value) === (operator === "==");
    if (typeof value === "boolean") return isTrue(run, other, at, value === (operator === "=="));
    if (other.kind !== "outside") return operator === "!=";
    other.isFlag = true;
    return ask(run, { subject: subjectOf(run, other), against: value === null ? "\0none" : value, operator }, at);
  }
  if ([left, right].some((side) => side.kind === "table" && side.cells.length !== 1))
    refuse(`${run.source.quote(at)} compares arrays`);
  const [a, b] = [toEntry(run, left, at), toEntry(run, right, at)];
  if (a.kind === "unread") refuse(a);
  if (b.kind === "unread") refuse(b);
  if (a.constant && b.constant) return signsOf[operator].includes(a.constant.compare(b.constant));
  if (a.id === b.id) return signsOf[operator].includes(0);
  const isSwapped = a.constant !== undefined || (!b.constant && a.id > b.id);
  const [p, q] = isSwapped ? [b, a] : [a, b];
  const turned = isSwapped ? (operator.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<")) as Comparison) : operator;
  const difference = q.constant ? p : (combine(run, "-", p, q, at) as Scalar);
  const against = q.constant?.toNumber() ?? 0;
  return ask(
    run,
    {
      subject: String(difference.id),
      against,
      operator: turned,
      isWhole: difference.precision === "integer",
      sides: [p, q],
    },
    at,
  );
}

/** Whether a value counts as true, or with `wanted` false, whether it counts as false. */
export function isTrue(run: Run, given: Value, at: At, wanted = true): boolean {
  const value = resolved(given);
  const operator = wanted ? "!=" : "==";
  if (value.kind === "unread") refuse(value);
  if (value.kind === "constant") return Boolean(value.value) === wanted;
  if (value.kind === "scalar") return compare(run, operator, value, zero(run), at);
  if (value.kind === "table" && value.style === "list")
    return (!run.dialect.joinsLists || value.cells.length > 0) === wanted;
  if (value.kind !== "outside") return refuse(`${run.source.quote(at)} is not a flag`);
  value.isFlag = true;
  if (isHeldFalse(run, value, at)) return !wanted;
  const subject = subjectOf(run, value);
  if (run.facts.get(subject)?.some(({ against, signs }) => against === "\0none" && signs.includes(0))) return !wanted;
  const scalar = value.scalar ?? (value.type.precision && !value.type.shape ? toEntry(run, value, at) : undefined);
  return ask(
    run,
    { subject, against: 0, operator, sides: scalar?.kind === "scalar" ? [scalar, zero(run)] : undefined },
    at,
  );
}
