// timoshenko-hinge-both: Prismatic 3D element with shear, hinged at both nodes.
// Written by beamproof derive.
// Source: the diagonal case of Krenk and Couturier.
// DOF order: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2. The member runs along z; axes
// and rotations are right-handed.
// Released: rx1, ry1, rx2, ry2.
// Units, or any consistent set: L [m], EA [N], GJ [N*m^2], EIx [N*m^2], EIy [N*m^2], GAx [N], GAy [N],
// rhoA [kg/m], rhoIx [kg*m], rhoIy [kg*m], qx [N/m], qy [N/m], qz [N/m], N [N], Px [N], Py [N], Pz
// [N], a [m].
// Valid for positive L, EA, GJ, EIx, EIy, GAx, GAy, rhoA, rhoIx, rhoIy; 0 <= a <= L.
// Matrices are flat, row by row. Pass the last argument and nothing is allocated.

// Stiffness.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoHingeBothStiffness(L: number, EA: number, GJ: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = EA/L;
  out[26] = t1;
  out[32] = -t1;
  out[98] = -t1;
  out[104] = t1;
  const t2 = GJ/L;
  out[65] = t2;
  out[71] = -t2;
  out[137] = -t2;
  out[143] = t2;
  return out;
}

// Equivalent nodal loads: uniform.
// Rows: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoHingeBothLoadUniform(L: number, qx: number, qy: number, qz: number, out: Float64Array = new Float64Array(12)): Float64Array {
  out.fill(0);
  const t1 = L/2;
  const t2 = t1*qx;
  out[0] = t2;
  const t3 = t1*qy;
  out[1] = t3;
  const t4 = t1*qz;
  out[2] = t4;
  out[6] = t2;
  out[7] = t3;
  out[8] = t4;
  return out;
}

// Equivalent nodal loads: point force.
// Rows: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoHingeBothLoadPointForce(L: number, Px: number, Py: number, Pz: number, a: number, out: Float64Array = new Float64Array(12)): Float64Array {
  out.fill(0);
  const t1 = L - a;
  out[0] = Px*t1/L;
  out[1] = Py*t1/L;
  out[2] = Pz*t1/L;
  out[6] = Px*a/L;
  out[7] = Py*a/L;
  out[8] = Pz*a/L;
  return out;
}

// Shape functions.
// Rows: ux, uy, uz, rx, ry, rz.
// Columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
// xi runs from 0 at node 1 to 1 at node 2.
export function timoshenkoHingeBothShapeFunctions(L: number, xi: number, out: Float64Array = new Float64Array(72)): Float64Array {
  out.fill(0);
  const t1 = 1 - xi;
  out[0] = t1;
  out[6] = xi;
  out[13] = t1;
  out[19] = xi;
  out[26] = t1;
  out[32] = xi;
  const t2 = 1/L;
  out[37] = t2;
  out[43] = -t2;
  out[48] = -t2;
  out[54] = t2;
  out[65] = t1;
  out[71] = xi;
  return out;
}

// Consistent mass.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoHingeBothMass(L: number, rhoA: number, rhoIx: number, rhoIy: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = 1/(6*L);
  const t2 = rhoA*(L*L);
  const t3 = t1*(2*(3*rhoIy + t2));
  out[0] = t3;
  const t4 = t1*(6*rhoIy - t2);
  out[6] = -t4;
  out[72] = -t4;
  out[78] = t3;
  const t5 = t1*(2*(3*rhoIx + t2));
  out[13] = t5;
  const t6 = t1*(6*rhoIx - t2);
  out[19] = -t6;
  out[85] = -t6;
  out[91] = t5;
  const t7 = rhoA*L/6;
  const t8 = t7*2;
  out[26] = t8;
  out[32] = t7;
  out[98] = t7;
  out[104] = t8;
  const t9 = L*(rhoIx + rhoIy)/6;
  const t10 = t9*2;
  out[65] = t10;
  out[71] = t9;
  out[137] = t9;
  out[143] = t10;
  return out;
}

// Geometric stiffness, tension positive.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoHingeBothGeometric(L: number, N: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = N/L;
  out[0] = t1;
  out[6] = -t1;
  out[72] = -t1;
  out[78] = t1;
  out[13] = t1;
  out[19] = -t1;
  out[85] = -t1;
  out[91] = t1;
  return out;
}
