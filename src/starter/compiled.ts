import { type Adapter, type Call, type Spelling, spell } from "./call.ts";

// Adapters for functions that fill arrays which they are handed.

/** The pieces of a reply in order: text, and results to be printed as flat lists. */
function piecesOf({ results, size }: Call): (string | { name: string; count: number })[] {
  const [matrices, loads] = [false, true].map((isLoad) =>
    results.filter((each) => each.key && Boolean(each.isLoad) === isLoad),
  );
  const listed = (all: Call["results"], count: number) =>
    all.flatMap(({ name, key }, k) => [`${k > 0 ? "," : ""}${JSON.stringify(key)}:`, { name, count }]);
  return [
    "{",
    ...listed(matrices, size * size),
    ...(loads.length > 0 ? [`${matrices.length > 0 ? "," : ""}"loads":{`, ...listed(loads, size), "}"] : []),
    "}",
  ];
}

function argumentsOf(
  { signature, values, results }: Call,
  spelling: Spelling,
  output: (name: string) => string,
  missing: string,
): string[] {
  const find = <T>(pairs: Iterable<readonly [string, T]>, name: string): T | undefined =>
    new Map(pairs).get(name) ?? [...pairs].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  return signature.map((name) => {
    const [value, result] = [
      find(values, name),
      find(
        results.map((each) => [each.name, each] as const),
        name,
      ),
    ];
    return result ? output(result.name) : value === undefined ? missing : spell(value, spelling);
  });
}

const inC: Spelling = {
  parameter: (name) => `parameter(request, "${name}")`,
  list: (items, isOfRows) =>
    isOfRows
      ? `(void *)(double[]){${items.map((row) => row.slice(11, -1)).join(", ")}}`
      : `(double[]){${items.join(", ")}}`,
  flags: ["0", "1"],
};

export const c: Adapter = {
  ending: "_adapter.c",
  flags: (adapter) => `--run "cc ${adapter} -o adapter -lm && ./adapter"`,
  text: (call) => `/* Lets beamproof audit ${call.names[0]} by running it: one JSON line in, one out. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define main source_main
#include ${JSON.stringify(call.path)}
#undef main

static double parameter(const char *request, const char *name) {
  char key[80];
  snprintf(key, sizeof key, "\\"%s\\":", name);
  return strtod(strstr(request, key) + strlen(key), NULL);
}

static void print_list(const double *values, int count) {
  for (int i = 0; i < count; i++) printf("%c%.17g", i ? ',' : '[', values[i]);
  putchar(']');
}

int main(void) {
  static char request[65536];
  while (fgets(request, sizeof request, stdin)) {
${call.results.map(({ name }) => `    double ${name}_out[${call.size ** 2}] = {0};\n`).join("")}    ${call.names[0]}(${argumentsOf(call, inC, (name) => `(void *)${name}_out`, "0").join(",\n      ")});
    putchar('\\n');
${piecesOf(call)
  .map((piece) =>
    typeof piece === "string"
      ? `    fputs(${JSON.stringify(piece)}, stdout);\n`
      : `    print_list(${piece.name}_out, ${piece.count});\n`,
  )
  .join("")}    putchar('\\n');
    fflush(stdout);
  }
  return 0;
}
`,
};

const inFortran: Spelling = {
  parameter: (name) => `value_of('${name}')`,
  list: (items, isOfRows) =>
    isOfRows
      ? `reshape([${items.join(", ")}], [${items.length}, ${items[0].split(",").length}], order=[2, 1])`
      : `[real(8) :: ${items.join(", ")}]`,
  flags: [".false.", ".true."],
};

export const fortran: Adapter = {
  ending: "_adapter.f90",
  flags: (adapter, source) => `--run "gfortran ${source} ${adapter} -o adapter && ./adapter"`,
  text: (call) => `! Lets beamproof audit ${call.names.at(-1)} by running it: one JSON line in, one out.
program adapter
  ${call.names.length > 1 ? `use ${call.names[0]}` : "! If the routine is in a module, use that module here."}
  implicit none
  character(len=65536) :: request
  integer :: status
${call.results.map(({ name, isLoad }) => `  real(8) :: ${name}_out(${isLoad ? call.size : `${call.size}, ${call.size}`})\n`).join("")}
  do
    read (*, '(a)', iostat=status) request
    if (status /= 0) exit
    call ${call.names.at(-1)}( &
      ${argumentsOf(call, inFortran, (name) => `${name}_out`, "0d0")
        .map((each) => each.replace(/^-?[\d.]+$/, "$&d0"))
        .join(", &\n      ")})
    write (*, '(a)') ''
${piecesOf(call)
  .map((piece) =>
    typeof piece === "string"
      ? `    write (*, '(a)', advance='no') '${piece.replaceAll("'", "''")}'\n`
      : `    call put_list([${piece.count > call.size ? `transpose(${piece.name}_out)` : `${piece.name}_out`}])\n`,
  )
  .join("")}    write (*, '(a)') ''
    flush (6)
  end do

contains

  real(8) function value_of(name)
    character(len=*), intent(in) :: name
    integer :: first
    first = index(request, '"'//name//'":') + len(name) + 3
    read (request(first:first + scan(request(first:), ',}') - 2), *) value_of
  end function

  subroutine put_list(values)
    real(8), intent(in) :: values(:)
    integer :: i
    do i = 1, size(values)
      write (*, '(a, es25.16e3)', advance='no') merge('[', ',', i == 1), values(i)
    end do
    write (*, '(a)', advance='no') ']'
  end subroutine

end program
`,
};
