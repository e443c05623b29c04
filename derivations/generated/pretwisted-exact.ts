// pretwisted-exact: Pretwisted element, exact for any twist.
// Written by beamproof derive.
// Source: the beam of Jonkman (2003), by the method of Krenk and Couturier.
// DOF order: uy1, rx1, uy2, rx2, ux1, ry1, ux2, ry2. The member runs along z; axes and rotations are
// right-handed.
// Units, or any consistent set: L [m], eps [rad], EIxx [N*m^2], EIyy [N*m^2].
// Valid for positive L, EIxx, EIyy.
// No geometric: it is long for this section; ask for it with "geometric: {axialForce: N}".
// Matrices are flat, row by row. Pass the last argument and nothing is allocated.

// The integral of sin(t*eps)^2*(1 - t)^2 for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral1(eps: number): number {
  let value: number;
  const z = eps;
  if (Math.abs(z) < 1) {
    const z2 = z*z;
    value = -4.05607040483924e-17;
    value = 4.606291565519701e-11 + z2*(-5.387475515227721e-13 + z2*(5.130929062121639e-15 + z2*value));
    value = -0.00000641333974667308 + z2*(1.6444460888905332e-7 + z2*(-3.132278264553397e-9 + z2*value));
    value = 0.03333333333333333 + z2*(-0.0031746031746031746 + z2*(0.0001763668430335097 + z2*value));
    value = value*z*z;
  } else {
    const t1 = eps*eps*eps;
    const t2 = 3*eps - 2*t1 - 3*Math.cos(eps)*Math.sin(eps);
    value = -t2/(12*t1);
  }
  return value;
}

// The integral of t*sin(t*eps)^2*(1 - t) for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral2(eps: number): number {
  let value: number;
  const z = eps;
  if (Math.abs(z) < 1) {
    const z2 = z*z;
    value = 3.1096539770434176e-18;
    value = -4.579354187943563e-12 + z2*(4.874382609015557e-14 + z2*(-4.258873925081202e-16 + z2*value));
    value = 9.044453488897933e-7 + z2*(-2.035980871959708e-8 + z2*(3.454718674139776e-10 + z2*value));
    value = -0.007936507936507936 + z2*(0.0006172839506172839 + z2*(-0.00002886002886002886 + z2*value));
    value = 0.05 + z2*value;
    value = value*z*z;
  } else {
    const t1 = 3*eps;
    const t2 = eps*eps*eps;
    const t3 = Math.sin(eps);
    value = (t1 + t2 - 3*Math.cos(eps)*t3 - t1*(t3*t3))/(12*t2);
  }
  return value;
}

// The integral of t^2*sin(t*eps)^2 for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral3(eps: number): number {
  let value: number;
  const z = eps;
  if (Math.abs(z) < 1) {
    const z2 = z*z;
    value = 7.463169544904202e-17;
    value = -8.242837538298412e-11 + z2*(9.748765218031113e-13 + z2*(-9.369522635178644e-15 + z2*value));
    value = 0.00001085334418667752 + z2*(-2.850373220743591e-7 + z2*(5.527549878623642e-9 + z2*value));
    value = -0.047619047619047616 + z2*(0.0049382716049382715 + z2*(-0.0002886002886002886 + z2*value));
    value = 0.2 + z2*value;
    value = value*z*z;
  } else {
    const t1 = eps*eps;
    const t2 = t1*eps;
    const t3 = Math.cos(eps);
    const t4 = Math.sin(eps);
    const t5 = 3*eps - 2*t2 - 3*t3*t4 - 6*eps*(t4*t4);
    value = -(t5 + 6*t1*t3*t4)/(12*t2);
  }
  return value;
}

