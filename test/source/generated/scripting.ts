import { common } from "./grammar.ts";

const indented = (text) => text.replace(/^/gm, "    ");

export const python = {
  file: "f.py",
  commands: [["python3", "f.py"]],
  helpers: `import copy
import math
import numpy as np
def put(m, i, j, v=2):
    m[i, j] += v
def rebound(m, v):
    m = m * v
    return m
def pair(x):
    return x + 1, x * 2
class Box:
    def __init__(self, m):
        self.m = m
    @property
    def corner(self):
        return self.m[0, 2]
`,
  wrap: (name, body) =>
    `def ${name}(a, b, c):\n${indented(`k = np.zeros((3, 3))\nm = np.array([[a, 1, 2], [b, 3, c], [4, a, 5]])\nx, y, n = a, b, 3\n${body}\nreturn k + m / 8 + x / 4 + y / 2 + n`)}\n`,
  main: (text, names) => `${text}\nfor f in [${names}]:\n    print(*f(1.75, 2.5, 3.25).ravel())\n`,
  grammar: {
    ...common,
    A: ["«V»", "«V»", "«I»", "(«R»)", "(-«V»**2)", "«M»[«i», «i»]", "«M»[«i»][«i»]", "«F»"],
    F: [
      "abs(«V»)",
      "math.sqrt(1 + «V»**2)",
      "np.cos(«V»)",
      "max(«V», 1.9371)",
      "(«R» if «C» else «R»)",
      "np.trace(«M»)",
      "«M»[«i»] @ «M»[:, «i»]",
      "sum(«V» * j for j in range(«N»))",
      "«M».sum()",
      "Box(«M»).corner",
      "math.hypot(«V», «V»)",
      "2**-«N»",
    ],
    D: ["«N»", "a", "(1 + «V»**2)"],
    I: ["«N»", "n", "(«N» // «N»)", "(-«N» // «N»)", "((«N» - 4) % «N»)", "int(-«N» / 2)", "?round(«N» / 2)"],
    i: ["0", "1", "2", "-1", "-3"],
    l: ["0:2", "1:", "::2", ":-1", "::-2", "[2, 0]"],
    W: [
      "«M»",
      "«M».T",
      "«W» + «W»",
      "«W» * «M»",
      "«M» @ «M».T / 8",
      "(«R») * «M»",
      "«M» - «M»[«i»]",
      "«M» * «M»[:, «i»][:, None]",
      "«M».copy()",
      "copy.deepcopy(«M»)",
      "np.array(«M»)",
      "np.asarray(«M»)",
      "«M»[::-1]",
      "np.triu(«W»)",
      "np.tril(«W», -1)",
      "np.diag(np.diag(«M»))",
      "np.outer(«M»[«i»], «M»[:, «i»])",
      "np.dot(«M», «M») / 8",
      "«M».flatten().reshape(3, 3)",
      "np.vstack([«M»[1:], «M»[:1]])",
      "rebound(«M», «R»)",
      "np.array([[«V» * p + q for p in range(3)] for q in range(4) if q != 2])",
    ],
    s: [
      "«M»[«i», «i»] = «R»",
      "«M»[«i»][«i»] += «R»",
      "«X» = «R»",
      "«X» *= «R»",
      "n = «I» + 1",
      "«M» = «W»",
      "«M» += «W»",
      "«M» /= «D»",
      "«M»[:] = «W»",
      "«M»[«i»] = «M»[:, «i»] * 1",
      "«M»[«l», :] = «M»[«l», :]",
      "«M»[«l»][0, «i»] = «R»",
      "«M»[np.ix_([0, 2], [2, 1])] -= «R»",
      "«M»[[0, 1], [«i», «i»]] = «V», «V»",
      "x, y = y, «R»",
      "x, y = pair(«R»)",
      "put(«W», «i», «i»)",
      "put(«M», v=«R», j=«i», i=«i»)",
      "Box(«M»).m[«i», «i»] = «R»",
    ],
    S: [
      "«s»",
      "«s»",
      "«s»",
      "if «C»:\n    «s»\nelse:\n    «s»",
      "for i in range(2):\n    «s»\n    k[i, «i»] += i",
      "for i in range(2, -1, -1):\n    if i == «i»:\n        continue\n    m[i, i] = «R»",
      "for i, v in enumerate([«V», «V»]):\n    k[i, «i»] = v",
      "rows = [[0.0] * 3] * 3\nrows[«i»][«i»] = «R»\nk = k + np.array(rows)",
      "rows = [[«V», «V», 1.5] for _ in range(3)]\nother = list(rows)\nother[«i»][«i»] = «R»\nm = np.array(rows, dtype=float)",
      "w = np.array([1, 2, 3])\nw[«i»] = «N» / 2\nk[«i»] += w",
      "v = «M»[«i»]\n«s»\nv[«i»] = «R»",
    ],
  },
};

