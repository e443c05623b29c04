import { approximate } from "../../algebra/approximate.ts";
import type { Expr } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { valuesOf } from "../../audit/numbers/matrices.ts";
import type { Origin } from "../../audit/origin.ts";
import { referenceOf } from "../../audit/reference/reference-of.ts";
import type { Point } from "../../audit/sampling/ranges.ts";
import { setupFor } from "../../audit/setup.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import type { ElementDefinition } from "../../element/definition.ts";
import type { Result } from "../../source/routine.ts";
import type { LocalForm } from "../local-form.ts";
import type { Layout } from "../prism/families.ts";

/** What one matrix or load of one branch is claimed to be. Only the audit of its element can bear that out. */
export interface ElementClaim {
  /** What a report calls it, before it is told from its namesakes. */
  readonly subject: string;
  readonly result: Result;
  readonly form: LocalForm;
  /** Has the routine's formulas as its one matrix or load. */
  readonly element: ElementDefinition;
  /** The subject of those formulas in an audit of the element. */
  readonly target: string;
  /** The checks that apply, if not all. */
  readonly checks?: readonly string[];
  /** For each DOF of the element, its row in the result. */
  readonly rows: readonly number[];
  readonly origin: Omit<Origin, "inputs" | "allKinds" | "isFirst" | "cutQuotients" | "hazards">;
}

/** What was not compared with any member, and what would settle it. */
export interface Omission {
  readonly subject: string;
  readonly check: "source" | "frame-invariance";
  readonly code: "unread" | "unrecognised" | "extra-inputs" | "own-rule" | "other-section" | "combinations";
  readonly reason: string;
  readonly line?: number;
}

/** All that is claimed of one result of one branch. */
export interface ResultClaims {
  readonly result: Result;
  readonly form: LocalForm;
  readonly claims: readonly ElementClaim[];
  readonly omissions: readonly Omission[];
  readonly assumptions: readonly string[];
  readonly layout?: Layout;
  /** Whether it is in global axes. */
  readonly turns: boolean;
  /** Whether the claims leave no doubt of what the result should be, so that a patch may rest on them. */
  readonly isFixed: boolean;
  /** Whether they rest on a section that the entries give only but for a sign or a power of the length. */
  readonly isCorrected?: boolean;
  /** What the result should be with the member along x, if that is known. */
  expected(amended?: Amended): Expected | undefined;
  /** The same claims on the formulas of an edited routine. */
  on(form: LocalForm, amended?: Amended): ElementClaim[];
}

/** Properties that take the place of the implied ones, by their keys. */
export type Amended = ReadonlyMap<string, Expr>;

export interface Expected {
  readonly at: (point: Point) => Rows;
  readonly formulas?: Matrix;
}

export function expectedAs(formulas: Matrix): Expected {
  return {
    formulas,
    at: (point) =>
      formulas.rows.map((row) => row.map((entry) => approximate(entry, (name) => point.get(name) as number))),
  };
}

/** What the reference says of the claims' subjects, added up. */
export function expectedByReference(claims: readonly ElementClaim[]): Expected {
  const parts = claims.map(({ element, target }) => {
    const [reference, { memberAt }] = [referenceOf(element), setupFor(element, { seed: 1 }, "rough")];
    const load = element.loads.find(({ name }) => `load ${name}` === target);
    return (point: Point): Rows => {
      const member = memberAt(new Map(element.parameters.map(({ name }) => [name, point.get(name) ?? 1])));
      return valuesOf(load ? reference.load(member, load) : reference.stiffness(member));
    };
  });
  return {
    at: (point) =>
      parts
        .map((part) => part(point))
        .reduce((sum, part) => sum.map((row, i) => row.map((value, j) => value + part[i][j]))),
  };
}
