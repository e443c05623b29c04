import type { Beam } from "../section/beam.ts";
import type { Edit } from "../text/yaml-edit.ts";

/** `proved` is for all parameter values, by exact algebra; `passed` is on samples. */
export type CheckStatus = "proved" | "passed" | "failed" | "warning" | "skipped";

/** Row and column, from 1. A load vector has one column. */
export type Entry = readonly [number, number];

/** A place in source code. Lines and columns start at 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
  /** How many characters are at fault. */
  readonly length?: number;
  /** The whole line, and what it should become. */
  readonly text?: string;
  readonly replacement?: string;
}

export type FindingData = Readonly<Record<string, string | number | readonly string[]>>;

export interface CheckResult {
  readonly id: string;
  readonly status: CheckStatus;
  /** Which of its findings the check made, for a failure or a warning. Programs go by this, never by the message. */
  readonly code?: string;
  /** The values that the message is about. */
  readonly data?: FindingData;
  readonly message: string;
  /** What was checked: the `subject` of one of the report's matrices, or a place such as `station 3`. */
  readonly subject?: string;
  readonly entries?: readonly Entry[];
  /** Parameter values at which the check fails. */
  readonly counterexample?: Readonly<Record<string, number>>;
  readonly suggestion?: string;
  /** What a check that holds found out, as far as a brief report should tell it. The message says it too. */
  readonly remark?: string;
  /** The id of the failed check, on the same subject, whose repair also cures this one. */
  readonly followsFrom?: string;
  /** Failures of several subjects with one cause, which one change cures, have the same value here. */
  readonly cause?: string;
  /** In an audit of a text: the lines to change, the first of them first. */
  readonly locations?: readonly Location[];
  /** With the option `withEdits`: the suggestion as changes to the element file. */
  readonly edits?: readonly Edit[];
}

/** A matrix or load vector as it was audited. */
export interface AuditedMatrix {
  /** `stiffness`, `mass`, `geometric` or `load NAME`. */
  readonly subject: string;
  readonly factor?: string;
  /** Formulas as typed, or numbers. A load vector has one column. */
  readonly rows: readonly (readonly (string | number)[])[];
  /** The parameter values that the numbers belong to, when they came from code. */
  readonly at?: Readonly<Record<string, number>>;
}

/** The error in the tip flexibility of one cantilever, meshed ever finer. */
export interface Convergence {
  readonly at: Readonly<Record<string, number>>;
  readonly meshes: readonly { readonly elements: number; readonly error: number }[];
  /** The order as the elements become very short; absent if they do not converge or have no error. */
  readonly order?: number;
}

export interface AuditReport {
  readonly name: string;
  readonly file?: string;
  readonly verdict: "pass" | "fail";
  readonly seed: number;
  readonly checks: readonly CheckResult[];
  /** Labels of the matrices' rows and columns. */
  readonly dofs?: readonly string[];
  readonly matrices?: readonly AuditedMatrix[];
  readonly convergence?: Convergence;
  /** The subjects that were compared with no beam or theory. */
  readonly unchecked?: readonly string[];
  /** What a declared energy comes to: an equation for each field, without loads, and the motions without energy. */
  readonly theory?: { readonly equations: readonly string[]; readonly motions: readonly string[] };
  /** What the file did not say and had to be assumed. */
  readonly assumptions?: readonly string[];
  /** The stations that were audited, for drawing. */
  readonly beam?: Pick<Beam, "axis" | "stations">;
}

/** A file that could not be audited. */
export interface Refusal {
  readonly file: string;
  readonly error: string;
}

export function verdictOf(checks: readonly CheckResult[]): AuditReport["verdict"] {
  return checks.some((check) => check.status === "failed") ? "fail" : "pass";
}

/** The audit of a text. */
export interface SourceAudit {
  readonly report: AuditReport;
  /** The whole text with the faults mended. It is there only if the change is safe. */
  readonly patched?: string;
  /** The same for every file that changes. Where that is more than the one that was named, `patched` is missing. */
  readonly patches?: readonly { readonly file: string; readonly text: string }[];
}
