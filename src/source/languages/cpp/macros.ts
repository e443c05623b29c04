import { childrenOf, fieldOf, type Node } from "../../parse/tree.ts";

export interface Macro {
  readonly parameters?: readonly string[];
  /** Missing if the file defines it in more than one way. */
  readonly body?: string;
}

export function macrosIn(root: Node, included: readonly ReadonlyMap<string, Macro>[]): Map<string, Macro> {
  const macros = new Map<string, Macro>();
  for (const [name, macro] of included.flatMap((each) => [...each]))
    macros.set(
      name,
      !macros.has(name) || macros.get(name)?.body === macro.body ? macro : { ...macro, body: undefined },
    );
  for (const node of root.descendantsOfType(["preproc_def", "preproc_function_def"])) {
    const name = fieldOf(node, "name")?.text ?? "";
    const list = fieldOf(node, "parameters");
    const body = (fieldOf(node, "value")?.text ?? "")
      .replace(/\\\r?\n/g, " ")
      .replace(/\/\/.*|\/\*.*?\*\//gs, "")
      .trim();
    const isSame = !macros.has(name) || macros.get(name)?.body === body;
    macros.set(name, {
      parameters: list && childrenOf(list).map(({ text }) => text),
      body: isSame && !body.includes("#") ? body : undefined,
    });
  }
  return macros;
}

/** An include guard is no condition. */
function isUnconditional({ parent }: Node): boolean {
  const [guard, first] = childrenOf(parent ?? undefined);
  const isGuard =
    parent?.type === "preproc_ifdef" && first !== undefined && fieldOf(first, "name")?.text === guard.text;
  return !parent?.type.startsWith("preproc_") || (isGuard && isUnconditional(parent));
}

/** A `#define` or an `#undef`. One under a condition leaves open whether the name is defined. */
export interface Switch {
  readonly name: string;
  readonly isDefined?: boolean;
  readonly start: number;
}

export function switchesIn(root: Node): Switch[] {
  return root.descendantsOfType(["preproc_def", "preproc_function_def", "preproc_call"]).flatMap((node) => {
    const [, word, name] = /^#\s*(define|undef)\s+(\w+)/.exec(node.text) ?? [];
    const isDefined = isUnconditional(node) ? word === "define" : undefined;
    return name ? [{ name, isDefined, start: node.startIndex }] : [];
  });
}

/** The text that a use stands for. Arguments go in as they are, without brackets, as in the preprocessor. */
export function expanded({ parameters = [], body }: Macro, args: readonly string[]): string | undefined {
  if (parameters.length !== args.length) return undefined;
  return body?.replace(/\b[A-Za-z_]\w*/g, (word) => args[parameters.indexOf(word)] ?? word);
}

/** Whether an expansion is one operand, or stands where the operators around it cannot reach into it. */
export function keepsTogether(expansion: Node, use: Node): boolean {
  const isOpen = /^(binary|conditional|assignment|comma)_expression$/.test(expansion.type);
  return !isOpen || !/^(binary|unary|cast|pointer|field|subscript)_expression$/.test(use.parent?.type ?? "");
}
