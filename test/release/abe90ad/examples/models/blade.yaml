name: A blade with heat and spin
beam:
  stations:
    - { z: 0, EA: 2e9, EIx: 4e6, EIy: 9e6, EIxy: 1e6, GJ: 1e6, GAx: 6e8, GAy: 6e8, rhoA: 70, rhoIx: 0.1, rhoIy: 0.3, rhoIxy: 0.03,
        polynomials: { EIxy: [-5e5, 1e6], rhoIxy: [-0.01, 0.03] } }
    - { z: 10, EA: 1e9, EIx: 2e6, EIy: 5e6, EIxy: 5e5, GJ: 5e5, GAx: 3e8, GAy: 3e8, rhoA: 40, rhoIx: 0.1, rhoIy: 0.2, rhoIxy: 0.02 }
  divisions: 4
  loads:
    - { case: patch, distributed: { from: 2, to: 8, fx: 100 } }
    - { case: by z, strain: { z: [0, 5, 10], EA: [0, 1e-4, 0] } }
    - { case: by span, strain: { span: [0, 0.5, 1], EIx: [0, 1e-4, 0] } }
    - case: gradient
      strain:
        from: 2
        to: 8
        GAx: &slope { polynomial: [1e-5, 0] }
        GAy: *slope
        EA: *slope
        EIx: *slope
        EIy: *slope
        GJ: *slope
    - { case: spin, spin: { rate: 12 rpm, axis: [1, 0, 0], through: [0, 0, -1.5] } }
