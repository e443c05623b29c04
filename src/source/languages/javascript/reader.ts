import type { Finder } from "../../finder.ts";
import type { Reader } from "../../language.ts";
import { builtinsOf, lengthProperty, MATHEMATICS, named, piAs } from "../../library/index.ts";
import type { Library } from "../../library/request.ts";
import { mapItems } from "../../library/sequences.ts";
import { filled, itemsOf } from "../../run/convert.ts";
import type { Run } from "../../run/state.ts";
import { allot } from "../../run/state.ts";
import { listOf, refuse } from "../../run/values.ts";
import type { Expression } from "../../statements.ts";
import { rootOf } from "../../walk.ts";
import { ScriptLowering } from "./lowering.ts";
import { mathjsFunctions } from "./mathjs.ts";

const isMathjs = ({ program }: Run, callee: Expression): boolean => {
  const root = rootOf(callee) ?? "";
  return program.imports.get(root)?.startsWith("mathjs") ?? root === "math";
};

const { subset, get, "toArray valueOf": toArray } = mathjsFunctions;
const mathjsMethods: Library = { subset, get, "toArray valueOf": toArray };

const builtins = builtinsOf({
  namespaces: /^(Math|math|mathjs|Array|console)$/,
  functions: {
    ...named(`${MATHEMATICS} atan abs acos atan2 pow hypot floor trunc max min structuredClone=deepcopy`),
    Array: (request) => filled(request.run, [request.integer(0)], undefined, "list"),
    from: (request) => {
      const source = request.value(0);
      const size =
        source.kind === "record"
          ? request.integers([source.members.get("length")?.value ?? refuse("the length is missing")])
          : undefined;
      const items = size ? Array(allot(request.run, size)).fill(undefined) : itemsOf(request.run, source, request.at);
      const change = request.optional(1);
      return change ? mapItems(request, items, change) : listOf(items);
    },
  },
  harmless: /^(warn|info|debug|error|assert|table|isArray|isFinite|isNaN)$/,
  methods: named("fill push map reduce filter includes foreach slice"),
  ofAnyObject: /^fill$/,
  packageFor(run, callee, receiver) {
    if (receiver) return receiver.kind === "table" && receiver.style === "array" ? mathjsMethods : undefined;
    return isMathjs(run, callee) ? mathjsFunctions : undefined;
  },
  isPure: isMathjs,
  constant: piAs(/^\.(PI|pi)$/),
  property: lengthProperty(/^length$/),
});

function locate(module: string, finder: Finder): string[] {
  const stem = module.replace(/\.js$/, "");
  const paths = [
    module,
    ...["ts", "js", "mjs", "cjs"].flatMap((ending) => [`${stem}.${ending}`, `${stem}/index.${ending}`]),
  ];
  return module.startsWith(".") ? paths.flatMap((path) => finder.beside(path)).slice(0, 1) : [];
}

export const reader: Reader = {
  locate,
  grammar: "typescript",
  lower: (source, parse) => new ScriptLowering(source).program(parse(source.text)),
  builtins,
};
