description: A rectangular bar along x
axis: x
dofs: [ux1, ux2]
parameters: { L: m, E: Pa, b: m, h: m }
section: { E: E, rectangles: [{ y: b, z: h, width: b, height: h }], reference: [b, h] }
stiffness: { factor: E*b*h/L, matrix: [[1, -1], [-1, 1]] }
