import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../base/errors.ts";
import { writeWhole } from "./files.ts";

export interface Output {
  readonly path: string;
  readonly text: string;
}

/** Undefined wherever there is no file to be seen; writing will then say why. */
export function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path);
  } catch {
    return undefined;
  }
}

/** A file is known by its place on the disk, so that a link or another spelling does not hide it. */
export function checkOutputs(outputs: readonly Output[], inputs: readonly string[], mayReplace: boolean): void {
  const sources = inputs.map(statOf);
  for (const { path: file } of outputs) {
    const existing = statOf(file);
    if (!existing) continue;
    if (sources.some((source) => source?.dev === existing.dev && source.ino === existing.ino)) {
      throw new InputError("this is one of the files being read; choose another name for the output", { file });
    }
    if (!existing.isFile()) throw new InputError("cannot write it: it is not a plain file", { file });
    if (!mayReplace) throw new InputError("this file exists; add --force to replace it", { file });
  }
}

/** Writes all the files or none: each is drafted in full before any takes its place, the first one last. */
export function writeTogether(outputs: readonly Output[]): void {
  const drafts = outputs.map(({ path }, index) => join(dirname(path), `.beamproof-${process.pid}-${index}.draft`));
  const placed: string[] = [];
  let file = outputs[0].path;
  try {
    for (const [index, { text }] of outputs.entries()) writeWhole(drafts[index], text);
    for (const index of [...outputs.keys()].reverse()) {
      file = outputs[index].path;
      const isNew = !statOf(file);
      fs.renameSync(drafts[index], file);
      if (isNew) placed.push(file);
    }
  } catch (error) {
    for (const path of [...drafts, ...placed].filter(statOf)) fs.rmSync(path);
    throw new InputError(
      error instanceof InputError ? error.reason : `cannot write it: ${(error as NodeJS.ErrnoException).code}`,
      { file },
    );
  }
}
