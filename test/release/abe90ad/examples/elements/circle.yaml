description: A round shaft that spins
axis: z
dofs: [ux1, uy1, rx1, ry1, ux2, uy2, rx2, ry2]
parameters: { L: m, E: Pa, rho: kg/m^3, d: m }
section: { E: E, rho: rho, circle: { diameter: d } }
gyroscopic:
  factor: rho*pi*d^4/32/(30*L)
  matrix:
    - [0, 36, -3*L, 0, 0, -36, -3*L, 0]
    - [-36, 0, 0, -3*L, 36, 0, 0, -3*L]
    - [3*L, 0, 0, 4*L^2, -3*L, 0, 0, -L^2]
    - [0, 3*L, -4*L^2, 0, 0, -3*L, L^2, 0]
    - [0, -36, 3*L, 0, 0, 36, 3*L, 0]
    - [36, 0, 0, 3*L, -36, 0, 0, 3*L]
    - [3*L, 0, 0, -L^2, -3*L, 0, 0, 4*L^2]
    - [0, 3*L, L^2, 0, 0, -3*L, -4*L^2, 0]
