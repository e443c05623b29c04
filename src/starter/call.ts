import type { SourceLanguage } from "../source/routine.ts";

/** A parameter of the element file, a number or a flag, or an array of such. */
export type Argument = { readonly parameter: string } | number | boolean | readonly Argument[];

/** What an adapter has to know to call a function. */
export interface Call {
  readonly language: SourceLanguage;
  /** The source, from the adapter's folder. */
  readonly path: string;
  /** The function, after its class if it has one. */
  readonly names: readonly string[];
  /** The names in its signature. */
  readonly signature: readonly string[];
  /** By the spelling in the source, such as `E`, `ep` or `self.material.E`. */
  readonly values: ReadonlyMap<string, Argument>;
  /** In the order in which they are returned. A result without a key is not audited. */
  readonly results: readonly { readonly name: string; readonly key?: string; readonly isLoad?: boolean }[];
  readonly size: number;
}

export interface Adapter {
  /** What its name ends in. */
  readonly ending: string;
  text(call: Call): string;
  /** The flags of `audit` that use it. */
  flags(adapter: string, source: string): string;
}

/** The names between the brackets of a function's head, without types and defaults. */
export function signatureIn(text: string, name: string, language: SourceLanguage): string[] {
  const heads = { python: "def\\s+", fortran: "(?:subroutine|function)\\s+", matlab: "function\\b[^(\\n]*?\\b" };
  const head = heads[language as keyof typeof heads] ?? "\\b";
  const tail = language in heads ? "" : "(?=[^;{}]*(?:\\{|=>))";
  const pattern = new RegExp(`${head}${name.replace(/\W/g, "")}\\s*(?:=\\s*)?\\(([^()]*)\\)${tail}`, "i");
  const list = (pattern.exec(text)?.[1] ?? "").replace(/\[[^[\]]*\]/g, "").replace(/\[[^[\]]*\]/g, "");
  const isTypeFirst = ["c", "cpp", "csharp", "java"].includes(language);
  return list.split(",").flatMap((part) => {
    const words = part.replace(/[=:].*/s, "").match(/[a-z_]\w*/gi) ?? [];
    return (isTypeFirst ? words.at(-1) : words[0]) ?? [];
  });
}

/** `self.material.E` and `self.L()` as nested objects, under their first names. */
export function nested(values: Call["values"]): Map<string, unknown> {
  const root = new Map<string, unknown>();
  for (const [spelling, value] of values) {
    const path = spelling.split(".");
    if (!path.every((name) => /^\w+(\(\))?$/.test(name))) continue;
    const last = path.pop() as string;
    const parent = path.reduce((node, name) => {
      if (!(node.get(name) instanceof Map)) node.set(name, new Map());
      return node.get(name) as Map<string, unknown>;
    }, root);
    parent.set(last, value);
  }
  return root;
}

/** How a language writes an argument. */
export interface Spelling {
  parameter(name: string): string;
  list(items: string[], isOfRows: boolean): string;
  readonly flags: readonly [no: string, yes: string];
  /** A member whose name ends in brackets is a method. */
  object?(members: [name: string, value: string][]): string;
}

export function spell(value: unknown, spelling: Spelling): string {
  if (value instanceof Map)
    return spelling.object?.([...value].map(([name, each]) => [name, spell(each, spelling)])) ?? "0";
  if (Array.isArray(value))
    return spelling.list(
      value.map((each) => spell(each, spelling)),
      Array.isArray(value[0]),
    );
  if (typeof value === "boolean") return spelling.flags[Number(value)];
  return typeof value === "number"
    ? value.toFixed(Number.isInteger(value) ? 1 : 12)
    : spelling.parameter((value as { parameter: string }).parameter);
}
