import type { Token } from "../../parse/infix.ts";
import { Malformed } from "../../parse/infix.ts";
import type { At, Expression, Of, Procedure, Program, Statement, Variable } from "../../statements.ts";
import { between, binaryOf, blockOf, callAt, declaring, doing, unreadable } from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import { mayJump, rootOf, targetsIn } from "../../walk.ts";
import { JuliaExpressions, tokensOf } from "./expressions.ts";

const CLOSING = /^(end|else|elseif)$/;
const OPENING = /^(function|if|for|while|let|begin|do|try|struct|macro|quote)$/;
/** These change nothing in what the statement after them gives. */
const HINTS = /^(@inbounds|@inline|@simd|@fastmath|const|local)$/;

/** The last statement of a function gives its result. */
function returning(statement: Statement): Statement {
  if (statement.kind === "block")
    return {
      ...statement,
      body: statement.body.map((each, k, { length }) => (k === length - 1 ? returning(each) : each)),
    };
  if (statement.kind === "if")
    return { ...statement, yes: returning(statement.yes), no: statement.no && returning(statement.no) };
  return statement.kind === "do" ? { ...statement, kind: "return" } : statement;
}

class Parser extends JuliaExpressions {
  readonly procedures: Procedure[] = [];
  readonly includes: string[] = [];
  readonly constants: Variable[] = [];
  private nesting = 0;

  /** Passes over a statement, with all the blocks that it opens. */
  private skip(): void {
    for (
      let [open, brackets] = [0, 0];
      this.peek() && (open + brackets > 0 || !this.sees("\n", ";"));
      this.position++
    ) {
      const { text } = this.peek() as Token;
      brackets += Number(this.sees("(", "[", "{")) - Number(this.sees(")", "]", "}"));
      if (brackets === 0) open += Number(OPENING.test(text)) - Number(text === "end");
    }
  }

  block(): Of<"block"> {
    const body: Statement[] = [];
    while (this.peek() && !(CLOSING.test(this.peek()?.text ?? "") && this.nesting > 0)) {
      const [{ position }, first] = [this, this.peek() as Token];
      if (this.accept("\n") || this.accept(";")) continue;
      this.source.checkDepth(++this.nesting, first);
      try {
        body.push(this.statement(first));
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        this.position = position;
        this.skip();
        this.position = Math.max(this.position, position + 1);
        const at = this.since(first);
        body.push(
          doing(
            unreadable("this is beyond the subset of Julia that is read", this.source.text.slice(at.start, at.end), at),
          ),
        );
      }
      this.nesting--;
    }
    return { start: body[0]?.start ?? 0, end: body.at(-1)?.end ?? 0, kind: "block", body };
  }

  private end(first: At): At {
    if (this.next().text !== "end") throw new Malformed();
    return this.since(first);
  }

  private conditional(first: Token, depth = 0): Statement {
    this.source.checkDepth(depth, first);
    const [test, yes] = [this.value(), this.block()];
    if (this.peek()?.text === "elseif") {
      const no = this.conditional(this.next(), depth + 1);
      return { ...this.since(first), kind: "if", test, yes, no };
    }
    const no = this.peek()?.text === "else" && this.next() ? this.block() : undefined;
    return { ...this.end(first), kind: "if", test, yes, no };
  }

  private loop(first: Token): Statement {
    const iterations = [this.iteration()];
    while (this.accept(",")) iterations.push(this.iteration());
    const [body, at] = [this.block(), this.end(first)];
    // One `break` leaves all the loops of one head.
    if (iterations.length > 1 && mayJump(body, ["continue"])) throw new Malformed();
    // The counter hides any variable of its name, which is there again afterwards.
    const hidden = (target: Expression): Statement[] =>
      targetsIn(target).map((each) => declaring({ ...at, name: rootOf(each) ?? "", type: {} }));
    return iterations.reduceRight<Statement>(
      (inner, { target, over }) =>
        blockOf([...hidden(target), { ...at, kind: "each", target, over, body: inner }], at, true),
      body,
    );
  }

  private procedure(first: Token): Statement {
    const head = this.operand();
    if (head.kind !== "call" || head.callee.kind !== "name" || this.nesting > 1) throw new Malformed();
    const body = [returning(this.block())];
    this.procedures.push({ ...this.end(first), name: head.callee.name, parameters: this.parameters(head.args), body });
    return blockOf([], first);
  }

  private tuple(): Expression {
    const items = [this.value()];
    while (this.accept(",")) items.push(this.value());
    return items.length === 1 ? items[0] : { ...between(items[0], items.at(-1)), kind: "list", items, isTuple: true };
  }

  private assignment(first: Token): Expression {
    const target = this.tuple();
    const [sign, dot, operator] = /^(\.)?([-+*/])?=$/.exec(this.peek()?.text ?? "") ?? [];
    if (!sign) return target;
    this.next();
    this.skipBreaks();
    if (target.kind === "call" && target.callee.kind === "name" && sign === "=") {
      const value = this.lambda(target.callee.name, target.args, first);
      if (this.nesting === 1) this.procedures.push(value.procedure);
      return { ...this.since(first), kind: "assign", target: target.callee, value };
    }
    const [value, at] = [this.assignment(this.peek() ?? first), this.since(first)];
    if (dot && target.kind === "name")
      return callAt("(into)", [target, operator ? binaryOf(`.${operator}`, target, value, at) : value], at);
    return { ...at, kind: "assign", target, value, operator: operator && (dot ?? "") + operator };
  }

  private statement(first: Token): Statement {
    const { text } = first;
    const isWord = first.kind === "name";
    if (isWord && HINTS.test(text)) {
      this.next();
      const own = this.statement(this.peek() ?? first);
      const value = own.kind === "do" && own.value.kind === "assign" ? own.value : undefined;
      if (text === "const" && value?.target.kind === "name")
        this.constants.push({ ...value, name: value.target.name, type: {} });
      return own;
    }
    if (first.kind === "text" || /^(using|import|export|module|end|@assert|@info|@debug)$/.test(text)) {
      this.next();
      if (text !== "end") this.skip();
      return blockOf([], first);
    }
    if (text === "function") return this.procedure(this.next());
    if (text === "if") return this.conditional(this.next());
    if (text === "for") return this.loop(this.next());
    if (text === "while" && this.next()) {
      const [test, body] = [this.value(), this.block()];
      return { ...this.end(first), kind: "while", test, body };
    }
    if (text === "break" || text === "continue") return { ...this.since(this.next()), kind: text };
    const isReturn = text === "return" && this.next();
    const value = isReturn && this.sees("\n", ";") ? undefined : this.assignment(first);
    if (this.peek() && !this.sees("\n", ";") && !CLOSING.test(this.peek()?.text ?? "")) throw new Malformed();
    const at = this.since(first);
    if (isReturn || !value) return { ...at, kind: "return", value };
    const [path] = value.kind === "call" && text === "include" ? value.args : [];
    if (path?.kind === "constant") this.includes.push(String(path.value));
    return value.kind === "call" && /^(error|throw)$/.test(text) ? { ...at, kind: "stop" } : doing(value, at);
  }
}

export function lowerJulia(source: SourceText): Program {
  const parser = new Parser(source, tokensOf(source.text));
  const { body } = parser.block();
  const { procedures, includes, constants } = parser;
  return { procedures, includes, body, fields: constants, imports: new Map() };
}
