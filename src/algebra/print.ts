import type { Expr } from "./expr.ts";
import { printSyntax } from "./print-syntax.ts";
import { type Style, toSyntax } from "./to-syntax.ts";

/** Text such as `-6*eps*(EIxx - EIyy)/L^3`, which parses back to the same value. */
export function printExpr(value: Expr, style?: Style): string {
  return printSyntax(toSyntax(value, style));
}
