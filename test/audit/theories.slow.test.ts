import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { unlessRefused } from "../../src/audit/claim.ts";
import { samplesOf } from "../../src/audit/sampling/points.ts";
import { inDoubles } from "../../src/audit/sampling/ranges.ts";
import { evaluateFormulas, targetsOf } from "../../src/audit/sources/source.ts";
import { audit } from "../../src/repair/advised-audit.ts";
import { alignedTable } from "../../src/report/table.ts";
import { mutantsOf } from "./support/mutants.ts";
import { auditedCases, expectAsDemanded, rightCases, theoryCase } from "./support/theory-cases.ts";

// BEAMPROOF_FULL=1 runs more mutants, and prints the kill rates.
const isFull = Boolean(process.env.BEAMPROOF_FULL);

/** A matrix that is even in a root does not change with its sign, and a changed `section` is not the theory that was read. */
function isSameElement(original, mutant) {
  const [point] = samplesOf(original, 7)(1);
  const valuesOf = (element) =>
    targetsOf(element).flatMap(({ formulas }) =>
      formulas ? evaluateFormulas(inDoubles(element, point), formulas).entries() : [],
    );
  const [before, after] = [original, mutant].map(valuesOf);
  return before.every(({ value }, k) => Math.abs(value - after[k].value) <= 1e-13 * Math.abs(value));
}

it.each(auditedCases)("%s comes out as its first line says", expectAsDemanded);

describe("mutants", () => {
  const tally = new Map();

  it.each(rightCases)(
    "of %s are killed",
    async (name) => {
      const definition = theoryCase(name);
      const all = mutantsOf(definition);
      const count = Math.min(isFull ? 30 : 4, all.length);
      const [chosen] = fc.sample(fc.shuffledSubarray(all, { minLength: count, maxLength: count }), 1);
      const survivors = [];
      for (const { kind, name: slip, original, build } of chosen) {
        if (isSameElement(original, build())) continue;
        const key = `${kind} (${definition.accuracy})`;
        const counts = tally.get(key) ?? { run: 0, killed: 0 };
        tally.set(key, counts);
        counts.run++;
        const report = await unlessRefused(audit(build(), { bail: true }));
        if (report?.verdict !== "pass") counts.killed++;
        // A slip in a term of high order of an approximate mass or load can leave an element that still converges.
        else if (kind === "stiffness" || definition.accuracy === "exact") survivors.push(`${kind}: ${slip}`);
        else if (kind === "load" && !report.checks.some(({ status }) => status === "warning"))
          survivors.push(`load without a warning: ${slip}`);
      }
      expect(all.length).toBeGreaterThan(10);
      expect(survivors).toEqual([]);
    },
    isFull ? 3_600_000 : undefined,
  );

  afterAll(() => {
    const rows = [...tally].map(([key, { run, killed }]) => [key, run, killed]);
    if (isFull) console.log(alignedTable([["matrix", "mutants", "killed"], ...rows]));
  });
});
