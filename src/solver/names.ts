import { InputError } from "../base/errors.ts";
import { unknownName } from "../base/suggest.ts";

export function lookUp<T>(known: ReadonlyMap<string, T>, kind: string, name: string): T {
  const found = known.get(name);
  if (found === undefined) throw new InputError(unknownName(kind, name, known.keys()));
  return found;
}
