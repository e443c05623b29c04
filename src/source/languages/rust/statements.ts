import type { Node } from "../../parse/tree.ts";
import { childrenOf, fieldOf, lazily } from "../../parse/tree.ts";
import type { Class, Expression, Procedure, Program, Statement, Type, Variable } from "../../statements.ts";
import { binaryOf, blockOf, declaring, doing, nameAt } from "../../statements.ts";
import { targetsIn } from "../../walk.ts";
import { RustExpressions } from "./expressions.ts";

const PRINTS = /^(e?print(ln)?|(debug_)?assert(_eq|_ne)?|dbg|trace|debug|info|warn)$/;

/** Rust's statements and items. */
export class RustLowering extends RustExpressions {
  private readonly procedures: Procedure[] = [];
  private readonly fields: Program["fields"][number][] = [];
  private readonly classes = new Map<string, Class>();
  private readonly links = new Map<string, { module: string; name?: string }>();
  private readonly includes: string[] = [];
  /** The names that hold a mutable reference. Giving one to another name shares what it refers to. */
  private readonly borrowed = new Set<string>();

  program(root: Node): Program {
    this.collect(root);
    const { procedures, fields, classes, links, includes } = this;
    return { procedures, fields, classes, links, includes, imports: new Map(), body: [] };
  }

  private collect(holder: Node | undefined, owner?: string): void {
    for (const node of childrenOf(holder)) {
      const [name, at] = [fieldOf(node, "name")?.text ?? "", this.at(node)];
      if (node.type === "function_item") this.procedures.push(this.procedure(node, owner));
      if (node.type === "type_item") this.aliases.set(name, fieldOf(node, "type")?.text ?? "");
      if (node.type === "const_item")
        this.fields.push({ ...at, name, owner, type: {}, value: this.part(node, "value") });
      if (node.type === "use_declaration") this.noteUse(fieldOf(node, "argument")?.text ?? "");
      if (node.type === "mod_item" && !fieldOf(node, "body")) this.links.set(name, { module: name });
      if (node.type === "impl_item")
        this.nested(node, () => this.collect(fieldOf(node, "body"), this.type(fieldOf(node, "type")).className));
      if (node.type !== "struct_item") continue;
      this.classes.set(name, { bases: [] });
      for (const field of childrenOf(fieldOf(node, "body")))
        this.fields.push({
          ...this.at(field),
          name: fieldOf(field, "name")?.text ?? "",
          owner: name,
          type: this.type(fieldOf(field, "type")),
        });
    }
  }

  private noteUse(text: string): void {
    const [, module, list] = /^(?:(?:\w+::)*?(\w+)::)\{?([^{}:]*)\}?$/s.exec(text) ?? [];
    if (module === undefined || /^(std|core|nalgebra)::/.test(text)) return;
    for (const [, name, own = name] of list.matchAll(/(\w+|\*)(?:\s+as\s+(\w+))?/g))
      if (name === "*") this.includes.push(module);
      else this.links.set(own, /^(crate|super)$/.test(module) ? { module: name } : { module, name });
  }

  private procedure(node: Node, owner: string | undefined): Procedure {
    const within = <T>(work: () => T): T => {
      const outer = this.owner;
      this.owner = owner;
      const result = work();
      this.owner = outer;
      return result;
    };
    const list = fieldOf(node, "parameters");
    const receiver = childrenOf(list).find(({ type }) => type === "self_parameter");
    const body = lazily(() =>
      within(() => [...this.parameters(list).unpacking, ...this.returning(fieldOf(node, "body"))]),
    );
    return {
      ...this.at(node),
      name: fieldOf(node, "name")?.text ?? "",
      owner,
      receiver: receiver && "self",
      parameters: within(() => this.parameters(list).parameters),
      // Neither a changed copy of the object nor a reference that leaves the function is followed.
      isWrapped: receiver?.text.startsWith("mut") || /&.*mut/.test(fieldOf(node, "return_type")?.text ?? ""),
      get body() {
        return body();
      },
    };
  }

  protected parameters(list: Node | undefined): { parameters: Variable[]; unpacking: Statement[] } {
    const unpacking: Statement[] = [];
    const parameters = childrenOf(list)
      .filter(({ type }) => type !== "self_parameter")
      .map((node, k): Variable => {
        const [pattern, type] = [
          fieldOf(node, "pattern") ?? node,
          fieldOf(node, "type") ? this.type(fieldOf(node, "type")) : {},
        ];
        const [target, at] = [this.expression(pattern, node), this.at(pattern)];
        if (target.kind === "name" && type.sharing) this.borrowed.add(target.name);
        if (target.kind !== "name") unpacking.push(this.binding(target, nameAt(`argument${k + 1}`, at), node));
        return { ...at, name: target.kind === "name" ? target.name : `argument${k + 1}`, type };
      });
    return { parameters, unpacking };
  }

  /** The value is worked out before the new names hide any old ones. */
  private binding(target: Expression, value: Expression | undefined, node: Node, type: Type = {}): Statement {
    const at = this.at(node);
    if (target.kind === "name") return declaring({ ...at, name: target.name, type, value });
    const names = targetsIn(target).flatMap((each) =>
      each.kind === "name" ? [declaring({ ...at, name: each.name, type: {} })] : [],
    );
    const unpacked = value ? [doing({ ...at, kind: "assign", target, value: nameAt("(whole)", at) })] : [];
    return blockOf([declaring({ ...at, name: "(whole)", type: {}, value }), ...names, ...unpacked], at);
  }

