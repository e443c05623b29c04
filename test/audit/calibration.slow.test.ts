import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { derivedElement } from "../../src/api/derived-element.ts";
import { readElement } from "../../src/element/file/read.ts";
import { audit } from "../../src/repair/advised-audit.ts";
import { alignedTable } from "../../src/report/table.ts";
import { root } from "../support/environment.ts";
import { auditOf, checkOf, withStatus } from "./support/elements.ts";
import { mutantsOf } from "./support/mutants.ts";
import { rightMembers } from "./support/random-members.ts";
import { rightElements } from "./support/textbook.ts";

// BEAMPROOF_FULL=1 runs the sizes whose figures stand in docs/checks.md, and prints them.
const isFull = Boolean(process.env.BEAMPROOF_FULL);
const timeout = isFull ? 3_600_000 : undefined;

/** The check that fails the mutant, or else the first that warns of it and not of its original. */
async function fateOf({ original, build }) {
  const report = await audit(build(), { bail: true }).catch(({ reason }) => ({
    checks: [{ status: "failed", id: reason && "refused" }],
  }));
  const [failure] = withStatus(report, "failed");
  if (failure) return failure.id;
  const [before, after] = [await audit(original), await audit(build())].map((each) => withStatus(each, "warning"));
  const warning = after.find(
    ({ id, message }) => !before.some((other) => other.id === id && other.message === message),
  );
  return warning ? `warned by ${warning.id}` : "survived";
}

/** The survivors that docs/checks.md explains. */
function isExplained({ kind, family, name }, fate) {
  if (kind === "stiffness") return family === "section" && (name.endsWith("in twist") || fate.startsWith("warned"));
  if (kind === "load" || family === "entry") return false;
  return fate.startsWith("warned") || (family === "let" && /^(zero|factor 1\+1e-9) in phi/.test(name));
}

describe("mutants", () => {
  const mostPerFamily = isFull ? 10 : 1;
  const files = ["examples/elements/right", "test/cases/members"]
    .flatMap((folder) =>
      readdirSync(join(root, folder)).map((name) => [name, readFileSync(join(root, folder, name), "utf8")]),
    )
    .filter(([, text]) => !text.startsWith("# must fail"))
    .map(([name, text]) => [name, () => readElement(text)]);
  const entries = isFull
    ? [
        "frame",
        "timoshenko",
        "timoshenko-hinge-2",
        "pretwisted",
        "bend-twist",
        "cone",
        "stepped",
        "semi-rigid",
        "offset",
      ]
    : [];
  const tally = new Map();

  it.each([...files, ...entries.map((name) => [name, () => derivedElement(name)])])(
    "of %s are killed",
    async (element, load) => {
      const definition = load();
      const all = mutantsOf(definition);
      const unexplained = [];
      for (const key of new Set(all.map(({ kind, family }) => `${kind}: ${family}`))) {
        const alike = all.filter(({ kind, family }) => `${kind}: ${family}` === key);
        const count = Math.min(mostPerFamily, alike.length);
        const [chosen] = fc.sample(fc.shuffledSubarray(alike, { minLength: count, maxLength: count }), 1);
        // A kill means nothing unless the same audit passes without the slip.
        expect((await audit(chosen[0].original, { bail: true })).verdict).toBe("pass");
        for (const mutant of chosen) {
          const fate = await fateOf(mutant);
          const line = `${mutant.family}|${mutant.kind}|${fate}`;
          tally.set(line, (tally.get(line) ?? 0) + 1);
          if (isFull && fate === "survived") console.log(`${element}, ${key}: ${mutant.name}`);
          if (/^(warned|survived)/.test(fate) && !isExplained(mutant, fate))
            unexplained.push(`${key}: ${mutant.name}: ${fate}`);
        }
      }
      expect(all.length).toBeGreaterThan(20);
      expect(unexplained).toEqual([]);
    },
    timeout,
  );

  afterAll(() => {
    if (isFull) console.log(alignedTable([...tally].sort().map(([line, count]) => [...line.split("|"), count])));
  });
});

describe("false alarms", () => {
  it(
    "none on textbook elements in any order, axis, signs and section",
    async () => {
      const isProvedRight = fc.asyncProperty(rightElements, fc.integer(), async (element, seed) => {
        const report = await auditOf(element, { seed });
        expect(withStatus(report, "failed")).toEqual([]);
        expect(checkOf(report, "flexibility").status).toBe("proved");
      });
      await fc.assert(isProvedRight, { numRuns: isFull ? 100 : 10, endOnFailure: true });
    },
    timeout,
  );

  it.each(["formulas", "code"])(
    "none on real members as %s",
    async (form) => {
      const passes = fc.asyncProperty(rightMembers, fc.integer(), async ({ file, code }, seed) => {
        const report = await auditOf(file, { seed, runs: 2, bail: true, ...(form === "code" && { code }) });
        // `bail` leaves out the naming of the mass, which is right in rigid motions and none of the known ones.
        const alarms = report.checks.filter(({ status }) => status === "failed" || status === "warning");
        expect([alarms, report.unchecked]).toEqual([[], []]);
        expect(checkOf(report, "flexibility").status).toBe(form === "code" ? "passed" : "proved");
      });
      await fc.assert(passes, { numRuns: isFull ? { formulas: 1800, code: 200 }[form] : 10, endOnFailure: true });
    },
    timeout,
  );
});
