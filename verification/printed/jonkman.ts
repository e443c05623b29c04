// Jonkman (2003) as printed. un and vn are the n-th derivatives of u and v, and xi is z/L.

export const strain = "-x*(u2 - 2*k*v1 - k^2*u0) - y*(v2 + 2*k*u1 - k^2*v0)";
export const curvatureU = "(u2 - 2*k*v1 - k^2*u0)";
export const curvatureV = "(v2 + 2*k*u1 - k^2*v0)";

export const loads = [
  "EIyy*(u4 - 2*k*v3 - 2*k^2*u2 + 2*k^3*v1 + k^4*u0) - EIxx*(2*k*v3 + 4*k^2*u2 - 2*k^3*v1)",
  "EIxx*(v4 + 2*k*u3 - 2*k^2*v2 - 2*k^3*u1 + k^4*v0) + EIyy*(2*k*u3 - 4*k^2*v2 - 2*k^3*u1)",
];
export const smallTwistLoads = ["EIyy*(u4 - 2*k*v3) - EIxx*(2*k*v3)", "EIxx*(v4 + 2*k*u3) + EIyy*(2*k*u3)"];

/** Eq. 71. */
export const constraints = [
  "1, 0, 0, 0, 0, 0, 0, 0, 0, 0",
  "0, 0, 0, 0, 0, 1, 0, 0, 0, 0",
  "1, 1, 1, 1, 1, 0, 0, 0, 0, 0",
  "0, 0, 0, 0, 0, 1, 1, 1, 1, 1",
  "-eps, 0, 0, 0, 0, 0, -1, 0, 0, 0",
  "0, 1, 0, 0, 0, -eps, 0, 0, 0, 0",
  "-eps, -eps, -eps, -eps, -eps, 0, -1, -2, -3, -4",
  "0, 1, 2, 3, 4, -eps, -eps, -eps, -eps, -eps",
  "0, 0, 0, 0, 2*EIyy, 0, 0, 0, -eps*(EIxx + EIyy), -4*eps*xi*(EIxx + EIyy)",
  "0, 0, 0, eps*(EIxx + EIyy), 4*eps*xi*(EIxx + EIyy), 0, 0, 0, 0, 2*EIxx",
];

/** Eq. 73-88: Nu1 to Nu8, then Nv1 to Nv8. */
export const shapeFunctions = [
  "eps*(xi + (EIxx - EIyy)/EIyy*xi^2 - (2*EIxx + EIyy)/EIyy*xi^3 + (EIxx + EIyy)/EIyy*xi^4)",
  "eps*L*(-(EIxx + EIyy)/(2*EIyy)*xi^2 + (EIxx + EIyy)/EIyy*xi^3 - (EIxx + EIyy)/(2*EIyy)*xi^4)",
  "eps*(-(EIxx + 2*EIyy)/EIyy*xi^2 + (2*EIxx + 3*EIyy)/EIyy*xi^3 - (EIxx + EIyy)/EIyy*xi^4)",
  "eps*L*(-(EIxx + EIyy)/(2*EIyy)*xi^2 + (EIxx + EIyy)/EIyy*xi^3 - (EIxx + EIyy)/(2*EIyy)*xi^4)",
  "1 - 3*xi^2 + 2*xi^3",
  "L*(xi - 2*xi^2 + xi^3)",
  "3*xi^2 - 2*xi^3",
  "L*(-xi^2 + xi^3)",
  "1 - 3*xi^2 + 2*xi^3",
  "L*(-xi + 2*xi^2 - xi^3)",
  "3*xi^2 - 2*xi^3",
  "L*(xi^2 - xi^3)",
  "eps*(-xi + (EIxx - EIyy)/EIxx*xi^2 + (EIxx + 2*EIyy)/EIxx*xi^3 - (EIxx + EIyy)/EIxx*xi^4)",
  "eps*L*(-(EIxx + EIyy)/(2*EIxx)*xi^2 + (EIxx + EIyy)/EIxx*xi^3 - (EIxx + EIyy)/(2*EIxx)*xi^4)",
  "eps*((2*EIxx + EIyy)/EIxx*xi^2 - (3*EIxx + 2*EIyy)/EIxx*xi^3 + (EIxx + EIyy)/EIxx*xi^4)",
  "eps*L*(-(EIxx + EIyy)/(2*EIxx)*xi^2 + (EIxx + EIyy)/EIxx*xi^3 - (EIxx + EIyy)/(2*EIxx)*xi^4)",
];

