import type { Beam } from "../section/beam.ts";
import { type BeamOptions, readBeam } from "./beam-file.ts";
import type { FileSource } from "./source.ts";

export function readAnyBeam(path: string, files: FileSource, options: BeamOptions = {}): Beam {
  return readBeam(path, files, options);
}
