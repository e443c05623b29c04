// equivalent-beam: Cantilever flexibility of a segment, from its section.
// Written by beamproof derive.
// Source: Malcolm and Laird (2003), appendix B.
// Units, or any consistent set: L [m], C11 [1/N], C12 [1/N], C13 [1/N], C14 [1/(N*m)], C15 [1/(N*m)],
// C16 [1/(N*m)], C22 [1/N], C23 [1/N], C24 [1/(N*m)], C25 [1/(N*m)], C26 [1/(N*m)], C33 [1/N], C34
// [1/(N*m)], C35 [1/(N*m)], C36 [1/(N*m)], C44 [1/(N*m^2)], C45 [1/(N*m^2)], C46 [1/(N*m^2)], C55
// [1/(N*m^2)], C56 [1/(N*m^2)], C66 [1/(N*m^2)].
// Valid for positive L, C11, C22, C33, C44, C55, C66.
// Matrices are flat, row by row. Pass the last argument and nothing is allocated.

// Flexibility of the far end, for the section flexibility Cij = k 1.
export function equivalentBeamFlexibility(L: number, C11: number, C12: number, C13: number, C14: number, C15: number, C16: number, C22: number, C23: number, C24: number, C25: number, C26: number, C33: number, C34: number, C35: number, C36: number, C44: number, C45: number, C46: number, C55: number, C56: number, C66: number, out: Float64Array = new Float64Array(36)): Float64Array {
  out.fill(0);
  const t1 = L/6;
  const t2 = L*L;
  out[0] = t1*(2*(3*C11 + 3*C15*L + C55*t2));
  const t3 = t1*(6*C12 - 3*C14*L + 3*C25*L - 2*C45*t2);
  out[1] = t3;
  const t4 = t1*(3*(2*C13 + C35*L));
  out[2] = t4;
  const t5 = C45*L;
  const t6 = t1*(3*(2*C14 + t5));
  out[3] = t6;
  const t7 = t1*(3*(2*C15 + C55*L));
  out[4] = t7;
  const t8 = t1*(3*(2*C16 + C56*L));
  out[5] = t8;
  out[6] = t3;
  out[7] = t1*(2*(3*C22 - 3*C24*L + C44*t2));
  const t9 = t1*(3*(2*C23 - C34*L));
  out[8] = t9;
  const t10 = t1*(3*(2*C24 - C44*L));
  out[9] = t10;
  const t11 = t1*(3*(2*C25 - t5));
  out[10] = t11;
  const t12 = t1*(3*(2*C26 - C46*L));
  out[11] = t12;
  out[12] = t4;
  out[13] = t9;
  out[14] = t1*(6*C33);
  const t13 = t1*(6*C34);
  out[15] = t13;
  const t14 = t1*(6*C35);
  out[16] = t14;
  const t15 = t1*(6*C36);
  out[17] = t15;
  out[18] = t6;
  out[19] = t10;
  out[20] = t13;
  out[21] = t1*(6*C44);
  const t16 = t1*(6*C45);
  out[22] = t16;
  const t17 = t1*(6*C46);
  out[23] = t17;
  out[24] = t7;
  out[25] = t11;
  out[26] = t14;
  out[27] = t16;
  out[28] = t1*(6*C55);
  const t18 = t1*(6*C56);
  out[29] = t18;
  out[30] = t8;
  out[31] = t12;
  out[32] = t15;
  out[33] = t17;
  out[34] = t18;
  out[35] = t1*(6*C66);
  return out;
}
