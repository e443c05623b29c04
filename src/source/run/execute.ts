import type { At, Of, Statement } from "../statements.ts";
import { everyPart, LOOP_JUMPS, mayJump } from "../walk.ts";
import { branch, holds, repeat, visit } from "./control.ts";
import { initialised } from "./make.ts";
import { keep } from "./memory.ts";
import { withDeclaredShape } from "./names.ts";
import { onePass } from "./open-loops.ts";
import { listedCells } from "./operands.ts";
import { memberCell, outsideOf } from "./outside.ts";
import { sharedCell } from "./procedures.ts";
import { spoilPart, spoilTarget } from "./spoil.ts";
import { AS_TARGET, type Jump, type Run, spend } from "./state.ts";
import { unreadError, unreadFrom } from "./unread.ts";
import { refuse, WayEnds } from "./values.ts";

function inScope(run: Run, work: () => Jump): Jump {
  const { frame } = run;
  const parent = frame.scope;
  frame.scope = { variables: new Map(), parent };
  try {
    return work();
  } finally {
    for (const cell of frame.scope.variables.values()) if (!cell.type?.sharing) run.ledger.unbind(cell);
    frame.scope = parent;
  }
}

function inOrder(run: Run, statements: readonly Statement[]): Jump {
  for (const statement of statements) {
    const jump = run.execute(statement);
    if (jump) return jump;
  }
  return undefined;
}

/** A common block goes by position. Where two procedures lay it out with other types, nothing in it can be told. */
function slotOf(run: Run, { block, layout }: NonNullable<Of<"declare">["common"]>, at: At): string {
  const known = run.commons.get(block) ?? [];
  if (layout.some((type, k) => (known[k] ?? type) !== type))
    throw unreadError(run, { kind: "unread", reason: `the common block /${block}/ has other types elsewhere`, at });
  if (layout.length > known.length) run.commons.set(block, layout);
  return `/${block}/${layout.length}`;
}

function declare(run: Run, { variable, isOuter, common }: Of<"declare">): void {
  const { name, type, value } = variable;
  const { variables } = run.frame.scope;
  if (isOuter) {
    const cell = memberCell(run, run.outer, common ? slotOf(run, common, variable) : name, () =>
      outsideOf(name, name, "outer", { ...type }),
    );
    variables.set(name, withDeclaredShape(run, cell, type, variable));
    return;
  }
  try {
    const shared =
      type.sharing === "reference" && !(type.isConstant && value?.kind !== "name") ? sharedCell(run, value) : undefined;
    if (shared?.value?.kind === "outside") shared.value.copies.push(name);
    if (type.sharing === "reference" && !type.isConstant && !shared && value?.kind === "choice")
      refuse(`the reference ${name} is not followed`);
    const isKept = type.isStatic;
    const cell = shared ?? ((isKept && run.constants.get(`${variable.start}`)) || initialised(run, variable));
    if (isKept && !run.constants.has(`${variable.start}`) && run.frame.procedure.body.length > 0)
      keep(run, cell, variable);
    if (isKept) run.constants.set(`${variable.start}`, cell);
    variables.set(name, cell);
  } catch (error) {
    variables.set(name, { type, value: unreadFrom(error, variable) });
    if (type.sharing && value) spoilTarget(run, value, unreadFrom(error, variable));
  }
}

function jumpOf(run: Run, statement: Statement): Jump {
  switch (statement.kind) {
    case "do":
      run.evaluate(statement.value, 0);
      return undefined;
    case "yield":
      for (const cell of listedCells(run, statement.value)) run.frame.gathered?.push(cell);
      return undefined;
    case "declare":
      declare(run, statement);
      return undefined;
    case "block":
      return statement.isScope ? inScope(run, () => inOrder(run, statement.body)) : inOrder(run, statement.body);
    case "if":
      return branch(run, statement);
    case "while":
      return repeat(run, statement);
    case "each":
      return visit(run, statement);
    case "switch": {
      const { cases } = statement;
      const chosen = cases.findIndex(({ test }) => test && holds(run, test));
      const first = chosen < 0 ? cases.findIndex(({ test }) => !test) : chosen;
      const jump =
        first < 0
          ? undefined
          : inScope(run, () =>
              inOrder(
                run,
                cases.slice(first).map(({ body }) => body),
              ),
            );
      return jump === "break" ? undefined : jump;
    }
    case "return": {
      const cell = run.frame.counts?.wanted === AS_TARGET ? sharedCell(run, statement.value) : undefined;
      if (cell) {
        run.frame.returned = { kind: "table", shape: [], cells: [cell], style: "list", isView: true };
        return "return";
      }
      const value = statement.value && run.evaluate(statement.value, Math.max(run.frame.counts?.wanted ?? 1, 1));
      run.frame.returned =
        value?.kind === "scalar" && statement.value ? run.ledger.define(value, "assignment", statement.value) : value;
      run.frame.returnedAt = statement;
      return "return";
    }
    case "stop":
      throw new WayEnds(statement);
    default:
      return statement.kind;
  }
}

/** Runs a statement. One that cannot be read is passed over, and all that it could change becomes unread. */
export function execute(run: Run, statement: Statement): Jump {
  const outer = run.ledger.statement;
  run.ledger.statement = statement;
  spend(run, 1);
  run.source.checkDepth(run.depth++ / 2, statement);
  try {
    return jumpOf(run, statement);
  } catch (error) {
    const unread = unreadFrom(error, statement);
    if (everyPart(statement).some((part) => part.kind === "yield")) refuse(unread);
    spoilPart(run, statement, unread);
    if ((statement.kind === "each" || statement.kind === "while") && !run.frame.counts) onePass(run, statement, unread);
    if (!mayJump(statement)) return undefined;
    // The loop around it is passed over as a whole.
    if (!mayJump(statement, LOOP_JUMPS) && run.frame.procedure.body.every((each) => each !== statement)) refuse(unread);
    // The caller does not know how far this call got.
    if (!run.frame.counts) throw unreadError(run, unread);
    for (const each of run.frame.procedure.body) spoilPart(run, each, unread);
    run.frame.returned = unread;
    return "return";
  } finally {
    run.depth--;
    run.ledger.statement = outer;
  }
}
