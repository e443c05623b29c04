import type { Expr } from "../../algebra/expr.ts";
import type { Scalar } from "../../algebra/field.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import type { Matrix as Rows, Vector3 } from "../../base/dense.ts";
import { diagonal } from "../../base/dense.ts";
import type { ElementDefinition, LoadDefinition } from "../../element/definition.ts";
import type { Formula } from "../../element/formula.ts";
import type { Member } from "../formulas/member.ts";
import type { Respond } from "../nonlinear/specimen.ts";
import type { Ball } from "../numbers/ball.ts";
import { matrixIn } from "../numbers/matrices.ts";
import type { MatrixKind } from "../reference/reference.ts";
import { matrixKinds } from "../reference/reference.ts";

export const AT_REST = "tangent at rest";

export interface Formulas {
  readonly factor?: Formula;
  readonly rows: readonly (readonly Formula[])[];
}

/** One matrix or load vector of the element. A vector is a matrix of one column. */
export interface Target {
  readonly kind: MatrixKind | "load" | "nonlinear";
  /** The kind, or `load NAME`, or `tangent at rest`, which is a stiffness. */
  readonly subject: string;
  readonly load?: LoadDefinition;
  /** Absent unless the file has them. */
  readonly formulas?: Formulas;
}

/** Where a member lies in space. The rows of `axes` are its local x, y and z. */
export interface Placement {
  readonly axes: Rows;
  /** Node 1, in member lengths. */
  readonly origin: Vector3;
}

export const ALIGNED: Placement = { axes: diagonal([1, 1, 1]), origin: [0, 0, 0] };

/** Formulas that are given the member's direction, and so can be asked about any. */
export interface PlacedFormulas {
  /** Directions that were chosen to reach every branch. */
  readonly placements: readonly Placement[];
  /** The conditions of the branches that none of them reaches. */
  readonly unreached: readonly string[];
  /** Whether the result is in global axes. A local one uses the nodes only for its length. */
  readonly isGlobal: boolean;
  /** The result, and the axes that the routine gave the section. Undefined if it is not finite. */
  numeric(member: Member<Ball>, placement: Placement): { values: Matrix<Ball>; axes: Rows } | undefined;
  /** The same for all angles at once, if one set of formulas serves them all. */
  exact?(member: Member<Expr>): { values: Matrix<Expr>; axes: Matrix<Expr> };
}

/** Where one target's values come from: formulas, the user's code, printed numbers, or any of these repaired. */
export interface Source {
  /** With `roll: own`: the axes that the code gave its section, as its stiffness shows them. */
  readonly axesAt?: (member: Member<Ball>, placement: Placement) => Promise<Placement["axes"]>;
  readonly placed?: PlacedFormulas;
  /** The relative accuracy of the numbers; 0 for formulas. */
  readonly tolerance: number;
  /** Whether the numbers come from running floating-point code, whose rounding can exceed the tolerance here and there. */
  readonly isCode: boolean;
  /** Absent if there is nothing to prove from. */
  readonly exact?: (member: Member<Expr>) => Matrix<Expr>;
  /** In local axes, or in global ones with a `placement`. */
  readonly numeric: (member: Member<Ball>, placement?: Placement) => Promise<Matrix<Ball>>;
  /** A nonlinear element at any displacements. `rough` allows formulas to be evaluated in doubles. */
  readonly respondAt?: (member: Member<Ball>, precision: "fine" | "rough") => Respond;
}

/** Every matrix and load that the file can name, with or without formulas. */
export function targetsOf(definition: ElementDefinition): Target[] {
  const matrices = matrixKinds.map((kind): Target => {
    const { factor, matrix } = definition[kind] ?? {};
    return { kind, subject: kind, formulas: matrix && { factor, rows: matrix } };
  });
  const loads = definition.loads.map((load): Target => {
    const formulas = load.vector && { rows: load.vector.map((entry) => [entry]) };
    return { kind: "load", subject: `load ${load.name}`, load, formulas };
  });
  const deformed: Target[] = [
    { kind: "stiffness", subject: AT_REST },
    { kind: "nonlinear", subject: "nonlinear" },
  ];
  return [...matrices, ...loads, ...(definition.nonlinear ? deformed : [])];
}

export function formulasOf({ formulas }: Target): Formula[] {
  return formulas ? [...(formulas.factor ? [formulas.factor] : []), ...formulas.rows.flat()] : [];
}

export function evaluateFormulas<T extends Scalar<T>>(member: Member<T>, { factor, rows }: Formulas): Matrix<T> {
  return member.once(rows, () => {
    const scale = factor ? member.evaluate(factor) : undefined;
    const entry = (formula: Formula): T => (scale ? member.remembered(formula).mul(scale) : member.remembered(formula));
    return matrixIn(member.field, rows.length, rows[0].length, (i, j) => entry(rows[i][j]));
  });
}

export function formulaSource(formulas: Formulas): Source {
  return {
    tolerance: 0,
    isCode: false,
    exact: (member) => evaluateFormulas(member, formulas),
    numeric: async (member) => evaluateFormulas(member, formulas),
  };
}
