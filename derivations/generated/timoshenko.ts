// timoshenko: Prismatic 3D element with shear.
// Written by beamproof derive.
// Source: the diagonal case of Krenk and Couturier.
// DOF order: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2. The member runs along z; axes
// and rotations are right-handed.
// Units, or any consistent set: L [m], EA [N], GJ [N*m^2], EIx [N*m^2], EIy [N*m^2], GAx [N], GAy [N],
// rhoA [kg/m], rhoIx [kg*m], rhoIy [kg*m], qx [N/m], qy [N/m], qz [N/m], N [N], Px [N], Py [N], Pz
// [N], a [m].
// Valid for positive L, EA, GJ, EIx, EIy, GAx, GAy, rhoA, rhoIx, rhoIy; 0 <= a <= L.
// Matrices are flat, row by row. Pass the last argument and nothing is allocated.

// Stiffness.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoStiffness(L: number, EA: number, GJ: number, EIx: number, EIy: number, GAx: number, GAy: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = L*L;
  const phi_x = 12*EIy/(GAx*t1);
  const phi_y = 12*EIx/(GAy*t1);
  const t2 = t1*L;
  const t3 = EIy/(t2*(1 + phi_x));
  const t4 = t3*12;
  out[0] = t4;
  const t5 = 6*L;
  const t6 = t3*t5;
  out[4] = t6;
  out[6] = -t4;
  out[10] = t6;
  out[48] = t6;
  const t7 = t3*(t1*(4 + phi_x));
  out[52] = t7;
  out[54] = -t6;
  const t8 = t3*(t1*(2 - phi_x));
  out[58] = t8;
  out[72] = -t4;
  out[76] = -t6;
  out[78] = t4;
  out[82] = -t6;
  out[120] = t6;
  out[124] = t8;
  out[126] = -t6;
  out[130] = t7;
  const t9 = EIx/(t2*(1 + phi_y));
  const t10 = t9*12;
  out[13] = t10;
  const t11 = t9*t5;
  out[15] = -t11;
  out[19] = -t10;
  out[21] = -t11;
  out[37] = -t11;
  const t12 = t9*(t1*(4 + phi_y));
  out[39] = t12;
  out[43] = t11;
  const t13 = t9*(t1*(2 - phi_y));
  out[45] = t13;
  out[85] = -t10;
  out[87] = t11;
  out[91] = t10;
  out[93] = t11;
  out[109] = -t11;
  out[111] = t13;
  out[115] = t11;
  out[117] = t12;
  const t14 = EA/L;
  out[26] = t14;
  out[32] = -t14;
  out[98] = -t14;
  out[104] = t14;
  const t15 = GJ/L;
  out[65] = t15;
  out[71] = -t15;
  out[137] = -t15;
  out[143] = t15;
  return out;
}

// Flexibility of node 2, with node 1 clamped.
// Rows and columns: ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoFlexibility(L: number, EA: number, GJ: number, EIx: number, EIy: number, GAx: number, GAy: number, out: Float64Array = new Float64Array(36)): Float64Array {
  out.fill(0);
  const t1 = 12*EIy;
  const t2 = L*L;
  const phi_x = t1/(GAx*t2);
  const t3 = 12*EIx;
  const phi_y = t3/(GAy*t2);
  const t4 = L/t1;
  out[0] = t4*(t2*(4 + phi_x));
  const t5 = 6*L;
  const t6 = t4*t5;
  out[4] = t6;
  out[24] = t6;
  out[28] = t4*12;
  const t7 = L/t3;
  out[7] = t7*(t2*(4 + phi_y));
  const t8 = t7*t5;
  out[9] = -t8;
  out[19] = -t8;
  out[21] = t7*12;
  out[14] = L/EA;
  out[35] = L/GJ;
  return out;
}

// Equivalent nodal loads: uniform.
// Rows: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoLoadUniform(L: number, qx: number, qy: number, qz: number, out: Float64Array = new Float64Array(12)): Float64Array {
  out.fill(0);
  const t1 = L/12;
  const t2 = t1*(6*qx);
  out[0] = t2;
  const t3 = t1*(6*qy);
  out[1] = t3;
  const t4 = t1*(6*qz);
  out[2] = t4;
  const t5 = t1*(qy*L);
  out[3] = -t5;
  const t6 = t1*(qx*L);
  out[4] = t6;
  out[6] = t2;
  out[7] = t3;
  out[8] = t4;
  out[9] = t5;
  out[10] = -t6;
  return out;
}

