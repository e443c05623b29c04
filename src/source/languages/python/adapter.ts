import type { Adapter, Spelling } from "../../adapter.ts";
import { braced, localName, nested, quoted, replyOf, spell } from "../../adapter.ts";

const inPython: Spelling = {
  parameter: (name) => `p[${quoted(name)}]`,
  list: (items) => `as_array([${items.join(", ")}])`,
  flags: ["False", "True"],
  object: (members) =>
    `SimpleNamespace(${members.map(([name, value]) => (name.endsWith("()") ? `${name.slice(0, -2)}=lambda: ${value}` : `${name}=${value}`)).join(", ")})`,
};

export const adapter: Adapter = {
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
