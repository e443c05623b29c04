import { Expr } from "../algebra/expr.ts";
import { column, type Matrix, matrix, matrixOf } from "../algebra/matrix.ts";
import { substitute } from "../algebra/substitute.ts";
import { at, InputError } from "../base/errors.ts";
import type { BeamLoad, SymbolicBeam } from "./beam.ts";
import { inGroups, type Stretch } from "./groups.ts";
import { integrateAlong, integrateProduct, soFar } from "./integrals.ts";
import { isUniform, sectionFlexibility, toSectionAxes } from "./section.ts";
import { addFlexibility, addLoadVector, addShapeResults, addStiffness, type Shapes } from "./shape-results.ts";
import { anySolution, lever, rigidMotion, selection } from "./statics.ts";
import type { Worksheet } from "./worksheet.ts";

/** The element in terms of its states of equilibrium. */
interface States {
  /** 6 x m: the internal forces of each state along the element. */
  readonly b: Matrix;
  /** The section's flexibility in its own axes, and the way into them. */
  readonly C: Matrix;
  readonly R: Matrix;
  /** 12 x m: the nodal forces of each state. */
  readonly G: Matrix;
  readonly F: Matrix;
  /** The inverse of F over the combinations of states that leave every release free of force. */
  readonly W: Matrix;
}

/**
 * Krenk and Couturier's equilibrium method. The states are measured by their end moments, not at mid-span as in the
 * paper: the element is the same, but its flexibility then stays well conditioned under a steep taper.
 */
export function byEquilibrium(sheet: Worksheet, beam: SymbolicBeam): void {
  const states = equilibriumStates(sheet, beam);
  const { G, F, W } = states;
  addStiffness(sheet, beam, W.congruent(G.transpose().mul(beam.placement)));
  addFlexibility(sheet, beam, (slots) => F.congruent(G.pickRows(slots).inverse()));
  for (const load of beam.loads) {
    const nodal = at(load.place, () => equivalentLoads(sheet, beam, states, load));
    addLoadVector(sheet, beam, load.name, beam.placement.transpose().mul(nodal));
  }
  const shapes = sheet.optional("shapeFunctions", () => staticShapes(sheet, beam, states));
  if (shapes) addShapeResults(sheet, beam, shapes);
}

/** Columns: My at node 1 and 2, Mx at node 1 and 2, axial force, torque. The shear forces follow by statics. */
function unitStates(xi: Expr, L: Expr): Matrix {
  const [falling, slope] = [Expr.one.sub(xi), L.inverse()];
  return matrix([
    [slope, slope.neg(), 0, 0, 0, 0],
    [0, 0, slope.neg(), slope, 0, 0],
    [0, 0, 0, 0, 1, 0],
    [0, 0, falling, xi, 0, 0],
    [falling, xi, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 1],
  ]);
}

function nodalForces(sheet: Worksheet, forces: Matrix): Matrix {
  const [start, end] = [0, 1].map((xi) => forces.map((entry) => substitute(entry, new Map([[sheet.position, xi]]))));
  return start.neg().above(end);
}

function equilibriumStates(sheet: Worksheet, beam: SymbolicBeam): States {
  const all = unitStates(sheet.xi, beam.length);
  const used = all
    .transpose()
    .rows.flatMap((state, index) => (beam.active.some((k) => !state[k].isZero()) ? [index] : []));
  const b = sheet.step(
    undefined,
    "Internal forces b of the equilibrium states, one to a column",
    all.pickColumns(used),
  );
  const C = sectionFlexibility(sheet, beam).map((entry) => inGroups(sheet, entry, sheet.position));
  sheet.step(undefined, "Flexibility C of the section, in its own axes", C);
  const R = toSectionAxes(sheet, beam);
  const local = R.mul(b);
  const F = sheet.step(
    "eq. 12",
    "Flexibility of the states, F = L ∫ bᵀ C b dξ",
    integrateProduct(sheet, local, C, local).scale(beam.length),
  );
  const G = sheet.step("eq. 16", "Nodal forces G of the states", nodalForces(sheet, b));
  const unreleased = G.pickRows(beam.releasedSlots).nullSpace();
  const W = sheet.invert(F.congruent(unreleased)).congruent(unreleased.transpose());
  sheet.step("eq. 21", "Stiffness W of the states: F⁻¹, with any releases condensed. Then K = G W Gᵀ", W);
  return { b, C, R, G, F, W };
}

