import { Expr, symbol } from "../../algebra/expr.ts";
import type { Scalar } from "../../algebra/field.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { Rational } from "../../algebra/numbers/rational.ts";
import { attempt, unlessRefused } from "../../audit/claim.ts";
import type { CheckContext } from "../../audit/context.ts";
import type { Member } from "../../audit/formulas/member.ts";
import type { Ball } from "../../audit/numbers/ball.ts";
import { balls } from "../../audit/numbers/ball-field.ts";
import type { Point } from "../../audit/sampling/ranges.ts";
import { describeExpr } from "../../audit/wording.ts";
import { range } from "../../base/dense.ts";
import { varied } from "./clues.ts";

const LARGEST_DENOMINATOR = 1000;
const MOST_TERMS = 30;

/** The plainest number inside the ball. */
export function plainNumber(ball: Ball): Expr {
  const denominator = range(LARGEST_DENOMINATOR)
    .map((k) => k + 1)
    .find((d) => Math.abs(Math.round(ball.value * d) / d - ball.value) <= ball.radius + 1e-15 * Math.abs(ball.value));
  if (denominator && Math.abs(ball.value) < 1e12)
    return Expr.of(Rational.of(Math.round(ball.value * denominator), denominator));
  return Expr.of(Number(ball.value.toPrecision(12)));
}

/** Something that the element implies, such as the stiffness of a spring. */
export type Quantity = <T extends Scalar<T>>(matrix: Matrix<T>, member: Member<T>) => T;

/** For code: a product of powers of the parameters, found from how the value changes with each. */
async function asProduct(context: CheckContext, quantity: Quantity): Promise<Expr | undefined> {
  const { definition, source, samples, memberAt } = context;
  const valueAt = async (member: Member<Ball>): Promise<Ball> => quantity(await source.numeric(member), member);
  // The sample at which rounding hides the least.
  const values: [Point, Ball][] = [];
  for (const point of samples(8)) {
    const value = await unlessRefused(valueAt(memberAt(point)));
    if (value?.sign()) values.push([point, value]);
  }
  if (values.length === 0) return Expr.zero;
  const [[point, value]] = values.sort(([, a], [, b]) => balls.merit(b) - balls.merit(a));
  let [product, rest] = [Expr.one, value];
  for (const { name } of definition.parameters) {
    const other = varied(context, point, name);
    const own = memberAt(point).value(name);
    const power = other
      ? Math.log((await valueAt(other)).value / value.value) / Math.log(other.value(name).value / own.value)
      : 0;
    if (!(Math.abs(power - Math.round(power)) < 0.01)) return undefined;
    [product, rest] = [
      product.mul(symbol(name).pow(Math.round(power))),
      rest.div(balls.power(own, balls.of(Math.round(power)))),
    ];
  }
  return product.mul(plainNumber(rest));
}

/** The quantity as a short formula in the parameters; undefined if it is zero or has none. */
export async function express(context: CheckContext, quantity: Quantity): Promise<string | undefined> {
  const {
    definition,
    source: { exact },
    symbolic,
  } = context;
  const value = exact
    ? attempt(() => quantity(exact(symbolic), symbolic)).result
    : await unlessRefused(asProduct(context, quantity));
  return value && !value.isZero() && value.size() <= MOST_TERMS ? describeExpr(definition, value) : undefined;
}
