import type { Scalar } from "../../algebra/field.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { range } from "../../base/dense.ts";
import type { ElementDefinition, LoadDefinition } from "../../element/definition.ts";
import type { Calculus } from "../numbers/calculus.ts";
import type { Member } from "./member.ts";
import { matrixIn, strainOf, transfer } from "./slots.ts";

export function integrateMatrix<T extends Scalar<T>>(
  field: Calculus<T>,
  integrand: (x: T) => Matrix<T>,
  from: T,
  to: T,
): Matrix<T> {
  let width = 1;
  const entriesAt = (x: T): T[] => {
    const matrix = integrand(x);
    width = matrix.width;
    return matrix.entries();
  };
  const entries = field.integrate(entriesAt, from, to);
  return matrixIn(field, entries.length / width, width, (i, j) => entries[i * width + j]);
}

export function loadedStrains({ axis }: ElementDefinition, load: LoadDefinition): number[] {
  return range(6)
    .filter((component) => load.components[component])
    .map((component) => strainOf(axis, component));
}

function intensity<T extends Scalar<T>>(place: Member<T>, load: LoadDefinition): Matrix<T> {
  return matrixIn(place.field, 6, 1, (strain) => {
    const formula = load.components.find((_, component) => strainOf(place.definition.axis, component) === strain);
    return formula ? place.evaluate(formula) : 0;
  });
}

/** The resultant, at a fraction of the length, of the load from there to node 2. A point load must not lie behind it. */
export function loadBeyond<T extends Scalar<T>>(member: Member<T>, load: LoadDefinition, fraction: T): Matrix<T> {
  const { field, length } = member;
  const resultant = (source: T): Matrix<T> =>
    transfer(field, length.mul(source.sub(fraction))).mul(intensity(member.along(source), load));
  if (load.at) return resultant(member.evaluate(load.at).div(length));
  return integrateMatrix(field, resultant, fraction, field.one).scale(length);
}
