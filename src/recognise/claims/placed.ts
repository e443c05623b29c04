import { Expr, symbol } from "../../algebra/expr.ts";
import type { Field, Scalar } from "../../algebra/field.ts";
import { exactField } from "../../algebra/field.ts";
import { interpret } from "../../algebra/from-syntax.ts";
import { Matrix } from "../../algebra/matrix.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { Ball } from "../../audit/numbers/ball.ts";
import { balls } from "../../audit/numbers/ball-field.ts";
import { entryScales } from "../../audit/sources/scales.ts";
import type { PlacedFormulas } from "../../audit/sources/source.ts";
import { range } from "../../base/dense.ts";
import { unlessRefused } from "../../base/errors.ts";
import type { NamedArray, Result, Variant } from "../../source/routine.ts";
import { describeCondition } from "../branches.ts";
import { originName, TILT } from "../geometry/orientations.ts";
import type { Position } from "../geometry/placements.ts";
import { ALONG_X, namesAt, numbersAt, positionsIn, symbolicAxes } from "../geometry/placements.ts";
import type { Behaviour, View } from "../geometry/turning.ts";
import { axesIn, expectedIn, isFiniteView, resultOf, viewsOf } from "../geometry/turning.ts";
import type { LocalForm } from "../local-form.ts";
import type { Layout } from "../prism/families.ts";
import { unequalEntries } from "../samples.ts";
import { definitionsBehind } from "../support.ts";

// Hands the `frame-invariance` check a result in any direction, and the directions that reach each of its branches.

const SKEW = 4;
const PER_BRANCH = 5;
/** The direction cosines are doubles. */
const COSINE_ERROR = 1e-15;
const ROLL_ERROR = 1e-10;

function evaluated<T extends Scalar<T>>(
  form: LocalForm,
  variant: Variant,
  result: NamedArray,
  field: Field<T>,
  outer: (name: string) => T,
): Matrix<T> {
  const known = new Map<string, T>();
  const value = (syntax: Syntax): T => interpret(syntax, field, (name) => known.get(name) as T);
  for (const { name, spelling } of variant.inputs)
    known.set(name, interpret(form.bindings.get(spelling) as Syntax, field, outer));
  for (const { name, syntax } of definitionsBehind(variant.definitions, result.entries.flat()))
    known.set(name, value(syntax));
  return new Matrix(
    field,
    result.entries.map((row) => row.map(value)),
  );
}

/** A few for each branch, the suspicious ones first. */
function chosen(views: readonly View[], isSuspect: (view: View) => boolean): Position[] {
  const isSquare = ({ position }: View): boolean => position.axes[0].includes(0);
  const perBranch = [...new Set(views.map(({ variant }) => variant))].flatMap((variant) => {
    const own = views.filter((view) => view.variant === variant);
    return [...own.filter((view) => !isSquare(view)).slice(0, SKEW), ...own.filter(isSquare).slice(-PER_BRANCH)];
  });
  return [
    ...new Set([
      ...views.filter(isSuspect).slice(0, 2),
      ...views.filter((view) => !isFiniteView(view)).slice(0, 1),
      ...perBranch,
    ]),
  ].map(({ position }) => position);
}

/** The inputs in `zeroed` are those of other loads. */
export function placedFormulas(
  form: LocalForm,
  result: Result,
  layout: Layout,
  behaviour: Behaviour,
  zeroed: readonly string[] = [],
): PlacedFormulas {
  const { dimension, hasOwnRoll } = form.geometry;
  const point = new Map([...form.point, ...zeroed.map((name) => [name, 0] as const)]);
  const [aligned] = viewsOf(form, result, [ALONG_X], point);
  const views = viewsOf(form, result, positionsIn(dimension), point);
  const isGlobal = behaviour !== "local";
  const isSuspect = (view: View): boolean =>
    behaviour !== "keeps-direction" &&
    isFiniteView(view) &&
    unequalEntries(view.rows, isGlobal ? expectedIn(view, aligned.rows, layout, hasOwnRoll) : aligned.rows).length > 0;
  const sources = (variant: Variant): string =>
    String(
      definitionsBehind(variant.definitions, resultOf(variant, result)?.entries.flat() ?? []).map(
        ({ span }) => span.start,
      ),
    );
  // Two ways that differ only in their tests run the same statements.
  const reached = new Set([aligned, ...views].map(({ variant }) => sources(variant)));
  const unreached = form.branch.variants.filter(
    (variant) => resultOf(variant, result) && !reached.has(sources(variant)),
  );
  const field = exactField((name) => !name.startsWith("@") && form.ranges.isPositive(name));
  const isProvable = form.branch.variants.length === 1 && !(hasOwnRoll && layout.dofs.length > 6);
  return {
    isGlobal,
    placements: chosen(views, isSuspect),
    unreached: [
      ...new Set(unreached.map((variant) => form.testsOnDirection(variant).map(describeCondition).join(" and "))),
    ],
    numeric(member, placement) {
      const position = placement as Position;
      const here = new Map([
        ...point,
        ...[...member.values].map(([name, { value }]) => [name, value] as const),
        ["L", member.length.value],
        ...zeroed.map((name) => [name, 0] as const),
      ]);
      const [along, view] = viewsOf(form, result, [ALONG_X, position], here);
      if (!view || !isFiniteView(view)) return undefined;
      const numbers = new Map([...here, ...numbersAt(position)]);
      const outer = (name: string): Ball => {
        const value = numbers.get(name) as number;
        return (
          (zeroed.includes(name) ? undefined : member.values.get(name)) ??
          (name.startsWith("@origin") || !name.startsWith("@") || Number.isInteger(value)
            ? Ball.of(value)
            : Ball.ofDouble(value, 4 * COSINE_ERROR))
        );
      };
      const values = unlessRefused(() =>
        evaluated(form, view.variant, resultOf(view.variant, result) as Result, balls, outer),
      );
      const scales = entryScales(member.definition, member.length.value, view.rows);
      const axes = isGlobal ? axesIn(view, along.rows, layout, hasOwnRoll) : position.axes;
      return values && { values: values.map((entry, i, j) => entry.widened(ROLL_ERROR * scales[i][j])), axes };
    },
    exact: isProvable
      ? (member) => {
          const angles = range(3).map((k) =>
            dimension === 3 || (k === 0 && dimension === 2) ? symbol(`@turn${k}`) : Expr.zero,
          );
          const axes = symbolicAxes(angles);
          const names = namesAt(
            axes.rows,
            range(3).map((k) => symbol(originName(k))),
            angles[0],
            symbol(TILT),
          );
          const outer = (name: string): Expr =>
            names.get(name) ?? (name === "L" ? member.length : zeroed.includes(name) ? Expr.zero : symbol(name));
          return { values: evaluated(form, form.variant, result, field, outer), axes };
        }
      : undefined,
  };
}
