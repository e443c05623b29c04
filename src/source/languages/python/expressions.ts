import { atNode, childrenOf, fieldOf, type Node } from "../../parse/tree.ts";
import { binaryOf, type Expression, type Statement, unreadable, type Variable } from "../../statements.ts";
import type { SourceText } from "../../text.ts";

const operators: Record<string, string> = {
  "**": "^",
  "^": "xor",
  and: "&&",
  or: "||",
  is: "==",
  "is not": "!=",
  "<>": "!=",
};
const constants: Record<string, boolean | null> = { true: true, false: false, none: null };

export class PythonExpressions {
  protected depth = 0;

  constructor(protected readonly source: SourceText) {}

  protected unread(node: Node, what = `this use of ${node.type.replaceAll("_", " ")} is not read`): Expression {
    return unreadable(node.hasError ? "it is not valid Python" : what, node.text, atNode(node));
  }

  protected nested<T>(node: Node, work: () => T): T {
    this.source.checkDepth(++this.depth, atNode(node));
    const result = work();
    this.depth--;
    return result;
  }

  expression(node: Node | undefined, parent?: Node): Expression {
    if (!node)
      return unreadable("it is not valid Python", parent?.text ?? "", parent ? atNode(parent) : { start: 0, end: 0 });
    return this.nested(node, () => this.lowered(node));
  }

