import type { Piecewise } from "../element.ts";
import { loadBreaks, pointForces, resultant } from "../elements/consistent.ts";
import { polynomialElement } from "../elements/hermite.ts";
import type { Vector } from "../link-state.ts";
import { inMember } from "../mesh.ts";
import { type Equilibrium, enteringForce } from "../recovery.ts";
import type { TipBuckling } from "../solution.ts";
import type { Structure } from "../structure.ts";
import { MeshMatrix } from "./mesh-matrix.ts";
import { type Eigenpair, largestEigenpairs } from "./search.ts";
import { accumulate, inner, largestOf, randomMotions, scale } from "./vectors.ts";

/** An axial force below this share of the other forces is rounding. */
const NEGLIGIBLE = 1e-9;

/** The geometric stiffness of a load case, and the largest compression in each cell. */
export interface Prestress {
  readonly geometric: MeshMatrix;
  readonly compression: Float64Array;
}

function axialForce(state: Equilibrium, index: number, negligible: number): Piecewise<number> & { least: number } {
  const entering = enteringForce(state, index)[2];
  const loads = state.loading.byCell[index]?.loads ?? [];
  const parts = loads
    .flatMap((load) => pointForces(state.mesh.cells[index].span.length, load))
    .sort((a, b) => a.at - b.at);
  let [force, least, along, across] = [entering, entering, 0, 0];
  for (const { force: part } of parts) {
    force -= part[2];
    least = Math.min(least, force);
    along += Math.abs(part[2]);
    across += Math.hypot(part[0], part[1]);
  }
  const noise = Math.max(negligible, NEGLIGIBLE * across);
  if (least > -noise) least = 0;
  if (along <= 10 * NEGLIGIBLE * across) return { value: Math.abs(entering) > noise ? entering : 0, least };
  return { value: (s) => entering - resultant(loads, s, s)[2], breaks: loadBreaks(loads), least };
}

export function prestressOf(state: Equilibrium): Prestress {
  const { mesh } = state;
  const negligible = NEGLIGIBLE * largestOf(state.response.cellForces, 1 / mesh.size);
  const [geometric, compression] = [new MeshMatrix(mesh), new Float64Array(mesh.cells.length)];
  for (const [index, { element, span, bar }] of mesh.cells.entries()) {
    const force = axialForce(state, index, negligible);
    if (force.value === 0) continue;
    compression[index] = -force.least;
    const local = inMember(
      bar.name,
      () => element.geometric?.(span, force) ?? polynomialElement.geometric(span, force),
    );
    geometric.addCell(index, local);
  }
  return { geometric, compression };
}

function search(
  structure: Structure,
  load: (motion: Vector) => Vector,
  measure: MeshMatrix,
  count: number,
): Eigenpair[] {
  const randomMotion = randomMotions(6 * structure.mesh.points, structure.mesh.size);
  return largestEigenpairs(
    { deflect: structure.deflector(), load, magnitude: (u) => measure.magnitude(u), randomMotion },
    count,
  );
}

/** Each `value` is the reciprocal of a buckling factor. */
export function bucklingPairs(structure: Structure, { geometric, compression }: Prestress, count: number): Eigenpair[] {
  if (!compression.some((force) => force > 0)) return [];
  return search(structure, (motion) => scale(geometric.times(motion), -1), geometric, count);
}

/**
 * The P at which K + Kg(fixed) + P Kg(unit) is singular. Each Rayleigh quotient gives the next P, which is Newton's
 * method on the largest eigenvalue and falls to the root from above. The components in `ignored` carry no Kg.
 */
function extraForce(structure: Structure, fixed: Prestress, unit: Prestress, ignored: readonly number[]): number {
  const masked = (vector: Vector): Vector => vector.map((entry, dof) => (ignored.includes(dof % 6) ? 0 : entry));
  const softening = ({ geometric }: Prestress, motion: Vector): Vector =>
    scale(masked(geometric.times(masked(motion))), -1);
  let force = Infinity;
  let load = (motion: Vector): Vector => softening(unit, motion);
  for (let iteration = 0; iteration < 50; iteration++) {
    const [pair] = search(structure, load, unit.geometric, 1);
    if (!pair) break;
    const [byFixed, byUnit] = [fixed, unit].map((prestress) => inner(pair.motion, softening(prestress, pair.motion)));
    const next = (1 - byFixed) / byUnit;
    if (Math.abs(force - next) * byUnit < 1e-10) return next;
    force = next;
    load = (motion) => accumulate(softening(fixed, motion), next, softening(unit, motion));
  }
  return force;
}

/** `unit` is the prestress under a unit compressive force at the tip. Undefined if the beam cannot buckle. */
export function tipBuckling(structure: Structure, fixed: Prestress, unit: Prestress): TipBuckling | undefined {
  const [x, y, lowest] = [[1, 3], [0, 4], []].map((ignored) => extraForce(structure, fixed, unit, ignored));
  return Number.isFinite(x + y + lowest) ? { x, y, lowest } : undefined;
}
