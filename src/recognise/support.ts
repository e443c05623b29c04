import type { Syntax } from "../algebra/syntax.ts";
import { LimitError } from "../base/errors.ts";
import { limits } from "../base/limits.ts";
import { namesIn } from "../element/inspect.ts";
import type { Condition, Definition, Input, Routine, Variant } from "../source/routine.ts";

// What rests on what among a routine's formulas.

const supports = new WeakMap<Variant, Map<string, ReadonlySet<string>>>();

/** The inputs that some formulas are written in, through their definitions. */
export function supportOf(variant: Variant, ...formulas: Syntax[]): Set<string> {
  const known = supports.get(variant) ?? new Map<string, ReadonlySet<string>>();
  const of = (node: Syntax): string[] =>
    [...namesIn(node)].flatMap((name) => (name === "pi" ? [] : [...(known.get(name) ?? [name])]));
  if (!supports.has(variant)) for (const { name, syntax } of variant.definitions) known.set(name, new Set(of(syntax)));
  supports.set(variant, known);
  return new Set(formulas.flatMap(of));
}

/** The definitions that some formulas rest on, in the order of execution. */
export function definitionsBehind(definitions: readonly Definition[], formulas: readonly Syntax[]): Definition[] {
  const needed = new Set<string>();
  for (const formula of formulas) namesIn(formula, needed);
  return definitions
    .toReversed()
    .filter(({ name, syntax }) => needed.has(name) && namesIn(syntax, needed))
    .reverse();
}

/** Finds the input that a formula is a plain copy of. */
export function inputFinder({ inputs, definitions }: Variant): (syntax: Syntax) => Input | undefined {
  const copies = new Map(inputs.map((input) => [input.name, input]));
  const find = (syntax: Syntax): Input | undefined => (syntax.kind === "name" ? copies.get(syntax.name) : undefined);
  for (const { name, syntax } of definitions) {
    const input = find(syntax);
    if (input) copies.set(name, input);
  }
  return find;
}

export function sidesOfTests(conditions: readonly Condition[]): Syntax[] {
  return conditions.flatMap(({ relation }) => (relation ? [relation.left, relation.right] : []));
}

/** The last name in an input's spelling: `E` for `self.material.E`, `getE()` or `E(element)`. A numbered entry has none. */
export function ownName({ spelling, element }: Input): string | undefined {
  if (element || spelling.startsWith("length of ")) return undefined;
  const [last] = /[\p{L}_][\p{L}\d_]*$/u.exec(spelling.replace(/\s*([[(][^[(]*[)\]])+$/, "")) ?? [];
  return last?.replace(/^get_?(?=\w)/i, "");
}

/** Throws a LimitError if a value rests on a longer chain of others than the later stages can follow. */
export function checkDepth({ name }: Routine, { definitions }: Variant): void {
  const depths = new Map<string, number>();
  for (const { name: own, syntax, span } of definitions) {
    depths.set(own, 1 + Math.max(0, ...[...namesIn(syntax)].map((used) => depths.get(used) ?? 0)));
    if ((depths.get(own) as number) > limits.sourceChain)
      throw new LimitError(
        `${name} computes this value in more than ${limits.sourceChain} steps, each from the one before; use --run`,
        { file: span.file, line: span.line },
      );
  }
}
