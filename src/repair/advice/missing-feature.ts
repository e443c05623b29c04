import type { CheckContext } from "../../audit/context.ts";
import type { Motion } from "../../audit/reference/reference.ts";
import { listOf } from "../../audit/wording.ts";
import { range } from "../../base/dense.ts";
import { dimensionOf } from "../../base/units.ts";
import type { Dimension } from "../../element/dimension.ts";
import { fits, LENGTH } from "../../element/dimension.ts";
import { componentOf, declaring, inYaml } from "./declaring.ts";
import type { Quantity } from "./express.ts";
import { express } from "./express.ts";
import type { Evidence, Hypothesis } from "./repair.ts";

// The matrix may be right for a member that the file does not describe in full.

const SOIL: Dimension = [1, -1, -2];
const FORCE: Dimension = [1, 1, -2];
const MOST_NAMES = 3;

export function unexplainedIn({ context, clues }: Evidence, unit: Dimension): string[] {
  const fitting = context.definition.parameters.filter(
    ({ name, unit: own }) => clues.unexplained.includes(name) && fits(dimensionOf(own), unit),
  );
  return fitting.map(({ name }) => name).slice(0, MOST_NAMES);
}

/** Twice the energy per length in a motion that should have none. */
function energyIn({ reference }: CheckContext, motion: Motion): Quantity {
  return (matrix, member) =>
    matrix
      .congruent(reference.motions.onDofs(member, [motion]))
      .at(0, 0)
      .div(member.length);
}

function leadingDof({ reference }: CheckContext, motion: Motion): number {
  return motion.dofs.find((dof) => fits(reference.dofs.units[dof], LENGTH) === motion.isTranslation) ?? motion.dofs[0];
}

/** A foundation resists a rigid translation, and an axial force a rigid rotation. */
export const foundationOrForce: Hypothesis = async (evidence) => {
  const { context, root, clues } = evidence;
  if (root.id !== "rigid-body" || clues.unexplained.length === 0 || context.definition.theory) return [];
  const { all } = context.reference.motions;
  const resists = async (motion: Motion): Promise<boolean> => {
    const member = context.memberAt(evidence.point);
    return energyIn(context, motion)(await context.source.numeric(member), member).sign() !== 0;
  };
  const sprung: Motion[] = [];
  for (const motion of all)
    if ((motion.isTranslation || motion.dofs.length === 2) && (await resists(motion))) sprung.push(motion);
  const keyOf = (motion: Motion): string => componentOf(context, leadingDof(context, motion));
  const found: [string, string | undefined][] = [];
  for (const motion of sprung) found.push([keyOf(motion), await express(context, energyIn(context, motion))]);
  const named = unexplainedIn(evidence, SOIL).map((name) =>
    Object.fromEntries(sprung.map((motion) => [keyOf(motion), name])),
  );
  const soils =
    sprung.length === 0
      ? [undefined]
      : [...(found.every(([, formula]) => formula) ? [Object.fromEntries(found)] : []), ...named];
  const turning = all.find(({ isTranslation, dofs }) => !isTranslation && dofs.length > 2);
  const forces =
    sprung.length === 0
      ? [turning && (await express(context, energyIn(context, turning)))].filter(Boolean)
      : [undefined];
  const options = soils.flatMap((foundation) =>
    [...forces, ...unexplainedIn(evidence, FORCE).flatMap((name) => [name, `-${name}`])].map((force) => ({
      what: listOf(
        [foundation && "a beam on a foundation", force && "a beam under an axial force"].filter(
          (each) => each !== undefined,
        ) as string[],
      ),
      keys: { ...(foundation && { foundation }), ...(force && { "stiffness.axialForce": force }) },
    })),
  );
  const accuracies = context.definition.accuracy === "exact" ? [{}, { accuracy: "approximate" }] : [{}];
  const distinct = [...new Map(options.map((option) => [inYaml(option.keys), option])).values()];
  return distinct.flatMap(({ what, keys }) => accuracies.map((accuracy) => declaring(what, { ...keys, ...accuracy })));
};

/** Lengths that nothing explains may be rigid zones at the ends, or an eccentricity. */
export const rigidArms: Hypothesis = (evidence) => {
  const { definition, reference, target } = evidence.context;
  const names = target.kind === "stiffness" && !definition.theory ? unexplainedIn(evidence, LENGTH) : [];
  const { along } = reference.orientation;
  const arm = (axis: number, length: string): (string | number)[] => range(3).map((k) => (k === axis ? length : 0));
  const pairs = names.flatMap((first) =>
    names.filter((second) => names.length === 1 || second !== first).map((second) => [first, second]),
  );
  const options = [
    ...pairs.map(([first, second]) => ({ 1: arm(along, first), 2: arm(along, `-${second}`) })),
    ...(names.length === 1 ? [{ 1: arm(along, names[0]) }, { 2: arm(along, `-${names[0]}`) }] : []),
    ...pairs.flatMap(([first, second]) =>
      range(3)
        .filter((axis) => axis !== along)
        .flatMap((axis) => ["", "-"].map((sign) => ({ 1: arm(axis, sign + first), 2: arm(axis, sign + second) }))),
    ),
  ];
  return options.map((offsets) => declaring("a beam between rigid arms", { offsets }));
};

/** A diagonal mass has only the total right, and a rotary inertia shows in a rigid rotation. */
export const lumpedOrRotary: Hypothesis = async ({ context, root, clues, point }) => {
  if (root.id !== "mass-rigid-body" || context.definition.theory) return [];
  const { reference, source, memberAt } = context;
  const isDiagonal = (await source.numeric(memberAt(point))).rows.every((row, i) =>
    row.every((entry, j) => i === j || entry.sign() === 0),
  );
  const rotary: Record<string, string> = {};
  for (const motion of clues.unexplained.length > 0
    ? reference.motions.all.filter(({ isTranslation }) => !isTranslation)
    : []) {
    const excess: Quantity = (mass, member) =>
      energyIn(context, motion)(mass, member).sub(
        reference.motions.inertia(member, [motion]).at(0, 0).div(member.length),
      );
    const inertia = await express(context, excess);
    if (inertia) rotary[`section.rhoI${componentOf(context, leadingDof(context, motion))[1]}`] = inertia;
  }
  return [
    ...(isDiagonal ? [declaring("a lumped mass", { "mass.lumped": true })] : []),
    ...(Object.keys(rotary).length > 0 ? [declaring("a beam with rotary inertia", rotary)] : []),
  ];
};
