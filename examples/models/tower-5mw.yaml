# The NREL 5 MW tower of the pBEAM tutorial (Ning, 2013): a steel shell under wind, its weight and the rotor's thrust.
name: NREL 5 MW tower
modes: 5
buckling: 1
beam:
  material: { E: 210 GPa, G: 80.8 GPa, rho: 8500, shearFactor: inf }
  stations: |
    z [m]   diameter [m]   thickness [mm]
    0       6.0            35.1
    30      6.0            35.1
    73.8    4.935          29.9
    117.6   3.87           24.7
  element: polynomial
  divisions: 5
  base: fixed
  tip:
    mass: 300000
    offset: [-5, 0, 0]
    inertia: [2960437, 3253223, 3264220, 0, -18400, 0]
    fx: 750 kN
  loads:
    - gravity: [0, 0, -9.81]
    # The tutorial hangs the tip's weight on the axis, so this takes away the moment of its offset.
    - point: { span: 1, my: 14715 kN m }
    - distributed:
        z: [0, 6, 12, 18, 24, 30, 38.76, 47.52, 56.28, 65.04, 73.8, 82.56, 91.32, 100.08, 108.84, 117.6]
        fx:
          [
            0,
            133.18,
            167.41,
            191.71,
            211.09,
            227.42,
            236.04,
            240.30,
            241.36,
            239.92,
            236.47,
            231.37,
            224.95,
            217.64,
            209.33,
            200.16,
          ]
  points:
    - { name: base downwind, z: 0, x: 3, E: 210 GPa }
    - { name: base upwind, z: 0, x: -3, E: 210 GPa }
