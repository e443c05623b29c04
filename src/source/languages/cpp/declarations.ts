import { arrayOf } from "../../parse/braces/types.ts";
import { childrenOf, fieldOf, type Node } from "../../parse/tree.ts";
import type { Statement } from "../../statements.ts";
import { binaryOf, doing, type Expression, integerAt, nameAt, type Type, type Variable } from "../../statements.ts";
import { CppExpressions } from "./expressions.ts";

const HOLDERS =
  /^(namespace_definition|linkage_specification|declaration_list|template_declaration|preproc_(if|ifdef|else|elif)|ERROR)$/;

/** The variables, functions and types that C and C++ declare. */
export abstract class CppDeclarations extends CppExpressions {
  /** Follows a declarator inwards to its name, and builds the type on the way. */
  protected declared(base: Type, node: Node | undefined): { type: Type; name?: Node; call?: Node; value?: Node } {
    const found: { call?: Node; value?: Node } = {};
    let type = base;
    let inner = node;
    for (
      ;
      inner?.type.endsWith("declarator") && inner.type !== "structured_binding_declarator";
      inner = fieldOf(inner, "declarator") ?? childrenOf(inner).at(-1)
    ) {
      if (inner.type === "init_declarator") found.value = fieldOf(inner, "value");
      if (inner.type === "function_declarator") found.call = inner;
      if (inner.type === "array_declarator") type = arrayOf(type, [fieldOf(inner, "size") && this.part(inner, "size")]);
      if (inner.type.endsWith("reference_declarator")) type = { ...type, sharing: "reference" };
      if (inner.type.endsWith("pointer_declarator"))
        type = {
          ...(type.precision && type.style !== "matrix" ? arrayOf(type, [undefined]) : type),
          sharing: "pointer",
        };
    }
    return { ...found, type, name: inner };
  }

  protected baseType(node: Node): Type {
    const named = fieldOf(node, "type");
    const isConstant = node.children.some((child) => child.type === "type_qualifier" && child.text.startsWith("const"));
    return {
      ...this.type(named, this.macros.get(named?.text ?? "")?.body),
      isConstant,
      isStatic: node.children.some(({ text }) => text === "static"),
    };
  }

  protected variables(node: Node): Variable[] {
    return node.childrenForFieldName("declarator").map((declarator) => {
      const {
        type,
        name,
        call,
        value = fieldOf(node, "default_value"),
      } = this.declared(this.baseType(node), declarator);
      const at = this.at(declarator);
      // `Matrix k(n, n)` parses as the declaration of a function.
      const names =
        call &&
        childrenOf(fieldOf(call, "parameters")).map((each) =>
          /^\w+$/.test(each.text) ? this.word(each) : this.unread(each),
        );
      const args =
        names ??
        (value?.type === "argument_list" || (value?.type === "initializer_list" && !type.shape)
          ? this.all(value)
          : undefined);
      const isCopy = args?.length === 1 && !type.shape && !type.isForeign;
      const first: Expression | undefined = isCopy
        ? args[0]
        : args
          ? { ...at, kind: "make", type, args }
          : value && this.expression(value, node);
      return { ...at, name: name?.text ?? "", type, value: first };
    });
  }