/** Eq. 89-90. */
export const shapeSums = ["1 - eps*L*(EIxx + EIyy)/(16*EIyy)", "1 - eps*L*(EIxx + EIyy)/(16*EIxx)"];

/** Eq. 97. */
export const bendingY = [
  "12*EIxx/L^3, -6*EIxx/L^2, -12*EIxx/L^3, -6*EIxx/L^2",
  "-6*EIxx/L^2, 4*EIxx/L, 6*EIxx/L^2, 2*EIxx/L",
  "-12*EIxx/L^3, 6*EIxx/L^2, 12*EIxx/L^3, 6*EIxx/L^2",
  "-6*EIxx/L^2, 2*EIxx/L, 6*EIxx/L^2, 4*EIxx/L",
];

/** Eq. 98. */
export const bendingX = [
  "12*EIyy/L^3, 6*EIyy/L^2, -12*EIyy/L^3, 6*EIyy/L^2",
  "6*EIyy/L^2, 4*EIyy/L, -6*EIyy/L^2, 2*EIyy/L",
  "-12*EIyy/L^3, -6*EIyy/L^2, 12*EIyy/L^3, -6*EIyy/L^2",
  "6*EIyy/L^2, 2*EIyy/L, -6*EIyy/L^2, 4*EIyy/L",
];

/** Eq. 99. */
export const coupling = [
  "-6*(EIxx - EIyy)/L^3, -2*(EIxx - EIyy)/L^2, -6*(EIxx + EIyy)/L^3, 2*(EIxx + 2*EIyy)/L^2",
  "2*(EIxx - EIyy)/L^2, (EIxx - EIyy)/L, 2*(2*EIxx + EIyy)/L^2, -(EIxx + EIyy)/L",
  "6*(EIxx + EIyy)/L^3, 2*(EIxx + 2*EIyy)/L^2, 6*(EIxx - EIyy)/L^3, -2*(EIxx - EIyy)/L^2",
  "2*(2*EIxx + EIyy)/L^2, (EIxx + EIyy)/L, 2*(EIxx - EIyy)/L^2, -(EIxx - EIyy)/L",
];

/** Eq. 105. */
export const primedCoupling = [
  "-6*(EIxx - EIyy)/L^3, -2*(EIxx - EIyy)/L^2, 6*(EIxx - EIyy)/L^3, -4*(EIxx - EIyy)/L^2",
  "2*(EIxx - EIyy)/L^2, (EIxx - EIyy)/L, -2*(EIxx - EIyy)/L^2, (EIxx - EIyy)/L",
  "6*(EIxx - EIyy)/L^3, 2*(EIxx - EIyy)/L^2, -6*(EIxx - EIyy)/L^3, 4*(EIxx - EIyy)/L^2",
  "4*(EIxx - EIyy)/L^2, (EIxx - EIyy)/L, -4*(EIxx - EIyy)/L^2, 3*(EIxx - EIyy)/L",
];

/** Eq. 109-110, in the order ux, rx, uy, ry at each node. */
export const cantileverDisplacements = [
  ...["0", "0", "0", "0"],
  "-eps/4*(EIxx/EIyy - 1)*P*L^3/(3*EIxx)",
  "P*L^2/(2*EIxx)",
  "-P*L^3/(3*EIxx)",
  "-eps/3*(EIxx/EIyy - 1)*P*L^2/(2*EIxx)",
];
export const cantileverForces = ["0", "-P*L", "P", "0", "0", "0", "-P", "0"];

/** Table 1: elements, tip deflection along x and along y, and both over MacNeal and Harder's values. */
export const table1 = [
  [5, "0.00918174", "0.00277751", 1.692798673, 1.583529076],
  [10, "0.00592939", "0.00187257", 1.093176622, 1.067599772],
  [15, "0.00563719", "0.00179809", 1.039304941, 1.02513683],
  [20, "0.00554308", "0.00177469", 1.021954277, 1.011795895],
  [25, "0.00550056", "0.00176425", 1.014115044, 1.005843786],
  [30, "0.00547768", "0.00175867", 1.009896755, 1.002662486],
  [35, "0.00546393", "0.00175533", 1.007361726, 1.000758267],
  [40, "0.00545502", "0.00175318", 1.005719027, 0.999532497],
] as const;
export const macNealHarder = ["0.005424", "0.001754"];
