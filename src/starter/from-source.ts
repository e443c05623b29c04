import { InputError } from "../base/errors.ts";
import { languageOf } from "../source/languages.ts";
import { readRoutine } from "../source/read.ts";
import type { SourceLanguage, SourceRequest } from "../source/routine.ts";
import { annotatedYaml } from "./annotated.ts";
import { type Adapter, signatureIn } from "./call.ts";
import { c, fortran } from "./compiled.ts";
import { type Described, describeRoutine, describeSignature } from "./described.ts";
import { javascript, matlab, python } from "./scripts.ts";

const adapters: Partial<Record<SourceLanguage, Adapter>> = {
  python,
  javascript,
  typescript: javascript,
  matlab,
  c,
  fortran,
};

export interface Start {
  readonly element: string;
  /** Why the source could not be read, if it has to be run. */
  readonly obstacle?: string;
  readonly adapter?: Omit<Adapter, "text"> & { readonly text: string };
}

/** An element file and an adapter for a function. `path` leads to its file from the folder of the adapter. */
export async function startFrom(request: SourceRequest, path: string): Promise<Start> {
  const language = request.language ?? languageOf(request.file);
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
  const { entries, remarks, ...call } =
    described ?? describeSignature(signature, language === "c" || language === "fortran");
  const heading = [
    `The element of ${request.file}:${name}, as far as it could be inferred. Correct what is wrong.`,
    ...remarks,
  ];
  const adapter = isFunction ? adapters[language] : undefined;
  const module = language === "fortran" && /^\s*module\s+(?!procedure)(\w+)/im.exec(request.text)?.[1];
  return {
    element: annotatedYaml({ name, ...entries }, heading),
    obstacle: failure?.message,
    adapter: adapter &&
      language && {
        ...adapter,
        text: adapter.text({
          ...call,
          language,
          path,
          signature,
          names: module ? [module, ...names.slice(-1)] : names,
        }),
      },
  };
}
