import { InputError } from "../base/errors.ts";
import type { SymbolicBeam } from "./beam.ts";
import { byDisplacements } from "./displacement.ts";
import { flexibleStrains, isUniformAndUncoupled } from "./section.ts";
import type { Worksheet } from "./worksheet.ts";

/**
 * The displacement method with the usual assumptions: cubic deflection, linear stretch and twist. Where the section
 * gives in shear, a constant shear strain is added, which is exact for a uniform beam and cannot lock.
 */
export function byHermite(sheet: Worksheet, beam: SymbolicBeam): void {
  const { active, componentNames: names } = beam;
  if (!beam.twist.isZero() && active.includes(0) !== active.includes(1)) {
    throw new InputError("twist couples the two planes of bending, so the displacement method needs the DOFs of both");
  }
  const basis: Record<string, number> = {};
  for (const component of active) {
    if (component < 2 && flexibleStrains(beam).includes(component)) basis[`shear${component}`] = 0;
    if (component < 3 || component === 5) basis[names[component]] = component < 2 ? 3 : 1;
  }
  byDisplacements({
    basis,
    motion({ shear0, shear1, ...motion }, { d }) {
      const [ux, uy] = [motion[names[0]], motion[names[1]]];
      if (ux) motion[names[4]] = shear0 ? d(ux).sub(shear0) : d(ux);
      if (uy) motion[names[3]] = shear1 ? shear1.sub(d(uy)) : d(uy).neg();
      return motion;
    },
  })(sheet, beam);
  sheet.isExact = isUniformAndUncoupled(sheet, beam);
}
