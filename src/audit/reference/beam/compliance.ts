import type { Scalar } from "../../../algebra/field.ts";
import type { Matrix } from "../../../algebra/matrix.ts";
import type { Matrix as Rows } from "../../../base/dense.ts";
import { range } from "../../../base/dense.ts";
import { alongZ } from "../../../element/axes.ts";
import type { ElementDefinition, LoadDefinition } from "../../../element/definition.ts";
import type { Formula } from "../../../element/formula.ts";
import type { Member } from "../../formulas/member.ts";
import type { AlongSpan, Segment } from "../../formulas/span.ts";
import { segmentsBefore, segmentsOf, sumOf } from "../../formulas/span.ts";
import { matrixIn } from "../../numbers/matrices.ts";
import { forcesOf, freeStrainAt, loadedSegments, loadFormulas, loadPlaces, pointForces } from "./applied-load.ts";
import type { Layout } from "./layout.ts";
import { declaredSection, elasticFormulas, flexibilityAt } from "./section.ts";
import { transfer } from "./slots.ts";

// The beam as a cantilever. Forces and deformations are all taken about its start, so those of its pieces simply add.

export function springPlaces({ springs = [] }: ElementDefinition): Formula[] {
  return springs.map(({ at }) => at);
}

/** The section forces at a fraction of the length, from forces about the start. */
export function sectionForces<T extends Scalar<T>>({ field, length }: Member<T>, fraction: T): Matrix<T> {
  return transfer(field, length.mul(fraction).neg());
}

export function sectionFlexibility<T extends Scalar<T>>(
  member: Member<T>,
  { standIns }: Layout,
  place: Member<T>,
): Matrix<T> {
  const compute = (): Matrix<T> => flexibilityAt(place, standIns);
  return declaredSection(member.definition).isUniform ? member.once(`section with ${standIns}`, compute) : compute();
}

/** The deformation per length under unit forces: Tᵀ C T. */
function compliancePerLength<T extends Scalar<T>>(member: Member<T>, layout: Layout): AlongSpan<T> {
  return (place, fraction) => sectionFlexibility(member, layout, place).congruent(sectionForces(member, fraction));
}

/** The compliance of a segment from its start to any place in it. Only one triangle is integrated. */
export function runningCompliance<T extends Scalar<T>>(
  member: Member<T>,
  layout: Layout,
  segment: Segment<T>,
): (end: T) => Matrix<T> {
  const perLength = compliancePerLength(member, layout);
  const upTo = segment.running((place, fraction) =>
    perLength(place, fraction).map((entry, i, j) => (i <= j ? entry : member.field.zero)),
  );
  return (end) => {
    const upper = upTo(end);
    return upper.map((entry, i, j) => (i <= j ? entry : upper.at(j, i)));
  };
}

/** The compliance of the springs before the first segment, and after each. */
export function springCompliances<T extends Scalar<T>>(
  member: Member<T>,
  segments: readonly Segment<T>[],
): Matrix<T>[] {
  const { field, length, definition } = member;
  const sums = range(segments.length + 1).map(() => matrixIn(field, 6, 6, () => 0));
  for (const { at, stiffnesses } of definition.springs ?? []) {
    const joint = matrixIn(field, 6, 6, (i, j) => {
      const stiffness = i === j && stiffnesses.find((_, k) => alongZ(k, definition.axis) === i);
      return stiffness ? field.one.div(member.evaluate(stiffness)) : 0;
    });
    const index = segmentsBefore(member, segments, at);
    sums[index] = sums[index].add(joint.congruent(sectionForces(member, member.evaluate(at).div(length))));
  }
  return sums;
}

export function cantileverCompliance<T extends Scalar<T>>(member: Member<T>, layout: Layout): Matrix<T> {
  const { definition } = member;
  return member.once(`compliance with ${layout.standIns}`, () => {
    const segments = segmentsOf(member, elasticFormulas(definition), springPlaces(definition));
    const ofSegments = segments.map((segment) => runningCompliance(member, layout, segment)(segment.to));
    return sumOf([...ofSegments, ...springCompliances(member, segments)]);
  });
}

/** The deformation of the loaded cantilever, and the resultant of its load. */
export function loadedCantilever<T extends Scalar<T>>(
  member: Member<T>,
  layout: Layout,
  load: LoadDefinition,
  axes?: Rows,
): { deformation: Matrix<T>; resultant: Matrix<T> } {
  const { definition, field } = member;
  const segments = segmentsOf(
    member,
    [...elasticFormulas(definition), ...loadFormulas(load)],
    [...springPlaces(definition), ...loadPlaces(load)],
  );
  const [springs, loaded] = [springCompliances(member, segments), loadedSegments(member, segments, load)];
  const forces = forcesOf<T>(load, axes);
  const ownDeformation = (segment: Segment<T>, upTo: (end: T) => Matrix<T>, total: Matrix<T>): Matrix<T> => {
    if (load.strain)
      return segment.integral((place, x) => sectionForces(member, x).transpose().mul(freeStrainAt(place, load)));
    // Either order of the double integral will do, and the simpler integrand belongs inside.
    if (!declaredSection(definition).isUniform)
      return segment.integral((place, x) => compliancePerLength(member, layout)(place, x).mul(total.sub(upTo(x))));
    const before = runningCompliance(member, layout, segment);
    return segment.integral((place, x) => before(x).mul(forces(place, x)));
  };
  const pointIndex = load.at ? segmentsBefore(member, segments, load.at) : -1;
  const point = load.at && pointForces(member, load, load.at, axes);
  let beyond = matrixIn(field, 6, 1, () => 0);
  let deformation = beyond;
  // From the tip to the root. A point load at the tip acts on the beam, inside any spring there.
  for (let index = segments.length; index >= 0; index--) {
    if (point && index === pointIndex) beyond = beyond.add(point);
    if (index < segments.length) deformation = deformation.add(springs[index].mul(beyond));
    const segment = segments[index - 1];
    if (segment && !beyond.isZero())
      deformation = deformation.add(runningCompliance(member, layout, segment)(segment.to).mul(beyond));
    if (!loaded.includes(segment)) continue;
    const upTo = segment.running(forces);
    const total = upTo(segment.to);
    [deformation, beyond] = [deformation.add(ownDeformation(segment, upTo, total)), beyond.add(total)];
  }
  return { deformation, resultant: beyond };
}
