import { InputError } from "../base/errors.ts";
import type { ElementDefinition } from "../element/definition.ts";
import { elementFromObject } from "../formats/element-file.ts";
import { auditSources, DEFAULT_SEED } from "./audit.ts";
import { benchFor } from "./bench.ts";
import type { AuditReport } from "./result.ts";
import { type PrintedMatrix, readMatrixFile } from "./sources/matrix-file.ts";
import { printedSource } from "./sources/printed.ts";

export interface MatrixAuditOptions {
  readonly length: number;
  /** The order of the rows, such as `uy1,rz1,uy2,rz2`. It may be left out if the file's header gives it. */
  readonly dofs?: string | readonly string[];
  /** The local axis from node 1 to node 2; x by default. */
  readonly axis?: "x" | "z";
  readonly releases?: string | readonly string[];
  /** What the matrix is; a stiffness by default. */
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
  if (!(length > 0 && length < Infinity))
    throw new InputError("a bare matrix needs the element's length; give --length", { file });
  if (!dofs)
    throw new InputError("a bare matrix needs the order of its DOFs, such as --dofs uy1,rz1,uy2,rz2", { file });
  const definition = elementFromObject({ axis, dofs, releases, parameters: {}, let: { L: length }, section }, file);
  if (definition.dofs.length !== cells.length) {
    throw new InputError(
      `the matrix is ${cells.length}x${cells.length}, but ${definition.dofs.length} DOFs are named`,
      { file },
    );
  }
  return definition;
}

/** Audits one numeric matrix in local axes, given as CSV, whitespace-separated text or Matrix Market. */
export async function auditMatrix(text: string, options: MatrixAuditOptions): Promise<AuditReport> {
  const { length, kind = "stiffness", tolerance, file } = options;
  const printed = readMatrixFile(text, file);
  const definition = definitionOf(printed, options);
  const source = printedSource(definition, length, printed.cells, tolerance);
  const report = await auditSources(
    benchFor(definition, { seed: DEFAULT_SEED }, "rough"),
    new Map([[kind, source]]),
    {},
  );
  return { ...report, checks: report.checks.filter(({ subject }) => subject === kind) };
}