// The integral of cos(t*eps)*sin(t*eps)*(1 - t)^2 for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral4(eps: number): number {
  let value: number;
  const z = eps;
  if (Math.abs(z) < 0.5) {
    const z2 = z*z;
    value = -5.118101739466334e-12;
    value = 0.0000010688899577788467 + z2*(-2.3492086984150476e-8 + z2*(3.915347830691746e-10 + z2*value));
    value = -0.011111111111111112 + z2*(0.0007936507936507937 + z2*(-0.00003527336860670194 + z2*value));
    value = 0.08333333333333333 + z2*value;
    value = value*z;
  } else {
    const t1 = Math.sin(eps);
    value = (eps + t1)*(eps - t1)/(4*(eps*eps*eps));
  }
  return value;
}

// The integral of t*cos(t*eps)*sin(t*eps)*(1 - t) for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral5(eps: number): number {
  let value: number;
  const z = eps;
  if (Math.abs(z) < 0.5) {
    const z2 = z*z;
    value = 4.848727963704949e-13;
    value = -1.4095252190490286e-7 + z2*(2.740743481484222e-9 + z2*(-4.0944813915730674e-11 + z2*value));
    value = 0.002380952380952381 + z2*(-0.00014109347442680775 + z2*(0.000005344449788894234 + z2*value));
    value = 0.08333333333333333 + z2*(-0.022222222222222223 + z2*value);
    value = value*z;
  } else {
    const t1 = Math.sin(eps);
    value = t1*(t1 - eps*Math.cos(eps))/(4*(eps*eps*eps));
  }
  return value;
}

// The integral of t^2*cos(t*eps)*sin(t*eps) for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral6(eps: number): number {
  let value: number;
  const z = eps;
  if (Math.abs(z) < 0.5) {
    const z2 = z*z;
    value = 9.212583131039403e-12;
    value = -0.000001832382784763737 + z2*(4.111115222226333e-8 + z2*(-6.960618365674215e-10 + z2*value));
    value = 0.016666666666666666 + z2*(-0.0012698412698412698 + z2*(0.00005878894767783657 + z2*value));
    value = 0.25 + z2*(-0.1111111111111111 + z2*value);
    value = value*z;
  } else {
    const t1 = eps*eps;
    const t2 = Math.sin(eps);
    const t3 = t2*t2;
    const t4 = t1 + t3 - 2*eps*Math.cos(eps)*t2 - 2*t1*t3;
    value = -t4/(4*(t1*eps));
  }
  return value;
}

// The integral of t*sin(t*omega)^2 for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral7(omega: number): number {
  let value: number;
  const z = omega;
  if (Math.abs(z) < 0.5) {
    const z2 = z*z;
    value = 1.023620347893267e-12;
    value = -3.053971307939562e-7 + z2*(5.873021746037619e-9 + z2*(-8.700772957092769e-11 + z2*value));
    value = 0.005555555555555556 + z2*(-0.00031746031746031746 + z2*(0.000011757789535567314 + z2*value));
    value = 0.25 + z2*(-0.05555555555555555 + z2*value);
    value = value*z*z;
  } else {
    const t1 = omega*omega;
    const t2 = Math.sin(omega);
    value = (t1 + t2*t2 - 2*omega*Math.cos(omega)*t2)/(4*t1);
  }
  return value;
}

// The integral of t*cos(t*omega)*sin(t*omega) for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral8(omega: number): number {
  let value: number;
  const z = omega;
  if (Math.abs(z) < 0.5) {
    const z2 = z*z;
    value = 9.697455927409897e-12;
    value = -0.00000197333530666864 + z2*(4.3851895703747554e-8 + z2*(-7.370066504831522e-10 + z2*value));
    value = 0.01904761904761905 + z2*(-0.0014109347442680777 + z2*(0.0000641333974667308 + z2*value));
    value = 0.3333333333333333 + z2*(-0.13333333333333333 + z2*value);
    value = value*z;
  } else {
    const t1 = Math.sin(omega);
    const t2 = omega - Math.cos(omega)*t1 - 2*omega*(t1*t1);
    value = -t2/(4*(omega*omega));
  }
  return value;
}

