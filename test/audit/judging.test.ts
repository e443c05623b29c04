import { describe, expect, it } from "vitest";
import { audit, auditSource, readElement } from "../../src/index.ts";
import { routineText } from "./support/source-mutants.ts";

const HELPERS = routineText("features.py").split("def semi_rigid")[0];

/** Audits `def f(inputs)`, whose body may call `hermite` and `from_basic`. */
function audited(inputs, ...body) {
  const text = `${HELPERS}def f(${inputs}):\n${body.map((line) => `    ${line}\n`).join("")}`;
  return auditSource({ file: "beam.py", routine: "f", text }, { runs: 5 });
}

const codesOf = ({ checks }, wanted) => checks.flatMap(({ status, code }) => (status === wanted ? [code] : []));
const TIMOSHENKO = "from_basic(E*I/(L*(1 + phi))*np.array([[4 + phi, 2 - phi], [2 - phi, 4 + phi]]), L)";
const CUBIC_MASS =
  "np.array([[156, 22*L, 54, -13*L], [22*L, 4*L*L, 13*L, -3*L*L], [54, 13*L, 156, -22*L], [-13*L, -3*L*L, -22*L, 4*L*L]])";
const POINT_LOAD = [
  "shapes = lambda x: np.array([1 - 3*x**2 + 2*x**3, L*x*(1 - x)**2, 3*x**2 - 2*x**3, L*x**2*(x - 1)])",
  "slopes = lambda x: np.array([6*x*(x - 1)/L, 1 - 4*x + 3*x**2, 6*x*(1 - x)/L, x*(3*x - 2)])",
];
const STRING = "np.array([[1, 0, -1, 0], [0, 0, 0, 0], [-1, 0, 1, 0], [0, 0, 0, 0]])";

