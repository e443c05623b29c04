import { sectionFlexibility, twistAt } from "../elements/fields.ts";
import { copyOf, times } from "../flat.ts";
import { toLocal, twistedAxes } from "../rigid.ts";
import type { Mode, ModeLabel } from "../solution.ts";
import type { Response, Structure } from "../structure.ts";

/** What each of Qx, Qy, N, Mx, My and T counts towards. */
const WEAK_ABOUT_Y: readonly ModeLabel[] = ["flap", "edge", "axial", "edge", "flap", "torsion"];
const WEAK_ABOUT_X: readonly ModeLabel[] = ["edge", "flap", "axial", "flap", "edge", "torsion"];

/** The weaker axis is chosen for a whole link, since a blade's round root has none of its own. */
function labelsByCell({ mesh, links }: Structure): (readonly ModeLabel[])[] {
  const labels: (readonly ModeLabel[])[] = new Array(mesh.cells.length);
  for (const { steps } of links) {
    let lean = 0;
    for (const { cell } of steps) {
      const { span } = mesh.cells[cell];
      const C = sectionFlexibility(span, span.length / 2);
      lean += (span.length * (C[21] - C[28])) / (C[21] + C[28] || 1);
    }
    for (const { cell } of steps) labels[cell] = lean > 1e-9 * mesh.size ? WEAK_ABOUT_X : WEAK_ABOUT_Y;
  }
  return labels;
}

/** Splits the work that the forces of one response do on the strains of another. */
export function energySplitter(structure: Structure): (a: Response, b: Response) => Mode["energy"] {
  const labels = labelsByCell(structure);
  const sectionAxes = structure.mesh.cells.map(({ span }) => twistedAxes(twistAt(span, span.length / 2)));
  return (a, b) => {
    const energy = { flap: 0, edge: 0, torsion: 0, axial: 0, support: 0 };
    for (const [index, { flexibility }] of structure.mesh.cells.entries()) {
      const force = toLocal(copyOf(a.cellForces, 6 * index, 6), sectionAxes[index]);
      const deformation = toLocal(times(flexibility, copyOf(b.cellForces, 6 * index, 6)), sectionAxes[index]);
      for (let k = 0; k < 6; k++) energy[labels[index][k]] += force[k] * deformation[k];
    }
    for (const [dof, stiffness] of structure.springs) energy.support += stiffness * a.motion[dof] * b.motion[dof];
    return energy;
  };
}

/** Coupling can make a part slightly negative, and it then counts as none. */
export function shares(energy: Mode["energy"]): Pick<Mode, "label" | "energy"> {
  const parts = Object.entries(energy).map(([label, part]) => [label as Mode["label"], Math.max(0, part)] as const);
  const total = parts.reduce((sum, [, part]) => sum + part, 0);
  const [label] = parts.reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  return { label, energy: Object.fromEntries(parts.map(([name, part]) => [name, part / total])) as Mode["energy"] };
}
