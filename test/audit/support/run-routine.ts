import { execFileSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";

// Compiles and runs a routine of test/audit/routines on inputs that are all different, with the member askew.

const python = (routine) => `
import inspect
arrays = {"xs": [0.3, 1.9], "ys": [-0.2, 0.7], "props": [3.1, 0.7, 0.23, 1.9]}
names = inspect.signature(${routine}).parameters
for flag in (True, False):
    given = [arrays.get(name, flag if name == "shear" else 1.7 if name == "L" else 0.21 + 0.07 * k + 0.013 * k * k) for k, name in enumerate(names)]
    results = ${routine}(*given)
    for result in results if isinstance(results, tuple) else [results]:
        print(*np.ravel(result))
`;

const C = `
#include <stdio.h>
int main(void) {
  double m[4][4] = {{0}};
  beam_mass(1.3, 0.7, 0.23, 1.9, m);
  for (int k = 0; k < 16; k++) printf("%.17g ", m[k / 4][k % 4]);
}`;

const FORTRAN = `
program main
  real(8) :: k(12, 12), axes(3, 3)
  axes = reshape([2, -2, 1, 2, 1, -2, 1, 2, 2], [3, 3])/3d0
  call space_frame(3.1d0, 1.3d0, 0.7d0, 0.23d0, 0.41d0, 0.17d0, 0.53d0, 0.61d0, 1.9d0, axes, k)
  print *, k
end program`;

const OCTAVE = `for tip = [1.3 -0.4 0.1; 0.9 -1.1 0.2; 0.8 -0.6 -2]
  printf("%.17g ", column([0.1 0.2 0.3], tip', 3.1, 1.3, 0.7, 0.23, 0.41, 0.17));
end`;

/** Every number that the routine gives. Undefined if it does not compile or stops. */
export function numbersOf({ file, routine, text }) {
  const cwd = mkdtempSync(join(tmpdir(), "routine-"));
  const [driver, ...commands] = {
    ".py": [python(routine), ["python3", file]],
    ".c": [C, ["cc", file], ["./a.out"]],
    ".f90": [FORTRAN, ["gfortran", file], ["./a.out"]],
    ".m": ["", ["octave", "--no-gui", "--quiet", "--eval", OCTAVE]],
  }[extname(file)];
  writeFileSync(join(cwd, file), text + driver);
  try {
    const outputs = commands.map(([command, ...flags]) =>
      execFileSync(command, flags, { cwd, encoding: "utf8", stdio: "pipe" }),
    );
    return outputs.at(-1).trim().split(/\s+/).map(Number);
  } catch {
    return undefined;
  }
}

export function sameNumbers(actual, expected) {
  const largest = Math.max(...expected.map(Math.abs));
  return (
    actual?.length === expected.length && actual.every((value, k) => Math.abs(value - expected[k]) <= 1e-11 * largest)
  );
}
