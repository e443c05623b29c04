import { arrayOf } from "../../parse/braces/types.ts";
import type { At, Expression, Type } from "../../statements.ts";
import { integerAt, nameAt, unreadable } from "../../statements.ts";

/** The type that a text such as `&mut [[f64; 4]; 4]` or `Matrix6<f64>` names. */
export function rustType(typed: string, at: At, aliases: ReadonlyMap<string, string>, depth = 0): Type {
  const text = typed.replace(/'\w+|\b\w+::(?!<)|::/g, "").trim();
  const inner = (own: string): Type => (depth > 8 ? { isForeign: true } : rustType(own, at, aliases, depth + 1));
  const sizeOf = (own?: string): Expression | undefined =>
    own === undefined
      ? undefined
      : /^\d+$/.test(own)
        ? integerAt(Number(own), at)
        : /^\w+$/.test(own)
          ? nameAt(own, at)
          : unreadable(`the size ${own} is not read`, "", at);
  const [, mutable, borrowed] = /^&\s*(mut\b)?(.*)$/s.exec(text) ?? [];
  if (borrowed) return { ...inner(borrowed), sharing: mutable ? "reference" : undefined };
  if (aliases.has(text)) return inner(aliases.get(text) as string);
  if (/^f(32|64)$/.test(text)) return { precision: "real" };
  if (/^[iu](\d+|size)$/.test(text)) return { precision: "integer" };
  const [, element, size] = /^\[(.*?)(?:;\s*([^;\]]+?)\s*)?\]$/s.exec(text) ?? /^Vec<(.*)>$/s.exec(text) ?? [];
  if (element) return arrayOf(inner(element), [sizeOf(size)]);
  const [, family, rows, columns = rows] =
    /^(Matrix|Vector)(\d)(?:x(\d))?\b/.exec(text) ??
    /^S(Matrix|Vector)<\w+,\s*(\w+)(?:,\s*(\w+))?>$/.exec(text) ??
    /^D(Matrix|Vector)\b/.exec(text) ??
    [];
  if (family)
    return {
      precision: "real",
      style: "matrix",
      isZeroed: true,
      shape: (family === "Matrix" ? [rows, columns] : [rows]).map(sizeOf),
    };
  return text === "bool" ? { isFlag: true } : { isForeign: true, className: /^\w+/.exec(text)?.[0] };
}
