import { InputError } from "../base/errors.ts";
import type { Adapter } from "../source/adapter.ts";
import type { Language } from "../source/language.ts";
import { languageFor } from "../source/languages/index.ts";
import { readRoutine } from "../source/read.ts";
import type { SourceRequest } from "../source/routine.ts";
import { annotatedYaml } from "./annotated.ts";
import { type Described, describeRoutine, describeSignature } from "./described.ts";

export interface Start {
  readonly element: string;
  /** Why the source could not be read, if it has to be run. */
  readonly obstacle?: string;
  readonly adapter?: Omit<Adapter, "text"> & { readonly text: string };
}

/** The names between the brackets of a function's head, without types and defaults. */
function signatureIn(text: string, name: string, { functionHead, isTypeFirst }: Language): string[] {
  const head = functionHead ?? "\\b";
  const tail = functionHead ? "" : "(?=[^;{}]*(?:\\{|=>))";
  const pattern = new RegExp(`${head}${name.replace(/\W/g, "")}\\s*(?:=\\s*)?\\(([^()]*)\\)${tail}`, "i");
  const list = (pattern.exec(text)?.[1] ?? "").replace(/\[[^[\]]*\]/g, "").replace(/\[[^[\]]*\]/g, "");
  return list.split(",").flatMap((part) => {
    const words = part.replace(/[=:].*/s, "").match(/[a-z_]\w*/gi) ?? [];
    return (isTypeFirst ? words.at(-1) : words[0]) ?? [];
  });
}

/** An element file and an adapter for a function. `path` leads to its file from the folder of the adapter. */
export async function startFrom(request: SourceRequest, path: string): Promise<Start> {
  const language = languageFor(request);
  let [name, described, failure]: [string, Described?, InputError?] = [request.routine ?? ""];
  try {
    const routine = await readRoutine(request);
    [name, described] = [routine.name, describeRoutine(routine)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    failure = error;
  }
  const names = name.split(/\.|::/);
  const isFunction = language !== undefined && names.every((each) => /^[a-z_]\w*$/i.test(each));
  const signature = isFunction ? signatureIn(request.text, names.at(-1) as string, language) : [];
  if (failure && (signature.length === 0 || failure.place.path?.startsWith("--set"))) throw failure;
  const adapter = isFunction ? await language.adapter?.() : undefined;
  const { entries, remarks, ...call } = described ?? describeSignature(signature, adapter?.fillsArgument ?? false);
  const heading = [
    `The element of ${request.file}:${name}, as far as it could be inferred. Correct what is wrong.`,
    ...remarks,
  ];
  return {
    element: annotatedYaml({ name, ...entries }, heading),
    obstacle: failure?.message,
    adapter: adapter && {
      ...adapter,
      text: adapter.text({ ...call, path, signature, names: adapter.namesIn?.(request.text, names) ?? names }),
    },
  };
}
