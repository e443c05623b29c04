// tip-mass: Rigid body offset from a node.
// Written by beamproof derive.
// Source: Ning (2013), pBEAM, section 5.2.
// Units, or any consistent set: m [kg], x [m], y [m], z [m], Ixx [kg*m^2], Iyy [kg*m^2], Izz [kg*m^2],
// Ixy [kg*m^2], Ixz [kg*m^2], Iyz [kg*m^2].
// Valid for positive m, Ixx, Iyy, Izz.
// (x, y, z) is the centre of mass from the node, and Ixx to Iyz are the entries of the inertia tensor
// about that centre.
// Matrices are flat, row by row. Pass the last argument and nothing is allocated.

// Mass matrix at the node.
// Rows and columns: ux, uy, uz, rx, ry, rz.
export function tipMassMass(m: number, x: number, y: number, z: number, Ixx: number, Iyy: number, Izz: number, Ixy: number, Ixz: number, Iyz: number, out: Float64Array = new Float64Array(36)): Float64Array {
  out.fill(0);
  out[0] = m;
  const t1 = m*z;
  out[4] = t1;
  const t2 = m*y;
  out[5] = -t2;
  out[7] = m;
  out[9] = -t1;
  const t3 = m*x;
  out[11] = t3;
  out[14] = m;
  out[15] = t2;
  out[16] = -t3;
  out[19] = -t1;
  out[20] = t2;
  const t4 = m*(y*y);
  const t5 = m*(z*z);
  out[21] = Ixx + t4 + t5;
  const t6 = Ixy - t3*y;
  out[22] = t6;
  const t7 = Ixz - t3*z;
  out[23] = t7;
  out[24] = t1;
  out[26] = -t3;
  out[27] = t6;
  const t8 = m*(x*x);
  out[28] = Iyy + t8 + t5;
  const t9 = Iyz - t2*z;
  out[29] = t9;
  out[30] = -t2;
  out[31] = t3;
  out[33] = t7;
  out[34] = t9;
  out[35] = Izz + t8 + t4;
  return out;
}
