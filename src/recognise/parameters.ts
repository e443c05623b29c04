import { printSyntax } from "../algebra/print-syntax.ts";
import type { Syntax } from "../algebra/syntax.ts";
import { numberSyntax } from "../algebra/to-syntax.ts";
import type { RoutineInput } from "../audit/origin.ts";
import type { Input, Routine, Variant } from "../source/routine.ts";
import { anglesOf } from "./geometry/directions.ts";
import type { LocalForm, ParameterNames } from "./local-form.ts";
import { Names } from "./local-formulas.ts";
import { ownName, sidesOfTests, supportOf } from "./support.ts";

/** The variable that an entry of an array is copied to, as in `E, A = ep`. Reports use it; no finding rests on it. */
function aliasOf(input: Input): string | undefined {
  return input.element && input.copies.find((copy) => /^[a-z]\w*$/i.test(copy));
}

/** Every input once, those that are used first. */
export function inputsOf({ variants }: Routine): Input[] {
  const all = [...variants.flatMap(({ inputs }) => inputs), ...variants.flatMap(({ unusedInputs }) => unusedInputs)];
  // An argument that one branch ignores may be an array in another.
  const isArray = (input: Input): boolean =>
    all.some(({ element }) => element?.array === input.spelling) &&
    !variants.some(({ inputs }) => inputs.includes(input));
  return all.filter(
    (input, k) => all.findIndex(({ spelling }) => spelling === input.spelling) === k && !isArray(input),
  );
}

/** None is called L, which is kept for the length. `taken` are the names of an element file. */
export function parametersOf(routine: Routine, taken: Iterable<string> = []): ParameterNames {
  const names = new Names(taken);
  return new Map(
    inputsOf(routine).map((input) => [input.spelling, names.fresh(ownName(input) ?? aliasOf(input) ?? input.name)]),
  );
}

/** What the `section` check is told. An input may well feed a result that could not be read. */
export function describeInputs(routine: Routine, form: LocalForm): RoutineInput[] {
  const { variants } = routine;
  const reach = (formulasOf: (variant: Variant) => Syntax[]): Set<string> =>
    new Set(
      variants.flatMap((variant) => {
        const support = supportOf(variant, ...formulasOf(variant));
        return variant.inputs.filter(({ name }) => support.has(name)).map(({ spelling }) => spelling);
      }),
    );
  const inResults = reach(({ results }) => results.flatMap(({ entries }) => entries.flat()));
  const inTests = reach(({ conditions }) => sidesOfTests(conditions));
  const isPartlyRead = variants.some(({ unread }) => unread.length > 0);
  const angles = anglesOf(form.variant);
  return inputsOf(routine).map((input) => {
    const { spelling } = input;
    const angle = angles.find((each) => each.input.spelling === spelling);
    const isLength = printSyntax(form.bindings.get(spelling) ?? numberSyntax(0)) === "L";
    return {
      parameter: isLength ? "L" : (form.parameters.get(spelling) as string),
      name: ownName(input),
      reaches: inResults.has(spelling) || isPartlyRead ? "result" : inTests.has(spelling) ? "test" : "nothing",
      angle: angle && (angle.isInDegrees ? "degrees" : "radians"),
    };
  });
}
