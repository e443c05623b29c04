import { Expr, symbol } from "../../../algebra/expr.ts";
import { toSyntax } from "../../../algebra/to-syntax.ts";
import { dimensionOf } from "../../../base/units.ts";
import { dimensionReader, fits } from "../../../element/dimension.ts";
import type { Property, PropertyKind } from "../../origin.ts";
import type { Role } from "../../vocabulary.ts";
import type { Factored, NamedInput } from "./factors.ts";
import { withRole } from "./factors.ts";

// What the names of its inputs say of a property.

interface Expectation {
  readonly unit: string;
  /** The roles of its usual two factors: the material's and the shape's. */
  readonly product?: readonly [Role, Role];
  /** Roles that have no place in it. */
  readonly foreign?: readonly Role[];
}

const expectations: Readonly<Record<PropertyKind, Expectation>> = {
  EA: { unit: "N", product: ["E", "area"], foreign: ["G", "GA", "shearFactor"] },
  GJ: { unit: "N*m^2", product: ["G", "torsion"], foreign: ["E", "EI", "shearFactor"] },
  EI: { unit: "N*m^2", product: ["E", "inertia"], foreign: ["G", "GJ", "shearFactor"] },
  GA: { unit: "N", product: ["G", "shearArea"], foreign: ["E", "EA", "EI", "inertia", "torsion"] },
  rhoA: { unit: "kg/m", product: ["density", "area"], foreign: ["shearFactor", "inertia"] },
  rhoI: { unit: "kg*m", product: ["density", "inertia"] },
  rhoJ: { unit: "kg*m", product: ["density", "torsion"] },
  shearRatio: { unit: "m^2" },
  tension: { unit: "N", foreign: ["E", "G", "EA"] },
  wagner: { unit: "N*m^2" },
  fibres: { unit: "N*m^2" },
  springs: { unit: "N/m^2" },
  lineLoad: { unit: "N/m" },
  pointLoad: { unit: "N" },
};

export function unitOf({ kind, key }: Pick<Property, "kind" | "key">): string {
  const arms =
    kind === "springs" && /\br/.test(key) ? "*m^2" : kind.endsWith("Load") && key.startsWith("m") ? "*m" : "";
  return expectations[kind].unit + arms;
}

// A few names have two or three possible units, and all combinations are tried.
const MOST_NAMES = 8;

/** Whether the names allow the property its unit. Undefined if one of them says nothing. */
export function fitsNames(property: Factored): boolean | undefined {
  const { inputs, value, kind } = property;
  // Alone, `d` may as well be a density as a depth, and a foundation's modulus goes by any letter.
  const isVague =
    inputs.filter(({ meaning }) => meaning?.role === "size").length === 1 &&
    property.powers.every(([, power]) => power < 2);
  if (inputs.length > MOST_NAMES || isVague || kind === "springs" || inputs.some(({ meaning }) => !meaning))
    return undefined;
  if (inputs.every(({ parameter }) => parameter === "L")) return undefined;
  const choices = inputs.reduce<{ name: string; unit: string }[][]>(
    (all, { parameter, meaning }) =>
      all.flatMap((chosen) => (meaning?.units ?? []).map((unit) => [...chosen, { name: parameter, unit }])),
    [[]],
  );
  const [syntax, needed] = [toSyntax(value), dimensionOf(unitOf(property))];
  return choices.some((parameters) => fits(dimensionReader({ parameters, lets: new Map() })(syntax), needed));
}

/** An input whose name says that it is something else. */
export function foreignInput(property: Factored, all: readonly Factored[]): NamedInput | undefined {
  const { kind, hasRatio, number, isFromParameter } = property;
  if (isFromParameter) return undefined;
  const usedAs = (other: PropertyKind, role: Role): NamedInput[] =>
    all.filter((each) => each.kind === other).flatMap((each) => withRole(each, role));
  // G is often worked out from E, and some languages call a second moment J.
  const mayBeShear = (kind === "GJ" || kind === "GA") && (hasRatio || number < 1 / 2);
  const suspects = {
    EA: withRole(property, "shearArea").filter((input) => usedAs("GA", "shearArea").includes(input)),
    EI:
      usedAs("GJ", "inertia").length + usedAs("GJ", "torsion").length > 0 && usedAs("EI", "inertia").length > 0
        ? withRole(property, "torsion")
        : [],
    GJ: number === 1 ? withRole(property, "inertia").filter((input) => usedAs("EI", "inertia").includes(input)) : [],
  }[kind as string];
  const foreign = withRole(property, ...(expectations[kind].foreign ?? [])).filter(
    ({ meaning }) => !(mayBeShear && meaning?.role === "E"),
  );
  return [...(kind === "tension" && property.inputs.length > 2 ? [] : foreign), ...(suspects ?? [])][0];
}

/** The usual product, where every name is beyond doubt and leaves one way to make it. */
export function usualProduct(
  property: Factored,
  all: readonly Factored[],
  inputs: readonly NamedInput[],
): Expr | undefined {
  const { kind, number, powers, value } = property;
  const { product } = expectations[kind];
  const isPlain =
    property.sums.length === 0 &&
    !property.hasRatio &&
    (number === 1 || (kind === "GA" && number > 1 / 2 && number < 1));
  if (!product || !isPlain || !property.inputs.every(({ isSure }) => isSure)) return undefined;
  const isIdle = (input: NamedInput): boolean => !all.some((each) => each.inputs.includes(input));
  const factors = product.map((role) => {
    const suits = ({ meaning, isSure }: NamedInput): boolean =>
      isSure && (meaning?.role === role || (role === "shearArea" && meaning?.role === "area"));
    const own = powers.filter(([input, power]) => power > 0 && suits(input)).map(([input]) => input);
    return own.length > 0 ? own : inputs.filter((input) => suits(input) && isIdle(input));
  });
  if (factors.some(({ length }) => length !== 1)) return undefined;
  const coefficient = kind === "GA" ? powers.filter(([{ meaning }]) => meaning?.role === "shearFactor") : [];
  return Expr.product([
    value.scale.abs(),
    ...factors.map(([{ parameter }]) => symbol(parameter)),
    ...coefficient.map(([{ parameter }, power]) => symbol(parameter).pow(power)),
  ]);
}

/** The input of a property that is named after an axis, such as `Iy`. */
export function axisInput({ powers, kind }: Factored): NamedInput | undefined {
  const roles = kind === "GA" ? ["shearArea", "GA"] : ["inertia", "EI", "rhoI"];
  return powers.find(([{ meaning }, power]) => power > 0 && meaning?.axis && roles.includes(meaning.role))?.[0];
}
