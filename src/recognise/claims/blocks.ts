import type { PropertyKind } from "../../audit/origin.ts";
import { range } from "../../base/dense.ts";
import type { Family, Layout } from "../prism/families.ts";
import { dofOf, emptyFamilies } from "../prism/families.ts";
import type { Fit } from "../prism/fit.ts";
import { emptySlots } from "../prism/stiffness.ts";
import type { Term } from "../prism/terms.ts";

// An element file has no seventh DOF, one mass per length, and a law for every row. So some terms are claimed in blocks.

/** Some rows of a term, as an element by themselves. */
export interface Block {
  readonly term: Term;
  readonly layout: Layout;
  readonly rows: readonly number[];
  readonly isWarping: boolean;
}

/** Twist and its rate as the deflection and the slope of a beam, whose equation they obey. */
function asPlane(term: Term, fit: Fit): Omit<Block, "rows"> {
  const [, plane] = emptyFamilies("x");
  const dofs = fit.family.rows.map(({ slot, sign }) => dofOf(plane.components[slot % 2], 1 + (slot >> 1), sign));
  const kinds: Partial<Record<PropertyKind, readonly [PropertyKind, string]>> = {
    EI: ["EI", "EIz"],
    GA: ["GA", "GAy"],
    GJ: ["tension", "tension"],
    rhoJ: ["rhoA", "rhoA"],
  };
  const properties = fit.properties.map((each) => ({
    ...each,
    kind: kinds[each.kind]?.[0] ?? each.kind,
    key: kinds[each.kind]?.[1] ?? each.key,
  }));
  return {
    term: { ...term, properties, fits: [{ ...fit, family: { ...plane, rows: fit.family.rows }, properties }] },
    layout: { axis: "x", dofs },
    isWarping: true,
  };
}

function isEmpty({ piece }: Term, { family }: Fit): boolean {
  return emptySlots(family, piece).length === family.rows.length;
}

/** The families that a term leaves out, although the member would have some of it there. */
export function leftEmpty(term: Term): Family[] {
  const { kind, fits, properties } = term;
  const has = (wanted: PropertyKind): boolean => properties.some((each) => each.kind === wanted);
  const isMissed = ({ action }: Family): boolean =>
    (kind === "stiffness" && action === "stretching") ||
    (kind === "mass" && has("rhoA") && action !== "torsion" && action !== "warping") ||
    (kind === "geometric" && has("tension") && action === "bending");
  const slides = ({ form }: Fit): boolean => kind === "stiffness" && form.shapes?.released?.[0] === 2;
  return fits.filter((fit) => (isEmpty(term, fit) && isMissed(fit.family)) || slides(fit)).map(({ family }) => family);
}

export function blocksOf(term: Term, layout: Layout): Block[] {
  const { kind, fits } = term;
  const blockOf = (own: readonly Fit[]): Block => {
    const rows = own.flatMap(({ family }) => family.rows.map(({ index }) => index)).sort((a, b) => a - b);
    const keys = own.flatMap(({ properties }) => properties.map(({ key }) => key));
    const properties = term.properties.filter(({ key }) => keys.includes(key));
    return {
      term: { ...term, fits: own, properties },
      layout: { ...layout, dofs: rows.map((row) => layout.dofs[row]) },
      rows,
      isWarping: false,
    };
  };
  const warping = fits.filter(({ family }) => family.action === "warping");
  const keepsAll = kind === "stiffness" || kind === "load";
  const plain = fits.filter((fit) => !warping.includes(fit) && (keepsAll || !isEmpty(term, fit)));
  if (fits.length === 0 || kind === "gyroscopic")
    return [{ term, layout, rows: range(layout.dofs.length), isWarping: false }];
  const blocks =
    kind === "foundation"
      ? plain.map((fit) => blockOf([fit]))
      : plain.some(({ properties }) => properties.length > 0)
        ? [blockOf(plain)]
        : [];
  const twisting = warping
    .filter(({ properties }) => properties.length > 0)
    .map((fit) => ({ ...asPlane(term, fit), rows: fit.family.rows.map(({ index }) => index) }));
  return [...blocks, ...twisting];
}
