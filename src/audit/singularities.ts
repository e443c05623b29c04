import type { Expr } from "../algebra/expr.ts";
import { printSyntax } from "../algebra/print-syntax.ts";
import type { Syntax } from "../algebra/syntax.ts";
import { toSyntax } from "../algebra/to-syntax.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { roughValue } from "../element/inspect.ts";
import { attempt, whereDefined } from "./claim.ts";
import { isAdmissible } from "./sampling/admissible.ts";
import { inDoubles, type Point, withValue } from "./sampling/ranges.ts";
import { shrink } from "./sampling/shrink.ts";
import { formulasOf } from "./sources/source.ts";
import { nodesIn, parametersIn } from "./theory/names.ts";
import { factorsThatMayVanish, isNeverNegative } from "./theory/signs.ts";
import type { Trial } from "./trial.ts";
import { rangeSamples } from "./verify.ts";
import { describeNumber } from "./wording.ts";

/** A place inside the ranges where a formula, as typed, divides by zero. */
export interface Singularity {
  readonly point: Point;
  /** A parameter that leads away from it, and the size of a unit step in it. */
  readonly name: string;
  readonly step: number;
  /** Such as `beta = 1`. */
  readonly condition: string;
}

export interface Survey {
  readonly singularities: readonly Singularity[];
  /** Whether every divisor, logarithm and root was proved harmless. */
  readonly isProved: boolean;
}

const BISECTIONS = 200;
const MOST_PAIRS = 8;
const LONGEST_CONDITION = 60;

/** What the node must not have zero, and what it must not have negative. */
function hazardsOf(node: Syntax): { divisor?: Syntax; radicand?: Syntax } {
  if (node.kind === "call" && node.name === "tan") return { divisor: { ...node, name: "cos" } };
  if (node.kind === "call" && node.name === "log") return { divisor: node.operand, radicand: node.operand };
  if (node.kind === "call" && node.name === "sqrt") return { radicand: node.operand };
  if (node.kind !== "binary") return {};
  if (node.operator !== "^") return node.operator === "/" ? { divisor: node.right } : {};
  const exponent = roughValue(node.right);
  return {
    divisor: exponent >= 0 ? undefined : node.left,
    radicand: Number.isInteger(exponent) ? undefined : node.left,
  };
}

/** The parts of products and powers, each of which makes the whole vanish. */
function factorsOf({ lets }: ElementDefinition, divisors: readonly Syntax[]): Syntax[] {
  const partsOf = (node: Syntax): Syntax[] | undefined => {
    if (node.kind === "name") return lets.has(node.name) ? [lets.get(node.name)?.syntax as Syntax] : undefined;
    if (node.kind === "negate" || (node.kind === "call" && ["sqrt", "abs"].includes(node.name))) return [node.operand];
    if (node.kind !== "binary" || node.operator === "+" || node.operator === "-") return undefined;
    return node.operator === "*" ? [node.left, node.right] : [node.left];
  };
  const nodes = new Set(divisors);
  for (const node of nodes) for (const part of partsOf(node) ?? []) nodes.add(part);
  return [...new Map([...nodes].filter((node) => !partsOf(node)).map((node) => [printSyntax(node), node])).values()];
}

/** The factors of a divisor that may vanish, each once: a square would not change sign where it does. */
function doubtfulFactors({ symbolic }: Trial, syntax: Syntax): Syntax[] {
  const { result } = attempt(() => {
    const value = symbolic.evaluate({ syntax });
    const factors = value.isZero() ? undefined : factorsThatMayVanish(symbolic, value);
    const isWhole = (factor: Expr): boolean =>
      factor.numerator.equals(value.numerator) && value.denominator.length === 0;
    return factors?.map((factor) => (isWhole(factor) ? syntax : toSyntax(factor)));
  });
  return result ?? [syntax];
}

function bisect(signAt: (point: Point) => number, start: Point, name: string, end: number): number {
  let [near, far] = [start.get(name) as number, end];
  const startSign = signAt(start);
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = Math.sign(near) === -Math.sign(far) ? 0 : (near + far) / 2;
    const sign = signAt(withValue(start, name, middle));
    if (sign === 0) return middle;
    [near, far] = sign === startSign ? [middle, far] : [near, middle];
  }
  return near;
}

