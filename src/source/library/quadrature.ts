import { Rational } from "../../algebra/numbers/rational.ts";
import { printSyntax } from "../../algebra/print-syntax.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { operandsOf } from "../../algebra/syntax.ts";
import { entriesOf, toOperand } from "../run/convert.ts";
import { elementwise } from "../run/operators.ts";
import { combine, exactly, negated, numeral, pi } from "../run/scalars.ts";
import type { Run } from "../run/state.ts";
import type { Entry, Scalar, Table, Value } from "../run/values.ts";
import { refuse, tableOf, tupleOf, upTo } from "../run/values.ts";
import { between } from "../statements.ts";
import type { Request } from "./request.ts";

// A library's integral of a polynomial is exact but for rounding, so it is read as the exact one.

const MOST_DEGREE = 12;
const MOST_POINTS = 5;

/** The degree of a formula in one of the run's values. Infinite if it is no polynomial in it. */
function degreeIn(run: Run, variable: string, formula: Syntax): number {
  const known = new Map([[variable, 1]]);
  const degreeOf = (node: Syntax): number => {
    if (node.kind === "name") {
      const definition = run.ledger.recorded.get(node.name)?.definition;
      if (!known.has(node.name)) known.set(node.name, definition ? degreeOf(definition.syntax) : 0);
      return known.get(node.name) as number;
    }
    const degrees = operandsOf(node).map(degreeOf);
    if (degrees.every((degree) => degree === 0)) return 0;
    if (node.kind !== "binary") return node.kind === "negate" ? degrees[0] : Infinity;
    const power = node.right.kind === "number" && /^\d+$/.test(node.right.text) ? Number(node.right.text) : Infinity;
    const [left, right] = degrees;
    return {
      "+": Math.max(left, right),
      "-": Math.max(left, right),
      "*": left + right,
      "/": right === 0 ? left : Infinity,
      "^": left * power || Infinity,
    }[node.operator];
  };
  return degreeOf(formula);
}

/** The weights of the points 0, 1/n, …, 1 that integrate every polynomial of degree n. */
function weightsFor(n: number): Rational[] {
  return upTo(n + 1).map((own) => {
    const times = (coefficients: readonly Rational[], other: number): Rational[] =>
      [...coefficients, Rational.of(0)].map((each, k) =>
        (coefficients[k - 1] ?? Rational.of(0))
          .mul(Rational.of(n))
          .sub(each.mul(Rational.of(other)))
          .div(Rational.of(own - other)),
      );
    const lagrange = upTo(n + 1)
      .filter((other) => other !== own)
      .reduce(times, [Rational.one]);
    return lagrange.reduce((sum, each, k) => sum.add(each.div(Rational.of(k + 1))), Rational.of(0));
  });
}

/** The integral of a function between the next two arguments. Its value may be an array. */
export function integral(request: Request): Value {
  const { run, at } = request;
  const [integrand, from, to] = [request.value(0), request.entry(1), request.entry(2)];
  if (integrand.kind !== "function") refuse(`${run.source.quote(at)} needs a function that can be read`);
  const valueAt = (place: Entry): Entry | Table =>
    toOperand(
      run,
      run.invoke(integrand.procedure, { args: [{ value: place }], at, wanted: 1, scope: integrand.scope }),
      at,
    );
  const { asked } = run;
  const probe = run.ledger.define({ ...pi(run), id: run.ledger.idOf(`place ${at.start}`) }, "computed", at) as Scalar;
  const sample = valueAt(probe);
  const degrees = (sample.kind === "table" ? entriesOf(run, sample, at) : [sample]).map((entry) =>
    entry.kind === "unread" ? refuse(entry) : degreeIn(run, printSyntax(probe.syntax), entry.syntax),
  );
  const n = Math.max(1, ...degrees);
  if (n > MOST_DEGREE || run.asked > asked)
    refuse(`only the integral of a polynomial of degree up to ${MOST_DEGREE} is read`);
  const length = run.ledger.computed(combine(run, "-", to, from, at), at);
  const part = (share: Rational): Entry => combine(run, "*", exactly(run, share, "real"), length, at);
  const terms = weightsFor(n).map((weight, k) => {
    const place = run.ledger.computed(combine(run, "+", from, part(Rational.of(k, n)), at), at);
    return elementwise(run, "*", part(weight), valueAt(place), between(at));
  });
  return terms.reduce((sum, term) =>
    elementwise(run, "+", toOperand(run, sum, at), toOperand(run, term, at), between(at)),
  );
}

/** The points and weights of Gauss's rule on [−1, 1], as the doubles that stand for them. */
export function gaussRule(request: Request): Table {
  const { run, at } = request;
  const count = request.integer(0);
  if (count < 1 || count > MOST_POINTS) refuse(`only Gauss's rules of up to ${MOST_POINTS} points are read`);
  const legendre = (x: number): [value: number, slope: number] => {
    const [before, value] = upTo(count).reduce(([p, q], k) => [q, ((2 * k + 1) * x * q - k * p) / (k + 1)], [0, 1]);
    return [value, (count * (x * value - before)) / (x * x - 1)];
  };
  const newton = (x: number): number => x - legendre(x)[0] / legendre(x)[1];
  const points = upTo(count).map((k) =>
    2 * k + 1 === count ? 0 : upTo(20).reduce(newton, -Math.cos((Math.PI * (k + 0.75)) / (count + 0.5))),
  );
  const weights = points.map((x) => 2 / ((1 - x * x) * legendre(x)[1] ** 2));
  const entryOf = (value: number): Entry => {
    const isWhole = Math.abs(value - Math.round(value)) < 1e-14;
    const size = numeral(
      run,
      isWhole ? String(Math.abs(Math.round(value))) : Math.abs(value).toPrecision(17),
      "double",
      at,
    );
    return run.ledger.computed(value < 0 ? negated(run, size) : size, at);
  };
  return tupleOf([points, weights].map((values) => tableOf([count], values.map(entryOf), "array")));
}
