import type { Class } from "../../statements.ts";
import {
  type At,
  binaryOf,
  blockOf,
  doing,
  type Expression,
  type Procedure,
  type Program,
  type Statement,
  type Variable,
} from "../../statements.ts";
import { mayJump } from "../../walk.ts";
import { childrenOf, fieldOf, lazily, type Node } from "../tree.ts";
import { Expressions } from "./expressions.ts";

/** The statements that C, C++, C#, Java and JavaScript have in common. Each adds its own declarations. */
export abstract class Lowering extends Expressions {
  protected readonly procedures: Procedure[] = [];
  protected readonly fields: Program["fields"][number][] = [];
  protected readonly imports = new Map<string, string>();
  protected readonly links = new Map<string, { module: string; name?: string }>();
  protected readonly includes: string[] = [];
  protected readonly classes = new Map<string, Class>();
  protected readonly outermost: Statement[] = [];

  /** Notes a function, a field or a type. It gives the node that holds further ones, and their class. */
  protected abstract collect(node: Node, owner: string | undefined): { inside?: Node; owner?: string } | undefined;
  protected abstract ownStatement(node: Node): Statement | undefined;

  program(root: Node): Program {
    const visit = (holder: Node | undefined, owner?: string): void => {
      for (const node of childrenOf(holder)) {
        const found = this.collect(node, owner);
        if (found) this.nested(node, () => visit(found.inside, found.owner));
      }
    };
    visit(root);
    const { procedures, fields, imports, links, includes, classes } = this;
    return { procedures, fields, imports, links, includes, classes, body: this.outermost };
  }

  /** Notes a class, with the names after its colon or its `extends`. */
  protected noteClass(node: Node, isOpaque = false): string {
    const name = fieldOf(node, "name")?.text ?? "";
    const clause = childrenOf(node).find(({ type }) =>
      /^(base_class_clause|base_list|superclass|class_heritage)$/.test(type),
    );
    const words = (clause?.text ?? "").replace(/<[^<>]*>|\w+\s*(::|\.)|\bimplements\b.*/gs, "").match(/\w+/g) ?? [];
    this.classes.set(name, {
      bases: words.filter((word) => !/^(public|private|protected|virtual|extends)$/.test(word)),
      isOpaque,
    });
    return name;
  }

  protected procedure(node: Node, head: Omit<Procedure, "body" | keyof At>, body: () => Statement[]): Procedure {
    const lowered = lazily(body);
    return {
      ...this.at(node),
      ...head,
      get body() {
        return lowered();
      },
    };
  }

  /** The statements of a function's body, which may be one expression. */
  protected bodyOf(node: Node | undefined): Statement[] {
    if (!node) return [];
    if (/block$|compound_statement|try_statement|constructor_body/.test(node.type))
      return node.type === "try_statement" ? [this.statement(node, node)] : this.statements(childrenOf(node));
    return [
      {
        ...this.at(node),
        kind: "return",
        value: node.type === "arrow_expression_clause" ? this.part(node) : this.expression(node, node),
      },
    ];
  }

  protected statements(nodes: readonly Node[]): Statement[] {
    return nodes.map((node) => this.statement(node, node));
  }

  protected statement(node: Node | undefined, parent: Node): Statement {
    if (!node) return doing(this.unread(parent));
    const holdsStatements = (child: Node): boolean => /statement$|block$|else_clause|_body$/.test(child.type);
    const isBroken =
      node.hasError &&
      !/block$|compound_statement/.test(node.type) &&
      node.children.some((child) => child.hasError && !holdsStatements(child));
    if (isBroken || node.isError) return doing(this.unread(node));
    return this.nested(node, () => this.ownStatement(node) ?? this.commonStatement(node) ?? doing(this.unread(node)));
  }

  protected declarations(variables: readonly Variable[], node: Node): Statement {
    const at = this.at(node);
    return blockOf(
      variables.map((variable) => ({ ...at, kind: "declare", variable })),
      at,
    );
  }