describe("a sound element that may not be the one meant", () => {
  it.each([
    ["bare-number", "E, I, L", "return 0.35*E*I*hermite(L)"],
    ["unused-input", "E, I, G, As, L", "return E*I*hermite(L)"],
    ["shear-area-above-area", "E, I, G, A, L", "phi = E*I/(5/6*G*A*L**2)", `return ${TIMOSHENKO}`],
    ["shear-factor-divides", "E, I, G, A, kappa, L", "phi = 12*kappa*E*I/(G*A*L**2)", `return ${TIMOSHENKO}`],
    [
      "load-of-a-bar",
      "EA, EI, strain, curvature",
      "return np.array([EA*strain, 0, EI*curvature, -EA*strain, 0, EI*curvature])",
    ],
    ["unused-comment", "E, I, L", "# beamproof: rhoA = E", "return E*I*hermite(L)"],
    [
      "not-a-square",
      "m, p, t, L",
      "k = np.zeros((6, 6))",
      "k[np.ix_([0, 3], [0, 3])] = m*p*t/L*np.array([[1, -1], [-1, 1]])",
      "k[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = m*p*t**2/12*hermite(L)",
      "return k",
    ],
    ["not-a-square", "E, G, b, h, c, L", "I = c*b*h**2/12", "phi = 12*E*I/(5/6*G*b*h*L**2)", `return ${TIMOSHENKO}`],
    ["bare-number", "E, D, t, L", "return E*np.pi*(D**4 - (D - 2*t)**4)/32*hermite(L)"],
    ["both-ends", "P, M, a, L", ...POINT_LOAD, "return P*shapes(a/L) + M*slopes(1 - a/L)"],
    [
      "mixed-axes",
      "EA, EI, m, L, angle",
      "c, s = np.cos(angle), np.sin(angle)",
      "T = np.kron(np.eye(2), np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]]))",
      "k = np.zeros((6, 6))",
      "k[np.ix_([0, 3], [0, 3])] = EA/L*np.array([[1, -1], [-1, 1]])",
      "k[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = EI*hermite(L)",
      "M = np.zeros((6, 6))",
      "M[np.ix_([0, 3], [0, 3])] = m*L/6*np.array([[2, 1], [1, 2]])",
      `M[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = m*L/420*${CUBIC_MASS}`,
      "return T.T @ k @ T, M",
    ],
    ["wrong-unit", "E, area, L", "return E*area*hermite(L)"],
    [
      "rounded-constant",
      "E, I, L",
      "b = [np.array([6*x/L, 3*x - 1, -6*x/L, 3*x + 1])/L for x in (-0.57735, 0.57735)]",
      "return E*I*L/2*(np.outer(b[0], b[0]) + np.outer(b[1], b[1]))",
    ],
    ["compression-positive", "E, I, P, L", `return E*I*hermite(L) - P/L*${STRING}`],
    [
      "one-triangle",
      "E, I, L",
      "return E*I*hermite(L)*np.array([[1, 1, 1, 1], [0, 1, 1, 1], [0, 0, 1, 1], [0, 0, 0, 1]])",
    ],
    [
      "depends-on-place",
      "x1, y1, x2, y2, w",
      "L = np.hypot(x2 - x1, y2 - y1)",
      "return w*(1 + y1)*L*np.array([0, 1/2, L/12, 0, 1/2, -L/12])",
    ],
    [
      "unsymmetric",
      "E, I, c, L",
      "return E*I*hermite(L) + c*np.array([[0, 1, 0, -1], [-1, 0, 1, 0], [0, -1, 0, 1], [1, 0, -1, 0]])",
    ],
  ])("draws the warning %s, and no patch", async (code, inputs, ...body) => {
    const { report, patched } = await audited(inputs, ...body);
    expect([report.verdict, patched]).toEqual(["pass", undefined]);
    expect(codesOf(report, "warning")).toContain(code);
  });

  it.each([
    ["a shear coefficient", "E, I, G, A, L", "phi = 12*E*I/(0.85*G*A*L**2)", `return ${TIMOSHENKO}`],
    ["Poisson's ratio", "E, I, nu, L", "return E/(1 - nu**2)*I*hermite(L)"],
    ["a shape's constants", "E, d, L", "return E*3.141592653589793*d**4/64*hermite(L)"],
    ["a tube by its diameter", "E, D, t, L", "return E*np.pi*(D**4 - (D - 2*t)**4)/64*hermite(L)"],
    ["a tube by its inner radius", "E, r, t, L", "return E*np.pi*((r + t)**4 - r**4)/4*hermite(L)"],
    ["a tube by its mean radius", "E, r, t, L", "return E*np.pi*((r + t/2)**4 - (r - t/2)**4)/4*hermite(L)"],
    ["a tube by two diameters", "E, D, d, L", "return E*np.pi*(D**4 - d**4)/64*hermite(L)"],
    ["gravity", "rho, A, L", "return -9.81*rho*A*L*np.array([1/2, L/12, 1/2, -L/12])"],
  ])("draws none for %s", async (_, inputs, ...body) => {
    const { report } = await audited(inputs, ...body);
    expect([report.verdict, codesOf(report, "warning"), report.unchecked]).toEqual(["pass", [], []]);
  });

  it("gives a finding's data apart from its words", async () => {
    const { report } = await audited("E, I, L", "return 0.35*E*I*hermite(L)");
    expect(report.checks.find(({ id }) => id === "section").data).toMatchObject({ key: "EIz", number: 0.35 });
  });
});

