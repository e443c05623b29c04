// The notes on the 3D frame element as printed. The member runs along x, and DOFs count from 1.

/** (a) */
export const rotation = [
  "cos(beta)*cos(gamma), cos(beta)*sin(gamma), sin(beta)",
  "-sin(alpha)*sin(beta)*cos(gamma) - cos(alpha)*sin(gamma), -sin(alpha)*sin(beta)*sin(gamma) + cos(alpha)*cos(gamma), sin(alpha)*cos(beta)",
  "-cos(alpha)*sin(beta)*cos(gamma) + sin(alpha)*sin(gamma), -cos(alpha)*sin(beta)*sin(gamma) - sin(alpha)*cos(gamma), cos(alpha)*cos(beta)",
];

/** (c) and (d). The notes give torsion no distributed load. */
export const actions = [
  { dofs: [1, 7], factor: "E*A/L", stiffness: ["1, -1", "-1, 1"], loadFactor: "qx*L/2", load: ["1", "1"] },
  {
    dofs: [2, 6, 8, 12],
    factor: "2*E*Iz/L^3",
    stiffness: ["6, 3*L, -6, 3*L", "3*L, 2*L^2, -3*L, L^2", "-6, -3*L, 6, -3*L", "3*L, L^2, -3*L, 2*L^2"],
    loadFactor: "qy*L/2",
    load: ["1", "L/6", "1", "-L/6"],
  },
  {
    dofs: [3, 5, 9, 11],
    factor: "2*E*Iy/L^3",
    stiffness: ["6, -3*L, -6, -3*L", "-3*L, 2*L^2, 3*L, L^2", "-6, 3*L, 6, 3*L", "-3*L, L^2, 3*L, 2*L^2"],
    loadFactor: "qz*L/2",
    load: ["1", "-L/6", "1", "L/6"],
  },
  { dofs: [4, 10], factor: "E*J/(2*(1 + nu)*L)", stiffness: ["1, -1", "-1, 1"], loadFactor: "0", load: ["0", "0"] },
];

/** (e), without their factor. */
export const deflectionY = ["2, L, -2, L", "-3*L, -2*L^2, 3*L, -L^2", "0, L^3, 0, 0", "L^3, 0, 0, 0"];
export const deflectionZ = ["2, -L, -2, -L", "-3*L, 2*L^2, 3*L, L^2", "0, -L^3, 0, 0", "L^3, 0, 0, 0"];
