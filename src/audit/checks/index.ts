import type { Check } from "../context.ts";
import { conventions } from "./conventions.ts";
import { convergence } from "./convergence.ts";
import { definiteness } from "./definiteness.ts";
import { dimensions } from "./dimensions.ts";
import { flexibility } from "./flexibility.ts";
import { foundation } from "./foundation.ts";
import { frameInvariance } from "./frame-invariance.ts";
import { geometricRigidBody } from "./geometric-rigid-body.ts";
import { gyroscopicRigidBody } from "./gyroscopic-rigid-body.ts";
import { buckling, frequency } from "./known-matrix.ts";
import { largeDeflection } from "./large-deflection.ts";
import { limit } from "./limit.ts";
import { loadConsistency } from "./load-consistency.ts";
import { loadEquilibrium } from "./load-equilibrium.ts";
import { massRigidBody } from "./mass-rigid-body.ts";
import { nodeReversal } from "./node-reversal.ts";
import { deformedEquilibrium, objectivity } from "./nonlinear.ts";
import { poles } from "./poles.ts";
import { rank } from "./rank.ts";
import { rigidBody } from "./rigid-body.ts";
import { rounding } from "./rounding.ts";
import { section } from "./section.ts";
import { shareConvergence } from "./share-convergence.ts";
import { source } from "./source.ts";
import { subdivision } from "./subdivision.ts";
import { symmetry } from "./symmetry.ts";
import { tangent } from "./tangent.ts";

/** In the order in which they run: a check may rest on those before it, and the first to fail leads the report. */
export const checks: readonly Check[] = [
  source,
  symmetry,
  rigidBody,
  massRigidBody,
  geometricRigidBody,
  gyroscopicRigidBody,
  foundation,
  loadEquilibrium,
  flexibility,
  loadConsistency,
  dimensions,
  rank,
  convergence,
  shareConvergence,
  definiteness,
  poles,
  subdivision,
  nodeReversal,
  frameInvariance,
  section,
  conventions,
  limit,
  frequency,
  buckling,
  rounding,
  objectivity,
  deformedEquilibrium,
  tangent,
  largeDeflection,
];
