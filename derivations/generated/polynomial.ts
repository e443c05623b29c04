// polynomial: Hermite element with properties and loads of degree 2.
// Written by beamproof derive.
// Source: Ning (2013), pBEAM.
// DOF order: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2. The member runs along z; axes
// and rotations are right-handed.
// Units, or any consistent set: L [m], EA0 [N], EA1 [N], EA2 [N], EIx0 [N*m^2], EIx1 [N*m^2], EIx2
// [N*m^2], EIy0 [N*m^2], EIy1 [N*m^2], EIy2 [N*m^2], GJ0 [N*m^2], GJ1 [N*m^2], GJ2 [N*m^2], rhoA0
// [kg/m], rhoA1 [kg/m], rhoA2 [kg/m], rhoJ0 [kg*m], rhoJ1 [kg*m], rhoJ2 [kg*m], N [N], px0 [N/m], px1
// [N/m], px2 [N/m], py0 [N/m], py1 [N/m], py2 [N/m], pz0 [N/m], pz1 [N/m], pz2 [N/m], Fz0 [N], Fz1
// [N], Fz2 [N].
// Valid for positive L, EA0, EIx0, EIy0, GJ0, rhoA0, rhoJ0.
// Nodal results converge to beam theory as the mesh is refined; they do not equal it.
// Each property is c0 + c1 eta + ..., with eta = s/L, and must stay positive along the element.
// Matrices are flat, row by row. Pass the last argument and nothing is allocated.

// Stiffness.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function polynomialStiffness(L: number, EA0: number, EA1: number, EA2: number, EIx0: number, EIx1: number, EIx2: number, EIy0: number, EIy1: number, EIy2: number, GJ0: number, GJ1: number, GJ2: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = L*L;
  const t2 = 1/(15*(t1*L));
  const t3 = t2*(18*(10*EIy0 + 5*EIy1 + 4*EIy2));
  out[0] = t3;
  const t4 = 3*L;
  const t5 = 30*EIy0;
  const t6 = t2*(t4*(t5 + 10*EIy1 + 7*EIy2));
  out[4] = t6;
  out[6] = -t3;
  const t7 = t2*(t4*(t5 + 20*EIy1 + 17*EIy2));
  out[10] = t7;
  out[48] = t6;
  const t8 = 60*EIy0;
  const t9 = 15*EIy1;
  out[52] = t2*(t1*(t8 + t9 + 8*EIy2));
  out[54] = -t6;
  const t10 = t2*(t1*(t5 + t9 + 13*EIy2));
  out[58] = t10;
  out[72] = -t3;
  out[76] = -t6;
  out[78] = t3;
  out[82] = -t7;
  out[120] = t7;
  out[124] = t10;
  out[126] = -t7;
  out[130] = t2*(t1*(t8 + 45*EIy1 + 38*EIy2));
  const t11 = t2*(18*(10*EIx0 + 5*EIx1 + 4*EIx2));
  out[13] = t11;
  const t12 = 30*EIx0;
  const t13 = t2*(t4*(t12 + 10*EIx1 + 7*EIx2));
  out[15] = -t13;
  out[19] = -t11;
  const t14 = t2*(t4*(t12 + 20*EIx1 + 17*EIx2));
  out[21] = -t14;
  out[37] = -t13;
  const t15 = 60*EIx0;
  const t16 = 15*EIx1;
  out[39] = t2*(t1*(t15 + t16 + 8*EIx2));
  out[43] = t13;
  const t17 = t2*(t1*(t12 + t16 + 13*EIx2));
  out[45] = t17;
  out[85] = -t11;
  out[87] = t13;
  out[91] = t11;
  out[93] = t14;
  out[109] = -t14;
  out[111] = t17;
  out[115] = t14;
  out[117] = t2*(t1*(t15 + 45*EIx1 + 38*EIx2));
  const t18 = 6*L;
  const t19 = (6*EA0 + 3*EA1 + 2*EA2)/t18;
  out[26] = t19;
  out[32] = -t19;
  out[98] = -t19;
  out[104] = t19;
  const t20 = (6*GJ0 + 3*GJ1 + 2*GJ2)/t18;
  out[65] = t20;
  out[71] = -t20;
  out[137] = -t20;
  out[143] = t20;
  return out;
}

