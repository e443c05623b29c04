import { Expr } from "../algebra/expr.ts";
import { pi, sqrt } from "../algebra/functions.ts";
import { parseFormula } from "../algebra/parser/parse.ts";
import { printSyntax } from "../algebra/print-syntax.ts";
import { nearestFraction } from "../algebra/rewrite.ts";
import type { Syntax } from "../algebra/syntax.ts";
import { mapOperands } from "../algebra/syntax.ts";
import { binary, numberSyntax, toSyntax } from "../algebra/to-syntax.ts";
import { roughValue } from "../element/inspect.ts";
import type { NamedArray, Routine, Variant } from "../source/routine.ts";

// A decimal that is right to double precision stands for its exact value, and a tiny guard against 0/0 for nothing.

export const DOUBLE_DIGITS = 15;
const LARGEST_GUARD = 1e-9;

/** The points and weights of Gauss's rules with four and five points, whose roots are nested. Shorter rules need none. */
const gaussNumbers = (): Syntax[] =>
  ["+", "-"]
    .flatMap((sign) => [
      `sqrt((15 ${sign} 2*sqrt(30))/35)`,
      `(18 ${sign} sqrt(30))/36`,
      `sqrt((35 ${sign} 2*sqrt(70))/63)`,
      `(322 ${sign} 13*sqrt(70))/900`,
    ])
    .map((text) => parseFormula(text));

let nestedRoots: Syntax[] | undefined;

function significantDigits(text: string): number {
  return text.replace(/e.*|\./gi, "").replace(/^0+|0+$/g, "").length;
}

/** The plainest exact number that rounds to a decimal. The fewer digits it has, the plainer that must be. */
function exactValue(text: string): Syntax | undefined {
  const [value, digits] = [Number(text), Math.min(significantDigits(text), DOUBLE_DIGITS)];
  const slack = Math.max(10 ** (Math.floor(Math.log10(value)) + 1 - digits), 1e-15 * value);
  const largest = Math.min(10 ** ((digits - 1) / 2), 20_000) / Math.sqrt(Math.max(value, 1));
  const fraction = (x: number, error: number): Expr | undefined => {
    const found = nearestFraction(x, error / x, largest);
    return found && Expr.of(found);
  };
  const onUnitSpan = Math.abs(2 * value - 1);
  const [root, shifted] = [
    fraction(value ** 2, 2 * value * slack),
    value < 1 ? fraction(onUnitSpan ** 2, 4 * onUnitSpan * slack) : undefined,
  ];
  const simple = [
    fraction(value, slack),
    fraction(value / Math.PI, slack / Math.PI)?.mul(pi),
    fraction(value * Math.PI, slack * Math.PI)?.div(pi),
    root && sqrt(root),
    shifted &&
      sqrt(shifted)
        .mul(Math.sign(2 * value - 1))
        .add(1)
        .div(2),
  ].flatMap((each) => (each ? [toSyntax(each)] : []));
  nestedRoots ??= gaussNumbers();
  const [one, two] = [numberSyntax(1), numberSyntax(2)];
  const nested = nestedRoots.flatMap((x) => [
    x,
    ...[x, binary("+", one, x), binary("-", one, x)].map((top) => binary("/", top, two)),
  ]);
  const length = (syntax: Syntax): number => printSyntax(syntax).replace(/\D/g, "").length;
  const [plainest] = simple.filter((each) => length(each) < digits).sort((a, b) => length(a) - length(b));
  return nested.find((each) => digits > 5 && Math.abs(roughValue(each) - value) <= slack) ?? plainest;
}

export interface Replaced {
  readonly typed: string;
  readonly exact: string;
  readonly digits: number;
}

/** The routine with its guards at zero, and exact values for its decimals of at least `fewest` digits. Formulas keep their shape. */
export function withExactNumbers(routine: Routine, fewest = DOUBLE_DIGITS): { routine: Routine; replaced: Replaced[] } {
  const known = new Map<string, Syntax | undefined>();
  const variants = routine.variants.map((variant): Variant => {
    const constants = new Map<string, number>();
    const exact = (node: Syntax): Syntax => {
      if (node.kind === "number") {
        if (!known.has(node.text))
          known.set(
            node.text,
            /[.e]/i.test(node.text) && significantDigits(node.text) >= fewest ? exactValue(node.text) : undefined,
          );
        return known.get(node.text) ?? node;
      }
      const isSum = node.kind === "binary" && "+-".includes(node.operator) && Number.isNaN(roughValue(node, constants));
      return mapOperands(node, (operand) =>
        isSum && Math.abs(roughValue(operand, constants)) < LARGEST_GUARD ? numberSyntax(0) : exact(operand),
      );
    };
    const definitions = variant.definitions.map((definition) => {
      constants.set(definition.name, roughValue(definition.syntax, constants));
      return { ...definition, syntax: exact(definition.syntax) };
    });
    const inArray = <Array extends NamedArray>(array: Array): Array => ({
      ...array,
      entries: array.entries.map((row) => row.map(exact)),
    });
    return { ...variant, definitions, results: variant.results.map(inArray) };
  });
  const replaced = [...known].flatMap(([typed, syntax]) =>
    syntax ? [{ typed, exact: printSyntax(syntax), digits: significantDigits(typed) }] : [],
  );
  return { routine: { ...routine, variants }, replaced };
}
