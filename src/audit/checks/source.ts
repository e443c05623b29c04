import type { Check, Finding } from "../context.ts";
import { findingsFrom } from "../context.ts";

const finding = findingsFrom({
  "cut-to-zero": ({ text }: { text: string }) =>
    `${text} divides integers and gives 0, so the term that it multiplies is lost`,
  cut: ({ text, value }: { text: string; value: number }) => `${text} divides integers, and gives ${value}`,
});

/** What the language makes of the text, where that cannot be what was meant. */
export const source: Check = {
  id: "source",
  kinds: ["stiffness", "mass", "geometric", "gyroscopic", "load"],
  run: async ({ origin }) => [
    ...(origin?.isFirst ? origin.hazards : []).map(
      ({ code, message, location }): Finding => ({
        status: code === "shape-mismatch" ? "failed" : "warning",
        code,
        message,
        locations: [location],
      }),
    ),
    ...[true, false].flatMap((isZero) => {
      const cuts = (origin?.isFirst ? origin.cutQuotients : []).filter(({ value }) => (value === 0) === isZero);
      if (cuts.length === 0) return [];
      const [{ text, value }] = cuts;
      const found = isZero ? finding("failed", "cut-to-zero", { text }) : finding("warning", "cut", { text, value });
      return { ...found, locations: cuts.map(({ location }) => location) };
    }),
  ],
};
