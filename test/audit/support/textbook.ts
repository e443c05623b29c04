import fc from "fast-check";
import { bar, bending, ranged, signed } from "./elements.ts";

// Right elements, put together from the closed forms of the textbooks. A part is one family of DOFs; its matrices are
// in the order deflection, slope, deflection, slope.

const scaled = (factor, rows) => rows.map((row) => row.map((entry) => (entry === 0 ? 0 : `(${factor})*(${entry})`)));
const symmetric = (a, b, c, d, e, f) => [
  [a, b, c, d],
  [b, e, `-(${d})`, f],
  [c, `-(${d})`, a, `-(${b})`],
  [d, f, `-(${b})`, e],
];

const bendingForms = {
  euler: (EI) => ({
    stiffness: scaled(`${EI}/L^3`, bending()),
    mass: scaled("m*L/420", symmetric(156, "22*L", 54, "-13*L", "4*L^2", "-3*L^2")),
    geometric: scaled("N/(30*L)", symmetric(36, "3*L", -36, "3*L", "4*L^2", "-L^2")),
    load: ["q*L/2", "q*L^2/12", "q*L/2", "-q*L^2/12"],
  }),
  timoshenko: (EI, GA) => {
    const phi = `(12*${EI}/(${GA}*L^2))`;
    const stiffness = scaled(`${EI}/(L^3*(1+${phi}))`, bending(`(4+${phi})*L^2`, `(2-${phi})*L^2`));
    return { ...bendingForms.euler(EI), stiffness, hasShear: true };
  },
  hinged: (EI) => ({
    stiffness: scaled(
      `3*${EI}/L^3`,
      [1, "L", -1, 0].map((a) => [1, "L", -1, 0].map((b) => (a && b ? `(${a})*(${b})` : 0))),
    ),
    load: ["5*q*L/8", "q*L^2/8", "3*q*L/8", 0],
    released: [3],
  }),
  sliding: (EI) => ({
    stiffness: scaled(
      `${EI}/L`,
      [0, 1, 0, -1].map((a) => [0, 1, 0, -1].map((b) => a * b || 0)),
    ),
    load: ["q*L", "q*L^2/3", 0, "q*L^2/6"],
    released: [2],
  }),
  cone: (EI) => {
    const [k, c1, c2] = ["2*(beta^2+beta+1)", "L*(beta+2)", "L*beta*(2*beta+1)"];
    const rows = [
      [k, c1, `-${k}`, c2],
      [c1, "2*L^2", `-${c1}`, "beta*L^2"],
      [`-${k}`, `-${c1}`, k, `-${c2}`],
      [c2, "beta*L^2", `-${c2}`, "2*beta^2*L^2"],
    ];
    return { stiffness: scaled(`2*${EI}*beta/L^3`, rows), taper: "*(1+(beta-1)*s/L)^4" };
  },
};

const rodForms = {
  uniform: (rigidity, inertia) => ({
    stiffness: scaled(`${rigidity}/L`, bar),
    mass: scaled(`${inertia}*L/6`, [
      [2, 1],
      [1, 2],
    ]),
    geometric: [
      [0, 0],
      [0, 0],
    ],
  }),
  cone: (rigidity) => ({ stiffness: scaled(`${rigidity}*beta/L`, bar), taper: "*(1+(beta-1)*s/L)^2" }),
  wedge: (rigidity) => ({ stiffness: scaled(`${rigidity}*(beta-1)/(L*log(beta))`, bar), taper: "*(1+(beta-1)*s/L)" }),
};

function bendingPart(form, along, about, slopeSign) {
  const part = bendingForms[form](`E*I${about}`, `G*S${along}`);
  return {
    ...part,
    dofs: [`u${along}1`, `r${about}1`, `u${along}2`, `r${about}2`],
    signs: [1, slopeSign, 1, slopeSign],
    section: {
      [`EI${about}`]: `E*I${about}${part.taper ?? ""}`,
      ...(part.hasShear && { [`GA${along}`]: `G*S${along}` }),
    },
    direction: `f${along}`,
  };
}

