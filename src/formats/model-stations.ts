/** The `stations` of the short form: a list, a table typed in place, or a file. */
import { at, InputError, type Place } from "../base/errors.ts";
import { unknownName } from "../base/suggest.ts";
import { scaleOf } from "../base/units.ts";
import type { AxisPoint } from "../section/beam.ts";
import type { SectionDescription } from "../section/description.ts";
import { type BeamLine, lineOf, spansOf } from "../solver/beam-line.ts";
import { stretchesBetween } from "../solver/stretches.ts";
import { type BeamOptions, detectBeamFormat, readBeam } from "./beam-file.ts";
import { checkAscending, checkedSpans } from "./beams/shape.ts";
import { allowOnly, type Context, oneOf } from "./model-context.ts";
import type { BeamEntry, StationEntry } from "./model-schema.ts";
import { sectionBetween, sectionOf } from "./model-sections.ts";
import { type FileSource, memoryFiles, type SourceFile } from "./source.ts";
import { findColumn, numberAt, readTable } from "./table.ts";

export interface StationLine extends BeamLine {
  /** The span of each station, with steps counted twice. */
  readonly stations: readonly number[];
}

type PlaceOf = (index: number) => Place;

function atStation<T>(placeOf: PlaceOf, index: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error.locate(placeOf(index)) : error;
  }
}

function axisAndSpans(
  entry: BeamEntry,
  stations: readonly StationEntry[],
  placeOf: PlaceOf,
): { axis: AxisPoint[]; spans: number[] } {
  const key = atStation(placeOf, 0, () => oneOf(stations[0], ["z", "span"]));
  const values = stations.map((station, index) =>
    atStation(placeOf, index, () => {
      if (oneOf(station, ["z", "span"]) !== key) throw new InputError(`give ${key}, as the first station does`);
      const placed = (["x", "y", "z", "twist"] as const).find((each) => station[each] !== undefined);
      if (entry.axis && placed)
        throw new InputError(`${placed} cannot be given together with axis; stations then need only span`);
      return station[key] ?? 0;
    }),
  );
  if (key === "z" && entry.length !== undefined) throw new InputError("length cannot be given together with z");
  if (key === "span") oneOf(entry, ["length", "axis"]);
  else if (!stations.some(({ x, y }) => x || y)) checkAscending(values, "z", placeOf);
  const along = key === "z" ? values : checkedSpans(values, "span", placeOf);
  if (entry.axis) return { axis: entry.axis, spans: along };
  const axis = stations.map(
    ({ x = 0, y = 0, twist = 0 }, index): AxisPoint => ({
      position: [x, y, along[index] * (entry.length ?? 1)],
      twist,
    }),
  );
  return { axis, spans: spansOf(axis) };
}

function listedLine(entry: BeamEntry, stations: readonly StationEntry[], placeOf: PlaceOf): StationLine {
  const { axis, spans } = axisAndSpans(entry, stations, placeOf);
  const descriptions = stations.map(({ z, span, x, y, twist, polynomials, ...own }, index): SectionDescription => {
    const description = entry.material ? { ...entry.material, ...own } : own;
    const isWhole = !polynomials && !stations[index - 1]?.polynomials;
    if (isWhole) atStation(placeOf, index, () => sectionOf(description));
    return description;
  });
  const last = stations.length - 1;
  if (stations[last].polynomials)
    throw new InputError("polynomials run to the next station, and this is the last", placeOf(last));
  const sections = stretchesBetween(spans, (k) =>
    atStation(placeOf, k, () => sectionBetween(descriptions[k], descriptions[k + 1], stations[k].polynomials)),
  );
  return { name: "", axis, sections, stations: spans, masses: [], loads: [], points: [], assumptions: [] };
}

const SHELL_COLUMNS = {
  z: ["z", "height"],
  span: ["span"],
  diameter: ["diameter", "d"],
  thickness: ["thickness", "t"],
};

function shellLine(entry: BeamEntry, { text, file }: SourceFile): StationLine {
  const table = readTable(text, file);
  const header = { file, line: Math.max(1, table.rows[0].line - 1) };
  const columns = Object.values(SHELL_COLUMNS).map((names) => findColumn(table, ...names));
  const stray = table.columns.find((_, index) => !columns.includes(index));
  if (columns[2] === undefined || columns[3] === undefined) {
    throw new InputError(
      'a table of stations needs the columns "EIx" and "EIy", or "diameter" and "thickness"',
      header,
    );
  }
  if (stray) throw new InputError(unknownName("column", stray.name, Object.keys(SHELL_COLUMNS)), header);
  const scales = table.columns.map(({ unit }, index) =>
    unit && unit !== "-" ? at(header, () => scaleOf(unit, index === columns[1] ? "1" : "m")) : 1,
  );
  const stations = table.rows.map((row): StationEntry => {
    const [z, span, diameter = 0, thickness = 0] = columns.map((column) =>
      column === undefined ? undefined : scales[column] * numberAt(table, row, column),
    );
    if (!(diameter > 0 && thickness > 0))
      throw new InputError("the diameter and the thickness must be positive", { file, line: row.line });
    return { z, span, shell: { diameter, thickness } };
  });
  return listedLine(entry, stations, (index) => ({ file, line: table.rows[index].line }));
}

export function readStationLine(
  context: Context,
  entry: BeamEntry,
  files: FileSource,
  options: BeamOptions,
): StationLine {
  const { stations } = entry;
  const placeOf: PlaceOf = (index) => context.document.placeOf(["beam", "stations", index]);
  if (typeof stations !== "string") return listedLine(entry, stations, placeOf);
  const { file = "model", line = 0 } = context.document.placeOf(["beam", "stations"]);
  const isInPlace = stations.trim().includes("\n");
  // Blank lines give a table that is typed in place the line numbers of the model file.
  const source = isInPlace ? { file, text: "\n".repeat(line) + stations } : files.read(stations.trim(), file);
  if (detectBeamFormat(isInPlace ? stations : source.text) === undefined) return shellLine(entry, source);
  allowOnly({ axis: entry.axis, material: entry.material }, [], "a table of stiffnesses");
  const beam = readBeam(source.file, isInPlace ? memoryFiles({ [file]: source.text }) : files, {
    ...options,
    length: entry.length ?? options.length,
  });
  return { ...lineOf(beam), stations: beam.stations.map(({ span }) => span) };
}
