import fc from "fast-check";
import { it } from "vitest";
import { typeset } from "../../src/report/html/maths.ts";

it("typesets any name that a file may declare", () => {
  const names = fc.stringMatching(/^(?:[a-zA-Z]|eps|rho|Phi|omicron|Alpha)(?:[_xyz1A]|phi){0,5}$/);
  const isTypeset = fc.property(names, (name) => typeset({ kind: "name", name }).source.startsWith("<math"));
  // A subscript that is one underscore must be escaped too.
  fc.assert(isTypeset, { examples: [["A__"], ["Alpha__"]] });
});
