import { derive } from "../../api/derive.ts";
import { InputError } from "../../base/errors.ts";
import { readElement } from "../../element/file/read.ts";
import type { Derivation } from "../../formulation/derivation.ts";
import { checkShapeFunctions } from "../../formulation/shape-checks.ts";
import { emit, type Format } from "../../report/derivation.ts";
import { derivePage } from "../../report/html/derive.ts";
import { startFrom } from "../../starter/from-source.ts";
import { fileOf } from "../kinds.ts";
import type { Derived, Input, Job } from "../protocol.ts";
import { requestOf } from "./request.ts";

interface Worked extends Pick<Derived, "page" | "inferred"> {
  readonly derivation: Derivation;
}

async function inferredElement(input: Input): Promise<string> {
  const { element, obstacle } = await startFrom(requestOf(input), fileOf(input));
  if (obstacle) throw new InputError(obstacle);
  return element;
}

async function work(input: Input): Promise<Worked> {
  const inferred = input.kind === "element" ? undefined : await inferredElement(input);
  const file = inferred ? "the element inferred from your function" : fileOf(input);
  const derivation = derive(readElement(inferred ?? input.text, file));
  return { derivation, inferred, page: await derivePage(derivation, { checks: checkShapeFunctions(derivation) }) };
}

function codeOf(derivation: Derivation, format: string): Derived["code"] {
  try {
    return { text: emit(derivation, format as Format) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.reason };
  }
}

/** Kept, so that another format needs no second derivation. */
let last: (Worked & { readonly key: string }) | undefined;

export async function deriveInput({ format, ...input }: Job): Promise<Derived> {
  const key = JSON.stringify(input);
  if (last?.key !== key) last = { ...(await work(input)), key };
  return { outcome: "derived", page: last.page, inferred: last.inferred, code: codeOf(last.derivation, format) };
}
