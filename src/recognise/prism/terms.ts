import { Expr } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { matrix } from "../../algebra/matrix.ts";
import { substitute } from "../../algebra/substitute.ts";
import type { Property } from "../../audit/origin.ts";
import type { MatrixKind } from "../../audit/reference/reference.ts";
import type { Cell } from "../../audit/wording.ts";
import { listOf } from "../../audit/wording.ts";
import { unlessRefused } from "../../base/errors.ts";
import { isClose } from "../samples.ts";
import type { Piece, Specimen } from "./consensus.ts";
import type { Family, FamilyCell, Layout } from "./families.ts";
import { cellsOf, familiesOf, hasSlopes } from "./families.ts";
import type { Fit, Recipe, Settled } from "./fit.ts";
import { bestFit, entriesOfFit, NOTHING, TIE } from "./fit.ts";
import type { Beside } from "./shear-parameters.ts";
import type { Setting } from "./spread.ts";
import { together } from "./uniform.ts";

export type TermKind = MatrixKind | "foundation" | "load";

/** A matrix or load that is audited by itself: a result, or a share of one. */
export interface Term extends Settled {
  readonly kind: TermKind;
  /** Such as `Timoshenko`. */
  readonly name: string;
  readonly piece: Piece;
  /** Takes the piece out of the whole result. Absent if it is the whole. */
  readonly take?: (whole: Matrix) => Matrix;
  /** For a load: the inputs of the vector's other loads. */
  readonly others?: readonly string[];
  readonly fits: readonly Fit[];
  /** Entries that disagree with what the others give, how many slips that is, and how many entries agree. */
  readonly wrong: readonly Cell[];
  readonly misfit: number;
  readonly support: number;
  readonly isAmbiguous?: boolean;
  /** Its mass differs between directions by a term with an input of its own. */
  readonly hasAddedMass?: boolean;
  /** A comment gives its section, which the entries do not. */
  readonly isStated?: boolean;
  /** For a load: the routine also gives a stiffness that bends. */
  readonly isBesideBending?: boolean;
  /** A coupled section, 6x6 in the order of an element file. */
  readonly section?: { readonly flexibility?: Matrix; readonly mass?: Matrix };
  /** For a geometric matrix, by the keys of `internalForces`. */
  readonly moments?: ReadonlyMap<string, Expr>;
  /** For an exact stiffness: the tension and the springs that are in it. */
  readonly embedded?: readonly Property[];
  /** What the piece should be, if that is known; with other values for some properties, if any are given. */
  readonly expected?: (amended?: ReadonlyMap<string, Expr>) => Matrix;
}

/** What a piece is read in. */
export interface Scene {
  readonly layout: Layout;
  readonly specimen: Specimen;
  /** By family: what a stiffness of the same routine shows of the shapes. */
  readonly beside?: readonly Beside[];
}

const STRAY = 0.5;
const NO_PROPERTY = 4;

/** The entries that no fit covers. */
function straysOf({ numbers }: Piece, covered: readonly FamilyCell[]): Cell[] {
  const keys = new Set(covered.map(({ row, column }) => row * numbers.length + column));
  return numbers.flatMap((row, i) =>
    row.flatMap((value, j): Cell[] => (value !== 0 && !keys.has(i * numbers.length + j) ? [[i, j]] : [])),
  );
}

function nameOf(fits: readonly Fit[]): string {
  const filled = fits.filter(({ properties }) => properties.length > 0);
  const planes = filled.filter(({ family }) => hasSlopes(family));
  const own = ({ form, properties, isApproximate }: Fit): string =>
    isApproximate ? "approximate Timoshenko" : properties.some(({ kind }) => kind === "GA") ? "Timoshenko" : form.name;
  return listOf((planes.length > 0 ? planes : filled).map(own));
}

function areAlike(a: Expr | undefined, b: Expr | undefined, { numberOf, tolerance }: Specimen): boolean {
  return a !== undefined && b !== undefined && isClose(numberOf(a), numberOf(b), tolerance);
}

/** A member has one mass per length and one axial force, whichever family shows them. The best supported value prevails. */
function shared(
  fits: readonly Fit[],
  specimen: Specimen,
): { amended: Map<string, Expr>; dissenters: Fit[]; isTied: boolean } {
  const [amended, dissenters]: [Map<string, Expr>, Fit[]] = [new Map(), []];
  let isTied = false;
  for (const key of ["rhoA", "tension"]) {
    const own = (fit: Fit): Expr | undefined => fit.properties.find((each) => each.key === key)?.value;
    const holders = fits.filter(own);
    const backing = (fit: Fit): number =>
      holders
        .filter((other) => areAlike(own(other), own(fit), specimen))
        .reduce((sum, other) => sum + other.support + 1 - Number(other.isCorrected ?? 0) / 2, 0);
    const [leader] = holders.toSorted((a, b) => backing(b) - backing(a));
    const others = holders.filter((fit) => !areAlike(own(fit), own(leader), specimen));
    if (others.length > 0) amended.set(key, own(leader) as Expr);
    dissenters.push(...others);
    isTied ||= others.some((fit) => backing(fit) > backing(leader) - TIE);
  }
  return { amended, dissenters, isTied };
}

