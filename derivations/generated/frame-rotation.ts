// frame-rotation: Local axes of a member along x, from three angles.
// Written by beamproof derive.
// Source: notes on the 3D frame element, (a).
// Units, or any consistent set: alpha [rad], beta [rad], gamma [rad].
// Matrices are flat, row by row. Pass the last argument and nothing is allocated.

// Local components from global ones.
// Rows: x', y', z'.
// Columns: x, y, z.
export function frameRotationRotation(alpha: number, beta: number, gamma: number, out: Float64Array = new Float64Array(9)): Float64Array {
  out.fill(0);
  const t1 = Math.cos(beta);
  const t2 = Math.cos(gamma);
  out[0] = t1*t2;
  const t3 = Math.sin(gamma);
  out[1] = t1*t3;
  const t4 = Math.sin(beta);
  out[2] = t4;
  const t5 = Math.cos(alpha);
  const t6 = Math.sin(alpha);
  const t7 = t2*t6;
  out[3] = -(t5*t3 + t7*t4);
  const t8 = t5*t2;
  out[4] = t8 - t6*t4*t3;
  out[5] = t1*t6;
  out[6] = t6*t3 - t8*t4;
  out[7] = -(t7 + t5*t4*t3);
  out[8] = t5*t1;
  return out;
}
