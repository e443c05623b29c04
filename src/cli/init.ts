import { existsSync } from "node:fs";
import { InputError } from "../base/errors.ts";
import type { CliCommand } from "./command.ts";

interface Options {
  readonly force?: boolean;
  readonly json?: boolean;
}

export const initCommand: CliCommand<Options> = {
  name: "init",
  declare(command) {
    command
      .description("write a commented element file to start from")
      .argument("[file]", "where to write it (default: element.yaml)")
      .option("--force", "replace the file if it exists")
      .option("--json", "print JSON");
  },
  async run([file = "element.yaml"], { force, json }, terminal) {
    const { starterElement } = await import("../audit/starter.ts");
    const { writeWhole } = await import("./files.ts");
    if (!force && existsSync(file))
      throw new InputError("it already exists; give another name, or --force to replace it", { file });
    writeWhole(file, starterElement);
    terminal.out(
      json ? `${JSON.stringify({ file })}\n` : `Wrote ${file}. Edit it, then run: beamproof audit ${file}\n`,
    );
    return 0;
  },
};
