import { approximate } from "../algebra/approximate.ts";
import { Expr } from "../algebra/expr.ts";
import { matrix } from "../algebra/matrix.ts";
import { formatNumber } from "../base/format-number.ts";
import type { Axis } from "../element/axes.ts";
import { dofName } from "../element/dof-labels.ts";
import { describeLayout } from "./claims/notes.ts";
import type { Specimen } from "./prism/consensus.ts";
import { pieceOf } from "./prism/consensus.ts";
import type { Layout } from "./prism/families.ts";
import { dofOf } from "./prism/families.ts";
import { isSound, mass, stiffness } from "./prism/kinds.ts";
import type { Term } from "./prism/terms.ts";
import { layoutsFor } from "./search.ts";

export interface BareMatrix {
  readonly rows: readonly (readonly number[])[];
  readonly length: number;
  /** The relative error of an entry. */
  readonly tolerance: number;
  readonly kind?: "stiffness" | "mass";
  readonly axis?: Axis;
}

export interface Description {
  readonly kind: "stiffness" | "mass";
  readonly axis: Axis;
  readonly dofs: string[];
  readonly releases: string[];
  readonly assumptions: string[];
}

/** The same DOFs under the names that they have on a member along another axis. */
function along(axis: Axis, layout: Layout): Layout {
  const shift = axis === layout.axis ? 0 : axis === "z" ? 2 : 1;
  return {
    axis,
    dofs: layout.dofs.map(({ component, node, sign }) =>
      dofOf(component - (component % 3) + ((component + shift) % 3), node, sign),
    ),
  };
}

/** What a matrix of numbers is, if it is near to a sound element in local axes. */
export function describeMatrix({ rows, length, tolerance, kind, axis }: BareMatrix): Description | undefined {
  const isNoise = (i: number, j: number): boolean =>
    Math.abs(rows[i][j]) < 1e-12 * Math.sqrt(Math.abs(rows[i][i] * rows[j][j]));
  const numberOf = (value: Expr): number => approximate(value, () => Number.NaN);
  const specimen: Specimen = {
    length: Expr.of(length),
    tolerance,
    numberOf,
    canBePositive: (value) => numberOf(value) > 0,
  };
  const piece = pieceOf(matrix(rows.map((row, i) => row.map((value, j) => (isNoise(i, j) ? 0 : value)))), specimen);
  let best: { layout: Layout; term: Term; cost: number } | undefined;
  for (const [usual, rarity] of layoutsFor(piece, specimen, () => best !== undefined && isSound(best.term), false)) {
    const layout = along(axis ?? usual.axis, usual);
    for (const reader of kind ? [{ stiffness, mass }[kind]] : [stiffness, mass]) {
      const [term] =
        layout.dofs.length > 12 ? [] : (reader(piece, { layout, specimen }, best?.cost ?? rows.length / 2) ?? []);
      const isNear =
        term &&
        term.properties.length > 0 &&
        (term.misfit <= Math.max(term.support, 0) || (term.misfit <= 0.5 && rows.length === 2));
      if (isNear && term.cost + rarity < (best?.cost ?? Infinity) - 1e-9)
        best = { layout, term, cost: term.cost + rarity };
    }
  }
  if (!best) return undefined;
  const { layout, term } = best;
  const releases = term.fits.flatMap(({ family, form }) =>
    family.rows
      .filter(({ slot }) => form.shapes?.released?.includes(slot))
      .map(({ index }) => dofName(layout.dofs[index])),
  );
  const section = term.properties.map(({ key, value }) => `${key} = ${formatNumber(numberOf(value), 4)}`);
  return {
    kind: term.kind === "mass" ? "mass" : "stiffness",
    axis: layout.axis,
    dofs: layout.dofs.map(({ label }) => label),
    releases,
    assumptions: [
      `it is a ${term.kind} matrix (${term.name}), and ${describeLayout(layout, releases)}; --dofs and --kind overrule this`,
      `the nearest sound element has ${section.join(", ")}; only --section can tell whether that is the right one`,
    ],
  };
}
