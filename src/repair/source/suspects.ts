import { parseFormula } from "../../algebra/parser/parse.ts";
import { Level, levelOf } from "../../algebra/print-syntax.ts";
import type { Location } from "../../audit/result.ts";
import type { Cell } from "../../audit/wording.ts";
import { namesIn } from "../../element/inspect.ts";
import type { ResultClaims } from "../../recognise/claims/claim.ts";
import { placingOf } from "../../recognise/geometry/orientations.ts";
import type { Position } from "../../recognise/geometry/placements.ts";
import { resultOf, viewsOf } from "../../recognise/geometry/turning.ts";
import { definitionsBehind, supportOf } from "../../recognise/support.ts";
import { locationOf } from "../../source/places.ts";
import type { Routine, Span } from "../../source/routine.ts";

// Without a change to go by: the statements whose reach is most like the wrong entries.

const MOST_SUSPECTS = 4;

/** The tests and the formulas of the way that is taken in the first direction that fails, and then the rotation's. */
function ofTurning({ form, result, claims }: ResultClaims): Span[] {
  const [position] = claims.flatMap(({ origin }) => origin.placed?.placements ?? []) as Position[];
  const [{ variant = form.variant } = {}] = position ? viewsOf(form, result, [position]) : [];
  const own = resultOf(variant, result) ?? result;
  const usual = new Set(form.variant.definitions.map(({ statement }) => statement.start));
  const behind = definitionsBehind(variant.definitions, (own.rotated?.rotation ?? own).entries.flat()).filter(
    ({ role }) => role !== "computed",
  );
  const special = behind.filter(({ statement }) => !usual.has(statement.start));
  const tests = special.length > 0 ? form.testsOnDirection(variant) : [];
  const geometric = behind.filter(({ syntax }) =>
    variant.inputs.some(
      ({ name, spelling }) => placingOf(form.geometry).has(spelling) && supportOf(variant, syntax).has(name),
    ),
  );
  const odd = variant.inputs.find(({ spelling }) => spelling === form.geometry.suspect);
  const unlike = geometric.filter(({ syntax }) => odd && namesIn(syntax).has(odd.name));
  return [...unlike, ...tests, ...special, ...geometric.reverse()].map(({ span }) => span);
}

function ofEntries({ form, result }: ResultClaims, wrong: readonly Cell[]): Span[] {
  const { entries } = result.rotated?.local.entries.length === result.entries.length ? result.rotated.local : result;
  // By place in the text, so that all the passes of a loop count as one.
  const reach = new Map<number, { span: Span; cells: Map<string, boolean> }>();
  for (const [i, row] of entries.entries())
    for (const [j, entry] of row.entries())
      for (const { span, role } of definitionsBehind(form.variant.definitions, [entry])) {
        const own = reach.get(span.start) ?? { span, cells: new Map() };
        own.cells.set(
          `${i} ${j}`,
          wrong.some(([r, c]) => r === i && c === j),
        );
        if (role !== "computed") reach.set(span.start, own);
      }
  return [...reach.values()]
    .map(({ span, cells }) => {
      const hits = [...cells.values()].filter(Boolean).length;
      return { span, likeness: hits / (cells.size + wrong.length - hits), isMostlyWrong: 2 * hits >= cells.size };
    })
    .filter(({ isMostlyWrong }) => isMostlyWrong)
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ span }) => span);
}

/** Where the inputs of a property that contradicts their names first meet. */
export function meetingOf(routine: Routine, { form, result }: ResultClaims, value: string): Location[] {
  const names = namesIn(parseFormula(value));
  const inputs = form.variant.inputs.filter(({ spelling }) => names.has(form.parameters.get(spelling) as string));
  return definitionsBehind(form.variant.definitions, result.entries.flat())
    .filter(
      ({ role, syntax }) =>
        role !== "computed" && inputs.every(({ name }) => supportOf(form.variant, syntax).has(name)),
    )
    .slice(0, 1)
    .map(({ span }) => locationOf(routine, span.start, span.end));
}

/** A slip in a step that mixes entries, as condensation does, looks like one in the entries that go into it. */
export function lastStepTo(routine: Routine, { form, result }: ResultClaims, wrong: readonly Cell[]): Location[] {
  const entries = wrong.slice(0, 1).flatMap(([i, j]) => (result.rotated?.local ?? result).entries[i]?.[j] ?? []);
  return definitionsBehind(form.variant.definitions, entries)
    .filter(({ syntax }) => levelOf(syntax) === Level.sum)
    .slice(-1)
    .map(({ span }) => locationOf(routine, span.start, span.end));
}

export function suspectsFor(
  routine: Routine,
  owner: ResultClaims,
  wrong: readonly Cell[],
  isTurning: boolean,
  sound: readonly ResultClaims[],
): Location[] {
  const { form, result } = owner;
  const behind = definitionsBehind(form.variant.definitions, result.entries.flat());
  // What the reader found strange on the way to the result is the first suspect.
  const remarked = form.variant.remarks.filter(
    ({ span, kind }) =>
      (kind === "elementwise-product" || kind === "integer-division") &&
      behind.some(({ statement }) => statement.start <= span.start && span.end <= statement.end),
  );
  // A statement that serves a branch which passes is less likely at fault than one which does not.
  const others = sound.filter((each) => each.form !== form && each.result.name === result.name);
  const cleared = new Set(
    others.flatMap((each) => each.form.variant.definitions.map(({ statement }) => statement.start)),
  );
  const own =
    others.length > 0
      ? behind.filter(({ statement }) => !cleared.has(statement.start)).map(({ statement }) => statement)
      : [];
  const reaching = isTurning ? ofTurning(owner) : ofEntries(owner, wrong);
  const isOwn = ({ start }: Span): boolean =>
    own.some((statement) => statement.start <= start && start < statement.end);
  const found = [
    ...remarked.map(({ span }) => span),
    ...reaching.filter(isOwn),
    ...own.toReversed().slice(0, 2),
    ...reaching,
  ];
  const spans = found.length > 0 ? found : [behind.at(-1)?.statement ?? result.span];
  const lines = new Map(spans.toReversed().map((span) => [span.line, span]));
  return spans
    .filter((span) => lines.get(span.line) === span)
    .slice(0, MOST_SUSPECTS)
    .map(({ start, end }) => locationOf(routine, start, end));
}
