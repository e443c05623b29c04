import { range, type Vector3 } from "../../src/base/dense.ts";
import { buildSection } from "../../src/section/description.ts";
import type { Member, Model } from "../../src/solver/model.ts";

const steel = { E: 210e9, G: 81e9 };

/** Bays of 6 m and storeys of 3.5 m, clamped at the ground, with one force on every other node. Nodes are named `i,j,k`. */
export function buildingFrame(baysX: number, baysY: number, storeys: number): Model {
  const column = buildSection({ ...steel, A: 0.02, Ix: 4e-4, Iy: 4e-4, J: 6e-4 });
  const girder = buildSection({ ...steel, A: 0.01, Ix: 2e-4, Iy: 2e-4, J: 3e-4 });
  const plan = range(baysX + 1).flatMap((i) => range(baysY + 1).map((j) => [i, j]));
  const level = (k: number): number[][] => plan.map(([i, j]) => [i, j, k]);
  const [ground, above] = [level(0), range(storeys).flatMap((k) => level(k + 1))];
  const members = above.flatMap(([i, j, k]): Member[] => {
    const to = `${i},${j},${k}`;
    return [
      { from: `${i},${j},${k - 1}`, to, section: column },
      ...(i > 0 ? [{ from: `${i - 1},${j},${k}`, to, section: girder }] : []),
      ...(j > 0 ? [{ from: `${i},${j - 1},${k}`, to, section: girder }] : []),
    ];
  });
  const position = ([i, j, k]: number[]): Vector3 => [6 * i, 6 * j, 3.5 * k];
  return {
    nodes: Object.fromEntries([...ground, ...above].map((node) => [String(node), position(node)])),
    members: Object.fromEntries(members.map((member) => [`${member.from}-${member.to}`, member])),
    supports: Object.fromEntries(ground.map((node) => [String(node), "fixed"])),
    loads: above.map((node) => ({ node: String(node), force: [5e3, 2e3, -50e3, 0, 0, 0] })),
  };
}
