import { namesUsed } from "../../audit/formulas/names.ts";
import { formulasOf } from "../../audit/sources/source.ts";
import { dimensionOf } from "../../base/units.ts";
import { type Evidence, type Hypothesis, type Patch, patched, type Repair, within } from "./repair.ts";
import { describeExtent, withFewEntries } from "./right-entries.ts";

// Each guess costs an evaluation, and a file with more names than this was not typed by hand.
const MOST_GUESSES = 120;
// An element that is right for another member or load fails these.
const AGAINST_THE_FILE = ["flexibility", "load-consistency", "load-equilibrium", "mass-rigid-body"];

function evaluatedAt(evidence: Evidence, other: Patch["other"], cause: string, mayDropName = false): Repair {
  const { context, wrong } = evidence;
  const source = patched(context.source, { other, apply: (own, _, changed) => within(wrong, own, changed) });
  return {
    source,
    mayDropName,
    cells: wrong.length > 0 ? wrong : undefined,
    describe: () => withFewEntries(evidence, cause),
  };
}

function usedBy({ context: { definition, target } }: Evidence): (name: string) => boolean {
  const names = namesUsed(definition, formulasOf(target));
  return (name) => (target.formulas ? names.has(name) : !definition.lets.has(name));
}

/** One parameter in the place of another of the same unit, or two that have changed places. */
export const swappedParameters: Hypothesis = (evidence) => {
  const { parameters } = evidence.context.definition;
  const isUsed = usedBy(evidence);
  const pairs = parameters.flatMap((one) =>
    parameters
      .filter(
        (other) =>
          other !== one && isUsed(one.name) && String(dimensionOf(one.unit)) === String(dimensionOf(other.unit)),
      )
      .map((other) => [one.name, other.name]),
  );
  const where = describeExtent(evidence);
  // In a matrix that is sound in itself, one more parameter is a feature, such as a step, unless another is missing.
  const isTypo = (meant: string): boolean =>
    !AGAINST_THE_FILE.includes(evidence.root.id) || evidence.clues.ignored.includes(meant);
  const replacements = pairs.map(([found, meant]) =>
    evaluatedAt(
      evidence,
      (member) => member.with([[found, member.value(meant)]]),
      `${found} stands where ${meant} belongs, ${where}`,
      isTypo(meant),
    ),
  );
  const swaps = pairs
    .filter(([a, b]) => a < b)
    .map(([a, b]) =>
      evaluatedAt(
        evidence,
        (member) =>
          member.with([
            [a, member.value(b)],
            [b, member.value(a)],
          ]),
        `${a} and ${b} are swapped: ${a} stands where ${b} belongs and ${b} where ${a} belongs, ${where}`,
      ),
    );
  return [...replacements, ...swaps].slice(0, MOST_GUESSES);
};

/** A signed parameter that is counted the other way. */
export const negatedParameter: Hypothesis = (evidence) => {
  const isUsed = usedBy(evidence);
  return evidence.context.definition.parameters
    .filter(({ name, signed, range }) => isUsed(name) && (signed || range))
    .slice(0, MOST_GUESSES)
    .map(({ name }) =>
      evaluatedAt(
        evidence,
        (member) => member.with([[name, member.value(name).neg()]]),
        `${name} is counted the other way: replace it by -${name} ${describeExtent(evidence)}`,
      ),
    );
};
