import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { builtCli } from "../scripts/build-cli.ts";
import { range } from "../src/base/dense.ts";
import { type Job, node, race } from "./harness.ts";

const RUNS = 7;
const root = join(import.meta.dirname, "..");
const peer = (script: string): string => join(root, "bench/peers", script);

function best(measure: () => number): number {
  return Math.min(...range(RUNS).map(measure));
}

/** The time that a peer's script prints for its own work. */
function printedSeconds(pattern: RegExp, command: string, ...args: string[]): number {
  return best(() => Number(pattern.exec(execFileSync(command, args, { encoding: "utf8" }))?.[1]));
}

function wholeProcess(command: string, ...args: string[]): number {
  return best(() => {
    const started = performance.now();
    execFileSync(command, args, { cwd: root, stdio: "ignore" });
    return (performance.now() - started) / 1e3;
  });
}

function derivation(name: string, title: string, target: number, sympy: string[], maxima: string): Job {
  return {
    name,
    *run() {
      const ours = best(() => node<{ seconds: number }>("algebra-worker.ts", name).seconds);
      const [script, ...mode] = sympy;
      yield race(
        title,
        ours,
        "SymPy",
        printedSeconds(/.* ([\d.]+) s,/, "/usr/bin/python3", peer(script), ...mode),
        target,
      );
      yield race(
        "The same",
        ours,
        "Maxima",
        printedSeconds(/^J\d.* ([\d.]+) s/m, "maxima", "--very-quiet", "-b", peer(maxima)),
      );
    },
  };
}

export const algebraJobs: Job[] = [
  derivation("pretwisted", "Derive `pretwisted`, first call", 3, ["j1_sympy.py", "series"], "j1.mac"),
  derivation(
    "anisotropic",
    "Derive `anisotropic` K in 22 symbols, first call",
    5,
    ["j2_sympy.py", "full", "ring"],
    "j2.mac",
  ),
  {
    name: "audit",
    *run() {
      const ours = wholeProcess(process.execPath, builtCli(), "audit", "examples/elements/right/frame-3d.yaml");
      const sympy = wholeProcess("/usr/bin/python3", peer("j1_sympy.py"), "series");
      yield race("Audit frame-3d.yaml, whole process", ours, "`j1_sympy.py series`", sympy, 1);
    },
  },
  {
    name: "kernel",
    *run() {
      const { ours, bytes, quadrature } = node<Record<string, number>>("algebra-worker.ts", "kernel");
      yield race(
        `Generated 12x12 \`anisotropic\` kernel, ${Math.floor(bytes)} bytes allocated a call`,
        ours,
        "our quadrature element",
        quadrature,
        10,
      );
    },
  },
  {
    name: "start",
    *run() {
      const ours = wholeProcess(process.execPath, builtCli(), "--help");
      yield race("`beamproof --help`", ours, "bare Node", wholeProcess(process.execPath, "--eval", ""), 0.5);
    },
  },
];
