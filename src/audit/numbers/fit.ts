import { SingularValueDecomposition } from "ml-matrix";
import { UndefinedValueError } from "../../algebra/errors.ts";
import { range, transpose } from "../../base/dense.ts";
import { Ball } from "./ball.ts";

type Differences = (values: readonly Ball[]) => Ball[];

export interface Fit {
  readonly values: readonly Ball[];
  /** The norm of the differences that are left. */
  readonly misfit: number;
}

const GOAL = 1e-50;
const MOST_STEPS = 60;
const MOST_HALVINGS = 30;
const SLOPE_STEP = 1e-30;
const LEAST_SINGULAR_VALUE = 1e-12;
// A step that gains less than this has reached the best fit that there is.
const STALL = 0.999;

function norm(differences: readonly Ball[]): number {
  return Math.hypot(...differences.map(({ value }) => value));
}

function moved(value: Ball, step: number): Ball {
  return new Ball(value.centre.add(Ball.of(step).centre));
}

/** The least-squares step of least size, since several parameters may do the same job, as E and I do. */
function newtonStep(differences: Differences, values: readonly Ball[], current: readonly Ball[]): number[] {
  const slopes = values.map((value, k) => {
    const step = SLOPE_STEP * (Math.abs(value.value) || 1);
    return differences(values.with(k, moved(value, step))).map((after, i) => {
      const change = after.sub(current[i]);
      return change.sign() === 0 ? 0 : change.value / step;
    });
  });
  const sizes = slopes.map((column) => Math.hypot(...column) || 1);
  const scaled = transpose(slopes.map((column, k) => column.map((slope) => slope / sizes[k])));
  const {
    diagonal,
    leftSingularVectors: U,
    rightSingularVectors: V,
  } = new SingularValueDecomposition(scaled, { autoTranspose: true });
  const amplitudes = diagonal.map((singular, m) =>
    singular > LEAST_SINGULAR_VALUE
      ? -current.reduce((sum, { value }, i) => sum + U.get(i, m) * value, 0) / singular
      : 0,
  );
  return sizes.map(
    (size, k) => amplitudes.reduce((sum, amplitude, m) => (amplitude ? sum + V.get(k, m) * amplitude : sum), 0) / size,
  );
}

function unlessUndefined(differences: Differences, values: readonly Ball[]): Ball[] | undefined {
  try {
    return differences(values);
  } catch (error) {
    if (error instanceof UndefinedValueError) return undefined;
    throw error;
  }
}

/** Gauss-Newton with halving. Steps are found in doubles and applied in full precision, so each gains up to 15 digits. */
export function fit(differences: Differences, start: readonly Ball[]): Fit {
  let [values, current] = [start, differences(start)];
  for (let count = 0; count < MOST_STEPS && values.length > 0 && norm(current) > GOAL; count++) {
    const [step, before] = [newtonStep(differences, values, current), norm(current)];
    for (const halvings of range(MOST_HALVINGS)) {
      const tried = values.map((value, k) => moved(value, step[k] / 2 ** halvings));
      const after = unlessUndefined(differences, tried);
      if (after && norm(after) < before) {
        [values, current] = [tried, after];
        break;
      }
    }
    if (norm(current) > STALL * before) break;
  }
  return { values, misfit: norm(current) };
}
