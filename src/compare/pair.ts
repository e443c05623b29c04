import { range } from "../base/dense.ts";
import { axisLength, mergeGrids, pointAlong, type Side, sectionAlong } from "../formats/beams/span.ts";
import type { Beam } from "../section/beam.ts";
import { spansOf } from "../solver/beam-line.ts";
import { putTogether, takeApart } from "./anatomy.ts";
import { elasticAxis, type Property, type Slice } from "./properties.ts";

/** A mixed beam is uniform within each cell, and has at least this many. */
const CELLS = 100;
/** Beyond this many stations, the cells no longer follow them. */
const MOST_CELLS = 600;
const MOST_CHANGE = 0.2;
const MOST_HALVINGS = 8;

/** Two beams at the same fraction of their lengths. */
export interface SlicePair {
  readonly span: number;
  readonly a: Slice;
  readonly b: Slice;
}

/** What a mixed beam takes from B, between two spans. */
export interface Swap {
  readonly property: Property;
  readonly from: number;
  readonly to: number;
}

export interface BeamPair {
  /** At the stations of both beams. */
  readonly stations: readonly SlicePair[];
  /** Beam A with some of B's properties. */
  mixed(swaps: readonly Swap[], takesMasses?: boolean): Beam;
}

function slicer(a: Beam, b: Beam): (span: number, side?: Side) => SlicePair {
  const [sliceA, sliceB] = [a, b].map(({ axis, stations }) => {
    const [pointAt, sectionAt] = [pointAlong(axis), sectionAlong(stations)];
    return (span: number, side?: Side, near?: number): Slice => {
      const point = pointAt(span);
      return { point, parts: takeApart(sectionAt(span, side), point.twist, near) };
    };
  });
  return (span, side) => {
    const first = sliceA(span, side);
    return { span, a: first, b: sliceB(span, side, first.parts.angle) };
  };
}

const evenSpans = (count: number): number[] => range(count + 1).map((index) => index / count);

/** Halves a cell until the stiffness changes little within it; near a tip it may fall a thousandfold between stations. */
function refined(from: number, to: number, isSteep: (from: number, to: number) => boolean, depth = 0): number[] {
  if (depth === MOST_HALVINGS || !isSteep(from, to)) return [to];
  const middle = (from + to) / 2;
  return [...refined(from, middle, isSteep, depth + 1), ...refined(middle, to, isSteep, depth + 1)];
}

function cellEdges(beams: readonly Beam[], spans: readonly number[]): number[] {
  const samplers = beams.map(({ stations }) => sectionAlong(stations));
  const isSteep = (from: number, to: number): boolean =>
    samplers.some((sectionAt) => {
      const [start, end] = [sectionAt(from, "after").stiffness, sectionAt(to, "before").stiffness];
      return start.some((row, index) => Math.abs(Math.log(row[index] / end[index][index])) > MOST_CHANGE);
    });
  const edges = [0, ...spans.slice(1).flatMap((to, index) => refined(spans[index], to, isSteep))];
  return edges.length > 2 * MOST_CELLS ? [...spans] : edges;
}

export function pairUp(a: Beam, b: Beam): BeamPair {
  const sliceAt = slicer(a, b);
  const grids = [a, b].map(({ stations }) => stations.map(({ span }) => span));
  const isDense = grids[0].length + grids[1].length > MOST_CELLS;
  const spans = isDense
    ? evenSpans(MOST_CELLS)
    : [...new Set(mergeGrids(...grids, evenSpans(CELLS)).map(({ span }) => span))];
  const edges = cellEdges([a, b], spans);
  const cells = edges.slice(1).map((to, index) => ({ from: edges[index], to, ...sliceAt((edges[index] + to) / 2) }));
  const shown = isDense
    ? mergeGrids(spans)
    : mergeGrids(...grids, evenSpans(10), ...(a.axis.length + b.axis.length > MOST_CELLS ? [] : [spansOf(a.axis)]));
  return {
    stations: shown.map(({ span, side }) => sliceAt(span, side)),
    mixed(swaps, takesMasses = false) {
      const owner = swaps.some(({ property }) => property === elasticAxis) ? "b" : "a";
      const { axis } = { a, b }[owner];
      const length = axisLength(axis);
      // Interpolating between two mixed sections would couple their offsets with the stand-ins for rigid strains.
      const stations = cells.flatMap((cell) => {
        const taken = swaps.filter(({ from, to }) => cell.span > from && cell.span < to);
        const parts = {
          ...cell.a.parts,
          ...Object.fromEntries(taken.map(({ property: { part } }) => [part, cell.b.parts[part]])),
        };
        const section = putTogether(parts, cell[owner].point.twist, length);
        return [cell.from, cell.to].map((span) => ({ span, ...section }));
      });
      return { name: a.name, axis, stations, masses: (takesMasses ? b : a).masses, assumptions: [] };
    },
  };
}
