import { existsSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { InputError } from "../base/errors.ts";
import { type CliCommand, repeated } from "./command.ts";

interface Options {
  readonly from?: string;
  readonly set?: readonly string[];
  readonly force?: boolean;
  readonly json?: boolean;
}

/** The texts to write, by path, and what to tell the user. */
interface Start {
  readonly texts: ReadonlyMap<string, string>;
  readonly advice: string;
}

/** As a shell would need it. */
const typed = (word: string): string => (/^[\w./:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

async function fromSource(file: string, from: string, settings: readonly string[] = []): Promise<Start> {
  const [{ sourceRequest }, { startFrom }] = await Promise.all([
    import("./source-operand.ts"),
    import("../starter/from-source.ts"),
  ]);
  const request = sourceRequest(from, settings);
  const { element, obstacle, adapter } = await startFrom(
    request,
    relative(dirname(file), request.file).replaceAll(sep, "/"),
  );
  const path = adapter && file.replace(/\.\w+$/, "") + adapter.ending;
  const audit = `beamproof audit ${typed(file)}`;
  const read = [audit, "--source", typed(from), ...settings.map((setting) => `--set ${typed(setting)}`)].join(" ");
  const run =
    adapter && path ? `${audit} ${adapter.flags(typed(path), typed(request.file))}` : `${audit} --run COMMAND`;
  const lines = obstacle
    ? [`The source has to be run: ${obstacle}`, `Correct ${path ? "both" : "it"}, then run: ${run}`]
    : [`Correct it, then run: ${read}`, ...(path ? [`To run the code instead: ${run}`] : [])];
  return {
    texts: new Map([[file, element], ...(adapter && path ? [[path, adapter.text] as const] : [])]),
    advice: `\n${lines.join("\n")}`,
  };
}

async function starter(file: string): Promise<Start> {
  const { starterElement } = await import("../starter/starter.ts");
  return { texts: new Map([[file, starterElement]]), advice: ` Edit it, then run: beamproof audit ${file}` };
}

export const initCommand: CliCommand<Options> = {
  name: "init",
  declare(command) {
    command
      .description("write a commented element file to start from")
      .argument("[file]", "where to write it (default: element.yaml)")
      .option("--from <file:function>", "infer it from this source code, and write an adapter that runs the code")
      .option("--set <name=value>", "with --from: fix a flag or an argument; may be repeated", repeated)
      .option("--force", "replace the files if they exist")
      .option("--json", "print JSON");
  },
  async run([file = "element.yaml"], { from, set, force, json }, terminal) {
    if (set && from === undefined) throw new InputError("--set needs --from");
    const { writeWhole } = await import("./files.ts");
    const { languageOf } = await import("../source/languages/index.ts");
    if (languageOf(file))
      throw new InputError("this is the name of source code; to start from it, give --from", { file });
    const { texts, advice } = from === undefined ? await starter(file) : await fromSource(file, from, set);
    const paths = [...texts.keys()];
    const taken = force ? undefined : paths.find((path) => existsSync(path));
    if (taken !== undefined)
      throw new InputError("it already exists; give another name, or --force to replace it", { file: taken });
    for (const [path, text] of texts) writeWhole(path, text);
    terminal.out(
      json ? `${JSON.stringify({ file, adapter: paths[1] })}\n` : `Wrote ${paths.join(" and ")}.${advice}\n`,
    );
    return 0;
  },
};
