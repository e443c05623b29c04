import { printSyntax } from "../../algebra/print-syntax.ts";
import { isNumber, negated, productSyntax } from "../../algebra/rewrite.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { numberSyntax } from "../../algebra/to-syntax.ts";
import type { MatrixView } from "./maths.ts";

type Factor = readonly [base: Syntax, power: 1 | -1];

const MINUS: Factor = [{ kind: "negate", operand: numberSyntax(1) }, 1];

function factorsOf(node: Syntax, power: 1 | -1 = 1): Factor[] {
  if (node.kind === "negate") return [MINUS, ...factorsOf(node.operand, power)];
  if (node.kind !== "binary" || !"*/".includes(node.operator)) return [[node, power]];
  return [...factorsOf(node.left, power), ...factorsOf(node.right, node.operator === "*" ? power : (-power as 1 | -1))];
}

function productOf(factors: readonly Factor[]): Syntax {
  const unsigned = factors.filter((factor) => factor !== MINUS);
  const product = productSyntax(numberSyntax(1), unsigned);
  return (factors.length - unsigned.length) % 2 === 1 ? negated(product) : product;
}

/** Takes from `factors` one of each that `others` have. */
function split(factors: readonly Factor[], others: readonly Factor[]): { shared: Factor[]; rest: Factor[] } {
  const keyOf = ([base, power]: Factor): string => `${power} ${printSyntax(base)}`;
  const wanted = others.map(keyOf);
  const [shared, rest]: Factor[][] = [[], []];
  for (const factor of factors) {
    const index = factor === MINUS ? -1 : wanted.indexOf(keyOf(factor));
    if (index >= 0) wanted.splice(index, 1);
    (index >= 0 ? shared : rest).push(factor);
  }
  return { shared, rest };
}

/** Sets in front of a matrix the factors that all its entries were typed with. Code multiplies them in one by one. */
export function withCommonFactor(cells: MatrixView["cells"]): Pick<MatrixView, "factor" | "cells"> {
  const filled = cells.flat().filter((cell) => !isNumber(cell, 0));
  if (filled.length < 2) return { cells };
  const common = filled.map((cell) => factorsOf(cell)).reduce((left, right) => split(left, right).shared);
  if (common.every(([base]) => base.kind === "number")) return { cells };
  return {
    factor: productOf(common),
    cells: cells.map((row) =>
      row.map((cell) => (isNumber(cell, 0) ? cell : productOf(split(factorsOf(cell), common).rest))),
    ),
  };
}
