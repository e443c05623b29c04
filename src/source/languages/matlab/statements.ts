import { Malformed, type Token } from "../../parse/infix.ts";
import type { Of } from "../../statements.ts";
import {
  type At,
  binaryOf,
  blockOf,
  callAt,
  doing,
  type Expression,
  nameAt,
  type Procedure,
  type Program,
  type Statement,
  unreadable,
} from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import { rootOf } from "../../walk.ts";
import { ExpressionParser } from "./expressions.ts";
import { tokensOf } from "./tokens.ts";

const END = /^end(if|for|while|switch|function|_try_catch)?$/;
const CLOSING = /^(else|elseif|case|otherwise|catch|function)$/;
/** These can make or change any variable. */
const UNBOUNDED = /^(eval|evalc|evalin|assignin|load|run)$/;
const COMMANDS = /^(clc|close|format|hold|warning|tic|toc|figure|grid|drawnow)$/;

const fatal = (what: string, at: At): Statement =>
  doing({ start: at.start, end: at.end, kind: "unreadable", what, names: [], jumps: true });

/** `K(3, :) = []` keeps the other rows. */
function deletion(target: Of<"call">, at: At): Expression {
  const args = target.args.map((index) =>
    index.kind === "slice" ? index : callAt("(others)", [nameAt("end", index), index], index),
  );
  return { ...at, kind: "assign", target: target.callee, value: { ...target, args } };
}

class Parser extends ExpressionParser {
  private nesting = 0;
  /** Names that are assigned so far. On a line of its own, any other name may run a script. */
  private readonly variables = new Set<string | undefined>();

  private word(): string {
    const token = this.peek();
    return token?.kind === "name" ? token.text : "";
  }

  private skipLine(): void {
    for (let open = 0; this.peek() && (open > 0 || !this.sees("\n", ";", ",")); this.position++)
      open += Number(this.sees("(", "[", "{")) - Number(this.sees(")", "]", "}"));
  }

  private skipBreaks(): void {
    while (this.sees("\n", ";", ",")) this.position++;
  }

  private block(): Statement & { kind: "block" } {
    const body: Statement[] = [];
    for (this.skipBreaks(); this.peek() && !END.test(this.word()) && !CLOSING.test(this.word()); this.skipBreaks()) {
      const { position } = this;
      const first = this.tokens[position];
      this.source.checkDepth(++this.nesting, first);
      try {
        body.push(this.statement(first));
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        const isBlock = /^(if|for|parfor|while|switch|try)$/.test(first.text);
        [this.position, this.isInRows] = [isBlock ? Math.min(this.position, this.tokens.length) : position, false];
        this.skipLine();
        const at = this.since(first);
        body.push(
          isBlock
            ? fatal("it does not parse", first)
            : doing(unreadable("it does not parse", this.source.text.slice(at.start, at.end), at)),
        );
      } finally {
        this.nesting--;
      }
    }
    return { start: body[0]?.start ?? 0, end: body.at(-1)?.end ?? 0, kind: "block", body };
  }

  private end(first: Token): At {
    if (!END.test(this.next().text)) throw new Malformed();
    return this.since(first);
  }

  private conditional(first: Token, depth = 0): Statement {
    this.source.checkDepth(depth, first);
    const [test, yes] = [this.expression(), this.block()];
    if (this.word() === "elseif") {
      const no = this.conditional(this.next(), depth + 1);
      return { ...this.since(first), kind: "if", test, yes, no };
    }
    const no = this.word() === "else" && this.next() ? this.block() : undefined;
    return { ...this.end(first), kind: "if", test, yes, no };
  }

  private selection(first: Token): Statement {
    const subject = this.expression();
    const arms: { test: Expression; yes: Statement }[] = [];
    for (this.skipBreaks(); this.word() === "case"; ) {
      const word = this.next();
      const value = this.expression();
      this.source.checkDepth(arms.length, word);
      arms.push({
        test: binaryOf(value.kind === "list" ? "in" : "==", subject, value, this.since(word)),
        yes: this.block(),
      });
    }
    const otherwise = this.word() === "otherwise" && this.next() ? this.block() : blockOf([], first);
    const at = this.end(first);
    return arms.reduceRight((no, arm): Statement => ({ ...at, kind: "if", ...arm, no }), otherwise);
  }

