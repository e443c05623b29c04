import type { Style } from "../algebra/to-syntax.ts";
import { namesDefinedBy } from "../formulation/definitions.ts";
import type { Derivation } from "../formulation/derivation.ts";

/** Products are written as engineers write them: E*A/L and q*L^2/12, with lengths last. */
export function styleOf({ parameters, definitions, positive, position }: Derivation): Style {
  const named = (isLength: boolean): string[] =>
    parameters.filter(({ unit }) => (unit === "m") === isLength).map(({ name }) => name);
  return {
    isPositive: (name) => positive.has(name),
    order: [...named(false), ...definitions.flatMap(namesDefinedBy), ...named(true), position],
  };
}
