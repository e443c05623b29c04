import { withBudget } from "../../algebra/budget.ts";
import { Expr } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { substitute } from "../../algebra/substitute.ts";
import type { Property, PropertyKind } from "../../audit/origin.ts";
import { range } from "../../base/dense.ts";
import { unlessRefused } from "../../base/errors.ts";
import type { Axis } from "../../element/axes.ts";
import { alongZ, directionsOf, rigidityNames } from "../../element/axes.ts";
import { isClose, unequalEntries } from "../samples.ts";
import type { Piece } from "./consensus.ts";
import { inputsIn, pieceOf } from "./consensus.ts";
import { cellsOf, familiesOf, hasSlopes, isFree, WARPING } from "./families.ts";
import { bestFit } from "./fit.ts";
import { balancedFrom, impliedFlexibility, impliedMass, impliedMoments } from "./implied.ts";
import type { Extent, LoadRecipe } from "./load-forms.ts";
import { loadExtents, loadForms } from "./load-forms.ts";
import { foundationForms, geometricForms, gyroscopicForms, massForms } from "./spread.ts";
import { stiffnessForms } from "./stiffness.ts";
import type { Scene, Term } from "./terms.ts";
import { byFamilies, termOf } from "./terms.ts";
import { isUniform } from "./uniform.ts";

// Reads one piece as each kind of matrix, or as a load. Each reader gives up past a limit of cost.

export type KindReader = (piece: Piece, scene: Scene, limit: number) => Term[] | undefined;

/** Below this cost nothing is amiss. */
export const SOUND = 0.85;
const COUPLED = 0.3;
const OWN_SHAPES = 0.7;
const MOST_TERMS = 4;
const SECTION_STEPS = 300_000;

export const costOf = (terms: readonly Term[]): number => terms.reduce((sum, { cost }) => sum + cost, 0);
export const isSound = ({ misfit, isCorrected, isIrregular, properties, moments }: Term): boolean =>
  misfit === 0 && !isCorrected && !isIrregular && (properties.length > 0 || moments !== undefined);

const attempted = <T>(work: () => T): T | undefined => unlessRefused(() => withBudget(SECTION_STEPS, work));

function isSymmetric({ numbers }: Piece, tolerance: number): boolean {
  return numbers.every((row, i) => row.every((value, j) => isClose(value, numbers[j][i], tolerance)));
}

function isWhole({ layout }: Scene): boolean {
  return (
    isFree(layout) &&
    familiesOf(layout).every(
      (family) => family.action !== "warping" && (family.action !== "bending" || family.rows.length === 4),
    )
  );
}

/** Each strain's own stiffness, with the others free. */
function rigiditiesOf(flexibility: Matrix, axis: Axis): Property[] {
  const names = rigidityNames(axis);
  return range(6).flatMap((component) => {
    const entry = flexibility.at(alongZ(component, axis), alongZ(component, axis));
    return entry.isZero()
      ? []
      : [
          {
            kind: names[component].slice(0, 2) as PropertyKind,
            key: names[component],
            value: entry.inverse(),
            isCoupled: true,
          },
        ];
  });
}

/** A wrong entry lies in the block of one node at most, so the other block still gives the section. */
function coupledStiffness(piece: Piece, scene: Scene, limit: number): Term | undefined {
  const { layout, specimen } = scene;
  const families = familiesOf(layout);
  const familyOf = (index: number): number => families.findIndex(({ rows }) => rows.some((row) => row.index === index));
  const couplings = piece.numbers.flatMap((row, i) =>
    row.filter((value, j) => value !== 0 && familyOf(i) !== familyOf(j)),
  ).length;
  if (!isWhole(scene) || couplings < 4 || limit < COUPLED) return undefined;
  const terms = ([2, 1] as const).flatMap((node) => {
    const expected = attempted(() => balancedFrom(layout, piece.exact, node, specimen.length));
    const wrong = expected ? unequalEntries(piece.numbers, pieceOf(expected, specimen).numbers) : [];
    const misfit = wrong.length * 0.25;
    const isNear =
      expected &&
      COUPLED + misfit <= Math.min(limit, COUPLED + 2) &&
      isSymmetric(pieceOf(expected, specimen), specimen.tolerance);
    const flexibility = isNear
      ? attempted(() => impliedFlexibility(layout, piece.exact, node, specimen.length))
      : undefined;
    if (!expected || !flexibility?.entries().every(isUniform)) return [];
    const properties = rigiditiesOf(flexibility, layout.axis);
    if (!properties.every(({ value }) => specimen.canBePositive(value))) return [];
    const own = {
      kind: "stiffness",
      name: "a coupled section",
      piece,
      fits: [],
      properties,
      wrong,
      misfit,
      support: 3,
    } as const;
    return [{ ...own, cost: COUPLED + misfit, section: { flexibility }, expected: () => expected }];
  });
  return terms.sort((a, b) => a.cost - b.cost)[0];
}

