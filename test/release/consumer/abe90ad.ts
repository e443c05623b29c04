// What release abe90ad added to the exports in released.ts. See README.md in the folder above.
import type { beamproof } from "./package.ts";
import type { Library as First, Properties as FirstProperties } from "./released.ts";

type Argument<Name extends keyof First, Index extends number> = First[Name] extends (...given: infer Given) => unknown
  ? NonNullable<Given[Index]>
  : never;
type Result<Name extends keyof First> = First[Name] extends (...given: never[]) => infer Out ? Awaited<Out> : never;
type Item<List> = NonNullable<List> extends readonly (infer Each)[] ? Each : never;
/** `Old` with the fields of `Added`, which replace any of the same name. */
type With<Old, Added> = Omit<Old, keyof Added> & Added;
type Some<Key extends string | number, Value> = { [K in Key]?: Value };
type Vector = [number, number, number];

/** A result lists only what is new in it, since released.ts holds the rest. */
export interface Library {
  audit: (element: string, options?: AuditOptions) => Promise<AuditReport>;
  auditElementText: (text: string, file?: string, options?: AuditOptions) => Promise<SourceAudit>;
  auditSource: (request: SourceRequest, options?: SourceAuditOptions) => Promise<SourceAudit>;
  auditText: (report: beamproof.AuditReport, colour?: boolean, options?: { isBrief?: boolean }) => string;
  beamModel: (beam: Beam, options?: With<Argument<"beamModel", 1>, { element?: Element }>) => ReadModel;
  benchmark: (subject: Subject, options?: BenchmarkOptions) => Promise<BenchmarkReport>;
  benchmarkPage: (report: beamproof.BenchmarkReport) => Promise<string>;
  benchmarkText: (report: beamproof.BenchmarkReport, colour?: boolean) => string;
  buildSection: (description: SectionDescription) => unknown;
  compareBeams: (a: Beam, b: Beam) => unknown;
  convertBeam: (beam: Beam, format: string) => unknown;
  derive: (subject: string) => Derivation;
  extractedBeam: (extraction: beamproof.Extraction, name?: string) => Beam;
  extractSections: (mesh: LoadedMesh) => { segments: readonly Segment[] };
  limits: Record<Limit, number>;
  modelFromObject: (value: unknown, options?: ModelOptions) => ReadModel;
  readBeam: (path: string, files: Files, options?: BeamOptions) => Beam;
  readElement: (text: string) => ElementDefinition;
  readLoadedMesh: (displacements: Table, loads?: Table, masses?: Table) => LoadedMesh;
  readModel: (path: string, files: Files, options?: ModelOptions) => ReadModel;
  readSections: (path: string, files: Files, options?: BeamOptions) => unknown;
  readStations: (path: string, files: Files, options?: BeamOptions) => StationSet;
  solutionJson: (solution: beamproof.Solution) => SolutionJson;
  solve: (model: Model, options?: SolveOptions) => Solution;
  solverElement: (subject: Subject, options?: { code?: (request: ElementRequest) => Reply }) => Element;
  systemMatrices: (model: Model) => unknown;
  unifiedDiff: (path: string, text: string, patched: string, stored?: readonly string[], encode?: Encode) => string;
  verify: (options?: { documents?: readonly PublishedDocument[] }) => Verification;
}

export interface Properties {
  testElement: (test: Parameters<FirstProperties["testElement"]>[0], element: string, options?: AuditOptions) => void;
}

export type ReadTypes = [beamproof.BenchmarkReport, beamproof.Location, beamproof.SolutionJson, beamproof.SourceAudit];

/** Each new type that a program fills in itself, as `[released, today]`. */
export interface Written {
  BeamInFile: [BeamInFile, beamproof.BeamInFile];
  BenchmarkOptions: [BenchmarkOptions, beamproof.BenchmarkOptions];
  Load: [Load, beamproof.Load];
  LoadInFile: [LoadInFile, beamproof.LoadInFile];
  Member: [Member, beamproof.Member];
  MemberInFile: [MemberInFile, beamproof.MemberInFile];
  ModelFile: [ModelFile, beamproof.ModelFile];
  Offsets: [Offsets, beamproof.Offsets];
  PointMass: [Item<FirstModel["masses"]>, beamproof.PointMass];
  RecoveryPoint: [Item<FirstModel["points"]>, beamproof.RecoveryPoint];
  SectionInFile: [SectionInFile, beamproof.SectionInFile];
  SourceRequest: [SourceRequest, beamproof.SourceRequest];
  Spin: [Spin, beamproof.Spin];
  Spring: [Spring, beamproof.Spring];
  Support: ["fixed" | "pinned" | readonly number[], beamproof.Support];
  SupportInFile: [SupportInFile, beamproof.SupportInFile];
}