/** Walks from one sample to another, one parameter at a time, to where the factor changes sign. */
async function crossing(
  { definition }: Trial,
  syntax: Syntax,
  from: Point,
  to: Point,
): Promise<Singularity | undefined> {
  const signAt = (point: Point): number => Math.sign(inDoubles(definition, point).evaluate({ syntax }).value);
  let before = from;
  for (const [name, end] of to) {
    const isCrossed = (point: Point): boolean => signAt(point) * signAt(withValue(point, name, end)) < 0;
    const rootFrom = (point: Point): Point => withValue(point, name, bisect(signAt, point, name, end));
    const leadsToRoot = (point: Point): boolean => isCrossed(point) && isAdmissible(definition, rootFrom(point));
    if (leadsToRoot(before)) {
      const start = await shrink(
        definition,
        before,
        leadsToRoot,
        [...to.keys()].filter((other) => other !== name),
      );
      const point = rootFrom(start);
      const [value, text] = [point.get(name) as number, printSyntax(syntax)];
      const isAlone = parametersIn(definition, [{ syntax }]).length === 1;
      const condition =
        isAlone || text.length > LONGEST_CONDITION ? `${name} = ${describeNumber(value)}` : `${text} = 0`;
      return { point, name, step: Math.abs(value) || Math.min(1, Math.abs(end)), condition };
    }
    before = withValue(before, name, end);
  }
  return undefined;
}

async function zeroOf(trial: Trial, syntax: Syntax): Promise<Singularity | undefined> {
  const signed = rangeSamples(trial).map((point) => ({
    point,
    value: inDoubles(trial.definition, point).evaluate({ syntax }).value,
  }));
  const [above, below] = [1, -1].map((sign) =>
    signed.filter(({ value }) => sign * value > 0).map(({ point }) => point),
  );
  // Doubles can lose the sign of a sum that cancels.
  const signOf = (point: Point): Promise<number | undefined> =>
    whereDefined(() => trial.memberAt(point).evaluate({ syntax }).sign());
  for (let k = 0; k < Math.min(above.length * below.length, MOST_PAIRS); k++) {
    const [from, to] = [above[k % above.length], below[k % below.length]];
    const found =
      (await signOf(from)) === 1 && (await signOf(to)) === -1 ? await crossing(trial, syntax, from, to) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** A divisor such as 1 − cos(eps) touches zero without changing sign, and does so at a round value. */
async function roundZeros(trial: Trial, divisors: readonly Syntax[]): Promise<Singularity[]> {
  const [sample] = trial.samples(1);
  const found: Singularity[] = [];
  for (const name of parametersIn(
    trial.definition,
    divisors.map((syntax) => ({ syntax })),
  )) {
    for (const value of [0, 1]) {
      const point = withValue(sample, name, value);
      const member = trial.memberAt(point);
      const vanishes = (): boolean => divisors.some((syntax) => member.evaluate({ syntax }).sign() === 0);
      if (isAdmissible(trial.definition, point) && (await whereDefined(vanishes)))
        found.push({ point, name, step: 1, condition: `${name} = ${value}` });
    }
  }
  return found;
}

async function survey(trial: Trial): Promise<Survey> {
  const { definition, target, symbolic } = trial;
  const hazards = [
    ...nodesIn(
      definition,
      formulasOf(target).map(({ syntax }) => syntax),
    ),
  ].map(hazardsOf);
  const divisors = factorsOf(
    definition,
    hazards.flatMap(({ divisor }) => divisor ?? []),
  );
  const doubtful = [
    ...new Map(
      divisors.flatMap((node) => doubtfulFactors(trial, node)).map((node) => [printSyntax(node), node]),
    ).values(),
  ];
  const radicands = hazards.flatMap(({ radicand }) => radicand ?? []);
  const rootsAreReal = attempt(() =>
    radicands.every((syntax) => isNeverNegative(symbolic, symbolic.evaluate({ syntax }))),
  ).result;
  const found: (Singularity | undefined)[] = [];
  for (const syntax of doubtful) found.push(await zeroOf(trial, syntax));
  found.push(...(await roundZeros(trial, doubtful)));
  const singularities = found.filter((each) => each !== undefined);
  return {
    singularities: singularities.filter(
      ({ condition }, k) => singularities.findIndex((other) => other.condition === condition) === k,
    ),
    isProved: doubtful.length === 0 && rootsAreReal === true,
  };
}

/** Where the target's formulas divide by zero inside the parameter ranges. */
export function surveySingularities(trial: Trial): Promise<Survey> {
  return trial.symbolic.once(trial.target, () => survey(trial));
}

/** A small fraction of a step away from a singularity. */
export function beside({ point, name, step }: Singularity, fraction: number): Point {
  return withValue(point, name, (point.get(name) as number) + fraction * step);
}
