import { isSpent, withBudget } from "../algebra/budget.ts";
import { unlessRefused } from "../base/errors.ts";
import type { ElementDefinition } from "../element/definition.ts";
import type { Routine } from "../source/routine.ts";
import type { Interpretation } from "./account.ts";
import type { Branch } from "./branches.ts";
import { branchesOf } from "./branches.ts";
import { declaredAs, declaredNames, statedParameters } from "./claims/stated-claims.ts";
import type { Comments } from "./comments.ts";
import { formOf } from "./conditions.ts";
import { geometriesOf } from "./geometry/geometries.ts";
import type { Geometry } from "./geometry/orientations.ts";
import { placingOf } from "./geometry/orientations.ts";
import type { LocalForm } from "./local-form.ts";
import { parametersOf } from "./parameters.ts";
import type { Layout } from "./prism/families.ts";
import { familiesOf } from "./prism/families.ts";
import { isSound } from "./prism/kinds.ts";
import { interpretBranch, unrecognised } from "./search.ts";

/** The work of one search for the reading of one branch, in term operations. */
const SEARCH_STEPS = 3_000_000;

const isSettled = ({ recognised }: Interpretation): boolean => recognised.every(({ isClear }) => isClear);

export const isRight = ({ recognised }: Interpretation): boolean =>
  recognised.every(({ terms }) => terms.length > 0 && terms.every(isSound));

function richestOf(branches: readonly Branch[]): Branch {
  const weight = ({ variants }: Branch): number =>
    Math.max(...variants.map(({ inputs, definitions }) => 1e4 * inputs.length + definitions.length));
  return branches.toSorted((a, b) => weight(b) - weight(a))[0];
}

/** The stated rigidities that belong to no plane of bending of a layout. */
function keysWithoutPlane(section: Comments["section"], layout: Layout): number {
  const planes = familiesOf(layout).filter(({ action }) => action === "bending");
  const own = planes.flatMap(({ about, along }) => [`EI${about}`, `GA${along}`]);
  return [...section.keys()].filter((key) => /^(EI|GA)/.test(key) && !own.includes(key)).length;
}

/** Every branch, under the geometry that suits the fullest of them best. Extra inputs vanish only if nothing else will do. */
export function interpretRoutine(
  routine: Routine,
  { section }: Pick<Comments, "section">,
  file?: ElementDefinition,
): Interpretation[] {
  const parameters = file ? statedParameters(routine, file) : parametersOf(routine);
  const start = (geometry: Geometry) => ({ geometry, parameters, taken: file && declaredNames(file) });
  const geometries = geometriesOf(
    routine,
    file && ((input) => declaredAs(file, input) !== undefined && declaredAs(file, input) !== "L"),
  );
  const options = { isStated: file !== undefined, layout: file && (file.theory?.isBeam ?? true) ? file : undefined };
  const nearest = (forms: readonly (() => LocalForm)[], usual: readonly Layout[] = []): Interpretation => {
    // The branches of a routine most likely share their DOFs.
    const isOther = (layout: Layout): boolean =>
      usual.some(
        ({ dofs }) => dofs.length === layout.dofs.length && dofs.some(({ label }, k) => label !== layout.dofs[k].label),
      );
    const objection = (layout: Layout): number => 0.5 * keysWithoutPlane(section, layout) + (isOther(layout) ? 0.1 : 0);
    let best: Interpretation | undefined;
    const search = (mayReduce: boolean): void => {
      for (const [k, formAt] of forms.entries()) {
        const form = unlessRefused(formAt);
        const rarity = 0.001 * k + (form?.geometry.oddity ? 0.3 : 0);
        const found =
          form &&
          unlessRefused(() =>
            interpretBranch(form, (best?.cost ?? Infinity) - rarity, { ...options, objection, mayReduce }),
          );
        if (found && found.cost + rarity < (best?.cost ?? Infinity) - 1e-9)
          best = { ...found, cost: found.cost + rarity };
        if (
          isSpent() ||
          (best && isRight(best) && best.cost < (mayReduce ? 1 : 0.45) * Math.max(1, best.recognised.length))
        )
          break;
      }
    };
    withBudget(SEARCH_STEPS, () => search(false));
    if (!file && !(best && isSettled(best))) withBudget(SEARCH_STEPS, () => search(true));
    return best ?? unrecognised(forms[0]());
  };
  const lead = nearest(
    geometries.map((geometry) => () => formOf(richestOf(branchesOf(routine, placingOf(geometry))), start(geometry))),
  );
  const { geometry, branch } = lead.length.form;
  const usual = lead.recognised.flatMap(({ layout }) => layout ?? []);
  return branchesOf(routine, placingOf(geometry)).map((each) =>
    each.key === branch.key ? lead : nearest([() => formOf(each, start(geometry))], usual),
  );
}
