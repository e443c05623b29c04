description: A section with turned principal axes and a 6x6 mass
axis: z
dofs: [ux1, uy1, rx1, ry1, ux2, uy2, rx2, ry2]
parameters: { L: m, EI: N*m^2, m: kg/m, j: kg*m }
section:
  EIx: EI
  EIy: 2*EI
  principalAngle: pi/4
  mass:
    - [m, 0, 0, 0, 0, 0]
    - [0, m, 0, 0, 0, 0]
    - [0, 0, m, 0, 0, 0]
    - [0, 0, 0, j, 0, 0]
    - [0, 0, 0, 0, j, 0]
    - [0, 0, 0, 0, 0, 2*j]
