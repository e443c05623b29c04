import { limits } from "../../base/limits.ts";
import type { Expression, Of, Statement } from "../statements.ts";
import { alwaysStops, everyPart, LOOP_JUMPS, mayJump } from "../walk.ts";
import { assignTo } from "./assign.ts";
import { eitherWay, isTrue } from "./branches.ts";
import { itemsOf, resolved, simplest, toTable, transposed } from "./convert.ts";
import { isHarmless, spoilPart } from "./spoil.ts";
import { findVariable, type Jump, type Run, spend } from "./state.ts";
import { unreadFrom } from "./unread.ts";
import { Refusal, refuse, type Value } from "./values.ts";

export function holds(run: Run, test: Expression): boolean {
  if (test.kind === "binary" && test.operator === "&&") return holds(run, test.left) && holds(run, test.right);
  if (test.kind === "binary" && test.operator === "||") return holds(run, test.left) || holds(run, test.right);
  return test.kind === "unary" && test.operator === "!"
    ? !holds(run, test.operand)
    : isTrue(run, run.evaluate(test), test);
}

/** What follows a return cannot be passed over, so a test before one is taken both ways even if it cannot be read. */
function decides(run: Run, statement: Of<"if">): boolean {
  try {
    return holds(run, statement.test);
  } catch (error) {
    const unread = unreadFrom(error, statement);
    if (unread.branch || !mayJump(statement, LOOP_JUMPS)) refuse(unread);
    spoilPart(run, statement.test, unread);
    return eitherWay(run, statement.test);
  }
}

const isOwn = (run: Run, callee: Expression): boolean =>
  "name" in callee && run.program.procedures.some(({ name }) => name === callee.name);

/** Whether a part changes nothing that a result could depend on, as when it only prints. */
function isIdle(run: Run, root: Statement | Expression | undefined): boolean {
  const acts = ["assign", "fill", "declare", "each", "yield", "return", "break", "continue", "unreadable"];
  return (
    !root ||
    everyPart(root).every((part) =>
      part.kind === "call" ? isHarmless(run, part.callee) && !isOwn(run, part.callee) : !acts.includes(part.kind),
    )
  );
}

export function branch(run: Run, statement: Of<"if">): Jump {
  const { test, yes, no } = statement;
  // A test that only guards against bad input, or decides what is printed, makes no second way.
  const isGuard = alwaysStops(yes) || (isIdle(run, yes) && isIdle(run, no));
  const isPlain = everyPart(test).every(
    (part) => part.kind !== "assign" && (part.kind !== "call" || !isOwn(run, part.callee)),
  );
  if (isGuard && isPlain && isOpen(run, test)) return no && alwaysStops(yes) ? run.execute(no) : undefined;
  if (run.neededBranches?.has(statement) === false && isPlain && !mayJump(statement) && isOpen(run, test)) {
    refuse({ kind: "unread", reason: "its test is open", at: statement, branch: statement });
  }
  const taken = decides(run, statement) ? yes : no;
  return taken && run.execute(taken);
}

/** Whether the arguments leave a test undecided. Asking leaves no trace in the run's answers. */
function isOpen(run: Run, test: Expression): boolean {
  const { asked, answers, conditions, facts } = run;
  spend(run, facts.size + conditions.length);
  const before = { answers: [...answers], conditions: conditions.length, facts: [...facts] };
  try {
    holds(run, test);
    return run.asked > asked;
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  } finally {
    run.asked = asked;
    answers.splice(0, answers.length, ...before.answers);
    conditions.length = before.conditions;
    facts.clear();
    for (const [subject, known] of before.facts) facts.set(subject, known);
  }
}

export function repeat(run: Run, { test, body, update }: Of<"while">): Jump {
  for (let pass = 0; pass <= limits.sourcePasses; pass++) {
    const { asked } = run;
    const hasEffects = everyPart(test).some(
      (part) => part.kind === "assign" || (part.kind === "call" && isOwn(run, part.callee)),
    );
    if (!hasEffects && isOpen(run, test))
      refuse(`the loop's test ${run.source.quote(test)} is not fixed by the source or --set`);
    const goesOn = holds(run, test);
    if (run.asked > asked) refuse(`the loop's test ${run.source.quote(test)} is not fixed by the source or --set`);
    const jump = goesOn ? run.execute(body) : "break";
    if (jump === "break" || jump === "return") return jump === "return" ? jump : undefined;
    if (update) run.evaluate(update, 0);
  }
  return refuse(`the loop runs more than ${limits.sourcePasses} times`);
}

export function visit(run: Run, { target, over, body }: Of<"each">): Jump {
  const value = resolved(run.evaluate(over));
  const byColumns = run.dialect.hasOnlyMatrices;
  const isShared = target.kind === "name" && findVariable(run.frame.scope, target.name)?.type?.sharing === "reference";
  const cells = isShared ? toTable(run, value, over) : undefined;
  const items: Value[] =
    cells?.shape.length === 1
      ? cells.cells.map(() => value)
      : byColumns && value.kind === "scalar"
        ? [value]
        : itemsOf(run, byColumns && value.kind === "table" ? transposed(value) : value, over);
  for (const [k, item] of items.entries()) {
    const column = byColumns && item.kind === "table" ? simplest(run, transposed(item), over) : item;
    // A reference stands for the entry itself.
    if (cells?.shape.length === 1) run.frame.scope.variables.set((target as Of<"name">).name, cells.cells[k]);
    else if (cells) run.frame.scope.variables.set((target as Of<"name">).name, { value: item });
    else assignTo(run, target, column, { at: over, role: "computed" });
    const jump = run.execute(body);
    if (jump === "break" || jump === "return") return jump === "return" ? jump : undefined;
  }
  if (run.dialect.overrunsCounters)
    assignTo(
      run,
      target,
      { kind: "unread", reason: "the counter is used after its loop", at: over },
      { at: over, role: "computed" },
    );
  return undefined;
}
