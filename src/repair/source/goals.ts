import type { Syntax } from "../../algebra/syntax.ts";
import { rotationAbout } from "../../audit/numbers/rotations.ts";
import type { Point } from "../../audit/sampling/ranges.ts";
import type { Cell } from "../../audit/wording.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { range } from "../../base/dense.ts";
import { unlessRefused } from "../../base/errors.ts";
import { branchesOf } from "../../recognise/branches.ts";
import type { Expected, ResultClaims } from "../../recognise/claims/claim.ts";
import { placingOf } from "../../recognise/geometry/orientations.ts";
import type { Position } from "../../recognise/geometry/placements.ts";
import { ALONG_X } from "../../recognise/geometry/placements.ts";
import type { View } from "../../recognise/geometry/turning.ts";
import { expectedIn, isFiniteView, resultOf, turnedBy, viewsOf } from "../../recognise/geometry/turning.ts";
import type { Site } from "../../recognise/local-form.ts";
import { LocalForm } from "../../recognise/local-form.ts";
import type { Layout } from "../../recognise/prism/families.ts";
import type { Samples, Values } from "../../recognise/samples.ts";
import { unequalEntries } from "../../recognise/samples.ts";
import type { Result, Routine, Variant } from "../../source/routine.ts";

// What every result should be, fixed from the claims before any edit. An edited routine is measured against this.

const POINTS = 3;

/** What one entry should be at each site. NaN stands for any value. */
export interface Goal {
  readonly owner: ResultClaims;
  readonly cell: Cell;
  readonly entry: Syntax;
  /** With the member along x. A fault there spoils many entries in other directions. */
  readonly isLocal: boolean;
  readonly expected: Samples;
  readonly scale: Samples;
}

/** One way through a routine, at the sites that take it. */
export interface Bench {
  readonly variant: Variant;
  readonly values: Values;
  readonly goals: readonly Goal[];
}

export function isMet({ entry, expected, scale }: Goal, values: Values): boolean {
  const actual = values.of(entry);
  return expected.every(
    (value, k) => Number.isNaN(value) || Math.abs(actual[k] - value) <= 1e-9 * Math.abs(value) + 1e-11 * scale[k],
  );
}

export const unmetIn = ({ goals, values }: Bench): Goal[] => goals.filter((goal) => !isMet(goal, values));
export const weightOf = (goals: readonly Goal[]): number =>
  goals.reduce((sum, { isLocal }) => sum + (isLocal ? 1 : 1e-3), 0);

/** The same branch of an edited routine, with its inputs taken in the same way. */
export function formOn(routine: Routine, form: LocalForm): LocalForm | undefined {
  const branch = branchesOf(routine, placingOf(form.geometry)).find(({ key }) => key === form.branch.key);
  const isKnown = branch?.variants.every(({ inputs }) => inputs.every(({ spelling }) => form.bindings.has(spelling)));
  return branch && isKnown ? unlessRefused(() => new LocalForm(branch, form.inputs)) : undefined;
}

interface Aim {
  readonly owner: ResultClaims;
  readonly local: readonly Rows[];
  /** At each position: the numbers, or how to get them from the edited routine's own view. */
  readonly turned: readonly ((view: View) => Rows | undefined)[];
}

/** A round section is the same however it is turned about the member. */
function showsRoll(local: Rows, layout: Layout): boolean {
  return unequalEntries(turnedBy(local, layout, rotationAbout(0, 0.8, 0.6)), local).length > 0;
}

function aimOf(
  owner: ResultClaims,
  expected: Expected | undefined,
  points: readonly Point[],
  positions: readonly Position[],
  isFaulty: boolean,
): Aim {
  const { form, result, layout, turns } = owner;
  const own = points.map((point) => viewsOf(form, result, [ALONG_X], point)[0].rows);
  const local = expected ? points.map(expected.at) : own;
  const before = viewsOf(form, result, positions, points[0]);
  const isChanged = isFaulty || unequalEntries(own[0], local[0]).length > 0;
  const { hasOwnRoll } = form.geometry;
  const turned = positions.map((position) => {
    const old = before.find((view) => view.position === position);
    return (view: View): Rows | undefined => {
      if (!old || !isFiniteView(old)) return undefined;
      if (!isChanged || !layout) return old.rows;
      if (!turns) return own[0][0].length > 1 || unequalEntries(old.rows, own[0]).length === 0 ? local[0] : undefined;
      // Where the routine chose the axes of its section soundly, a patch must keep them.
      const wasSound =
        showsRoll(own[0], layout) && unequalEntries(old.rows, expectedIn(old, own[0], layout, hasOwnRoll)).length === 0;
      return wasSound
        ? expectedIn(old, own[0], layout, hasOwnRoll, local[0])
        : expectedIn(view, local[0], layout, hasOwnRoll);
    };
  });
  return { owner, local, turned };
}

