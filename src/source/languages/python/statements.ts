import { atNode, childrenOf, fieldOf, lazily, type Node } from "../../parse/tree.ts";
import type { Class } from "../../statements.ts";
import {
  type At,
  between,
  blockOf,
  doing,
  type Expression,
  type Procedure,
  type Program,
  type Statement,
} from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import { constantsAmong } from "./constants.ts";
import { PythonExpressions } from "./expressions.ts";

class Lowering extends PythonExpressions {
  readonly imports = new Map<string, string>();
  readonly links = new Map<string, { module: string; name?: string }>();
  readonly includes: string[] = [];

  private block(node: Node | undefined, at: At): Statement {
    return blockOf(this.statements(node), node ? atNode(node) : at);
  }

  statements(node: Node | undefined): Statement[] {
    return childrenOf(node).map((child) => this.statementAt(child));
  }

  statementAt(node: Node): Statement {
    return this.nested(node, () => this.statement(node));
  }

  private statement(node: Node): Statement {
    const at = atNode(node);
    const part = (name: string, of = node): Expression => this.expression(fieldOf(of, name), of);
    const isBroken =
      node.hasError &&
      (!/^(if|for|while)_statement$/.test(node.type) ||
        node.children.some((child) => child.hasError && child.type !== "block"));
    if (isBroken || (/^(for|while)_/.test(node.type) && fieldOf(node, "alternative"))) return doing(this.unread(node));
    switch (node.type) {
      case "expression_statement":
        return blockOf(
          childrenOf(node).map((child) => doing(this.expression(child), at)),
          at,
        );
      case "return_statement":
        return { ...at, kind: "return", value: childrenOf(node)[0] && this.expression(childrenOf(node)[0]) };
      case "if_statement": {
        const arm = (no: Statement | undefined, clause: Node): Statement =>
          clause.type === "else_clause"
            ? this.block(fieldOf(clause, "body"), at)
            : {
                ...between(atNode(clause), at),
                kind: "if",
                test: part("condition", clause),
                yes: this.block(fieldOf(clause, "consequence"), at),
                no,
              };
        const clauses = node.childrenForFieldName("alternative");
        this.source.checkDepth(this.depth + clauses.length, at);
        return arm(clauses.reduceRight(arm, undefined), node);
      }
      case "for_statement":
        return {
          ...at,
          kind: "each",
          target: part("left"),
          over: part("right"),
          body: this.block(fieldOf(node, "body"), at),
        };
      case "while_statement":
        return { ...at, kind: "while", test: part("condition"), body: this.block(fieldOf(node, "body"), at) };
      case "with_statement":
        return /^with\s+(np|numpy)\.errstate\(/.test(node.text)
          ? this.block(fieldOf(node, "body"), at)
          : doing(this.unread(node));
      case "try_statement": {
        // Handlers that only raise again leave the body as the one way to a result.
        const clauses = childrenOf(node).slice(1);
        const blocks = clauses.map((clause) => childrenOf(clause).at(-1));
        const recovers = clauses.some(
          (clause, i) => clause.type === "except_clause" && childrenOf(blocks[i]).at(-1)?.type !== "raise_statement",
        );
        if (recovers) return doing(this.unread(node, "it recovers from an exception"));
        const rest = blocks.filter((_, i) => clauses[i].type !== "except_clause");
        return blockOf(
          [fieldOf(node, "body"), ...rest].map((block) => this.block(block, at)),
          at,
        );
      }
      case "function_definition": {
        const procedure = this.procedure(node);
        if (procedure.parameters.some(({ value }) => value && value.kind !== "number" && value.kind !== "constant"))
          return doing(this.unread(node));
        return doing({
          ...at,
          kind: "assign",
          target: { ...at, kind: "name", name: procedure.name },
          value: { ...at, kind: "function", procedure },
        });
      }
      case "raise_statement":
        return { ...at, kind: "stop" };
      case "break_statement":
        return { ...at, kind: "break" };
      case "continue_statement":
        return { ...at, kind: "continue" };
      case "global_statement":
        return blockOf(
          childrenOf(node).map((name) => ({
            ...at,
            kind: "declare",
            isOuter: true,
            variable: { ...atNode(name), name: name.text, type: {} },
          })),
          at,
        );
      case "nonlocal_statement":
        return doing({ ...at, kind: "unreadable", what: "nonlocal is not read", names: [], jumps: true });
      case "import_statement":
      case "import_from_statement":
      case "pass_statement":
      case "assert_statement":
        return blockOf([], at);
      default:
        return doing(this.unread(node));
    }
  }

  noteImport(node: Node): void {
    const module = fieldOf(node, "module_name")?.text;
    if (module && childrenOf(node).some(({ type }) => type === "wildcard_import")) this.includes.push(module);
    for (const item of node.childrenForFieldName("name")) {
      const [path, alias] = item.text.split(/\s+as\s+/);
      const [first] = path.split(".");
      this.imports.set(alias ?? first, module ? `${module}.${path}` : alias ? path : first);
      this.links.set(alias ?? path, module ? { module, name: path } : { module: path });
    }
  }

  procedure(node: Node, owner?: string, decorators = ""): Procedure {
    const all = this.parameters(node);
    const hasReceiver = owner !== undefined && !/staticmethod/.test(decorators);
    const isWrapped = decorators
      .split("@")
      .some(
        (text) =>
          text.trim() &&
          !/^([\w.]*\.)?(staticmethod|classmethod|property|cached_property|n?jit|lru_cache|cache|override|abstractmethod)\b/.test(
            text,
          ),
      );
    const body = lazily(() => this.statements(fieldOf(node, "body")));
    return {
      ...atNode(node),
      name: fieldOf(node, "name")?.text ?? "",
      owner,
      receiver: hasReceiver ? all[0]?.name : undefined,
      parameters: hasReceiver ? all.slice(1) : all,
      isGetter: /property/.test(decorators),
      isWrapped,
      isCached: /cache/.test(decorators),
      get body() {
        return body();
      },
    };
  }
}

export function lowerPython(source: SourceText, root: Node): Program {
  const lowering = new Lowering(source);
  for (const node of root.descendantsOfType(["import_statement", "import_from_statement"])) lowering.noteImport(node);
  const procedures: Procedure[] = [];
  const body: Statement[] = [];
  const classes = new Map<string, Class>();
  const visit = (holder: Node | undefined, owner?: string, depth = 0): void => {
    for (const outer of childrenOf(holder)) {
      const node = fieldOf(outer, "definition") ?? outer;
      const decorators = source.text.slice(outer.startIndex, node.startIndex);
      source.checkDepth(depth, atNode(node));
      if (node.type === "class_definition") {
        const name = fieldOf(node, "name")?.text ?? "";
        const bases = childrenOf(fieldOf(node, "superclasses")).flatMap(({ text }) =>
          /^\w+$/.test(text) && !/^(object|ABC)$/.test(text) ? [text] : [],
        );
        classes.set(name, { bases, isOpaque: decorators !== "" });
        visit(fieldOf(node, "body"), name, depth + 1);
      } else if (node.type !== "function_definition") body.push(...(owner ? [] : [lowering.statementAt(node)]));
      else if (!/\.(setter|deleter)|overload/.test(decorators))
        procedures.push(lowering.procedure(node, owner, decorators));
    }
  };
  visit(root);
  const { imports, links, includes } = lowering;
  return { procedures, body, fields: constantsAmong(body, source), imports, links, includes, classes };
}
