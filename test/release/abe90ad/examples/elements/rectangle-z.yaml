description: A rectangular bar along z
axis: z
dofs: [uz1, uz2]
parameters: { L: m, E: Pa, b: m, h: m }
section: { E: E, rectangles: [{ x: 0, y: 0, width: b, height: h }] }
stiffness: { factor: E*b*h/L, matrix: [[1, -1], [-1, 1]] }
