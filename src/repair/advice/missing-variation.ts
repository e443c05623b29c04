import { forceNames } from "../../base/components.ts";
import { dimensionOf } from "../../base/units.ts";
import { LENGTH, PURE } from "../../element/dimension.ts";
import type { Formula } from "../../element/formula.ts";
import { declaring, inYaml } from "./declaring.ts";
import { unexplainedIn } from "./missing-feature.ts";
import type { Amendment, Evidence, Hypothesis } from "./repair.ts";

// The file may call uniform, or whole, what the entries take to vary or to cover a part.

// Each guess costs an audit.
const MOST_GUESSES = 12;

/** The unexplained parameters that could be another value of a formula, if that is one parameter. */
function partnersOf(evidence: Evidence, { syntax }: Formula): string[] {
  const own = evidence.context.definition.parameters.find(({ name }) => syntax.kind === "name" && name === syntax.name);
  return own ? unexplainedIn(evidence, dimensionOf(own.unit)) : [];
}

function ramps({ text }: Formula, other: string): string[] {
  return [`${text} + (${other} - ${text})*s/L`, `${other} + (${text} - ${other})*s/L`];
}

/** A second value of a property is a step or a taper, and a pure number may scale the property. */
export const stepOrTaper: Hypothesis = (evidence) => {
  const { definition, target } = evidence.context;
  if (definition.theory || !["flexibility", "mass-rigid-body"].includes(evidence.root.id)) return [];
  const places = unexplainedIn(evidence, LENGTH);
  const properties = (Object.entries(definition.section?.properties ?? {}) as [string, Formula][]).filter(
    ([key]) => key.startsWith("rho") === (target.kind === "mass"),
  );
  const guesses = properties.flatMap(([key, own]) => {
    const as = (what: string) => (formula: string) => declaring(what, { [`section.${key}`]: formula }, "write");
    const steps = (other: string): string[] =>
      places.flatMap((at) => [`if(s < ${at}, ${own.text}, ${other})`, `if(s < ${at}, ${other}, ${own.text})`]);
    const factors = own.syntax.kind === "name" ? unexplainedIn(evidence, PURE) : [];
    return [
      ...partnersOf(evidence, own).flatMap((other) =>
        places.length > 0 ? steps(other).map(as("a stepped beam")) : ramps(own, other).map(as("a tapered beam")),
      ),
      ...factors.map((factor) => `${factor}*${own.text}`).map(as("a section with a factor")),
    ];
  });
  return guesses.slice(0, MOST_GUESSES);
};

/** A length that nothing explains is where the load acts, and a second intensity is that of its other end. */
export const loadShape: Hypothesis = (evidence) => {
  const { definition, target } = evidence.context;
  const { load } = target;
  if (!load || definition.theory) return [];
  const index = definition.loads.indexOf(load);
  const kind = load.at ? "point" : load.strain ? "strain" : "distributed";
  const changing = (what: string, keys: object): Amendment => ({
    keys: ({ loads = [] }) => ({
      loads: loads.with(index, { ...loads[index], [kind]: { ...loads[index][kind], ...keys } }),
    }),
    describe: () =>
      `the vector is right for ${what}, which the file does not declare: write \`${inYaml(keys).slice(1, -1)}\` in its \`${kind}\``,
  });
  const places = unexplainedIn(evidence, LENGTH);
  if (load.at)
    return places.flatMap((at) => [at, `L - ${at}`]).map((at) => changing("a load at another place", { at }));
  const pairs = places.flatMap((from) =>
    places
      .filter((to) => to !== from)
      .flatMap((to) => [to, `L - ${to}`, `${from} + ${to}`].map((end) => ({ from, to: end }))),
  );
  const extents = places.length === 1 ? [{ to: places[0] }, { from: places[0] }, { from: `L - ${places[0]}` }] : pairs;
  const varying = load.components.flatMap((own, k) =>
    own
      ? partnersOf(evidence, own).flatMap((other) => ramps(own, other).map((ramp) => ({ [forceNames[k]]: ramp })))
      : [],
  );
  return [
    ...extents.map((keys) => changing("a load on part of the member", keys)),
    ...varying.map((keys) => changing("a load that varies linearly", keys)),
  ].slice(0, MOST_GUESSES);
};
