import { it } from "@fast-check/vitest";
import fc from "fast-check";
import { expect } from "vitest";
import { derive } from "../src/api/derive.ts";
import { elementFromObject, readElement } from "../src/element/file/read.ts";
import { elementYaml } from "../src/emit/element-file.ts";
import { checkShapeFunctions } from "../src/formulation/shape-checks.ts";
import { audit } from "../src/repair/advised-audit.ts";
import { between } from "./arbitraries.ts";
import { expectEqualsNumericElement } from "./closed-form.ts";

const signed = (unit) => ({ unit, signed: true });
const parameters = {
  ...{ L: "m", EA: "N", GJ: "N*m^2", B1: "N*m^2", B2: "N*m^2", S: "N", m: "kg/m" },
  ...{ c: { unit: "1", range: [-0.8, 3] }, k: { unit: "1", range: [-3, 3] }, q: signed("N/m"), N: signed("N") },
  a: { unit: "m", range: [0, "L"] },
};
const values = fc.record({
  ...Object.fromEntries(["EA", "GJ", "B1", "B2", "S", "m", "q", "N"].map((name) => [name, between(0.5, 20)])),
  ...{ L: between(1, 3), c: between(-0.8, 3), k: between(-3, 3), a: between(0, 1) },
});

const variations = [
  "1",
  "(1 + c*s/L)",
  "(1 + c*s/L)^2",
  "(1 + c*s/L)^3",
  "(1 + c*s/L)^4",
  "sqrt(1 + c*s/L)^3",
  "exp(k*s/L)",
  "1/(1 + (s/L)^2)",
  "(2 + s/L)*(1 + 2*s/L)",
];
const choices = fc.record({
  axis: fc.constantFrom("x", "z"),
  kind: fc.constantFrom("plane", "plane", "grillage", "twisted", "coupled"),
  variation: fc.constantFrom(...variations),
  method: fc.constantFrom("equilibrium", "equilibrium", "displacement"),
  hasShear: fc.boolean(),
  hasMass: fc.boolean(),
  release: fc.constantFrom(undefined, undefined, 1, 2),
  shape: fc.constantFrom("1", "s/L", "(s/L)^2"),
  order: fc.shuffledSubarray([...Array(12).keys()], { minLength: 12 }),
  flipped: fc.subarray([...Array(12).keys()]),
});

function elementFile({ axis, kind, variation, method, hasShear, hasMass, release, shape, order, flipped }) {
  const [p, q, along] = axis === "z" ? "xyz" : "yzx";
  const plane = [`u${p}`, `r${q}`];
  const space = [...plane, `u${q}`, `r${p}`];
  const components = {
    plane,
    grillage: [...plane, `r${along}`],
    twisted: space,
    coupled: [...space, `u${along}`, `r${along}`],
  }[kind];
  const labels = components.flatMap((name) => [`${name}1`, `${name}2`]);
  const vary = (name) => (kind === "twisted" ? name : `${name}*${variation}`);
  // The solver's displacement element is rigid in shear.
  const shears = hasShear && method === "equilibrium" ? { [`GA${p}`]: vary("S"), [`GA${q}`]: vary("2*S") } : {};
  const coupled = [
    ["S", 0, "sqrt(S*EA)/3", 0, 0, 0],
    [0, "2*S", 0, 0, 0, 0],
    ["sqrt(S*EA)/3", 0, "EA", 0, 0, 0],
    [0, 0, 0, "B1", 0, 0],
    [0, 0, 0, 0, "B2", "-sqrt(B2*GJ)/2"],
    [0, 0, 0, 0, "-sqrt(B2*GJ)/2", "GJ"],
  ];
  const section =
    kind === "coupled"
      ? { stiffness: coupled.map((row) => row.map((entry) => entry && vary(entry))) }
      : {
          [`EI${p}`]: vary("B1"),
          [`EI${q}`]: vary("B2"),
          GJ: vary("GJ"),
          ...shears,
          ...(kind === "twisted" && { twist: "k*s/L" }),
        };
  const hasShapes = hasMass && (kind === "plane" || method === "displacement");
  return {
    axis,
    method: kind === "coupled" ? "equilibrium" : method,
    dofs: order
      .filter((index) => index < labels.length)
      .map((index) => (flipped.includes(index) ? "-" : "") + labels[index]),
    releases: release ? [`r${q}${release}`] : [],
    parameters,
    section: { ...section, ...(hasShapes && kind !== "coupled" && { rhoA: "m" }) },
    ...(hasShapes && kind !== "coupled" && { geometric: { axialForce: "N" } }),
    loads: [
      { name: "distributed", distributed: { [`f${p}`]: `q*${shape}` } },
      { name: "point", point: { at: "a", [`f${p}`]: "N", [`m${q}`]: "q*L^2" } },
    ],
  };
}

it.prop([choices, values], { numRuns: 12, endOnFailure: true })(
  "what derive makes of a random section equals the numeric element, and passes the audit",
  async (choice, at) => {
    const derivation = derive(elementFromObject(elementFile(choice)));
    expectEqualsNumericElement(derivation, at);
    expect(checkShapeFunctions(derivation).filter(({ status }) => status === "failed")).toEqual([]);
    const { checks } = await audit(readElement(elementYaml(derivation)), { runs: 5 });
    expect(checks.filter(({ status }) => status === "failed")).toEqual([]);
  },
);
