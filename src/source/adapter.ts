/** A parameter of the element file, a number or a flag, or an array of such. */
export type Argument = { readonly parameter: string } | number | boolean | readonly Argument[];

/** What an adapter has to know to call a function. */
export interface Call {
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
  /** The function writes its result into an argument. */
  readonly fillsArgument?: boolean;
  /** The names under which a function of this text is reached, if they are not its own. */
  namesIn?(text: string, names: readonly string[]): readonly string[];
  text(call: Call): string;
  /** The flags of `audit` that use it. */
  flags(adapter: string, source: string): string;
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

/** The pieces of a reply in order: text, and results to be printed as flat lists. */
export function piecesOf({ results, size }: Call): (string | { name: string; count: number })[] {
  const [matrices, loads] = [false, true].map((isLoad) =>
    results.filter((each) => each.key && Boolean(each.isLoad) === isLoad),
  );
  const listed = (all: Call["results"], count: number) =>
    all.flatMap(({ name, key }, k) => [`${k > 0 ? "," : ""}${JSON.stringify(key)}:`, { name, count }]);
  return [
    "{",
    ...listed(matrices, size * size),
    ...(loads.length > 0 ? [`${matrices.length > 0 ? "," : ""}"loads":{`, ...listed(loads, size), "}"] : []),
    "}",
  ];
}

export function argumentsOf(
  { signature, values, results }: Call,
  spelling: Spelling,
  output: (name: string) => string,
  missing: string,
): string[] {
  const find = <T>(pairs: Iterable<readonly [string, T]>, name: string): T | undefined =>
    new Map(pairs).get(name) ?? [...pairs].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  return signature.map((name) => {
    const [value, result] = [
      find(values, name),
      find(
        results.map((each) => [each.name, each] as const),
        name,
      ),
    ];
    return result ? output(result.name) : value === undefined ? missing : spell(value, spelling);
  });
}

export const quoted = JSON.stringify;

export function replyOf(
  { results }: Call,
  value: (name: string) => string,
  object: (pairs: [string, string][]) => string,
): string {
  const pairs = (isLoad: boolean): [string, string][] =>
    results.flatMap((result): [string, string][] =>
      result.key && Boolean(result.isLoad) === isLoad ? [[result.key, value(result.name)]] : [],
    );
  return object([
    ...pairs(false),
    ...(pairs(true).length > 0 ? [["loads", object(pairs(true))] as [string, string]] : []),
  ]);
}

export const braced = (pairs: [string, string][]): string =>
  `{${pairs.map(([key, value]) => `${quoted(key)}: ${value}`).join(", ")}}`;
export const localName = (name: string): string => `${name.replace(/^.*\./, "").replace(/\W/g, "_")}_out`;