/** A mass on any shapes, or with its centre off the axis, if its rigid motions are those of a uniform member. */
function massOfAnyShapes(piece: Piece, scene: Scene, limit: number): Term | undefined {
  const { layout, specimen } = scene;
  const hasDiagonal = piece.numbers.every((row, k) => row[k] >= 0);
  if (
    limit < OWN_SHAPES ||
    !isFree(layout) ||
    layout.dofs.some(({ component }) => component === WARPING) ||
    !hasDiagonal ||
    !isSymmetric(piece, specimen.tolerance)
  )
    return undefined;
  const mass = attempted(() => impliedMass(layout, piece.exact, specimen.length));
  const moving = layout.dofs
    .filter(({ component, node }) => component < 3 && node === 1)
    .map(({ component }) => alongZ(component, layout.axis));
  const rhoA = mass && moving.map((k) => mass.at(k, k));
  // A stiffness that is added to a mass keeps the same laws, but has inputs that the section has not.
  const ofSection = mass ? inputsIn(mass) : [];
  if (inputsIn(piece.exact).some((name) => !ofSection.includes(name))) return undefined;
  if (!mass || !rhoA?.length || !mass.entries().every(isUniform) || !rhoA.every((entry) => entry.equals(rhoA[0])))
    return undefined;
  const inertias = range(3).flatMap((k): Property[] => {
    const [about, value] = [directionsOf(layout.axis)[k], mass.at(3 + k, 3 + k)];
    return value.isZero() ? [] : [{ kind: k === 2 ? "rhoJ" : "rhoI", key: `rhoI${about}`, value }];
  });
  const isCoupled = mass.blocks().length < 6;
  const properties = [
    { kind: "rhoA", key: "rhoA", value: rhoA[0] } as const,
    ...inertias.map((each) => ({ ...each, isCoupled })),
  ];
  if (
    !properties.every(({ value }) => specimen.canBePositive(value)) ||
    specimen.length.isConstant() ||
    piece.numbers.length < 4
  )
    return undefined;
  const section = isCoupled ? { mass: mass.map((entry, i, j) => (i === j && i < 3 ? rhoA[0] : entry)) } : undefined;
  return {
    kind: "mass",
    name: isCoupled ? "its centre off the axis" : "shapes of its own",
    piece,
    fits: [],
    properties,
    wrong: [],
    misfit: 0,
    support: 1,
    cost: isCoupled ? COUPLED : OWN_SHAPES,
    section,
  };
}

function orElse(
  first: Term | undefined,
  other: (limit: number) => Term | undefined,
  limit: number,
): Term[] | undefined {
  const second =
    first && (isSound(first) || (first.isCorrected && first.misfit === 0 && first.kind === "mass"))
      ? undefined
      : other(Math.min(limit, first?.cost ?? limit));
  const best = second ?? first;
  return best && [best];
}

export const stiffness: KindReader = (piece, scene, limit) => {
  const isAlone = familiesOf(scene.layout).length === 1;
  const plain = byFamilies("stiffness", piece, scene, limit, (family) =>
    stiffnessForms(family, piece, scene.specimen, isAlone),
  );
  return orElse(plain, (rest) => coupledStiffness(piece, scene, rest), limit);
};

export const mass: KindReader = (piece, scene, limit) =>
  orElse(byFamilies("mass", piece, scene, limit, massForms), (rest) => massOfAnyShapes(piece, scene, rest), limit);

