import type { Expr } from "../algebra/expr.ts";
import type { ElementDefinition } from "../element/definition.ts";
import type { Ranges } from "../element/signs.ts";
import type { Member } from "./formulas/member.ts";
import type { Ball } from "./numbers/ball.ts";
import type { Origin } from "./origin.ts";
import type { Reference } from "./reference/reference.ts";
import type { AuditReport, CheckResult, Convergence, FindingData } from "./result.ts";
import type { Samples } from "./sampling/points.ts";
import type { Point } from "./sampling/ranges.ts";
import type { Source, Target } from "./sources/source.ts";

/** Finds the element that a limit names: a catalogue entry, or a file as seen from the file `from`. Without one, it is skipped. */
export type ElementResolver = (
  name: string,
  from?: string,
) => ElementDefinition | undefined | Promise<ElementDefinition | undefined>;

/** How far an audit goes: to the first failure of each subject, or to every finding. */
export type Depth = "verdicts" | "findings";

/** Audits the same formulas or code under another file: all subjects, or one. */
export type Reaudit = (amended: ElementDefinition, depth: Depth, subject?: string) => Promise<AuditReport>;

/** What the checks of one element share. */
export interface AuditSetup {
  readonly definition: ElementDefinition;
  readonly seed: number;
  /** The user's choice; otherwise each check takes as many samples as it needs. */
  readonly runs?: number;
  readonly samples: Samples;
  readonly wideSamples: Samples;
  readonly symbolic: Member<Expr>;
  /** Proves signs for all parameter values. */
  readonly ranges: Ranges;
  readonly resolve?: ElementResolver;
  readonly reaudit?: Reaudit;
  /** Present if the element was recognised in source code. */
  readonly origin?: Origin;
  memberAt(point: Point): Member<Ball>;
}

/** What a check is given: one matrix or load vector, and what to hold it against. */
export interface CheckContext extends AuditSetup {
  readonly reference: Reference;
  readonly target: Target;
  readonly source: Source;
  /** The findings so far, so that a check can rest on an earlier proof. */
  readonly findings: ReadonlyMap<string, Finding>;
  /** Samples at which the user's code erred by rounding alone, with the relative error. */
  readonly noise: Map<Point, number>;
  /** Only the verdict matters, so no counterexample is polished. */
  readonly isQuick: boolean;
  /** Whether the element has no other matrix or load. */
  readonly isAlone?: boolean;
}

export type Finding = Omit<CheckResult, "id" | "subject"> & {
  readonly convergence?: Convergence;
  /** The suggestion is about entries of this subject alone. */
  readonly isSpecific?: boolean;
} & (
    | { readonly status: "proved" | "passed" | "skipped" }
    | { readonly status: "failed" | "warning"; readonly code: string }
  );

/** Makes the findings of a check from its messages, which it declares by code. */
export function findingsFrom<Messages extends Record<string, (data: never) => string>>(
  messages: Messages,
): <Code extends keyof Messages & string>(
  status: "failed" | "warning",
  code: Code,
  data: Messages[Code] extends (data: infer Data) => string ? Data & FindingData : never,
) => Finding {
  return (status, code, data) => ({ status, code, data, message: messages[code](data as never) });
}

/** To add a check, write one of these in checks/ and list it in checks/index.ts. */
export interface Check {
  readonly id: string;
  readonly kinds: readonly Target["kind"][];
  run(context: CheckContext): Promise<Finding | Finding[]>;
}

export function skipped(message: string): Finding {
  return { status: "skipped", message };
}

export function counterexampleOf(point: Point): Finding["counterexample"] {
  return point.size > 0 ? Object.fromEntries(point) : undefined;
}

/** Whether the whole matrix was proved to be the exact one, from which much else follows. */
export function isProvedExact({ findings, reference: { dofs } }: CheckContext): boolean {
  return findings.get("flexibility")?.status === "proved" && dofs.judged.length === dofs.units.length;
}
