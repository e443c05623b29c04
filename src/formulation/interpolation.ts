import { type Matrix, matrixOf } from "../algebra/matrix.ts";
import { InputError } from "../base/errors.ts";
import { unknownName } from "../base/suggest.ts";
import type { SymbolicBeam } from "./beam.ts";
import { calculusAlong, type Fields, fieldsOf, stack } from "./fields.ts";
import { strainsOf } from "./statics.ts";
import type { Worksheet } from "./worksheet.ts";

/** A quantity along the element that is linear in the unknown coefficients. */
export interface AssumedField {
  add(other: AssumedField): AssumedField;
  sub(other: AssumedField): AssumedField;
  neg(): AssumedField;
}

/** Formulas may use the element's names, `s`, and `xi`, which is s/L. */
export interface FieldTools {
  /** The derivative with respect to s. */
  d(field: AssumedField): AssumedField;
  /** The value at one xi, taken as constant along the element: reduced integration. */
  at(field: AssumedField, xi: number | string): AssumedField;
  times(field: AssumedField, factor: number | string): AssumedField;
}

/** What a displacement element assumes. It holds no result: the DOFs' end conditions fix the shape functions. */
export interface Interpolation<Name extends string = string> {
  /** For each field, a polynomial degree or a list of formulas in `xi`. */
  readonly basis: Readonly<Record<Name, number | readonly string[]>>;
  /** `ux` to `rz` in the element's axes. By default the fields are these components themselves. */
  motion?(fields: Record<Name, AssumedField>, tools: FieldTools): Record<string, AssumedField>;
  /** Strains to use in place of the motion's own, each under the name of its rigidity, such as `GAy`. */
  strains?(motion: Record<string, AssumedField>, tools: FieldTools): Record<string, AssumedField>;
}

/** 6 x c each, with one column for each unknown coefficient. */
export function assumedFields<Name extends string>(
  sheet: Worksheet,
  beam: SymbolicBeam,
  interpolation: Interpolation<Name>,
): { motion: Matrix; strains: Matrix } {
  const calculus = calculusAlong(sheet.position, beam.length);
  const tools: FieldTools = {
    d: calculus.d,
    at: (field: Matrix, xi) => calculus.at(field, beam.read(String(xi))),
    times: (field: Matrix, factor) => field.scale(beam.read(String(factor))),
  };
  const bases = Object.entries<number | readonly string[]>(interpolation.basis).map(([name, basis]) => {
    if (Array.isArray(basis)) return [name, basis.map((text) => beam.read(String(text)))];
    if (Number.isInteger(basis) && (basis as number) >= 0) return [name, basis];
    throw new InputError(`the basis of ${name} must be a polynomial degree or a list of formulas`);
  });
  if (bases.length === 0) throw new InputError("the basis names no field");
  const fields: Fields<Name> = fieldsOf(Object.fromEntries(bases), sheet.position);
  const named = interpolation.motion?.(fields, tools) ?? fields;
  const [{ width }] = Object.values<Matrix>(fields);
  const motion = withRows(
    matrixOf(6, width, () => 0),
    named,
    beam.componentNames,
    "component",
  );
  const own = strainsOf(motion, calculus.d(motion));
  return {
    motion,
    strains: withRows(own, interpolation.strains?.(named, tools) ?? {}, beam.rigidityNames, "rigidity"),
  };
}

function withRows(
  original: Matrix,
  rows: Record<string, AssumedField>,
  names: readonly string[],
  kind: string,
): Matrix {
  const unknown = Object.keys(rows).find((name) => !names.includes(name));
  if (unknown) throw new InputError(unknownName(kind, unknown, names));
  return stack(names.map((name, index) => (rows[name] as Matrix | undefined) ?? original.pickRows([index])));
}
