import { describe, expect, it } from "vitest";
import { range } from "../../src/base/dense.ts";
import { bar, column, EA, EIx, EIy, expectNear, GJ, L, portal, rhoA, solved } from "./support.ts";

const clamped = { supports: { a: "fixed", b: "fixed" } };

describe.each(["equilibrium", "frame", "polynomial", "pretwisted"])("a prism of %s elements", (element) => {
  it("deflects under tip loads as beam theory says", () => {
    const { displacements } = solved(column({ element }, { loads: [{ node: "b", fx: 2, fy: 3, fz: 5, mz: 7 }] }));
    const [x, y] = [(2 * L ** 2) / EIy, (3 * L ** 2) / EIx];
    expectNear(displacements.b, [(x * L) / 3, (y * L) / 3, (5 * L) / EA, -y / 2, x / 2, (7 * L) / GJ]);
  });

  it("gives fixed-end forces and the exact curve under a uniform load", () => {
    const solution = solved(column({ element }, { ...clamped, loads: [{ member: "m", distributed: { fx: 2 } }] }));
    expectNear(solution.reactions.a, [-L, 0, 0, 0, -(L ** 2) / 6, 0]);
    const { displacement, forces } = solution.stateAt("m", 0.7);
    expectNear(displacement[0], (2 * (0.7 * (L - 0.7)) ** 2) / (24 * EIy));
    expectNear(forces[4], (L ** 2 - 6 * L * 0.7 + 6 * 0.7 ** 2) / 6);
  });
});

describe("member loads", () => {
  const root = (...loads) => solved(column({ divisions: 3, twist: "90 deg" }, { loads })).reactions.a;

  it("are placed by ends, by a table or by a polynomial", () => {
    expectNear(root({ member: "m", distributed: { fx: [0, 6] } }), [-9, 0, 0, 0, -18, 0]);
    expectNear(root({ member: "m", distributed: { at: [0.5, 1.5], fx: 4 } }), [-4, 0, 0, 0, -4, 0]);
    expectNear(root({ member: "m", distributed: { at: [0, 1, 1, 3], fx: [2, 2, 0, 0] } }), [-2, 0, 0, 0, -1, 0]);
    expectNear(root({ member: "m", distributed: { fx: { polynomial: [4, 0, 0] } } }), [-4, 0, 0, 0, -9, 0]);
  });

  it("turn with the section only when asked to", () => {
    expectNear(root({ member: "m", point: { at: 2, fx: 1 }, axes: "local" }), [-1, 0, 0, 0, -2, 0]);
    expectNear(root({ member: "m", point: { at: 2, fx: 1 }, axes: "section" }), [0, -1, 0, 2, 0, 0]);
  });

  it("lose moment equilibrium when replaced by their mean, but not by the lever rule", () => {
    const moment = (lumping) =>
      solved(column({}, { loads: [{ member: "m", distributed: { fx: [0, 6] }, lumping }] })).reactions.a[4];
    expectNear(["consistent", "equivalent", "mean"].map(moment), [-18, -18, -13.5]);
  });

  it("show both sides of a point load on the curve", () => {
    const [{ points }] = solved(
      column({ divisions: 3 }, { loads: [{ member: "m", point: { at: 1, fx: 5 } }] }),
    ).curves();
    expectNear(
      points.filter(({ at }) => at === 1).map(({ forces }) => forces[0]),
      [5, 0],
    );
  });

  it("include the weight of members and of offset point masses", () => {
    const masses = [{ node: "b", mass: 2, offset: [0.5, 0, 0] }];
    const solution = solved(column({}, { masses, loads: [{ gravity: [0, 0, -10] }] }));
    expectNear(solution.reactions.a, [0, 0, 10 * (2 + rhoA * L), 0, -10, 0]);
    expectNear(
      [solution.mass, solution.totalMass, solution.outOfPlaneInertia],
      [rhoA * L, rhoA * L + 2, (rhoA * L ** 3) / 3],
    );
    expectNear(
      solution.centreOfMass,
      [1, 0, (rhoA * L * L) / 2 + 2 * L].map((x) => x / solution.totalMass),
    );
  });
});

