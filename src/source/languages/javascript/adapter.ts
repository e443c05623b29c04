import type { Adapter, Spelling } from "../../adapter.ts";
import { braced, localName, nested, quoted, replyOf, spell } from "../../adapter.ts";

const inJavaScript: Spelling = {
  parameter: (name) => `p.${name}`,
  list: (items) => `[${items.join(", ")}]`,
  flags: ["false", "true"],
  object: (members) =>
    `{ ${members.map(([name, value]) => (name.endsWith("()") ? `${name.slice(0, -2)}: () => ${value}` : `${name}: ${value}`)).join(", ")} }`,
};

export const adapter: Adapter = {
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
