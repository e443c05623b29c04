import { type Expression, integerAt, nameAt, type Statement, type Type, type Variable } from "../../statements.ts";
import { childrenOf, fieldOf, type Node } from "../tree.ts";
import { Lowering } from "./lowering.ts";
import { arrayOf } from "./types.ts";

/** What C# and Java have in common. */
export abstract class ManagedLowering extends Lowering {
  /** Java may write brackets after the name as well. */
  private typeOf(holder: Node, declarator: Node): Type {
    const named = fieldOf(holder, "type", "returns");
    return this.type(named, (named?.text ?? "") + (fieldOf(declarator, "dimensions")?.text ?? ""));
  }

  private firstValue(node: Node): Expression | undefined {
    const value =
      fieldOf(node, "value") ?? (node.children.some(({ type }) => type === "=") ? childrenOf(node).at(-1) : undefined);
    return value && this.expression(value, node);
  }

  private variables(node: Node): Variable[] {
    const holder = childrenOf(node).find(({ type }) => type === "variable_declaration") ?? node;
    return childrenOf(holder)
      .filter(({ type }) => type === "variable_declarator")
      .map((declarator) => ({
        ...this.at(declarator),
        name: fieldOf(declarator, "name")?.text ?? "",
        type: this.typeOf(holder, declarator),
        value: this.firstValue(declarator),
      }));
  }

  private method(node: Node, owner: string | undefined, body: Node | undefined): ReturnType<Lowering["procedure"]> {
    const parameters = childrenOf(fieldOf(node, "parameters")).map((parameter): Variable => {
      const type = this.typeOf(parameter, parameter);
      const name = fieldOf(parameter, "name") ?? parameter;
      return {
        ...this.at(name),
        name: name.text,
        type: /^(ref|out)\s/.test(parameter.text) ? { ...type, sharing: "reference" } : type,
        value: this.firstValue(parameter),
      };
    });
    const head = {
      name: fieldOf(node, "name")?.text ?? "",
      owner,
      parameters,
      returns: this.typeOf(node, node),
      isGetter: node.type === "property_declaration",
    };
    return this.procedure(node, head, () => this.bodyOf(body));
  }

  protected collect(node: Node, owner: string | undefined): { inside?: Node; owner?: string } | undefined {
    const name = fieldOf(node, "name")?.text;
    if (/^(class|struct|record|interface)_declaration$/.test(node.type)) {
      this.names.classes.add(this.noteClass(node, node.type !== "class_declaration"));
      return { inside: fieldOf(node, "body"), owner: name };
    }
    if (/namespace_declaration$|^(declaration_list|ERROR|global_statement|preproc_(if|else))$/.test(node.type))
      return { inside: node, owner };
    if (
      /^(method_declaration|constructor_declaration|local_function_statement)$/.test(node.type) &&
      fieldOf(node, "body")
    )
      this.procedures.push(this.method(node, owner, fieldOf(node, "body")));
    if (node.type === "property_declaration") {
      const getter = childrenOf(fieldOf(node, "accessors")).find((accessor) => /^(\w+\s+)*get\b/.test(accessor.text));
      const body = getter ? fieldOf(getter, "body") : fieldOf(node, "value");
      if (body) this.procedures.push(this.method(node, owner, body));
      else this.fields.push({ ...this.at(node), name: name ?? "", owner, type: this.typeOf(node, node) });
    }
    if (node.type === "field_declaration" && !node.hasError) {
      const modifiers = childrenOf(node)
        .filter(({ type }) => type.startsWith("modifier"))
        .map(({ text }) => text)
        .join(" ");
      const isFinal =
        /\b(const|final)\b/.test(modifiers) || (/\bstatic\b/.test(modifiers) && /\breadonly\b/.test(modifiers));
      for (const { value, type, ...variable } of this.variables(node)) {
        // A final array that starts empty is storage, and its entries still change.
        const isStorage = value?.kind === "make" && value.args.length === 0 && value.type.shape;
        this.fields.push({
          ...variable,
          owner,
          type: { ...(isStorage ? value.type : type), isStatic: /\bstatic\b/.test(modifiers) },
          value: isFinal && !isStorage ? value : undefined,
          first: value ?? (type.precision && !type.shape ? integerAt(0, variable) : undefined),
        });
      }
    }
    return undefined;
  }

  private creation(node: Node): Expression {
    const at = this.at(node);
    const parts = childrenOf(node);
    const braces = parts.find(({ type }) => /initializer/.test(type));
    const named = fieldOf(node, "type");
    const text = node.text.slice(0, braces ? braces.startIndex - node.startIndex : undefined).replace(/^new\s*/, "");
    const element = this.type(named, text.split("[")[0]);
    if (braces)
      return { ...at, kind: "make", type: arrayOf(element, [undefined]), args: [this.expression(braces, node)] };
    return this.sized(node, element);
  }

  /** A new array of a size. */
  protected abstract sized(node: Node, element: Type): Expression;

  protected ownExpression(node: Node): Expression | undefined {
    const at = this.at(node);
    switch (node.type) {
      case "argument": {
        const last = this.expression(childrenOf(node).at(-1), node);
        const value: Expression = /^(ref|out)\s/.test(node.text)
          ? { ...at, kind: "unary", operator: "ref", operand: last }
          : last;
        const name = fieldOf(node, "name")?.text;
        return name ? { ...at, kind: "named", name, value } : value;
      }
      case "declaration_expression":
        return nameAt(fieldOf(node, "name")?.text ?? "", this.at(fieldOf(node, "name") ?? node));
      case "element_binding_expression":
        return { ...at, kind: "list", items: this.all(node) };
      case "tuple_expression":
        return { ...at, kind: "list", items: this.all(node), isTuple: true };
      case "array_creation_expression":
      case "implicit_array_creation_expression":
        return this.creation(node);
      case "object_creation_expression":
        return childrenOf(node).length === 2
          ? { ...at, kind: "make", type: this.type(fieldOf(node, "type")), args: this.all(fieldOf(node, "arguments")) }
          : undefined;
      case "method_invocation": {
        const name = fieldOf(node, "name") ?? node;
        const callee: Expression = fieldOf(node, "object")
          ? { start: at.start, end: name.endIndex, kind: "member", object: this.part(node, "object"), name: name.text }
          : nameAt(name.text, this.at(name));
        return { ...at, kind: "call", callee, args: this.all(fieldOf(node, "arguments")) };
      }
      default:
        return undefined;
    }
  }

  protected ownStatement(node: Node): Statement | undefined {
    const at = this.at(node);
    if (/^(local_declaration_statement|local_variable_declaration|variable_declaration)$/.test(node.type)) {
      const variables = this.variables(node);
      return variables.every(({ name }) => name) && !/^ref\s/.test(node.text)
        ? this.declarations(variables, node)
        : undefined;
    }
    if (node.type === "local_function_statement") {
      const procedure = this.method(node, undefined, fieldOf(node, "body"));
      return this.declarations(
        [{ ...at, name: procedure.name, type: {}, value: { ...at, kind: "function", procedure } }],
        node,
      );
    }
    if (node.type !== "foreach_statement" && node.type !== "enhanced_for_statement") return undefined;
    const name = fieldOf(node, "left", "name") ?? node;
    return this.eachOf(
      node,
      [{ ...at, name: name.text, type: this.typeOf(node, node) }],
      nameAt(name.text, this.at(name)),
      this.part(node, "right", "value"),
    );
  }
}
