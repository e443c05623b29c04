import type { Expr } from "../../algebra/expr.ts";
import { symbol } from "../../algebra/expr.ts";
import { formatNumber } from "../../base/format-number.ts";
import type { SectionProperty } from "../../element/definition.ts";
import type { Check, Finding } from "../context.ts";
import { findingsFrom } from "../context.ts";
import type { Origin, PropertyKind } from "../origin.ts";
import type { Role } from "../vocabulary.ts";
import { describeExpr, listOf, withDecimalFactor } from "../wording.ts";
import type { Factored, NamedInput } from "./section/factors.ts";
import { factored, namedInputs, withRole } from "./section/factors.ts";
import { axisInput, fitsNames, foreignInput, unitOf, usualProduct } from "./section/names.ts";
import { bareNumber, shearCoefficient } from "./section/numbers.ts";

// Any sound matrix is right for the section that it implies, so whether that is the section meant can only be told from
// its form and from the names of the inputs. No other check reads a name.

type With<Extra> = { key: string; value: string } & Extra;

const finding = findingsFrom({
  "wrong-input": ({ key, value, meant }: With<{ meant: string }>) =>
    `the entries give ${key} = ${value}, but by the names of the inputs it is ${meant}`,
  "one-for-both-planes": ({ input }: { input: string }) =>
    `${input} is named after one axis and serves both planes, which is right only for a symmetric section`,
  "crossed-planes": () =>
    "each second moment is named after the direction of its deflection; if the names give the axis of bending, the two are swapped",
  "foreign-input": ({ key, value, input }: With<{ input: string }>) =>
    `the entries give ${key} = ${value}, where ${input} does not belong if it is what its name says`,
  "wrong-unit": ({ key, value, unit }: With<{ unit: string }>) =>
    `the entries give ${key} = ${value}, which is not in ${unit} if the inputs are what their names say`,
  "unit-conflict": () =>
    "no units of the inputs suit all the properties at once; a power or a factor may be missing from one",
  "not-a-square": ({ key, value }: With<object>) =>
    `the entries give ${key} = ${value}, which is not the square of a length; a power may be wrong`,
  total: ({ key, value }: With<object>) =>
    `the entries give ${key} = ${value}, which is right only if the inputs hold it for the whole length; a factor of L may be missing`,
  "bare-number": ({ key, value, number }: With<{ number: number }>) =>
    `the entries give ${key} = ${value}, and nothing explains the factor ${formatNumber(number, 4)}`,
  "shear-area-above-area": ({ key, value, number }: With<{ number: number }>) =>
    `the entries give ${key} = ${value}, a shear area of ${formatNumber(number, 4)} times the area, and no section has more shear area than area`,
  "shear-factor-divides": ({ input }: { input: string }) =>
    `${input} divides the area, which is right for a form factor such as 1.2, and wrong for a coefficient such as 5/6`,
  "unused-input": ({ inputs }: { inputs: readonly string[] }) =>
    `${listOf(inputs)} never reach${inputs.length > 1 ? "" : "es"} the result`,
  degrees: ({ input }: { input: string }) =>
    `${input} is named as an angle in degrees, but goes into a sine or a cosine as it is`,
});

const shown = ({ parameter, name }: NamedInput): string => name ?? parameter;

/** The same input in both planes, or each in the other's. */
function ofPlanes(
  origin: Origin,
  [first, second]: readonly Factored[],
  inputs: readonly NamedInput[],
  describe: (value: Expr) => string,
): Finding[] {
  const [own, other] = second ? [first, second].map(axisInput) : [];
  if (!own || !other) return [];
  if (own !== other) {
    const areCrossed =
      first.kind !== "GA" &&
      second.key.endsWith(own.meaning?.axis as string) &&
      first.key.endsWith(other.meaning?.axis as string);
    return areCrossed && !origin.hasOwnRoll ? [finding("warning", "crossed-planes", {})] : [];
  }
  const wrong = [first, second].find(({ key }) => !key.endsWith(own.meaning?.axis as string)) ?? second;
  const twin = inputs.find(
    (input) =>
      input.isSure &&
      input !== own &&
      input.meaning?.role === own.meaning?.role &&
      wrong.key.endsWith(input.meaning?.axis ?? "?"),
  );
  if (!twin || !own.isSure) return [finding("warning", "one-for-both-planes", { input: shown(own) })];
  const meant = describe(wrong.value.mul(symbol(twin.parameter)).div(symbol(own.parameter)));
  return [finding("failed", "wrong-input", { key: wrong.key, value: describe(wrong.value), meant })];
}

