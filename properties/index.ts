export type { AuditOptions } from "../src/audit/audit.ts";
export type { ElementCode, ElementReply, ElementRequest } from "../src/audit/sources/reply.ts";
export {
  between,
  coupledSections,
  lengths,
  loads,
  magnitudes,
  positions,
  type Rigidities,
  rigidities,
  signedMagnitudes,
  twists,
} from "./arbitraries.ts";
export { type ElementInput, type RegisterTest, testElement } from "./test-element.ts";
