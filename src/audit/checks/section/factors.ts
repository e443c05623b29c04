import { approximate } from "../../../algebra/approximate.ts";
import { Expr, symbol } from "../../../algebra/expr.ts";
import { pi, signedFactors } from "../../../algebra/functions.ts";
import type { Origin, Property, RoutineInput } from "../../origin.ts";
import type { Meaning, Role } from "../../vocabulary.ts";
import { isBeyondDoubt, meaningOf, meaningsAmong } from "../../vocabulary.ts";

/** An input, and what its name says. */
export interface NamedInput extends RoutineInput {
  readonly meaning?: Meaning;
  readonly isSure: boolean;
}

/** A property as a number times powers of inputs. */
export interface Factored extends Property {
  /** With every function of one pure number taken at zero. */
  readonly number: number;
  /** The same with those functions at an ordinary Poisson's ratio. */
  readonly ordinaryNumber: number;
  readonly hasPi: boolean;
  readonly powers: readonly (readonly [input: NamedInput, power: number])[];
  /** Whether a factor is a function of one pure number, such as 1 + ν. */
  readonly hasRatio: boolean;
  /** The factors that are sums of several inputs. */
  readonly sums: readonly Expr[];
  readonly inputs: readonly NamedInput[];
}

export const ORDINARY_POISSON = 0.3;

const LENGTH_INPUT: NamedInput = { parameter: "L", reaches: "result", meaning: meaningOf("L"), isSure: true };

export function namedInputs({ inputs }: Origin): NamedInput[] {
  const meaningAmong = meaningsAmong(inputs.flatMap(({ name }) => name ?? []));
  return inputs.map((input) => ({
    ...input,
    meaning: meaningAmong(input.name ?? ""),
    isSure: isBeyondDoubt(input.name ?? ""),
  }));
}

export function factored(property: Property, all: readonly NamedInput[]): Factored {
  const { value } = property;
  const inputOf = (name: string): NamedInput =>
    name === "L"
      ? LENGTH_INPUT
      : (all.find(({ parameter }) => parameter === name) ?? { parameter: name, reaches: "result", isSure: false });
  const [powers, sums]: [[NamedInput, number][], Expr[]] = [[], []];
  let [number, ordinaryNumber, hasPi, hasRatio] = [value.scale.toNumber(), value.scale.toNumber(), false, false];
  for (const { base, power } of signedFactors(value)) {
    const factor = Expr.fromPolynomial(base);
    const [name, ...others] = factor.symbols();
    const at = (x: number): number => approximate(factor, () => x) ** power;
    if (name !== undefined && factor.equals(symbol(name))) powers.push([inputOf(name), power]);
    else if (others.length > 0 || !(Math.abs(at(0)) > 0 && Number.isFinite(at(0)))) sums.push(factor);
    else if (factor.equals(pi) && power === 1) hasPi = true;
    else {
      [number, ordinaryNumber] = [number * at(0), ordinaryNumber * at(ORDINARY_POISSON)];
      hasRatio ||= name !== undefined;
    }
  }
  const inputs = [...value.symbols()].map(inputOf);
  return {
    ...property,
    number: Math.abs(number),
    ordinaryNumber: Math.abs(ordinaryNumber),
    hasPi,
    powers,
    hasRatio,
    sums,
    inputs,
  };
}

export function withRole({ powers }: Factored, ...roles: Role[]): NamedInput[] {
  return powers.flatMap(([input]) => (roles.some((role) => role === input.meaning?.role) ? [input] : []));
}
