import { Malformed } from "../../parse/infix.ts";
import { type At, callAt, type Expression, type Precision, type Type, type Variable } from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import { parseExpression, precisionOfKind } from "./expressions.ts";
import { atLine, bracketed, type Line, outermost, partOf, splitAt } from "./lines.ts";

const TYPE = /^(doubleprecision|real|integer|logical|character|complex|doublecomplex|type(?=\()|class(?=\())/;

/** A type at the start of a statement, and the rest of it. */
export function leadingType(line: Line, kinds: ReadonlyMap<string, Precision>): { type: Type; rest: Line } | undefined {
  const [word] = TYPE.exec(line.text) ?? [];
  if (!word) return undefined;
  let rest = partOf(line, word.length);
  let kind = /^\*(\d+)/.exec(rest.text)?.[1];
  if (kind) rest = partOf(rest, kind.length + 1);
  else if (/^\*?\(/.test(rest.text))
    [kind, rest] = [bracketed(rest).inside.text.replace(/^kind=/, ""), bracketed(rest).rest];
  if (word === "real") return { type: { precision: kind ? precisionOfKind(kind, kinds) : "single" }, rest };
  return {
    type:
      word === "integer"
        ? { precision: "integer" }
        : word === "doubleprecision"
          ? { precision: "double" }
          : { isForeign: /^(type|class)/.test(word) },
    rest,
  };
}

/** What the declarations of one program unit say about its names. */
export class Declarations {
  readonly variables = new Map<string, Variable>();
  /** The names in each common block, in order. */
  readonly commons = new Map<string, string[]>();
  /** The modules that it uses, each with the names that it gives others. */
  readonly uses: { module: string; renames: string[][] }[] = [];
  /** A bare SAVE keeps every variable. */
  savesAll = false;
  readonly kinds: Map<string, Precision>;
  /** The type that each first letter gives. Empty under `implicit none`. */
  readonly letters: Map<string, Type>;
  /** A name that is not declared here may come from a module or an included file. */
  usesModules: boolean;

  constructor(
    private readonly source: SourceText,
    readonly host?: Declarations,
  ) {
    this.kinds = new Map(host?.kinds);
    this.letters = new Map<string, Type>(
      host?.letters ??
        [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => [
          letter,
          { precision: /[i-n]/.test(letter) ? "integer" : "single" },
        ]),
    );
    this.usesModules = host?.usesModules ?? false;
  }

  expression(line: Line, isArgument = false): Expression {
    return parseExpression(this.source, line, this.kinds, isArgument);
  }

  knows(name: string): boolean {
    return this.variables.has(name) || (this.host?.knows(name) ?? false);
  }

  /** A variable with the type that its declaration, or else its first letter, gives. */
  variable(name: string, at: At): Variable {
    const known = this.variables.get(name) ?? { ...at, name, type: {} };
    return "precision" in known.type || "isForeign" in known.type
      ? known
      : { ...known, type: { ...this.letters.get(name[0]), ...known.type } };
  }

  private bounds(list: Line): Type {
    const pairs = splitAt(list, ",").map((bound) =>
      splitAt(bound, ":").map((side) => (/^\*?$/.test(side.text) ? undefined : this.expression(side))),
    );
    return {
      shape: pairs.map((pair) => pair.at(-1)),
      lower: pairs.map((pair) => (pair.length > 1 ? pair[0] : undefined)),
      style: "array",
    };
  }

  private note(entity: Line, type: Type): string {
    const [target, value] = splitAt(entity, "=");
    const [name] = /^[a-z][\w$]*/.exec(target.text) ?? [];
    if (!name) throw new Malformed();
    const known = this.variables.get(name);
    const bounds = target.text[name.length] === "(" ? this.bounds(bracketed(target).inside) : {};
    const first = value && !value.text.startsWith(">") ? this.expression(value) : known?.value;
    this.variables.set(name, { ...atLine(entity), name, type: { ...known?.type, ...type, ...bounds }, value: first });
    if (value) this.kinds.set(name, precisionOfKind(value.text, this.kinds));
    return name;
  }

  private implicit(list: Line): void {
    if (list.text.startsWith("none")) this.letters.clear();
    for (const rule of list.text.startsWith("none") ? [] : splitAt(list, ",")) {
      const open = rule.text.lastIndexOf("(");
      const type = leadingType(partOf(rule, 0, open), this.kinds)?.type ?? {};
      for (const [, first, last = first] of rule.text.slice(open).matchAll(/([a-z])(?:-([a-z]))?/g)) {
        for (let code = first.charCodeAt(0); code <= last.charCodeAt(0); code++)
          this.letters.set(String.fromCharCode(code), type);
      }
    }
  }

  /** `data a, b /1, 2/` and `data k /36*0d0/`. */
  private data(list: Line): void {
    const pieces = splitAt(list, "/");
    for (let i = 0; i + 1 < pieces.length; i += 2) {
      const names = splitAt(pieces[i], ",").filter(({ text }) => text);
      const items = splitAt(pieces[i + 1], ",").flatMap((item) => {
        const [prefix = "", count = 1] = /^(\d{1,4})\*/.exec(item.text) ?? [];
        return Array<Expression>(Number(count)).fill(this.expression(partOf(item, prefix.length)));
      });
      const at = atLine(pieces[i + 1]);
      names.forEach((entity, place) => {
        const known = this.variable(entity.text, atLine(entity));
        const { shape } = known.type;
        if (!/^\w+$/.test(entity.text) || (names.length > 1 && shape) || items.length > 20_000) throw new Malformed();
        const sizes = callAt("shape", [{ ...at, kind: "make", type: known.type, args: [] }], at);
        this.variables.set(entity.text, {
          ...known,
          value: shape ? callAt("reshape", [{ ...at, kind: "list", items }, sizes], at) : items[place],
        });
      });
    }
  }

  /** Takes in a statement if it is a declaration. */
  read(line: Line): boolean {
    const { text } = line;
    const typed = leadingType(line, this.kinds);
    const [word = ""] =
      /^(implicit|dimension|parameter|common|data|use|include|save|external|intrinsic|public|private|optional|intent|allocatable|namelist|format\(|import)/.exec(
        text,
      ) ?? [];
    const after = partOf(line, word.length + (text.startsWith("::", word.length) ? 2 : 0));
    if (typed) {
      const [colons] = outermost(typed.rest.text, "::");
      let { type } = typed;
      for (const attribute of colons === undefined ? [] : splitAt(partOf(typed.rest, 0, colons), ",")) {
        if (attribute.text.startsWith("dimension")) type = { ...type, ...this.bounds(bracketed(attribute).inside) };
        if (/^(parameter|intent\(in\))$/.test(attribute.text)) type = { ...type, isConstant: true };
        if (attribute.text === "save") type = { ...type, isStatic: true };
        if (attribute.text === "intent(out)") type = { ...type, isOutput: true };
        if (attribute.text === "value") type = { ...type, sharing: undefined };
      }
      for (const entity of splitAt(partOf(typed.rest, colons === undefined ? 0 : colons + 2), ","))
        this.note(entity, type);
    } else if (word === "implicit") this.implicit(after);
    else if (word === "data") this.data(after);
    else if (word === "dimension") for (const entity of splitAt(after, ",")) this.note(entity, {});
    else if (word === "parameter")
      for (const entity of splitAt(bracketed(after).inside, ",")) this.note(entity, { isConstant: true });
    else if (word === "common") {
      const pieces = splitAt(after, "/");
      for (let k = 0; k < pieces.length; k += 2) {
        const block = pieces[k - 1]?.text ?? "";
        const names = splitAt(pieces[k], ",").flatMap((entity) => (entity.text ? [this.note(entity, {})] : []));
        this.commons.set(block, [...(this.commons.get(block) ?? []), ...names]);
      }
    } else if (word === "save") {
      this.savesAll ||= after.text === "";
      for (const entity of splitAt(after, ",")) if (/^\w+$/.test(entity.text)) this.note(entity, { isStatic: true });
    } else if (word === "use") {
      const [module, ...names] = after.text
        .replace(/^,\w+::/, "")
        .replace("only:", "")
        .split(",");
      this.uses.push({ module, renames: names.map((name) => name.split("=>")).filter(({ length }) => length > 1) });
      this.usesModules = true;
    } else if (word === "include") {
      // Such a file usually makes the real letters double, which cannot be seen from here.
      for (const [letter, { precision }] of this.letters)
        if (precision === "single") this.letters.set(letter, { precision: "real" });
    }
    return typed !== undefined || word !== "";
  }
}