// The integral of cos(t*omega)*sin(t*omega) for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral9(omega: number): number {
  let value: number;
  const z = omega;
  if (Math.abs(z) < 0.5) {
    const z2 = z*z;
    value = 1.0236203478932669e-11;
    value = -0.0000021377799155576935 + z2*(4.698417396830095e-8 + z2*(-7.830695661383492e-10 + z2*value));
    value = 0.022222222222222223 + z2*(-0.0015873015873015873 + z2*(0.00007054673721340387 + z2*value));
    value = 0.5 + z2*(-0.16666666666666666 + z2*value);
    value = value*z;
  } else {
    const t1 = Math.sin(omega);
    value = t1*t1/(2*omega);
  }
  return value;
}

// The integral of sin(t*omega)^2 for t from 0 to 1.
// Near z = 0 its closed form is 0/0, so its series is used there.
function pretwistedExactIntegral10(omega: number): number {
  let value: number;
  const z = omega;
  if (Math.abs(z) < 0.5) {
    const z2 = z*z;
    value = 1.0774951030455441e-12;
    value = -3.2888921777810664e-7 + z2*(6.264556529106794e-9 + z2*(-9.212583131039402e-11 + z2*value));
    value = 0.006349206349206349 + z2*(-0.0003527336860670194 + z2*(0.00001282667949334616 + z2*value));
    value = 0.3333333333333333 + z2*(-0.06666666666666667 + z2*value);
    value = value*z*z;
  } else {
    value = (omega - Math.cos(omega)*Math.sin(omega))/(2*omega);
  }
  return value;
}