// Flexibility of node 2, with node 1 clamped.
// Rows and columns: ux2, uy2, uz2, rx2, ry2, rz2.
export function polynomialFlexibility(L: number, EA0: number, EA1: number, EA2: number, EIx0: number, EIx1: number, EIx2: number, EIy0: number, EIy1: number, EIy2: number, GJ0: number, GJ1: number, GJ2: number, out: Float64Array = new Float64Array(36)): Float64Array {
  out.fill(0);
  const t1 = 60*EIy0;
  const t2 = 60*(EIy0*EIy0) + t1*EIy1 + 44*EIy0*EIy2;
  const t3 = t2 + 10*(EIy1*EIy1) + 12*EIy1*EIy2 + 3*(EIy2*EIy2);
  const t4 = L/(3*t3);
  const t5 = L*L;
  out[0] = t4*(t5*(t1 + 45*EIy1 + 38*EIy2));
  const t6 = 3*L;
  const t7 = t4*(t6*(30*EIy0 + 20*EIy1 + 17*EIy2));
  out[4] = t7;
  out[24] = t7;
  out[28] = t4*(18*(10*EIy0 + 5*EIy1 + 4*EIy2));
  const t8 = 60*EIx0;
  const t9 = 60*(EIx0*EIx0) + t8*EIx1 + 44*EIx0*EIx2;
  const t10 = t9 + 10*(EIx1*EIx1) + 12*EIx1*EIx2 + 3*(EIx2*EIx2);
  const t11 = L/(3*t10);
  out[7] = t11*(t5*(t8 + 45*EIx1 + 38*EIx2));
  const t12 = t11*(t6*(30*EIx0 + 20*EIx1 + 17*EIx2));
  out[9] = -t12;
  out[19] = -t12;
  out[21] = t11*(18*(10*EIx0 + 5*EIx1 + 4*EIx2));
  const t13 = 6*L;
  out[14] = t13/(6*EA0 + 3*EA1 + 2*EA2);
  out[35] = t13/(6*GJ0 + 3*GJ1 + 2*GJ2);
  return out;
}

// Equivalent nodal loads: polynomial.
// Rows: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function polynomialLoadPolynomial(L: number, px0: number, px1: number, px2: number, py0: number, py1: number, py2: number, pz0: number, pz1: number, pz2: number, out: Float64Array = new Float64Array(12)): Float64Array {
  out.fill(0);
  const t1 = L/60;
  const t2 = 30*px0;
  out[0] = t1*(t2 + 9*px1 + 4*px2);
  const t3 = 30*py0;
  out[1] = t1*(t3 + 9*py1 + 4*py2);
  const t4 = 6*pz0;
  out[2] = t1*(5*(t4 + 2*pz1 + pz2));
  const t5 = 5*py0;
  out[3] = -t1*(L*(t5 + 2*py1 + py2));
  const t6 = 5*px0;
  out[4] = t1*(L*(t6 + 2*px1 + px2));
  out[6] = t1*(t2 + 21*px1 + 16*px2);
  out[7] = t1*(t3 + 21*py1 + 16*py2);
  out[8] = t1*(5*(t4 + 4*pz1 + 3*pz2));
  out[9] = t1*(L*(t5 + 3*py1 + 2*py2));
  out[10] = -t1*(L*(t6 + 3*px1 + 2*px2));
  return out;
}

// Shape functions.
// Rows: ux, uy, uz, rx, ry, rz.
// Columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
// xi runs from 0 at node 1 to 1 at node 2.
export function polynomialShapeFunctions(L: number, xi: number, out: Float64Array = new Float64Array(72)): Float64Array {
  out.fill(0);
  const t1 = 1 - xi;
  const t2 = t1*t1;
  const t3 = 2*xi;
  const t4 = t2*(1 + t3);
  out[0] = t4;
  const t5 = L*xi*t2;
  out[4] = t5;
  const t6 = xi*xi;
  const t7 = t6*(3 - t3);
  out[6] = t7;
  const t8 = L*t6*t1;
  out[10] = -t8;
  out[13] = t4;
  out[15] = -t5;
  out[19] = t7;
  out[21] = t8;
  out[26] = t1;
  out[32] = xi;
  const t9 = 6*xi*t1/L;
  out[37] = t9;
  const t10 = 3*xi;
  const t11 = t1*(1 - t10);
  out[39] = t11;
  out[43] = -t9;
  const t12 = xi*(2 - t10);
  out[45] = -t12;
  out[48] = -t9;
  out[52] = t11;
  out[54] = t9;
  out[58] = -t12;
  out[65] = t1;
  out[71] = xi;
  return out;
}