/** Internal forces in equilibrium with a load, when node 1 is free, piece by piece and at node 2. */
function cantileverForces(sheet: Worksheet, L: Expr, load: BeamLoad): { pieces: [Matrix, Stretch?][]; end: Matrix } {
  const { xi } = sheet;
  if (load.at) {
    const beyond = (position: Expr): Matrix =>
      lever(L.mul(position.sub(load.at as Expr)))
        .mul(load.intensity)
        .neg();
    const before: [Matrix, Stretch] = [load.intensity.scale(0), { from: Expr.zero, width: load.at }];
    return { pieces: [before, [beyond(xi), { from: load.at, width: Expr.one.sub(load.at) }]], end: beyond(Expr.one) };
  }
  const aboutStart = lever(L.mul(xi).neg()).mul(load.intensity).scale(L.neg());
  const upTo = (position: Expr, stretch?: Stretch): Matrix =>
    lever(L.mul(position)).mul(aboutStart.map((entry) => integrateAlong(sheet, entry, stretch)));
  return { pieces: [[upTo(xi, soFar(sheet))]], end: upTo(Expr.one) };
}

/** r = G W h − g, eq. 32. */
function equivalentLoads(sheet: Worksheet, beam: SymbolicBeam, { b, C, R, G, F, W }: States, load: BeamLoad): Matrix {
  const { pieces, end } = cantileverForces(sheet, beam.length, load);
  // Taking the end moments out leaves a simply supported beam, whose integrals do not cancel.
  const relief = unitStates(sheet.xi, beam.length).mul(column([0, end.at(4).neg(), 0, end.at(3).neg(), 0, 0]));
  const g = end.scale(0).above(end).add(nodalForces(sheet, relief));
  const h = pieces
    .map(([forces, stretch]) =>
      integrateProduct(sheet, R.mul(b), C, R.mul(forces.add(relief)), stretch).scale(beam.length),
    )
    .reduce((sum, part) => sum.add(part));
  sheet.step("eq. 28", `Deformation h of the simply supported beam under the load "${load.name}"`, h);

  const freeing = anySolution(G.pickRows(beam.releasedSlots), g.pickRows(beam.releasedSlots).neg());
  const freed = g.add(G.mul(freeing));
  if (!freed.pickRows(beam.releasedSlots).isZero())
    throw new InputError("the releases leave nothing to carry this load");
  const deformation = h.add(F.mul(freeing));
  const hasNamedInverse = sheet.definitions.some(({ kind }) => kind === "inverse");
  return G.mul(W.mul(hasNamedInverse ? sheet.abbreviate("h", deformation) : deformation)).sub(freed);
}

/** The exact static shapes: the rigid motion of node 1, plus the strains of each state integrated from there. */
function staticShapes(sheet: Worksheet, beam: SymbolicBeam, { b, C, R, G, F, W }: States): Shapes {
  const { placement, releasedSlots, length: L } = beam;
  const stateAmplitudes = W.mul(G.transpose().mul(placement));
  const mismatch = F.mul(stateAmplitudes).sub(G.transpose().mul(placement));
  const opening = anySolution(G.pickRows(releasedSlots).transpose(), mismatch);
  const start = placement.add(selection(12, releasedSlots).mul(opening)).pickRows(beam.active);

  const s = L.mul(sheet.xi);
  const aboutStart = integrateProduct(sheet, R.mul(lever(s)), C, R.mul(b), soFar(sheet)).scale(L);
  const rigid = selection(6, beam.active);
  const carried = beam.active.filter((component) => component >= 2);
  return {
    motion: rigidMotion(s).mul(rigid.beside(aboutStart)),
    strains: matrixOf(6, rigid.width, () => 0).beside(C.congruent(R).mul(b)),
    amplitudes: start.above(stateAmplitudes),
    constantStrains: isUniform(sheet, beam) ? C.congruent(R).pickColumns(carried) : undefined,
  };
}
