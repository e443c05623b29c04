import { join } from "node:path";
import { at } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import { addBeamFlags, type BeamFlags, beamOptions } from "./beam-flags.ts";
import { type CliCommand, wholeNumber } from "./command.ts";
import { addHtmlFlag, type HtmlFlag, writePage } from "./html-flag.ts";

interface Flags extends BeamFlags, HtmlFlag {
  readonly modes?: number;
  readonly buckling?: number;
  readonly element?: string;
  readonly divisions?: number;
  readonly json?: boolean;
  readonly csv?: string;
  readonly matrices?: string;
}

function inFolder(folder: string, files: ReadonlyMap<string, string>): [string, string][] {
  return [...files].map(([name, text]) => [join(folder, name), text]);
}

export const solveCommand: CliCommand<Flags> = {
  name: "solve",
  declare(command) {
    command
      .description("solve a frame, blade or tower: displacements, forces, natural modes and buckling")
      .argument("<file>", "a model file, or a BeamDyn, ElastoDyn, HAWC2, windIO or station file")
      .option("--modes <count>", "natural modes to find (6 for a single beam with mass)", wholeNumber(0, limits.modes))
      .option("--buckling <count>", "buckling factors to find for each load case", wholeNumber(0, limits.modes))
      .option("--element <name>", "for every member: equilibrium, frame, pretwisted or polynomial")
      .option("--divisions <count>", "elements in every member, or between stations", wholeNumber(1))
      .option("--json", "print JSON")
      .option("--csv <path>", "write the results as tables in a folder, or those of the nodes to a .csv file")
      .option("--matrices <folder>", "write K and M as Matrix Market files");
    addHtmlFlag(command);
    addBeamFlags(command);
  },
  async run([path], flags, terminal) {
    const [{ diskFiles, writeWhole }, { readModel }, { solve }, { pretwistedElement }, { pretwistedStiffness }] =
      await Promise.all([
        import("./files.ts"),
        import("../formats/model-file.ts"),
        import("../solver/solve.ts"),
        import("../solver/elements/pretwisted.ts"),
        import("../../derivations/generated/pretwisted.ts"),
      ]);
    const { element, divisions, modes, buckling, csv, matrices } = flags;
    terminal.progress("Reading the model");
    const elements = [pretwistedElement(pretwistedStiffness)];
    const model = readModel(path, diskFiles, { elements, element, divisions, beam: beamOptions(flags) });
    const solution = at({ file: path }, () => solve(model, { modes, buckling, progress: terminal.progress }));

    const outputs: [string, string][] = [];
    if (csv !== undefined) {
      const { nodesCsv, solutionCsv } = await import("../formats/model-results.ts");
      if (/\.csv$/i.test(csv)) outputs.push([csv, nodesCsv(solution)]);
      else outputs.push(...inFolder(csv, solutionCsv(solution)));
    }
    if (matrices !== undefined) {
      const { matrixFiles } = await import("../formats/model-results.ts");
      const { systemMatrices } = await import("../solver/system-matrices.ts");
      outputs.push(...inFolder(matrices, matrixFiles(at({ file: path }, () => systemMatrices(model)))));
    }
    for (const [file, text] of outputs) writeWhole(file, text);
    await writePage(flags, ({ solvePage }) => solvePage(solution, model));

    if (flags.json) {
      const [{ jsonText }, { solutionJson }] = await Promise.all([
        import("../report/json.ts"),
        import("../report/solution-json.ts"),
      ]);
      terminal.out(jsonText(solutionJson(solution)));
      for (const warning of solution.warnings) terminal.err(`warning: ${warning}\n`);
    } else terminal.out((await import("../report/solution.ts")).solutionText(solution, terminal.colour));
    return 0;
  },
};
