import { existsSync } from "node:fs";
import { InvalidArgumentError, Option } from "commander";
import type { AuditReport, Refusal } from "../audit/result.ts";
import { InputError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import type { AuditFlags } from "./audit-one.ts";
import { addBeamFlags } from "./beam-flags.ts";
import { type CliCommand, wholeNumber } from "./command.ts";
import { addHtmlFlag, type HtmlFlag, writePage } from "./html-flag.ts";
import type { Terminal } from "./terminal.ts";

interface Options extends AuditFlags, HtmlFlag {
  readonly json?: boolean;
  readonly junit?: string;
}

function numberUpTo(most: number): (text: string) => number {
  return (text) => {
    if (Number(text) > 0 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a positive number, at most ${most}.`);
  };
}

/** `--junit beam.yaml`, typed with the report's name forgotten, must not destroy the input. */
function xmlPath(path: string): string {
  if (/\.xml$/i.test(path) || path.startsWith("/dev/") || !existsSync(path)) return path;
  throw new InvalidArgumentError("It would replace a file that is not a report; give a name that ends in .xml.");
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
  const texts = results.flatMap((result) => ("error" in result ? [] : [auditText(result, terminal.colour)]));
  terminal.out([...texts, ...(results.length > 1 ? [auditTally(results, terminal.colour)] : [])].join("\n"));
}

export const auditCommand: CliCommand<Options> = {
  name: "audit",
  declare(command) {
    command
      .description("prove an element right, or show where it is wrong")
      .argument("<element...>", "element files or catalogue names; also a bare matrix, or a blade or tower file")
      .addOption(
        new Option("--module <file>", "take the matrices from a TypeScript or JavaScript module").conflicts("run"),
      )
      .option("--run <command>", "take them from a program that answers one JSON line with another")
      .option("--timeout <seconds>", "how long the code may take to answer", numberUpTo(86_400), 15)
      .option("--tolerance <share>", "the error allowed in code or a bare matrix, such as 1e-6", numberUpTo(0.1))
      .option("--seed <n>", "replay the samples of an earlier audit", wholeNumber(-Number.MAX_SAFE_INTEGER))
      .option("--runs <n>", "samples for each check that is not proved", wholeNumber(1, limits.auditRuns))
      .option("--json", "print JSON; a list if there are several files")
      .option("--junit <file>", "also write JUnit XML", xmlPath);
    addHtmlFlag(command);
    command
      .optionsGroup("For a bare matrix (CSV, text or Matrix Market), with --length:")
      .option("--dofs <list>", "the order of its rows, such as uy1,rz1,uy2,rz2")
      .addOption(new Option("--axis <axis>", "the local axis from node 1 to node 2 (default: x)").choices(["x", "z"]))
      .option("--releases <list>", "DOFs that carry no force")
      .addOption(new Option("--kind <kind>", "what it is (default: stiffness)").choices(["stiffness", "mass"]))
      .option("--section <values>", "the section that it should model, such as EIz=2e6,GAy=5e8")
      .optionsGroup("For a blade or tower file:");
    addBeamFlags(command);
    command.optionsGroup("Options:");
  },
  async run(operands, options, terminal) {
    const { auditOne } = await import("./audit-one.ts");
    const results: Result[] = [];
    const errors: InputError[] = [];
    // One bad file must not hide the verdicts on the others.
    for (const operand of operands) {
      try {
        results.push(await auditOne(operand, options, terminal));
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
    if (errors.length > 0) throw new InputError(errors.map(({ message }) => message).join("\nerror: "));
    return results.some((result) => "verdict" in result && result.verdict === "fail") ? 1 : 0;
  },
};
