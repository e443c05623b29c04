import type { Vector3 } from "../../base/dense.ts";
import { InputError } from "../../base/errors.ts";

/** A node of the 3D model, whose z axis runs along the beam. */
export interface MeshNode {
  readonly position: Vector3;
  /** One for each load case. */
  readonly displacements: readonly Vector3[];
  /** Its share in the fit, such as the area around it; 1 unless given. */
  readonly weight?: number;
}

/** Nodes whose spread across a line is below about 1/30,000 of that along it count as collinear. */
const FLATTEST = 1e-9;

function meanOver(nodes: readonly MeshNode[], value: (node: MeshNode) => number): number {
  let [sum, weights] = [0, 0];
  for (const node of nodes) {
    sum += (node.weight ?? 1) * value(node);
    weights += node.weight ?? 1;
  }
  return sum / weights;
}

/** How the point (x, y) of a plane moves with `motion`: ux, uy, uz, rx, ry, rz on the z axis. */
function carried([ux, uy, uz, rx, ry, rz]: readonly number[], [x, y]: Vector3): Vector3 {
  return [ux - y * rz, uy + x * rz, uz + y * rx - x * ry];
}

/** The root mean square distance that `motion` moves the nodes. */
export function sizeOfMotion(nodes: readonly MeshNode[], motion: readonly number[]): number {
  return Math.sqrt(meanOver(nodes, ({ position }) => Math.hypot(...carried(motion, position)) ** 2));
}

/** The least-squares rigid motion of one plane of nodes, and the root mean square of what is left. */
export function fitRigidMotion(nodes: readonly MeshNode[], loadCase: number): { motion: number[]; residual: number } {
  const [x0, y0] = [0, 1].map((axis) => meanOver(nodes, ({ position }) => position[axis]));
  const [u0, v0, w0] = [0, 1, 2].map((axis) => meanOver(nodes, ({ displacements }) => displacements[loadCase][axis]));
  const moment = (term: (x: number, y: number, u: number, v: number, w: number) => number): number =>
    meanOver(nodes, ({ position: [x, y], displacements }) => {
      const [u, v, w] = displacements[loadCase];
      return term(x - x0, y - y0, u - u0, v - v0, w - w0);
    });

  const [xx, yy, xy] = [moment((x) => x * x), moment((_, y) => y * y), moment((x, y) => x * y)];
  const determinant = xx * yy - xy * xy;
  if (!(determinant > FLATTEST * (xx + yy) ** 2)) {
    throw new InputError(
      `the ${nodes.length === 1 ? "single node is" : `${nodes.length} nodes are`} collinear, so the rotation about their ` +
        "line is unknown. A plane needs three nodes that are not on one line; choose the planes that have them",
    );
  }
  const [xw, yw] = [moment((x, _y, _u, _v, w) => x * w), moment((_x, y, _u, _v, w) => y * w)];
  const rx = (xx * yw - xy * xw) / determinant;
  const ry = (xy * yw - yy * xw) / determinant;
  const rz = moment((x, y, u, v) => x * v - y * u) / (xx + yy);
  const motion = [...carried([u0, v0, w0, rx, ry, rz], [-x0, -y0, 0]), rx, ry, rz];

  const misfit = ({ position, displacements }: MeshNode): number =>
    Math.hypot(...carried(motion, position).map((fitted, axis) => displacements[loadCase][axis] - fitted)) ** 2;
  return { motion, residual: Math.sqrt(meanOver(nodes, misfit)) };
}
