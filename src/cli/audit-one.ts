import type { MatrixAuditOptions } from "../api/audit-matrix.ts";
import type { AuditReport } from "../audit/result.ts";
import { at, InputError } from "../base/errors.ts";
import { quote } from "../base/suggest.ts";
import type { ElementDefinition } from "../element/definition.ts";
import type { SourceFile } from "../text/file-source.ts";
import type { SourceFlags } from "./audit-source.ts";
import { type BeamFlags, beamOptions } from "./beam-flags.ts";
import { type CodeFlags, startCode } from "./code-flags.ts";
import { isCatalogueName, operandReader } from "./element-operand.ts";
import { diskFiles } from "./files.ts";
import { splitOperand } from "./source-operand.ts";
import type { Terminal } from "./terminal.ts";

export interface AuditFlags
  extends BeamFlags,
    CodeFlags,
    SourceFlags,
    Pick<MatrixAuditOptions, "dofs" | "axis" | "releases" | "kind" | "tolerance"> {
  readonly source?: string;
  readonly patch?: string;
  readonly section?: string;
}

const MATRIX_FLAGS = ["dofs", "axis", "releases", "kind", "section"] as const;
const CODE_FLAGS = ["module", "run", "source"] as const;
const SOURCE_FLAGS = ["root", "settings", "patch"] as const;
const ELEMENT_KEY = /(^|[{,])\s*["']?dofs["']?\s*:/im;

function refuseFlags(flags: AuditFlags, names: readonly (keyof AuditFlags)[], file: string, kind: string): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given)
    throw new InputError(`--${given === "settings" ? "set NAME=VALUE" : given} does not apply to ${kind}`, { file });
}

async function findElement(name: string, from?: string): Promise<ElementDefinition> {
  const found = (await operandReader(diskFiles))(name, from);
  return typeof found === "string" ? (await import("../api/derived-element.ts")).derivedElement(found) : found;
}

async function auditSourceCode(
  operand: string,
  element: ElementDefinition | undefined,
  flags: AuditFlags,
  terminal: Terminal,
): Promise<AuditReport> {
  refuseFlags(flags, [...MATRIX_FLAGS, "length", "tolerance", "set"], operand, "source code");
  return (await import("./audit-source.ts")).auditSourceFile(operand, element, flags, terminal);
}

async function auditElement(
  definition: ElementDefinition,
  flags: AuditFlags,
  terminal: Terminal,
): Promise<AuditReport> {
  refuseFlags(
    flags,
    [...MATRIX_FLAGS, "length"],
    definition.file ?? definition.name,
    "an element file, which says that itself",
  );
  if (flags.source !== undefined) return auditSourceCode(flags.source, definition, flags, terminal);
  refuseFlags(flags, SOURCE_FLAGS, definition.file ?? definition.name, "an element file without --source");
  const { audit } = await import("../repair/advised-audit.ts");
  const { seed, runs, tolerance } = flags;
  const onProgress = (subject: string): void =>
    terminal.progress(`auditing ${quote(definition.name)}: ${quote(subject)}`);
  const session = await startCode(flags);
  try {
    return await audit(definition, { seed, runs, tolerance, code: session?.code, resolve: findElement, onProgress });
  } finally {
    await session?.close();
  }
}

async function auditBareMatrix({ file, text }: SourceFile, flags: AuditFlags): Promise<AuditReport> {
  const [{ auditMatrix }, { readQuantity }] = await Promise.all([
    import("../api/audit-matrix.ts"),
    import("../text/quantity.ts"),
  ]);
  const readProperty = (pair: string): [string, number] => {
    const [name, value, ...rest] = pair.split("=");
    if (value === undefined || rest.length > 0) throw new InputError(`${quote(pair)} is not like EIz=2e6`);
    return [name.trim(), readQuantity(value)];
  };
  const section = at({ path: "--section" }, () => flags.section?.split(",").map(readProperty));
  return auditMatrix(text, {
    ...flags,
    length: flags.length ?? Number.NaN,
    section: section && Object.fromEntries(section),
    file,
  });
}

async function auditBeamFile(file: string, flags: AuditFlags): Promise<AuditReport> {
  const [{ readStations }, { auditStations }] = await Promise.all([
    import("../blades/read.ts"),
    import("../blades/checks/audit.ts"),
  ]);
  const set = readStations(file, diskFiles, beamOptions(flags));
  return { ...auditStations(set), assumptions: set.assumptions, beam: set };
}

/** Audits one operand: a catalogue name, an element file, source code, a blade or tower file, or a bare matrix. */
export async function auditOne(operand: string, flags: AuditFlags, terminal: Terminal): Promise<AuditReport> {
  if (isCatalogueName(operand)) return auditElement(await findElement(operand), flags, terminal);
  if (splitOperand(operand)) {
    refuseFlags(flags, CODE_FLAGS, operand, "source code; it goes with an element file");
    return auditSourceCode(operand, undefined, flags, terminal);
  }
  const source = diskFiles.read(operand);
  const { file, text } = source;
  const hasDofs = ELEMENT_KEY.test(text);
  const isBeam =
    !hasDofs && flags.dofs === undefined && (await import("../blades/read.ts")).detectBeamFormat(text) !== undefined;
  if (isBeam) {
    refuseFlags(flags, [...CODE_FLAGS, ...SOURCE_FLAGS, ...MATRIX_FLAGS], file, "a blade or tower file");
    return auditBeamFile(file, flags);
  }
  if (hasDofs || (flags.dofs === undefined && (/\.(ya?ml|json)$/i.test(file) || /^\w+:/m.test(text)))) {
    const { readElement } = await import("../element/file/read.ts");
    return auditElement(readElement(text, file), flags, terminal);
  }
  refuseFlags(flags, [...CODE_FLAGS, ...SOURCE_FLAGS], file, "a bare matrix");
  return auditBareMatrix(source, flags);
}
