import { listCatalogue } from "../../derivations/catalogue.ts";
import type { SourceAudit } from "../audit/result.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { isDerived } from "../source/read.ts";
import type { SourceRequest } from "../source/routine.ts";
import { auditSource as auditText, type SourceAuditOptions } from "../stages.ts";
import { derivedElement } from "./derived-element.ts";

/** `derive` names the entry in the head of its code, and the functions after the entry, for Fortran in short. */
function catalogueEntryOf({ text, routine = "" }: SourceRequest): string | undefined {
  const [, name] = /([\w-]+): /.exec(text.slice(0, 200)) ?? [];
  const isEntry = isDerived(text) && listCatalogue().some((entry) => entry.kind === "element" && entry.name === name);
  const [, stem] =
    /^(.+?)(stiffness|mass|geometric|load.+)$/.exec(routine.toLowerCase().replace(/[^a-z0-9]/g, "")) ?? [];
  return isEntry && stem && new RegExp(`^${[...stem].join(".*")}`).test(name) ? name : undefined;
}

/**
 * Audits a function from its source text, and traces each failure to its line. `element` is a definition or the name of
 * a catalogue entry; without it the element is inferred.
 */
export async function auditSource(
  request: SourceRequest,
  options: Omit<SourceAuditOptions, "element"> & { readonly element?: ElementDefinition | string } = {},
): Promise<SourceAudit> {
  const { element = catalogueEntryOf(request) } = options;
  if (typeof element !== "string") return auditText(request, { ...options, element });
  const { report, ...changes } = await auditText(request, { ...options, element: derivedElement(element) });
  const assumptions = [`it is meant to be the catalogue's ${element}`, ...(report.assumptions ?? [])];
  return { report: { ...report, assumptions }, ...changes };
}
