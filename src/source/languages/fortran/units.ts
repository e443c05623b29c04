import { Malformed } from "../../parse/infix.ts";
import { lazily } from "../../parse/tree.ts";
import type { Of } from "../../statements.ts";
import {
  between,
  declaring,
  doing,
  type Procedure,
  type Program,
  type Statement,
  type Type,
  unreadable,
  type Variable,
} from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import { everyPart, rootOf, targetsWithin } from "../../walk.ts";
import { Declarations, leadingType } from "./declarations.ts";
import { assignmentSign, atLine, isFixedForm, type Line, linesOf, partOf, pastMargin } from "./lines.ts";
import { Body } from "./statements.ts";

const PREFIX = /^(pure|impure|elemental|recursive)*/;
const HEAD =
  /^(?:pure|elemental|recursive)*(subroutine|function)([a-z][\w$]*)(?:\(([\w$,*]*)\))?(?:bind\([^()]*\))?(?:result\((\w+)\))?(?:bind\(.*\))?$/;

interface Unit {
  readonly first: Line;
  readonly head?: {
    readonly name: string;
    readonly parameters: readonly string[];
    readonly output?: string;
    readonly type?: Type;
  };
  readonly names: Declarations;
  readonly lines: Line[];
  /** Declarations that could not be read. */
  readonly faults: Statement[];
  readonly host?: Unit;
  hasInner?: boolean;
}

function headOf(line: Line, names: Declarations | undefined): Unit["head"] {
  const bare = partOf(line, PREFIX.exec(line.text)?.[0].length ?? 0);
  const typed = leadingType(bare, names?.kinds ?? new Map());
  const [, word, name, list = "", result] = HEAD.exec((typed?.rest ?? bare).text) ?? [];
  return word
    ? {
        name,
        parameters: list.split(",").filter(Boolean),
        output: word === "function" ? (result ?? name) : undefined,
        type: typed?.type,
      }
    : undefined;
}

function bodyOf(source: SourceText, { names, lines, head, faults, first }: Unit): Statement[] {
  const statements = new Body(source, lines, names).all();
  const at = atLine(first);
  const isGiven = (name: string): boolean => head?.parameters.includes(name) ?? false;
  const layoutOf = (name: string): string => {
    const { precision, shape = [] } = names.variable(name, at).type;
    return [precision, ...shape.map((size) => size && source.quote(size))].join();
  };
  const commonOf = (name: string): Partial<Of<"declare">> => {
    const [block, all] = [...names.commons].find(([, each]) => each.includes(name)) ?? [];
    return all
      ? { isOuter: true, common: { block: block as string, layout: all.slice(0, all.indexOf(name) + 1).map(layoutOf) } }
      : {};
  };
  const declare = (name: string): Statement => {
    const own = names.variable(name, at);
    // A first value implies SAVE.
    const variable =
      own.value || (names.savesAll && name !== head?.output) ? { ...own, type: { ...own.type, isStatic: true } } : own;
    return {
      ...declaring(
        name === head?.output && head.type ? { ...variable, type: { ...variable.type, ...head.type } } : variable,
      ),
      ...commonOf(name),
    } as Statement;
  };
  const declared = [...names.variables.values()].filter(({ name, type }) => !isGiven(name) && !type.isConstant);
  // Without `implicit none`, any other name that is assigned is a local variable of its first letter's type.
  const assigned = statements
    .flatMap(targetsWithin)
    .filter(({ kind }) => kind === "name")
    .map(rootOf);
  const passed = statements
    .flatMap((statement) =>
      everyPart(statement).flatMap((part) => (part.kind === "call" && !names.usesModules ? part.args : [])),
    )
    .filter(({ kind }) => kind === "name")
    .map(rootOf);
  const implied = [
    ...new Set([
      head?.output,
      ...(names.letters.size > 0
        ? [...assigned, ...passed.filter((name) => !/^\s*include/im.test(source.text) || assigned.includes(name))]
        : []),
    ]),
  ];
  const others = implied.flatMap((name) =>
    name === undefined || isGiven(name) || (name === head?.output ? names.variables.has(name) : names.knows(name))
      ? []
      : [declare(name)],
  );
  return [...declared.map(({ name }) => declare(name)), ...others, ...faults, ...statements];
}

