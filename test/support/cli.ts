import { run } from "../../src/cli/program.ts";

/** Runs the command line in this process and collects what it prints. */
export async function beamproof(...args) {
  let stdout = "";
  let stderr = "";
  const status = await run(args, {
    out: (text) => {
      stdout += text;
    },
    err: (text) => {
      stderr += text;
    },
    colour: false,
    progress: () => {},
  });
  return { status, stdout, stderr };
}
