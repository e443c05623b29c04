import type { Scalar } from "../../algebra/field.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import type { Double } from "../../algebra/numbers/double.ts";
import type { Rational } from "../../algebra/numbers/rational.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import type { LoadDefinition } from "../../element/definition.ts";
import type { Dimension } from "../../element/dimension.ts";
import type { Formula } from "../../element/formula.ts";
import type { Member } from "../formulas/member.ts";
import type { Increments, Kinematics, Plane, Rigidities } from "../nonlinear/kinematics.ts";
import type { Ball } from "../numbers/ball.ts";

export const matrixKinds = ["stiffness", "mass", "geometric", "gyroscopic"] as const;
export type MatrixKind = (typeof matrixKinds)[number];

// All that the checks may know of what an element claims to model. They never see its slots, axes or fields.

/** Why parameter values inside their ranges describe no member. */
export interface Defect {
  readonly reason: string;
  readonly formula?: Formula;
  /** An `error` is bad input wherever it occurs. The others bound the domain, and are bad input only if they leave none. */
  readonly severity: "error" | "warning" | "silent";
}

/** What the file says of the member, as opposed to the element's matrices. */
export interface Declared {
  /** The formulas of the section, or the coefficients of the energies. */
  readonly formulas: readonly Formula[];
  /** Whether none of them depends on `s`. */
  readonly isUniform: boolean;
  /** Whether no motion can have negative strain energy, so that the stiffness must be semidefinite and finite. */
  readonly isDefinite: boolean;
  /** The parameters that nothing but definiteness bounds. */
  readonly couplings: readonly string[];
  /** The formulas that bear on a matrix or load, each with the unit that it should have. */
  units(kind: MatrixKind | "load", load?: LoadDefinition): { formula: Formula; needed: Dimension }[];
  /** The formulas that say what a load is and where it acts. */
  formulasOf(load: LoadDefinition): Formula[];
  defectAt(member: Member<Double>): Defect | undefined;
  /** Whether the member is so many decay lengths long that samples had better be spent elsewhere. */
  isExtreme?(member: Member<Double>): boolean;
  /** For each energy, the sizes of its coefficients. Present if a small one can matter as much as a large one. */
  weights?(member: Member<Double>): number[][];
}

export interface Dofs {
  readonly units: readonly Dimension[];
  /** The unit of a DOF times its force, if that need not be an energy. */
  readonly work?: Dimension;
  /** DOFs to which only an approximate element gives a stiffness. */
  readonly surplus?: readonly number[];
  /** For each DOF, those that act together with it, such as the four of one plane of bending. Equal groups are identical. */
  readonly groups: readonly (readonly number[])[];
  /** The DOFs whose stiffness the declaration settles. */
  readonly judged: readonly number[];
  /** What the file would have to give for the others, such as `EIy and GJ`. */
  readonly lacking: string;
  /** As many DOFs as the stiffness has rank, on which it is regular; those of node 2 come first. */
  readonly independent: readonly number[];
  /** Rotations that neither the file nor the matrix gives a stiffness. */
  readonly slack: readonly number[];
  /** How the omitted DOFs were read, as the end of a sentence; empty where it does not matter. */
  readonly reading: string;
  /** Two elements share a DOF if they have the same key for it. */
  readonly meanings: readonly { readonly key: string; readonly sign: number }[];
  /** Sets of DOFs that some conventions count the other way. */
  readonly reversible: readonly (readonly number[])[];
}

/** A motion without strain energy. */
export interface Motion {
  /** Such as `translation along y`. */
  readonly name: string;
  /** The resultant that does work in it, such as `force along y`. */
  readonly resultant: string;
  readonly isTranslation: boolean;
  /** The DOFs of its group. */
  readonly dofs: readonly number[];
  /** Whether the DOFs fix it along the whole member, so that mass and load must follow it. */
  readonly isDetermined: boolean;
  /** It is no polynomial, so an approximate element need only tend to it. */
  readonly isApproximated?: boolean;
  /** The key that the file would need for its inertia to be known. */
  readonly lackingInertia?: string;
}

