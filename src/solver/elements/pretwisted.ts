import { diagonal, range } from "../../base/dense.ts";
import { InputError } from "../../base/errors.ts";
import type { Element, Span } from "../element.ts";
import type { Flat } from "../flat.ts";
import { matrixToGlobal, twistedAxes } from "../rigid.ts";
import { sectionFlexibility, twistAt } from "./fields.ts";
import { polynomialElement, shearCaution } from "./hermite.ts";
import { flexibilityOfStiffness, stiffnessOfFlexibility } from "./natural.ts";

/** An 8x8 bending stiffness, row-major, in the order of Jonkman's eq. 104. */
export type PretwistedKernel = (L: number, eps: number, EIxx: number, EIyy: number) => ArrayLike<number>;

/** Where uy1, rx1, uy2, rx2, ux1, ry1, ux2, ry2 stand among the twelve. */
const KERNEL_DOFS = [1, 3, 7, 9, 0, 4, 6, 10];
/** The coupling at which Jonkman's matrix stops being positive semidefinite. */
const INDEFINITE_COUPLING = 3 - Math.sqrt(3);
/** Above this coupling, deflections are too large by 3% or more. */
const INACCURATE_COUPLING = 0.3;

interface Strip {
  readonly eps: number;
  readonly rigidities: number[];
  /** |ε| |EIxx − EIyy| / √(EIxx EIyy) */
  readonly coupling: number;
}

function stripOf(span: Span): Strip {
  const C = sectionFlexibility(span, span.length / 2);
  if (C.some((value, entry) => entry % 7 !== 0 && value !== 0)) {
    throw new InputError("the pretwisted element needs a section without couplings; use the equilibrium element");
  }
  const rigidities = range(6).map((strain) => 1 / C[7 * strain]);
  const [EIxx, EIyy] = rigidities.slice(3);
  if (!(EIxx > 0 && EIyy > 0 && Number.isFinite(EIxx + EIyy))) {
    throw new InputError("the pretwisted element needs a positive, finite bending stiffness");
  }
  const eps = twistAt(span, span.length) - twistAt(span, 0);
  return { eps, rigidities, coupling: Math.abs(eps * (EIxx - EIyy)) / Math.sqrt(EIxx * EIyy) };
}

function advice({ coupling }: Strip): string {
  return `use ${Math.ceil(coupling / INACCURATE_COUPLING)} times as many divisions, or the equilibrium element`;
}

function flexibility(kernel: PretwistedKernel, span: Span): Flat {
  const strip = stripOf(span);
  if (strip.coupling >= INDEFINITE_COUPLING) {
    throw new InputError(
      "the pretwisted element is indefinite (it has negative energy) at this much twist: " +
        `|eps| |EIx - EIy| / sqrt(EIx EIy) is ${strip.coupling.toPrecision(3)} and must be under 3 - sqrt(3); ` +
        advice(strip),
    );
  }
  const { length } = span;
  const [, , EA, EIxx, EIyy, GJ] = strip.rigidities;
  // The kernel has bending only. A unit section completes the matrix, and the true terms then replace its own.
  const unit = { stiffness: diagonal([1, 1, 1, 1, 1, 1]), mass: [] };
  const K = polynomialElement.stiffness({ length, section: unit });
  const bending = kernel(length, strip.eps, EIxx, EIyy);
  for (let entry = 0; entry < 64; entry++) K[12 * KERNEL_DOFS[entry >> 3] + KERNEL_DOFS[entry % 8]] = bending[entry];
  const H = flexibilityOfStiffness(length, K);
  H[14] = length / EA;
  H[35] = length / GJ;
  return matrixToGlobal(H, twistedAxes(twistAt(span, 0)));
}

/** Jonkman's small-twist element around a generated kernel, with linear stretch and torsion added. */
export function pretwistedElement(kernel: PretwistedKernel): Element {
  return {
    name: "pretwisted",
    flexibility: (span) => flexibility(kernel, span),
    stiffness: (span) => stiffnessOfFlexibility(span.length, flexibility(kernel, span)),
    caution(span) {
      const strip = stripOf(span);
      if (strip.coupling <= INACCURATE_COUPLING) return shearCaution(span);
      return `its pretwisted elements have too much twist each, which overstates deflections; ${advice(strip)}`;
    },
  };
}
