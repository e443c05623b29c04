import { InputError } from "../base/errors.ts";
import { quote } from "../base/suggest.ts";
import { type Flat, inverse, isLost } from "./flat.ts";
import { type Released, release } from "./hinges.ts";
import { type Coupling, groundSpring, JointMatrix } from "./joint-matrix.ts";
import type { Link } from "./links.ts";
import type { Mesh } from "./mesh.ts";
import { matrixToGlobal, toGlobal } from "./rigid.ts";

/** The joints' stiffness, factored. It need only be near the truth, since refinement works on the flexibilities. */
export interface Factorisation {
  readonly matrix: JointMatrix;
  readonly released: readonly Released[];
  /** The smallest ratio of a pivot to its diagonal entry, and where. Its logarithm is about the digits lost. */
  readonly weakest: { readonly ratio: number; readonly node: number };
}

/** The least flexibility that the factored matrix gives a link, in translation and in rotation. */
interface Floor {
  readonly flexibility: readonly number[];
  /** Whether stiff links are softened too, or only rigid ones. */
  readonly forAll: boolean;
}

const LEAST_USABLE_PIVOT = 1e-14;

/** The largest flexibility of each link, in translation (first = 0) or in rotation (first = 3). */
function linkFlexibilities(links: readonly Link[], first: number): number[] {
  const largest = ({ flexibility: H }: Link): number => Math.max(H[7 * first], H[7 * first + 7], H[7 * first + 14]);
  return links.map(largest).filter((value) => value > 0);
}

function* floors(mesh: Mesh, links: readonly Link[]): Generator<Floor> {
  const [typical, softest] = [[] as number[], [] as number[]];
  for (const first of [0, 3]) {
    const ofLinks = linkFlexibilities(links, first);
    const springs = [...mesh.springs.values()].flatMap((six) => six.slice(first, first + 3));
    const all = ofLinks.concat(springs.filter((k) => k > 0 && k < Infinity).map((k) => 1 / k));
    const sample = ofLinks.length > 0 ? ofLinks : all;
    typical.push(sample.length > 0 ? Math.exp(sample.reduce((sum, f) => sum + Math.log(f), 0) / sample.length) : 0);
    softest.push(all.reduce((most, f) => Math.max(most, f), 0));
  }
  const area = mesh.size ** 2;
  const filled = ([along, about]: number[], share: number): number[] => [
    share * (along || about * area || area),
    share * (about || along / area || 1),
  ];
  yield { flexibility: filled(typical, 1e-7), forAll: false };
  const [along, about] = softest;
  for (const share of [1e-11, 1e-8]) {
    yield { flexibility: filled([Math.max(along, about * area), 0], share), forAll: true };
  }
}

function linkStiffness(flexibility: Flat, floor: Floor): Flat {
  return inverse(flexibility, (pivot, diagonal, index) => {
    const least = floor.flexibility[index < 3 ? 0 : 1];
    return floor.forAll || isLost(pivot, diagonal) ? Math.max(pivot, least, 1e-10 * diagonal) : pivot;
  });
}

function couplingOf({ from, to, axes, half }: Link, { stiffness }: Released): Coupling {
  const [x, y, z] = toGlobal([...half, 0, 0, 0], axes);
  return {
    stiffness: matrixToGlobal(stiffness.slice(), axes),
    ends: [
      { node: from, arm: [-x, -y, -z] },
      { node: to, arm: [x, y, z] },
    ],
  };
}

/** Softens the stiffest links only as far as it takes to get positive pivots. `isHeld` has six flags a node. */
export function factorise(
  mesh: Mesh,
  links: readonly Link[],
  joints: readonly number[],
  isHeld: Uint8Array,
): Factorisation {
  const moving = joints.filter((node) => isHeld.subarray(6 * node, 6 * node + 6).includes(0));
  const springs = [...mesh.springs].map(([node, six]) =>
    groundSpring(
      six.map((k) => (k < Infinity ? k : 0)),
      { node, arm: [0, 0, 0] },
    ),
  );
  const weakest = { ratio: 1, node: 0 };
  for (const floor of floors(mesh, links)) {
    const released = links.map(({ flexibility, hinges }) => release(linkStiffness(flexibility, floor), hinges));
    const couplings = links.map((link, index) => couplingOf(link, released[index])).concat(springs);
    let isUsable = true;
    const matrix = new JointMatrix(moving, couplings, (pivot, diagonal, node, component) => {
      if (isHeld[6 * node + component]) return Infinity;
      const ratio = pivot > 0 ? pivot / diagonal : 0;
      if (!(ratio >= weakest.ratio)) Object.assign(weakest, { ratio, node });
      if (ratio > LEAST_USABLE_PIVOT) return pivot;
      isUsable = false;
      return Infinity;
    });
    if (isUsable) return { matrix, released, weakest };
  }
  throw new InputError(
    `the model is too badly conditioned to solve: stiffnesses around node ${quote(mesh.names[weakest.node])} differ ` +
      "by more than the digits of a number, or it is almost a mechanism",
  );
}
