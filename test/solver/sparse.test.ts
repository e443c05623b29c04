import fc from "fast-check";
import { expect, it } from "vitest";
import { vectors } from "../../properties/solver-frames.ts";
import { range } from "../../src/base/dense.ts";
import { diagonalOf, times } from "../../src/solver/flat.ts";
import { BlockCholesky } from "../../src/solver/sparse/cholesky.ts";
import { nestedDissection } from "../../src/solver/sparse/dissection.ts";
import { findSupernodes } from "../../src/solver/sparse/supernodes.ts";
import { expectNear } from "./support.ts";

function graphOf(count, edges) {
  const graph = range(count).map(() => []);
  for (const [a, b] of edges) {
    graph[a].push(b);
    graph[b].push(a);
  }
  return graph;
}

it("solves any sparse pattern, connected or not, sparse or full", () => {
  const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 500, size: "max" });
  const solves = fc.property(fc.integer({ min: 1, max: 60 }), pairs, vectors(36), (count, picks, block) => {
    const edges = picks.map(([a, b]) => [a % count, b % count]).filter(([a, b]) => a !== b);
    const graph = graphOf(count, edges);
    const matrix = new BlockCholesky(graph);
    const x = range(count).map((vertex) => range(6).map((k) => 2 + Math.sin(vertex + 7 * k)));
    const rhs = x.map((own, vertex) => own.map((value) => value * (1 + 6 * graph[vertex].length)));
    const transposed = range(36).map((entry) => block[6 * (entry % 6) + Math.floor(entry / 6)]);
    for (const vertex of range(count))
      matrix.add(vertex, vertex, diagonalOf(Array(6).fill(1 + 6 * graph[vertex].length)));
    for (const [a, b] of edges) {
      matrix.add(a, b, block);
      rhs[a] = times(block, x[b]).map((value, k) => value + rhs[a][k]);
      rhs[b] = times(transposed, x[a]).map((value, k) => value + rhs[b][k]);
    }
    matrix.factor((pivot) => pivot);
    const solution = Float64Array.from(rhs.flat());
    matrix.solve(solution);
    expectNear(Math.max(...x.flat().map((value, k) => Math.abs(solution[k] - value))), 0, 1e-12);
  });
  fc.assert(solves, { numRuns: 40 });
});

it("orders a grid with under half the fill of a band", () => {
  const side = 60;
  const edges = range(side * side).flatMap((k) =>
    [k % side > 0 && [k, k - 1], k >= side && [k, k - side]].filter(Boolean),
  );
  const graph = graphOf(side * side, edges);
  const order = nestedDissection(graph);
  const position = new Int32Array(order.length);
  for (const [place, vertex] of order.entries()) position[vertex] = place;
  expect(new Set(order).size).toBe(side * side);
  const blocks = findSupernodes(graph, order, position).reduce((sum, { width, rows }) => sum + width * rows.length, 0);
  expect(blocks).toBeLessThan(side ** 3 / 2);
});