type Limit =
  | `theory${"Fields" | "Order" | "Derivative" | "States" | "Dofs" | "Terms"}`
  | `source${"Length" | "ParseSteps" | "Depth" | "Steps" | "Entries" | "Passes" | "Inverse" | "Runs" | "Variants"}`
  | ("basisFunctions" | "gaussPoints" | "benchmarkDofs" | "refinedElements" | "speeds");

// Auditing
type Matrix = ArrayLike<number> | readonly ArrayLike<number>[];
type FirstCode = NonNullable<Argument<"audit", 1>["code"]>;
type ElementRequest = Parameters<FirstCode>[0] & { displacements?: readonly number[] };
type ElementReply = Some<"stiffness" | "mass" | "geometric" | "gyroscopic" | "tangent", Matrix> & {
  force?: ArrayLike<number>;
  loads?: Record<string, ArrayLike<number>>;
};
type Reply = ElementReply | Matrix;
type Code = (request: ElementRequest) => Reply | Promise<Reply>;
type AuditOptions = With<Argument<"audit", 1>, { code?: Code; withEdits?: boolean }>;
type SourceRequest = {
  file: string;
  text: string;
  language?: "python" | "c" | "cpp" | "csharp" | "java" | "javascript" | "typescript" | "fortran" | "matlab";
  routine?: string;
  set?: Record<string, string>;
  loadGrammar?: (name: string) => Promise<Uint8Array>;
};
type SourceAuditOptions = Pick<AuditOptions, "seed" | "runs" | "onProgress"> & {
  element?: string | beamproof.ElementDefinition;
};
type Location = { file: string; line: number; column?: number; length?: number; text?: string; replacement?: string };
type Edit = { path: readonly (string | number)[]; value?: unknown };
type AuditReport = {
  checks: readonly { remark?: string; locations?: readonly Location[]; edits?: readonly Edit[] }[];
  unchecked?: readonly string[];
  theory?: { equations: readonly string[]; motions: readonly string[] };
};
type SourceAudit = { report: Result<"audit"> & AuditReport; patched?: string };
type Encode = (text: string) => string;

// Benchmarks and verification
type Subject = string | beamproof.ElementDefinition | beamproof.Derivation;
type BenchmarkOptions = {
  at?: Record<string, string | number>;
  meshes?: readonly number[];
  code?: Code;
  onProgress?: (study: string) => void;
};
type Reading = { value: number; exact: number; error: number };
type Study = {
  id: string;
  title: string;
  quantities: readonly string[];
  rows: readonly { elements: number; dofs: number; slenderness?: number; readings: readonly (Reading | null)[] }[];
  orders: readonly (number | null)[];
  note?: string;
};
type BenchmarkReport = {
  name: string;
  file?: string;
  at: Record<string, number>;
  studies: readonly Study[];
  skipped: readonly { id: string; reason: string }[];
};
type ComparedValue = Item<Item<Item<Result<"verify">["documents"]>["claims"]>["comparisons"]> & { source?: string };
type Claim = { where: string; statement: string; beyond?: boolean; remark?: string; check: () => ComparedValue[] };
type PublishedDocument = { id: string; title: string; claims: readonly Claim[] };
type Verification = {
  counts: { remark: number };
  beyond?: { proved: number; reproduced: number; skipped: number };
  documents: readonly { claims: readonly { beyond?: boolean; comparisons: readonly ComparedValue[] }[] }[];
};

