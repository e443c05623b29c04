import { nameSyntax } from "../../algebra/to-syntax.ts";
import { namesUsed } from "../../audit/formulas/names.ts";
import { listOf } from "../../audit/wording.ts";
import { inYaml } from "./declaring.ts";
import type { Hypothesis } from "./repair.ts";
/** The file declares something that the matrix leaves out, and either may be what is meant. */
export const ignoredFeature: Hypothesis = ({ context: { definition, target }, clues: { ignored } }) => {
  const isIgnored = (value: unknown): boolean =>
    (inYaml(value).match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? []).some((name) =>
      [...namesUsed(definition, [{ syntax: nameSyntax(name) }])].some((each) => ignored.includes(each)),
    );
  if (ignored.length === 0) return [];
  const removed: string[] = [];
  const without = (map: object | undefined, isOptional: RegExp, prefix = ""): object | undefined =>
    map &&
    Object.fromEntries(
      Object.entries(map).map(([key, value]) => {
        if (value === undefined || !isOptional.test(key) || !isIgnored(value)) return [key, value];
        removed.push(`\`${prefix}${key}\``);
        return [key, undefined];
      }),
    );
  return [
    {
      keys: (file) => ({
        ...without(file, /^(springs|offsets|foundation)$/),
        section: without(file.section, /^(GA[xyz]|rhoI[xyz]|twist|EI[xy][yz]|principalAngle|\w+Centre)$/, "section."),
      }),
      describe: () =>
        `the ${target.kind === "load" ? "vector" : "matrix"} does not depend on ${listOf(ignored)}, and is right without ${listOf(removed)}: remove that from the file if it is not meant`,
    },
  ];
};
