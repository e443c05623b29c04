description: A tubular bar with Green's strain
axis: x
dofs: [ux1, ux2]
parameters: { L: m, E: Pa, d: m }
let: { EA: 9*pi*E*d^2/100, stretch: 1 + (ux2 - ux1)/L, strain: (stretch^2 - 1)/2 }
section: { E: E, tube: { diameter: d, thickness: d/10 } }
nonlinear:
  rotations: moderate
  increments: add
  energy: EA*L*strain^2/2
  force: [-EA*strain*stretch, EA*strain*stretch]
  tangent: { factor: EA*(strain + stretch^2)/L, matrix: [[1, -1], [-1, 1]] }
