import type { Matrix } from "../../algebra/matrix.ts";
import { formatNumber } from "../../base/format-number.ts";
import { dimensionOf } from "../../base/units.ts";
import { fits, PURE } from "../../element/dimension.ts";
import { whereDefined } from "../claim.ts";
import { type Check, type CheckContext, counterexampleOf, type Finding, skipped } from "../context.ts";
import { parametersIn } from "../formulas/names.ts";
import type { Ball } from "../numbers/ball.ts";
import { isAdmissible } from "../sampling/admissible.ts";
import { boundsOf, inDoubles, type Point, withValue } from "../sampling/ranges.ts";
import { shrink } from "../sampling/shrink.ts";
import { entryScales } from "../sources/scales.ts";
import { evaluateFormulas, type Formulas, formulasOf } from "../sources/source.ts";
import { onSamples } from "../verify.ts";
import { type Cell, describeCells, entriesOf, plural } from "../wording.ts";
import { beside, surveySingularities } from "./support/singularities.ts";

const DIGITS = 16;
/** Half of the digits. */
const LARGEST_ERROR = 1e-8;
const DISTANCES = [1e-2, 1e-4, 1e-6, 1e-10];
const PLAIN_SAMPLES = 8;

interface Probe {
  readonly point: Point;
  readonly place: string;
  /** The parameter that was moved there. */
  readonly name?: string;
}

interface Loss {
  readonly cell: Cell;
  /** Relative to the entry's scale. */
  readonly error: number;
}

/** Cancellation lives beside singularities, and beside the ends of ranges such as a twist of zero. */
async function probesFor(context: CheckContext): Promise<Probe[]> {
  const { definition, target } = context;
  const samples = context.samples(Math.min(context.runs ?? PLAIN_SAMPLES, PLAIN_SAMPLES));
  const ordinary = samples.map((point) => ({ point, place: "at ordinary values" }));
  // Source code gives no ranges, so a singularity may lie where no member is.
  if (context.origin && !context.origin.hasRanges) return ordinary;
  const used = parametersIn(definition, formulasOf(target));
  const ends = definition.parameters
    .filter(({ name, unit, range }) => used.includes(name) && (range || fits(dimensionOf(unit), PURE)))
    .flatMap((parameter) => {
      const [low, high] = boundsOf(parameter, inDoubles(definition, samples[0]));
      const { name } = parameter;
      return [low, high].filter(Number.isFinite).map((end) => {
        const step = (end === low ? 1 : -1) * Math.min(Math.abs(end) || 1, high - low);
        return { point: withValue(samples[0], name, end), name, step, condition: `${name} = ${formatNumber(end)}` };
      });
    });
  const near = [...(await surveySingularities(context)).singularities, ...ends].flatMap((spot) =>
    DISTANCES.map((distance) => ({ point: beside(spot, distance), place: `near ${spot.condition}`, name: spot.name })),
  );
  return [...near.filter(({ point }) => isAdmissible(definition, point)), ...ordinary];
}

async function errorsAt(
  { definition, memberAt, target, samples }: CheckContext,
  formulas: Formulas,
  point: Point,
  moved?: string,
): Promise<Loss[]> {
  const preciseAt = (at: Point): Promise<Matrix<Ball> | undefined> =>
    whereDefined(() => evaluateFormulas(memberAt(at), formulas));
  const scalesOf = ({ rows }: Matrix<Ball>): number[][] =>
    entryScales(
      definition,
      memberAt(point).length.value,
      rows.map((row) => row.map((entry) => entry.smallest())),
    );
  const precise = await preciseAt(point);
  if (!precise) return [];
  const rough = evaluateFormulas(inDoubles(definition, point), formulas);
  // A load that shrinks to nothing at the end of a range may lose its own digits, and no result feels it.
  const away =
    target.load &&
    moved !== undefined &&
    (await preciseAt(withValue(point, moved, samples(1)[0].get(moved) as number)));
  const floors = away ? scalesOf(away) : [];
  const scales = scalesOf(precise).map((row, i) => row.map((scale, j) => Math.max(scale, floors[i]?.[j] ?? 0)));
  return precise.rows.flatMap((row, i) =>
    row.flatMap(({ value }, j) => {
      const error = Math.abs(rough.at(i, j).value - value) / Math.max(scales[i][j], Math.abs(value));
      return scales[i][j] > 0 ? [{ cell: [i, j] as const, error: Number.isNaN(error) ? 1 : error }] : [];
    }),
  );
}

function lostDigits(error: number): string {
  return `${Math.min(DIGITS, Math.round(DIGITS + Math.log10(error)))} of ${DIGITS} digits`;
}

/** For code there is no formula to evaluate more finely, but the other checks have seen its noise. */
function noiseOfCode({ noise, source }: CheckContext): Finding {
  if (!source.isCode) return skipped("this needs formulas or code");
  const [worst] = [...noise].sort((a, b) => b[1] - a[1]);
  if (!worst)
    return {
      status: "passed",
      message: `no sample showed rounding above ${formatNumber(source.tolerance)} of an entry's scale`,
    };
  return {
    status: "warning",
    code: "lost-digits",
    message: `the code loses up to ${lostDigits(worst[1])} at ${plural(noise.size, "sample")}; its error jumps about there, so it was taken for rounding`,
    counterexample: counterexampleOf(worst[0]),
  };
}

async function lossAt(
  context: CheckContext,
  formulas: Formulas,
  { point: start, place, name }: Probe,
): Promise<Finding | undefined> {
  const { definition, target, isQuick } = context;
  const lostAt = async (point: Point): Promise<Loss[]> =>
    (await errorsAt(context, formulas, point, name)).filter(({ error }) => error > LARGEST_ERROR);
  if ((await lostAt(start)).length === 0) return undefined;
  const point = isQuick ? start : await shrink(definition, start, async (other) => (await lostAt(other)).length > 0);
  const lost = await lostAt(point);
  const cells = lost.map(({ cell }) => cell);
  const loss = lostDigits(Math.max(...lost.map(({ error }) => error)));
  return {
    status: "warning",
    code: "lost-digits",
    message: `in doubles the formulas as typed lose ${loss} ${place}, in ${describeCells(definition, cells, target.kind === "load")}`,
    entries: entriesOf(cells),
    counterexample: counterexampleOf(point),
  };
}

export const rounding: Check = {
  id: "rounding",
  kinds: ["stiffness", "mass", "geometric", "gyroscopic", "load"],
  async run(context) {
    const { formulas } = context.target;
    if (!formulas) return noiseOfCode(context);
    const probes = await probesFor(context);
    for (const probe of probes) {
      const loss = await lossAt(context, formulas, probe);
      if (loss) return loss;
    }
    return onSamples(context, "in doubles the formulas keep at least half of their digits", probes.length);
  },
};
