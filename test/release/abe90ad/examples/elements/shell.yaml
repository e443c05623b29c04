description: A thin-walled bar that tapers, taken at its middle
axis: x
dofs: [ux1, ux2]
parameters: { L: m, E: Pa, d: m, c: { unit: 1, range: [0, 1] } }
section: { E: E, shell: { diameter: d*(1 + c*s/L), thickness: d/100 } }
accuracy: approximate
order: 2
roll: given
stiffness: { factor: E*pi*d^2*(1 + c/2)/(100*L), matrix: [[1, -1], [-1, 1]] }