describe("supports and releases", () => {
  it("makes a propped cantilever from a release", () => {
    const file = column({ releases: { to: ["ry"] } }, { ...clamped, loads: [{ member: "m", distributed: { fx: 8 } }] });
    const solution = solved(file);
    expectNear(solution.reactions.b, [-3 * L, 0, 0, 0, 0, 0]);
    expectNear(solution.stateAt("m", L).displacement[4], -(8 * L ** 3) / (48 * EIy));
  });

  it("strains a member by a settlement, directly or through a spring", () => {
    const settled = (ux) =>
      solved(column({}, { supports: { a: "fixed", b: { ux } }, loads: [{ node: "b", displacement: { ux: 0.1 } }] }));
    const k = (3 * EIy) / L ** 3;
    expectNear(settled("inf").reactions.b[0], 0.1 * k);
    expectNear(settled(k).displacements.b[0], 0.05);
  });

  it("solves a pin-jointed truss, and refuses a moment on one of its pins", () => {
    const strut = (from) => ({
      from,
      to: "top",
      section: bar,
      releases: { from: ["rx", "ry", "rz"], to: ["rx", "ry"] },
    });
    const truss = (load) => ({
      nodes: { left: [-3, 0, 0], right: [3, 0, 0], top: [0, 0, 4] },
      members: { l: strut("left"), r: strut("right") },
      supports: { left: "pinned", right: "pinned", top: ["uy"] },
      loads: [load],
    });
    const loose = truss({ node: "top", fz: -8 });
    loose.members.l.releases = loose.members.r.releases = { from: ["rx", "ry"], to: ["rx", "ry", "rz"] };
    loose.supports = { left: "fixed", right: "fixed", top: ["uy"] };
    const solution = solved(loose);
    expectNear(solution.endForces().l.from, [0, 0, -5, 0, 0, 0]);
    expectNear(solution.displacements.top[2], (-5 * 5) / EA / 0.8);
    expect(() => solved({ ...loose, loads: [{ node: "top", my: 1 }] })).toThrow('node "top" is free to turn about y');
  });

  it("solves a closed ring as Roark does", () => {
    const [count, section] = [200, { ...bar, EA: "inf" }];
    const nodes = range(count).map((k) => [
      `n${k}`,
      [Math.cos((2 * Math.PI * k) / count), Math.sin((2 * Math.PI * k) / count), 0],
    ]);
    const members = range(count).map((k) => [`m${k}`, { from: `n${k}`, to: `n${(k + 1) % count}`, section }]);
    const ring = { nodes: Object.fromEntries(nodes), members: Object.fromEntries(members), supports: { n0: "fixed" } };
    const { displacements } = solved({ ...ring, loads: [{ node: "n100", fx: -1 }] });
    expectNear(displacements.n100[0], -(Math.PI / 4 - 2 / Math.PI) / EIy, 1e-3);
  });

  it("orients a member by the three angles of the frame notes", () => {
    const [alpha, beta, gamma] = [0.4, 0.7, -2];
    const [sin, cos] = [Math.sin, Math.cos];
    const nodes = { a: [0, 0, 0], b: [cos(beta) * cos(gamma), cos(beta) * sin(gamma), sin(beta)] };
    const secondRow = [
      -sin(alpha) * sin(beta) * cos(gamma) - cos(alpha) * sin(gamma),
      -sin(alpha) * sin(beta) * sin(gamma) + cos(alpha) * cos(gamma),
      sin(alpha) * cos(beta),
    ];
    const tip = (member) => solved(column(member, { nodes, loads: [{ node: "b", fz: 1 }] })).displacements.b;
    expectNear(tip({ angles: [alpha, beta, gamma] }), tip({ xAxis: secondRow }), 1e-9);
    expect(() => tip({ angles: [alpha, beta, 1] })).toThrow("away from the second node");
  });
});