// Stiffness.
// Rows and columns: uy1, rx1, uy2, rx2, ux1, ry1, ux2, ry2.
export function pretwistedExactStiffness(L: number, eps: number, EIxx: number, EIyy: number, out: Float64Array = new Float64Array(64)): Float64Array {
  out.fill(0);
  const mu1 = pretwistedExactIntegral1(eps);
  const mu2 = pretwistedExactIntegral2(eps);
  const mu3 = pretwistedExactIntegral3(eps);
  const mu4 = pretwistedExactIntegral4(eps);
  const mu5 = pretwistedExactIntegral5(eps);
  const mu6 = pretwistedExactIntegral6(eps);
  const t50 = 3*EIxx;
  const t51 = t50*mu1;
  const t52 = 3*EIyy;
  const t53 = t52*mu1;
  const t54 = t50*EIyy;
  const t1 = L*(EIxx - t51 + t53)/t54;
  const t55 = 6*EIxx;
  const t56 = t55*mu2;
  const t57 = 6*EIyy*mu2;
  const t58 = t55*EIyy;
  const t2 = L*(EIxx - t56 + t57)/t58;
  const t59 = EIxx - EIyy;
  const t60 = EIxx*EIyy;
  const t3 = -mu4*L*t59/t60;
  const t4 = -mu5*L*t59/t60;
  const t61 = t50*mu3;
  const t62 = t52*mu3;
  const t5 = L*(EIxx - t61 + t62)/t54;
  const t6 = -mu6*L*t59/t60;
  const t7 = L*(EIyy + t51 - t53)/t54;
  const t8 = L*(EIyy + t56 - t57)/t58;
  const t9 = L*(EIyy + t61 - t62)/t54;
  const t10 = 1/t1;
  const t11 = t10*t2;
  const t12 = t10*t3;
  const t13 = t10*t4;
  const t14 = t5 - t11*t2;
  const t15 = t4 - t12*t2;
  const t16 = t6 - t13*t2;
  const t17 = t7 - t12*t3;
  const t18 = t8 - t13*t3;
  const t19 = t9 - t13*t4;
  const t20 = 1/t14;
  const t21 = t11*t20;
  const t22 = t15*t20;
  const t23 = t16*t20;
  const t24 = -(t10 + t11*t21);
  const t25 = t12 - t11*t22;
  const t26 = t13 - t11*t23;
  const t27 = t17 - t15*t22;
  const t28 = t18 - t15*t23;
  const t29 = t19 - t16*t23;
  const t30 = 1/t27;
  const t31 = t25*t30;
  const t32 = t22*t30;
  const t33 = t28*t30;
  const t34 = t24 - t25*t31;
  const t35 = t21 - t25*t32;
  const t36 = t26 - t25*t33;
  const t37 = -(t20 + t22*t32);
  const t38 = t23 - t22*t33;
  const t39 = t29 - t28*t33;
  const t40 = 1/t39;
  const t41 = t36*t40;
  const t42 = t38*t40;
  const t43 = t33*t40;
  const t44 = t34 - t36*t41;
  const t45 = t35 - t36*t42;
  const t46 = t31 - t36*t43;
  const t47 = t37 - t38*t42;
  const t48 = t32 - t38*t43;
  const t49 = -(t30 + t33*t43);
  const W11 = -t44;
  const W12 = -t45;
  const W13 = -t46;
  const W14 = -t41;
  const W22 = -t47;
  const W23 = -t48;
  const W24 = -t42;
  const W33 = -t49;
  const W34 = -t43;
  const W44 = t40;
  const t63 = L*L;
  const t64 = (W33 - 2*W34 + W44)/t63;
  out[0] = t64;
  const t65 = (W33 - W34)/L;
  out[1] = -t65;
  out[2] = -t64;
  const t66 = (W34 - W44)/L;
  out[3] = t66;
  const t67 = W13 - W14;
  const t68 = (t67 - W23 + W24)/t63;
  out[4] = -t68;
  const t69 = t67/L;
  out[5] = -t69;
  out[6] = t68;
  const t70 = (W23 - W24)/L;
  out[7] = t70;
  out[8] = -t65;
  out[9] = W33;
  out[10] = t65;
  out[11] = -W34;
  const t71 = (W13 - W23)/L;
  out[12] = t71;
  out[13] = W13;
  out[14] = -t71;
  out[15] = -W23;
  out[16] = -t64;
  out[17] = t65;
  out[18] = t64;
  out[19] = -t66;
  out[20] = t68;
  out[21] = t69;
  out[22] = -t68;
  out[23] = -t70;
  out[24] = t66;
  out[25] = -W34;
  out[26] = -t66;
  out[27] = W44;
  const t72 = (W14 - W24)/L;
  out[28] = -t72;
  out[29] = -W14;
  out[30] = t72;
  out[31] = W24;
  out[32] = -t68;
  out[33] = t71;
  out[34] = t68;
  out[35] = -t72;
  const t73 = (W11 - 2*W12 + W22)/t63;
  out[36] = t73;
  const t74 = (W11 - W12)/L;
  out[37] = t74;
  out[38] = -t73;
  const t75 = (W12 - W22)/L;
  out[39] = -t75;
  out[40] = -t69;
  out[41] = W13;
  out[42] = t69;
  out[43] = -W14;
  out[44] = t74;
  out[45] = W11;
  out[46] = -t74;
  out[47] = -W12;
  out[48] = t68;
  out[49] = -t71;
  out[50] = -t68;
  out[51] = t72;
  out[52] = -t73;
  out[53] = -t74;
  out[54] = t73;
  out[55] = t75;
  out[56] = t70;
  out[57] = -W23;
  out[58] = -t70;
  out[59] = W24;
  out[60] = -t75;
  out[61] = -W12;
  out[62] = t75;
  out[63] = W22;
  return out;
}

