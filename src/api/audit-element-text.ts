import type { AuditOptions } from "../audit/audit.ts";
import type { SourceAudit } from "../audit/result.ts";
import { auditElementText as auditText } from "../repair/element-text.ts";

/** Audits the text of an element file as `auditSource` does a function: with lines, and the text with its fixes made. */
export function auditElementText(text: string, file?: string, options: AuditOptions = {}): Promise<SourceAudit> {
  // The catalogue takes long to load, and only a limit needs it.
  const resolve: AuditOptions["resolve"] = async (name, from) =>
    (await options.resolve?.(name, from)) ?? (await import("./derived-element.ts")).catalogueElement(name);
  return auditText(text, file, { ...options, resolve });
}
