name: A frame with springs, arms, heat and spin
secondOrder: axial
modes: 1
buckling: 1
nodes: { a: [0, 0, 0], b: [0, 0, 3], c: [2, 0, 3], d: [4, 0, 3] }
sections:
  angle: &angle { EA: 2e9, EIx: 4e6, EIy: 9e6, EIxy: 1e6, GJ: 1e6, GAx: 6e8, GAy: 6e8, rhoA: 70, rhoIx: 0.1, rhoIy: 0.3, rhoIxy: 0.03 }
members:
  post:
    from: a
    to: b
    section: *angle
    polynomials: { EIxy: [-5e5, 1e6], rhoIxy: [-0.01, 0.03] }
    springs: [{ at: L, ux: 1e9, uy: 1e9, uz: 1e9, rx: 5e7, ry: 5e7, rz: 5e7 }]
    offsets: { 1: [0, 0, 0.1], 2: [0, 0, -0.1], axes: global }
    divisions: 2
  inner:
    from: b
    to: c
    section: [*angle, *angle]
    offsets: { from: [0, 0, 0.1], to: [0, 0, -0.1], axes: local }
    divisions: 2
  outer:
    from: c
    to: d
    stations: [{ at: 0, section: *angle }, { at: 2, section: angle }]
    divisions: 2
supports: { a: fixed }
loads:
  - { node: b, fz: -20 kN }
  - { case: patch, member: inner, distributed: { from: 0.5, to: L, fz: -500 } }
  - { case: heat, member: outer, strain: { at: [0, 1, 2], EA: [0, 1e-4, 0] } }
  - case: gradient
    member: post
    strain:
      from: 1
      to: L
      GAx: &slope { polynomial: [1e-5, 0] }
      GAy: *slope
      EA: *slope
      EIx: *slope
      EIy: *slope
      GJ: *slope
  - { case: spin, spin: { rate: 12 rpm, axis: [0, 0, 1], through: [0.1, 0, 0] } }
