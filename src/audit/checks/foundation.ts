import { claimOf, whereDefined } from "../claim.ts";
import type { Check } from "../context.ts";
import { sidesOf, verify } from "../verify.ts";
import { rigidMassLaw } from "./mass-rigid-body.ts";
import { namesOfMatrix } from "./support/known-matrices.ts";

// Springs along a member act through its shapes just as its mass does, so they are audited as a mass per length.

export const foundation: Check = {
  id: "foundation",
  kinds: ["mass"],
  async run(context) {
    if (!context.origin?.properties.some(({ kind }) => kind === "springs")) return [];
    const rigid = await verify(context, claimOf(context.source, rigidMassLaw(context)), {
      holds: "the springs give the right force and moment in every rigid motion",
      fails: (violation) => ({
        message: `in a rigid motion the work of the springs is ${sidesOf(violation).join(" and should be ")}`,
        cells: [],
      }),
    });
    const names = rigid.status === "failed" ? undefined : await whereDefined(() => namesOfMatrix(context));
    if (!names || [...names.values()].every(Boolean)) return rigid;
    const message = "the springs act through none of the usual shape functions, so slips may cancel in them";
    return [rigid, { status: "warning", code: "unknown-matrix", message }];
  },
};
