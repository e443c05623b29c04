import type { Expression } from "../statements.ts";
import { everyPart, mayJump } from "../walk.ts";
import { placeOf } from "./assign.ts";
import { blockOf, commaFill } from "./blocks.ts";
import { evaluateCall } from "./calls.ts";
import { resolved, simplest, toInteger, toTable } from "./convert.ts";
import { make } from "./make.ts";
import { joined } from "./matrices.ts";
import { listedCells, listFrom, valueOfMember, valueOfName } from "./operands.ts";
import { valueOfAssignment, valueOfBinary, valueOfChoice, valueOfUnary } from "./operations.ts";
import { indexed, indexValues, valueOfPicked } from "./places.ts";
import { numeral } from "./scalars.ts";
import { spoilPart } from "./spoil.ts";
import { allot, findVariable, type Run, spend } from "./state.ts";
import { snapshot } from "./store.ts";
import { unreadError, unreadFrom } from "./unread.ts";
import { type Cell, constantOf, refuse, type Value } from "./values.ts";

function valueOfExpression(run: Run, expression: Expression, wanted: number): Value {
  switch (expression.kind) {
    case "number":
      return numeral(run, expression.text, expression.precision, expression);
    case "constant":
      return constantOf(expression.value);
    case "name":
      return valueOfName(run, expression);
    case "member":
      return valueOfMember(run, expression);
    case "index": {
      const object = resolved(run.evaluate(expression.object));
      const indices = indexValues(run, object, expression.indices);
      try {
        return valueOfPicked(run, indexed(run, object, indices, expression), expression);
      } catch (error) {
        return { ...unreadFrom(error, expression), aliases: [object] };
      }
    }
    case "call":
      return evaluateCall(run, expression, wanted);
    case "slice": {
      const [from, to, step] = [expression.from, expression.to, expression.step].map(
        (part) => part && toInteger(run, run.evaluate(part), part),
      );
      return { kind: "slice", from, to, step };
    }
    case "unary":
      return valueOfUnary(run, expression);
    case "binary":
      return valueOfBinary(run, expression);
    case "choice":
      return valueOfChoice(run, expression);
    case "list":
      allot(run, [expression.items.length]);
      return listFrom(
        run,
        expression.items.flatMap((item) => listedCells(run, item)),
        expression.isTuple,
      );
    case "rows": {
      allot(run, [expression.rows.flat().length]);
      const rows = expression.rows.map((row) =>
        joined(
          run,
          row.map((item) => blockOf(run, item)),
          1,
          "matrix",
        ),
      );
      return simplest(run, joined(run, rows, 0, "matrix"), expression);
    }
    case "record":
      return {
        kind: "record",
        className: expression.className,
        members: new Map(expression.fields.map(([name, field]) => [name, listedCells(run, field)[0] ?? {}])),
      };
    case "gather": {
      const { frame } = run;
      const gathered: Cell[] = [];
      run.frame = { ...frame, gathered, scope: { variables: new Map(), parent: frame.scope } };
      try {
        run.execute(expression.body);
      } finally {
        run.frame = frame;
      }
      return expression.isIterator ? { ...listFrom(run, gathered), iterator: {} } : listFrom(run, gathered);
    }
    case "function":
      return {
        kind: "function",
        procedure: expression.procedure,
        scope: expression.capturesValues ? snapshot(run, run.frame.scope) : run.frame.scope,
      };
    case "assign":
      return valueOfAssignment(run, expression);
    case "fill": {
      const place = placeOf(run, expression.target);
      commaFill(
        run,
        toTable(run, "table" in place ? place.table : place.cell.value, expression.target),
        expression.items,
        expression,
      );
      return run.evaluate(expression.target);
    }
    case "make":
      return make(run, expression);
    default:
      return refuse(expression.kind === "unreadable" ? expression.what : `${run.source.quote(expression)} is not read`);
  }
}

/** The value of an expression. What cannot be read gives an `Unread`, and makes all that it could change unread too. */
export function evaluate(run: Run, expression: Expression, wanted = 1): Value {
  spend(run, 1);
  run.source.checkDepth(run.depth++ / 2, expression);
  try {
    return valueOfExpression(run, expression, wanted);
  } catch (error) {
    const unread = unreadFrom(error, expression);
    if (expression.kind === "unreadable" && mayJump(expression)) throw unreadError(run, unread);
    const skipsParts =
      ["unreadable", "choice", "fill", "gather", "call"].includes(expression.kind) ||
      (expression.kind === "binary" && /&&|\|\||\?\?/.test(expression.operator));
    const isEntry = expression.kind === "call" && expression.callee.kind === "name" && run.dialect.countsFromOne;
    if (skipsParts && !isEntry) spoilPart(run, expression, unread);
    // An address or a pointer that is not followed may be used to change its array.
    const mayPoint =
      (expression.kind === "unary" && expression.operator === "&") ||
      (expression.kind === "binary" && /pointer/.test(unread.reason));
    if (mayPoint || expression.kind === "choice" || expression.kind === "make") {
      const aliases = everyPart(expression).flatMap(
        (part) =>
          (part.kind === "name" &&
            (
              findVariable(run.frame.scope, part.name) ??
              run.self.members.get(part.name) ??
              run.outer.members.get(part.name)
            )?.value) ||
          [],
      );
      return { ...unread, aliases: aliases.filter((value) => value.kind !== "scalar") };
    }
    return unread;
  } finally {
    run.depth--;
  }
}
