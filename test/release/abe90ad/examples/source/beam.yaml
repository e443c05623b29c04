# The element of beam.py:stiffness, as far as it could be inferred. Correct what is wrong.
name: stiffness

# The local axis from node 1 to node 2: x or z.
axis: x

# The order of the matrices. Rotations are right-handed; -ry1 is ry1 with its sign reversed.
dofs: [uy1, rz1, uy2, rz2]

# The inputs, by the names that the source has for them. L is the length.
parameters:
  E: Pa
  G: Pa
  I: m^4
  As: m^2
  L: m

# Helper variables of the source.
let:
  phi: 12*E*I/(G*As*L^2)
  EI: E*I

# The beam that the element claims to model. Check this above all: the audit takes it as true.
section:
  EIz: E*I
  GAy: G*As

# The formulas as they were read. --source, --module and --run take their place.
stiffness:
  matrix:
    - [EI/(L^3*(1 + phi))*12, EI/(L^3*(1 + phi))*(6*L), -EI/(L^3*(1 + phi))*12, EI/(L^3*(1 + phi))*(6*L)]
    - [EI/(L^3*(1 + phi))*(6*L), EI/(L^3*(1 + phi))*((4 + phi)*L^2), EI/(L^3*(1 + phi))*(-6*L), EI/(L^3*(1 + phi))*((2 - phi)*L^2)]
    - [-EI/(L^3*(1 + phi))*12, EI/(L^3*(1 + phi))*(-6*L), EI/(L^3*(1 + phi))*12, EI/(L^3*(1 + phi))*(-6*L)]
    - [EI/(L^3*(1 + phi))*(6*L), EI/(L^3*(1 + phi))*((2 - phi)*L^2), EI/(L^3*(1 + phi))*(-6*L), EI/(L^3*(1 + phi))*((4 + phi)*L^2)]
