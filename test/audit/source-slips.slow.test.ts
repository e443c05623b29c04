import { describe, expect, it } from "vitest";
import { auditSource } from "../../src/index.ts";

const texts = {
  "bar.js": `function bar(a, b, EA) {
  const dx = b.x - a.x, dy = b.y - a.y;
  const L = Math.sqrt(dx * dx + dy * dy);
  const t = [-dx / L, -dy / L, dx / L, dy / L];
  return t.map(p => t.map(q => EA / L * p * q));
}`,
  "space.py": `import numpy as np
def bar(p, q, EA):
    dx = q[0] - p[0]
    dy = q[1] - p[1]
    dz = q[2] - p[2]
    L = (dx**2 + dy**2 + dz**2)**0.5
    n = np.array([dx / L, dy / L, dz / L])
    return EA / L * np.kron([[1, -1], [-1, 1]], np.outer(n, n))`,
  "truss.m": `function k = truss(EA, x1, y1, x2, y2)
L = sqrt((x2-x1)^2 + (y2-y1)^2);
c = (x2-x1)/L; s = (y2-y1)/L;
t = [-c -s c s];
k = EA/L*(t'*t);`,
  "load.c": `#define N 4
void load(double w, double L, double f[N]) {
  memset(f, 0, sizeof(double) * N);
  f[0] = f[2] = w * L / 2;
  f[1] = 1.0/12 * w * L * L;
  f[3] = -f[1];
}`,
  "beam.f90": `subroutine beam(e, xi, g, a, kappa, xl, k)
  real(8) :: k(4,4), kappa
  phi = 12*e*xi/(kappa*g*a*xl**2)
  k(1,:) = [12d0, 6*xl, -12d0, 6*xl]
  k(2,2:4) = [(4 + phi)*xl*xl, -6*xl, (2 - phi)*xl*xl]
  k(3,3:4) = [12d0, -6*xl]
  k(4,4) = k(2,2)
  do i = 1, 4
    do j = 1, i
      k(i,j) = k(j,i)
    end do
  end do
  k = k*e*xi/(xl**3*(1 + phi))
end`,
  "basic.py": `def stiffness(s, L):
    a, b, c, t = s.E*s.A/L, s.E*s.Iz/L, s.E*s.Iy/L, s.G*s.J/L
    return [[a, 0, 0, 0, 0, 0], [0, 4*b, 2*b, 0, 0, 0], [0, 2*b, 4*b, 0, 0, 0],
            [0, 0, 0, 4*c, 2*c, 0], [0, 0, 0, 2*c, 4*c, 0], [0, 0, 0, 0, 0, t]]`,
};

const audited = (file, old = "", fresh = "") =>
  auditSource({ file, text: texts[file].replace(old, fresh) }, { runs: 3 });
const warningsOf = ({ checks }) => checks.flatMap(({ status, message }) => (status === "warning" ? [message] : []));

describe("slips that lie in no formula, or that leave a sound element", () => {
  it.each(Object.keys(texts))("passes %s as it is", async (file) => {
    const { report } = await audited(file);
    expect([report.verdict, warningsOf(report)]).toEqual(["pass", []]);
  });

  it.each([
    ["bar.js", "b.y - a.y", "b.y + a.y"],
    ["load.c", "1.0/12", "1/12"],
    ["beam.f90", "i = 1, 4", "i = 1, 3"],
  ])("restores %s where %s became %s", async (file, old, fresh) => {
    const { report, patched } = await audited(file, old, fresh);
    expect([report.verdict, patched]).toEqual(["fail", texts[file]]);
  });

  it.each([
    ["bar.js", "b.y - a.y", "b.y - a.x", 2],
    ["space.py", "q[1] - p[1]", "q[1] - p[0]", 4],
  ])("fails %s with %s as %s at line %i", async (file, old, fresh, line) => {
    const { report } = await audited(file, old, fresh);
    expect(report.checks.find(({ status }) => status === "failed").locations[0].line).toBe(line);
  });

  it("does not take a bar that has lost a cosine for one with other DOFs", async () =>
    expect((await audited("space.py", "dz / L]", "0]")).report.verdict).toBe("fail"));

  it("does not pass a mirror copy the wrong way round", () =>
    expect(audited("beam.f90", "k(i,j) = k(j,i)", "k(j,i) = k(i,j)")).rejects.toThrow(/cannot tell/));

  it.each([
    ["beam.f90", "kappa*g", "g", /kappa never reaches/],
    ["beam.f90", /e\*xi/g, "e*x1", /xi never reaches/],
    ["basic.py", "s.Iy", "s.Iz", /Iz is named after one axis/],
    ["basic.py", "s.J", "s.Iy", /Iy does not belong/],
    ["truss.m", "c = (x2-x1)/L; s =", "s = (x2-x1)/L; c =", /cosines are swapped/],
    ["space.py", /p\[([01])\]/g, (_, k) => `p[${1 - k}]`, /like with like/],
  ])("warns of an odd name in %s, for %s", async (file, old, fresh, pattern) => {
    expect(warningsOf((await audited(file, old, fresh)).report).join()).toMatch(pattern);
  });
});
