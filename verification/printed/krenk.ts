// Krenk and Couturier as printed, with Cij for both Cij and Cji.

/** Eq. 9. */
export const distribution = [
  "1, 0, 0, 0, 0, 0",
  "0, 1, 0, 0, 0, 0",
  "0, 0, 1, 0, 0, 0",
  "0, a*xi, 0, 1, 0, 0",
  "-a*xi, 0, 0, 0, 1, 0",
  "0, 0, 0, 0, 0, 1",
];

/** Eq. 13, without its factor 2a. */
export const flexibility = [
  "C11 + a^2*C55/3, C12 - a^2*C45/3, C13, C14, C15, C16",
  "C12 - a^2*C45/3, C22 + a^2*C44/3, C23, C24, C25, C26",
  "C13, C23, C33, C34, C35, C36",
  "C14, C24, C34, C44, C45, C46",
  "C15, C25, C35, C45, C55, C56",
  "C16, C26, C36, C46, C56, C66",
];

/** Eq. 40, without its factor mz, and eq. 41. */
export const torqueLoads = "-psi1, psi2, 0, -a*psi2, -a*psi1, a, psi1, -psi2, 0, -a*psi2, -a*psi1, a".split(",");
export const psi1 = "a^2*C56/(a^2*C55 + 3*C11)";
export const psi2 = "a^2*C46/(a^2*C44 + 3*C22)";

/** Eq. 42. */
export const coneDeflection =
  "q*L^2/pi*(L^2*(6*log(1/beta) + 2*beta^3 - 9*beta^2 + 18*beta - 11)/(3*E*r1^4*(1 - beta)^4)" +
  " + (beta - 1 + log(1/beta))/(k*G*r1^2*(1 - beta)^2))";

/** Eq. 44: f1 and m1. */
export const coneLoads = [
  "2*a*(1 - beta + beta*log(beta))/(1 - beta)^2",
  "2*a^2*(1 + beta - 2*beta^2 + beta*(beta + 2)*log(beta))/((beta^2 + beta + 1)*(1 - beta)^2)",
];

/** Table 2: ux, uy and φz. */
export const table2 = [
  { lumping: "consistent", elements: 1, tip: [3.79e-4, 6.55e-2, 1.1e-2] },
  { lumping: "equivalent", elements: 1, tip: [2.84e-4, 4.91e-2, 1.1e-2] },
  { lumping: "equivalent", elements: 6, tip: [3.76e-4, 6.5e-2, 1.1e-2] },
  { lumping: "equivalent", elements: 30, tip: [3.79e-4, 6.55e-2, 1.1e-2] },
] as const;

/** Table 3, in mm, by the number of elements. */
export const table3 = {
  exact: 0.594,
  noShear: new Map([
    [1, 0.496],
    [2, 0.561],
    [4, 0.586],
  ]),
  cylinders: new Map([
    [1, "1.408"],
    [2, "1.057"],
    [4, "0.765"],
    [16, "0.604"],
  ]),
};