// Elements and derivations
type Formula = NonNullable<ReturnType<Result<"readElement">["lets"]["get"]>>;
type Formulas = readonly (Formula | undefined)[];
type MatrixDefinition = { factor?: Formula; matrix?: Formula[][] };
type ElementDefinition = {
  section?: { mass?: Formula[][]; entries?: Record<string, unknown> };
  theory?: object;
  springs?: readonly { at: Formula; stiffnesses: Formulas }[];
  offsets?: readonly [Formulas | undefined, Formulas | undefined];
  order?: number;
  roll?: string;
  geometric?: { internalForces?: Formulas };
  gyroscopic?: MatrixDefinition;
  nonlinear?: {
    rotations: string;
    increments?: string;
    lets: ReadonlyMap<string, Formula>;
    energy?: Formula;
    force?: readonly Formula[];
    tangent?: MatrixDefinition;
  };
  loads: readonly { from?: Formula; to?: Formula; axes?: string; strain?: Formulas }[];
};
type Derivation = {
  results: readonly { congruence?: { inner: object; outer: object } }[];
  numeric?: readonly { result: Item<Result<"derive">["results"]>; procedure: () => object }[];
  divisors?: readonly { value: object; from: object; to: object; what: string }[];
  defaults?: ReadonlyMap<string, number>;
  shapeClaim?: { atNodes?: readonly [object, object]; shearing?: readonly number[] };
};

// Sections and blades
type Files = Argument<"readBeam", 1>;
type Table = Argument<"readLoadedMesh", 0>;
type SectionDescription = Argument<"buildSection", 0> & { EIxy?: number; rhoIxy?: number };
type BeamOptions = { quarterTurn?: boolean };
type BeamMass = Item<Result<"readBeam">["masses"]> & { products?: Vector };
type Beam = With<Result<"readBeam">, { masses?: readonly BeamMass[]; hubRadius?: number }>;
type StationSet = Pick<Beam, "masses" | "hubRadius"> & {
  beamDyn?: {
    version: number;
    objections: readonly { place: Formula["place"]; reason: string; remedy?: string }[];
    mesh?: { members: readonly Beam["axis"][]; order: number; quadrature: string; refine: number };
  };
};
type LoadedMesh = Result<"readLoadedMesh"> & { masses?: readonly { position: Vector; mass: number }[] };
type Segment = { mass?: number[][]; inertia?: Result<"analyseSection">["inertia"] };

// Models and solutions
type FirstModel = Argument<"solve", 0>;
type Dof = "ux" | "uy" | "uz" | "rx" | "ry" | "rz";
type Spring = Some<Dof, number> & { at: number };
type FirstElement = NonNullable<Argument<"beamModel", 1>["element"]>;
type Span = Parameters<FirstElement["stiffness"]>[0] & { springs?: readonly Spring[] };
type Element = With<FirstElement, { stiffness: (span: Span) => ArrayLike<number> }>;
type Offsets<Axes = "global" | "local"> = { 1?: Vector; 2?: Vector; axes?: Axes };
type Spin = { rate: number; axis: Vector; through?: Vector };
type Strained = { strain?: readonly number[] | ((s: number) => readonly number[]); isSmooth?: boolean };
type Jointed<Axes> = { offsets?: Offsets<Axes>; springs?: readonly Spring[]; isSmooth?: boolean };
type Member = FirstModel["members"][string] & Jointed<"global" | "local">;
type Load =
  | Item<FirstModel["loads"]>
  | (Strained & { member: string; distributed: readonly number[] })
  | { gravity: Vector; spin?: Spin };
type Settings<Word> = { secondOrder?: boolean | Word; hubRadius?: number };
type Model = With<FirstModel, { members: Record<string, Member>; loads?: readonly Load[] }> &
  Settings<"axial"> & { warnings?: readonly string[] };
type ReadModel = Settings<string> & {
  members: Record<string, Jointed<string>>;
  loads?: readonly (Strained & { case?: string; spin?: Spin })[];
  warnings?: readonly string[];
};
type ModelOptions = { beam?: BeamOptions; findElement?: (name: string, from?: string) => Element | undefined };
type SolveOptions = Settings<"axial"> & { rpm?: number | readonly number[] };
type Campbell = { campbell?: { rpm: number; frequencies: number[]; labels: string[]; branches: number[] }[] };
type Solution = Campbell & { bucklingLabels?: string[]; cases: { bucklingLabels?: string[] }[] };
type Solved = Result<"solve">;
type Curves = ReturnType<Item<Solved["modes"]>["curves"]>;
type CaseJson = Pick<Solved, "displacements" | "reactions" | "points" | "bucklingFactors" | "tipBuckling"> & {
  endForces: ReturnType<Solved["endForces"]>;
  bucklingLabels?: string[];
  bucklingModes: Solved["displacements"][];
  bucklingCurves: Curves[];
};
type ModeJson = Pick<Item<Solved["modes"]>, "frequency" | "label" | "energy">;
type SolutionJson = CaseJson &
  Campbell &
  Pick<Solved, "name" | "size" | "frequencies" | "rigidModes" | "warnings" | "assumptions"> &
  Pick<Solved, "mass" | "totalMass" | "centreOfMass" | "inertia" | "outOfPlaneInertia"> & {
    modes: (ModeJson & { shape: Solved["displacements"]; curves: Curves })[];
    cases?: Record<string, CaseJson>;
  };