// Consistent mass.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function polynomialMass(L: number, rhoA0: number, rhoA1: number, rhoA2: number, rhoJ0: number, rhoJ1: number, rhoJ2: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = L/2520;
  const t2 = 234*rhoA0;
  const t3 = 19*rhoA2;
  const t4 = t1*(4*(t2 + 54*rhoA1 + t3));
  out[0] = t4;
  const t5 = 132*rhoA0;
  const t6 = 42*rhoA1;
  const t7 = t1*(L*(t5 + t6 + 17*rhoA2));
  out[4] = t7;
  const t8 = t1*(2*(162*rhoA0 + 81*rhoA1 + 46*rhoA2));
  out[6] = t8;
  const t9 = 78*rhoA0;
  const t10 = t1*(L*(t9 + 36*rhoA1 + t3));
  out[10] = -t10;
  out[48] = t7;
  const t11 = L*L;
  const t12 = 24*rhoA0;
  const t13 = 9*rhoA1;
  const t14 = t1*(t11*(t12 + t13 + 4*rhoA2));
  out[52] = t14;
  const t15 = t1*(L*(t9 + t6 + 25*rhoA2));
  out[54] = t15;
  const t16 = t1*(t11*(18*rhoA0 + t13 + 5*rhoA2));
  out[58] = -t16;
  out[72] = t8;
  out[76] = t15;
  const t17 = t1*(4*(t2 + 180*rhoA1 + 145*rhoA2));
  out[78] = t17;
  const t18 = t1*(L*(t5 + 90*rhoA1 + 65*rhoA2));
  out[82] = -t18;
  out[120] = -t10;
  out[124] = -t16;
  out[126] = -t18;
  const t19 = 15*rhoA1;
  const t20 = t1*(t11*(t12 + t19 + 10*rhoA2));
  out[130] = t20;
  out[13] = t4;
  out[15] = -t7;
  out[19] = t8;
  out[21] = t10;
  out[37] = -t7;
  out[39] = t14;
  out[43] = -t15;
  out[45] = -t16;
  out[85] = t8;
  out[87] = -t15;
  out[91] = t17;
  out[93] = t18;
  out[109] = t10;
  out[111] = -t16;
  out[115] = t18;
  out[117] = t20;
  const t21 = L/60;
  const t22 = 20*rhoA0;
  const t23 = 5*rhoA1;
  out[26] = t21*(t22 + t23 + 2*rhoA2);
  const t24 = t21*(10*rhoA0 + t23 + 3*rhoA2);
  out[32] = t24;
  out[98] = t24;
  out[104] = t21*(t22 + t19 + 12*rhoA2);
  const t25 = 20*rhoJ0;
  const t26 = 5*rhoJ1;
  out[65] = t21*(t25 + t26 + 2*rhoJ2);
  const t27 = t21*(10*rhoJ0 + t26 + 3*rhoJ2);
  out[71] = t27;
  out[137] = t27;
  out[143] = t21*(t25 + 15*rhoJ1 + 12*rhoJ2);
  return out;
}

// Geometric stiffness, tension positive.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function polynomialGeometric(L: number, N: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = N/(30*L);
  const t2 = t1*36;
  out[0] = t2;
  const t3 = t1*(3*L);
  out[4] = t3;
  out[6] = -t2;
  out[10] = t3;
  out[48] = t3;
  const t4 = L*L;
  const t5 = t1*(4*t4);
  out[52] = t5;
  out[54] = -t3;
  const t6 = t1*t4;
  out[58] = -t6;
  out[72] = -t2;
  out[76] = -t3;
  out[78] = t2;
  out[82] = -t3;
  out[120] = t3;
  out[124] = -t6;
  out[126] = -t3;
  out[130] = t5;
  out[13] = t2;
  out[15] = -t3;
  out[19] = -t2;
  out[21] = -t3;
  out[37] = -t3;
  out[39] = t5;
  out[43] = t3;
  out[45] = -t6;
  out[85] = -t2;
  out[87] = t3;
  out[91] = t2;
  out[93] = t3;
  out[109] = -t3;
  out[111] = -t6;
  out[115] = t3;
  out[117] = t5;
  return out;
}

// Geometric stiffness for the tension Fz0 + Fz1 eta + ....
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function polynomialVaryingGeometric(L: number, Fz0: number, Fz1: number, Fz2: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = 1/(420*L);
  const t2 = 7*Fz1;
  const t3 = 14*Fz0 + t2;
  const t4 = 4*Fz2;
  const t5 = t1*(36*(t3 + t4));
  out[0] = t5;
  const t6 = 6*L;
  const t7 = 7*Fz0;
  const t8 = t1*(t6*(t7 + t2 + 5*Fz2));
  out[4] = t8;
  out[6] = -t5;
  const t9 = t1*(t6*(t7 - 2*Fz2));
  out[10] = t9;
  out[48] = t8;
  const t10 = L*L;
  const t11 = 2*t10;
  const t12 = 28*Fz0;
  const t13 = t1*(t11*(t12 + t2 + t4));
  out[52] = t13;
  out[54] = -t8;
  const t14 = t1*(t10*(t3 + 6*Fz2));
  out[58] = -t14;
  out[72] = -t5;
  out[76] = -t8;
  out[78] = t5;
  out[82] = -t9;
  out[120] = t9;
  out[124] = -t14;
  out[126] = -t9;
  const t15 = t1*(t11*(t12 + 21*Fz1 + 18*Fz2));
  out[130] = t15;
  out[13] = t5;
  out[15] = -t8;
  out[19] = -t5;
  out[21] = -t9;
  out[37] = -t8;
  out[39] = t13;
  out[43] = t8;
  out[45] = -t14;
  out[85] = -t5;
  out[87] = t8;
  out[91] = t5;
  out[93] = t9;
  out[109] = -t9;
  out[111] = -t14;
  out[115] = t9;
  out[117] = t15;
  return out;
}