export const foundation: KindReader = (piece, scene, limit) => {
  const term = byFamilies("foundation", piece, scene, limit, foundationForms);
  return term && [term];
};

/** The axial force acts within each family, and the moments between them. */
export const geometric: KindReader = (piece, scene, limit) => {
  const { layout, specimen } = scene;
  const families = familiesOf(layout);
  const isInside = (i: number, j: number): boolean =>
    families.some(({ rows }) => [i, j].every((k) => rows.some(({ index }) => index === k)));
  const [inside, between] = [true, false].map(
    (wanted) => (whole: Matrix) => whole.map((entry, i, j) => (isInside(i, j) === wanted ? entry : Expr.zero)),
  );
  const cross = pieceOf(between(piece.exact), specimen);
  const filled = cross.numbers.flat().filter(Boolean).length;
  const moments =
    filled >= 8 && isWhole(scene) && limit > COUPLED ? impliedMoments(layout, cross.exact, specimen.length) : undefined;
  const atEnds = [...(moments?.values() ?? [])].flatMap((moment) =>
    [Expr.zero, specimen.length].map((place) => substitute(moment, { s: place })),
  );
  if (
    !moments?.size ||
    atEnds.filter((each) => isUniform(each) && each.size() <= MOST_TERMS).length <= atEnds.length / 2
  ) {
    const term = byFamilies("geometric", piece, scene, limit, geometricForms);
    return term && [term];
  }
  const own = pieceOf(inside(piece.exact), specimen);
  const turned: Term = {
    kind: "geometric",
    name: "with moments",
    piece: cross,
    take: between,
    fits: [],
    properties: [],
    moments,
    wrong: [],
    misfit: 0,
    support: 2,
    cost: COUPLED,
  };
  if (own.exact.isZero()) return [turned];
  const axial = byFamilies("geometric", own, scene, limit - COUPLED, geometricForms);
  return axial && [{ ...axial, take: inside }, turned];
};

export const gyroscopic: KindReader = (piece, scene, limit) => {
  const { layout, specimen } = scene;
  const families = familiesOf(layout);
  const [first, second] = families.filter((family) => family.action === "bending" && family.rows.length === 4);
  if (!second || piece.numbers.filter((row, k) => row[k] !== 0).length > 1) return undefined;
  const forms = gyroscopicForms(first, second, layout.axis, {
    piece,
    specimen,
    beside: scene.beside?.[families.indexOf(first)],
  });
  const cells = cellsOf(first, false, second.rows);
  const fit = bestFit(forms, first, cells, piece, specimen, limit);
  if (!fit) return undefined;
  const term = termOf(
    "gyroscopic",
    piece,
    [fit],
    scene,
    cells.map((cell) => ({ ...cell, row: cell.column, column: cell.row })),
  );
  const wrong = unequalEntries(piece.numbers, pieceOf(term.expected?.() as Matrix, specimen).numbers);
  const more = 0.25 * Math.max(0, wrong.length - term.wrong.length);
  return [{ ...term, wrong, misfit: term.misfit + more, cost: term.cost + more }];
};

/** All the components of one load act in one place. */
export const load: KindReader = (piece, scene, limit) => {
  // Without all its rigid motions an element gives no resultant, and nearly any vector would do.
  if (
    !scene.beside &&
    familiesOf(scene.layout).some(({ rows }) => rows.filter(({ slot }) => slot % 2 === 0).length < 2)
  )
    return undefined;
  const extents = loadExtents(piece, scene.specimen);
  const term = byFamilies<LoadRecipe>("load", piece, scene, limit, (family, setting, earlier) => {
    const known = earlier.find(({ properties }) => properties.length > 0)?.form.extent;
    const isAlike = (extent: Extent): boolean =>
      !known ||
      (extent.kind === known.kind &&
        [
          [extent.from, known.from],
          [extent.to, known.to],
        ].every(([a, b]) => (a && b ? a.equals(b) : a === b)));
    return loadForms(family, extents.filter(isAlike), setting);
  });
  const isBesideBending = familiesOf(scene.layout).some(
    (family, k) => hasSlopes(family) && scene.beside && scene.beside[k].released?.length !== 2,
  );
  return term && [{ ...term, isBesideBending }];
};