function ofShear(property: Factored, all: readonly Factored[], about: With<object>): Finding | undefined {
  const number = shearCoefficient(
    property,
    all.find(({ kind }) => kind === "EA"),
  );
  const divisor = property.powers.find(
    ([{ meaning }, power]) => meaning?.role === "shearFactor" && power < 0 === (property.kind === "GA"),
  );
  if (divisor) return finding("warning", "shear-factor-divides", { input: shown(divisor[0]) });
  if (number === undefined) return undefined;
  const isTypedModulus = number > 500 && withRole(property, "G", "GA").length === 0;
  if (number > 1 + 1e-9 && !isTypedModulus) return finding("warning", "shear-area-above-area", { ...about, number });
  // A shear area or a shear factor has its coefficient already.
  const isTwice = withRole(property, "shearArea", "shearFactor").length > 0 && withRole(property, "G", "GA").length > 0;
  return isTwice && Math.abs(number - 1) > 1e-9 ? finding("warning", "bare-number", { ...about, number }) : undefined;
}

function ofProperty(
  property: Factored,
  all: readonly Factored[],
  inputs: readonly NamedInput[],
  describe: (value: Expr) => string,
): Finding | undefined {
  const { kind, key, value, number, isTotal } = property;
  const about = { key, value: describe(value) };
  const [isFitting, foreign] = [
    property.isFromParameter ? undefined : fitsNames(property),
    foreignInput(property, all),
  ];
  const meant = (isFitting === false || foreign) && usualProduct(property, all, inputs);
  if (meant && !meant.equals(value)) return finding("failed", "wrong-input", { ...about, meant: describe(meant) });
  if (foreign) return finding("warning", "foreign-input", { ...about, input: shown(foreign) });
  const stray = kind === "GA" || kind === "shearRatio" ? undefined : bareNumber(property, isFitting === true);
  // A typed number may hold the unit that the names lack.
  const isTyped =
    stray === undefined
      ? number > 500 || (number > 9 && kind.endsWith("Load")) || number < 1 / 100
      : !isTotal && number > 20;
  if (isFitting === false)
    return isTyped ? undefined : finding("warning", "wrong-unit", { ...about, unit: unitOf(property) });
  const factors = property.powers.filter(([{ parameter }, power]) => power > 0 && parameter !== "L");
  const isPerLength = factors.some(([{ name }]) => /^[qw]_?[xyz]?\d?$/.test(name ?? ""));
  if (isTotal && (isPerLength || (factors.length > 1 && !isFitting))) return finding("warning", "total", about);
  if (kind === "GA" || kind === "shearRatio") return ofShear(property, all, about);
  return stray === undefined ? undefined : finding("warning", "bare-number", { ...about, number: stray });
}

/** EI over EA or GA is the square of a length, so the one dimension of the shape that is left in it must be squared. */
function ofShape(
  bending: Factored,
  all: readonly Factored[],
  inputs: readonly NamedInput[],
  describe: (value: Expr) => string,
): Finding[] {
  const [stretching] = ["EA", "GA"].flatMap((wanted) =>
    all.filter(({ kind, isTotal, isCoupled }) => kind === wanted && !isTotal && !isCoupled),
  );
  if (!stretching || bending.kind !== "EI" || bending.isTotal) return [];
  const ratio = factored(
    { kind: "shearRatio", key: `${bending.key}/${stretching.key}`, value: bending.value.div(stretching.value) },
    inputs,
  );
  const sizes = ratio.powers.filter(([input]) => stretching.inputs.includes(input) && bending.inputs.includes(input));
  const isOdd = sizes.length === 1 && sizes[0][1] !== 2;
  return isOdd ? [finding("warning", "not-a-square", { key: ratio.key, value: describe(ratio.value) })] : [];
}

