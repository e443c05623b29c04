import { strayFromSpin } from "../../audit/checks/gyroscopic-rigid-body.ts";
import { consistentLaw, strayCells } from "../../audit/checks/support/consistency.ts";
import type { Hypothesis } from "./repair.ts";
import { describeEntries, framed, withRightEntries } from "./right-entries.ts";

/** A mass, geometric or gyroscopic matrix that is the consistent one but for some entries. */
export const strayEntries: Hypothesis = async (evidence) => {
  const ofSpin = await strayFromSpin(evidence.context);
  const wrong = ofSpin?.cells ?? (await strayCells(evidence.context));
  if (wrong.length === 0) return [];
  const compared = { ...evidence, wrong, law: ofSpin?.law ?? consistentLaw(evidence.context) };
  const source = withRightEntries(compared);
  return [
    {
      source,
      cells: wrong,
      describe: async () => framed(await describeEntries(compared, source, wrong), "", ", as in the consistent matrix"),
    },
  ];
};
