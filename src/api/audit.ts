import type { AuditOptions } from "../audit/audit.ts";
import type { AuditReport } from "../audit/result.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { audit as auditDefinition } from "../repair/advised-audit.ts";
import { catalogueElement, derivedElement } from "./derived-element.ts";

/**
 * Checks an element, or the catalogue entry of that name, against the beam that it declares. Limits may name catalogue
 * entries; `options.resolve` is asked first, and finds any others.
 */
export async function audit(element: ElementDefinition | string, options: AuditOptions = {}): Promise<AuditReport> {
  const resolve: AuditOptions["resolve"] = async (name, from) =>
    (await options.resolve?.(name, from)) ?? catalogueElement(name);
  return auditDefinition(typeof element === "string" ? derivedElement(element) : element, { ...options, resolve });
}
