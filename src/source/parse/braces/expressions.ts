import { type At, binaryOf, type Expression, integerAt, type Type, unreadable } from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import { atNode, childrenOf, fieldOf, type Node } from "../tree.ts";
import { type TypeNames, typeFrom } from "./types.ts";

const operators: Record<string, string> = {
  "**": "^",
  "^": "xor",
  "===": "==",
  "!==": "!=",
  and: "&&",
  or: "||",
  not: "!",
};

/** The expressions that C, C++, C#, Java and JavaScript have in common. */
export abstract class Expressions {
  protected readonly names: TypeNames = { aliases: new Map(), classes: new Set() };
  /** The use of a macro, which stands for all the text that it expands to. */
  protected site?: At;
  protected hasOctals = true;
  private depth = 0;

  constructor(protected readonly source: SourceText) {}
  protected abstract ownExpression(node: Node): Expression | undefined;

  protected at(node: Node): At {
    return this.site ?? atNode(node);
  }

  protected type(node: Node | undefined, text = node?.text ?? ""): Type {
    return typeFrom(text, this.names, node ? this.at(node) : { start: 0, end: 0 });
  }

  protected unread(node: Node, what = `this ${node.type.replaceAll("_", " ")} is not read`): Expression {
    return unreadable(node.hasError ? "it does not parse, perhaps because of a macro" : what, node.text, this.at(node));
  }

  protected nested<T>(node: Node, work: () => T): T {
    this.source.checkDepth(++this.depth, this.at(node));
    const result = work();
    this.depth--;
    return result;
  }

  protected part(node: Node, ...fields: string[]): Expression {
    return this.expression(fields.length > 0 ? fieldOf(node, ...fields) : childrenOf(node)[0], node);
  }

  protected all(node: Node | undefined): Expression[] {
    return childrenOf(node).map((child) => this.expression(child, child));
  }

  protected expression(node: Node | undefined, parent: Node): Expression {
    if (!node) return this.unread(parent);
    return this.nested(node, () => this.ownExpression(node) ?? this.commonExpression(node) ?? this.unread(node));
  }

  private number(node: Node): Expression {
    const at = this.at(node);
    const [, sign, typed] = /^([-+]?)\s*(.*)$/s.exec(node.text.replace(/['_]/g, "")) ?? [];
    const [, text = typed, suffix = ""] = /^([\d.]+(?:e[-+]?\d+)?)([a-z]*)$/i.exec(typed) ?? [];
    const isWhole = /^\d+$/.test(text) && !/[fdm]/i.test(suffix) && this.source.dialect.dividesIntegers;
    const isOctal = isWhole && /^0\d/.test(text) && this.hasOctals;
    const precision = isWhole ? "integer" : /f/i.test(suffix) ? "single" : "double";
    const size: Expression = {
      ...at,
      kind: "number",
      text: isOctal ? String(Number.parseInt(text, 8)) : text,
      precision,
    };
    return sign === "-" ? { ...at, kind: "unary", operator: "-", operand: size } : size;
  }

  private commonExpression(node: Node): Expression | undefined {
    const at = this.at(node);
    const { type } = node;
    const sign = (): string =>
      fieldOf(node, "operator")?.text ?? node.children.find((child) => !child.isNamed)?.text ?? "";
    if (/^(number|number_literal|real_literal|(decimal_|octal_)?(integer|floating_point)_literal)$/.test(type))
      return this.number(node);
    if (/^(true|false|boolean_literal)$/.test(type))
      return { ...at, kind: "constant", value: node.text.toLowerCase() === "true" };
    if (/^(null|nullptr|null_literal|undefined)$/.test(type)) return { ...at, kind: "constant", value: null };
    if (/string|char\w*_literal/.test(type)) return { ...at, kind: "constant", value: node.text.slice(1, -1) };
    if (/identifier$|^this$/.test(type)) return { ...at, kind: "name", name: node.text };
    if (
      /^(initializer_list|initializer_expression|array_initializer|array|array_pattern|collection_expression)$/.test(
        type,
      )
    ) {
      const items = this.all(node);
      return items.some((item) => item.kind === "assign") || /[[,]\s*,/.test(node.text)
        ? undefined
        : { ...at, kind: "list", items };
    }
    switch (type) {
      case "parenthesized_expression":
      case "condition_clause":
        return childrenOf(node).length === 1 ? this.part(node) : undefined;
      case "binary_expression":
        return binaryOf(operators[sign()] ?? sign(), this.part(node, "left"), this.part(node, "right"), at);
      case "comma_expression":
      case "sequence_expression":
        return this.all(node).reduce((left, right) => binaryOf(",", left, right, at));
      case "unary_expression":
      case "pointer_expression":
      case "update_expression":
      case "prefix_unary_expression":
      case "postfix_unary_expression": {
        const [operator, operand] = [sign(), this.part(node)];
        const isPostfix = node.firstChild?.isNamed;
        if (operator === "++" || operator === "--")
          return { ...at, kind: "assign", target: operand, value: integerAt(1, at), operator: operator[0], isPostfix };
        return isPostfix ? operand : { ...at, kind: "unary", operator: operators[operator] ?? operator, operand };
      }
      case "assignment_expression":
      case "augmented_assignment_expression": {
        const operator = sign().slice(0, -1);
        return {
          ...at,
          kind: "assign",
          target: this.part(node, "left"),
          value: this.part(node, "right"),
          operator: operators[operator] ?? (operator || undefined),
        };
      }
      case "conditional_expression":
      case "ternary_expression":
        return {
          ...at,
          kind: "choice",
          test: this.part(node, "condition"),
          yes: this.part(node, "consequence"),
          no: this.part(node, "alternative"),
        };
      case "field_expression":
      case "field_access":
      case "member_expression":
      case "member_access_expression":
        return {
          ...at,
          kind: "member",
          object: this.expression(node.firstChild ?? undefined, node),
          name: fieldOf(node, "field", "property", "name")?.text ?? "",
        };
      case "subscript_expression":
      case "array_access":
      case "element_access_expression": {
        const list = fieldOf(node, "indices", "subscript");
        return {
          ...at,
          kind: "index",
          object: this.part(node),
          indices: list ? this.all(list) : [this.part(node, "index")],
        };
      }
      case "call_expression":
      case "invocation_expression":
        return { ...at, kind: "call", callee: this.part(node, "function"), args: this.all(fieldOf(node, "arguments")) };
      case "cast_expression":
        return { ...at, kind: "make", type: this.type(fieldOf(node, "type")), args: [this.part(node, "value")] };
      default:
        return undefined;
    }
  }
}