// The model file. A quantity, like a name, is a number or text.
type Value = number | string;
type Values = readonly Value[];
type Triple = readonly [Value, Value, Value];
type WithUnits<T> = T extends number ? Value : { [K in keyof T]: WithUnits<T[K]> };
type Force = "fx" | "fy" | "fz" | "mx" | "my" | "mz";
type Rigidity = "EA" | "EIx" | "EIy" | "GJ" | "GAx" | "GAy";
type Polynomials = Some<Rigidity | "EIxy" | "rhoA" | "rhoIx" | "rhoIy" | "rhoIxy" | "rhoJ", Values>;
type Spread<Key extends string, Places extends string> = Some<Key, Value | Values | { polynomial: Values }> &
  Some<"from" | "to", Value> &
  Some<Places, Values>;
type OnBeam = Some<"z" | "span", Value>;
type Body = { mass: Value; offset?: Triple; inertia?: Values };
type Fibre = Some<"name" | "x" | "y" | "E", Value>;
type SectionInFile = With<
  WithUnits<SectionDescription>,
  { rectangles?: readonly { x?: Value; y?: Value; width: Value; height: Value }[] }
>;
type SupportInFile = "fixed" | "pinned" | "free" | readonly Dof[] | readonly [...Triple, ...Triple] | Some<Dof, Value>;
type MemberInFile = {
  from: Value;
  to: Value;
  section?: Value | SectionInFile | readonly [Value | SectionInFile, Value | SectionInFile];
  stations?: readonly { at: Value; section: Value | SectionInFile }[];
  polynomials?: Polynomials;
  xAxis?: Triple;
  angles?: Triple;
  twist?: Value | readonly [Value, Value];
  element?: string;
  divisions?: number;
  releases?: Some<"from" | "to", readonly Dof[]>;
  springs?: readonly (Some<Dof, Value> & { at: Value })[];
  offsets?: Some<"from" | "to" | 1 | 2, Triple> & { axes?: "global" | "local" };
};
type AnyLoad = {
  case?: Value;
  gravity?: Triple;
  spin?: { rate: Value; axis: Triple; through?: Triple };
  axes?: "global" | "local" | "section";
  lumping?: "consistent" | "equivalent" | "mean";
};
type LoadInFile = AnyLoad &
  Some<Force | "node" | "member", Value> & {
    displacement?: Some<Dof, Value>;
    point?: Some<Force, Value> & { at: Value };
    distributed?: Spread<Force, "at">;
    strain?: Spread<Rigidity, "at">;
  };
type BeamLoad = AnyLoad & {
  point?: Some<Force, Value> & OnBeam;
  distributed?: string | Spread<Force, "z" | "span">;
  strain?: Spread<Rigidity, "z" | "span">;
};
type Station = SectionInFile & OnBeam & Some<"x" | "y" | "twist", Value> & { polynomials?: Polynomials };
type BeamInFile = {
  stations: string | readonly Station[];
  axis?: readonly { position: Triple; twist?: Value }[];
  length?: Value;
  material?: Some<"E" | "G" | "nu" | "rho" | "shearFactor", Value>;
  element?: string;
  divisions?: number;
  base?: SupportInFile;
  tip?: Partial<Body> & Some<Force, Value>;
  masses?: readonly (Body & OnBeam)[];
  loads?: readonly BeamLoad[];
  points?: readonly (Fibre & OnBeam)[];
  assumptions?: readonly string[];
};
type ModelFile = Some<"name" | "modes" | "buckling", Value> & {
  version?: 1;
  secondOrder?: boolean | "axial";
  rotaryInertia?: boolean;
  nodes?: Record<string, Triple>;
  sections?: Record<string, SectionInFile>;
  members?: Record<string, MemberInFile>;
  supports?: Record<string, SupportInFile>;
  masses?: readonly (Body & { node: Value })[];
  loads?: readonly LoadInFile[];
  points?: readonly (Fibre & { member: Value; at: Value })[];
  beam?: BeamInFile;
};