/** The results of one branch, and their aims. */
class BranchAims {
  private readonly sites: Site[];
  private readonly aims: Aim[];

  constructor(
    private readonly form: LocalForm,
    owners: readonly ResultClaims[],
    expectedOf: (owner: ResultClaims) => Expected | undefined,
    faulty: readonly ResultClaims[],
  ) {
    const points = [
      form.point,
      ...range(4 * POINTS)
        .map((round) => form.pointFor(20 + round))
        .filter((point) => form.isFiniteAt(point)),
    ].slice(0, POINTS);
    const chosen = owners.flatMap(({ claims }) =>
      claims.flatMap(({ origin }) => origin.placed?.placements ?? []),
    ) as Position[];
    const positions = [...new Map(chosen.map((position) => [String(position.axes), position])).values()];
    this.sites = [
      ...points.map((point) => ({ point, position: ALONG_X })),
      ...positions.map((position) => ({ point: points[0], position })),
    ];
    this.aims = owners.map((owner) => aimOf(owner, expectedOf(owner), points, positions, faulty.includes(owner)));
  }

  /** Undefined if the routine has lost this branch, one of its results, or a direction. */
  benchesOn(routine: Routine): Bench[] | undefined {
    const form = formOn(routine, this.form);
    const taken = form?.variantsAt(this.sites);
    if (
      !form ||
      !taken ||
      taken.some((variant) => !variant || this.aims.some(({ owner }) => !resultOf(variant, owner.result)))
    )
      return undefined;
    return [...new Set(taken as Variant[])].map((variant) => {
      const indices = range(taken.length).filter((k) => taken[k] === variant);
      const values = form.valuesAt(
        variant,
        indices.map((k) => this.sites[k]),
      );
      return { variant, values, goals: this.aims.flatMap((aim) => this.goalsOf(aim, variant, values, indices)) };
    });
  }

  private goalsOf({ owner, local, turned }: Aim, variant: Variant, values: Values, indices: readonly number[]): Goal[] {
    const result = resultOf(variant, owner.result) as Result;
    const actual = values.arrays(result);
    const all = indices.map((k, own) =>
      k < local.length
        ? local[k]
        : turned[k - local.length]({ position: this.sites[k].position, variant, rows: actual[own] }),
    );
    const scale = all.map((rows) => Math.max(...(rows ?? []).flat().map(Math.abs)));
    return [true, false].flatMap((isLocal) => {
      const own = all.map((rows, k) => (indices[k] < local.length === isLocal ? rows : undefined));
      const goalAt = (entry: Syntax, i: number, j: number): Goal => ({
        owner,
        entry,
        cell: [i, j],
        isLocal,
        scale,
        expected: own.map((rows) => rows?.[i][j] ?? Number.NaN),
      });
      return own.some(Boolean) ? result.entries.flatMap((row, i) => row.map((entry, j) => goalAt(entry, i, j))) : [];
    });
  }
}

/** Gives the benches of any edit of a routine. A result for which nothing is expected must stay as it is. */
export function benchMaker(
  results: readonly ResultClaims[],
  expectedOf: (owner: ResultClaims) => Expected | undefined,
  faulty: readonly ResultClaims[],
): (routine: Routine) => Bench[] | undefined {
  const forms = [...new Set(results.map(({ form }) => form))];
  const branches = forms.map(
    (form) =>
      new BranchAims(
        form,
        results.filter((each) => each.form === form),
        expectedOf,
        faulty,
      ),
  );
  return (routine) => {
    const benches = branches.map((branch) => branch.benchesOn(routine));
    return benches.includes(undefined) ? undefined : (benches.flat() as Bench[]);
  };
}
