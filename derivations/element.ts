import type { ElementDefinition } from "../src/element/definition.ts";
import { completedElement } from "../src/emit/element-file.ts";
import { elementFromObject } from "../src/formats/element-file.ts";
import type { Derivation } from "../src/formulation/derivation.ts";
import { derive } from "./derive.ts";

/** A catalogue entry or a derivation as an element with its matrices filled in, ready for `audit`. */
export function derivedElement(subject: string | Derivation): ElementDefinition {
  return elementFromObject(completedElement(typeof subject === "string" ? derive(subject) : subject));
}
