import type { Syntax } from "../algebra/syntax.ts";
import { binary, nameSyntax, numberSyntax } from "../algebra/to-syntax.ts";
import { range } from "../base/dense.ts";
import { namesIn } from "../element/inspect.ts";
import type { Condition } from "../source/routine.ts";
import type { Branch } from "./branches.ts";
import { holds } from "./branches.ts";
import { ALONG_X } from "./geometry/placements.ts";
import type { Inputs } from "./local-form.ts";
import { LocalForm } from "./local-form.ts";
import { fractionFor } from "./samples.ts";
import { inputFinder, sidesOfTests, supportOf } from "./support.ts";

// What the tests on a branch say of the parameters.

const ROUNDS = 24;

/** Parameters that a test holds equal to a number or to another parameter. */
function equalities(branch: Branch, { parameters }: Inputs): Map<string, Syntax> {
  const [variant] = branch.variants;
  const inputOf = inputFinder(variant);
  const fixed = new Map<string, Syntax>();
  // An entry of a result that is read before anything assigns it counts as zero.
  for (const { element, spelling } of variant.inputs)
    if (variant.results.some(({ name }) => name === element?.array))
      fixed.set(parameters.get(spelling) as string, numberSyntax(0));
  for (const { relation } of branch.conditions) {
    if (relation?.operator !== "==") continue;
    const [own, other] = [relation.left, relation.right].map((side) => parameters.get(inputOf(side)?.spelling ?? ""));
    if (own && other && !fixed.has(other)) fixed.set(own, nameSyntax(other));
    else if (own && namesIn(relation.right).size === 0) fixed.set(own, relation.right);
  }
  return fixed;
}

function inequalitiesOf({ variant, branch }: LocalForm): Condition[] {
  const isOwn = ({ text }: Condition): boolean => branch.conditions.some((each) => each.text === text);
  return variant.conditions.filter((condition) => isOwn(condition) && /[<>]/.test(condition.relation?.operator ?? ""));
}

/** Whether some values of these signs, of any sizes, pass the tests. */
function canPass(form: LocalForm, tests: readonly Condition[]): boolean {
  const sites = range(ROUNDS).map((round) => ({
    position: ALONG_X,
    point: new Map(
      [...form.pointFor(round)].map(([name, value], k) => [
        name,
        value * 10 ** (round * (fractionFor(`size ${k}`, round) - 0.5)),
      ]),
    ),
  }));
  const values = form.valuesAt(form.variant, sites);
  return sites.some((_, k) => tests.every((test) => holds(test, values, k)));
}

function positiveDiagonals(form: LocalForm): number {
  const values = form.valuesAt(form.variant, [{ point: form.point, position: ALONG_X }]);
  return form.variant.results.flatMap(({ entries }) => entries.filter((row, k) => row[k] && values.of(row[k])[0] > 0))
    .length;
}

/** The branch under a geometry. Where it needs a negative input, that is the one which leaves the element its stiffness. */
export function formOf(branch: Branch, start: Omit<Inputs, "fixed" | "negative">): LocalForm {
  const plain = { ...start, fixed: new Map(), negative: [] };
  const form = new LocalForm(branch, { ...plain, fixed: equalities(branch, plain) });
  const tests = inequalitiesOf(form);
  if (tests.length === 0 || canPass(form, tests)) return form;
  const spellingsIn = (test: Condition): string[] => {
    const support = supportOf(form.variant, ...sidesOfTests([test]));
    return form.variant.inputs.flatMap(({ name, spelling }) =>
      support.has(name) ? (start.parameters.get(spelling) ?? []) : [],
    );
  };
  return tests.reduce((current, test, k) => {
    const sofar = tests.slice(0, k + 1);
    if (canPass(current, sofar)) return current;
    const options = spellingsIn(test).map((name) => current.with({ negative: [...current.inputs.negative, name] }));
    const sound = positiveDiagonals(form);
    const [best] = options
      .filter((option) => canPass(option, sofar) && positiveDiagonals(option) >= sound)
      .sort((a, b) => positiveDiagonals(b) - positiveDiagonals(a));
    return best ?? current;
  }, form);
}

/** Formulas that are never negative where the branch is taken. */
export function domainOf(form: LocalForm): Syntax[] {
  return inequalitiesOf(form).flatMap(({ relation }) => {
    const [low, high] = sidesOfTests([{ relation } as Condition]).map((side) => form.typed.of(side));
    return relation?.operator.startsWith("<") ? binary("-", high, low) : binary("-", low, high);
  });
}
