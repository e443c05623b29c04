/** A commented element file that passes its audit, for a user to edit into their own. */
export const starterElement = `# A two-node beam element, and the beam that it claims to model.
# Check it with:  beamproof audit FILE
name: my-element

# The local axis from node 1 to node 2: x or z.
axis: x

# The order of the matrices: any of ux uy uz rx ry rz, with node 1 or 2.
# Rotations are right-handed; -ry1 is ry1 with its sign reversed, such as a slope.
dofs: [uy1, rz1, uy2, rz2]

# DOFs that carry no force, such as a hinge.
# releases: [rz2]

# Each parameter has a unit, and is positive unless it is signed or has a range. L is the length.
parameters:
  L: m
  EI: N*m^2
  GA: N
  q: {unit: N/m, signed: true}
  # a: {unit: m, range: [0, L]}

# Named subexpressions, in order.
let:
  phi: 12*EI/(GA*L^2)

# The beam: EA, GJ, EIx/y/z, GAx/y/z, rhoA, rhoIx/y/z, twist, or a 6x6 stiffness or flexibility.
# Each may depend on s, the distance from node 1. Without GA the beam is rigid in shear.
section:
  EIz: EI
  GAy: GA

# exact: nodal results must equal beam theory. approximate: they must converge to it.
accuracy: exact

# Your formulas. To audit code instead, delete the matrices and vectors and run one of
#   beamproof audit FILE --module element.ts
#   beamproof audit FILE --run "python3 element.py"
stiffness:
  factor: EI/(L^3*(1+phi))
  matrix:
    - [12, 6*L, -12, 6*L]
    - [6*L, (4+phi)*L^2, -6*L, (2-phi)*L^2]
    - [-12, -6*L, 12, -6*L]
    - [6*L, (2-phi)*L^2, -6*L, (4+phi)*L^2]

# The same form serves for these two.
# mass: {factor: ..., matrix: ..., lumped: false}       needs rhoA in the section
# geometric: {axialForce: N, factor: ..., matrix: ...}  tension is positive

# The vector is the equivalent nodal load: the negative of the fixed-end reaction.
loads:
  - name: uniform
    distributed: {fy: q}
    vector: [q*L/2, q*L^2/12, q*L/2, -q*L^2/12]
  # - name: point force
  #   point: {at: a, fy: P}
  #   vector: [...]

# What the element becomes in a limit: another file, or a catalogue name.
# limits:
#   - {when: {GA: inf}, equals: euler.yaml, with: {EI: EI}}
`;
