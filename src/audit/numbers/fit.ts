import { SingularValueDecomposition } from "ml-matrix";
import { UndefinedValueError } from "../../algebra/errors.ts";
import { transpose } from "../../base/dense.ts";
import { Ball } from "./ball.ts";

/** One equation: a gap that should vanish, as a fraction of `scale`. */
export interface Difference {
  readonly gap: Ball;
  readonly scale: number;
  /** The scale is the goal itself, and the logarithm of the ratio is what is made small: powers become nearly linear. */
  readonly isRatio: boolean;
}

type Equations = (values: readonly Ball[]) => Difference[];

export interface Fit {
  readonly values: readonly Ball[];
  /** The norm of the differences that are left. */
  readonly misfit: number;
}

interface State extends Fit {
  readonly differences: readonly Difference[];
}

const GOAL = 1e-50;
const MOST_STEPS = 60;
const MOST_HALVINGS = 30;
const SLOPE_STEP = 1e-30;
const LEAST_SINGULAR_VALUE = 1e-12;
// A step that gains less than this has reached the best fit that there is.
const STALL = 0.999;

function residual({ gap, scale, isRatio }: Difference): number {
  return isRatio ? Math.log1p(gap.value / scale) : gap.value / scale;
}

function stateAt(equations: Equations, values: readonly Ball[]): State {
  const differences = equations(values);
  return { values, differences, misfit: Math.hypot(...differences.map(residual)) };
}

function moved(value: Ball, step: number): Ball {
  return new Ball(value.centre.add(Ball.of(step).centre));
}

function slopesOf(equations: Equations, { values, differences }: State): number[][] {
  return values.map((value, k) => {
    const step = SLOPE_STEP * (Math.abs(value.value) || 1);
    return equations(values.with(k, moved(value, step))).map((after, i) => {
      const { gap, scale, isRatio } = differences[i];
      const change = after.gap.sub(gap);
      return change.sign() === 0 ? 0 : change.value / step / (isRatio ? scale + gap.value : scale);
    });
  });
}

/** The least-squares step of least size, since several parameters may do the same job, as E and I do. */
function newtonStep(slopes: readonly number[][], residuals: readonly number[]): number[] {
  const sizes = slopes.map((column) => Math.hypot(...column) || 1);
  const scaled = transpose(slopes.map((column, k) => column.map((slope) => slope / sizes[k])));
  const svd = new SingularValueDecomposition(scaled, { autoTranspose: true });
  const [U, V] = [svd.leftSingularVectors, svd.rightSingularVectors];
  const step = sizes.map(() => 0);
  for (const [m, singular] of svd.diagonal.entries()) {
    if (!(singular > LEAST_SINGULAR_VALUE)) continue;
    const amplitude = residuals.reduce((sum, value, i) => sum + U.get(i, m) * value, 0) / singular;
    for (const [k, size] of sizes.entries()) step[k] -= (V.get(k, m) * amplitude) / size;
  }
  return step;
}

function improved(equations: Equations, state: State): State {
  const slopes = slopesOf(equations, state);
  const residuals = state.differences.map(residual);
  if (![...residuals, ...slopes.flat()].every(Number.isFinite)) return state;
  const step = newtonStep(slopes, residuals);
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    try {
      const next = stateAt(
        equations,
        state.values.map((value, k) => moved(value, step[k] / 2 ** halvings)),
      );
      if (next.misfit < state.misfit) return next;
    } catch (error) {
      if (!(error instanceof UndefinedValueError)) throw error;
    }
  }
  return state;
}

/** Gauss-Newton with halving. Steps are found in doubles and applied in full precision, so each gains up to 15 digits. */
export function fit(equations: Equations, start: readonly Ball[]): Fit {
  let state = stateAt(equations, start);
  for (let count = 0; count < MOST_STEPS && start.length > 0 && state.misfit > GOAL; count++) {
    const before = state.misfit;
    state = improved(equations, state);
    if (state.misfit > STALL * before) break;
  }
  return { values: state.values, misfit: Number.isNaN(state.misfit) ? Infinity : state.misfit };
}
