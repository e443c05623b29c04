import { symbol } from "../algebra/expr.ts";
import { printExpr } from "../algebra/print.ts";
import { rotationAbout } from "../audit/numbers/rotations.ts";
import type { Oddity, PropertyKind } from "../audit/origin.ts";
import type { Role } from "../audit/vocabulary.ts";
import type { Matrix as Rows } from "../base/dense.ts";
import { multiply, range } from "../base/dense.ts";
import { dofName } from "../element/dof-labels.ts";
import { namesIn } from "../element/inspect.ts";
import type { Interpretation, Recognised } from "./account.ts";
import { hasTests } from "./branches.ts";
import { leftEmpty } from "./claims/blocks.ts";
import type { Comments } from "./comments.ts";
import { isSkewOnPurpose } from "./extras.ts";
import { ROLL } from "./geometry/orientations.ts";
import { ALONG_X, positionsIn } from "./geometry/placements.ts";
import type { View } from "./geometry/turning.ts";
import { axesIn, isFiniteView, turnedBy, viewsOf } from "./geometry/turning.ts";
import type { LocalForm } from "./local-form.ts";
import type { Layout } from "./prism/families.ts";
import { familiesOf, hasSlopes } from "./prism/families.ts";
import { isSound } from "./prism/kinds.ts";
import type { LoadRecipe } from "./prism/load-forms.ts";
import type { Term } from "./prism/terms.ts";
import { unequalEntries } from "./samples.ts";

// Readings under which a routine is right, and which a common slip would also give. The `conventions` check warns of them.

/** What is odd about a layout, which a slip could also explain. */
export function odditiesOf(layout: Layout, isGlobal: boolean): Oddity[] {
  const reversed = layout.dofs.filter(({ sign }) => sign < 0);
  const rotations = layout.dofs.filter(({ component }) => component > 2);
  const planes = familiesOf(layout).filter((family) => family.action !== "warping" && hasSlopes(family));
  const places = range(3)
    .map((component) => layout.dofs.findIndex((dof) => dof.component === component))
    .filter((place) => place >= 0);
  const isSwapped = isGlobal && places.some((place, k) => place < places[k - 1]);
  return [
    ...(reversed.length % 2 === 1 ||
    (reversed.length > 0 && (planes.length > 1 || (isGlobal && reversed.length < rotations.length)))
      ? [{ code: "reversed-rotations", dofs: reversed.map(dofName) } as const]
      : []),
    ...(isSwapped ? [{ code: "swapped-axes" } as const] : []),
  ];
}

export function odditiesOfTerm(term: Term, { layout, terms, behaviour }: Recognised, form: LocalForm): Oddity[] {
  const { kind, properties, embedded = [], fits } = term;
  const isNegative = (wanted: PropertyKind): boolean =>
    [...properties, ...embedded].some(
      (each) => each.kind === wanted && each.value.scale.sign() < 0 && each.value.size() === 1,
    );
  const empty = hasTests(form.branch) || (terms.length > 1 && kind !== "stiffness") ? [] : leftEmpty(term);
  const dofs = empty.flatMap(({ rows }) =>
    rows.filter(({ slot }) => slot % 2 === 0).map(({ index }) => dofName((layout as Layout).dofs[index])),
  );
  const isLumped =
    kind === "load" &&
    fits.some(
      (fit) => fit.properties.length > 0 && fit.form.shapes?.isLinear && fit.form.rarity > 0 && hasSlopes(fit.family),
    );
  const codes = [
    isNegative("tension") && "compression-positive",
    isNegative("GJ") && !properties.some((each) => each.kind === "tension") && "negative-torsion",
    isNegative("springs") && "negative-springs",
    isLumped && !hasTests(form.branch) && behaviour !== "own-rule" && term.isBesideBending && "no-end-moments",
    !isSound(term) && "entries-disagree",
  ] as const;
  return [
    ...(term.oddity ? [term.oddity] : []),
    ...(dofs.length > 0 ? [{ code: "left-empty", dofs } as const] : []),
    ...codes.flatMap((code) => (code ? [{ code }] : [])),
  ];
}

