import { Lowering } from "../../parse/braces/lowering.ts";
import { childrenOf, fieldOf, type Node } from "../../parse/tree.ts";
import {
  blockOf,
  callAt,
  doing,
  type Expression,
  nameAt,
  type Procedure,
  type Statement,
  type Type,
  type Variable,
} from "../../statements.ts";
import { rootOf, targetsIn, targetsWithin } from "../../walk.ts";

const FUNCTIONS = /^(arrow_function|function_expression|function_declaration|method_definition)$/;

/** JavaScript and TypeScript. */
export class ScriptLowering extends Lowering {
  private variablesOf(pattern: Expression): Variable[] {
    return targetsIn(pattern).flatMap((target) => (target.kind === "name" ? [{ ...target, type: {} }] : []));
  }

  private functionOf(node: Node, name = fieldOf(node, "name")?.text ?? "function", owner?: string): Procedure {
    const single = fieldOf(node, "parameter");
    const unpacking: Statement[] = [];
    const parameters = (single ? [single] : childrenOf(fieldOf(node, "parameters"))).map((parameter, i): Variable => {
      const at = this.at(parameter);
      const target = this.expression(fieldOf(parameter, "pattern") ?? parameter, parameter);
      const value = fieldOf(parameter, "value") && this.part(parameter, "value");
      const [, className] = /^:\s*([A-Z]\w*)$/.exec(fieldOf(parameter, "type")?.text ?? "") ?? [];
      if (target.kind === "name") return { ...at, name: target.name, type: { className }, value };
      const whole = `argument${i + 1}`;
      unpacking.push(
        this.declarations(this.variablesOf(target), parameter),
        doing({ ...at, kind: "assign", target, value: nameAt(whole, at) }),
      );
      return { ...at, name: whole, type: {}, value };
    });
    return this.procedure(node, { name, owner, parameters, isGetter: /^get\s/.test(node.text) }, () => {
      // `var` and a named function belong to the whole function, wherever they stand.
      const hoisted = node
        .descendantsOfType(["variable_declaration", "for_in_statement"])
        .filter((each) => /^(for\s*\(\s*)?var\b/.test(each.text) && this.functionAround(each)?.id === node.id);
      const patterns = hoisted.flatMap((each) =>
        fieldOf(each, "left")
          ? [this.part(each, "left")]
          : childrenOf(each).map((declarator) => this.part(declarator, "name")),
      );
      const variables = patterns
        .flatMap((pattern) => this.variablesOf(pattern))
        .filter((variable) => parameters.every((parameter) => parameter.name !== variable.name));
      const inner = childrenOf(fieldOf(node, "body")).filter(({ type }) => type === "function_declaration");
      const functions = inner.map(
        (each): Variable => ({
          ...this.at(each),
          name: fieldOf(each, "name")?.text ?? "",
          type: {},
          value: { ...this.at(each), kind: "function", procedure: this.functionOf(each) },
        }),
      );
      return [
        ...unpacking,
        this.declarations([...variables, ...functions], fieldOf(node, "parameters") ?? node),
        ...this.bodyOf(fieldOf(node, "body")),
      ];
    });
  }

  private functionAround(node: Node): Node | null {
    let outer = node.parent;
    while (outer && !FUNCTIONS.test(outer.type)) outer = outer.parent;
    return outer;
  }

  private noteImport(node: Node): void {
    const path = fieldOf(node, "source")?.text.slice(1, -1) ?? "";
    const module = path === "mathjs" ? "mathjs" : "imported";
    for (const name of node.descendantsOfType("identifier")) {
      const original = name.parent?.type === "import_specifier" ? fieldOf(name.parent, "name")?.text : undefined;
      this.imports.set(name.text, original === undefined ? module : `${module}.${original}`);
      const isDefault = name.parent?.type === "import_clause";
      this.links.set(name.text, { module: path, name: isDefault ? name.text : original });
    }
  }

  /** What CommonJS gives: names in braces, or the whole module under one name. */
  private noteRequired(pattern: string, module: string): void {
    for (const [, name, own = name] of pattern.matchAll(/(\w+)(?:\s*:\s*(\w+))?/g))
      this.links.set(own, { module, name: pattern.startsWith("{") ? name : undefined });
  }

  protected collect(node: Node, owner: string | undefined): { inside?: Node; owner?: string } | undefined {
    if (/^(export_statement|ERROR)$/.test(node.type)) return { inside: node, owner };
    if (/^(abstract_)?class(_declaration)?$/.test(node.type))
      return {
        inside: fieldOf(node, "body"),
        owner: this.noteClass(
          node,
          node.descendantsOfType("public_field_definition").some((field) => fieldOf(field, "value")) ||
            /constructor\s*\(\s*(public|private|readonly)/.test(node.text),
        ),
      };
    if (FUNCTIONS.test(node.type)) this.procedures.push(this.functionOf(node, undefined, owner));
    else if (node.type === "import_statement") this.noteImport(node);
    else if (/^(lexical|variable)_declaration$/.test(node.type) && !node.hasError) {
      for (const declarator of childrenOf(node)) {
        const [name, value] = [fieldOf(declarator, "name")?.text ?? "", fieldOf(declarator, "value")];
        if (value && FUNCTIONS.test(value.type)) this.procedures.push(this.functionOf(value, name));
        else if (/^require\(.mathjs.\)$/.test(value?.text ?? "")) this.imports.set(name, "mathjs");
        else if (/^require[(].\..*\)$/.test(value?.text ?? ""))
          this.noteRequired(name, (value as Node).text.slice(9, -2));
        else if (value?.text !== "Math")
          this.fields.push({
            ...this.at(declarator),
            name,
            type: {},
            value: value && node.text.startsWith("const") ? this.expression(value, node) : undefined,
          });
      }
      this.outermost.push(this.statement(node, node));
    } else if (node.type.endsWith("_statement")) {
      const statement = this.statement(node, node);
      const [assignment] = childrenOf(node);
      const [, holder, name] =
        /^(?:(\w+)\.prototype|(?:module\.)?exports)\.(\w+)$/.exec(
          (assignment && fieldOf(assignment, "left")?.text) ?? "",
        ) ?? [];
      const value = assignment && fieldOf(assignment, "right");
      if (name && value && FUNCTIONS.test(value.type)) this.procedures.push(this.functionOf(value, name, holder));
      const changed = [
        ...targetsWithin(statement).map(rootOf),
        ...(statement.kind === "do" && statement.value.kind === "call"
          ? [statement.value.callee, ...statement.value.args].map(rootOf)
          : []),
      ];
      this.fields.forEach((field, i) => {
        if (field.value && changed.includes(field.name))
          this.fields[i] = { ...field, value: this.unread(node, `it may change ${field.name}`) };
      });
      this.outermost.push(statement);
    }
    return undefined;
  }

  protected ownExpression(node: Node): Expression | undefined {
    const at = this.at(node);
    switch (node.type) {
      case "as_expression":
      case "satisfies_expression":
      case "non_null_expression":
      case "assignment_pattern":
      case "object_assignment_pattern":
        return this.part(node);
      case "shorthand_property_identifier_pattern":
        return nameAt(node.text, at);
      case "spread_element":
        return { ...at, kind: "unary", operator: "...", operand: this.part(node) };
      case "arrow_function":
      case "function_expression":
        return { ...at, kind: "function", procedure: this.functionOf(node) };
      case "object":
      case "object_pattern": {
        const fields = childrenOf(node).map((item) => {
          const key = fieldOf(item, "key", "left") ?? item;
          return [
            key.text.replace(/^["']|["']$/g, ""),
            fieldOf(item, "key") ? this.part(item, "value") : this.expression(item, node),
          ] as const;
        });
        return fields.every(([key]) => /^[\p{L}\d_$]+$/u.test(key)) ? { ...at, kind: "record", fields } : undefined;
      }
      case "new_expression": {
        const [name, args] = [fieldOf(node, "constructor")?.text ?? "", this.all(fieldOf(node, "arguments"))];
        if (name === "Array" || this.classes.has(name) || this.links.has(name)) return callAt(name, args, at);
        const type: Type = { precision: "real", shape: [undefined], style: "list", isZeroed: true };
        return /^Float(32|64)Array$/.test(name) && args.length === 1 ? { ...at, kind: "make", type, args } : undefined;
      }
      default:
        return undefined;
    }
  }

  protected ownStatement(node: Node): Statement | undefined {
    const at = this.at(node);
    if (/^(function_declaration|type_alias_declaration|interface_declaration)$/.test(node.type)) return blockOf([], at);
    if (node.type === "for_in_statement" && fieldOf(node, "operator")?.text === "of") {
      const target = this.part(node, "left");
      return this.eachOf(
        node,
        /^(let|const)$/.test(fieldOf(node, "kind")?.text ?? "") ? this.variablesOf(target) : [],
        target,
        this.part(node, "right"),
      );
    }
    if (!/^(lexical|variable)_declaration$/.test(node.type)) return undefined;
    const statements = childrenOf(node).flatMap((declarator) => {
      const target = this.part(declarator, "name");
      const declared = node.type === "lexical_declaration" ? [this.declarations(this.variablesOf(target), node)] : [];
      if (
        fieldOf(declarator, "value")?.text === "Math" &&
        target.kind === "record" &&
        target.fields.every(([key, field]) => rootOf(field) === key)
      )
        return [];
      return fieldOf(declarator, "value")
        ? [
            ...declared,
            doing({ ...this.at(declarator), kind: "assign", target, value: this.part(declarator, "value") }, at),
          ]
        : declared;
    });
    return blockOf(statements, at);
  }
}
