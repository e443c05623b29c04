import { range } from "../../base/dense.ts";
import { Ball, balls } from "./ball.ts";

type Integrand = (x: Ball) => Ball[];

interface Estimate {
  readonly values: Ball[];
  /** The integrals of the magnitudes, which errors are measured against. */
  readonly sizes: number[];
}

// Two low orders settle a polynomial cheaply; anything else goes on to higher ones, and then to halving.
const LOW_ORDERS = [4, 6];
const ROUGH_ORDERS = [12, 16];
const FINE_ORDERS = [26, 30];
const ROUGH_TOLERANCE = 1e-20;
// Two rules can agree by chance at a kink.
const ERROR_MARGIN = 100;
const NEWTON_STEPS = 7;

/** The Legendre polynomial of the given order and its slope. */
function legendre(order: number, x: Ball): [Ball, Ball] {
  let [before, value] = [balls.one, x];
  for (let n = 2; n <= order; n++) {
    const next = x
      .mul(value)
      .mul(Ball.of(2 * n - 1))
      .sub(before.mul(Ball.of(n - 1)));
    [before, value] = [value, new Ball(next.div(Ball.of(n)).centre)];
  }
  return [value, x.mul(value).sub(before).mul(Ball.of(order)).div(x.mul(x).sub(balls.one))];
}

const rules = new Map<number, { node: Ball; weight: Ball }[]>();

/** Gauss-Legendre nodes and weights on [−1, 1], for an even order. */
function gaussRule(order: number): { node: Ball; weight: Ball }[] {
  const rule =
    rules.get(order) ??
    range(order / 2).flatMap((k) => {
      let node = Ball.of(Math.cos((Math.PI * (k + 0.75)) / (order + 0.5)));
      for (let step = 0; step < NEWTON_STEPS; step++) {
        const [value, slope] = legendre(order, node);
        node = new Ball(node.sub(value.div(slope)).centre);
      }
      const [, slope] = legendre(order, node);
      const weight = Ball.of(2).div(balls.one.sub(node.mul(node)).mul(slope).mul(slope));
      return [node, node.neg()].map((side) => ({ node: side, weight: weight.widened(1e-100) }));
    });
  rules.set(order, rule);
  return rule;
}

function estimate(integrand: Integrand, from: Ball, to: Ball, order: number): Estimate {
  const half = to.sub(from).div(Ball.of(2));
  const terms = gaussRule(order).map(({ node, weight }) => {
    const share = weight.mul(half);
    return integrand(from.add(half).add(half.mul(node))).map((value) => (value.isZero() ? value : value.mul(share)));
  });
  return {
    values: terms[0].map((_, k) => balls.sum(terms.map((term) => term[k]))),
    sizes: terms[0].map((_, k) => terms.reduce((sum, term) => sum + term[k].largest(), 0)),
  };
}

interface Panel extends Estimate {
  readonly from: Ball;
  readonly to: Ball;
  readonly errors: number[];
}

function panel(integrand: Integrand, from: Ball, to: Ball, orders: readonly number[]): Panel {
  const [coarse, fine] = orders.map((order) => estimate(integrand, from, to, order));
  return { ...fine, from, to, errors: fine.values.map((value, k) => value.sub(coarse.values[k]).smallest()) };
}

/** The same integral over [0, 1], with x = 3u² − 2u³: it smooths a root at an end, and moves a pole there further off. */
function crowdedAtEnds(integrand: Integrand, from: Ball, to: Ball): Integrand {
  const [span, two, three] = [to.sub(from), balls.of(2), balls.of(3)];
  return (u) => {
    const slope = span.mul(balls.of(6)).mul(u).mul(balls.one.sub(u));
    return integrand(
      from.add(
        span
          .mul(u)
          .mul(u)
          .mul(three.sub(two.mul(u))),
      ),
    ).map((value) => value.mul(slope));
  };
}

function panelsFor(integrand: Integrand, from: Ball, to: Ball, tolerance: number, mostPanels: number): Panel[] {
  const orders = tolerance < ROUGH_TOLERANCE ? FINE_ORDERS : ROUGH_ORDERS;
  const first = panel(integrand, from, to, LOW_ORDERS);
  const badness = ({ errors }: Panel): number => Math.max(...errors.map((error, k) => error && error / first.sizes[k]));
  const whole = badness(first) > tolerance ? panel(integrand, from, to, orders) : first;
  if (badness(whole) <= tolerance) return [whole];
  const crowded = crowdedAtEnds(integrand, from, to);
  const halves = ({ from: start, to: end }: Pick<Panel, "from" | "to">): Panel[] => {
    const middle = start.add(end).div(balls.of(2));
    return [panel(crowded, start, middle, orders), panel(crowded, middle, end, orders)];
  };
  const panels = halves({ from: balls.zero, to: balls.one });
  for (;;) {
    panels.sort((a, b) => badness(b) - badness(a));
    if (panels.length >= mostPanels || badness(panels[0]) <= tolerance) return panels;
    panels.push(...halves(panels.shift() as Panel));
  }
}

/**
 * Integrates several functions at once, to a relative `tolerance`. A kink or a step stops at `mostPanels`, and what
 * error is left goes into the radius.
 */
export function quadrature(integrand: Integrand, from: Ball, to: Ball, tolerance: number, mostPanels: number): Ball[] {
  const panels = panelsFor(integrand, from, to, tolerance, mostPanels);
  const share = ({ values, errors, sizes }: Panel, k: number): Ball =>
    values[k].widened(ERROR_MARGIN * errors[k] + tolerance * sizes[k]);
  return panels[0].values.map((_, k) => balls.sum(panels.map((each) => share(each, k))));
}
