import { InputError } from "../base/errors.ts";
import { unknownName } from "../base/suggest.ts";
import { readAnyBeam } from "../formats/any-beam.ts";
import { beamDynWriter } from "../formats/beam-writers/beamdyn.ts";
import { csvWriter } from "../formats/beam-writers/csv.ts";
import { hawc2Writer } from "../formats/beam-writers/hawc2.ts";
import { modelWriter } from "../formats/beam-writers/model.ts";
import type { BeamWriter, WrittenBeam } from "../formats/beam-writers/writer.ts";
import { memoryFiles } from "../formats/source.ts";
import type { Beam } from "../section/beam.ts";
import { responseOf } from "./response.ts";

const writers = new Map<string, BeamWriter>([
  ["beamdyn", beamDynWriter],
  ["hawc2", hawc2Writer],
  ["csv", csvWriter],
  ["model", modelWriter],
]);

const CHECKED_MODES = 6;

/** The largest relative changes after reading the written files again, or why they could not be found. */
export type ReadBack =
  { readonly mass: number; readonly frequencies: number; readonly modes: number } | { readonly skipped: string };

export interface Conversion extends WrittenBeam {
  readonly format: string;
  /** Those of the source, which the written files now state as fact. */
  readonly assumptions: readonly string[];
  readonly readBack: ReadBack;
}

/** The format that a file's name suggests. */
export function formatForName(name: string): string | undefined {
  const ending = /\.[^./\\]*$/.exec(name.toLowerCase())?.[0] ?? "";
  return [...writers].find(([, { extensions }]) => extensions.includes(ending))?.[0];
}

export function writerFor(format: string): BeamWriter {
  const writer = writers.get(format.toLowerCase());
  if (writer) return writer;
  throw new InputError(unknownName("format", format, writers.keys()));
}

function readBack(beam: Beam, { files }: WrittenBeam): ReadBack {
  const copy = readAnyBeam(files[0].name, memoryFiles(Object.fromEntries(files.map(({ name, text }) => [name, text]))));
  const change = (from: number, to: number): number => (from === to ? 0 : Math.abs(to / from - 1));
  try {
    const [before, after] = [responseOf(beam, CHECKED_MODES), responseOf(copy, CHECKED_MODES)];
    const changes = before.modes
      .slice(0, after.modes.length)
      .map(({ frequency }, index) => change(frequency, after.modes[index].frequency));
    return { mass: change(before.mass, after.mass), frequencies: Math.max(0, ...changes), modes: changes.length };
  } catch (error) {
    if (error instanceof InputError) return { skipped: error.message };
    throw error;
  }
}

/** The text of the files for a beam in `format`: beamdyn, hawc2, csv or model. `name` is the main file's. */
export function convertBeam(beam: Beam, format: string, name?: string): Conversion {
  const writer = writerFor(format);
  const written = writer.write(beam, name ?? `beam${writer.extensions[0]}`);
  return { ...written, format: format.toLowerCase(), assumptions: beam.assumptions, readBack: readBack(beam, written) };
}