  protected parameters(declarator: Node | undefined): Variable[] {
    return childrenOf(declarator && fieldOf(declarator, "parameters"))
      .filter(({ text }) => text !== "void")
      .map((parameter) => {
        const { type, name } = this.declared(this.baseType(parameter), fieldOf(parameter, "declarator"));
        const isArray = /\[/.test(parameter.text) && !type.sharing;
        const value = fieldOf(parameter, "default_value") && this.part(parameter, "default_value");
        return {
          ...this.at(name ?? parameter),
          name: name?.text ?? "",
          type: isArray ? { ...type, sharing: "pointer" } : type,
          value,
        };
      });
  }

  protected noteType(node: Node): boolean {
    if (node.type === "alias_declaration")
      this.names.aliases.set(fieldOf(node, "name")?.text ?? "", this.type(fieldOf(node, "type")));
    else if (node.type === "type_definition") {
      const { type, name } = this.declared(this.baseType(node), fieldOf(node, "declarator"));
      const isTwice = this.names.aliases.has(name?.text ?? "") && type.precision;
      this.names.aliases.set(name?.text ?? "", isTwice ? { ...type, precision: "real" } : type);
    } else return false;
    return true;
  }

  /** A constructor's `n(size), v(size * size)`, as assignments. */
  private initialisers(node: Node): Statement[] {
    return childrenOf(childrenOf(node).find(({ type }) => type === "field_initializer_list")).map((item) => {
      const [at, [name, list]] = [this.at(item), childrenOf(item)];
      const type = this.fields.find((field) => field.name === name.text)?.type;
      const args = this.all(list);
      const value: Expression =
        type?.shape || args.length !== 1 ? { ...at, kind: "make", type: type ?? {}, args } : args[0];
      return doing({
        ...at,
        kind: "assign",
        target: { ...at, kind: "member", object: nameAt("this", at), name: name.text },
        value,
      });
    });
  }

  private noteFunction(node: Node, outer: string | undefined): void {
    const { type: returns, name, call } = this.declared(this.baseType(node), fieldOf(node, "declarator"));
    const path = (name?.text ?? "").replace(/<[^<>]*>|\s/g, "").split("::");
    const owner = path.at(-2) ?? outer;
    this.procedures.push(
      this.procedure(node, { name: path.at(-1) ?? "", owner, parameters: this.parameters(call), returns }, () => [
        ...this.initialisers(node),
        ...this.bodyOf(fieldOf(node, "body")),
      ]),
    );
    // A constructor's `k(12, 12)` tells the size of a member that a header declares.
    for (const item of childrenOf(childrenOf(node).find(({ type }) => type === "field_initializer_list"))) {
      const [, member, height, width] = /^(\w+)\s*\(\s*([1-9]\d*)\s*,\s*([1-9]\d*)\s*\)$/.exec(item.text) ?? [];
      const at = this.at(item);
      if (member)
        this.fields.unshift({
          ...at,
          name: member,
          owner,
          type: {
            precision: "real",
            style: "matrix",
            shape: [height, width].map((size) => integerAt(Number(size), at)),
          },
        });
    }
  }

  protected collect(node: Node, owner: string | undefined): { inside?: Node; owner?: string } | undefined {
    for (const [, name] of node.type === "template_parameter_list"
      ? node.text.matchAll(/typename\s+(T|\w*(?:Real|Scalar|Float|Number)\w*)\b/g)
      : []) {
      this.names.aliases.set(name, { precision: "real" });
    }
    if (HOLDERS.test(node.type)) return { inside: node, owner };
    if (this.noteType(node)) return undefined;
    if (/^(class|struct)_specifier$/.test(node.type) && fieldOf(node, "body")) {
      const members = childrenOf(fieldOf(node, "body")).filter(({ type }) => /^(field_)?declaration$/.test(type));
      const isOpaque = members.some(
        (member) => member.descendantsOfType(["function_declarator", "pointer_declarator"]).length > 0,
      );
      const name = this.noteClass(node, isOpaque);
      if (!isOpaque) this.names.classes.add(name);
      return { inside: fieldOf(node, "body"), owner: fieldOf(node, "name")?.text };
    }
    if (node.type === "function_definition" && fieldOf(node, "body")) this.noteFunction(node, owner);
    if (node.type === "enum_specifier") {
      let next = integerAt(0, this.at(node));
      for (const item of childrenOf(fieldOf(node, "body"))) {
        const [name, at] = [fieldOf(item, "name")?.text ?? "", this.at(item)];
        this.fields.push({
          ...at,
          name,
          owner,
          type: { precision: "integer" },
          value: fieldOf(item, "value") ? this.part(item, "value") : next,
        });
        next = binaryOf("+", nameAt(name, at), integerAt(1, at));
      }
    }
    if (
      !/^(field_)?declaration$/.test(node.type) ||
      node.hasError ||
      node.descendantsOfType("function_declarator").length > 0
    )
      return undefined;
    for (const { name, type, value, ...at } of this.variables(node)) {
      const path = name.split("::");
      const sized =
        value?.kind === "make" && value.args.length === type.shape?.length && type.style === "matrix"
          ? { ...type, shape: value.args }
          : type;
      // A constructor may give a constant member another value than its default.
      const isFixed = type.isConstant && (node.type === "declaration" || /\bstatic\b/.test(node.text));
      this.fields.push({
        ...at,
        name: path.at(-1) ?? "",
        owner: path.at(-2) ?? owner,
        type: sized,
        value: isFixed ? value : undefined,
        first: value,
      });
    }
    return undefined;
  }
}