  private declaration(node: Node): Statement {
    const [pattern, value] = [fieldOf(node, "pattern", "name") as Node, fieldOf(node, "value")];
    if (fieldOf(node, "alternative")) return doing(this.unread(node));
    const target = pattern.text === "_" ? nameAt("_", this.at(pattern)) : this.expression(pattern, node);
    const isBorrowed =
      target.kind === "name" && value !== undefined && (/^&\s*mut\b/.test(value.text) || this.borrowed.has(value.text));
    if (isBorrowed) this.borrowed.add(target.name);
    else if (target.kind === "name") this.borrowed.delete(target.name);
    const own = value && (isBorrowed ? this.referred(value) : this.expression(value, node));
    return this.binding(target, own, node, isBorrowed ? { sharing: "reference" } : {});
  }

  protected returning(node: Node | undefined): Statement[] {
    return node ? [this.statement(node, true)] : [];
  }

  private statement(node: Node, isLast = false): Statement {
    return this.nested(
      node,
      () =>
        (node.hasError && node.type !== "block" ? undefined : this.lowered(node, isLast)) ?? doing(this.unread(node)),
    );
  }

  private selection(node: Node, isLast: boolean): Statement | undefined {
    const subject = this.part(node, "value");
    return childrenOf(fieldOf(node, "body")).reduceRight<Statement | undefined>(
      (no, arm) => {
        const [pattern, at] = [fieldOf(arm, "pattern") as Node, this.at(arm)];
        const yes = this.statement(fieldOf(arm, "value") as Node, isLast);
        if (pattern.text === "_") return yes;
        const options = pattern
          .descendantsOfType(["integer_literal", "boolean_literal", "scoped_identifier"])
          .filter(({ parent }) => /^(match|or)_pattern$/.test(parent?.type ?? ""));
        if (!no || options.length !== pattern.text.split("|").length || fieldOf(pattern, "condition")) return undefined;
        const labelOf = (option: Node): Expression =>
          option.type === "scoped_identifier"
            ? { ...at, kind: "constant", value: fieldOf(option, "name")?.text ?? "" }
            : this.expression(option, arm);
        const tests = options.map((option) => binaryOf("==", subject, labelOf(option), this.at(option)));
        return { ...at, kind: "if", test: tests.reduce((left, right) => binaryOf("||", left, right)), yes, no };
      },
      { ...this.at(node), kind: "stop" },
    );
  }

  private loop(node: Node, body: Statement): Statement {
    const at = this.at(node);
    const [pattern, over] = [fieldOf(node, "pattern") as Node, fieldOf(node, "value") as Node];
    const target = pattern.text === "_" ? nameAt("_", at) : this.expression(pattern, node);
    const isBorrowed = target.kind === "name" && (/^&\s*mut\b/.test(over.text) || over.text.endsWith(".iter_mut()"));
    const items = !isBorrowed
      ? this.expression(over, node)
      : over.type === "call_expression"
        ? this.part(fieldOf(over, "function") as Node)
        : this.referred(over);
    const declared = this.binding(target, undefined, node, isBorrowed ? { sharing: "reference" } : {});
    return blockOf(
      [
        declaring({ ...at, name: "(items)", type: { sharing: isBorrowed ? "reference" : undefined }, value: items }),
        declared,
        { ...at, kind: "each", target, over: nameAt("(items)", this.at(over)), body },
      ],
      at,
      true,
    );
  }

  /** The last expression of a function is its result. */
  private lowered(node: Node, isLast: boolean): Statement | undefined {
    const at = this.at(node);
    const all = childrenOf(node);
    const inner = (field: string, gives = false): Statement => this.statement(fieldOf(node, field) as Node, gives);
    if (this.isStop(node)) return { ...at, kind: "stop" };
    if (all.some(({ type }) => type === "label")) return undefined;
    switch (node.type) {
      case "block":
        return blockOf(
          all.map((child, k) => this.statement(child, isLast && k === all.length - 1)),
          at,
          true,
        );
      case "expression_statement":
      case "else_clause":
        return this.statement(all[0], isLast && !node.text.endsWith(";"));
      case "let_declaration":
      case "const_item":
        return this.declaration(node);
      case "empty_statement":
      case "use_declaration":
      case "attribute_item":
        return blockOf([], at);
      case "macro_invocation":
        return PRINTS.test(fieldOf(node, "macro")?.text ?? "") ? blockOf([], at) : undefined;
      case "if_expression":
        return {
          ...at,
          kind: "if",
          test: this.part(node, "condition"),
          yes: inner("consequence", isLast),
          no: fieldOf(node, "alternative") && inner("alternative", isLast),
        };
      case "match_expression":
        return this.selection(node, isLast);
      case "for_expression":
        return this.loop(node, inner("body"));
      case "while_expression":
      case "loop_expression":
        return {
          ...at,
          kind: "while",
          test: fieldOf(node, "condition") ? this.part(node, "condition") : { ...at, kind: "constant", value: true },
          body: inner("body"),
        };
      case "break_expression":
      case "continue_expression":
        return all.length > 0 ? undefined : { ...at, kind: node.type === "break_expression" ? "break" : "continue" };
      case "return_expression":
        return { ...at, kind: "return", value: all[0] && this.part(node) };
      default: {
        const value = this.expression(node, node);
        return isLast && value.kind !== "assign" ? { ...at, kind: "return", value } : doing(value);
      }
    }
  }
}