// Flexibility of node 2, with node 1 clamped.
// Rows and columns: uy2, rx2, ux2, ry2.
export function pretwistedExactFlexibility(L: number, eps: number, EIxx: number, EIyy: number, out: Float64Array = new Float64Array(16)): Float64Array {
  out.fill(0);
  const mu1 = pretwistedExactIntegral1(eps);
  const mu2 = pretwistedExactIntegral2(eps);
  const mu3 = pretwistedExactIntegral3(eps);
  const mu4 = pretwistedExactIntegral4(eps);
  const mu5 = pretwistedExactIntegral5(eps);
  const mu6 = pretwistedExactIntegral6(eps);
  const t1 = L/(6*EIxx*EIyy);
  const t2 = L*L;
  const t3 = 2*t2;
  const t4 = 3*EIxx*mu1;
  const t5 = 3*EIyy*mu1;
  out[0] = t1*(t3*(EIyy + t4 - t5));
  const t6 = 3*L;
  const t7 = 2*EIxx;
  const t8 = t7*mu1;
  const t9 = t7*mu2;
  const t10 = 2*EIyy;
  const t11 = t10*mu1;
  const t12 = t10*mu2;
  const t13 = t1*(t6*(EIyy + t8 + t9 - t11 - t12));
  out[1] = -t13;
  const t14 = EIxx - EIyy;
  const t15 = t1*(6*mu4*t2*t14);
  out[2] = t15;
  const t16 = t1*(6*L*(mu4 + mu5)*t14);
  out[3] = t16;
  out[4] = -t13;
  const t17 = EIxx*mu1;
  const t18 = EIxx*mu3;
  const t19 = EIyy*mu1;
  const t20 = EIyy*mu3;
  out[5] = t1*(6*(EIyy + t17 + t9 + t18 - t19 - t12 - t20));
  out[6] = -t16;
  const t21 = t1*(6*t14*(mu4 + 2*mu5 + mu6));
  out[7] = -t21;
  out[8] = t15;
  out[9] = -t16;
  out[10] = t1*(t3*(EIxx - t4 + t5));
  const t22 = t1*(t6*(EIxx - t8 - t9 + t11 + t12));
  out[11] = t22;
  out[12] = t16;
  out[13] = -t21;
  out[14] = t22;
  out[15] = t1*(6*(EIxx - t17 - t9 - t18 + t19 + t12 + t20));
  return out;
}

