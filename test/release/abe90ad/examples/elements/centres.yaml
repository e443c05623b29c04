description: A section whose centres lie apart
axis: x
dofs: [ux1, uy1, uz1, rx1, ry1, rz1, ux2, uy2, uz2, rx2, ry2, rz2]
parameters: { L: m, EA: N, m: kg/m, q: { unit: N/m, signed: true }, e: { unit: 1, signed: true } }
section:
  EA: EA
  EIy: EA*L^2/100
  EIz: EA*L^2/50
  EIyz: EA*L^2/400
  GJ: EA*L^2/200
  GAy: EA/3
  GAz: EA/3
  rhoA: m
  rhoJ: m*L^2/30
  elasticCentre: [L/100, 0]
  shearCentre: [0, L/50]
  massCentre: [L/50, 0]
loads:
  - { name: weight, axes: global, distributed: { fy: q } }
  - { name: heat, strain: { EIz: e/L, GAz: e } }