const SECTION_ROLES: readonly Role[] = ["E", "G", "shearArea", "shearFactor", "shearParameter", "GA", "poisson"];

/** A routine may give one matrix in both axes, but hardly one kind in each. */
function mixesAxes({ recognised, length }: Interpretation): boolean {
  const isUnturned = ({ result, layout, behaviour }: Recognised): boolean => {
    const [along, skew] = viewsOf(length.form, result, [
      ALONG_X,
      ...positionsIn(length.form.geometry.dimension).slice(0, 1),
    ]);
    return (
      behaviour === "local" &&
      skew !== undefined &&
      unequalEntries(turnedBy(along.rows, layout as Layout, skew.position.axes), along.rows).length > 0
    );
  };
  const matrices = recognised.filter(({ terms, result }) => terms.length > 0 && result.entries[0].length > 1);
  const turning = matrices.filter(({ behaviour }) => behaviour === "turns");
  const isAlone = (own: Recognised): boolean =>
    turning.every(({ terms }) => terms[0].kind !== own.terms[0].kind) &&
    turning.some(({ layout }) => layout === own.layout);
  return matrices.some((each) => isAlone(each) && isUnturned(each));
}

/** One load at `a`, and another at `L − a`. */
function measuresFromBothEnds({ terms }: Recognised): boolean {
  const places = terms.flatMap(({ kind, fits }) =>
    kind === "load"
      ? fits.filter(({ properties }) => properties.length > 0).map(({ form }) => (form as LoadRecipe).extent)
      : [],
  );
  const points = places.flatMap(({ kind, from }) =>
    kind === "point" && from && [...from.symbols()].some((name) => name !== "L") ? [from] : [],
  );
  return points.some((first) => points.some((second) => first.add(second).equals(symbol("L"))));
}

/** What is odd only when the results or the branches are compared. */
export function acrossBranches(all: readonly Interpretation[]): Oddity[] {
  const recognised = all.flatMap((each) => each.recognised);
  const signs = new Map<string, Map<string, number>>();
  for (const { key, value, kind } of recognised.flatMap(({ terms }) => terms).flatMap(({ properties }) => properties)) {
    const load = `${printExpr(value.withScale(value.scale.abs()))}`;
    const own = signs.get(`${key[0]} ${load}`) ?? new Map<string, number>();
    if (kind.endsWith("Load") && !value.isConstant())
      signs.set(
        `${key[0]} ${load}`,
        own.set(key, own.has(key) && own.get(key) !== value.scale.sign() ? 0 : value.scale.sign()),
      );
  }
  const mixed =
    all.length > 1 && [...signs].find(([, own]) => [1, -1].every((sign) => [...own.values()].includes(sign)));
  const hands = new Map<string, Set<number>>();
  for (const { layout, result, terms } of recognised)
    for (const { family, properties, form } of terms.flatMap(({ fits }) => fits)) {
      const [deflection, slope] = [0, 1].map((parity) => family.rows.find(({ slot }) => slot % 2 === parity));
      const key = `${result.name} ${layout?.dofs.length} ${deflection?.index}`;
      const showsHand =
        deflection &&
        slope &&
        properties.length > 0 &&
        !form.isLumped &&
        !form.shapes?.isLinear &&
        !properties[0].key.startsWith("m");
      if (showsHand) hands.set(key, (hands.get(key) ?? new Set()).add(deflection.sign * slope.sign));
    }
  return [
    ...(mixed ? [{ code: "mixed-load-signs", load: mixed[0].slice(2) } as const] : []),
    ...(all.some(mixesAxes) ? [{ code: "mixed-axes" } as const] : []),
    ...(recognised.some(measuresFromBothEnds) ? [{ code: "both-ends" } as const] : []),
    ...([...hands.values()].some(({ size }) => size > 1) ? [{ code: "branches-differ" } as const] : []),
  ];
}

