import { formatNumber } from "../../base/format-number.ts";
import { unlessRefused, whereDefined } from "../claim.ts";
import type { Check, CheckContext, Finding } from "../context.ts";
import { skipped } from "../context.ts";
import { hasBreakpoints } from "../formulas/names.ts";
import { describeCells, describeDofs, entriesOf, listOf } from "../wording.ts";
import { consistentOf, strayCells } from "./support/consistency.ts";
import { firstModeErrors, MESHES } from "./support/first-mode.ts";
import { namesOfMatrix } from "./support/known-matrices.ts";

function describeNames(
  { definition }: CheckContext,
  names: ReadonlyMap<readonly number[], string | undefined>,
): string {
  const dofsNamed = (name?: string): number[] => [...names].flatMap(([group, other]) => (other === name ? group : []));
  const distinct = [...new Set(names.values())];
  const words = (name?: string): string => name ?? "none of the known ones";
  return `the matrix is ${distinct.length === 1 ? words(distinct[0]) : distinct.map((name) => `${words(name)} for ${describeDofs(definition, dofsNamed(name))}`).join(", and ")}`;
}

function percent(error: number): string {
  return Math.abs(error) < 1e-7 ? "0%" : `${error > 0 ? "+" : ""}${formatNumber(100 * error, 2)}%`;
}

async function describeErrors(context: CheckContext): Promise<string> {
  const { chain } = context.reference.parts;
  const isPiecewise = hasBreakpoints(
    context.definition,
    context.reference.declared.formulas.map(({ syntax }) => syntax),
  );
  const errors = (chain && (await unlessRefused(firstModeErrors(context, chain)))) ?? [];
  const shown = MESHES.flatMap((count, k) =>
    Number.isFinite(errors[k]) && (count === 1 || !isPiecewise) ? [{ count, error: errors[k] }] : [],
  );
  if (shown.length === 0) return "";
  const value = context.target.kind === "mass" ? "first frequency" : "buckling load";
  const meshes = `${listOf(shown.map(({ count }) => String(count)))} element${shown.length > 1 ? "s" : ""}`;
  return `; a cantilever's ${value} errs by ${shown.map(({ error }) => percent(error)).join(", ")} on ${meshes}`;
}

/** The laws of rigid motion leave much of these matrices free, so say which one it is and how good. It never fails. */
async function judge(context: CheckContext, law: string): Promise<Finding | Finding[]> {
  const { definition, findings, isQuick, target } = context;
  const status = findings.get(law)?.status;
  if (isQuick || status === "failed") return [];
  if (target.kind === "geometric" && !definition.geometric?.axialForce)
    return skipped("this needs an axialForce alone");
  if (context.reference.describe) return skipped("`beamproof benchmark` shows how good it is on meshes");
  const names = consistentOf(context).covered.length > 0 ? await whereDefined(() => namesOfMatrix(context)) : undefined;
  if (!names) return skipped("the section does not say enough to work out the known matrices");
  const message = describeNames(context, names) + (await describeErrors(context));
  const unknown = [...names].flatMap(([group, name]) => (name ? [] : group));
  if (unknown.length === 0) return { status: "passed", message, remark: message };
  const stray = await strayCells(context);
  if (stray.length === 0)
    return { status: "warning", code: "unknown-matrix", message, entries: entriesOf(unknown.map((dof) => [dof, dof])) };
  const slip = `it is the consistent one except in ${describeCells(definition, stray, false)}, which is allowed but looks like a slip`;
  return { status: "warning", code: "stray-entries", message: `${message}. But ${slip}`, entries: entriesOf(stray) };
}

export const frequency: Check = {
  id: "frequency",
  kinds: ["mass"],
  run: (context) => judge(context, "mass-rigid-body"),
};

export const buckling: Check = {
  id: "buckling",
  kinds: ["geometric"],
  run: (context) => judge(context, "geometric-rigid-body"),
};
