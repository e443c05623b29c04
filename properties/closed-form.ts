import { expect } from "vitest";
import type { Matrix } from "../src/base/dense.ts";
import type { Derivation } from "../src/formulation/derivation.ts";
import { evaluateResults } from "../src/formulation/evaluate-results.ts";
import { equilibriumElement } from "../src/solver/elements/equilibrium.ts";
import { polynomialElement } from "../src/solver/elements/hermite.ts";
import { numericTwin, type Values } from "./numeric-twin.ts";

/** One result of a derivation, in doubles. */
export function closedForm(
  derivation: Derivation,
  name: string,
  values: Readonly<Record<string, number | string>>,
): Matrix {
  const only = { ...derivation, results: derivation.results.filter((result) => result.name === name) };
  return evaluateResults(only, values).values[0].rows;
}

/** The largest difference between two matrices, with each entry measured against √(scale_i scale_j). */
export function gap(a: Matrix, b: Matrix, scales: readonly number[] = a.map((row, i) => Math.abs(row[i]))): number {
  return Math.max(
    ...a.flatMap((row, i) =>
      row.map((entry, j) => (entry === b[i][j] ? 0 : Math.abs(entry - b[i][j]) / Math.sqrt(scales[i] * scales[j]))),
    ),
  );
}

const TOLERANCE = 1e-9;

/** Stiffness, mass, geometric stiffness and loads, each against the element that the solver builds by quadrature. */
export function expectEqualsNumericElement(derivation: Derivation, values: Values): void {
  const { element, results, axialForce } = derivation;
  if (!element) throw new Error(`${derivation.name} is no element`);
  const numeric = element.method === "displacement" ? polynomialElement : equilibriumElement;
  const twin = numericTwin(element, values, numeric);
  const isRotation = element.dofs.map(({ component }) => component > 2);
  const has = (name: string): boolean => results.some((result) => result.name === name);
  // A matrix with empty rows has no diagonal to measure against, so rotations borrow the scale of translations.
  const evenScales = (sizes: number[], power: number): number[] => {
    const levers = isRotation.map((rotation) => (rotation ? twin.length ** power : 1));
    return levers.map((lever) => lever * Math.max(...sizes.map((size, i) => Math.abs(size) / levers[i])));
  };
  const diagonalOf = (matrix: Matrix): number[] => matrix.map((row, i) => row[i]);

  expect(gap(closedForm(derivation, "stiffness", values), twin.stiffness, twin.scales), "stiffness").toBeLessThan(
    TOLERANCE,
  );
  if (has("mass"))
    expect(
      gap(closedForm(derivation, "mass", values), twin.mass, evenScales(diagonalOf(twin.mass), 2)),
      "mass",
    ).toBeLessThan(TOLERANCE);
  if (axialForce) {
    const geometric = closedForm(derivation, "geometric", { ...values, [axialForce]: 1 });
    expect(gap(geometric, twin.geometric, evenScales(diagonalOf(twin.geometric), 2)), "geometric").toBeLessThan(
      TOLERANCE,
    );
  }
  for (const [index, { name }] of element.loads.entries()) {
    const scales = evenScales(twin.loads[index], 1);
    const errors = closedForm(derivation, name, values).map(
      ([entry], i) => Math.abs(entry - twin.loads[index][i]) / scales[i],
    );
    expect(Math.max(...errors), name).toBeLessThan(TOLERANCE);
  }
}
