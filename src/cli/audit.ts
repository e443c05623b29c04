import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { AuditReport, Refusal } from "../audit/result.ts";
import { InputError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import type { AuditFlags } from "./audit-one.ts";
import { addBeamFlags } from "./beam-flags.ts";
import { addCodeFlags, numberUpTo } from "./code-flags.ts";
import { type CliCommand, repeated, wholeNumber } from "./command.ts";
import { addHtmlFlag, type HtmlFlag, writePage } from "./html-flag.ts";
import type { Terminal } from "./terminal.ts";

interface Options extends AuditFlags, HtmlFlag {
  readonly json?: boolean;
  readonly junit?: string;
  readonly verbose?: boolean;
  readonly strict?: boolean;
}

/** `--junit beam.yaml`, typed with the report's name forgotten, must not destroy the input. */
function outputPath(what: string, ...endings: string[]): (path: string) => string {
  return (path) => {
    if (endings.some((ending) => path.toLowerCase().endsWith(ending)) || path.startsWith("/dev/") || !existsSync(path))
      return path;
    throw new InvalidArgumentError(
      `It would replace a file that is not a ${what}; give a name that ends in ${endings[0]}.`,
    );
  };
}

/** `--set` picks the set of a HAWC2 file, and with an equals sign fixes an input of source code. */
function widenSet(command: Command): void {
  const option = command.options.find(({ long }) => long === "--set") as Option;
  const { parseArg } = option;
  option.description += "; for source code NAME=VALUE, which fixes a flag or an argument and may be repeated";
  option.argParser((text, earlier) => {
    if (!text.includes("=")) return parseArg?.(text, earlier);
    command.setOptionValue("settings", repeated(text, command.getOptionValue("settings")));
    return earlier ?? null;
  });
}

type Result = AuditReport | Refusal;

async function print(results: readonly Result[], options: Options, terminal: Terminal): Promise<void> {
  if (options.json) {
    const { auditJson } = await import("../report/audit-json.ts");
    const values = results.map((result) => ("error" in result ? result : auditJson(result)));
    terminal.out(`${JSON.stringify(values.length === 1 ? values[0] : values, undefined, 2)}\n`);
    return;
  }
  const { auditText, auditTally } = await import("../report/audit-text.ts");
  const texts = results.flatMap((result) =>
    "error" in result ? [] : [auditText(result, terminal.colour, { isBrief: !options.verbose })],
  );
  terminal.out([...texts, ...(results.length > 1 ? [auditTally(results, terminal.colour)] : [])].join("\n"));
}

async function writePatch(path: string, patches: readonly Uint8Array[], terminal: Terminal): Promise<void> {
  if (patches.length === 0) return terminal.err(`${path} was not written, as nothing fails or no fix is safe.\n`);
  (await import("./files.ts")).writeWhole(path, Buffer.concat(patches));
  terminal.err(`Wrote ${path}. Apply it with: git apply ${path}\n`);
}

export const auditCommand: CliCommand<Options> = {
  name: "audit",
  declare(command) {
    command
      .description("prove an element right, or show where it is wrong")
      .argument(
        "<element...>",
        "element files, catalogue names, or source code as FILE:FUNCTION or FILE:FIRST-LAST; also a bare matrix, or a blade or tower file",
      );
    addCodeFlags(command);
    command
      .option("--tolerance <share>", "the error allowed in code or a bare matrix, such as 1e-6", numberUpTo(0.1))
      .option("--seed <n>", "replay the samples of an earlier audit", wholeNumber(-Number.MAX_SAFE_INTEGER))
      .option("--runs <n>", "samples for each check that is not proved", wholeNumber(1, limits.auditRuns))
      .option("--strict", "also exit 1 for a warning, or for a matrix that was compared with no beam")
      .option("--verbose", "say what each check found, also where nothing is wrong")
      .option("--json", "print JSON; a list if there are several files")
      .option("--junit <file>", "also write JUnit XML", outputPath("report", ".xml"));
    addHtmlFlag(command);
    command
      .optionsGroup("For source code, which is read and not run:")
      .addOption(
        new Option("--source <file:function>", "take the matrices of an element file from this function").conflicts([
          "module",
          "run",
        ]),
      )
      .option(
        "--root <folder>",
        "open other files only inside this folder (default: the git checkout, or else the file's folder)",
      )
      .option("--patch <file>", "write the fix as a unified diff", outputPath("patch", ".patch", ".diff"))
      .optionsGroup("For a bare matrix (CSV, text or Matrix Market), with --length:")
      .option("--dofs <list>", "the order of its rows, such as uy1,rz1,uy2,rz2 (default: inferred)")
      .addOption(new Option("--axis <axis>", "the local axis from node 1 to node 2 (default: x)").choices(["x", "z"]))
      .option("--releases <list>", "DOFs that carry no force")
      .addOption(new Option("--kind <kind>", "what it is (default: stiffness)").choices(["stiffness", "mass"]))
      .option("--section <values>", "the section that it should model, such as EIz=2e6,GAy=5e8")
      .optionsGroup("For a blade or tower file:");
    addBeamFlags(command);
    widenSet(command);
    command.optionsGroup("Options:");
  },
  async run(operands, options, terminal) {
    const { auditOne } = await import("./audit-one.ts");
    const results: Result[] = [];
    const errors: InputError[] = [];
    const patches: Uint8Array[] = [];
    const onPatch = options.patch === undefined ? undefined : (patch: Uint8Array) => patches.push(patch);
    // One bad file must not hide the verdicts on the others.
    for (const operand of operands) {
      try {
        results.push(await auditOne(operand, { ...options, set: options.set || undefined, onPatch }, terminal));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        errors.push(error);
        results.push({ file: operand, error: error.message });
      }
    }
    if (options.junit !== undefined) {
      const [{ auditJunit }, { writeWhole }] = await Promise.all([
        import("../report/audit-junit.ts"),
        import("./files.ts"),
      ]);
      writeWhole(options.junit, auditJunit(results));
    }
    if (errors.length < results.length) {
      await writePage(options, ({ auditPage }) => auditPage(...results));
      await print(results, options, terminal);
    }
    if (options.patch !== undefined && errors.length < results.length)
      await writePatch(options.patch, patches, terminal);
    if (errors.length > 0) throw new InputError(errors.map(({ message }) => message).join("\nerror: "));
    const isDoubtful = ({ checks, unchecked = [] }: AuditReport): boolean =>
      unchecked.length > 0 || checks.some(({ status }) => status === "warning");
    return results.some(
      (result) => "verdict" in result && (result.verdict === "fail" || (options.strict && isDoubtful(result))),
    )
      ? 1
      : 0;
  },
};
