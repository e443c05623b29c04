import { elementFromObject } from "../../../src/element/file/read.ts";
import { audit } from "../../../src/repair/advised-audit.ts";

export const signed = (unit) => ({ unit, signed: true });
export const ranged = (unit, low, high) => ({ unit, range: [low, high] });

export const bar = [
  [1, -1],
  [-1, 1],
];

/** The bending block of the textbooks, in the order deflection, slope, deflection, slope. */
export const bending = (near = "4*L^2", far = "2*L^2") => [
  [12, "6*L", -12, "6*L"],
  ["6*L", near, "-6*L", far],
  [-12, "-6*L", 12, "-6*L"],
  ["6*L", far, "-6*L", near],
];

/** A plane Euler-Bernoulli element, with some keys changed. Parameters are added to L and EI. */
export const plane = (changes = {}) => ({
  axis: "x",
  dofs: ["uy1", "rz1", "uy2", "rz2"],
  section: { EIz: "EI" },
  stiffness: { factor: "EI/L^3", matrix: bending() },
  ...changes,
  parameters: { L: "m", EI: "N*m^2", ...changes.parameters },
});

export const timoshenko = (changes = {}) =>
  plane({
    let: { phi: "12*EI/(GA*L^2)" },
    section: { EIz: "EI", GAy: "GA" },
    stiffness: { factor: "EI/(L^3*(1+phi))", matrix: bending("(4+phi)*L^2", "(2-phi)*L^2") },
    ...changes,
    parameters: { GA: "N", ...changes.parameters },
  });

export const rod = (EA, factor, parameters) => ({
  axis: "x",
  dofs: ["ux1", "ux2"],
  parameters: { L: "m", EA: "N", ...parameters },
  section: { EA },
  stiffness: { factor, matrix: bar },
});

export const auditOf = (element, options = {}) => audit(elementFromObject(element), options);
export const withStatus = (report, status) => report.checks.filter((check) => check.status === status);
export const idsWith = (report, status) => withStatus(report, status).map(({ id }) => id);
export const checkOf = (report, id) => report.checks.find((check) => check.id === id);

export const bend = ({ L, EI }) =>
  [
    [12, 6 * L, -12, 6 * L],
    [6 * L, 4 * L * L, -6 * L, 2 * L * L],
    [-12, -6 * L, 12, -6 * L],
    [6 * L, 2 * L * L, -6 * L, 4 * L * L],
  ].map((row) => row.map((entry) => (entry * EI) / L ** 3));
export const auditCode = (element, code, runs = 20) =>
  auditOf({ ...element, stiffness: undefined }, { code: ({ parameters }) => code(parameters), runs });
export const firstFailure = (report) => withStatus(report, "failed")[0];
