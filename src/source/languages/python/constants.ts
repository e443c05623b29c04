import type { Statement, Variable } from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import { everyPart, rootOf, targetsIn } from "../../walk.ts";

/** Python's global variables. One that is assigned once and never touched again is a constant. */
export function constantsAmong(body: readonly Statement[], source: SourceText): Variable[] {
  const parts = body.flatMap((statement) => [...everyPart(statement)]);
  const changes = new Map<string | undefined, number>();
  const note = (name: string | undefined): void => void changes.set(name, (changes.get(name) ?? 0) + 1);
  for (const part of parts) {
    if ("target" in part) targetsIn(part.target).map(rootOf).forEach(note);
    if (part.kind === "unreadable") part.names.forEach(note);
    if (part.kind === "do" && part.value.kind === "call")
      [part.value.callee, ...part.value.args].map(rootOf).forEach(note);
  }
  for (const [, names] of source.text.matchAll(/^[ \t]*global[ \t]+(.*)/gm)) names.split(/\W+/).forEach(note);
  const outermost = body.flatMap((statement) => (statement.kind === "block" ? statement.body : [statement]));
  return outermost.flatMap((statement): Variable[] => {
    if (statement.kind !== "do" || statement.value.kind !== "assign" || statement.value.operator) return [];
    const { target, value, start, end } = statement.value;
    if (target.kind !== "name") return [];
    return [{ start, end, name: target.name, type: {}, value: changes.get(target.name) === 1 ? value : undefined }];
  });
}
