import { InputError, LimitError } from "../../base/errors.ts";
import type { Expression, Of } from "../statements.ts";
import { everyPart, targetsIn, targetsWithin } from "../walk.ts";
import { toTable } from "./convert.ts";
import { outsideOf } from "./outside.ts";
import { spoilPart } from "./spoil.ts";
import type { Run } from "./state.ts";
import { findVariable } from "./state.ts";
import { unlessUnread } from "./unread.ts";
import type { Table, Unread } from "./values.ts";
import { Refusal, WayEnds } from "./values.ts";

// A loop over the members has a count that the source leaves open. One pass through it still shows the element.

function counterOf(loop: Of<"each" | "while">): Expression[] {
  return loop.kind === "each" ? targetsIn(loop.target) : loop.update ? targetsWithin(loop.update) : [];
}

/** A loop that sums whole arrays is a rule of integration, and one pass of it is no element. */
function sumsArrays(run: Run, { body }: Of<"each" | "while">, arrays: readonly string[]): boolean {
  return everyPart(body).some((part) => {
    if (part.kind !== "assign" || part.target.kind !== "name") return false;
    const names = everyPart(part.value).flatMap((each) => (each.kind === "name" ? [each.name] : []));
    return (
      (part.operator !== undefined || names.includes(part.target.name)) &&
      names.some((name) => arrays.includes(name)) &&
      !run.passing.some(({ name }) => name === (part.target as Of<"name">).name)
    );
  });
}

/** Runs the body once with its counter as an input, after all that the loop assigns has become unread. */
export function onePass(run: Run, loop: Of<"each" | "while">, unread: Unread): void {
  const counters = counterOf(loop).filter((target) => target.kind === "name");
  if (counters.length === 0) return;
  const before = new Map([...run.arrays].map(([name, { value }]) => [name, value]));
  const { frame } = run;
  const { returned, returnedAt } = frame;
  for (const { name } of counters) {
    const cell = findVariable(frame.scope, name) ?? {};
    if (!findVariable(frame.scope, name)) frame.scope.variables.set(name, cell);
    run.ledger.put(cell, outsideOf(name, name, "outer"), name);
  }
  try {
    run.execute(loop.body);
  } catch (error) {
    if (
      !(
        error instanceof Refusal ||
        error instanceof WayEnds ||
        (error instanceof InputError && !(error instanceof LimitError))
      )
    )
      throw error;
  }
  Object.assign(frame, { returned, returnedAt });
  const fresh = [...run.arrays].flatMap(([name, { value }]) =>
    value?.kind === "table" && value !== before.get(name) ? [{ ...copyWithPast(run, value), name }] : [],
  );
  const count = run.passing.length;
  run.passing.push(...fresh);
  if (
    sumsArrays(
      run,
      loop,
      fresh.map(({ name }) => name),
    )
  )
    run.passing.length = count;
  spoilPart(run, loop, unread);
}

/** A call that is given the matrix may have changed it since. */
function copyWithPast(run: Run, table: Table): Table {
  const own = unlessUnread(() => toTable(run, table, run.ledger.statement)) ?? table;
  return { ...own, cells: own.cells.map((cell) => ({ ...cell })) };
}