export function termOf(
  kind: TermKind,
  piece: Piece,
  fits: readonly Fit[],
  { specimen }: Scene,
  mirrored: readonly FamilyCell[] = [],
): Term {
  const strays = straysOf(piece, [...fits.flatMap(({ cells }) => cells), ...mirrored]);
  const { amended, dissenters, isTied } = shared(fits, specimen);
  const all = together(...fits);
  const properties = [
    ...new Map(
      all.properties.map((each) => [each.key, { ...each, value: amended.get(each.key) ?? each.value }]),
    ).values(),
  ];
  // The water around a riser, say, adds mass across it and not along it.
  const isAdded = (first: Expr, second: Expr): boolean =>
    [...first.symbols()].some(
      (name) => !second.symbols().has(name) && unlessRefused(() => substitute(first, { [name]: 0 }).equals(second)),
    );
  const hasAddedMass = dissenters.some((fit) =>
    fit.properties.some(
      ({ key, value }) =>
        key === "rhoA" && (isAdded(amended.get(key) as Expr, value) || isAdded(value, amended.get(key) as Expr)),
    ),
  );
  const slips = strays.length * STRAY + dissenters.filter(({ misfit }) => misfit === 0).length;
  // Wagner's term comes with an axial force. Alone it is a torsion, perhaps of the wrong sign.
  const isEmpty = properties.every((each) => each.kind === "wagner");
  const cellsIn = (cells: readonly FamilyCell[]): Cell[] => cells.map(({ row, column }) => [row, column]);
  return {
    ...all,
    kind,
    name: nameOf(fits),
    piece,
    fits,
    properties,
    cost: all.cost + slips + (isEmpty ? NO_PROPERTY : 0),
    wrong: [...fits.flatMap((fit) => cellsIn(dissenters.includes(fit) ? fit.cells : fit.wrong)), ...strays],
    misfit: fits.reduce((sum, { misfit }) => sum + misfit, slips),
    support: fits.reduce((sum, { support }) => sum + support, 0),
    isApproximate: fits.some(({ isApproximate }) => isApproximate),
    hasAddedMass,
    isAmbiguous: isTied || fits.some(({ isAmbiguous }) => isAmbiguous),
    expected(others) {
      const rows = piece.exact.rows.map((row) => row.map(() => Expr.zero));
      for (const fit of fits) {
        const entries = entriesOfFit(fit, specimen, new Map([...amended, ...(others ?? [])]));
        for (const [k, { row, column, slots }] of fit.cells.entries()) {
          const isFree = fit.form.isLumped && slots[0] === slots[1] && slots[0] % 2 === 1;
          rows[row][column] = isFree ? piece.exact.at(row, column) : entries[k];
          if (mirrored.length > 0) rows[column][row] = entries[k].neg();
        }
      }
      return matrix(rows);
    },
  };
}

/** Fits each family by itself, the planes of bending first. Undefined if that costs more than `limit`. */
export function byFamilies<Own extends Recipe>(
  kind: TermKind,
  piece: Piece,
  scene: Scene,
  limit: number,
  formsOf: (family: Family, setting: Setting, earlier: readonly Fit<Own>[]) => Own[],
): Term | undefined {
  const { layout, specimen } = scene;
  const families = familiesOf(layout);
  const isVector = piece.exact.width === 1;
  let left =
    limit -
    STRAY *
      straysOf(
        piece,
        families.flatMap((family) => cellsOf(family, isVector)),
      ).length;
  const fits: Fit<Own>[] = [];
  for (const family of families.toSorted((a, b) => b.rows.length - a.rows.length)) {
    const cells = cellsOf(family, isVector);
    const isEmpty = cells.every(({ row, column }) => piece.numbers[row][column] === 0);
    const forms =
      left < 0
        ? []
        : isEmpty
          ? [NOTHING as Own]
          : formsOf(family, { piece, specimen, beside: scene.beside?.[families.indexOf(family)] }, fits);
    const earlier = fits.flatMap(({ properties }) => properties);
    const dissent = ({ properties }: Settled): number =>
      Number(
        properties.some(({ key, value }) =>
          earlier.some((other) => other.key === key && !areAlike(other.value, value, specimen)),
        ),
      ) / 2;
    const fit = bestFit(forms, family, cells, piece, specimen, left, dissent);
    if (!fit) return undefined;
    fits.push(fit);
    left -= fit.cost;
  }
  return termOf(
    kind,
    piece,
    families.map((family) => fits.find((fit) => fit.family === family) as Fit),
    scene,
  );
}

/** A term of which nothing is known but its kind. */
export function blankTerm(kind: TermKind): Term {
  return {
    kind,
    name: kind,
    piece: { exact: matrix([]), numbers: [] },
    fits: [],
    properties: [],
    wrong: [],
    misfit: 0,
    support: 0,
    cost: 0,
  };
}