describe("what no member explains", () => {
  const plane = ["L = np.hypot(x2 - x1, y2 - y1)", "c, s = (x2 - x1)/L, (y2 - y1)/L"];

  it("a load that turns backwards fails", async () => {
    const { report } = await audited(
      "x1, y1, x2, y2, q",
      ...plane,
      "return q*L*np.array([s/2, c/2, L/12, s/2, c/2, -L/12])",
    );
    expect(report.checks.find(({ status }) => status === "failed").id).toBe("frame-invariance");
  });

  it("a load that is not transposed gets its transpose", async () => {
    const { patched } = await audited(
      "x1, y1, x2, y2, q",
      ...plane,
      "T = np.kron(np.eye(2), np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]]))",
      "return T @ (q*L*np.array([0, 1/2, L/12, 0, 1/2, -L/12]))",
    );
    expect(patched).toContain("return T.T @ (q*L");
  });

  it.each(["w", "dof", "x", "s", "pi"])(
    "a matrix of no member is still audited beside a local called %s",
    async (name) => {
      const { report } = await audited(
        "a, b, L",
        `${name} = a*b`,
        `return np.array([[1, -1], [-1, 1]])*${name}*np.exp(L), np.diag([${name}, a, b, a + b, 2*a, L])`,
      );
      expect(report.checks.find(({ id }) => id === "symmetry").status).toBe("proved");
    },
  );

  it("a slip in a condensation is not patched in the matrix that goes into it", async () => {
    const { report, patched } = await audited(
      "E, I, L",
      "k, c = E*I*hermite(L), np.zeros((4, 4))",
      "for i in range(3):",
      "    for j in range(3):",
      "        c[i, j] = k[i, j] + k[i, 3]*k[3, j]/k[3, 3]",
      "return c",
    );
    const { locations } = report.checks.find(({ status }) => status === "failed");
    expect([patched, locations.some(({ text }) => text.includes("k[3, 3]"))]).toEqual([undefined, true]);
  });

  it("a hinge is still a hinge when an entry strays into its row", async () => {
    const { report } = await audited(
      "E, I, L",
      "k = np.zeros((4, 4))",
      "z = 3*E*I/L**3",
      "k[0, 0] = k[2, 2] = z",
      "k[0, 2] = k[2, 0] = -z",
      "k[0, 1] = k[1, 0] = z*L",
      "k[2, 3] = k[3, 2] = -z*L",
      "k[3, 3] = z*L*L",
      "return k",
    );
    const { locations } = report.checks.find(({ status }) => status === "failed");
    expect([locations[0].text.trim(), codesOf(report, "warning")]).toEqual(["k[0, 1] = k[1, 0] = z*L", []]);
  });

  describe("a space frame with an angle of roll", () => {
    const frame = (column) =>
      audited(
        "EA, EIy, EIz, GJ, dx, dy, dz, psi",
        "L = np.sqrt(dx**2 + dy**2 + dz**2)",
        "x, y, z, c, s = dx/L, dy/L, dz/L, np.cos(psi), np.sin(psi)",
        "d = np.sqrt(x**2 + z**2)",
        "if d < 1e-9:",
        `    r = np.array([[0, y, 0], ${column}])`,
        "else:",
        "    r = np.array([[x, y, z], [(-x*y*c - z*s)/d, d*c, (x*s - y*z*c)/d], [(x*y*s - z*c)/d, -d*s, (y*z*s + x*c)/d]])",
        "k, b, m = np.zeros((12, 12)), np.array([[1, -1], [-1, 1]])/L, np.diag([1, -1, 1, -1])",
        "k[np.ix_([0, 6], [0, 6])], k[np.ix_([3, 9], [3, 9])] = EA*b, GJ*b",
        "k[np.ix_([1, 5, 7, 11], [1, 5, 7, 11])] = EIz*hermite(L)",
        "k[np.ix_([2, 4, 8, 10], [2, 4, 8, 10])] = EIy*m @ hermite(L) @ m",
        "T = np.kron(np.eye(4), r)",
        "return T.T @ k @ T",
      );

    it("draws a warning if columns roll the other way", { timeout: 60_000 }, async () => {
      expect(codesOf((await frame("[y*c, 0, s], [y*s, 0, -c]")).report, "warning")).toEqual(["roll-differs"]);
    });

    it("gets no patch that rolls them so", { timeout: 60_000 }, async () => {
      const { report, patched = "" } = await frame("[y*c, 0, s], [y*s, 0, c]");
      expect(report.verdict).toBe("fail");
      expect(patched).not.toContain("-c]");
    });
  });

  it("an array in C that leaves index 0 unused is still judged", async () => {
    const text = routineText("mass.c")
      .replace("m[4][4]", "m[5][5]")
      .replace(/\[([0-3])\]/g, (_, k) => `[${Number(k) + 1}]`)
      .replace("i = 1; i < 4", "i = 2; i < 5")
      .replace("j = 0", "j = 1");
    const statusOf = async (own) => (await auditSource({ file: "mass.c", text: own }, { runs: 3 })).report.verdict;
    expect([await statusOf(text), await statusOf(text.replace("54.0", "45.0"))]).toEqual(["pass", "fail"]);
  });
});