export interface Motions {
  readonly all: readonly Motion[];
  /** One column for each motion. */
  onDofs<T extends Scalar<T>>(member: Member<T>, motions: readonly Motion[]): Matrix<T>;
  /** The mass matrix of the member in these motions. */
  inertia<T extends Scalar<T>>(member: Member<T>, motions: readonly Motion[]): Matrix<T>;
  /** The work of a load in each of them, as a column. */
  work<T extends Scalar<T>>(
    member: Member<T>,
    motions: readonly Motion[],
    load: LoadDefinition,
    axes?: Rows,
  ): Matrix<T>;
}

/** What the geometric stiffness must give in the determined motions. */
export interface TurningRule {
  /** Whether only the work in pairs of motions is known, and not the force on each DOF. */
  readonly isWork: boolean;
  /** With `isWork`: it is still known that a translation gives no force. */
  readonly freesTranslations?: boolean;
  /** What a matrix that keeps this rule implies, such as its kind of moment, and what is amiss with it. */
  readonly remark?: string;
  readonly doubt?: string;
  turned<T extends Scalar<T>>(member: Member<T>, motions: readonly Motion[]): Matrix<T>;
}

/** The usual rule, and the others that a right matrix may keep in its place: the strictest first. */
export interface InitialForces extends TurningRule {
  /** What the rule says, if the matrix is not that of forces in a beam. It then has no sign to keep. */
  readonly holds?: string;
  readonly alternatives?: readonly TurningRule[];
  /** The rules if some of the declared forces were meant with the opposite sign. */
  withOtherSigns?(): { readonly names: readonly string[]; readonly rules: readonly TurningRule[] }[];
  /** The terms that no rigid motion shows. Each may be left out, but where it stands it has this diagonal entry. */
  unseenTerms?<T extends Scalar<T>>(member: Member<T>): { name: string; dof: number; entry: T }[];
}

/** The gyroscopic matrix of the member for a unit spin. */
export interface Spin {
  /** The key that the file would need for it to be known. */
  readonly lacking?: string;
  /** In pairs of motions. */
  work<T extends Scalar<T>>(member: Member<T>, motions: readonly Motion[]): Matrix<T>;
  /** On the DOFs, with the exact static shapes. */
  consistent<T extends Scalar<T>>(member: Member<T>): Matrix<T>;
}

/** What the checks of a nonlinear element need. */
export interface FiniteMotions {
  kinematics(member: Member<Double>, increments: Increments): Kinematics;
  /** Undefined if the file does not give the stiffness against stretching, and against bending in this plane. */
  rigidities(member: Member<Double>, plane: Plane): Rigidities | undefined;
  /** Why copies of the element in a row do not follow the elastica, if they do not. */
  readonly unlikeElastica?: string;
}

/** A mass or geometric matrix that belongs to the exact static shapes. */
export interface Consistent {
  /** The DOFs for which the file says enough. */
  readonly covered: readonly number[];
  /** Whether there is so little choice of shapes that a few other entries look like a slip. */
  readonly isUsual: boolean;
  matrix<T extends Scalar<T>>(member: Member<T>): Matrix<T>;
  /** The matrices of other shapes that are in common use, by name. */
  others?<T extends Scalar<T>>(member: Member<T>): [name: string, matrix: () => Matrix<T>][];
}

/** The same kind of element, with the parameters that make it a piece of another, or that other seen from node 2. */
export interface Part<T extends Scalar<T>> {
  readonly member: Member<T>;
  /** The angle of its axes about the member, in a twisted one. */
  readonly turn: T;
}

/** A declared formula, and the values that it must have along a part. */
export interface Trait {
  readonly formula: Formula;
  readonly goals: readonly Ball[];
  /** What a difference is measured against. Absent for a positive value, which is compared by its ratio. */
  readonly scale?: number;
  /** Only its change along the part counts, since the part's axes can turn. */
  readonly isTwist?: boolean;
}

export interface Gap {
  /** The largest sure difference, as a fraction of the scale. */
  readonly error: number;
  /** How much more the error bounds could hide. */
  readonly blur?: number;
  readonly dofs: readonly [number, number];
}

/** How elements join end to end. */
export interface Chain {
  /** The number of values that two neighbours share. */
  readonly perNode: number;
  /** How many of them, from the first, a clamp holds. All, if absent. */
  readonly clamped?: number;
  /** The part's DOFs, from the shared values at its start, then those at its end, then any of its own. */
  connection<T extends Scalar<T>>(part: Part<T>): Matrix<T>;
  /** The relative error in the response of the whole member, meshed with these equal parts. */
  meshError(whole: Member<Ball>, mesh: readonly (Part<Ball> & { stiffness: Matrix<Ball> })[]): number;
}

