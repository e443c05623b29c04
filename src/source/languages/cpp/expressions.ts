import { Lowering } from "../../parse/braces/lowering.ts";
import type { TypeNames } from "../../parse/braces/types.ts";
import { arrayOf } from "../../parse/braces/types.ts";
import { childrenOf, fieldOf, type Node } from "../../parse/tree.ts";
import type { Program } from "../../statements.ts";
import { type Expression, integerAt, nameAt, unreadable, type Variable } from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import type { Switch } from "./macros.ts";
import { expanded, keepsTogether, type Macro, macrosIn, switchesIn } from "./macros.ts";

const MOST_EXPANSIONS = 5000;

/** What a header gives the files that include it, by a part of its program that keeps its identity. */
const declaredIn = new WeakMap<
  Program["imports"],
  { macros: ReadonlyMap<string, Macro>; switches: readonly Switch[]; names: TypeNames }
>();

/** The expressions of C and C++, with their macros. */
export abstract class CppExpressions extends Lowering {
  protected readonly macros: Map<string, Macro>;
  private readonly switches: readonly Switch[];
  private readonly expanding = new Set<string>();
  private expansions = 0;

  constructor(
    source: SourceText,
    root: Node,
    private readonly parse: (text: string) => Node,
    include: (module: string) => Program | undefined,
  ) {
    super(source);
    this.includes.push(
      ...root.descendantsOfType("preproc_include").map((node) => fieldOf(node, "path")?.text.slice(1, -1) ?? ""),
    );
    const headers = this.includes.flatMap((module) => declaredIn.get(include(module)?.imports ?? this.imports) ?? []);
    this.macros = macrosIn(
      root,
      headers.map(({ macros }) => macros),
    );
    const inherited = new Map(headers.flatMap(({ switches }) => switches.map((each) => [each.name, each])));
    this.switches = [...[...inherited.values()].map((each) => ({ ...each, start: -1 })), ...switchesIn(root)];
    for (const { names } of headers) {
      for (const [name, type] of names.aliases) this.names.aliases.set(name, type);
      for (const name of names.classes) this.names.classes.add(name);
    }
    declaredIn.set(this.imports, { macros: this.macros, switches: this.switches, names: this.names });
  }

  protected abstract parameters(declarator: Node | undefined): Variable[];

  /** Lowers the expansion of a macro, parsed as the body of a function. */
  protected expansion<T>(
    use: Node,
    name: string,
    args: readonly string[] | undefined,
    lower: (statements: Node[]) => T | undefined,
    fail: (why: Expression) => T,
  ): T | undefined {
    const macro = this.macros.get(name);
    if (!macro || this.expanding.has(name) || (macro.parameters === undefined) !== (args === undefined))
      return undefined;
    const text = expanded(macro, args ?? []);
    const { site } = this;
    this.site = this.at(use);
    this.expanding.add(name);
    const root =
      text !== undefined && text.length < 20_000 && ++this.expansions < MOST_EXPANSIONS
        ? this.parse(`void f() {${text};}`)
        : undefined;
    const body = root?.firstChild && !root.hasError ? fieldOf(root.firstChild, "body") : undefined;
    const why = unreadable(`the macro ${name} cannot be expanded here`, `${use.text} ${macro.body}`, this.site);
    const result =
      (body && lower(childrenOf(body))) ??
      fail(
        macro.body === undefined && args
          ? { ...why, kind: "unreadable", what: `the macro ${name} is not read`, names: [], jumps: true }
          : why,
      );
    this.expanding.delete(name);
    this.site = site;
    return result;
  }

  private macroValue(use: Node, name: string, args?: readonly string[]): Expression | undefined {
    const lower = ([only, ...rest]: Node[]): Expression | undefined => {
      const [value] = only?.type === "expression_statement" && rest.length === 0 ? childrenOf(only) : [];
      return value && keepsTogether(value, use) ? this.expression(value, only) : undefined;
    };
    return this.expansion(use, name, args, lower, (why) => why);
  }

  /** Unless the text decides it, it is a flag that the compiler is given. */
  protected defined(name: string, node: Node): Expression {
    const value = this.switches.findLast((each) => each.name === name && each.start < node.startIndex)?.isDefined;
    return value === undefined ? nameAt(`defined(${name})`, this.at(node)) : integerAt(Number(value), this.at(node));
  }

  protected word(node: Node): Expression {
    return (
      this.macroValue(node, node.text) ??
      (node.text === "NULL" ? { ...this.at(node), kind: "constant", value: null } : nameAt(node.text, this.at(node)))
    );
  }

