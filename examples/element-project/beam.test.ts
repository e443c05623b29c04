import { readFileSync } from "node:fs";
import { lengths, rigidities, testElement } from "beamproof/properties";
import fc from "fast-check";
import { expect, test } from "vitest";
import { beam } from "./beam.ts";

const claim = readFileSync(new URL("beam.yaml", import.meta.url), "utf8");
testElement(test, claim, { code: ({ parameters }) => beam(parameters) });

// The arbitraries serve laws of your own.
test("half of an end moment is carried over to a clamped far end", () => {
  fc.assert(
    fc.property(lengths(), rigidities(), (L, { EIx }) => {
      const { stiffness } = beam({ L, EI: EIx, m: 1 });
      expect(stiffness[3][1] / stiffness[1][1]).toBeCloseTo(0.5, 12);
    }),
  );
});
