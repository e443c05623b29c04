import type { Syntax } from "../../algebra/syntax.ts";
import { operandsOf } from "../../algebra/syntax.ts";
import type { At, Variable } from "../statements.ts";
import { isZero, zero } from "./scalars.ts";
import type { Run } from "./state.ts";
import { remark } from "./state.ts";
import type { Cell, Entry, Value } from "./values.ts";
import { refuse } from "./values.ts";

// What a routine reads that this call did not write: memory that nothing assigned, and what an earlier call left.

const cellsIn = (cell: Cell): Cell[] => (cell.value?.kind === "table" ? cell.value.cells.flatMap(cellsIn) : [cell]);

/** Marks a static variable, just after it got its first value. One that `isKeyed` is kept for the same inputs only. */
export function keep(
  run: Run,
  variable: Cell,
  { name, start }: Pick<Variable, "name" | "start">,
  isKeyed = false,
): void {
  for (const [index, cell] of cellsIn(variable).entries()) {
    const key = `${start} ${index}`;
    cell.kept = { key, name };
    run.ledger.lasting.push({ key, cell, first: cell.value, isKeyed });
  }
}

function isFromInputs(run: Run, value?: Value): boolean {
  if (value?.kind !== "scalar" || value.constant) return value?.kind === "outside";
  return [...namesReached(run, [value.syntax])].some((name) => run.ledger.inputs.has(name));
}

/** A second call finds other values in the cells that this one changed, and the first call's in those that it made of its inputs. */
export function noteRewritten(run: Run): void {
  for (const { key, cell, first, isKeyed } of run.ledger.lasting) {
    const isSame =
      cell.value === first ||
      (cell.value?.kind === "scalar" && (first?.kind === "scalar" ? cell.value.id === first.id : isZero(cell.value)));
    if (!isSame || (!isKeyed && isFromInputs(run, first))) run.learnt.rewritten.add(key);
  }
}

/** Notes that a cell is read. */
export function seen(run: Run, cell: Cell, at: At): Cell {
  const iterator = cell.value?.kind === "table" ? cell.value.iterator : undefined;
  if (iterator?.isUsed) refuse(`${run.source.quote(at)} is an iterator, and may be used up`);
  if (iterator) iterator.isUsed = true;
  if (cell.kept)
    remark(
      run,
      "kept-value",
      `${cell.kept.name} keeps its value from one call to the next, so the result depends on the call before`,
      at,
      cell.kept.key,
    );
  return cell;
}

/** Memory that is the caller's may well hold zeros. The routine's own holds anything. */
export function neverAssigned(run: Run, what: string, at: At, isCallers = false): Entry {
  if (isCallers) remark(run, "taken-as-zero", `${what} is taken to start as 0`, at);
  else remark(run, "never-assigned", `${what} is never assigned, and is taken as 0`, at);
  return zero(run);
}

/** An array is used beyond its shape. That is the routine's fault, unless a size was only assumed. */
export function outOfShape(run: Run, reason: string, at: At): never {
  if (run.learnt.sized.size === 0) remark(run, "out-of-shape", reason, at);
  return refuse(reason);
}

export function namesReached(run: Run, roots: readonly Syntax[]): Set<string> {
  const names = new Set<string>();
  const waiting = [...roots];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    waiting.push(...operandsOf(node));
    if (node.kind !== "name" || names.has(node.name)) continue;
    names.add(node.name);
    const recorded = run.ledger.recorded.get(node.name);
    if (recorded) waiting.push(recorded.definition.syntax);
  }
  return names;
}
