import type { Expression, Of } from "../statements.ts";
import type { Part } from "../walk.ts";
import { everyPart } from "../walk.ts";
import { assignTo, update } from "./assign.ts";
import { compare, isComparison, isTrue } from "./branches.ts";
import { itemsOf, resolved, toEntry, toOperand, toTable, transposed } from "./convert.ts";
import { arithmetic, mapped } from "./operators.ts";
import { entryCell, isArray } from "./outside.ts";
import { sharedCell } from "./procedures.ts";
import { converted, negated } from "./scalars.ts";
import { assume, findVariable, type Run } from "./state.ts";
import { unlessUnread } from "./unread.ts";
import { constantOf, listOf, NOTHING, refuse, type Value } from "./values.ts";

/** An unsigned integer wraps round below zero. */
function unwrapped(run: Run, expression: Expression, value: Value): Value {
  const isNegative = value.kind === "scalar" && value.precision === "integer" && value.constant?.sign() === -1;
  const isUnsigned = (part: Part): boolean =>
    part.kind === "name" && findVariable(run.frame.scope, part.name)?.type?.isUnsigned === true;
  if (isNegative && everyPart(expression).some(isUnsigned))
    refuse(`${run.source.quote(expression)} is unsigned, and wraps round below zero`);
  return value;
}

export function valueOfUnary(run: Run, expression: Of<"unary">): Value {
  const { operator, operand } = expression;
  if (operator === "ref") return sharedCell(run, operand)?.value ?? NOTHING;
  if (operator === "&") {
    if (operand.kind !== "name" && operand.kind !== "member")
      refuse(`the address ${run.source.quote(expression)} is not followed`);
    const cell = sharedCell(run, operand) ?? refuse(`the address ${run.source.quote(expression)} is not followed`);
    const isWhole =
      cell.value &&
      (cell.value.kind === "outside"
        ? !cell.value.type.precision || isArray(run, cell.value)
        : cell.value.kind !== "scalar" && cell.value.kind !== "unread");
    return isWhole && cell.value ? cell.value : { ...listOf([undefined]), cells: [cell] };
  }
  const value = resolved(run.evaluate(operand));
  if (operator === "!") return constantOf(!isTrue(run, value, operand));
  if (operator === "-" || operator === "+")
    return unwrapped(
      run,
      expression,
      mapped(run, value, expression, (entry) => (operator === "-" ? negated(run, entry) : entry)),
    );
  if (value.kind === "unread") return { ...value, aliases: [value] };
  if (operator === "'") {
    // Nobody transposes a number, so an input that is not yet known as one is a vector.
    const table =
      value.kind === "outside" && !value.scalar ? toTable(run, value, expression) : toOperand(run, value, expression);
    return table.kind === "table" ? transposed(table) : table;
  }
  if (operator !== "*") refuse(`the operator in ${run.source.quote(expression)} is not read`);
  if (value.kind === "outside")
    return value.type.precision && value.type.style === "list"
      ? (entryCell(run, value, [0], run.source.quote(expression)).value ?? NOTHING)
      : value;
  return value.kind === "table" && value.style === "list" ? (itemsOf(run, value, expression)[0] ?? NOTHING) : value;
}

export function valueOfBinary(run: Run, expression: Of<"binary">): Value {
  const { operator, left, right } = expression;
  const a = run.evaluate(left);
  if (operator === "&&" || operator === "||") {
    // Python and JavaScript give one of the operands, as in `G or E / 2`.
    const holds = isTrue(run, a, left);
    if (holds === (operator === "&&")) return run.evaluate(right);
    return run.dialect.logicGivesOperand ? a : constantOf(holds);
  }
  if (operator === "??" && a.kind === "outside") {
    assume(run, `${a.spelling} is given`, left);
    return a;
  }
  if (operator === "??") return compare(run, "!=", a, NOTHING, left) ? a : run.evaluate(right);
  const b = run.evaluate(right);
  if (operator === ",") return b;
  if (operator === "in")
    return constantOf(itemsOf(run, b, right).some((item) => compare(run, "==", a, item, expression)));
  if (isComparison(operator)) return constantOf(compare(run, operator, a, b, expression));
  return unwrapped(run, expression, arithmetic(run, operator, a, b, expression));
}

/** In a typed language both arms have the wider of their two types. */
export function valueOfChoice(run: Run, { test, yes, no }: Of<"choice">): Value {
  const [taken, other] = isTrue(run, run.evaluate(test), test) ? [yes, no] : [no, yes];
  const value = run.evaluate(taken);
  const isInteger =
    value.kind === "outside"
      ? value.type.precision === "integer" && !value.type.shape
      : value.kind === "scalar" && value.precision === "integer";
  if (!run.dialect.dividesIntegers || !isInteger) return value;
  const isPlain = everyPart(other).every(({ kind }) => ["number", "name", "unary", "binary", "member"].includes(kind));
  const twin = isPlain ? unlessUnread(() => toEntry(run, run.evaluate(other), other)) : undefined;
  if (twin?.kind !== "scalar") return refuse(`the type of ${run.source.quote(other)} is not known`);
  return converted(run, toEntry(run, value, taken), twin.precision, taken);
}

export function valueOfAssignment(run: Run, expression: Of<"assign">): Value {
  const { target, value, operator } = expression;
  if (operator) return update(run, expression, operator);
  // In `a = b = c` the text to replace is `c` alone.
  const role = value.kind === "assign" ? "computed" : "assignment";
  return assignTo(run, target, run.evaluate(value, target.kind === "list" ? target.items.length : 1), {
    at: value,
    role,
  });
}
