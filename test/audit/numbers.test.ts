import fc from "fast-check";
import { expect, it } from "vitest";
import { between, signedMagnitudes } from "../../properties/arbitraries.ts";
import { functionNames } from "../../src/algebra/syntax.ts";
import { Ball, balls } from "../../src/audit/numbers/ball.ts";
import { ballCalculus } from "../../src/audit/numbers/calculus.ts";

const contains = (ball, exact) => ball.sub(exact).sign() === 0;

it("a ball holds the result for any operands inside the operands' balls", () => {
  const operand = fc.tuple(signedMagnitudes(0.01, 10), between(-1, 1)).map(([value, offset]) => ({
    rough: Ball.of(value, 1e-6 * Math.abs(value)),
    exact: Ball.of(value * (1 + 1e-6 * offset)),
  }));
  fc.assert(
    fc.property(operand, operand, (a, b) => {
      const size = (x) => balls.call("abs", x);
      const operations = [
        ...["add", "sub", "mul", "div"].map((name) => (x, y) => x[name](y)),
        ...functionNames.map((name) => (x) => balls.call(name, size(x))),
        (x, y) => balls.power(size(x), y),
        (x) => balls.power(x, balls.of(-5)),
      ];
      return operations.every((operation) => contains(operation(a.rough, b.rough), operation(a.exact, b.exact)));
    }),
  );
});

it.each([
  ["a polynomial", (x) => balls.power(x, balls.of(5)), balls.one.div(balls.of(6)), 1e-35],
  ["a nearby pole", (x) => balls.one.div(x.add(balls.of(0.001))), balls.call("log", balls.of(1001)), 1e-32],
  ["a root at an end", (x) => balls.call("sqrt", x), balls.of(2).div(balls.of(3)), 1e-32],
  ["a kink", (x) => balls.call("abs", x.sub(balls.of(0.3))), balls.of(0.29), 1e-12],
])("quadrature encloses the integral of %s tightly", (_, integrand, exact, radius) => {
  const [integral] = ballCalculus(1e-36).integrate((x) => [integrand(x)], balls.zero, balls.one);
  expect(contains(integral, exact)).toBe(true);
  expect(integral.radius).toBeLessThan(radius);
});