export function lowerFortran(source: SourceText): Program {
  const procedures: Procedure[] = [];
  const fields: Program["fields"][number][] = [];
  const uses: Declarations["uses"] = [];
  let body = (): Statement[] => [];
  const finish = (unit: Unit, last: Line): void => {
    const { head, names, first } = unit;
    const at = between(atLine(first), atLine(last));
    for (const name of names.variables.keys()) {
      const variable = names.variable(name, at);
      const isConstant = variable.type.isConstant && variable.value;
      if (isConstant || !head)
        fields.push({ ...variable, owner: head?.name, value: isConstant ? variable.value : undefined });
    }
    uses.push(...names.uses);
    const lowered = lazily(() => bodyOf(source, unit));
    if (!head) {
      if (unit.lines.length > 0) body = lowered;
      return;
    }
    const parameters = head.parameters.map((name): Variable => {
      const variable = names.variable(name, at);
      const place = names.variables.has(name)
        ? variable.start
        : first.offsets[first.text.search(new RegExp(`[(,]${name.replace(/\W/g, "\\$&")}[,)]`)) + 1];
      return { ...variable, start: place, type: { sharing: "reference", ...variable.type } };
    });
    procedures.push({
      ...at,
      name: head.name,
      owner: unit.host?.head?.name,
      parameters,
      outputs: head.output === undefined ? undefined : [head.output],
      get body() {
        return lowered();
      },
    });
  };
  let unit: Unit | undefined;
  let [skipped, depth] = [0, 0];
  const isFixed = isFixedForm(source.file, source.text);
  const lines = linesOf(source.text, isFixed);
  for (const line of lines) {
    const { text } = line;
    const isKeyword = assignmentSign(line) === undefined;
    // Interfaces and derived types declare nothing that is run.
    if (isKeyword && /^((abstract)?interface|type(?!\(|is\()|enum,)/.test(text)) skipped++;
    else if (skipped > 0) skipped -= Number(/^end(interface|type|enum)/.test(text));
    else if (text.startsWith("#define")) {
      const at = atLine(line);
      const name = /define\s+(\w+)/.exec(source.text.slice(at.start, at.end))?.[1].toLowerCase() ?? "";
      fields.push({ ...at, name, type: {}, value: unreadable("it is a macro", "", at) });
    } else if (
      !text.startsWith("#") ||
      (unit && unit.lines.length > 0 && !unit.hasInner) ||
      (unit?.head && !unit.hasInner && /^#(if|el|endif)/.test(text))
    ) {
      const head = isKeyword && (!unit || unit.hasInner) ? headOf(line, unit?.names) : undefined;
      if (head || !unit) {
        unit = { first: line, head, names: new Declarations(source, unit?.names), lines: [], faults: [], host: unit };
        source.checkDepth(++depth, atLine(line));
        if (head || (isKeyword && /^(module|submodule|program|blockdata)/.test(text))) continue;
      }
      if (isKeyword && /^end((subroutine|function|module|submodule|program|blockdata)[\w$]*)?$/.test(text)) {
        finish(unit, line);
        [unit, depth] = [unit.host, depth - 1];
      } else if (text === "contains") unit.hasInner = true;
      else if (!isKeyword || !declares(unit, line, source)) unit.lines.push(line);
    }
  }
  for (; unit; unit = unit.host) finish(unit, lines[lines.length - 1]);
  const links = new Map(
    uses.flatMap(({ module, renames }) => renames.map(([own, name]) => [own, { module, name }] as const)),
  );
  return {
    pastMargin: isFixed ? pastMargin(source.text, lines) : [],
    procedures,
    fields,
    imports: new Map(),
    links,
    includes: [...new Set(uses.map(({ module }) => module))],
    body: body(),
  };
}

function declares(unit: Unit, line: Line, source: SourceText): boolean {
  // A file that is included among the statements holds statements.
  if (line.text.startsWith("include") && unit.lines.length > 0) return false;
  try {
    return unit.names.read(line);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const at = atLine(line);
    const value = unreadable("the declaration does not parse", source.text.slice(at.start, at.end).toLowerCase(), at);
    unit.faults.push(
      doing(
        line.text.startsWith("data")
          ? value
          : { ...at, kind: "unreadable", what: "the declaration does not parse", names: [], jumps: true },
      ),
    );
    return true;
  }
}