  /** A loop over the items of an array. */
  protected eachOf(node: Node, variables: readonly Variable[], target: Expression, over: Expression): Statement {
    const at = this.at(node);
    return blockOf(
      [
        this.declarations(variables, node),
        { ...at, kind: "each", target, over, body: this.statement(fieldOf(node, "body"), node) },
      ],
      at,
      true,
    );
  }

  private switchOf(node: Node): Statement | undefined {
    const at = this.at(node);
    const subject = this.part(node, "condition", "value");
    const sections = childrenOf(fieldOf(node, "body"));
    if (
      sections.some(
        (section) =>
          !/^(case_statement|switch_(section|case|default|block_statement_group))$/.test(section.type) ||
          section.hasError,
      )
    )
      return undefined;
    const cases = sections.map((section) => {
      const parts = childrenOf(section);
      const isDefault = section.text.startsWith("default");
      const [label] = parts;
      const hasLabel = !isDefault || label?.type === "switch_label";
      const value = isDefault
        ? undefined
        : /^(switch_label|constant_pattern)$/.test(label?.type)
          ? this.part(label)
          : this.expression(label, section);
      return {
        test: value && binaryOf("==", subject, value, { start: this.at(section).start, end: value.end }),
        body: blockOf(this.statements(parts.slice(hasLabel ? 1 : 0)), this.at(section)),
      };
    });
    return { ...at, kind: "switch", cases };
  }

  private commonStatement(node: Node): Statement | undefined {
    const at = this.at(node);
    const inner = (field: string): Statement => this.statement(fieldOf(node, field), node);
    switch (node.type) {
      case "compound_statement":
      case "block":
      case "statement_block":
        return blockOf(this.statements(childrenOf(node)), at, true);
      case "expression_statement":
      case "empty_statement":
        return childrenOf(node).length > 0 ? doing(this.part(node), at) : blockOf([], at);
      case "else_clause":
        return this.statement(childrenOf(node)[0], node);
      case "if_statement":
        return {
          ...at,
          kind: "if",
          test: this.part(node, "condition"),
          yes: inner("consequence"),
          no: fieldOf(node, "alternative") && inner("alternative"),
        };
      case "for_statement": {
        const named = (...fields: string[]): Node[] =>
          fields
            .flatMap((field) => node.childrenForFieldName(field))
            .filter((child) => child.isNamed && child.type !== "empty_statement");
        const first = named("initializer", "init").map((child) =>
          /declaration|statement/.test(child.type) ? this.statement(child, node) : doing(this.expression(child, node)),
        );
        const [condition] = named("condition");
        const test: Expression = condition
          ? this.expression(condition.type === "expression_statement" ? childrenOf(condition)[0] : condition, node)
          : { ...at, kind: "constant", value: true };
        const updates = named("update", "increment").map((child) => this.expression(child, node));
        const update = updates.length > 0 ? updates.reduce((left, right) => binaryOf(",", left, right)) : undefined;
        return blockOf([...first, { ...at, kind: "while", test, update, body: inner("body") }], at, true);
      }
      case "while_statement":
        return { ...at, kind: "while", test: this.part(node, "condition"), body: inner("body") };
      case "do_statement": {
        const body = inner("body");
        return mayJump(body)
          ? undefined
          : blockOf([body, { ...at, kind: "while", test: this.part(node, "condition"), body }], at);
      }
      case "switch_statement":
      case "switch_expression":
        return this.switchOf(node);
      case "return_statement":
        return { ...at, kind: "return", value: childrenOf(node).length > 0 ? this.part(node) : undefined };
      case "break_statement":
      case "continue_statement":
        return childrenOf(node).length > 0
          ? undefined
          : { ...at, kind: node.type === "break_statement" ? "break" : "continue" };
      case "throw_statement":
        return { ...at, kind: "stop" };
      case "assert_statement":
      case "static_assert_declaration":
      case "preproc_region":
      case "preproc_endregion":
      case "preproc_pragma":
        return blockOf([], at);
      default:
        return undefined;
    }
  }
}
