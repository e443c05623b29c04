import type { Scalar } from "../../../algebra/field.ts";
import type { Matrix } from "../../../algebra/matrix.ts";
import { range } from "../../../base/dense.ts";
import type { Reading, Term, TheoryLoad } from "../../../element/theory/theory.ts";
import type { Member } from "../../formulas/member.ts";
import { sumOf } from "../../formulas/span.ts";
import { Ball } from "../../numbers/ball.ts";
import { identityIn, regularBlock } from "../../numbers/condense.ts";
import { matrixIn } from "../../numbers/matrices.ts";
import { type Equations, type Table, tableAt } from "./equations.ts";
import { type Line, lineOf, rowOf } from "./line.ts";
import { joinedInOrder, type MixedForm } from "./mixed-form.ts";
import { formulasIn, type Model, varies } from "./model.ts";

// The motions with p = 0, each given by its state at node 1. A short element hardly resists any of them, and those that R
// does not resist either have no energy at all.

/** One column for each motion. */
export type Starts = <T extends Scalar<T>>(member: Member<T>) => Matrix<T>;

const NO_TERMS: readonly Term[] = [];

export function unloadedLine<T extends Scalar<T>>(member: Member<T>, { theory }: Model, equations: Equations): Line<T> {
  return member.once(equations, () => lineOf(member, theory, equations));
}

export function wholeOf<T extends Scalar<T>>({ bays }: Line<T>): MixedForm<T> {
  return joinedInOrder(bays.map((bay) => bay.mixed()));
}

/** What each sum of readings gives in each of these motions. */
function readInMotions<T extends Scalar<T>>(
  member: Member<T>,
  model: Model,
  sums: readonly (readonly Reading[])[],
): Matrix<T> {
  const equations = model.forceless(NO_TERMS);
  const { size } = equations;
  if (sums.length === 0) return matrixIn(member.field, 0, size, () => 0);
  const line = unloadedLine(member, model, equations);
  const states = [identityIn(member, size)];
  for (const bay of line.bays) states.push(bay.mixed().carry.mul(states[states.length - 1]));
  const read = (reading: Reading): Matrix<T> =>
    rowOf(member, model.theory, equations, reading).pickColumns(range(size)).mul(states[line.stationOf(reading.at)]);
  return sums.map((readings) => sumOf(readings.map(read))).reduce((rows, row) => rows.above(row));
}

export function dofsInMotions<T extends Scalar<T>>(member: Member<T>, model: Model): Matrix<T> {
  const { dofs } = model.theory;
  const sums = dofs.map(({ readings }) => readings);
  return member.once(dofs, () => readInMotions(member, model, sums));
}

/** ∫ zᵀ C z ds for each pair of these motions. */
export function densityInMotions<T extends Scalar<T>>(
  member: Member<T>,
  model: Model,
  terms: readonly Term[],
): Matrix<T> {
  return wholeOf(unloadedLine(member, model, model.forceless(terms))).resistance;
}

export function workInMotions<T extends Scalar<T>>(member: Member<T>, model: Model, load: TheoryLoad): Matrix<T> {
  const equations = model.forceless(NO_TERMS);
  return member.once(equations.loaded(load), () => wholeOf(lineOf(member, model.theory, equations, load)).reaction);
}

/** F, in q′ = F q. */
export function slopeOf({ equations: { rates, size } }: Model): Table {
  return rates.slice(0, size).map((row) => row.slice(0, size));
}

/** The starts that the conditions take to zero. Each has 1 for a value of its own, and 0 for those of the others. */
function startsMeeting(model: Model, conditions: Starts): Starts {
  const { size } = model.equations;
  const { rows, columns } = regularBlock(conditions(model.typical));
  const free = range(size).filter((k) => !columns.includes(k));
  const solve: Starts = (member) => {
    const given = conditions(member);
    const tied = given.pick(rows, columns).solve(given.pick(rows, free)).neg();
    return matrixIn(member.field, size, free.length, (i, k) =>
      columns.includes(i) ? tied.at(columns.indexOf(i), k) : Number(i === free[k]),
    );
  };
  const typical = solve(model.typical);
  const wholeAt = (i: number, k: number): number => Math.round(typical.at(i, k).value) || 0;
  const isWhole = typical
    .map((entry, i, k) => entry.sub(Ball.of(wholeAt(i, k))))
    .entries()
    .every((gap) => gap.sign() === 0);
  return isWhole ? (member) => matrixIn(member.field, size, free.length, wholeAt) : solve;
}

/** The motions that keep still whatever is held. */
export function possibleStarts(model: Model): Starts {
  return startsMeeting(model, (member) => readInMotions(member, model, model.theory.held));
}

/** Those of them without energy. */
export function freeStarts(model: Model): Starts {
  const { resistance, theory, equations } = model;
  const isUniform = !varies(model, formulasIn([...slopeOf(model), ...resistance]));
  const resisted: Starts = (member) => {
    if (formulasIn(resistance).length === 0) return tableAt(member, resistance);
    if (!isUniform) return wholeOf(lineOf(member, theory, model.resisted())).resistance;
    const [F, R] = [slopeOf(model), resistance].map((table) => tableAt(member, table));
    return range(equations.size - 1).reduce((later) => R.above(later.mul(F)), R);
  };
  return startsMeeting(model, (member) => resisted(member).above(readInMotions(member, model, theory.held)));
}

/** The highest power of s in the motion that starts so, or Infinity if it is no polynomial. */
export function degreeOf(model: Model, start: Matrix<Ball>): number {
  const [here, there] = [0.37, 0.81].map((fraction) => tableAt(model.typical.along(Ball.of(fraction)), slopeOf(model)));
  const isNothing = (values: Matrix<Ball>): boolean => values.entries().every((entry) => entry.sign() === 0);
  let derivative = start;
  for (const degree of range(model.equations.size)) {
    if (!isNothing(here.sub(there).mul(derivative))) break;
    derivative = here.mul(derivative);
    if (isNothing(derivative)) return degree;
  }
  return Infinity;
}
