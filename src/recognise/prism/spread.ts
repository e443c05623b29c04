import { Expr } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { matrixOf } from "../../algebra/matrix.ts";
import { dependsOn } from "../../algebra/substitute.ts";
import type { PropertyKind } from "../../audit/origin.ts";
import { dofNames } from "../../base/components.ts";
import type { Axis } from "../../element/axes.ts";
import type { Piece, Specimen } from "./consensus.ts";
import type { Family } from "./families.ts";
import { cellsOf, hasSlopes } from "./families.ts";
import type { Recipe } from "./fit.ts";
import { CORRECTION, NOTHING } from "./fit.ts";
import { energyOf, remembered, span } from "./shapes.ts";
import type { Beside, NamedShapes } from "./shear-parameters.ts";
import { settleShear, shapeChoices, withoutShear } from "./shear-parameters.ts";
import type { Freedom } from "./uniform.ts";
import { settle, together } from "./uniform.ts";

// Matrices of something that is spread along the member and acts through its shapes: mass, springs, an axial force.

const PER_LENGTH: Freedom = { total: -1 };

function recipeOf(
  family: Family,
  choice: NamedShapes,
  parts: readonly (readonly [pattern: Matrix, kind: PropertyKind, key: string, freedom: Freedom])[],
  { specimen, beside }: Setting,
  name = choice.name,
): Recipe {
  return {
    ...choice,
    name,
    rarity: choice.rarity + 0.05 * (parts.length - 1),
    patterns: parts.map(([pattern]) => pattern),
    settle(weights) {
      const own = parts.map(([, kind, key, freedom], k) => {
        const value = withoutShear(weights[k], choice);
        const settled = settle({ kind, key, value }, specimen, freedom);
        return value === weights[k] ? settled : { ...settled, cost: settled.cost + CORRECTION, isCorrected: true };
      });
      return together(...own, settleShear(family, choice, specimen, beside));
    },
  };
}

export interface Setting {
  readonly piece: Piece;
  readonly specimen: Specimen;
  readonly beside?: Beside;
}

const HALF_AT_EACH_NODE = matrixOf(4, 4, (i, j) => (i === j && i % 2 === 0 ? span.div(2) : 0));

function translationForms(
  family: Family,
  setting: Setting,
  kind: PropertyKind,
  key: string,
  freedom: Freedom,
): Recipe[] {
  const choices = shapeChoices(family, cellsOf(family, false), setting.piece, setting.beside);
  const plain = (name: string, pattern: Matrix, rarity: number): Recipe =>
    recipeOf(family, { name, shapes: {}, rarity }, [[pattern, kind, key, freedom]], setting);
  const mean = (): Matrix =>
    remembered("half lumped", () =>
      HALF_AT_EACH_NODE.add(energyOf("deflection", { isLinear: true })).scale(Expr.one.div(2)),
    );
  return [
    NOTHING,
    ...choices.map((choice) =>
      recipeOf(family, choice, [[energyOf("deflection", choice.shapes), kind, key, freedom]], setting),
    ),
    { ...plain("lumped", HALF_AT_EACH_NODE, 0.01), isLumped: true },
    ...(hasSlopes(family) ? [] : [plain("half lumped", mean(), 0.3)]),
  ];
}

export function massForms(family: Family, setting: Setting): Recipe[] {
  const { action, about } = family;
  if (action === "torsion" || action === "warping")
    return translationForms(family, setting, "rhoJ", `rhoI${about}`, PER_LENGTH);
  const choices = hasSlopes(family) ? shapeChoices(family, cellsOf(family, false), setting.piece, setting.beside) : [];
  const rotary = choices.flatMap((choice) => {
    const rotation = [energyOf("rotation", choice.shapes), "rhoI", `rhoI${about}`, PER_LENGTH] as const;
    return [
      recipeOf(
        family,
        choice,
        [[energyOf("deflection", choice.shapes), "rhoA", "rhoA", PER_LENGTH], rotation],
        setting,
        `${choice.name} with rotary inertia`,
      ),
      { ...recipeOf(family, choice, [rotation], setting, "rotary inertia alone"), rarity: choice.rarity + 0.1 },
    ];
  });
  return [...translationForms(family, setting, "rhoA", "rhoA", PER_LENGTH), ...rotary];
}

export function foundationForms(family: Family, setting: Setting): Recipe[] {
  const key = `springs on ${dofNames[family.components[0]]}`;
  return translationForms(family, setting, "springs", key, { ...PER_LENGTH, isSigned: true });
}

const SIGNED: Freedom = { isSigned: true };

/** The term in N I/A has the pattern of the stiffness, and differs from that only by vanishing with the force. */
function withOneForce(recipe: Recipe): Recipe {
  return {
    ...recipe,
    settle([force, fibres]) {
      const isOwn = [...force.symbols()].every((name) => name === "L" || dependsOn(fibres, name)) && force.size() === 1;
      return { ...recipe.settle([force, fibres]), ...(!isOwn && { cost: Infinity }) };
    },
  };
}

export function geometricForms(family: Family, setting: Setting): Recipe[] {
  const { action, about } = family;
  if (action === "bending" && family.rows.every(({ slot }) => slot % 2 === 1)) return [NOTHING];
  // Torsion resists a twist as a tension does a sway.
  const [kind, key]: [PropertyKind, string] =
    action === "torsion" ? ["wagner", "Wagner's term"] : action === "warping" ? ["GJ", "GJ"] : ["tension", "tension"];
  const forms = shapeChoices(family, cellsOf(family, false), setting.piece, setting.beside).flatMap((choice) => {
    const own = [energyOf("slope", choice.shapes), kind, key, SIGNED] as const;
    const fibres = [energyOf("curvature", {}), "fibres", `N*I${about}/A`, SIGNED] as const;
    const isPlain = action === "bending" && choice.name === "cubic shapes" && !choice.shapes.released?.length;
    return [
      recipeOf(family, choice, [own], setting),
      ...(isPlain
        ? [withOneForce(recipeOf(family, choice, [own, fibres], setting, "cubic shapes, with the term in N I/A"))]
        : []),
    ];
  });
  return [NOTHING, ...forms];
}

/** The block that couples the two planes of a spinning member. */
export function gyroscopicForms(first: Family, second: Family, axis: Axis, setting: Setting): Recipe[] {
  const choices = shapeChoices(first, cellsOf(first, false, second.rows), setting.piece, setting.beside);
  return choices.map((choice) =>
    recipeOf(
      first,
      choice,
      [[energyOf("rotation", choice.shapes), "rhoJ", `rhoI${axis}`, { ...PER_LENGTH, isSigned: true }]],
      setting,
    ),
  );
}
