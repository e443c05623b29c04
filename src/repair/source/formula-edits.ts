import { Level, levelOf } from "../../algebra/print-syntax.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { operandsOf } from "../../algebra/syntax.ts";
import { range } from "../../base/dense.ts";
import type { TextEdit } from "../../source/places.ts";
import { fileAt } from "../../source/places.ts";
import { printSource } from "../../source/print.ts";
import type { Definition, Routine, Variant } from "../../source/routine.ts";
import type { At, Expression, Of } from "../../source/statements.ts";
import type { Part } from "../../source/walk.ts";

// Turns a revised formula into an edit of the text. Each part that stays keeps the text that it has in the syntax tree.

type Binary = Extract<Syntax, { kind: "binary" }>;

/** The operands of an expression, if they are those of the formula that was read from it. */
function operandsFor(syntax: Syntax, expression: Expression): readonly Expression[] {
  if (syntax.kind === "negate")
    return expression.kind === "unary" && expression.operator === "-" ? [expression.operand] : [];
  if (syntax.kind === "call")
    return expression.kind === "call" && expression.args.length === 1 && nameOfCallee(expression).endsWith(syntax.name)
      ? expression.args
      : [];
  if (syntax.kind !== "binary") return [];
  if (expression.kind === "call")
    return syntax.operator === "^" && expression.args.length === 2 && /^pow/.test(nameOfCallee(expression))
      ? expression.args
      : [];
  return expression.kind === "binary" && expression.operator.replace(".", "") === syntax.operator
    ? [expression.left, expression.right]
    : [];
}

function nameOfCallee({ callee }: Of<"call">): string {
  return callee.kind === "name" || callee.kind === "member" ? callee.name.toLowerCase() : "";
}

const childrenOf = (syntax: Syntax): Syntax[] =>
  syntax.kind === "binary" ? [syntax.left, syntax.right] : operandsOf(syntax);

/** Brackets that a parser left out of a span would make its text unbalanced. */
function balanced(text: string, at: At): At {
  let [depth, lowest] = [0, 0];
  for (const letter of text.slice(at.start, at.end)) {
    depth += Number(letter === "(") - Number(letter === ")");
    lowest = Math.min(lowest, depth);
  }
  let { start, end } = at;
  for (let count = lowest; count < 0; count++) start = text.lastIndexOf("(", start - 1);
  for (let count = depth - lowest; count > 0; count--) end = text.indexOf(")", end) + 1;
  return { start, end };
}

function levelFor({ operator }: Binary, isRight: boolean): Level {
  if (operator === "^") return Level.primary;
  return operator === "+" || operator === "-"
    ? isRight
      ? Level.product
      : Level.sum
    : isRight
      ? Level.power
      : Level.negation;
}

export class FormulaEditor {
  private readonly expressions = new Map<string, Expression>();

  constructor(
    private readonly routine: Routine,
    parts: readonly Part[],
  ) {
    for (const part of parts)
      if (["binary", "unary", "call", "number", "name", "index", "member"].includes(part.kind))
        this.expressions.set(`${part.start} ${part.end}`, part as Expression);
  }

  /** Undefined if the revision needs a name or a function that the statement cannot reach. */
  editFor(variant: Variant, definition: Definition, revised: Syntax): TextEdit | undefined {
    const [{ text, dialect }, { file }] = [this.routine, definition.span];
    const { span, syntax, role, statement } = definition;
    const typed = new Map<Syntax, string>();
    const textOf = (at: At): string => text.slice(balanced(text, at).start, balanced(text, at).end);
    const learn = (node: Syntax, expression: Expression): void => {
      const operands = operandsFor(node, expression);
      for (const [k, operand] of operands.entries()) learn(childrenOf(node)[k], operand);
      typed.set(node, textOf(expression));
    };
    // Down to the smallest part that holds the whole change.
    let [old, fresh, at]: [Syntax, Syntax, Expression | undefined] = [
      syntax,
      revised,
      this.expressions.get(`${span.start} ${span.end}`),
    ];
    let level: Level =
      role === "factor" ? (levelOf(revised) < levelOf(syntax) ? Level.negation : Level.sum) : Level.sum;
    while (at && old.kind === fresh.kind) {
      const [operands, before, after] = [operandsFor(old, at), childrenOf(old), childrenOf(fresh)];
      const changed = range(operands.length).filter((k) => before[k] !== after[k]);
      const isAlike =
        old.kind === "binary"
          ? old.operator === (fresh as Binary).operator
          : old.kind !== "call" || old.name === (fresh as typeof old).name;
      if (!isAlike && changed.length === 0 && at.kind === "binary" && levelOf(old) === levelOf(fresh))
        return this.operatorEdit(at, (fresh as Binary).operator);
      if (!isAlike || changed.length !== 1) break;
      level = at.kind === "call" ? Level.sum : old.kind === "binary" ? levelFor(old, changed[0] === 1) : Level.product;
      [old, fresh, at] = [before[changed[0]], after[changed[0]], operands[changed[0]]];
    }
    if (at) learn(old, at);
    const { start, end } = balanced(text, at ?? span);
    if (
      at?.kind === "number" &&
      old.kind === "number" &&
      fresh.kind === "number" &&
      /^\d+$/.test(old.text + fresh.text) &&
      text.startsWith(old.text, start)
    )
      return { file, start, end: start + old.text.length, text: fresh.text };
    const isBracketed = text.slice(0, start).trimEnd().endsWith("(") && text.slice(end).trimStart().startsWith(")");
    const manner = {
      typed,
      isSpaced: text.slice(statement.start, statement.end).includes(" * "),
      level: isBracketed ? Level.sum : level,
    };
    const printed = printSource(
      fresh,
      { dialect, text: fileAt(this.routine, start).text },
      variant.spellingsAt(definition),
      manner,
    );
    return printed === undefined ? undefined : { file, start, end, text: printed };
  }

  /** The sign between two operands, or nothing if a comment stands there too. */
  operatorEdit({ left, right }: Of<"binary">, operator: string): TextEdit | undefined {
    const [{ text }, { file }] = [this.routine, fileAt(this.routine, left.start)];
    const [from, to] = [balanced(text, left).end, balanced(text, right).start];
    const [, before, sign] = /^([\s)&\\]*)(\.\w+\.|\w+|[^\s()]+)[\s(&\\]*$/.exec(text.slice(from, to)) ?? [];
    return sign === undefined
      ? undefined
      : { file, start: from + before.length, end: from + before.length + sign.length, text: operator };
  }
}
