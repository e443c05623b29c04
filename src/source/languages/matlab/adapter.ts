import type { Adapter, Spelling } from "../../adapter.ts";
import { braced, localName, nested, replyOf, spell } from "../../adapter.ts";

const inMatlab: Spelling = {
  parameter: (name) => `p.${name}`,
  list: (items, isOfRows) => `[${items.join(isOfRows ? "; " : ", ")}]`,
  flags: ["false", "true"],
  object: (members) => `struct(${members.map(([name, value]) => `'${name}', ${value}`).join(", ")})`,
};

export const adapter: Adapter = {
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
