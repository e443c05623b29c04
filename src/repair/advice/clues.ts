import type { Matrix } from "../../algebra/matrix.ts";
import type { Law, Sides } from "../../audit/claim.ts";
import { unequalCells, unlessRefused, whereDefined } from "../../audit/claim.ts";
import type { CheckContext } from "../../audit/context.ts";
import type { Member } from "../../audit/formulas/member.ts";
import { lengthParameters, parametersIn } from "../../audit/formulas/names.ts";
import type { Ball } from "../../audit/numbers/ball.ts";
import { isAdmissible } from "../../audit/sampling/admissible.ts";
import type { Point } from "../../audit/sampling/ranges.ts";
import { withValue } from "../../audit/sampling/ranges.ts";
import type { Cell } from "../../audit/wording.ts";
import { listOf } from "../../audit/wording.ts";
import type { Clues, Evidence } from "./repair.ts";

const CHANGES = [1.25, 0.8, 1.01];

/** The member with one parameter changed a little, inside the ranges. */
export function varied({ definition, memberAt }: CheckContext, point: Point, name: string): Member<Ball> | undefined {
  const other = CHANGES.map((change) => withValue(point, name, change * (point.get(name) as number))).find((each) =>
    isAdmissible(definition, each),
  );
  return other && memberAt(other);
}

/** Those of the parameters on which the given cells of something depend. It is tried, so it works for code too. */
export async function dependencies(
  context: CheckContext,
  names: readonly string[],
  valueAt: (member: Member<Ball>) => Promise<Matrix<Ball>>,
  cells?: readonly Cell[],
): Promise<string[]> {
  const found = new Set<string>();
  for (const point of context.samples(2)) {
    const expected = await whereDefined(() => valueAt(context.memberAt(point)));
    for (const name of names.filter((each) => !found.has(each))) {
      const member = varied(context, point, name);
      const actual = member && (await unlessRefused(valueAt(member)));
      const changed = actual && expected ? unequalCells({ actual, expected }).map(String) : [];
      if (cells ? cells.some((cell) => changed.includes(String(cell))) : changed.length > 0) found.add(name);
    }
  }
  return names.filter((name) => found.has(name));
}

export async function cluesOf(context: CheckContext, law: Law, point: Point): Promise<Clues> {
  const { definition, reference, source, target, memberAt } = context;
  const { declared } = reference;
  const { axialForce, internalForces = [] } = (target.kind === "geometric" && definition.geometric) || {};
  const stated = parametersIn(definition, [
    ...declared.formulas,
    ...(target.load ? declared.formulasOf(target.load) : []),
    ...internalForces,
  ]);
  const others = definition.parameters
    .map(({ name }) => name)
    .filter((name) => ![...stated, ...lengthParameters(definition), axialForce].includes(name));
  const sidesAt = async (member: Member<Ball>): Promise<Sides<Ball>> => law(await source.numeric(member), member);
  const sides = await whereDefined(() => sidesAt(memberAt(point)));
  const upset = sides && unequalCells(sides);
  const unexplained = upset?.length
    ? await dependencies(context, others, async (member) => (await sidesAt(member)).actual, upset)
    : [];
  const used = await dependencies(context, stated, (member) => source.numeric(member));
  const needed = await dependencies(
    context,
    stated.filter((name) => !used.includes(name)),
    async (member) => (await sidesAt(member)).expected,
  );
  return { unexplained, ignored: needed };
}

/** What to say when the matrix has a feature that the file lacks, and no key was found that fits it. */
export function describeUnexplained({ context, root, clues }: Evidence): string {
  const { kind } = context.target;
  const features =
    kind === "load"
      ? "the load's place or extent (`at`, `from`, `to`), its variation with s, `springs` or `offsets`"
      : kind === "mass"
        ? "a step or taper in the `section`, a rotary inertia, a `massCentre` or `offsets`"
        : kind === "geometric"
          ? "other `internalForces`, or `offsets`"
          : root.id === "flexibility"
            ? "end or inner `springs`, shear (GA), `offsets` (L is then the flexible length), or a step or taper in the `section`"
            : "a `foundation`, `stiffness.axialForce` or `offsets` (L is then the flexible length)";
  const [names, isOne] = [listOf(clues.unexplained), clues.unexplained.length === 1];
  return `the failing entries depend on ${names}, and the declared ${context.reference.names.member} does not. If ${isOne ? "it stands" : "they stand"} for ${features}, declare that in the file. No change to the entries is offered, since it would delete the feature.`;
}
