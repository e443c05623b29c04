import type { Place } from "../base/errors.ts";
import type { Formula } from "./formula.ts";
import type { DeclaredTheory } from "./theory/theory.ts";

export type { Formula };

export interface Dof {
  /** As written, such as `-rx1`. */
  readonly label: string;
  /** Index into ux, uy, uz, rx, ry, rz; -1 in a file with a `theory`. */
  readonly component: number;
  readonly node: 1 | 2;
  readonly sign: 1 | -1;
}

export interface Parameter {
  readonly name: string;
  /** The name as the file spells it, where that differs: `ε` for `eps`. */
  readonly key?: string;
  readonly unit: string;
  readonly signed: boolean;
  /** Bounds may name other parameters or lets, without cycles; a missing bound is infinite. Without a range or a sign, it is positive. */
  readonly range?: readonly [Formula | undefined, Formula | undefined];
}

export type SectionProperty = "EA" | "GJ" | "rhoA" | "twist" | `${"EI" | "GA" | "rhoI"}${"x" | "y" | "z"}`;

/** Every formula may depend on `s`. */
export interface SectionDefinition {
  readonly properties: Partial<Record<SectionProperty, Formula>>;
  /** 6x6, in the order shear, shear, axial, bending, bending, torsion: (x, y, z) for axis z and (y, z, x) for axis x. */
  readonly stiffness?: Formula[][];
  /** Also what centres, a principal angle or a product of inertia are read as. A zero on the diagonal is rigid. */
  readonly flexibility?: Formula[][];
  /** 6x6, per unit length, in place of the inertias among the properties. Also what a mass centre is read as. */
  readonly mass?: Formula[][];
  /** As the file gave them, for writing it out again. */
  readonly entries?: Readonly<Record<string, unknown>>;
}

/** A joint in series with the beam. */
export interface SpringDefinition {
  readonly at: Formula;
  /** For ux, uy, uz, rx, ry, rz in the element's untwisted axes. The joint is rigid where there is none. */
  readonly stiffnesses: readonly (Formula | undefined)[];
}

export interface MatrixDefinition {
  readonly factor?: Formula;
  /** Absent when the user's own code supplies it. */
  readonly matrix?: Formula[][];
}

/** An element for large displacements. In its formulas the DOFs' labels, without their signs, are names. */
export interface NonlinearDefinition {
  readonly rotations: "finite" | "moderate";
  /** In 3D, whether a step in the rotations adds to the rotation vector, or is a further turn about fixed axes. */
  readonly increments?: "add" | "compose";
  /** The file's `let`s that depend on the displacements. They are not among the element's own. */
  readonly lets: ReadonlyMap<string, Formula>;
  readonly energy?: Formula;
  readonly force?: readonly Formula[];
  readonly tangent?: MatrixDefinition;
}

export interface LoadDefinition {
  readonly name: string;
  /** fx, fy, fz, mx, my, mz in the element's untwisted axes; per unit length unless `at` is given. */
  readonly components: readonly (Formula | undefined)[];
  /** A point load's distance from node 1. */
  readonly at?: Formula;
  /** Where a distributed load or a strain acts: from 0 and to L unless given. */
  readonly from?: Formula;
  readonly to?: Formula;
  /** The components are along the global axes. */
  readonly axes?: "global";
  /** The free strains that go with fx, fy, fz, mx, my, mz, in the twisted axes. There are then no components. */
  readonly strain?: readonly (Formula | undefined)[];
  readonly vector?: Formula[];
}

export interface LimitDefinition {
  readonly when: ReadonlyMap<string, Formula | "inf" | "-inf">;
  /** A catalogue name or a file. */
  readonly equals: string;
  /** The other element's parameters, in terms of this one's. */
  readonly with: ReadonlyMap<string, Formula>;
  readonly place: Place;
}

/** An element file, parsed and with every name resolved. `L` is a parameter or a `let`. */
export interface ElementDefinition {
  readonly name: string;
  readonly description?: string;
  readonly file?: string;
  readonly axis: "x" | "z";
  readonly frame: "local" | "global";
  readonly dofs: readonly Dof[];
  /** Indices into `dofs`. */
  readonly releases: readonly number[];
  readonly parameters: readonly Parameter[];
  readonly lets: ReadonlyMap<string, Formula>;
  /** For one branch of source code: formulas that are never negative where it is taken. */
  readonly conditions?: readonly Formula[];
  readonly section?: SectionDefinition;
  /** Present if the file has a `theory`, or a beam with a shorthand for one. It then says what the element claims. */
  readonly theory?: DeclaredTheory;
  readonly springs?: readonly SpringDefinition[];
  /** For each node, the rigid arm [x, y, z] from it to its end of the beam, in the element's axes. */
  readonly offsets?: readonly [readonly Formula[] | undefined, readonly Formula[] | undefined];
  /** The order of convergence that an approximate element claims. */
  readonly order?: number;
  /** Code in global axes chooses its own section axes. */
  readonly roll?: "own";
  readonly accuracy: "exact" | "approximate";
  readonly method: "equilibrium" | "displacement";
  readonly stiffness?: MatrixDefinition;
  readonly mass?: MatrixDefinition & { readonly lumped: boolean };
  readonly geometric?: MatrixDefinition & {
    /** A parameter's name; empty if `internalForces` stands in its place. */
    readonly axialForce: string;
    /** fx, fy, fz, mx, my, mz on the face that looks towards node 2. The shear forces follow from the moments. */
    readonly internalForces?: readonly (Formula | undefined)[];
  };
  /** G in M a + Ω G v + K u = f, for a spin Ω about the member. */
  readonly gyroscopic?: MatrixDefinition;
  readonly nonlinear?: NonlinearDefinition;
  readonly loads: readonly LoadDefinition[];
  readonly limits: readonly LimitDefinition[];
}
