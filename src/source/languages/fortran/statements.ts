import { Malformed } from "../../parse/infix.ts";
import {
  type At,
  between,
  binaryOf,
  blockOf,
  callAt,
  doing,
  type Expression,
  nameAt,
  type Statement,
  unreadable,
} from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import type { Declarations } from "./declarations.ts";
import { assignmentSign, atLine, bracketed, type Line, partOf, splitAt } from "./lines.ts";

const CLOSING = /^(end(if|do|select)|else|case(\(|default)|#el|#endif)/;

/** Lowers the executable statements of one program unit. */
export class Body {
  private position = 0;
  private depth = 0;
  /** The loops around the current statement: their names, and the labels at which they end. */
  private readonly loops: { name?: string; label?: number }[] = [];

  constructor(
    private readonly source: SourceText,
    private readonly lines: readonly Line[],
    private readonly names: Declarations,
  ) {}

  all(): Statement[] {
    const statements = this.until();
    const stray = this.lines[this.position];
    return stray ? [...statements, this.unread(stray, "its blocks do not match", true)] : statements;
  }

  private unread(line: Line, what: string, jumps = false): Statement {
    const at = atLine(line);
    const typed = this.source.text
      .slice(at.start, at.end)
      .toLowerCase()
      .replace(/"[^"]*"|'[^']*'/g, "");
    const value = unreadable(what, typed, at);
    return doing(
      value.kind === "unreadable" ? { ...value, jumps: value.jumps || jumps || /^go ?to/.test(line.text) } : value,
    );
  }

  private closing(): Line | undefined {
    const line = this.lines[this.position];
    return line && CLOSING.test(line.text) && assignmentSign(line) === undefined ? line : undefined;
  }

  private until(label?: number): Statement[] {
    const statements: Statement[] = [];
    while (this.position < this.lines.length && !this.closing()) {
      const line = this.lines[this.position++];
      this.source.checkDepth(++this.depth, atLine(line));
      try {
        statements.push(this.statement(line));
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        statements.push(
          this.unread(
            line,
            "it does not parse",
            assignmentSign(line) === undefined && /^(if|do|select|#)/.test(line.text),
          ),
        );
      } finally {
        this.depth--;
      }
      if (label !== undefined && this.lines[this.position - 1].label === label) break;
    }
    return statements;
  }

  /** From a line to the last one that was taken. */
  private since(line: Line): At {
    return between(atLine(line), atLine(this.lines[this.position - 1]));
  }

  private close(pattern: RegExp): Line {
    const line = this.closing();
    if (!line || !pattern.test(line.text)) throw new Malformed();
    this.position++;
    return line;
  }

  private conditional(line: Line, depth = 0): Statement {
    this.source.checkDepth(depth, atLine(line));
    const at = atLine(line);
    const [, negation, flag] =
      /^#if(n)?def(\w+)$/.exec(line.text) ?? /^#(?:el)?if(!)?(?:defined)?\(?(\w+)\)?$/.exec(line.text) ?? [];
    const switched =
      flag &&
      (/^\d+$/.test(flag)
        ? this.names.expression(partOf(line, line.text.length - flag.length))
        : nameAt(`defined(${flag})`, at));
    const test: Expression = !switched
      ? this.names.expression(bracketed(line).inside)
      : negation
        ? { ...at, kind: "unary", operator: "!", operand: switched }
        : switched;
    const yes = blockOf(this.until(), this.since(line));
    const next = this.close(line.text.startsWith("#") ? /^#/ : /^(else|endif)/);
    let no: Statement | undefined;
    if (/^(elseif\(|#elif)/.test(next.text)) no = this.conditional(next, depth + 1);
    else if (/^#?else/.test(next.text)) {
      no = blockOf(this.until(), this.since(next));
      this.close(/^#?endif/);
    }
    return { ...this.since(line), kind: "if", test, yes, no };
  }

  private loop(line: Line, name: string | undefined): Statement {
    const [head = "", digits] = /^do(\d*),?/.exec(line.text) ?? [];
    const [label, control] = [digits ? Number(digits) : undefined, partOf(line, head.length)];
    const [counter, range] = splitAt(control, "=");
    const test: Expression | undefined = range
      ? undefined
      : control.text === ""
        ? { ...atLine(line), kind: "constant", value: true }
        : control.text.startsWith("while(")
          ? this.names.expression(bracketed(control).inside)
          : undefined;
    const bounds = test ? [] : splitAt(range ?? control, ",").map((bound) => this.names.expression(bound));
    const target = test ?? this.names.expression(counter);
    this.loops.push({ name, label });
    const statements = this.until(label);
    this.loops.pop();
    if (label === undefined || this.lines[this.position - 1].label !== label) this.close(/^enddo/);
    const [at, body] = [
      this.since(line),
      blockOf(statements, between(statements[0] ?? atLine(line), this.since(line))),
    ];
    return test
      ? { ...at, kind: "while", test, body }
      : { ...at, kind: "each", target, over: callAt(":", bounds, atLine(line)), body };
  }

  private selection(line: Line): Statement {
    const subject = this.names.expression(bracketed(line).inside);
    const arms: { test?: Expression; body: Statement }[] = [];
    for (
      let next = this.close(/^(case|endselect)/);
      next.text.startsWith("case");
      next = this.close(/^(case|endselect)/)
    ) {
      const at = atLine(next);
      const values = next.text.startsWith("case(")
        ? splitAt(bracketed(next).inside, ",").map((value) => this.names.expression(value, true))
        : [];
      const tests = values.map((value) => {
        if (value.kind !== "slice") return binaryOf("==", subject, value, at);
        return binaryOf(
          "&&",
          binaryOf(">=", subject, value.from ?? subject, at),
          binaryOf("<=", subject, value.to ?? subject, at),
          at,
        );
      });
      this.source.checkDepth(arms.length + tests.length, at);
      arms.push({
        test: tests.length > 0 ? tests.reduce((a, b) => binaryOf("||", a, b, at)) : undefined,
        body: blockOf(this.until(), this.since(next)),
      });
    }
    const at = this.since(line);
    return arms.reduceRight(
      (no, { test, body }): Statement => (test ? { ...at, kind: "if", test, yes: body, no } : no),
      arms.find(({ test }) => !test)?.body ?? blockOf([], at),
    );
  }

  private assignment(line: Line, sign: number): Statement {
    const at = atLine(line);
    const [target, value] = [
      this.names.expression(partOf(line, 0, sign)),
      this.names.expression(partOf(line, sign + 1)),
    ];
    const name = target.kind === "call" && target.callee.kind === "name" ? target.callee.name : undefined;
    const isArray =
      name === undefined ||
      (this.names.variables.has(name)
        ? this.names.variables.get(name)?.type.shape
        : this.names.knows(name) || this.names.usesModules);
    const parameters =
      target.kind === "call"
        ? target.args.flatMap((argument) =>
            argument.kind === "name" ? [this.names.variable(argument.name, argument)] : [],
          )
        : [];
    if (isArray || name === undefined || target.kind !== "call" || parameters.length < target.args.length)
      return doing({ ...at, kind: "assign", target, value });
    // Not an array, so it is a statement function.
    const procedure = {
      ...at,
      name,
      parameters,
      returns: this.names.variable(name, at).type,
      body: [{ ...at, kind: "return", value } as const],
    };
    return {
      ...at,
      kind: "declare",
      variable: { ...at, name, type: {}, value: { ...at, kind: "function", procedure } },
    };
  }

  private statement(whole: Line): Statement {
    const sign = assignmentSign(whole);
    if (sign !== undefined) return this.assignment(whole, sign);
    const [prefix = "", name] = /^(\w+):(?=do|if|select)/.exec(whole.text) ?? [];
    const line = partOf(whole, prefix.length);
    const { text } = line;
    const at = atLine(line);
    if (text.startsWith("#if") || (text.startsWith("if(") && bracketed(line).rest.text === "then"))
      return this.conditional(line);
    if (text.startsWith("if(")) {
      const { inside, rest } = bracketed(line);
      if (/^(\d|if\(|do\d|$)/.test(rest.text)) return this.unread(line, "it jumps to a label", true);
      return { ...at, kind: "if", test: this.names.expression(inside), yes: this.statement(rest) };
    }
    if (text.startsWith("selectcase(")) return this.selection(line);
    if (text.startsWith("do")) return this.loop(line, name);
    if (text.startsWith("call")) {
      const callee = this.names.expression(partOf(line, 4));
      return doing(callee.kind === "call" ? callee : { ...at, kind: "call", callee, args: [] }, at);
    }
    if (/^(error)?stop/.test(text)) return { ...at, kind: "stop" };
    if (text === "return") return { ...at, kind: "return" };
    if (/^(continue$|print|write\(\*|write\(\d|format\(|deallocate\()/.test(text)) return blockOf([], at);
    if (text.startsWith("write("))
      return this.unread(
        splitAt(bracketed(line).inside, ",").find((item) => /^iostat=/.test(item.text)) ?? partOf(line, 0, 5),
        "it writes",
      );
    const loop = this.loops.at(-1);
    const [, word, target] = /^(exit|cycle|goto)(\w*)$/.exec(text) ?? [];
    const endsLoop =
      word === "goto" &&
      loop?.label === Number(target) &&
      this.lines.some((each) => each.label === loop.label && /^(continue|enddo)$/.test(each.text));
    if (endsLoop || (loop && word && word !== "goto" && (target === "" || target === loop.name)))
      return { ...at, kind: word === "exit" ? "break" : "continue" };
    if (text.startsWith("allocate(")) {
      const items = splitAt(bracketed(line).inside, ",")
        .filter((item) => !item.text.startsWith("stat="))
        .map((item) => this.names.expression(item));
      const allocation = (item: Expression): Statement => {
        if (item.kind !== "call" || item.args.some(({ kind }) => kind === "slice")) throw new Malformed();
        const known = item.callee.kind === "name" ? this.names.variable(item.callee.name, at).type : {};
        return doing({
          ...at,
          kind: "assign",
          target: item.callee,
          value: {
            ...at,
            kind: "make",
            type: { precision: known.precision, style: "array", shape: item.args },
            args: [],
          },
        });
      };
      return blockOf(items.map(allocation), at);
    }
    // A block of another kind would leave its inner statements to be run as if it were not there.
    const isBlock =
      /^(associate|block|select|goto|exit|cycle|include|#include|equivalence|entry)/.test(text) ||
      text.includes("=>") ||
      (/^(where|forall)\(/.test(text) && bracketed(line).rest.text === "");
    return this.unread(line, "this kind of statement is not read", isBlock);
  }
}
