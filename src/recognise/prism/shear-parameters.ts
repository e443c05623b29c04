import { Expr, symbol } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { Polynomial } from "../../algebra/polynomials/polynomial.ts";
import { dependsOn, substitute } from "../../algebra/substitute.ts";
import type { Form, Piece, Specimen } from "./consensus.ts";
import type { Family, FamilyCell } from "./families.ts";
import { hasSlopes } from "./families.ts";
import type { Settled } from "./fit.ts";
import type { ShapeChoice } from "./shapes.ts";
import { PHI } from "./shapes.ts";
import { emptySlots } from "./stiffness.ts";
import { isUniform, settle, termsInLength } from "./uniform.ts";

// A mass, a geometric matrix or a load may rest on shapes with shear in them, and then has 1 + φ in its denominators.

const MOST_PHIS = 6;

/** What a family's shapes may be, beyond the plain cubics. */
export interface Beside {
  /** The shear parameter of the stiffness that the routine gives too; zero if that has none. */
  readonly phi?: Expr;
  readonly released?: readonly number[];
}

export interface NamedShapes {
  readonly name: string;
  readonly shapes: ShapeChoice;
  readonly given?: ReadonlyMap<string, Expr>;
  readonly rarity: number;
}

function shearParametersIn(entries: readonly Expr[], isHinged: boolean): Expr[] {
  const bases = new Map(
    entries.flatMap(({ denominator }) =>
      denominator.filter(({ base }) => base.terms.length > 1).map(({ base }) => [base.key(), base] as const),
    ),
  );
  const fromSums = [...bases.values()].flatMap((base) => {
    const sum = Expr.fromPolynomial(base);
    const byPower = [...(termsInLength(sum) ?? [])]
      .sort(([a], [b]) => b - a)
      .map(([power, term]) => term.mul(symbol("L").pow(power)));
    const ones =
      byPower.length === 2
        ? byPower
        : base.terms.length === 2
          ? base.terms.map((term) => Expr.fromPolynomial(Polynomial.term(term.monomial)).mul(term.coefficient))
          : [];
    return ones.map((one) =>
      sum
        .div(one)
        .sub(1)
        .mul(isHinged ? 4 : 1),
    );
  });
  // The input may be 1/(1 + φ) itself.
  const names = [...new Set(entries.flatMap((entry) => [...entry.symbols()]))].filter((name) => name !== "L");
  const isInShapes = (name: string): boolean =>
    entries.some((entry) => entry.numerator.terms.length > 1 && entry.symbols().has(name));
  return [...fromSums, ...names.filter(isInShapes).map((name) => symbol(name).inverse().sub(1))].slice(0, MOST_PHIS);
}

const known = new WeakMap<Matrix, Map<string, Expr[]>>();

/** The shapes that the cells of a family may rest on, likeliest first. */
export function shapeChoices(
  family: Family,
  cells: readonly FamilyCell[],
  piece: Piece,
  beside: Beside = {},
): NamedShapes[] {
  const linear = { name: "linear shapes", shapes: { isLinear: true }, rarity: 0 };
  if (!hasSlopes(family)) return [linear];
  const hinges = emptySlots(family, piece).filter((slot) => slot % 2 === 1);
  const omitted =
    family.rows.length === 3 ? [1, 3].filter((slot) => family.rows.every((row) => row.slot !== slot)) : [];
  const guessed = [...hinges, ...omitted];
  const releases = [
    ...new Map(
      [beside.released ?? [], ...(guessed.length === 1 ? [guessed] : []), []].map((slots) => [String(slots), slots]),
    ).values(),
  ];
  const own = known.get(piece.exact) ?? new Map<string, Expr[]>();
  known.set(piece.exact, own);
  const phisOf = (isHinged: boolean): Expr[] => {
    const key = String([isHinged, ...new Set(cells.flatMap(({ row, column }) => [row, column]).sort())]);
    const phis =
      own.get(key) ??
      shearParametersIn(
        cells.map(({ row, column }) => piece.exact.at(row, column)),
        isHinged,
      );
    own.set(key, phis);
    return phis;
  };
  const cubic = releases
    .filter(({ length }) => length < 2)
    .flatMap((released, k) => {
      const given = beside.phi && !beside.phi.isZero() ? [beside.phi] : [];
      const phis = [...given, ...phisOf(released.length > 0).filter((phi) => !given[0]?.equals(phi))];
      return [
        { name: "cubic shapes", shapes: { released }, rarity: 0.05 * k },
        ...phis.map((phi) => ({
          name: "Timoshenko shapes",
          shapes: { released, hasShear: true },
          given: new Map([[PHI, phi]]),
          rarity: 0.05 * k + 0.02,
        })),
      ];
    });
  return [...cubic, { ...linear, rarity: 0.05 }];
}

/** EI/GA, which a shear parameter gives unless it is an input itself. */
export function settleShear(
  { along }: Family,
  { given }: Pick<Form, "given">,
  specimen: Specimen,
  beside: Beside = {},
): Settled {
  const phi = given?.get(PHI);
  const isInput = phi && isUniform(phi) && phi.symbols().size < 2;
  if (!phi || isInput || phi === beside.phi) return { properties: [], cost: 0 };
  return settle(
    { kind: "shearRatio", key: `EI/GA${along}`, value: phi.mul(specimen.length.pow(2)).div(12) },
    specimen,
    {},
  );
}

/** φ varies with the length, so no property of a section depends on an input that stands for it. */
export function withoutShear(value: Expr, { given }: Pick<Form, "given">): Expr {
  const phi = given?.get(PHI);
  const [name, ...others] = phi?.symbols() ?? [];
  if (!phi || others.length > 0 || name === undefined || name === "L" || !dependsOn(value, name)) return value;
  return substitute(value, { [name]: phi.denominator.length > 0 ? 1 : 0 });
}