  private call(node: Node): Expression | undefined {
    const at = this.at(node);
    const [callee, list] = [fieldOf(node, "function"), fieldOf(node, "arguments")];
    const text = callee?.text ?? "";
    const macro = this.macroValue(
      node,
      text,
      childrenOf(list).map((argument) => argument.text),
    );
    if (macro || !callee) return macro;
    // uBLAS writes `noalias(k) = …` for Eigen's `k.noalias() = …`.
    if (text === "noalias" && childrenOf(list).length === 1)
      return {
        ...at,
        kind: "call",
        callee: { ...at, kind: "member", object: this.all(list)[0], name: text },
        args: [],
      };
    const field = fieldOf(callee, "field");
    const method = field?.type === "dependent_name" ? childrenOf(field)[0] : field;
    if (method?.type === "template_method") {
      // `block<3, 3>(i, j)` is `block(i, j, 3, 3)`.
      const sizes = childrenOf(fieldOf(method, "arguments")).map((size) =>
        /^(Eigen::)?(Upper|Lower)$/.test(size.text)
          ? ({ ...at, kind: "constant", value: size.text.replace("Eigen::", "") } as const)
          : size.type === "type_descriptor"
            ? this.word(size)
            : this.expression(size, method),
      );
      return {
        ...at,
        kind: "call",
        callee: { ...at, kind: "member", object: this.part(callee), name: fieldOf(method, "name")?.text ?? "" },
        args: [...this.all(list), ...sizes],
      };
    }
    const [, cast] = /^static_cast\s*<(.*)>$/s.exec(text) ?? [];
    const [, maker, what] = /^(.*)::\s*(Zero|Identity|Ones|Constant)$/s.exec(text) ?? [];
    const type = callee.type === "field_expression" ? {} : this.type(callee, cast ?? maker ?? text);
    if (
      !type.shape &&
      !(
        type.precision &&
        (cast || callee.type === "primitive_type" || this.names.aliases.has(text) || /^(Real|Scalar)$/.test(text))
      )
    )
      return undefined;
    const args = this.all(list);
    const made: Expression = { ...at, kind: "make", type, args: what === "Constant" ? args.slice(0, -1) : args };
    if (!what) return made;
    return {
      ...at,
      kind: "call",
      callee: {
        ...at,
        kind: "member",
        object: made,
        name: what === "Ones" || what === "Constant" ? "fill" : `set${what}`,
      },
      args: what === "Ones" ? [integerAt(1, at)] : what === "Constant" ? args.slice(-1) : [],
    };
  }

  protected ownExpression(node: Node): Expression | undefined {
    const at = this.at(node);
    switch (node.type) {
      case "identifier":
        return this.word(node);
      case "qualified_identifier": {
        const [first, ...rest] = node.text.replace(/\s/g, "").split("::").filter(Boolean);
        return rest.reduce<Expression>((object, name) => ({ ...at, kind: "member", object, name }), nameAt(first, at));
      }
      case "call_expression":
        return this.call(node);
      case "sizeof_expression":
        return { ...at, kind: "unreadable", what: "sizeof is not read", names: [] };
      case "compound_literal_expression":
        return { ...at, kind: "make", type: this.type(fieldOf(node, "type")), args: [this.part(node, "value")] };
      case "new_expression": {
        const [size, list] = [fieldOf(node, "declarator"), fieldOf(node, "arguments")];
        const type = this.type(fieldOf(node, "type"));
        if (size && childrenOf(size).length > 1) return undefined;
        return {
          ...at,
          kind: "make",
          type: size ? { ...arrayOf(type, [this.part(size)]), isZeroed: !!list } : type,
          args: this.all(list),
        };
      }
      case "lambda_expression": {
        const captures = fieldOf(node, "captures")?.text.replace(/\s|\bthis\b/g, "") ?? "";
        const kinds = new Set(
          captures
            .slice(1, -1)
            .split(",")
            .filter(Boolean)
            .map((each) => each.startsWith("&")),
        );
        if (kinds.size > 1 || /\w=/.test(captures)) return undefined;
        const body = this.bodyOf(fieldOf(node, "body"));
        return {
          ...at,
          kind: "function",
          capturesValues: kinds.has(false),
          procedure: { ...at, name: "lambda", parameters: this.parameters(fieldOf(node, "declarator")), body },
        };
      }
      case "preproc_defined":
        return this.defined(childrenOf(node)[0]?.text, node);
      default:
        return undefined;
    }
  }
}