describe("extra inputs", () => {
  it.each(["semi_rigid", "rigid_ends", "tapered"])(
    "%s is proved where they vanish, and unchecked elsewhere",
    async (routine) => {
      const { report } = await auditSource(
        { file: "features.py", routine, text: routineText("features.py") },
        { runs: 3 },
      );
      expect(report.checks).toContainEqual(
        expect.objectContaining({ id: "flexibility", status: "proved", subject: expect.stringContaining(" where ") }),
      );
      expect([report.verdict, report.unchecked]).toEqual(["pass", [expect.stringContaining("for other values of")]]);
    },
  );

  it("do not hide a slip that breaks a law of any element", async () => {
    const text = routineText("features.py").replace("[I1 + I2, I1 + 3", "[2 * I2, I1 + 3");
    const { report, patched } = await auditSource({ file: "features.py", routine: "tapered", text }, { runs: 3 });
    expect(report.checks.find(({ status }) => status === "failed").id).toBe("symmetry");
    expect(patched ?? routineText("features.py")).toBe(routineText("features.py"));
  });

  it("a mass that is added across the member alone is no slip", async () => {
    const { report, patched } = await audited("m, water, L", "return np.diag([m, m + water, m + water]*2)*L/2");
    expect([report.verdict, patched]).toEqual(["pass", undefined]);
  });

  it("a foundation whose springs do the wrong work fails", async () => {
    const text = routineText("elements.py").replaceAll("156,", "158,");
    const { report } = await auditSource({ file: "elements.py", routine: "on_springs", text }, { runs: 3 });
    expect(report.checks.find(({ status }) => status === "failed").id).toBe("foundation");
  });
});

describe("a comment", () => {
  const cracked = (comment) => audited("E, I, L", `# beamproof: ${comment}`, "return 0.35*E*I*hermite(L)");

  it("settles a warning by stating the section, and a difference then fails", async () => {
    expect(codesOf((await cracked("EIz = 0.35*E*I")).report, "warning")).toEqual([]);
    expect((await cracked("EIz = 0.7*E*I")).report.verdict).toBe("fail");
  });

  it("states a taper", async () => {
    const bar = (stiffness, more = "") =>
      audited(
        "E, A1, A2, L",
        `# beamproof: EA = E*(A1 + (A2 - A1)*s/L)${more}`,
        `k = ${stiffness}`,
        "return [[k, -k], [-k, k]]",
      );
    const { report } = await bar("E*(A2 - A1)/(L*np.log(A2/A1))");
    expect([report.verdict, report.unchecked]).toEqual(["pass", []]);
    expect((await bar("E*(A1 + A2)/(2*L)")).report.verdict).toBe("fail");
    expect((await bar("E*(A1 + A2)/(2*L)", ", accuracy = approximate")).report.verdict).toBe("pass");
    expect((await bar("E*(A2 - A1)/(L*np.log(A1/A2))")).report.verdict).toBe("fail");
  });

  it("lists a check as ignored, or passes the routine over", async () => {
    const { report } = await cracked("ignore section, the beam is cracked");
    expect(report.checks.find(({ id }) => id === "section")).toMatchObject({
      status: "skipped",
      data: { reason: "the beam is cracked" },
    });
    expect((await cracked("ignore, a test stub")).report.checks).toMatchObject([{ code: "ignored" }]);
  });

  it.each([
    ["EIq = E*I", /beam\.py:\d+.*EIq/s],
    ["EIz = E*Iq", /beam\.py:\d+.*Iq/s],
    ["ignore sektion, why", /section/],
  ])("that is mistyped, as %s, is bad input", (comment, pattern) => expect(cracked(comment)).rejects.toThrow(pattern));
});

describe("an element file whose L includes its rigid ends", () => {
  const rows = [
    "[12, 6*c + 12*a, -12, 6*c + 12*b]",
    "[6*c + 12*a, 4*c^2 + 12*a*(c + a), -6*c - 12*a, 2*c^2 + 6*c*(a + b) + 12*a*b]",
    "[-12, -6*c - 12*a, 12, -6*c - 12*b]",
    "[6*c + 12*b, 2*c^2 + 6*c*(a + b) + 12*a*b, -6*c - 12*b, 4*c^2 + 12*b*(c + b)]",
  ];

  it.each([
    ["c: m, a: m, b: m", "L: c + a + b"],
    ["L: m", "a: L/10, b: 0, c: L - a"],
  ])("is told of offsets, and of no change to the entries, with %s", async (parameters, lets) => {
    const { checks } = await audit(
      readElement(
        `{axis: x, dofs: uy1 rz1 uy2 rz2, parameters: {EI: N*m^2, ${parameters}}, let: {${lets}}, section: {EIz: EI}, stiffness: {factor: EI/c^3, matrix: [${rows}]}}`,
      ),
      { runs: 5 },
    );
    expect(checks.find(({ status }) => status === "failed").suggestion).toMatch(
      /rigid ends inside L.*`offsets`.*No change/,
    );
  });
});
