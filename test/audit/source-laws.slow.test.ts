import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hasNumpy, hasTool } from "../support/environment.ts";
import { refactorings, scaleProperty } from "./support/refactorings.ts";
import { numbersOf, sameNumbers } from "./support/run-routine.ts";
import {
  fateOf,
  MARK,
  mutantsOf,
  outcomeOf,
  plantedSlips,
  rightRoutines,
  routineText,
} from "./support/source-mutants.ts";

const isFull = process.env.BEAMPROOF_FULL === "1";
const runs = { numRuns: isFull ? 100 : 12, endOnFailure: true };
const long = { timeout: 3_600_000 };

const inPython = rightRoutines().filter(({ file }) => file.endsWith(".py"));
const right = fc.constantFrom(...inPython).map((each) => ({ ...each, marked: routineText(each.file) }));
const wrong = fc
  .tuple(fc.constantFrom(...inPython.map(mutantsOf).filter(({ length }) => length > 0)), fc.noBias(fc.nat()))
  .map(([all, k]) => all[k % all.length]);
const picks = fc
  .infiniteStream(fc.noBias(fc.nat()))
  .map((numbers) => (items) => items[numbers.next().value % items.length]);

const unmarked = (file, { routine, text }) => ({ file, routine, text: text.replaceAll(MARK, "") });
const markedLines = (text) => text.split("\n").flatMap((line, k) => (line.includes(MARK) ? [k + 1] : []));

describe.skipIf(!hasNumpy())("a change that keeps the meaning", () => {
  it.each(refactorings.map((change) => [change.name, change]))(
    "%s changes no verdict, and the blame follows",
    long,
    (_, change) =>
      fc.assert(
        fc.asyncProperty(fc.oneof(right, wrong, wrong), picks, async ({ file, routine, marked }, pick) => {
          const source = { routine, text: marked };
          const changed = change(source, pick);
          fc.pre(changed.text !== source.text);
          const [before, after] = [await outcomeOf(unmarked(file, source)), await outcomeOf(unmarked(file, changed))];
          const shown = changed.text.slice(changed.text.indexOf(`def ${changed.routine}(`)).split("\n\n")[0];
          expect([after.verdict, after.warnings], shown).toEqual([before.verdict, before.warnings]);
          if (before.patched && markedLines(marked).includes(before.line))
            expect(markedLines(changed.text), shown).toContain(after.line);
          if (!after.patched) return;
          const original = numbersOf({ file, routine, text: routineText(file) });
          expect(sameNumbers(numbersOf({ file, routine: changed.routine, text: after.patched }), original), shown).toBe(
            true,
          );
        }),
        runs,
      ),
  );
});

it("a positive factor on a property fails no right routine, and draws no patch", long, () => {
  const factors = fc.oneof(
    fc.constantFrom(0.35, 0.85, 2, 9.81, 10, 12, 1e6),
    fc.integer({ min: 1, max: 99_999 }).map((k) => k / 1000),
  );
  return fc.assert(
    fc.asyncProperty(right, picks, factors, async ({ file, routine, marked }, pick, factor) => {
      const scaled = scaleProperty({ routine, text: marked }, pick, factor);
      const shown = /^def (\w+).*\n +(\w+) = [\d.]+ \* \2$/m.exec(scaled.text)?.[0];
      expect(await outcomeOf({ file, ...scaled }), shown).toMatchObject({ verdict: "pass", patched: undefined });
    }),
    { ...runs, numRuns: 3 * runs.numRuns },
  );
});

describe.skipIf(!hasNumpy() || !["cc", "gfortran", "octave"].every(hasTool))("planted slips", () => {
  it(
    "none passes in silence, and each patch, compiled and run, gives the numbers from before the slip",
    long,
    async () => {
      const fates = {};
      const slips = plantedSlips(isFull ? 500 : 64);
      for (const slip of slips) {
        const fate = await fateOf(slip);
        fates[fate] = [...(fates[fate] ?? []), `${slip.routine}: ${slip.changed.trim()}`];
      }
      if (isFull)
        console.log(
          Object.entries(fates).map(([fate, all]) => [fate, all.length]),
          fates["another convention"],
        );
      expect([fates.passed, fates.unchecked, fates.harmed]).toEqual([undefined, undefined, undefined]);
      expect(fates.mended.length / slips.length).toBeGreaterThan(0.6);
    },
  );

  it.each(rightRoutines().slice(-4))("running $routine shows a slip", (routine) => {
    const original = numbersOf({ ...routine, text: routineText(routine.file) });
    expect(sameNumbers(original, original)).toBe(true);
    expect(sameNumbers(numbersOf(mutantsOf(routine)[0]), original)).toBe(false);
  });
});
