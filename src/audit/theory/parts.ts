import type { Scalar } from "../../algebra/field.ts";
import { range } from "../../base/dense.ts";
import type { ElementDefinition, Formula } from "../../element/definition.ts";
import { Ball, balls } from "../numbers/ball.ts";
import { fit } from "../numbers/fit.ts";
import type { Member } from "./member.ts";
import { lengthParameters, parametersIn } from "./names.ts";
import { declaredSection } from "./section.ts";
import { halfTurnSign } from "./slots.ts";

/** The same kind of element, with the parameters that make it a piece of another, or that other seen from node 2. */
export interface Part<T extends Scalar<T>> {
  readonly member: Member<T>;
  /** The angle of its axes about the member, in a twisted one. */
  readonly turn: T;
  /** The largest relative difference between its section and the wanted one. */
  readonly misfit: number;
}

// Unevenly spaced, so that no symmetry of the section hides a difference.
const PROBES = [0, 0.11, 0.29, 0.43, 0.58, 0.74, 0.87, 1].map((fraction) => Ball.of(fraction));

/** Whether a piece of the element differs from the whole in nothing but its length. */
export function isPrismatic(definition: ElementDefinition): boolean {
  const { isUniform, formulas } = declaredSection(definition);
  const lengths = lengthParameters(definition);
  return isUniform && !parametersIn(definition, formulas).some((name) => lengths.includes(name));
}

/** Scales the parameters that set the length. */
export function stretched<T extends Scalar<T>>(member: Member<T>, factor: T): Member<T> {
  return member.with(lengthParameters(member.definition).map((name) => [name, member.value(name).mul(factor)]));
}

/** One number that a part has to match, and the size that a difference in it is measured against. */
interface Feature {
  readonly value: Ball;
  /** Absent for a positive value, which is compared by its ratio. */
  readonly scale?: number;
}

function sectionFeatures(place: Member<Ball>, isReversed: boolean): Feature[] {
  const { entries, inertias } = declaredSection(place.definition);
  const evaluate = (formula?: Formula): Ball => (formula ? place.evaluate(formula) : balls.zero);
  const diagonal = range(6).map((strain) => evaluate(entries[strain][strain]));
  const coupling = (i: number, j: number): Feature => {
    const value = evaluate(entries[i][j]);
    const isFlipped = isReversed && halfTurnSign(i) !== halfTurnSign(j);
    return { value: isFlipped ? value.neg() : value, scale: Math.sqrt(diagonal[i].value * diagonal[j].value) };
  };
  const couplings = range(6).flatMap((i) =>
    range(i)
      .filter((j) => entries[i][j])
      .map((j) => coupling(i, j)),
  );
  const positive = [...diagonal.filter((_, k) => entries[k][k]), ...inertias.filter(Boolean).map(evaluate)];
  return [...positive.map((value) => ({ value, scale: value.sign() === 0 ? 1 : undefined })), ...couplings];
}

function twistAt(member: Member<Ball>, fraction: Ball): Ball {
  const { twist } = declaredSection(member.definition);
  return twist ? member.along(fraction).evaluate(twist) : balls.zero;
}

/** The length, the section and the gain in twist between two fractions of a member, seen from the first. */
function featuresBetween(member: Member<Ball>, from: Ball, to: Ball): Feature[] {
  const { isUniform, twist } = declaredSection(member.definition);
  const span = to.sub(from);
  const sense = Ball.of(span.sign());
  const fractions = (isUniform ? [balls.zero] : PROBES).map((probe) => from.add(span.mul(probe)));
  const gain = (fraction: Ball): Feature => ({
    value: twistAt(member, fraction).sub(twistAt(member, from)).mul(sense),
    scale: 1,
  });
  return [
    { value: member.length.mul(span).mul(sense) },
    ...fractions.flatMap((fraction) => sectionFeatures(member.along(fraction), span.sign() < 0)),
    ...(twist ? fractions.map(gain) : []),
  ];
}

/**
 * The part between two fractions of the length; with `to` before `from` it is turned end for end. Its parameters are
 * fitted to the section, so the file need not say how they change; a large misfit means that no values will do.
 */
export function partBetween(whole: Member<Ball>, from: number, to: number): Part<Ball> {
  const { definition } = whole;
  const [start, end] = [Ball.of(from), Ball.of(to)];
  const wanted = featuresBetween(whole, start, end);
  const guess = stretched(whole, from < to ? end.sub(start) : start.sub(end));
  const names = [
    ...new Set([...lengthParameters(definition), ...parametersIn(definition, declaredSection(definition).formulas)]),
  ];
  const memberWith = (values: readonly Ball[]): Member<Ball> => guess.with(names.map((name, k) => [name, values[k]]));
  const differences = (values: readonly Ball[]): Ball[] =>
    featuresBetween(memberWith(values), balls.zero, balls.one).map(({ value }, k) => {
      const { value: goal, scale } = wanted[k];
      return scale === undefined ? balls.call("log", value.div(goal)) : value.sub(goal).div(Ball.of(scale));
    });
  const { values, misfit } = fit(
    differences,
    names.map((name) => guess.value(name)),
  );
  const member = memberWith(values);
  const turn = twistAt(whole, start)
    .mul(Ball.of(from < to ? 1 : -1))
    .sub(twistAt(member, balls.zero));
  return { member, turn, misfit };
}
