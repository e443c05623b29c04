import { Expressions } from "../../parse/braces/expressions.ts";
import type { Node } from "../../parse/tree.ts";
import { childrenOf, fieldOf } from "../../parse/tree.ts";
import type { Expression, Statement, Type, Variable } from "../../statements.ts";
import { binaryOf, callAt, integerAt, nameAt, unreadable } from "../../statements.ts";
import { rustType } from "./types.ts";

const STOPS = /^(panic|unreachable|unimplemented|todo)$/;

/** Rust's expressions. A shared reference is its value, since nothing can change while it lives. */
export abstract class RustExpressions extends Expressions {
  protected readonly aliases = new Map<string, string>();
  protected owner?: string;
  protected override hasOctals = false;

  /** The statements of a block or an expression, with its value returned. */
  protected abstract returning(node: Node | undefined): Statement[];
  protected abstract parameters(list: Node | undefined): { parameters: Variable[]; unpacking: Statement[] };

  protected override type(node: Node | undefined, text = node?.text ?? ""): Type {
    return rustType(
      text.replace(/\bSelf\b/, this.owner ?? "Self"),
      node ? this.at(node) : { start: 0, end: 0 },
      this.aliases,
    );
  }

  protected isStop(node: Node): boolean {
    return node.type === "macro_invocation" && STOPS.test(fieldOf(node, "macro")?.text ?? "");
  }

  /** A mutable reference is followed where it is an argument, or the value of a `let`. */
  protected referred(node: Node): Expression {
    return node.type === "reference_expression" ? this.part(node, "value") : this.expression(node, node);
  }

  private path(node: Node): Expression {
    const names = node.text
      .replace(/::<.*>|\s/gs, "")
      .split("::")
      .filter((name) => !/^(crate|self|super)$/.test(name));
    const [first, ...rest] = names.map((name) => (name === "Self" ? (this.owner ?? name) : name));
    return rest.reduce<Expression>(
      (object, name) => ({ ...this.at(node), kind: "member", object, name }),
      nameAt(first, this.at(node)),
    );
  }

  private call(node: Node): Expression {
    const at = this.at(node);
    const own = fieldOf(node, "function") as Node;
    const callee = own.type === "generic_function" ? (fieldOf(own, "function") as Node) : own;
    const args = childrenOf(fieldOf(node, "arguments")).map((argument) => this.referred(argument));
    const [, holder, name] = /^(.*)::(\w+)$/s.exec(callee.type === "scoped_identifier" ? callee.text : "") ?? [];
    const type = holder === undefined ? {} : this.type(callee, holder);
    if (/^Vec\b/.test(holder) && /^(new|with_capacity)$/.test(name)) return { ...at, kind: "list", items: [] };
    if (type.style !== "matrix") return { ...at, kind: "call", callee: this.expression(callee, node), args };
    const sizes = type.shape?.every(Boolean) ? 0 : (type.shape?.length ?? 0);
    const made: Expression = { ...at, kind: "make", type, args: args.slice(0, sizes) };
    const rest: Expression[] = name === "new" ? [{ ...at, kind: "list", items: args }] : args.slice(sizes);
    return name === "zeros"
      ? made
      : {
          ...at,
          kind: "call",
          callee: { ...at, kind: "member", object: made, name: name === "new" ? "from_row_slice" : name },
          args: rest,
        };
  }

  /** A block, an `if` or a `match` that gives a value, as a function that is called at once. */
  private valued(node: Node): Expression | undefined {
    const at = this.at(node);
    const [only, ...others] = node.type === "block" ? childrenOf(node) : [];
    if (only && others.length === 0 && !/statement|declaration/.test(only.type)) return this.expression(only, node);
    if (
      node.descendantsOfType(["return_expression", "break_expression", "continue_expression", "try_expression"])
        .length > 0
    )
      return undefined;
    const procedure = { ...at, name: "block", parameters: [], body: this.returning(node) };
    return { ...at, kind: "call", callee: { ...at, kind: "function", procedure }, args: [] };
  }

  protected ownExpression(node: Node): Expression | undefined {
    const at = this.at(node);
    const all = childrenOf(node);
    switch (node.type) {
      case "integer_literal":
      case "float_literal": {
        const [, text, suffix] = /^([\d.]+(?:e[-+]?\d+)?)([fiu]\w+)?$/i.exec(node.text.replaceAll("_", "")) ?? [];
        const isWhole = node.type === "integer_literal" && !suffix?.startsWith("f");
        return text === undefined
          ? this.unread(node)
          : { ...at, kind: "number", text, precision: isWhole ? "integer" : "real" };
      }
      case "self":
        return nameAt("self", at);
      case "scoped_identifier":
        return this.path(node);
      case "unary_expression":
        return node.text.startsWith("*") ? this.part(node) : undefined;
      case "reference_expression":
        return all[0].type === "mutable_specifier"
          ? this.unread(node, "this mutable reference is not followed")
          : this.part(node, "value");
      case "compound_assignment_expr":
        return {
          ...at,
          kind: "assign",
          target: this.part(node, "left"),
          value: this.part(node, "right"),
          operator: fieldOf(node, "operator")?.text.slice(0, -1),
        };
      case "type_cast_expression":
        return { ...at, kind: "make", type: this.type(fieldOf(node, "type")), args: [this.part(node, "value")] };
      case "array_expression":
        return fieldOf(node, "length")
          ? callAt("[;]", this.all(node), at)
          : { ...at, kind: "list", items: this.all(node) };
      case "tuple_expression":
      case "tuple_pattern":
      case "slice_pattern":
        return { ...at, kind: "list", items: all.map((item) => this.expression(item, node)), isTuple: true };
      case "mut_pattern":
      case "reference_pattern":
        return this.expression(all.at(-1), node);
      case "index_expression":
        return {
          ...at,
          kind: "index",
          object: this.part(node),
          indices: all[1].type === "tuple_expression" ? this.all(all[1]) : [this.expression(all[1], node)],
        };
      case "field_expression":
        return all[1].type === "integer_literal"
          ? { ...at, kind: "index", object: this.part(node), indices: [this.expression(all[1], node)] }
          : undefined;
      case "range_expression": {
        const [from, to] = this.all(node);
        return to
          ? callAt(
              ":",
              [from, node.children.some(({ type }) => type === "..=") ? binaryOf("+", to, integerAt(1, at), at) : to],
              at,
            )
          : this.unread(node);
      }
      case "call_expression":
        return this.call(node);
      case "struct_expression":
      case "struct_pattern": {
        const items = childrenOf(fieldOf(node, "body") ?? node).filter(({ type }) =>
          /^(field_pattern|(shorthand_|base_)?field_initializer)$/.test(type),
        );
        const fields = items.map(
          (item) => [childrenOf(item)[0].text, this.expression(childrenOf(item).at(-1), item)] as const,
        );
        const className = this.type(fieldOf(node, "name")).className;
        return items.some(({ type }) => type === "base_field_initializer")
          ? this.unread(node)
          : { ...at, kind: "record", fields, className };
      }
      case "closure_expression": {
        const { parameters, unpacking } = this.parameters(fieldOf(node, "parameters"));
        const procedure = {
          ...at,
          name: "closure",
          parameters,
          body: [...unpacking, ...this.returning(fieldOf(node, "body"))],
        };
        return { ...at, kind: "function", procedure, capturesValues: node.text.startsWith("move") };
      }
      case "block":
      case "if_expression":
      case "match_expression":
        return this.valued(node);
      case "try_expression":
        return unreadable("it may return early", `${node.text} return`, at);
      default:
        return undefined;
    }
  }
}