function rodPart(form, dof, key, rigidity, inertia) {
  const part = rodForms[form](rigidity, inertia);
  return { ...part, dofs: [`${dof}1`, `${dof}2`], signs: [1, 1], section: { [key]: `${rigidity}${part.taper ?? ""}` } };
}

function sectionAs(style, section, [first, second]) {
  if (style === "scalars") return section;
  const keys = [`GA${first}`, `GA${second}`, "EA", `EI${first}`, `EI${second}`, "GJ"];
  const entry = (key) => (key in section ? (style === "stiffness" ? section[key] : `1/(${section[key]})`) : 0);
  return { [style]: keys.map((key, i) => keys.map((_, j) => (i === j ? entry(key) : 0))) };
}

function assemble({ axis, forms, style, order, flips }) {
  const [first, second] = axis === "x" ? "yz" : "xy";
  const parts = [
    forms[0] && bendingPart(forms[0], first, second, 1),
    forms[1] && bendingPart(forms[1], second, first, -1),
    forms[2] && rodPart(forms[2], `u${axis}`, "EA", "E*A", "m"),
    forms[3] && rodPart(forms[3], `r${axis}`, "GJ", "G*J", "j"),
  ].filter(Boolean);
  const all = parts.flatMap((part) => part.dofs.map((label, k) => ({ part, k, label })));
  const dofs = order
    .filter((k) => k < all.length)
    .map((k) => ({ ...all[k], sign: all[k].part.signs[all[k].k] * (flips[k] ? -1 : 1), flip: flips[k] }));
  const withSign = (sign, entry) => (entry === 0 || sign > 0 ? entry : `-(${entry})`);
  const matrix = (kind, extra) =>
    parts.every((part) => part[kind])
      ? {
          ...extra,
          matrix: dofs.map((a) =>
            dofs.map((b) => (a.part === b.part ? withSign(a.sign * b.sign, a.part[kind][a.k][b.k]) : 0)),
          ),
        }
      : undefined;
  const section = sectionAs(style, Object.assign({}, ...parts.map((part) => part.section)), [first, second]);
  return {
    axis,
    dofs: dofs.map(({ label, flip }) => (flip ? `-${label}` : label)),
    releases: all.filter(({ part, k }) => part.released?.includes(k)).map(({ label }) => label),
    parameters: {
      ...{ L: "m", E: "Pa", G: "Pa", A: "m^2", J: "m^4", m: "kg/m", j: "kg*m", N: signed("N"), q: signed("N/m") },
      ...{
        [`I${first}`]: "m^4",
        [`I${second}`]: "m^4",
        [`S${first}`]: "m^2",
        [`S${second}`]: "m^2",
        beta: ranged("1", 0.1, 10),
      },
    },
    section: { ...section, rhoA: "m", [`rhoI${axis}`]: "j" },
    stiffness: matrix("stiffness"),
    mass: matrix("mass"),
    geometric: matrix("geometric", { axialForce: "N" }),
    loads: parts
      .filter((part) => part.load)
      .map((part) => ({
        name: part.direction,
        distributed: { [part.direction]: "q" },
        vector: dofs.map((dof) => (dof.part === part ? withSign(dof.sign, part.load[dof.k]) : 0)),
      })),
  };
}

const anyOf = (...values) => fc.noBias(fc.constantFrom(...values));
const planeForm = anyOf(undefined, "euler", ...Object.keys(bendingForms));
const rodForm = anyOf(undefined, "uniform", ...Object.keys(rodForms));
const twelve = Array.from({ length: 12 }, (_, k) => k);

/** Any subset of the four families, on either axis, in any order and with any signs. */
export const rightElements = fc
  .record({
    axis: anyOf("x", "z"),
    forms: fc.tuple(planeForm, planeForm, rodForm, rodForm).filter((forms) => forms.some(Boolean)),
    style: anyOf("scalars", "stiffness", "flexibility"),
    order: fc.shuffledSubarray(twelve, { minLength: 12 }),
    flips: fc.tuple(...twelve.map(() => fc.boolean())),
  })
  .map(assemble);
