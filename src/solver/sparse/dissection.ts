/** The neighbours of each vertex. */
export type Graph = readonly (readonly number[])[];

const SMALLEST_PART = 3;

/** Breadth-first searches among the vertices that are not yet in a separator. */
class Levels {
  readonly removed: Uint8Array;
  readonly depth: Int32Array;
  private readonly graph: Graph;
  private readonly lastSearch: Int32Array;
  private searches = 0;

  constructor(graph: Graph) {
    this.graph = graph;
    this.removed = new Uint8Array(graph.length);
    this.depth = new Int32Array(graph.length);
    this.lastSearch = new Int32Array(graph.length);
  }

  /** The component of `root`, nearest first. It also sets `depth`. */
  from(root: number): number[] {
    const search = ++this.searches;
    const reached = [root];
    this.lastSearch[root] = search;
    this.depth[root] = 0;
    for (const vertex of reached) {
      for (const next of this.graph[vertex]) {
        if (this.removed[next] || this.lastSearch[next] === search) continue;
        this.lastSearch[next] = search;
        this.depth[next] = this.depth[vertex] + 1;
        reached.push(next);
      }
    }
    return reached;
  }

  leadsOn(vertex: number): boolean {
    return this.graph[vertex].some((next) => !this.removed[next] && this.depth[next] > this.depth[vertex]);
  }
}

/** The level that is smallest for the size of the two sides that it parts. */
function bestLevel(levels: Levels, part: readonly number[]): { cost: number; separator: number[] } {
  let best = { cost: Infinity, separator: [] as number[] };
  for (let first = 1, end = 1; first < part.length; first = end) {
    while (end < part.length && levels.depth[part[end]] === levels.depth[part[first]]) end++;
    if (end === part.length) break;
    const separator = part.slice(first, end).filter((vertex) => levels.leadsOn(vertex));
    const cost = separator.length / ((end - separator.length) * (part.length - end));
    if (cost < best.cost) best = { cost, separator };
  }
  return best;
}

/** Tries the levels from three far-apart vertices. A part too tight to cut is its own separator. */
function separatorOf(levels: Levels, component: number[]): number[] {
  if (component.length <= SMALLEST_PART) return component;
  const fromOneEnd = levels.from(component[component.length - 1]);
  const cuts = [bestLevel(levels, fromOneEnd)];
  for (const root of [fromOneEnd[fromOneEnd.length - 1], cuts[0].separator[0] ?? component[0]]) {
    cuts.push(bestLevel(levels, levels.from(root)));
  }
  const { separator } = cuts.reduce((best, cut) => (cut.cost < best.cost ? cut : best));
  return separator.length > 0 ? separator : component;
}

/** A fill-reducing elimination order, by George and Liu's nested dissection on level structures. */
export function nestedDissection(graph: Graph): number[] {
  const levels = new Levels(graph);
  const lastFirst: number[] = [];
  const seeds = graph.map((_, vertex) => vertex);
  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (levels.removed[seed]) continue;
    const separator = separatorOf(levels, levels.from(seed));
    seeds.push(seed);
    for (const vertex of separator) {
      levels.removed[vertex] = 1;
      lastFirst.push(vertex);
      for (const next of graph[vertex]) seeds.push(next);
    }
  }
  return lastFirst.reverse();
}