// Shape functions.
// Rows: ux, uy, rx, ry.
// Columns: uy1, rx1, uy2, rx2, ux1, ry1, ux2, ry2.
// xi runs from 0 at node 1 to 1 at node 2.
export function pretwistedExactShapeFunctions(L: number, eps: number, EIxx: number, EIyy: number, xi: number, out: Float64Array = new Float64Array(32)): Float64Array {
  out.fill(0);
  const mu1 = pretwistedExactIntegral1(eps);
  const mu2 = pretwistedExactIntegral2(eps);
  const mu3 = pretwistedExactIntegral3(eps);
  const mu4 = pretwistedExactIntegral4(eps);
  const mu5 = pretwistedExactIntegral5(eps);
  const mu6 = pretwistedExactIntegral6(eps);
  const t50 = 3*EIxx;
  const t51 = t50*mu1;
  const t52 = 3*EIyy;
  const t53 = t52*mu1;
  const t54 = t50*EIyy;
  const t1 = L*(EIxx - t51 + t53)/t54;
  const t55 = 6*EIxx;
  const t56 = t55*mu2;
  const t57 = 6*EIyy;
  const t58 = t57*mu2;
  const t59 = t55*EIyy;
  const t2 = L*(EIxx - t56 + t58)/t59;
  const t60 = EIxx - EIyy;
  const t61 = EIxx*EIyy;
  const t3 = -mu4*L*t60/t61;
  const t4 = -mu5*L*t60/t61;
  const t62 = t50*mu3;
  const t63 = t52*mu3;
  const t5 = L*(EIxx - t62 + t63)/t54;
  const t6 = -mu6*L*t60/t61;
  const t7 = L*(EIyy + t51 - t53)/t54;
  const t8 = L*(EIyy + t56 - t58)/t59;
  const t9 = L*(EIyy + t62 - t63)/t54;
  const t10 = 1/t1;
  const t11 = t10*t2;
  const t12 = t10*t3;
  const t13 = t10*t4;
  const t14 = t5 - t11*t2;
  const t15 = t4 - t12*t2;
  const t16 = t6 - t13*t2;
  const t17 = t7 - t12*t3;
  const t18 = t8 - t13*t3;
  const t19 = t9 - t13*t4;
  const t20 = 1/t14;
  const t21 = t11*t20;
  const t22 = t15*t20;
  const t23 = t16*t20;
  const t24 = -(t10 + t11*t21);
  const t25 = t12 - t11*t22;
  const t26 = t13 - t11*t23;
  const t27 = t17 - t15*t22;
  const t28 = t18 - t15*t23;
  const t29 = t19 - t16*t23;
  const t30 = 1/t27;
  const t31 = t25*t30;
  const t32 = t22*t30;
  const t33 = t28*t30;
  const t34 = t24 - t25*t31;
  const t35 = t21 - t25*t32;
  const t36 = t26 - t25*t33;
  const t37 = -(t20 + t22*t32);
  const t38 = t23 - t22*t33;
  const t39 = t29 - t28*t33;
  const t40 = 1/t39;
  const t41 = t36*t40;
  const t42 = t38*t40;
  const t43 = t33*t40;
  const t44 = t34 - t36*t41;
  const t45 = t35 - t36*t42;
  const t46 = t31 - t36*t43;
  const t47 = t37 - t38*t42;
  const t48 = t32 - t38*t43;
  const t49 = -(t30 + t33*t43);
  const W11 = -t44;
  const W12 = -t45;
  const W13 = -t46;
  const W14 = -t41;
  const W22 = -t47;
  const W23 = -t48;
  const W24 = -t42;
  const W33 = -t49;
  const W34 = -t43;
  const W44 = t40;
  const omega = eps*xi;
  const mu7 = pretwistedExactIntegral7(omega);
  const mu8 = pretwistedExactIntegral3(omega);
  const mu9 = pretwistedExactIntegral8(omega);
  const mu10 = pretwistedExactIntegral6(omega);
  const mu11 = pretwistedExactIntegral9(omega);
  const mu12 = pretwistedExactIntegral10(omega);
  const t64 = L*L;
  const t65 = xi*xi;
  const t66 = t64*t65;
  const t67 = t55*mu7;
  const t68 = t55*mu12;
  const t69 = EIxx*xi;
  const t70 = t57*mu7;
  const t71 = t57*mu12;
  const t72 = t67*xi;
  const t73 = t55*mu8;
  const t74 = t73*xi;
  const t75 = t70*xi;
  const t76 = t57*mu8;
  const t77 = t76*xi;
  const t78 = t50 + t67 - t68 - t69 - t70 + t71 + t72 - t74 - t75 + t77;
  const f1 = t66*t78/t59;
  const t79 = t64*(t65*xi);
  const f2 = t79*(EIxx - t67 + t73 + t70 - t76)/t59;
  const t80 = mu9*xi;
  const f3 = t66*t60*(mu9 - mu11 + t80 - mu10*xi)/t61;
  const t81 = t79*(mu9 - mu10)*t60/t61;
  const f4 = -t81;
  const f5 = -f3;
  const f6 = t81;
  const t82 = EIyy*xi;
  const t83 = t52 - t67 + t68 + t70 - t71 - t82 - t72 + t74 + t75 - t77;
  const f7 = -t66*t83/t59;
  const f8 = -t79*(EIyy + t67 - t73 - t70 + t76)/t59;
  const t84 = L*xi;
  const f9 = -t84*t60*(mu11 - t80)/t61;
  const f10 = -mu9*L*t65*t60/t61;
  const t85 = 2*EIyy;
  const t86 = 2*EIxx;
  const t87 = t86*mu12;
  const t88 = t85*mu12;
  const t89 = t86*mu7;
  const t90 = t89*xi;
  const t91 = t85*mu7;
  const t92 = t91*xi;
  const t93 = t86*EIyy;
  const f11 = t84*(t85 + t87 - t88 - t82 - t90 + t92)/t93;
  const t94 = L*t65;
  const f12 = t94*(EIyy + t89 - t91)/t93;
  const f13 = t84*(t86 - t87 - t69 + t88 + t90 - t92)/t93;
  const f14 = t94*(EIxx - t89 + t91)/t93;
  const t95 = W13*f1;
  const t96 = W14*f1;
  const t97 = W23*f2;
  const t98 = W24*f2;
  const t99 = W33*f3;
  const t100 = W34*f3;
  const t101 = W34*f4;
  const t102 = W44*f4;
  const t103 = (t95 - t96 + t97 - t98 + t99 - t100 + t101 - t102)/L;
  out[0] = t103;
  out[1] = -(t95 + t97 + t99 + t101);
  out[2] = -t103;
  out[3] = t96 + t98 + t100 + t102;
  const t104 = W11*f1;
  const t105 = W12*f1;
  const t106 = W12*f2;
  const t107 = W13*f3;
  const t108 = W14*f4;
  const t109 = W22*f2;
  const t110 = W23*f3;
  const t111 = W24*f4;
  out[4] = (L - t104 + t105 - t106 - t107 - t108 + t109 + t110 + t111)/L;
  out[5] = -(t104 + t106 + t107 + t108 - t84);
  out[6] = (t104 - t105 + t106 + t107 + t108 - t109 - t110 - t111)/L;
  out[7] = t105 + t109 + t110 + t111;
  const t112 = W13*f5;
  const t113 = W14*f5;
  const t114 = W23*f6;
  const t115 = W24*f6;
  const t116 = W33*f7;
  const t117 = W34*f7;
  const t118 = W34*f8;
  const t119 = W44*f8;
  out[8] = (L + t112 - t113 + t114 - t115 + t116 - t117 + t118 - t119)/L;
  out[9] = -(t112 + t114 + t116 + t118 + t84);
  out[10] = -(t112 - t113 + t114 - t115 + t116 - t117 + t118 - t119)/L;
  out[11] = t113 + t115 + t117 + t119;
  const t120 = W11*f5;
  const t121 = W12*f5;
  const t122 = W12*f6;
  const t123 = W13*f7;
  const t124 = W14*f8;
  const t125 = W22*f6;
  const t126 = W23*f7;
  const t127 = W24*f8;
  const t128 = (t120 - t121 + t122 + t123 + t124 - t125 - t126 - t127)/L;
  out[12] = -t128;
  out[13] = -(t120 + t122 + t123 + t124);
  out[14] = t128;
  out[15] = t121 + t125 + t126 + t127;
  const t129 = W13*f9;
  const t130 = W14*f9;
  const t131 = W23*f10;
  const t132 = W24*f10;
  const t133 = W33*f11;
  const t134 = W34*f11;
  const t135 = W34*f12;
  const t136 = W44*f12;
  const t137 = (t129 - t130 + t131 - t132 + t133 - t134 + t135 - t136)/L;
  out[16] = t137;
  out[17] = 1 - t129 - t131 - t133 - t135;
  out[18] = -t137;
  out[19] = t130 + t132 + t134 + t136;
  const t138 = W11*f9;
  const t139 = W12*f9;
  const t140 = W12*f10;
  const t141 = W13*f11;
  const t142 = W14*f12;
  const t143 = W22*f10;
  const t144 = W23*f11;
  const t145 = W24*f12;
  const t146 = (t138 - t139 + t140 + t141 + t142 - t143 - t144 - t145)/L;
  out[20] = -t146;
  out[21] = -(t138 + t140 + t141 + t142);
  out[22] = t146;
  out[23] = t139 + t143 + t144 + t145;
  const t147 = W13*f13;
  const t148 = W14*f13;
  const t149 = W23*f14;
  const t150 = W24*f14;
  const t151 = W33*f9;
  const t152 = W34*f9;
  const t153 = W34*f10;
  const t154 = W44*f10;
  const t155 = (t147 - t148 + t149 - t150 + t151 - t152 + t153 - t154)/L;
  out[24] = t155;
  out[25] = -(t147 + t149 + t151 + t153);
  out[26] = -t155;
  out[27] = t148 + t150 + t152 + t154;
  const t156 = W11*f13;
  const t157 = W12*f13;
  const t158 = W12*f14;
  const t159 = W14*f10;
  const t160 = W22*f14;
  const t161 = W23*f9;
  const t162 = (t156 - t157 + t158 + t129 + t159 - t160 - t161 - t132)/L;
  out[28] = -t162;
  out[29] = 1 - t156 - t158 - t129 - t159;
  out[30] = t162;
  out[31] = t157 + t160 + t161 + t132;
  return out;
}
