description: A beam in tension, on springs in every direction, by the displacement method
axis: z
dofs: [ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2]
parameters: { L: m, E: Pa, G: Pa, b: m, k: N/m^2, c: N, N: N }
section: { E: E, G: G, shearFactor: 5/6, A: b^2, Ix: b^4/12, Iy: b^4/6, Ixy: b^4/24, J: b^4/7 }
foundation: { ux: k, uy: k, uz: k, rx: c, ry: c, rz: c }
stiffness: { axialForce: N }
basis: 1
points: { shear: 1 }
