import type { Expr } from "../../algebra/expr.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { range } from "../../base/dense.ts";
import { limits } from "../../base/limits.ts";
import type { ElementDefinition } from "../../element/definition.ts";
import { elementFromObject } from "../../element/file/read.ts";
import type { Result } from "../../source/routine.ts";
import type { Laws } from "../account.ts";
import type { LocalForm } from "../local-form.ts";
import { CARRIER_FIELD } from "../local-formulas.ts";
import type { Layout } from "../prism/families.ts";
import { WARPING } from "../prism/families.ts";
import { isClose } from "../samples.ts";
import type { ElementClaim } from "./claim.ts";
import type { Keys } from "./draft.ts";
import { Draft } from "./draft.ts";

// Symmetry, units, rigid motions and definiteness need no section, only the kind of result.

const checksFor: Readonly<Record<Laws, readonly string[]>> = {
  stiffness: ["symmetry", "rigid-body", "dimensions", "definiteness"],
  stressed: ["symmetry", "geometric-rigid-body"],
  mass: ["symmetry", "dimensions", "definiteness"],
  symmetry: ["symmetry"],
};

/** The checks that read what the recogniser noticed, and need no mechanics. */
export const OF_THE_TEXT = ["source", "section", "conventions"];

/** An element whose DOFs mean nothing: it only carries a matrix. */
export function carrierOf(size: number): Keys {
  const dofs = range(size).map((k) => `${CARRIER_FIELD}(${k}*L/${Math.max(size - 1, 1)})`);
  return { theory: { fields: { [CARRIER_FIELD]: "m" }, energy: `${CARRIER_FIELD}'^2/2` }, dofs };
}

export function withLabels(element: ElementDefinition, labels: readonly string[]): ElementDefinition {
  return { ...element, dofs: element.dofs.map((dof, k) => ({ ...dof, label: labels[k] ?? dof.label })) };
}

export interface Whole {
  readonly form: LocalForm;
  readonly length: Expr;
  readonly result: Result;
  readonly layout?: Layout;
  readonly formulas: readonly (readonly (Expr | Syntax)[])[];
}

/** The claim that a matrix keeps the laws of its kind, or only that it turns with its member. */
export function lawsClaim(
  whole: Whole,
  subject: string,
  laws: Laws | undefined,
  origin: ElementClaim["origin"],
  tension?: Expr,
): ElementClaim {
  const { form, length, result, formulas } = whole;
  const layout = whole.layout?.dofs.every(({ component }) => component !== WARPING) ? whole.layout : undefined;
  const own = layout || !laws ? laws : "symmetry";
  const draft = new Draft(form, length);
  const hasUnits = own === "stiffness" || own === "mass";
  const unitAt = (i: number, j: number): string => {
    const arms = [i, j].filter((k) => (layout as Layout).dofs[k].component > 2).length;
    return `kg*m^${arms}${own === "mass" ? "" : "*s^-2"}`;
  };
  // The diagonal comes first, so that a wrong entry is the one that the units contradict.
  for (const [k, row] of hasUnits ? formulas.entries() : []) draft.write(row[k], unitAt(k, k));
  const matrix = formulas.map((row, i) =>
    row.map((entry, j) => draft.write(entry, hasUnits ? unitAt(i, j) : undefined)),
  );
  const target = own === "mass" ? "mass" : own === "stressed" ? "geometric" : "stiffness";
  const forces = layout &&
    tension &&
    own === "stressed" && { internalForces: { [`f${layout.axis}`]: draft.write(tension, "N") } };
  const { keys } = draft.declarations();
  const element = elementFromObject({
    ...(layout ? { axis: layout.axis, dofs: layout.dofs.map(({ label }) => label) } : carrierOf(matrix.length)),
    ...keys,
    [target]: { ...forces, matrix },
  });
  return {
    subject,
    result,
    form,
    element: layout
      ? element
      : withLabels(element, whole.layout?.dofs.map(({ label }) => label) ?? matrix.map((_, k) => `row ${k + 1}`)),
    target,
    checks: [...(own ? checksFor[own] : []), ...(origin.placed ? ["frame-invariance"] : []), ...OF_THE_TEXT],
    rows: range(matrix.length),
    origin: { ...origin, hasTypedQuantity: draft.hasQuantity() },
  };
}

/** A matrix that is symmetric but for a few entries or some signs, and has a diagonal, was meant to be so. */
export function seemsSymmetric(numbers: Rows): boolean {
  const pairs = numbers
    .flatMap((row, i) => row.slice(0, i).map((value, j) => [value, numbers[j][i]]))
    .filter((pair) => pair.some((value) => value !== 0));
  const unlike = pairs.filter(([a, b]) => !isClose(a, b)).length;
  const differsInSigns = unlike < pairs.length && pairs.every(([a, b]) => isClose(Math.abs(a), Math.abs(b)));
  return (
    numbers.length === numbers[0].length &&
    numbers.length <= limits.theoryDofs &&
    pairs.length > 0 &&
    (4 * unlike <= pairs.length || differsInSigns) &&
    numbers.some((row, k) => row[k] !== 0)
  );
}
