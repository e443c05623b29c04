import type { CaseResult, Solution } from "../solver/solution.ts";

function caseJson(result: Omit<CaseResult, "name">): object {
  const { displacements, reactions, points, bucklingFactors, bucklingModes, tipBuckling } = result;
  return {
    displacements,
    reactions,
    endForces: result.endForces(),
    points,
    bucklingFactors,
    bucklingModes: bucklingModes.map((shape) => shape.displacements()),
    tipBuckling,
  };
}

/** What `solve --json` prints. The first load case is at the top level; `cases` is there if there are several. */
export function solutionJson(solution: Solution): object {
  const { name, size, mass, totalMass, centreOfMass, inertia, outOfPlaneInertia, frequencies, modes, cases } = solution;
  return {
    name,
    size,
    ...caseJson(solution),
    mass,
    totalMass,
    centreOfMass,
    inertia,
    outOfPlaneInertia,
    frequencies,
    modes: modes.map((mode) => ({
      frequency: mode.frequency,
      label: mode.label,
      energy: mode.energy,
      shape: mode.displacements(),
    })),
    rigidModes: solution.rigidModes,
    cases: cases.length > 1 ? Object.fromEntries(cases.map((result) => [result.name, caseJson(result)])) : undefined,
    warnings: solution.warnings,
    assumptions: solution.assumptions,
  };
}