  private statement(first: Token): Statement {
    const word = this.word();
    const isAssigned = this.peek(1)?.text === "=";
    if (!isAssigned && /^(if|for|parfor|while|switch|try|break|continue|return|global|arguments)$/.test(word))
      return this.keyword(this.next());
    const second = this.peek(1);
    const isCommand =
      word !== "" &&
      (!second ||
        /^[\n;,]$/.test(second.text) ||
        second.kind === "name" ||
        (second.kind !== "sign" && second.isAfterSpace));
    if (!isAssigned && (isCommand || word === "error" || UNBOUNDED.test(word))) {
      this.skipLine();
      const at = this.since(first);
      if (word === "error") return { ...at, kind: "stop" };
      // `syms` makes inputs, and a script starts by clearing nothing.
      if (
        COMMANDS.test(word) ||
        word === "syms" ||
        word === "disp" ||
        (/^clear/.test(word) && /^clear(vars)?( all)?$/.test(this.source.quote(at)))
      )
        return blockOf([], at);
      const isShown = at.end === first.end && this.variables.has(word);
      if (isShown) return blockOf([], at);
      return /^(clear|persistent|save)/.test(word)
        ? doing(unreadable(`${word} is not read`, this.source.quote(at), at))
        : fatal(`${word} may be a script, which can change any variable`, at);
    }
    const target = this.expression();
    const sign = this.sees("=", "+=", "-=", "*=", "/=") ? this.next().text : undefined;
    const value = sign && this.expression();
    if (this.peek() && !this.sees("\n", ";", ",") && !END.test(this.word())) throw new Malformed();
    const at = this.since(first);
    if (!value) return doing(target, at);
    if (target.kind === "call" && value.kind === "rows" && value.rows.flat().length === 0)
      return doing(deletion(target, at));
    const items = target.kind === "rows" ? target.rows.flat() : [target];
    for (const item of items) this.variables.add(rootOf(item));
    return doing({
      ...at,
      kind: "assign",
      target: items.length === 1 ? items[0] : { ...at, kind: "list", items },
      value,
      operator: sign.slice(0, -1) || undefined,
    });
  }

  private keyword(first: Token): Statement {
    const { text, start, end } = first;
    if (text === "if") return this.conditional(first);
    if (text === "switch") return this.selection(first);
    if (text === "break" || text === "continue") return { start, end, kind: text };
    if (text === "return") return { start, end, kind: "return" };
    if (text === "global") {
      const names: Statement[] = [];
      while (this.word())
        names.push({
          start,
          end,
          kind: "declare",
          isOuter: true,
          variable: { start, end, name: this.next().text, type: {} },
        });
      return blockOf(names, this.since(first));
    }
    if (text === "arguments") {
      while (!END.test(this.word())) this.next();
      return blockOf([], this.end(first));
    }
    if (text === "try") {
      this.block();
      if (this.word() === "catch" && this.next()) this.block();
      const at = this.end(first);
      return doing(unreadable("it recovers from an error", this.source.text.slice(at.start, at.end), at));
    }
    if (text === "while") {
      const [test, body] = [this.expression(), this.block()];
      return { ...this.end(first), kind: "while", test, body };
    }
    const isBracketed = this.accept("(");
    const target = this.operand();
    this.expect("=");
    const over = this.expression();
    if (isBracketed) this.expect(")");
    const body = this.block();
    return { ...this.end(first), kind: "each", target, over, body };
  }

  private procedure(first: Token): Procedure {
    const words: string[] = [];
    let outputs: string[] = [];
    while (this.peek() && !this.sees("(", "\n", ";")) {
      const token = this.next();
      if (token.text === "=") outputs = words.splice(0);
      else if (token.kind === "name") words.push(token.text);
    }
    const parameters = this.accept("(") ? this.parameters() : [];
    for (const { name } of parameters) this.variables.add(name);
    const { body } = this.block();
    return { ...this.since(first), name: words.join("."), parameters, outputs, body };
  }

  program(): Program {
    const procedures: Procedure[] = [];
    const isClass = this.tokens.find(({ kind }) => kind === "name")?.text === "classdef";
    const body = isClass ? [] : this.block().body;
    const unclosed: number[] = [];
    let hasEnds = isClass;
    while (this.peek()) {
      const token = this.next();
      if (token.kind !== "name" || token.text !== "function") continue;
      try {
        procedures.push(this.procedure(token));
      } catch (error) {
        if (error instanceof Malformed) continue;
        throw error;
      }
      hasEnds ||= END.test(this.word());
      if (this.peek() && !END.test(this.word())) unclosed.push(procedures.length - 1);
      // A stray `end` or `else` would cut the function short without a sign.
      const rest = this.tokens.slice(this.position + 1, this.position + 2000).find(({ text }) => !/^[\n;]$/.test(text));
      const isCut =
        this.word() !== "function" &&
        this.peek() &&
        (!END.test(this.word()) || (rest && !isClass && rest.text !== "function"));
      if (isCut)
        procedures[procedures.length - 1] = {
          ...procedures[procedures.length - 1],
          body: [fatal("its blocks do not match", this.tokens[this.position])],
        };
    }
    // Where functions have an `end`, one that is open at the next holds it, and shares its variables with it.
    for (const i of hasEnds ? unclosed : [])
      procedures[i] = { ...procedures[i], body: [fatal("it holds a nested function", procedures[i])] };
    return { procedures, body, fields: [], imports: new Map() };
  }
}

export function lowerMatlab(source: SourceText): Program {
  return new Parser(source, tokensOf(source.text)).program();
}
