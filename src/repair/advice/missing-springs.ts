import { whereDefined } from "../../audit/claim.ts";
import type { CheckContext } from "../../audit/context.ts";
import { fits, PURE } from "../../element/dimension.ts";
import { componentOf, declaring } from "./declaring.ts";
import type { Quantity } from "./express.ts";
import { express } from "./express.ts";
import type { Hypothesis } from "./repair.ts";

const SIGN_SAMPLES = 16;

/** What the element has in flexibility beyond the beam, with only the given DOFs free. */
function extraFlexibility({ reference }: CheckContext, free: readonly number[], i: number, j: number): Quantity {
  return (matrix, member) => {
    const extra = matrix.pick(free).inverse().sub(reference.stiffness(member).pick(free).inverse());
    return extra
      .at(i, j)
      .mul(member.field.of(reference.dofs.meanings[free[i]].sign * reference.dofs.meanings[free[j]].sign));
  };
}

function reciprocal(quantity: Quantity): Quantity {
  return (matrix, member) => member.field.one.div(quantity(matrix, member));
}

/** Where the element is stiffer than the beam, a spring would have to be negative, and the file would rule those values out. */
async function isEverNegative({ source, samples, memberAt }: CheckContext, quantity: Quantity): Promise<boolean> {
  for (const member of samples(SIGN_SAMPLES).map(memberAt))
    if ((await whereDefined(async () => quantity(await source.numeric(member), member).sign())) === -1) return true;
  return false;
}

/** Springs at the ends, a spring between them, and shear each add their own pattern to the flexibility of a simple beam. */
export const springsOrShear: Hypothesis = async (evidence) => {
  const { context, root, clues, wrong } = evidence;
  if (root.id !== "flexibility" || clues.unexplained.length === 0 || context.definition.theory) return [];
  const { groups, units } = context.reference.dofs;
  const [ends, inner, shear]: [object[], object[], Record<string, string>] = [[], [], {}];
  for (const group of new Set(wrong.map(([row]) => groups[row]))) {
    const byNode = group.toSorted((a, b) => context.definition.dofs[a].node - context.definition.dofs[b].node);
    const free = group.length > 2 ? byNode.filter((dof) => fits(units[dof], PURE)) : byNode.slice(-1);
    const extra = (i: number, j: number): Quantity => extraFlexibility(context, free, i, j);
    const key = componentOf(context, free[0]);
    for (const [k, dof] of free.entries()) {
      if (await isEverNegative(context, extra(k, k))) return [];
      const stiffness = await express(context, reciprocal(extra(k, k)));
      if (stiffness) ends.push({ at: context.definition.dofs[dof].node === 1 ? 0 : "L", [key]: stiffness });
    }
    if (free.length < 2) continue;
    const place: Quantity = (K, member) =>
      member.length.mul(extra(1, 1)(K, member)).div(extra(1, 1)(K, member).sub(extra(0, 1)(K, member)));
    const hinge: Quantity = (K, member) =>
      extra(0, 0)(K, member)
        .add(extra(1, 1)(K, member))
        .sub(extra(0, 1)(K, member).mul(member.field.of(2)));
    const [at, stiffness] = [await express(context, place), await express(context, reciprocal(hinge))];
    if (at && stiffness) inner.push({ at, [key]: stiffness });
    const rigidity = await express(
      context,
      reciprocal((K, member) => extra(0, 1)(K, member).mul(member.length)),
    );
    const across = byNode.find((dof) => !free.includes(dof));
    if (rigidity && across !== undefined) shear[`section.GA${componentOf(context, across)[1]}`] = rigidity;
  }
  return [
    ...(Object.keys(shear).length > 0 ? [declaring("a beam that deforms in shear", shear)] : []),
    ...(inner.length > 0 ? [declaring("a beam with a spring in it", { springs: inner })] : []),
    ...(ends.length > 0 ? [declaring("a beam with springs at its ends", { springs: ends })] : []),
  ];
};
