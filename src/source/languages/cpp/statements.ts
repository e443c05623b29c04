import { childrenOf, fieldOf, type Node } from "../../parse/tree.ts";
import { blockOf, callAt, doing, type Expression, nameAt, type Statement } from "../../statements.ts";
import { CppDeclarations } from "./declarations.ts";

/** The statements of C and C++. */
export class CppLowering extends CppDeclarations {
  /** A statement with `<<` fills a matrix or writes to a stream. */
  private shifted(node: Node): Expression | undefined {
    const items: Node[] = [];
    let rest: Node | undefined = node;
    for (; rest?.type === "comma_expression"; rest = fieldOf(rest, "right")) items.push(fieldOf(rest, "left") ?? rest);
    const [first, ...others] = [...items, ...(rest ? [rest] : [])];
    const operator = first.type === "binary_expression" ? fieldOf(first, "operator")?.text : undefined;
    if (operator === ">>") return this.unread(node, "it reads input");
    if (operator !== "<<") return undefined;
    if (others.length === 0 && /"|<<.*<<|^(std::)?(cout|cerr|opserr)/s.test(node.text))
      return /\+\+|--|[^=!<>]=[^=]/.test(node.text.replace(/"(\\.|[^"\\])*"/g, ""))
        ? this.unread(node)
        : callAt("printf", [], this.at(node));
    return {
      ...this.at(node),
      kind: "fill",
      target: this.part(first, "left"),
      items: [this.part(first, "right"), ...others.map((item) => this.expression(item, node))],
    };
  }

  private conditional(node: Node): Statement {
    const at = this.at(node);
    const [head, alternative] = [fieldOf(node, "name", "condition"), fieldOf(node, "alternative")];
    const yes = blockOf(
      this.statements(childrenOf(node).filter(({ id }) => id !== head?.id && id !== alternative?.id)),
      at,
    );
    if (!head) return yes;
    const named = this.at(head);
    const flag: Expression = !fieldOf(node, "name") ? this.expression(head, node) : this.defined(head.text, head);
    const test: Expression = /^#\s*(el)?ifndef/.test(node.text)
      ? { ...named, kind: "unary", operator: "!", operand: flag }
      : flag;
    return { ...at, kind: "if", test, yes, no: alternative && this.nested(node, () => this.conditional(alternative)) };
  }

  protected ownStatement(node: Node): Statement | undefined {
    const at = this.at(node);
    if (this.noteType(node) || /^(preproc_(def|function_def|call)|using_declaration)$/.test(node.type))
      return blockOf([], at);
    if (/^preproc_if/.test(node.type)) return this.conditional(node);
    if (node.type === "preproc_include")
      return doing({ ...at, kind: "unreadable", what: "it includes another file", names: [], jumps: true });
    if (node.type === "declaration")
      return node.descendantsOfType("structured_binding_declarator").length > 0
        ? undefined
        : this.declarations(this.variables(node), node);
    if (node.type === "for_range_loop") {
      const { type, name } = this.declared(this.baseType(node), fieldOf(node, "declarator"));
      if (!name || type.sharing === "pointer") return undefined;
      return this.eachOf(
        node,
        [{ ...at, name: name.text, type: { ...type, sharing: type.isConstant ? undefined : type.sharing } }],
        nameAt(name.text, this.at(name)),
        this.part(node, "right"),
      );
    }
    const [value] = node.type === "expression_statement" ? childrenOf(node) : [];
    if (!value) return undefined;
    const name = (fieldOf(value, "function") ?? value).text;
    if (/^(std::)?(exit|abort)$/.test(name)) return { ...at, kind: "stop" };
    const args =
      value.type === "call_expression" ? childrenOf(fieldOf(value, "arguments")).map(({ text }) => text) : undefined;
    const shifted = this.shifted(value);
    return shifted
      ? doing(shifted, at)
      : this.expansion(
          value,
          name,
          args,
          (statements) => blockOf(this.statements(statements), at),
          (why) => doing(why),
        );
  }
}
