import { auditSources, DEFAULT_SEED } from "../audit/audit.ts";
import { unlessRefused } from "../audit/claim.ts";
import { referenceOf } from "../audit/reference/reference-of.ts";
import type { AuditReport, CheckResult } from "../audit/result.ts";
import { setupFor } from "../audit/setup.ts";
import { type PrintedMatrix, readMatrixFile } from "../audit/sources/matrix-file.ts";
import { printedSource, roundingOf } from "../audit/sources/printed.ts";
import { InputError } from "../base/errors.ts";
import { formatNumber } from "../base/format-number.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { fits, LENGTH, PURE } from "../element/dimension.ts";
import { elementFromObject } from "../element/file/read.ts";
import { diagnose } from "../repair/advice/diagnose.ts";

export interface MatrixAuditOptions {
  readonly length: number;
  /** The order of the rows, such as `uy1,rz1,uy2,rz2`. Without it the file's header gives it, or it is inferred. */
  readonly dofs?: string | readonly string[];
  /** The local axis from node 1 to node 2; x by default. */
  readonly axis?: "x" | "z";
  readonly releases?: string | readonly string[];
  /** What the matrix is: a stiffness by default, or inferred along with the DOFs. */
  readonly kind?: "stiffness" | "mass";
  /** The uniform section that it should model, by the keys of an element file, such as `{ EIz: 2e6 }`. */
  readonly section?: Readonly<Record<string, number>>;
  /** The error allowed, relative to an entry's scale, in place of that of the printed digits. */
  readonly tolerance?: number;
  /** Names the matrix in messages. */
  readonly file?: string;
}

function definitionOf({ cells, labels }: PrintedMatrix, options: MatrixAuditOptions): ElementDefinition {
  const { length, dofs = labels, axis = "x", releases, section, file } = options;
  const definition = elementFromObject({ axis, dofs, releases, parameters: {}, let: { L: length }, section }, file);
  if (definition.dofs.length !== cells.length) {
    throw new InputError(
      `the matrix is ${cells.length}x${cells.length}, but ${definition.dofs.length} DOFs are named`,
      { file },
    );
  }
  const named = definition.dofs.map(({ label }) => label).join(", ");
  if (labels && labels.join(", ").toLowerCase() !== named.toLowerCase()) {
    throw new InputError(`the file labels its DOFs ${labels.join(", ")}, not ${named}; correct one of the two`, {
      file,
    });
  }
  return definition;
}

async function auditPrinted(printed: PrintedMatrix, options: MatrixAuditOptions, bail = false): Promise<AuditReport> {
  const { length, kind = "stiffness", tolerance } = options;
  const definition = definitionOf(printed, options);
  const source = printedSource(definition, length, printed.cells, tolerance);
  const setup = setupFor(definition, { seed: DEFAULT_SEED }, "rough");
  const report = await auditSources(setup, new Map([[kind, source]]), { bail }, { advise: diagnose });
  return { ...report, checks: report.checks.filter(({ subject }) => subject === kind) };
}

/** The length at which the end moments from a unit deflection balance its shear force. */
function impliedLength({ cells }: PrintedMatrix, definition: ElementDefinition): number {
  const { units, groups, meanings } = referenceOf(definition).dofs;
  const rotationsWith = (dof: number): number[] => groups[dof].filter((other) => fits(units[other], PURE));
  const row = units.findIndex(
    (unit, k) => fits(unit, LENGTH) && rotationsWith(k).length > 0 && Number(cells[k][k]) > 0,
  );
  if (row < 0) return Number.NaN;
  const moments = rotationsWith(row).map((k) => meanings[k].sign * Number(cells[row][k]));
  return Math.abs(moments.reduce((sum, moment) => sum + moment)) / Number(cells[row][row]);
}

/** The matrix may be right, and what was said about it wrong. */
async function misdescription(printed: PrintedMatrix, options: MatrixAuditOptions): Promise<string | undefined> {
  const definition = definitionOf(printed, options);
  const [axis, length] = [definition.axis === "x" ? "z" : "x", impliedLength(printed, definition)] as const;
  const passesWith = async (changes: Partial<MatrixAuditOptions>): Promise<boolean> =>
    (await unlessRefused(auditPrinted(printed, { ...options, ...changes }, true)))?.verdict === "pass";
  if (await passesWith({ axis })) return `the matrix passes if the member lies along ${axis}: give --axis ${axis}`;
  return (await passesWith({ length })) ? `the matrix passes with a length of ${formatNumber(length, 12)}` : undefined;
}

/** Fills in the DOFs, and whatever else goes with them, from the rigid motions of the matrix. */
async function inferred(
  { cells }: PrintedMatrix,
  options: MatrixAuditOptions,
): Promise<[MatrixAuditOptions, string[]]> {
  const { describeMatrix } = await import("../recognise/bare-matrix.ts");
  const { digits } = roundingOf(cells);
  const rows = cells.map((row) => row.map(Number));
  // A property that is read off some rounded entries carries their errors into the others.
  const tolerance = Math.min(0.02, 4 * Math.max(options.tolerance ?? 10 ** (1 - digits), 1e-10));
  const found = describeMatrix({ ...options, rows, tolerance });
  if (!found) {
    const reason =
      "the order of the DOFs could not be told, as the matrix is far from any uniform beam of that length in local axes";
    throw new InputError(`${reason}; give it, such as --dofs uy1,rz1,uy2,rz2`, { file: options.file });
  }
  return [{ ...options, ...found, releases: options.releases ?? found.releases }, found.assumptions];
}

/** Audits one numeric matrix in local axes, given as CSV, whitespace-separated text or Matrix Market. */
export async function auditMatrix(text: string, given: MatrixAuditOptions): Promise<AuditReport> {
  const printed = readMatrixFile(text, given.file);
  if (!(given.length > 0 && given.length < Infinity))
    throw new InputError("a bare matrix needs the element's length; give --length", { file: given.file });
  const [options, assumptions] = given.dofs || printed.labels ? [given, undefined] : await inferred(printed, given);
  const report = { ...(await auditPrinted(printed, options)), ...(assumptions && { assumptions }) };
  const suggestion = report.verdict === "fail" ? await misdescription(printed, options) : undefined;
  if (!suggestion) return report;
  const root = report.checks.find(({ status }) => status === "failed");
  const explained = (check: CheckResult): CheckResult => ({
    ...check,
    suggestion,
    followsFrom: check === root ? undefined : root?.id,
  });
  return { ...report, checks: report.checks.map((check) => (check.status === "failed" ? explained(check) : check)) };
}
