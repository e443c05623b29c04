import { InputError, LimitError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import { choose } from "./choose.ts";
import { Shelf } from "./finder.ts";
import { languageFor, languages } from "./languages/index.ts";
import { withParser } from "./parse/tree.ts";
import type { Routine, SourceRequest, Variant } from "./routine.ts";
import type { Builtins, Reading } from "./run/state.ts";
import { TooManyWays } from "./run/state.ts";
import { variantsOf } from "./run/ways.ts";
import { SEPARATOR, SourceText } from "./text.ts";
import type { Linker } from "./workspace.ts";
import { Workspace } from "./workspace.ts";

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
  return withParser(source, reader.grammar, request.loadGrammar, (parse) => {
    const linker: Linker = { ...reader, lower: (own, include) => reader.lower(own, parse, include) };
    return routineOf(source, new Workspace(source, linker, new Shelf(request.files)), reader.builtins, request);
  });
}

function routineOf(source: SourceText, workspace: Workspace, builtins: Builtins, request: SourceRequest): Routine {
  const { file, dialect } = source;
  const { procedure, isRange } = choose(source, workspace.main.program, request.routine);
  if (procedure.isWrapped) {
    throw new InputError(
      `the decorator of ${procedure.name} cannot be read, and may change its result. Name the lines of its body, or use --run`,
      source.place(procedure),
    );
  }
  const settings = new Map(Object.entries(request.set ?? {}));
  const shared = {
    source,
    workspace,
    dialect,
    builtins,
    settings,
    usedSettings: new Set<string>(),
  };
  const sized = new Set<string>();
  const spent: { steps: number }[] = [];
  let isTakenApart: boolean | undefined;
  const readWith = (vectorLength: number): Variant[] => {
    const learnt = {
      vectors: new Set<string>(),
      numbers: new Set<string>(),
      flags: new Set<string>(),
      outputs: new Set<string>(),
      rewritten: new Set<string>(),
      sized,
    };
    const reading = { ...shared, ids: new Map(), learnt, vectorLength };
    // Many of the ways may differ only in what no result depends on. If they are still too many, each test is tried by itself.
    const plans: Partial<Reading>[] = [{}, { neededBranches: new Set() }, { isTakenApart: true }];
    for (const [k, plan] of plans.entries())
      try {
        isTakenApart = plan.isTakenApart;
        spent.push({ steps: 0 });
        return variantsOf({ ...reading, ...plan, spent: spent[spent.length - 1] }, procedure, isRange);
      } catch (error) {
        if (!(error instanceof TooManyWays) || k === plans.length - 1) throw error;
      }
    return [];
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
  if (
    !variants.some(
      ({ results, unread, remarks }) =>
        results.length > 0 ||
        unread.some(({ local, earlier }) => local ?? earlier?.length) ||
        remarks.some(({ kind }) => kind === "shape-mismatch"),
    )
  ) {
    throw (
      variants[0]?.unread[0]?.error ??
      new InputError(
        `${name || "the source"} gives no matrix or vector that can be read. Name the lines that compute one, or use --run`,
        source.place(procedure),
      )
    );
  }
  const programs = workspace.units.map(({ program }) => program);
  return {
    name,
    file,
    dialect,
    text: source.text,
    files: source.files,
    span: source.span(procedure),
    variants,
    programs,
    work: spent.reduce((sum, { steps }) => sum + steps, source.text.length),
    isTakenApart,
  };
}

/** The text of each file in a routine's text. */
export function textsOf({ files, text }: Pick<Routine, "files" | "text">): Map<string, string> {
  return new Map(text.split(SEPARATOR).map((own, k) => [files[k], own]));
}

/** The same request on other texts of its files. A range of lines grows with the lines that were added. */
export function withTexts(request: SourceRequest, texts: ReadonlyMap<string, string>): SourceRequest {
  const { files } = request;
  const text = texts.get(request.file) as string;
  const added = text.split("\n").length - request.text.split("\n").length;
  return {
    ...request,
    text,
    files: files && { list: () => files.list(), read: (file) => texts.get(file) ?? files.read(file) },
    routine: request.routine?.replace(/^(\d+-)(\d+)$/, (_, first, last) => first + (Number(last) + added)),
  };
}

/** Code that `derive` wrote says so in its head. */
export function isDerived(text: string): boolean {
  return /written by beamproof derive/i.test(text.slice(0, 2000));
}