export interface Reversal {
  /** Whether the reversed element has the same parameters. */
  readonly isOwn: boolean;
  /** The DOFs of the reversed element, from those of the original. */
  change<T extends Scalar<T>>(reversed: Part<T>): Matrix<T>;
}

/** A member so slender that an element which locks is far too stiff in `dofs`. */
export interface Slender {
  readonly member: Member<Ball>;
  readonly dofs: readonly number[];
  /** Such as `shear`, and `1000 times as long as sqrt(EI/GA)`. */
  readonly term: string;
  readonly slenderness: string;
  /** The DOFs that are left free to show it, if they are not the `independent` ones. */
  readonly free?: readonly number[];
  /** The same member at another slenderness, and what that number measures. */
  at(slenderness: number): Member<Ball>;
  readonly measure: string;
}

/** The error in a matrix or load vector of an element that is `size` of the whole. */
export type ShortShare = (matrix: Matrix<Ball>, part: Member<Ball>, whole: Member<Ball>, size: number) => Gap;

export interface Parts {
  /** What the member is like at `places`, which run backwards along a reversed part. */
  traits(places: readonly Member<Ball>[], isReversed: boolean): Trait[];
  /** Absent if two such elements do not join into one. */
  readonly chain?: Chain;
  /** Absent if the two ends differ in their DOFs or releases. */
  readonly reversal?: Reversal;
  /** The error that a mesh of very short elements would make, judged from one that is `size` of the whole. */
  shortError(stiffness: Matrix<Ball>, part: Member<Ball>, whole: Member<Ball>, size: number): Gap;
  /** Undefined if the motions without energy settle as much, unless it is wanted `anyway`. */
  shortShare?(kind: string, load?: LoadDefinition, anyway?: boolean): ShortShare | undefined;
  /** Made from a nearly uniform piece, which is worked out only if the member can lock. */
  slender(piece: () => Member<Ball>): Slender[];
}

/** How the element lies in space. Axes are given as rows: local x, y and z. */
export interface Orientation {
  /** The local axis from node 1 to node 2. */
  readonly along: number;
  /** The global axes about which the member can turn without needing DOFs that it lacks. */
  readonly turningAxes: readonly number[];
  /** The local DOFs from the global ones. */
  toLocal(axes: Rows): Rows;
  /** The same in any numbers. Absent for a theory. */
  turn?<T extends Scalar<T>>(axes: Matrix<T>): Matrix<T>;
}

/** A named term of one of the energies. */
export interface ScalableTerm {
  readonly kind: MatrixKind;
  readonly name: string;
  scaled(factor: Rational): Reference;
}

export interface Reference {
  /** For messages: the declared `beam`, and results that equal `beam theory`. */
  readonly names: { readonly member: string; readonly theory: string };
  readonly declared: Declared;
  readonly dofs: Dofs;
  readonly motions: Motions;
  readonly initialForces: InitialForces;
  /** Absent unless the member has an axis to spin about, and DOFs that can follow large motions. */
  readonly spin?: Spin;
  readonly finiteMotions?: FiniteMotions;
  readonly parts: Parts;
  readonly orientation: Orientation;
  readonly terms?: readonly ScalableTerm[];
  /** What the declaration comes to, so that a slip in it can be seen. */
  describe?(): { equations: string[]; motions: string[] };
  stiffness<T extends Scalar<T>>(member: Member<T>): Matrix<T>;
  /**
   * The equivalent nodal load: the negative of the forces that hold the loaded element's DOFs at zero. It is in local
   * axes, and `axes` says how they lie for a load that is given in global ones.
   */
  load<T extends Scalar<T>>(member: Member<T>, load: LoadDefinition, axes?: Rows): Matrix<T>;
  /** Whether the load moves the member with every DOF held, so that it has no fixed-end forces. */
  drivesMechanism(load: LoadDefinition): boolean;
  /** Loads of two elements are the same if their keys are. */
  keyOf(load: LoadDefinition): string;
  consistent(kind: "mass" | "geometric"): Consistent;
  /** The ways to read what the file leaves open, likeliest first. `sample` is asked for the stiffness if it matters. */
  readings(sample: () => Promise<Matrix<Ball> | undefined>): Promise<Reference[]>;
}
