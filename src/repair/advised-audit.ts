import type { AuditOptions } from "../audit/audit.ts";
import { auditElement } from "../audit/audit.ts";
import type { AuditReport } from "../audit/result.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { diagnose } from "./advice/diagnose.ts";

/** Checks an element against the beam that its file declares, and gives each failure its cause and a confirmed cure. */
export function audit(definition: ElementDefinition, options: AuditOptions = {}): Promise<AuditReport> {
  return auditElement(definition, options, { advise: diagnose });
}