export const matlab = {
  file: "f.m",
  commands: [["octave-cli", "f.m"]],
  helpers: "function [p, q] = pair(x)\n  p = x + 1; q = 2*x;\nend\nfunction m = changed(m, v)\n  m(1, 2) = v;\nend\n",
  wrap: (name, body) =>
    `function k = ${name}(a, b, c)\nk = zeros(3); m = [a 1 2; b 3 c; 4 a 5]; x = a; y = b; n = 3;\n${body}\nk = k + m/8 + x/4 + y/2 + n;\nend\n`,
  main: (text, names) =>
    `1;\n${text}\n${names.map((name) => `printf('%.17g ', ${name}(1.75, 2.5, 3.25)');`).join("\n")}`,
  grammar: {
    ...common,
    A: ["«V»", "«V»", "«I»", "(«R»)", "(-«V»^2)", "«M»(«i», «i»)", "«M»(«N»)", "«F»"],
    F: [
      "abs(«V»)",
      "sqrt(1 + «V»^2)",
      "cos(«V»)",
      "max(«V», 1.9371)",
      "trace(«M»)",
      "(«M»(«i», :) * «M»(:, «i»))",
      "sum(«M»(:))",
      "sum([«V» -«V» + «V»])",
      "norm([«V», 1, «V»])",
      "2^-«N»",
      "dot(«M»(:, «i»), «M»(:, «i»))",
    ],
    D: ["«N»", "a", "(1 + «V»^2)"],
    I: ["«N»", "n", "floor(-«N»/«N»)", "fix(-«N»/2)", "mod(«N» - 4, «N»)", "rem(«N» - 4, «N»)", "round(«N»/2)"],
    i: ["1", "2", "3", "end", "end-1"],
    l: ["1:2", "2:end", "1:2:3", "[3 1]", "3:-1:2"],
    W: [
      "«M»",
      "«M»'",
      "«M».'",
      "«W» + «W»",
      "«W» .* «M»",
      "«M» * «M»' / 8",
      "(«R») * «M»",
      "«M» - «M»(«i», :)",
      "«M».^2 / 8",
      "«M»^2 / 8",
      "triu(«W»)",
      "tril(«W», -1)",
      "full(diag(diag(«M»)))",
      "reshape(«M»(end:-1:1), 3, 3)",
      "[«M»(:, 2:3) «M»(:, 1)]",
      "[«V» -«V» 1; 2 - «V» «V» +3; «M»(«i», :)]",
      "blkdiag(«V», «M»(«l», «l»))",
      "?repmat(sum(«M»), 3, 1)",
      "kron(«M»(:, «i»), [1 2 3])",
      "changed(«M», «R»)",
    ],
    s: [
      "«M»(«i», «i») = «R»;",
      "«M»(«N») = «R»;",
      "«X» = «R»;",
      "n = «I» + 1;",
      "«M» = «W»;",
      "«M»(«i», :) = «M»(:, «i»);",
      "«M»(«l», «l») = «M»(«l», «l»);",
      "«M»(«l», :) = «R»;",
      "[x, y] = pair(«R»);",
      "changed(«M», «R»);",
    ],
    S: [
      "«s»",
      "«s»",
      "«s»",
      "if «C»\n«s»\nelse\n«s»\nend",
      "for i = 1:2\n«s»\nk(i, «i») = i;\nend",
      "for i = 3:-1:1\nif i == «N», continue; end\nm(i, i) = «R»;\nend\nx = x + i;",
      "v = [];\nv(3) = «R»;\nk(«i», :) = v;",
      "v = [«V» «V» «V» «V»];\nv(«i») = [];\nm(«i», :) = v;",
      "p.m = «W»;\nq = p;\nq.m(«i», «i») = «R»;\nk = p.m + 2*q.m;",
      "switch «I»\ncase {1, 2}\n«s»\notherwise\n«s»\nend",
    ],
  },
};

export const fortran = {
  file: "f.f90",
  commands: [["gfortran", "-w", "-ffree-line-length-none", "f.f90", "-o", "f"], ["./f"]],
  helpers: `subroutine corner(m, v)
  real(8) :: m(2, 2), v
  m(1, 2) = v
end subroutine
subroutine halve(v)
  real(8) :: v
  v = v / 2
end subroutine
`,
  wrap: (name, body) =>
    `subroutine ${name}(a, b, c, k)\nreal(8) :: a, b, c, k(3, 3), m(3, 3), x, y, v(0:2)\nk = 0\nm = reshape([a, 1d0, 2d0, b, 3d0, c, 4d0, a, 5d0], [3, 3])\nx = a; y = b; n = 3\n${body}\nk = k + m/8 + x/4 + y/2 + n\nend subroutine\n`,
  main: (text, names) =>
    `${text}\nprogram main\nreal(8) :: k(3, 3)\n${names.map((name) => `call ${name}(1.75d0, 2.5d0, 3.25d0, k); print *, transpose(k)`).join("\n")}\nend\n`,
  grammar: {
    ...common,
    V: ["a", "B", "c", "X", "y", "0.5d0", "1.25_8"],
    A: ["«V»", "«V»", "«I»", "(«R»)", "(-«V»**2)", "«M»(«i», «i»)", "«F»"],
    F: [
      "abs(«V»)",
      "dsqrt(1 + «V»**2)",
      "cos(«V»)",
      "max(«V», 1.9371d0)",
      "sum(«M»)",
      "dot_product(«M»(«i», :), «M»(:, «i»))",
      "dble(«I»)",
      "(0.1 * «V»)",
      "(1./3. * «V»)",
      "?2**(-«N»)",
      "?merge(«V», «V», «I» > «I»)",
      "?sign(«V», -1d0)",
    ],
    D: ["«N»", "a", "(1 + «V»**2)"],
    I: ["«N»", "n", "(«N»/«N»)", "((-«N»)/«N»)", "mod(«N» - 4, «N»)", "modulo(«N» - 4, «N»)", "nint(«N»/2d0)"],
    i: ["1", "2", "3"],
    l: ["1:2", "2:", "::2", "3:2:-1", "[3, 1]"],
    W: [
      "«M»",
      "transpose(«M»)",
      "«W» + «W»",
      "«W» * «M»",
      "matmul(«M», transpose(«M»)) / 8",
      "(«R») * «M»",
      "«M»**2 / 8",
      "«M»(3:1:-1, :)",
      "reshape([(«V» * j, j = 1, 9)], [3, 3])",
      "reshape(«M», [3, 3], order=[2, 1])",
    ],
    s: [
      "«M»(«i», «i») = «R»",
      "«M»(«i», «i») = «R»",
      "«X» = «R»",
      "n = «I» * 1.5d0",
      "«M» = «W»",
      "«M»(«i», :) = «M»(:, «i»)",
      "«M»(«l», «l») = «M»(«l», «l»)",
      "«M»(«l», :) = «R»",
      "call corner(«M», «V» * 1)",
      "?call corner(«M»(2, 2), «V» * 1)",
      "call halve(«X»)",
      "call halve((«X»))",
      "call halve(«M»(«i», «i»))",
    ],
    S: [
      "«s»",
      "«s»",
      "if («C») «s»",
      "if («C») then\n«s»\nelse\n«s»\nend if",
      "do i = 1, 2\n«s»\nk(i, «i») = i\nend do",
      "?do i = 1, 2\n«s»\nend do\nx = x + i",
      "do i = 3, 1, -1\nif (i .eq. «N») cycle\nm(i, i) = «R»\nend do",
      "v = «M»(:, «i»)\nv(1) = «R»\nk(«i», :) = v",
      "?forall (i = 1:3, j = 1:3) m(i, j) = m(j, i) + «V» * i",
      "select case («I»)\ncase (1:2)\n«s»\ncase default\n«s»\nend select",
    ],
  },
};
