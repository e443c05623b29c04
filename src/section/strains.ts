import { type Matrix, range } from "../base/dense.ts";

/** The rows and columns of a 6x6 section matrix, in order. */
export const strainNames = ["shear x", "shear y", "axial", "bending x", "bending y", "torsion"] as const;

/** A point of the cross-section's plane. */
export type Point = readonly [x: number, y: number];

export function rigidStrains(stiffness: Matrix): number[] {
  return range(6).filter((strain) => stiffness[strain][strain] === Infinity);
}

export function nameStrains(strains: readonly number[]): string {
  const names = strains.map((strain) => strainNames[strain]);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names.join("");
}