// Equivalent nodal loads: point force.
// Rows: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoLoadPointForce(L: number, EIx: number, EIy: number, GAx: number, GAy: number, Px: number, Py: number, Pz: number, a: number, out: Float64Array = new Float64Array(12)): Float64Array {
  out.fill(0);
  const t1 = L*L;
  const phi_x = 12*EIy/(GAx*t1);
  const phi_y = 12*EIx/(GAy*t1);
  const t2 = 1/(2*(t1*L));
  const t3 = 2*Px;
  const t4 = L - a;
  const t5 = 2*(a*a);
  const t6 = t1 + L*a - t5;
  const t7 = phi_x*t1;
  const t8 = 1 + phi_x;
  out[0] = t2*(t3*t4*(t6 + t7)/t8);
  const t9 = 2*Py;
  const t10 = phi_y*t1;
  const t11 = 1 + phi_y;
  out[1] = t2*(t9*t4*(t6 + t10)/t11);
  const t12 = 2*Pz*t1;
  out[2] = t2*(t12*t4);
  const t13 = Py*L*a*t4;
  const t14 = 2*a;
  const t15 = 2*L - t14;
  const t16 = phi_y*L;
  out[3] = -t2*(t13*(t15 + t16)/t11);
  const t17 = Px*L*a*t4;
  const t18 = phi_x*L;
  out[4] = t2*(t17*(t15 + t18)/t8);
  const t19 = 3*L*a - t5;
  out[6] = t2*(t3*a*(t19 + t7)/t8);
  out[7] = t2*(t9*a*(t19 + t10)/t11);
  out[8] = t2*(t12*a);
  out[9] = t2*(t13*(t14 + t16)/t11);
  out[10] = -t2*(t17*(t14 + t18)/t8);
  return out;
}

// Shape functions.
// Rows: ux, uy, uz, rx, ry, rz.
// Columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
// xi runs from 0 at node 1 to 1 at node 2.
export function timoshenkoShapeFunctions(L: number, EIx: number, EIy: number, GAx: number, GAy: number, xi: number, out: Float64Array = new Float64Array(72)): Float64Array {
  out.fill(0);
  const t1 = L*L;
  const phi_x = 12*EIy/(GAx*t1);
  const phi_y = 12*EIx/(GAy*t1);
  const t2 = 2*L;
  const t3 = 1/t2;
  const t4 = 1 - xi;
  const t5 = t2*t4;
  const t6 = 1 + phi_x;
  const t7 = 2*(xi*xi);
  out[0] = t3*(t5*(t6 + xi - t7)/t6);
  const t8 = t1*xi*t4;
  const t9 = 2*xi;
  out[4] = t3*(t8*(2 + phi_x - t9)/t6);
  const t10 = t2*xi;
  const t11 = 3*xi;
  out[6] = t3*(t10*(phi_x + t11 - t7)/t6);
  out[10] = -t3*(t8*(phi_x + t9)/t6);
  const t12 = 1 + phi_y;
  out[13] = t3*(t5*(t12 + xi - t7)/t12);
  out[15] = -t3*(t8*(2 + phi_y - t9)/t12);
  out[19] = t3*(t10*(phi_y + t11 - t7)/t12);
  out[21] = t3*(t8*(phi_y + t9)/t12);
  const t13 = t3*t5;
  out[26] = t13;
  const t14 = t3*t10;
  out[32] = t14;
  const t15 = 12*xi*t4;
  const t16 = t3*(t15/t12);
  out[37] = t16;
  out[39] = t3*(t5*(t12 - t11)/t12);
  out[43] = -t16;
  out[45] = -t3*(t10*(2 - phi_y - t11)/t12);
  const t17 = t3*(t15/t6);
  out[48] = -t17;
  out[52] = t3*(t5*(t6 - t11)/t6);
  out[54] = t17;
  out[58] = -t3*(t10*(2 - phi_x - t11)/t6);
  out[65] = t13;
  out[71] = t14;
  return out;
}

