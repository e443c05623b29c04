import { derivative } from "../../algebra/calculus/derivative.ts";
import { integrate } from "../../algebra/calculus/integrate.ts";
import { Expr, symbol } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { matrix, matrixOf } from "../../algebra/matrix.ts";
import { substitute } from "../../algebra/substitute.ts";
import { range } from "../../base/dense.ts";

// The shapes of a uniform member in one plane, and the energies in them. Every pattern of entries is worked out here.

/** No parameter can have these names. */
export const SPAN = "#L";
export const PHI = "#phi";
export const s = symbol("s");
export const span = symbol(SPAN);
const phi = symbol(PHI);

export interface ShapeChoice {
  readonly isLinear?: boolean;
  readonly hasShear?: boolean;
  /** Slots that carry no force. */
  readonly released?: readonly number[];
}

/** For each slot: the deflection and the rotation of node 1, then those of node 2. */
export interface Shapes {
  readonly deflection: readonly Expr[];
  readonly rotation: readonly Expr[];
}

export const slopesOf = (shapes: readonly Expr[]): Expr[] => shapes.map((shape) => derivative(shape, "s"));

const known = new Map<string, unknown>();

export function remembered<T>(key: unknown, compute: () => T): T {
  const text = JSON.stringify(key);
  if (!known.has(text)) known.set(text, compute());
  return known.get(text) as T;
}

function staticShapes({ hasShear, released = [] }: ShapeChoice): Shapes {
  const cubics = range(4).map((power) => s.pow(power));
  const shear = slopesOf(slopesOf(slopesOf(cubics)));
  const rotations = slopesOf(cubics).map((slope, k) =>
    hasShear ? slope.add(shear[k].mul(phi).mul(span.pow(2)).div(12)) : slope,
  );
  const condition = (slot: number): Expr[] =>
    (released.includes(slot) ? [shear, slopesOf(rotations)] : [cubics, rotations])[slot % 2].map((each) =>
      substitute(each, { s: slot > 1 ? span : 0 }),
    );
  const weights = matrix(range(4).map(condition)).solve(
    matrixOf(4, 4, (i, j) => Number(i === j && !released.includes(i))),
  );
  const [deflection, rotation] = matrix([cubics, rotations]).mul(weights).rows;
  return { deflection, rotation };
}

export function shapesOf(choice: ShapeChoice): Shapes {
  const [falling, rising, { zero }] = [Expr.one.sub(s.div(span)), s.div(span), Expr];
  return choice.isLinear
    ? { deflection: [falling, zero, rising, zero], rotation: [zero, falling, zero, rising] }
    : remembered(["shapes", choice.hasShear ?? false, choice.released ?? []], () => staticShapes(choice));
}

const strains = {
  deflection: ({ deflection }: Shapes) => deflection,
  rotation: ({ rotation }: Shapes) => rotation,
  slope: ({ deflection }: Shapes) => slopesOf(deflection),
  curvature: ({ rotation }: Shapes) => slopesOf(rotation),
};

/** The integrals of the products of one quantity, over the slots. */
export function energyOf(strain: keyof typeof strains, choice: ShapeChoice): Matrix {
  return remembered([strain, choice.isLinear ?? false, choice.hasShear ?? false, choice.released ?? []], () => {
    const values = strains[strain](shapesOf(choice));
    const upper = matrixOf(4, 4, (i, j) => (i > j ? 0 : integrate(values[i].mul(values[j]), "s", 0, span)));
    return upper.map((entry, i, j) => (i > j ? upper.at(j, i) : entry));
  });
}
