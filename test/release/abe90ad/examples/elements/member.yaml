description: A member along z with springs, arms, and every kind of load
axis: z
dofs: [ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2]
parameters: { L: m, EA: N, EI: N*m^2, k: N/m, c: N*m, q: { unit: N/m, signed: true }, e: { unit: 1, signed: true } }
section: { EA: EA, EIx: EI, EIy: 2*EI, EIxy: EI/2, GJ: EI, GAx: EA/3, GAy: EA/4 }
springs: [{ at: 0, ux: k, uy: k, uz: k, rx: c, ry: c, rz: c }]
offsets: { 1: [0, 0, L/10], 2: [0, 0, -L/10] }
loads:
  - { name: patch, axes: local, distributed: { fy: q, from: L/4, to: L/2 } }
  - { name: heat, strain: { EA: e, EIx: e/L, EIy: e/L, GJ: e/L, GAx: e, GAy: e, from: 0, to: L/2 } }
