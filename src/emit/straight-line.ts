import { Expr, symbol } from "../algebra/expr.ts";
import { exactField } from "../algebra/field.ts";
import { byMinors } from "../algebra/minors.ts";
import { range } from "../base/dense.ts";
import type { Definition, NamedFormula, NamedIntegral, NamedInverse } from "../formulation/derivation.ts";

type Namer = (value: Expr) => Expr;

/** How a named inverse is worked out, giving its entries. */
export type Inversion = (definition: NamedInverse, name: Namer) => Expr[][];

/** Symmetric Gauss-Jordan elimination: few operations, and stable in doubles for a positive definite matrix. */
export const byElimination: Inversion = ({ matrix }, name) => {
  let rows = matrix.rows.map((row) => row.map(name));
  for (const k of range(matrix.height)) {
    const reciprocal = name(rows[k][k].inverse());
    const scaled = rows[k].map((entry, j) => (j === k ? reciprocal.neg() : name(entry.mul(reciprocal))));
    const updated = (i: number, j: number): Expr => {
      if (i === k || j === k) return scaled[i === k ? j : i];
      return name(rows[i][j].sub(rows[Math.min(i, j)][k].mul(scaled[Math.max(i, j)])));
    };
    rows = rows.map((row, i) => row.map((_, j) => updated(i, j)));
  }
  return rows.map((row) => row.map((entry) => entry.neg()));
};

/** Cofactors over the determinant: no division until the last step, which is the cheapest form to prove things about. */
export const byCofactors: Inversion = ({ matrix }, name) => {
  const field = { ...exactField(), sum: (terms: readonly Expr[]): Expr => name(Expr.sum(terms)) };
  const minors = byMinors(
    matrix.rows.map((row) => row.map(name)),
    field,
  );
  return minors.adjugate().map((row) => row.map((cofactor) => cofactor.div(minors.determinant())));
};

/** The definitions with each inverse replaced by formulas. `freshName` supplies names for what lies between. */
export function straightLine(
  definitions: readonly Definition[],
  invert: Inversion,
  freshName: () => string,
): (NamedFormula | NamedIntegral)[] {
  return definitions.flatMap((definition) => {
    if (definition.kind !== "inverse") return [definition];
    const formulas: NamedFormula[] = [];
    const known = new Map<string, Expr>();
    const name: Namer = (value) => {
      const isSimple = value.isConstant() || (value.size() === 1 && value.numerator.degrees().size === 1);
      if (isSimple || known.has(value.key())) return known.get(value.key()) ?? value;
      formulas.push({ kind: "formula", name: freshName(), value });
      known.set(value.key(), symbol(formulas[formulas.length - 1].name));
      return name(value);
    };
    const inverse = invert(definition, name);
    for (const [i, row] of definition.names.entries()) {
      for (const [j, entry] of row.entries())
        if (j >= i) formulas.push({ kind: "formula", name: entry, value: inverse[i][j] });
    }
    return formulas;
  });
}