/** A strain along a bar beside a force across it is what a thermal load becomes when one moment has the wrong sign. */
function isLoadOfBar({ terms }: Recognised, { geometry }: LocalForm): boolean {
  const loaded = terms.flatMap(({ kind, fits }) =>
    kind === "load" ? fits.filter(({ properties }) => properties.length > 0) : [],
  );
  const kinds = new Set(loaded.map(({ form }) => (form as LoadRecipe).extent.kind === "strain"));
  return geometry.dimension === 0 && kinds.size > 1 && loaded.every(({ form }) => form.shapes?.isLinear);
}

/** A routine may choose its own axes in each branch, but an angle that it is given must roll them alike in all. */
function rollsUnevenly({ result, layout, behaviour }: Recognised, form: LocalForm, aligned: Rows): boolean {
  const hasAngle = form.geometry.bindings.some(([, syntax]) => namesIn(syntax).has(ROLL));
  if (!hasAngle || !layout || behaviour !== "turns" || aligned[0].length === 1) return false;
  const views = viewsOf(form, result, positionsIn(3)).filter(isFiniteView);
  const firsts = [...new Map(views.map((view) => [view.variant, view])).values()];
  const fitsRoll = (view: View, roll: number): boolean => {
    const [rolled] = viewsOf(form, result, [{ ...view.position, spare: view.position.spare + 0.3 }]);
    const axes = multiply(rotationAbout(0, Math.cos(roll), Math.sin(roll)), axesIn(view, aligned, layout, true));
    return rolled !== undefined && unequalEntries(rolled.rows, turnedBy(aligned, layout, axes)).length === 0;
  };
  return (
    firsts.length > 1 &&
    ![0.3, -0.3, (0.3 * Math.PI) / 180, (-0.3 * Math.PI) / 180].some((roll) =>
      firsts.every((view) => fitsRoll(view, roll)),
    )
  );
}

export function odditiesOfResult(recognised: Recognised, form: LocalForm): Oddity[] {
  const { layout, behaviour, isTriangle, rest, terms, result } = recognised;
  const { oddity } = form.geometry;
  // Springs, offsets and tapers are features. An input of the section that must vanish is more likely misplaced.
  const isSuspect =
    rest?.moves?.some(({ name }) => SECTION_ROLES.includes(form.roleOf(name) as Role)) ??
    (rest !== undefined && terms.length === 0);
  const exact = rest && terms[0]?.kind !== "gyroscopic" ? form.matrixOf(result) : undefined;
  const [along, moved] = viewsOf(form, result, [ALONG_X, { ...ALONG_X, origin: [0.75, -1.5, 0.25] }]);
  const isSkew = exact !== undefined && exact.width > 1 && !isTriangle && isSkewOnPurpose(exact);
  const codes = [
    isTriangle && "one-triangle",
    isSuspect && "unknown-element",
    isSkew && "unsymmetric",
    rollsUnevenly(recognised, form, along.rows) && "roll-differs",
    isLoadOfBar(recognised, form) && "load-of-a-bar",
    moved !== undefined && unequalEntries(moved.rows, along.rows).length > 0 && "depends-on-place",
    (oddity !== "clockwise-angle" || behaviour !== "local") && oddity,
  ] as const;
  return [
    ...(layout ? odditiesOf(layout, behaviour !== "local") : []),
    ...codes.flatMap((code) => (code ? [{ code }] : [])),
  ];
}

/** The keys in comments that belong to a kind of result which the routine does not give. */
export function unusedKeys({ section }: Comments, all: readonly Interpretation[]): Oddity[] {
  const kinds = all.flatMap(({ recognised }) =>
    recognised.flatMap(({ terms, rest }) => [rest?.laws, ...terms.map(({ kind }) => kind)]),
  );
  const keys = [...section.keys()].filter((key) => !kinds.includes(key.startsWith("rho") ? "mass" : "stiffness"));
  return keys.length > 0 ? [{ code: "unused-comment", keys }] : [];
}