describe("mechanisms", () => {
  it.each([
    [{}, { a: "pinned", b: "pinned" }, 'node "a" is free to turn about z (rz)'],
    [{}, { a: ["ux", "uz", "rx", "ry", "rz"] }, 'node "a" is free to move along y (uy)'],
    [{}, {}, "one of 6 free motions"],
    [{ releases: { from: ["rx"] } }, { a: "fixed" }, 'node "b" is free to'],
    [{ releases: { from: ["rz"], to: ["rz"] } }, { a: "fixed", b: "fixed" }, 'member "m": it is a mechanism'],
  ])("are refused with the node and the direction (%#)", (member, supports, message) => {
    expect(() => solved(column(member, { supports, loads: [{ node: "b", fz: 1 }] }))).toThrow(message);
  });

  it("include a node that no member reaches", () => {
    const file = column();
    expect(() => solved({ ...file, nodes: { ...file.nodes, stray: [1, 1, 1] } })).toThrow(
      /"stray".*no member ends there/,
    );
  });
});

describe("conditioning", () => {
  const tipLoad = { loads: [{ node: "b", fx: 1 }] };

  it.each([2000, 20_000])("keeps a cantilever of %i elements exact", (divisions) => {
    const solution = solved(column({ divisions, element: "frame" }, tipLoad));
    expectNear(solution.displacements.b[0], L ** 3 / (3 * EIy), 1e-11);
    expectNear(solution.stateAt("m", L).forces, [1, 0, 0, 0, 0, 0], 1e-11);
    expect(solution.warnings).toEqual([]);
  });

  it("refines 2,000 elements that cannot be added up, because each node has a support", () => {
    const nodes = range(2001).map((k) => [`n${k}`, [0, 0, (L * k) / 2000]]);
    const file = {
      nodes: Object.fromEntries(nodes),
      sections: { bar },
      members: Object.fromEntries(
        range(2000).map((k) => [`m${k}`, { from: `n${k}`, to: `n${k + 1}`, section: "bar" }]),
      ),
      supports: Object.fromEntries(nodes.map(([name], k) => [name, k === 0 ? "fixed" : ["uy"]])),
      loads: [{ node: "n2000", fx: 1 }],
    };
    expectNear(solved(file).displacements.n2000[0], L ** 3 / (3 * EIy), 1e-10);
  });

  const sway = (4 ** 3 / 24) * ((4 + 6 * (4 / 6)) / (1 + 6 * (4 / 6)));
  const unitPortal = (EA) => {
    const file = portal({ EA, EIx: 1, EIy: 1, GJ: 1 });
    return { ...file, supports: { ...file.supports, B: ["uy"], C: ["uy"] } };
  };

  it.each(["inf", 1e12, 1e15, 1e20, 1e30])("sways a portal with EA = %s as if it were inextensible", (stiffness) => {
    const { displacements, reactions, warnings } = solved(unitPortal(stiffness));
    expectNear([displacements.B[0], displacements.C[0], reactions.A[0]], [sway, sway, -0.5], 1e-9);
    expect(warnings.some((warning) => warning.includes("badly conditioned"))).toBe(stiffness !== "inf");
  });

  it.each([1e-6, 1e-12, 1e-16])("stands on a spring of %f", (k) => {
    const solution = solved(column({}, { ...tipLoad, supports: { a: [k, "inf", "inf", "inf", 1, "inf"] } }));
    expectNear(
      [solution.displacements.b[0], solution.displacements.b[4]],
      [1 / k + L ** 2 + L ** 3 / (3 * EIy), L + L ** 2 / (2 * EIy)],
      1e-8,
    );
  });

  it("passes a load through rigid strains, and refuses to stretch them", () => {
    const rigid = { section: { EA: "inf", EIx, EIy, GJ: "inf" }, divisions: 4 };
    const solution = solved(column(rigid, { loads: [{ node: "b", fz: 2, mz: 3 }] }));
    expectNear(solution.displacements.b, [0, 0, 0, 0, 0, 0], 1e-15);
    expectNear(solution.reactions.a, [0, 0, -2, 0, 0, -3]);
    const stretched = column(rigid, { ...clamped, loads: [{ node: "b", displacement: { uz: 0.1 } }] });
    expect(() => solved(stretched)).toThrow("strains a rigid member");
  });
});
