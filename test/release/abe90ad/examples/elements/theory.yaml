description: A taut string, stated by its energies
parameters: { L: m, T: N, m: kg/m, N: { unit: N, signed: true }, q: { unit: N/m, signed: true } }
theory:
  fields: { w: m }
  energy: { tension: T*w'^2/2 }
  kinetic: m*w^2/2
  geometric: N*w'^2/2
dofs: [w(0), w(L)]
stiffness: { factor: T/L, matrix: [[1, -1], [-1, 1]] }
mass: { factor: m*L/6, matrix: [[2, 1], [1, 2]] }
loads:
  - { name: patch, work: q*w, from: L/4, to: L/2, vector: [5*q*L/32, 3*q*L/32] }
