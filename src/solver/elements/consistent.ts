/** Consistent matrices and loads for any shape functions. */
import { type Piecewise, type Span, type SpanLoad, valueAt } from "../element.ts";
import { addOuter, addScaled, addTransposedProduct, blank, copyOf, type Flat, product } from "../flat.ts";
import { moveForce, moveStiffness } from "../rigid.ts";
import { breaksOf, massField } from "./fields.ts";
import { nodalMatrix } from "./natural.ts";
import { type Field, type Grid, sample } from "./quadrature.ts";

/** The section at a point moves rigidly with w₁ + Φ d, in the terms of natural.ts. */
export interface Shapes {
  /** Its first field is the one that was asked for. */
  readonly grid: Grid;
  /** Φ at each point. */
  readonly blend: Flat[];
  /** The section's strains per unit of d, at one point. Absent where shear is rigid. */
  strains?(point: number): Flat;
}

/** Evaluates shape functions on a grid that also resolves `field`. */
export type ShapeFunctions = (span: Span, field: Field, breaks: readonly number[]) => Shapes;

export function consistentMass(span: Span, shapes: ShapeFunctions): Flat {
  const { grid, blend } = shapes(span, massField(span), breaksOf(span));
  const [A, B, D] = [blank(36), blank(36), blank(36)];
  grid.points.forEach((s, point) => {
    const weight = grid.weights[point];
    const mass = moveStiffness(grid.values[0][point], 0, 0, span.length / 2 - s);
    const momentum = product(mass, blend[point]);
    addScaled(A, weight, mass);
    addScaled(B, weight, momentum);
    addTransposedProduct(D, weight, blend[point], momentum);
  });
  return nodalMatrix(span.length, A, B, D);
}

/** The axis has the slopes ux′ = ry + γx and uy′ = −rx + γy. */
const SLOPES = [
  { shear: 0, rotation: 4, sign: 1 },
  { shear: 1, rotation: 3, sign: -1 },
];

/** From the energy ½ ∫ N (ux′² + uy′²) dz. */
export function consistentGeometric(span: Span, axialForce: Piecewise<number>, shapes: ShapeFunctions): Flat {
  const force: Field = (s) => copyOf([valueAt(axialForce.value, s)]);
  const { grid, blend, strains } = shapes(span, force, breaksOf(span, axialForce.breaks));
  const [A, B, D] = [blank(36), blank(36), blank(36)];
  grid.weights.forEach((weight, point) => {
    const tension = weight * grid.values[0][point][0];
    const strain = strains?.(point);
    for (const { shear, rotation, sign } of SLOPES) {
      const slope = copyOf(blend[point], 6 * rotation, 6);
      if (strain) addScaled(slope, sign, copyOf(strain, 6 * shear, 6));
      A[7 * rotation] += tension;
      for (let mode = 0; mode < 6; mode++) B[6 * rotation + mode] += tension * slope[mode];
      addOuter(D, tension, slope);
    }
  });
  return nodalMatrix(span.length, A, B, D);
}

/** A load as point forces: itself, or one for each Gauss point. */
export function pointForces(length: number, load: SpanLoad): { at: number; force: Flat }[] {
  if ("at" in load) return [{ at: load.at, force: copyOf(load.value) }];
  const grid = sample(length, load.breaks ?? [], [(s) => copyOf(valueAt(load.value, s))]);
  return grid.points.map((at, point) => ({
    at,
    force: addScaled(blank(6), grid.weights[point], grid.values[0][point]),
  }));
}

/** The sum of the loads on the first `length` of a span, about the point at `about`. */
export function resultant(loads: readonly SpanLoad[], length: number, about: number): Flat {
  const sum = blank(6);
  for (const load of loads) {
    for (const { at, force } of pointForces(length, load)) {
      if (at <= length) addScaled(sum, 1, moveForce(force, 0, 0, about - at));
    }
  }
  return sum;
}

export function loadBreaks(loads: readonly SpanLoad[]): number[] {
  return loads.flatMap((load) => ("at" in load ? load.at : (load.breaks ?? [])));
}