  private lowered(node: Node): Expression {
    const at = atNode(node);
    const part = (name: string): Expression => this.expression(fieldOf(node, name), node);
    const all = (): Expression[] => childrenOf(node).map((child) => this.expression(child));
    const operator = (): string => fieldOf(node, "operator")?.text ?? "";
    switch (node.type) {
      case "identifier":
        return { ...at, kind: "name", name: node.text };
      case "integer":
      case "float":
        return {
          ...at,
          kind: "number",
          text: node.text.replaceAll("_", ""),
          precision: node.type === "integer" ? "integer" : "real",
        };
      case "true":
      case "false":
      case "none":
        return { ...at, kind: "constant", value: constants[node.type] };
      case "string":
      case "concatenated_string":
        return { ...at, kind: "constant", value: node.text.replace(/^\w*("""|'''|"|')(.*)\1$/s, "$2") };
      case "parenthesized_expression":
        return this.expression(childrenOf(node)[0], node);
      case "attribute":
        return { ...at, kind: "member", object: part("object"), name: fieldOf(node, "attribute")?.text ?? "" };
      case "subscript":
        return { ...at, kind: "index", object: part("value"), indices: all().slice(1) };
      case "slice": {
        const parts: (Expression | undefined)[] = [undefined];
        for (const child of node.children) {
          if (child.type === ":") parts.push(undefined);
          else if (child.type !== "comment") parts[parts.length - 1] = this.expression(child);
        }
        return { ...at, kind: "slice", from: parts[0], to: parts[1], step: parts[2] };
      }
      case "call": {
        const list = fieldOf(node, "arguments");
        const args = list?.type === "argument_list" ? childrenOf(list) : [list];
        if (/^(exec|eval|locals|globals)$/.test(fieldOf(node, "function")?.text ?? ""))
          return { ...at, kind: "unreadable", what: "it can change any variable", names: [], jumps: true };
        return {
          ...at,
          kind: "call",
          callee: part("function"),
          args: args.map((argument) => this.expression(argument, node)),
        };
      }
      case "keyword_argument":
        return { ...at, kind: "named", name: fieldOf(node, "name")?.text ?? "", value: part("value") };
      case "list_splat":
        return { ...at, kind: "unary", operator: "...", operand: all()[0] ?? this.unread(node) };
      case "unary_operator":
      case "not_operator":
        return { ...at, kind: "unary", operator: operator() || "!", operand: part("argument") };
      case "binary_operator":
      case "boolean_operator":
        return binaryOf(operators[operator()] ?? operator(), part("left"), part("right"), at);
      case "comparison_operator": {
        const sides = all();
        const signs = node.childrenForFieldName("operators").map(({ type }) => type);
        if (signs.length === 0 || signs.length !== sides.length - 1) return this.unread(node);
        const tests = signs.map((sign, i): Expression => {
          const test = binaryOf(
            sign === "not in" ? "in" : (operators[sign] ?? sign),
            sides[i],
            sides[i + 1],
            signs.length === 1 ? at : undefined,
          );
          return sign === "not in" ? { ...at, kind: "unary", operator: "!", operand: test } : test;
        });
        return tests.reduce((left, right) => binaryOf("&&", left, right));
      }
      case "conditional_expression": {
        const [yes, test, no] = all();
        return no ? { ...at, kind: "choice", test, yes, no } : this.unread(node);
      }
      case "list":
      case "list_pattern":
        return { ...at, kind: "list", items: all() };
      case "tuple":
      case "expression_list":
      case "pattern_list":
      case "tuple_pattern":
        return { ...at, kind: "list", items: all(), isTuple: true };
      case "dictionary": {
        const pairs = childrenOf(node).map((pair) => [
          this.expression(fieldOf(pair, "key"), pair),
          this.expression(fieldOf(pair, "value"), pair),
        ]);
        const fields = pairs.flatMap(([key, value]) =>
          key.kind === "constant" && typeof key.value === "string" ? [[key.value, value] as const] : [],
        );
        return fields.length === pairs.length ? { ...at, kind: "record", fields } : this.unread(node);
      }
      case "list_comprehension":
      case "generator_expression": {
        const wrap = (body: Statement, clause: Node): Statement =>
          clause.type === "if_clause"
            ? { ...at, kind: "if", test: this.expression(childrenOf(clause)[0], clause), yes: body }
            : {
                ...at,
                kind: "each",
                target: this.expression(fieldOf(clause, "left"), clause),
                over: this.expression(fieldOf(clause, "right"), clause),
                body,
              };
        return {
          ...at,
          kind: "gather",
          isIterator: node.type === "generator_expression",
          body: childrenOf(node)
            .slice(1)
            .reduceRight(wrap, { ...at, kind: "yield", value: part("body") }),
        };
      }
      case "lambda":
        // A default is evaluated where the function is made, which is not followed.
        if (fieldOf(node, "parameters")?.text.includes("=")) return this.unread(node);
        return {
          ...at,
          kind: "function",
          procedure: {
            ...at,
            name: "lambda",
            parameters: this.parameters(node),
            body: [{ ...at, kind: "return", value: part("body") }],
          },
        };
      case "assignment":
        // Python assigns `i = k[i] = x` from the left.
        if (
          fieldOf(node, "right")?.type === "assignment" &&
          fieldOf(node, "right")
            ?.childForFieldName("left")
            ?.text.split(/\W+/)
            .includes(fieldOf(node, "left")?.text ?? "")
        )
          return this.unread(node);
        return fieldOf(node, "right")
          ? { ...at, kind: "assign", target: part("left"), value: part("right") }
          : { ...at, kind: "constant", value: null };
      case "augmented_assignment": {
        const sign = operator().slice(0, -1);
        return { ...at, kind: "assign", target: part("left"), value: part("right"), operator: operators[sign] ?? sign };
      }
      default:
        return this.unread(node);
    }
  }

  protected parameters(node: Node): Variable[] {
    return childrenOf(fieldOf(node, "parameters")).flatMap((parameter) => {
      const name = /^[\p{L}\d_]+/u.exec(parameter.text)?.[0];
      const value = fieldOf(parameter, "value");
      const [, className] = /^["']?([A-Z]\w*)["']?$/.exec(fieldOf(parameter, "type")?.text ?? "") ?? [];
      return name ? [{ ...atNode(parameter), name, type: { className }, value: value && this.expression(value) }] : [];
    });
  }
}
