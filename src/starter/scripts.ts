import { type Adapter, type Call, nested, type Spelling, spell } from "./call.ts";

// Adapters for the languages that need no compiler.

const quoted = JSON.stringify;

function replyOf(
  { results }: Call,
  value: (name: string) => string,
  object: (pairs: [string, string][]) => string,
): string {
  const pairs = (isLoad: boolean): [string, string][] =>
    results.flatMap((result): [string, string][] =>
      result.key && Boolean(result.isLoad) === isLoad ? [[result.key, value(result.name)]] : [],
    );
  return object([
    ...pairs(false),
    ...(pairs(true).length > 0 ? [["loads", object(pairs(true))] as [string, string]] : []),
  ]);
}

const braced = (pairs: [string, string][]): string =>
  `{${pairs.map(([key, value]) => `${quoted(key)}: ${value}`).join(", ")}}`;
const localName = (name: string): string => `${name.replace(/^.*\./, "").replace(/\W/g, "_")}_out`;

const inPython: Spelling = {
  parameter: (name) => `p[${quoted(name)}]`,
  list: (items) => `as_array([${items.join(", ")}])`,
  flags: ["False", "True"],
  object: (members) =>
    `SimpleNamespace(${members.map(([name, value]) => (name.endsWith("()") ? `${name.slice(0, -2)}=lambda: ${value}` : `${name}=${value}`)).join(", ")})`,
};

export const python: Adapter = {
  ending: "_adapter.py",
  flags: (adapter) => `--run "python3 ${adapter}"`,
  text(call) {
    const values = nested(call.values);
    const given = call.signature.filter((name) => values.has(name));
    const missing = call.signature.filter((name) => !values.has(name));
    const source = call.path
      ? `path = Path(__file__).parent / ${quoted(call.path)}
# A module of a package is imported by its full name, so that its own imports work.
names = [path.resolve().stem]
folder = path.resolve().parent
while (folder / "__init__.py").exists():
    names.insert(0, folder.name)
    folder = folder.parent
sys.path.insert(0, str(folder))
source = importlib.import_module(".".join(names))`
      : "";
    return `"""Lets beamproof audit ${call.names.join(".")} by running it: one JSON line in, one out."""

import importlib
import json
import sys
from pathlib import Path
from types import SimpleNamespace

try:
    from numpy import array as as_array
except ImportError:
    as_array = list

# Whatever the element prints goes to standard error, apart from the replies.
replies, sys.stdout = sys.stdout, sys.stderr

${source}


def answer(p):
    """\`p\` holds the parameters of the element file."""
${missing.length > 0 ? `    # Not passed: ${missing.join(", ")}. Add those that have no default.\n` : ""}    ${call.results.map(({ name }) => localName(name)).join(", ")} = source.${call.names.join(".")}(
${given.map((name) => `        ${name}=${spell(values.get(name), inPython)},\n`).join("")}    )
    return ${replyOf(call, localName, braced)}


def plain(value):
    """NumPy's and SciPy's arrays and numbers, as JSON has them."""
    value = value.toarray() if hasattr(value, "toarray") else value
    return value.tolist() if hasattr(value, "tolist") else float(value)


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line)["parameters"]), default=plain), file=replies, flush=True)
`;
  },
};

const inJavaScript: Spelling = {
  parameter: (name) => `p.${name}`,
  list: (items) => `[${items.join(", ")}]`,
  flags: ["false", "true"],
  object: (members) =>
    `{ ${members.map(([name, value]) => (name.endsWith("()") ? `${name.slice(0, -2)}: () => ${value}` : `${name}: ${value}`)).join(", ")} }`,
};

export const javascript: Adapter = {
  ending: "_adapter.mjs",
  flags: (adapter) => `--module ${adapter}`,
  text(call) {
    const values = nested(call.values);
    const spelt = (name: string): string =>
      values.has(name) ? spell(values.get(name), inJavaScript) : `undefined /* ${name} */`;
    const [first, method] = call.names;
    const callee = method ? `source.${first}.prototype.${method}.call` : `source.${first}`;
    const names = call.results.map(({ name }) => localName(name));
    return `// Lets beamproof audit ${call.names.join(".")} by running it.
import * as source from ${quoted(call.path.startsWith(".") ? call.path : `./${call.path}`)};

/** \`p\` holds the parameters of the element file. */
export default function answer({ parameters: p }) {
  const returned = ${callee}(${[...(method ? ["this"] : []), ...call.signature].map(spelt).join(", ")});
  const ${names.length > 1 ? `[${names.join(", ")}] = Object.values(returned)` : `${names[0]} = returned`};
  return ${replyOf(call, localName, braced)};
}
`;
  },
};

const inMatlab: Spelling = {
  parameter: (name) => `p.${name}`,
  list: (items, isOfRows) => `[${items.join(isOfRows ? "; " : ", ")}]`,
  flags: ["false", "true"],
  object: (members) => `struct(${members.map(([name, value]) => `'${name}', ${value}`).join(", ")})`,
};

export const matlab: Adapter = {
  ending: "_adapter.m",
  flags: (adapter) => `--run "octave --quiet ${adapter}"`,
  text(call) {
    const values = nested(call.values);
    const last = call.signature.findLastIndex((name) => values.has(name));
    const spelt = call.signature
      .slice(0, last + 1)
      .map((name) => (values.has(name) ? spell(values.get(name), inMatlab) : "[]"));
    const audited = call.results
      .filter(({ key }) => key)
      .toSorted((a, b) => Number(a.isLoad ?? 0) - Number(b.isLoad ?? 0));
    const format = replyOf(call, () => "%s", braced).replaceAll("'", "''");
    return `% Lets beamproof audit ${call.names[0]} by running it in Octave: one JSON line in, one out.
addpath(fullfile(fileparts(mfilename('fullpath')), '${(call.path.replace(/\/?[^/]*$/, "") || ".").replaceAll("'", "''")}'));
% jsonencode drops digits, so the numbers are printed here, row by row.
as_list = @(values) ['[' regexprep(sprintf('%.17g,', full(values).'), ',$', ']')];
while true
  try
    request = jsondecode(input('', 's'));
  catch
    break
  end
  p = request.parameters;
  [${call.results.map(({ name }) => localName(name)).join(", ")}] = ${call.names[0]}(${spelt.join(", ")});
  printf('\\n${format}\\n', ${audited.map(({ name }) => `as_list(${localName(name)})`).join(", ")});
  fflush(stdout);
end
`;
  },
};
