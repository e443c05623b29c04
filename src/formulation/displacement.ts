import type { Matrix } from "../algebra/matrix.ts";
import { range } from "../base/dense.ts";
import { at, InputError } from "../base/errors.ts";
import type { SymbolicBeam } from "./beam.ts";
import { calculusAlong } from "./fields.ts";
import { integrateAlong, integrateProduct } from "./integrals.ts";
import { assumedFields, type Interpolation } from "./interpolation.ts";
import { flexibleStrains, isUniformAndUncoupled, sectionStiffness, toSectionAxes } from "./section.ts";
import { addFlexibility, addLoadVector, addShapeResults, addStiffness } from "./shape-results.ts";
import { anySolution, selection, strainsOf } from "./statics.ts";
import type { Worksheet } from "./worksheet.ts";

/** The displacement method. Coefficients beyond the DOFs, and released DOFs, are condensed statically. */
export function byDisplacements<Name extends string>(
  interpolation: Interpolation<Name>,
): (sheet: Worksheet, beam: SymbolicBeam) => void {
  return (sheet, beam) => {
    const calculus = calculusAlong(sheet.position, beam.length);
    const { motion, strains } = assumedFields(sheet, beam, interpolation);
    sheet.step(undefined, "Assumed motion, one column for each coefficient", motion.pickRows(beam.active));
    const R = toSectionAxes(sheet, beam);
    const local = sheet.step(undefined, "Strains B, in the section's axes", R.mul(strains));
    const energy = integrateProduct(sheet, local, rigidity(sheet, beam, local), local).scale(beam.length);
    sheet.step(undefined, "Strain energy of the coefficients, L ∫ Bᵀ D B dξ", energy);
    const ends = calculus.at(motion, 0).above(calculus.at(motion, 1));
    const amplitudes = sheet.step(
      undefined,
      "Coefficients for a unit value of each DOF",
      coefficients(sheet, beam, ends, energy),
    );

    const stiffness = energy.congruent(amplitudes);
    addStiffness(sheet, beam, stiffness);
    sheet.optional("flexibility", () =>
      addFlexibility(sheet, beam, (slots) =>
        sheet.invert(stiffness.congruent(beam.placement.transpose()).pick(slots), "F"),
      ),
    );
    for (const load of beam.loads) {
      const work = motion.transpose().mul(load.intensity);
      const total = at(load.place, () =>
        load.at ? calculus.at(work, load.at) : work.map((entry) => integrateAlong(sheet, entry).mul(beam.length)),
      );
      addLoadVector(sheet, beam, load.name, amplitudes.transpose().mul(total));
    }
    // Condensed shear modes follow a varying section, and then a constant curvature is not their state of least energy.
    const hasInternalModes = motion.width > 2 * beam.active.length;
    const claimsStrains = !hasInternalModes || isUniformAndUncoupled(sheet, beam);
    const constantStrains = claimsStrains
      ? selection(
          6,
          beam.active.filter((component) => component >= 2),
        )
      : undefined;
    addShapeResults(sheet, beam, {
      motion,
      strains: strainsOf(motion, calculus.d(motion)),
      amplitudes,
      constantStrains,
    });
  };
}

function rigidity(sheet: Worksheet, beam: SymbolicBeam, strains: Matrix): Matrix {
  const strained = range(6).filter((index) => !strains.pickRows([index]).isZero());
  const rigid = strained.find((index) => !flexibleStrains(beam).includes(index));
  if (rigid === undefined) return sectionStiffness(sheet, beam, strained);
  throw new InputError(
    `the assumed motion has a strain that needs ${beam.rigidityNames[rigid]}, but the section gives none`,
  );
}

/** Meets the end conditions, and spends the freedom that is left on the least energy. */
function coefficients(sheet: Worksheet, beam: SymbolicBeam, ends: Matrix, energy: Matrix): Matrix {
  const held = range(12).filter((slot) => beam.active.includes(slot % 6) && !beam.releasedSlots.includes(slot));
  const conditions = sheet.step(undefined, "End conditions on the coefficients", ends.pickRows(held));
  if (conditions.rank() < held.length)
    throw new InputError("the basis is too small to give every DOF a value of its own");
  const nodal = anySolution(conditions, beam.placement.pickRows(held));
  const free = conditions.nullSpace();
  // A mode without energy is a mechanism that the releases leave; it takes no part.
  const internal = free.pickColumns(energy.congruent(free).independentColumns());
  const relaxation = sheet.invert(energy.congruent(internal)).mul(internal.transpose().mul(energy.mul(nodal)));
  return nodal.sub(internal.mul(relaxation));
}
