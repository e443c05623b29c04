import type { Expr } from "../algebra/expr.ts";
import type { Location } from "./result.ts";
import type { PlacedFormulas } from "./sources/source.ts";

// What the checks are told of an element that was recognised in source code, beyond its formulas.

/** A number that the routine takes from outside. */
export interface RoutineInput {
  /** Its name in the element's formulas. */
  readonly parameter: string;
  /** The last name in its spelling. An entry of an array has none. */
  readonly name?: string;
  /** What depends on it: a result, only a test, or nothing. */
  readonly reaches: "result" | "test" | "nothing";
  /** Set on an angle that goes into a sine or a cosine. */
  readonly angle?: "radians" | "degrees";
}

export type PropertyKind =
  | "EA"
  | "GJ"
  | "EI"
  | "GA"
  | "rhoA"
  | "rhoI"
  | "rhoJ"
  | "tension"
  | "shearRatio"
  | "wagner"
  | "fibres"
  | "springs"
  | "lineLoad"
  | "pointLoad";

/** A property of the section or of the load, as the entries imply it. */
export interface Property {
  readonly kind: PropertyKind;
  /** As in an element file, such as `EIz`. */
  readonly key: string;
  readonly value: Expr;
  /** An input holds it for the whole length, as a spring constant or a total mass does. */
  readonly isTotal?: boolean;
  /** A shear stiffness that stands for a shear parameter which the routine is given. */
  readonly isFromParameter?: boolean;
  /** It is read off the diagonal of a coupled section, so its formula may be any. */
  readonly isCoupled?: boolean;
  /** A comment states it, so nothing about it is in doubt. */
  readonly isStated?: boolean;
}

/** Readings under which a routine is right, and which a common slip would also give. */
export type Oddity =
  | { readonly code: "reversed-rotations" | "left-empty"; readonly dofs: readonly string[] }
  | { readonly code: "rounded-constant"; readonly typed: string; readonly exact: string }
  | { readonly code: "unused-comment"; readonly keys: readonly string[] }
  | { readonly code: "mixed-load-signs"; readonly load: string }
  | {
      readonly code:
        | "clockwise-angle"
        | "swapped-axes"
        | "unlike-coordinates"
        | "compression-positive"
        | "negative-springs"
        | "one-triangle"
        | "mixed-axes"
        | "both-ends"
        | "negative-torsion"
        | "roll-differs"
        | "load-of-a-bar"
        | "depends-on-place"
        | "unsymmetric"
        | "no-end-moments"
        | "fixed-shear-parameter"
        | "branches-differ"
        | "unknown-element"
        | "entries-disagree";
    };

export interface Origin {
  readonly inputs: readonly RoutineInput[];
  readonly properties: readonly Property[];
  /** Those of all the routine's results. An input that none of them should need may well be unused. */
  readonly allKinds: readonly PropertyKind[];
  /** What concerns the whole routine is reported with its first subject. */
  readonly isFirst: boolean;
  readonly oddities: readonly Oddity[];
  /** Quotients of typed integers that the language cuts. */
  readonly cutQuotients: readonly { readonly text: string; readonly value: number; readonly location: Location }[];
  /** Memory that this call did not write, arrays that do not fit, and text that a compiler may not read. */
  readonly hazards: readonly {
    readonly code: "never-assigned" | "kept-value" | "shape-mismatch" | "out-of-shape" | "past-margin";
    readonly message: string;
    readonly location: Location;
  }[];
  /** A typed number has a unit, as a modulus has, so the units of the inputs cannot be worked out. */
  readonly hasTypedQuantity?: boolean;
  /** No units of the inputs give every property its own. */
  readonly hasUnitConflict?: boolean;
  /** The routine chooses the axes of the section, so its two planes of bending cannot be told apart. */
  readonly hasOwnRoll?: boolean;
  /** An element file gives the ranges of the inputs, and the section. */
  readonly hasRanges?: boolean;
  readonly placed?: PlacedFormulas;
}
