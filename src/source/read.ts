import { InputError, LimitError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import { choose } from "./choose.ts";
import { languageFor, languages } from "./languages/index.ts";
import { withParser } from "./parse/tree.ts";
import type { Routine, SourceRequest, Variant } from "./routine.ts";
import type { Builtins } from "./run/state.ts";
import { TooManyWays } from "./run/state.ts";
import { variantsOf } from "./run/ways.ts";
import type { Program } from "./statements.ts";
import { SourceText } from "./text.ts";

const unreadCount = (variants: readonly Variant[]): number =>
  variants.reduce((count, { unread }) => count + unread.length, 0) / variants.length;

/** Reads a function, or a range of lines, into formulas. None of the source is run. */
export async function readRoutine(request: SourceRequest): Promise<Routine> {
  const [{ file, text }, language] = [request, languageFor(request)];
  if (!language) {
    throw new InputError(
      `the name does not tell the language; these are read: ${languages.map(({ name }) => name).join(", ")}`,
      {
        file,
      },
    );
  }
  if (text.length > limits.sourceLength)
    throw new LimitError(`the source is longer than ${limits.sourceLength} characters`, { file });
  const [source, reader] = [new SourceText(file, text, language.dialect), await language.reader()];
  return withParser(source, reader.grammar, request.loadGrammar, (parse) =>
    routineOf(source, reader.lower(source, parse), reader.builtins, request),
  );
}

function routineOf(source: SourceText, program: Program, builtins: Builtins, request: SourceRequest): Routine {
  const { file, text, dialect } = source;
  const { procedure, isRange } = choose(source, program, request.routine);
  if (procedure.isWrapped) {
    throw new InputError(
      `the decorator of ${procedure.name} cannot be read, and may change its result. Name the lines of its body, or use --run`,
      source.place(procedure),
    );
  }
  const settings = new Map(Object.entries(request.set ?? {}));
  const shared = {
    source,
    program,
    dialect,
    builtins,
    settings,
    usedSettings: new Set<string>(),
  };
  const sized = new Set<string>();
  const readWith = (vectorLength: number): Variant[] => {
    const learnt = {
      vectors: new Set<string>(),
      numbers: new Set<string>(),
      flags: new Set<string>(),
      outputs: new Set<string>(),
      sized,
    };
    const reading = { ...shared, ids: new Map(), learnt, vectorLength };
    try {
      return variantsOf({ ...reading, spent: { steps: 0 } }, procedure, isRange);
    } catch (error) {
      // Many of the ways may differ only in what no result depends on.
      if (!(error instanceof TooManyWays)) throw error;
      return variantsOf({ ...reading, spent: { steps: 0 }, neededBranches: new Set() }, procedure, isRange);
    }
  };
  // A vector whose length the source leaves open lies in a plane, unless only one in space makes sense of the code.
  let variants = readWith(2);
  if (unreadCount(variants) > 0 && sized.size > 0) {
    const inSpace = readWith(3);
    if (unreadCount(inSpace) <= unreadCount(variants)) variants = inSpace;
  }
  const name = request.routine ?? procedure.name;
  const unused = [...settings.keys()].find((key) => !shared.usedSettings.has(key));
  if (unused !== undefined)
    throw new InputError(`${name || "the source"} has no input of that name`, {
      ...source.place(procedure),
      path: `--set ${unused}`,
    });
  if (!variants.some(({ results, unread }) => results.length > 0 || unread.some(({ local }) => local))) {
    throw (
      variants[0]?.unread[0]?.error ??
      new InputError(
        `${name || "the source"} gives no matrix or vector that can be read. Name the lines that compute one, or use --run`,
        source.place(procedure),
      )
    );
  }
  return { name, file, dialect, text, span: source.span(procedure), variants, program };
}

/** The same request on another text of the file. A range of lines grows with the lines that were added. */
export function withText(request: SourceRequest, text: string): SourceRequest {
  const added = text.split("\n").length - request.text.split("\n").length;
  return {
    ...request,
    text,
    routine: request.routine?.replace(/^(\d+-)(\d+)$/, (_, first, last) => first + (Number(last) + added)),
  };
}

/** Code that `derive` wrote says so in its head. */
export function isDerived(text: string): boolean {
  return /written by beamproof derive/i.test(text.slice(0, 2000));
}
