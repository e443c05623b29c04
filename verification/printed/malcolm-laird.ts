// Malcolm and Laird (2003) as printed. mu and nu are the x and y of the new origin.

/** The upper triangle of eq. C5, row by row from the diagonal. */
export const translated = [
  "k11, k12, k13, k14 - nu*k13, k15 + mu*k13, k16 + nu*k11 - mu*k12",
  "k22, k23, k24 - nu*k23, k25 + mu*k23, k26 + nu*k12 - mu*k22",
  "k33, k34 - nu*k33, k35 + mu*k33, k36 + nu*k13 - mu*k23",
  "k44 - 2*nu*k34 - nu^2*k33, k45 + mu*k34 - nu*(k35 + mu*k33), k46 + nu*k14 - mu*k24 - nu*(k36 + nu*k13 - mu*k23)",
  "k55 + 2*mu*k35 + mu^2*k33, k56 + nu*k15 - mu*k25 + mu*(k36 + nu*k13 - mu*k23)",
  "k66 + 2*nu*k16 - 2*mu*k26 + nu^2*k11 - 2*nu*mu*k12 + 2*mu^2*k22",
].map((row) => row.split(","));

/** Eq. C7 and C12-C13, as x and y. */
export const elasticCentre = ["-k35/k33", "k34/k33"];
export const shearCentre = ["k26/k22", "-k16/k11"];

/** Eq. C9 and C10. */
export const turnedCoupling = "k45*(cos(phi)^2 - sin(phi)^2) + (k55 - k44)*sin(phi)*cos(phi)";
export const tanTwiceAngle = "2*k45/(k44 - k55)";

/** Table 1, by hand: N m², and kg/m. */
export const table1 = { major: 287e6, minor: 32.4e6, torsion: 49.5e6, mass: 392, frequencies: [0.805, 2.4] };
