import { existsSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { languageOf } from "../source/languages/index.ts";
import type { SourceRequest } from "../source/routine.ts";
import { readSettings } from "../source/settings.ts";
import { diskFiles } from "./files.ts";
import { filesAround, withSlashes } from "./source-files.ts";

/** The file and the part of `PATH:FUNCTION`, `PATH:FIRST-LAST` or a bare `PATH`, if it names source code. */
export function splitOperand(operand: string): { path: string; routine?: string } | undefined {
  if (languageOf(operand) && (existsSync(operand) || !operand.includes(":", 2))) return { path: operand };
  const colons = [...operand.matchAll(/:/g)].map(({ index }) => index);
  const colon = colons.find((index) => languageOf(operand.slice(0, index)));
  if (colon !== undefined) return { path: operand.slice(0, colon), routine: operand.slice(colon + 1) || undefined };
  // The reader says which languages it knows.
  const other = existsSync(operand) ? undefined : colons.find((index) => existsSync(operand.slice(0, index)));
  return other === undefined ? undefined : { path: operand.slice(0, other), routine: operand.slice(other + 1) };
}

export function sourceRequest(operand: string, settings: readonly string[] = [], root?: string): SourceRequest {
  const { path, routine } = splitOperand(operand) ?? { path: operand };
  const { file, text } = diskFiles.read(path);
  const own = withSlashes(isAbsolute(file) ? resolve(file) : relative(".", file));
  return { file: own, text, routine, set: readSettings(settings), files: filesAround(own, root) };
}
