description: A frame element under all six internal forces
axis: x
dofs: [ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2]
parameters: { L: m, E: Pa, b: m, N: { unit: N, signed: true }, V: { unit: N, signed: true } }
section: { E: E, nu: 1/4, A: b^2, Iy: b^4/12, Iz: b^4/6, Iyz: b^4/24, J: b^4/7 }
geometric:
  internalForces: { fx: N, fy: V, fz: V, mx: V*b, my: V*s, mz: -V*s }
