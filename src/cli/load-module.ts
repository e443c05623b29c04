import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { ElementReply } from "../audit/sources/reply.ts";
import { InputError } from "../base/errors.ts";
import { printable } from "../report/table.ts";
import { diskFiles } from "./files.ts";
import { argumentsFor, assembled, type Export, type Role, rolesOf } from "./module-exports.ts";
import { type Launch, Restarting, type Session, Supervised } from "./supervised.ts";

type Call = { readonly path: readonly string[]; readonly args: readonly unknown[] };
type Answer = { readonly exports?: Export[]; readonly results?: unknown[]; readonly error?: string };

// The module runs in a process of its own, where an endless loop can be stopped and `console.log` spoils no report.
// This is all that runs there: it lists the module's functions, and calls those that it is told to.
const HOST = `
const [loader, file] = process.argv.splice(1);
const loading = require(loader).createJiti(file, { fsCache: false, interopDefault: false }).import(file);
loading.catch(() => {});
const functionsIn = (value, path) =>
  typeof value === "function" ? [{ path, head: String(value).slice(0, 2000) }]
  : path.length < 3 && value ? Object.entries(typeof value === "object" ? value : {}).flatMap(([key, inner]) => functionsIn(inner, [...path, key]))
  : [];
process.on("disconnect", () => process.exit());
process.on("message", async (calls) => {
  if (calls === "end") process.exit();
  try {
    const loaded = await loading;
    const module = typeof loaded === "function" ? { default: loaded } : loaded;
    const call = ({ path, args }) => path.slice(0, -1).reduce((value, key) => value[key], module)[path.at(-1)](...args);
    process.send({ exports: calls.length ? undefined : functionsIn(module, []), results: await Promise.all(calls.map(call)) });
  } catch (error) {
    process.send({ error: String(error) });
  }
});`;

/** Loads a TypeScript or JavaScript module, and calls its functions for each sample. */
export function loadModule(path: string, seconds: number): Session {
  const { file } = diskFiles.read(path);
  const launch: Launch = {
    title: `the module ${printable(file)}`,
    program: process.execPath,
    args: ["--eval", HOST, createRequire(import.meta.url).resolve("jiti"), resolve(file)],
    options: { stdio: ["ignore", "ignore", "pipe", "ipc"], serialization: "advanced" },
    seconds,
    hints: { hung: " (--timeout allows more time)", ended: "" },
  };
  const hosts = new Restarting(() => {
    const host = new Supervised<Answer>(launch);
    host.child.on("message", (answer) => host.answer(answer as Answer));
    return host;
  });
  const ask = async (calls: readonly Call[], verb: string): Promise<Answer> => {
    // A closed channel is reported as the exit that caused it.
    const answer = await hosts.ask((child) => child.send(calls, () => {}));
    if (answer.error !== undefined)
      throw new InputError(`${launch.title} ${verb} ${printable(answer.error).slice(0, 500)}`);
    return answer;
  };
  let roles: Role[] | undefined;
  return {
    async code(request) {
      roles ??= rolesOf((await ask([], "could not be loaded:")).exports ?? [], file);
      const { results = [] } = await ask(
        roles.map((role) => ({ path: role.path, args: argumentsFor(role, request) })),
        "threw",
      );
      return assembled(roles, results) as ElementReply;
    },
    close: () => hosts.close(),
  };
}
