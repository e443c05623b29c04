import type { Adapter, Spelling } from "../../adapter.ts";
import { argumentsOf, piecesOf } from "../../adapter.ts";

const inC: Spelling = {
  parameter: (name) => `parameter(request, "${name}")`,
  list: (items, isOfRows) =>
    isOfRows
      ? `(void *)(double[]){${items.map((row) => row.slice(11, -1)).join(", ")}}`
      : `(double[]){${items.join(", ")}}`,
  flags: ["0", "1"],
};

export const adapter: Adapter = {
  fillsArgument: true,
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