// Consistent mass.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoMass(L: number, EIx: number, EIy: number, GAx: number, GAy: number, rhoA: number, rhoIx: number, rhoIy: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = L*L;
  const phi_x = 12*EIy/(GAx*t1);
  const phi_y = 12*EIx/(GAy*t1);
  const t2 = 840*L;
  const t3 = 1 + phi_x;
  const t4 = 1/(t2*(t3*t3));
  const t5 = 252*rhoIy;
  const t6 = 78*rhoA*t1;
  const t7 = 147*rhoA;
  const t8 = 70*rhoA;
  const t9 = phi_x*phi_x;
  const t10 = t4*(4*(t5 + t6 + t7*phi_x*t1 + t8*t9*t1));
  out[0] = t10;
  const t11 = 84*rhoIy - 420*rhoIy*phi_x;
  const t12 = 44*rhoA*t1;
  const t13 = 77*rhoA;
  const t14 = 35*rhoA;
  const t15 = t14*t9*t1;
  const t16 = t4*(L*(t11 + t12 + t13*phi_x*t1 + t15));
  out[4] = t16;
  const t17 = 27*rhoA*t1;
  const t18 = 63*rhoA;
  const t19 = t18*phi_x*t1;
  const t20 = t4*(4*(t5 - t17 - t19 - t15));
  out[6] = -t20;
  const t21 = 26*rhoA*t1;
  const t22 = t4*(L*(t11 - t21 - t19 - t15));
  out[10] = t22;
  out[48] = t16;
  const t23 = 140*rhoIy;
  const t24 = t23*phi_x;
  const t25 = 8*rhoA*t1;
  const t26 = 14*rhoA;
  const t27 = t26*phi_x*t1;
  const t28 = 7*rhoA;
  const t29 = t28*t9*t1;
  const t30 = t1*(112*rhoIy + t24 + t25 + 280*rhoIy*t9 + t27 + t29);
  const t31 = t4*t30;
  out[52] = t31;
  out[54] = -t22;
  const t32 = 6*rhoA*t1;
  const t33 = t4*(t1*(28*rhoIy + t24 + t32 - t23*t9 + t27 + t29));
  out[58] = -t33;
  out[72] = -t20;
  out[76] = -t22;
  out[78] = t10;
  out[82] = -t16;
  out[120] = t22;
  out[124] = -t33;
  out[126] = -t16;
  out[130] = t31;
  const t34 = 1 + phi_y;
  const t35 = 1/(t2*(t34*t34));
  const t36 = 252*rhoIx;
  const t37 = phi_y*phi_y;
  const t38 = t35*(4*(t36 + t6 + t7*phi_y*t1 + t8*t37*t1));
  out[13] = t38;
  const t39 = 84*rhoIx - 420*rhoIx*phi_y;
  const t40 = t14*t37*t1;
  const t41 = t35*(L*(t39 + t12 + t13*phi_y*t1 + t40));
  out[15] = -t41;
  const t42 = t18*phi_y*t1;
  const t43 = t35*(4*(t36 - t17 - t42 - t40));
  out[19] = -t43;
  const t44 = t35*(L*(t39 - t21 - t42 - t40));
  out[21] = -t44;
  out[37] = -t41;
  const t45 = 140*rhoIx;
  const t46 = t45*phi_y;
  const t47 = t26*phi_y*t1;
  const t48 = t28*t37*t1;
  const t49 = t1*(112*rhoIx + t46 + t25 + 280*rhoIx*t37 + t47 + t48);
  const t50 = t35*t49;
  out[39] = t50;
  out[43] = t44;
  const t51 = t35*(t1*(28*rhoIx + t46 + t32 - t45*t37 + t47 + t48));
  out[45] = -t51;
  out[85] = -t43;
  out[87] = t44;
  out[91] = t38;
  out[93] = t41;
  out[109] = -t44;
  out[111] = -t51;
  out[115] = t41;
  out[117] = t50;
  const t52 = rhoA*L/6;
  const t53 = t52*2;
  out[26] = t53;
  out[32] = t52;
  out[98] = t52;
  out[104] = t53;
  const t54 = L*(rhoIx + rhoIy)/6;
  const t55 = t54*2;
  out[65] = t55;
  out[71] = t54;
  out[137] = t54;
  out[143] = t55;
  return out;
}

// Geometric stiffness, tension positive.
// Rows and columns: ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2.
export function timoshenkoGeometric(L: number, EIx: number, EIy: number, GAx: number, GAy: number, N: number, out: Float64Array = new Float64Array(144)): Float64Array {
  out.fill(0);
  const t1 = L*L;
  const phi_x = 12*EIy/(GAx*t1);
  const phi_y = 12*EIx/(GAy*t1);
  const t2 = 60*L;
  const t3 = 1 + phi_x;
  const t4 = N/(t2*(t3*t3));
  const t5 = 10*phi_x;
  const t6 = 5*(phi_x*phi_x);
  const t7 = t4*(12*(6 + t5 + t6));
  out[0] = t7;
  const t8 = 6*L;
  const t9 = t4*t8;
  out[4] = t9;
  out[6] = -t7;
  out[10] = t9;
  out[48] = t9;
  const t10 = t4*(t1*(8 + t5 + t6));
  out[52] = t10;
  out[54] = -t9;
  const t11 = t4*(t1*(2 + t5 + t6));
  out[58] = -t11;
  out[72] = -t7;
  out[76] = -t9;
  out[78] = t7;
  out[82] = -t9;
  out[120] = t9;
  out[124] = -t11;
  out[126] = -t9;
  out[130] = t10;
  const t12 = 1 + phi_y;
  const t13 = N/(t2*(t12*t12));
  const t14 = 10*phi_y;
  const t15 = 5*(phi_y*phi_y);
  const t16 = t13*(12*(6 + t14 + t15));
  out[13] = t16;
  const t17 = t13*t8;
  out[15] = -t17;
  out[19] = -t16;
  out[21] = -t17;
  out[37] = -t17;
  const t18 = t13*(t1*(8 + t14 + t15));
  out[39] = t18;
  out[43] = t17;
  const t19 = t13*(t1*(2 + t14 + t15));
  out[45] = -t19;
  out[85] = -t16;
  out[87] = t17;
  out[91] = t16;
  out[93] = t17;
  out[109] = -t17;
  out[111] = -t19;
  out[115] = t17;
  out[117] = t18;
  return out;
}