const MASS_ROLES: readonly Role[] = ["density", "mass", "rhoA", "rhoI"];

/** Routines for different results often share one list of arguments, so an input that only another result needs is no sign. */
function isNeeded({ meaning }: NamedInput, kinds: readonly PropertyKind[], hasModulus: boolean): boolean {
  const has = (...wanted: PropertyKind[]): boolean => wanted.some((kind) => kinds.includes(kind));
  // The loads of a free strain do not depend on the length.
  if (meaning?.role === "length") return kinds.some((kind) => kind !== "pointLoad");
  if (!meaning || meaning.role === "size") return true;
  if (MASS_ROLES.includes(meaning.role)) return has("rhoA", "rhoJ");
  if (meaning.role === "load" || meaning.role === "force") return has("lineLoad", "pointLoad", "tension");
  return (
    has("EA", "EI", "GJ") ||
    (hasModulus && !has("rhoA", "rhoI", "rhoJ", "tension")) ||
    (meaning.role === "area" && has("rhoA"))
  );
}

function ofRoutine({ allKinds }: Origin, inputs: readonly NamedInput[]): Finding[] {
  const isIdle = ({ reaches, meaning }: NamedInput): boolean =>
    reaches === "nothing" || (reaches === "test" && ["shearArea", "G", "GA"].includes(meaning?.role ?? ""));
  const hasModulus = inputs.some(({ meaning, reaches }) => meaning?.role === "E" && reaches === "result");
  const unused = inputs.filter((input) => isIdle(input) && isNeeded(input, allKinds, hasModulus));
  const inDegrees = inputs.filter((input) => input.angle === "radians" && /deg/i.test(input.name ?? ""));
  return [
    ...(unused.length > 0 ? [finding("warning", "unused-input", { inputs: unused.map(shown) })] : []),
    ...inDegrees.map((input) => finding("warning", "degrees", { input: shown(input) })),
  ];
}

export const section: Check = {
  id: "section",
  kinds: ["stiffness", "mass", "geometric", "gyroscopic", "load"],
  async run({ origin, definition }) {
    if (!origin || origin.hasRanges) return [];
    const inputs = namedInputs(origin);
    const describe = (value: Expr): string => withDecimalFactor(value, (each) => describeExpr(definition, each));
    const all = origin.properties.map((property) => factored(property, inputs));
    const open = all.filter(({ isStated, isCoupled }) => !isStated && !isCoupled);
    const found = [
      ...(["EI", "GA", "rhoI"] as const).flatMap((kind) =>
        ofPlanes(
          origin,
          open.filter((each) => each.kind === kind),
          inputs,
          describe,
        ),
      ),
      ...open.flatMap((property) => ofShape(property, all, inputs, describe)),
      ...open.flatMap((property) => ofProperty(property, all, inputs, describe) ?? []),
    ];
    const conflict =
      origin.hasUnitConflict && found.length === 0 && open.length > 0 ? [finding("warning", "unit-conflict", {})] : [];
    const settle = ({ data }: Finding): string | undefined =>
      data?.key && definition.section?.properties[data.key as SectionProperty]
        ? `if that is meant, say so in a comment: beamproof: ${data.key} = ${data.value}`
        : undefined;
    const settled = found.map((each) => (each.status === "warning" ? { ...each, suggestion: settle(each) } : each));
    return [...settled, ...conflict, ...(origin.isFirst ? ofRoutine(origin, inputs) : [])];
  },
};
