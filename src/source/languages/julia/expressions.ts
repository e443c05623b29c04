import type { Token } from "../../parse/infix.ts";
import { Binding, InfixParser, Malformed } from "../../parse/infix.ts";
import type { At, Expression, Of, Variable } from "../../statements.ts";
import { binaryOf, callAt, nameAt } from "../../statements.ts";
import { rootOf } from "../../walk.ts";

// tree-sitter's grammar of Julia reads `4L^2` as (4L)^2, and `[6L -12]` as a difference, so this subset is parsed here.

const TOKEN =
  /(?<skipped>[ \t]+|#=[\s\S]*?=#|#.*)|(?<number>(?:\d[\d_]*(?:\.(?![*/^=]|\.)\d*)?|\.\d+)(?:e[-+]?\d+)?)|(?<name>@?[\p{L}_][\p{L}\p{N}_]*(?:!(?!=))?)|(?<text>"""[\s\S]*?"""|"(?:\\.|[^"\\])*")|\.?[-+*/^]=?|\.=|[<>=!]=|&&|\|\||::|->|[\s\S]/gu;

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: word, index, groups = {} } of text.matchAll(TOKEN)) {
    const kind = (["number", "name", "text"] as const).find((each) => groups[each]) ?? "sign";
    if (!groups.skipped)
      tokens.push({
        kind,
        text: word === "\r" ? "\n" : word,
        start: index,
        end: index + word.length,
        isAfterSpace: tokens.at(-1)?.end !== index,
      });
  }
  return tokens;
}

const infixes = new Map<string, [string, number]>([
  ["||", ["||", Binding.or]],
  ["&&", ["&&", Binding.and]],
  ...["==", "!=", "<", "<=", ">", ">="].map((sign) => [sign, [sign, Binding.comparison]] as const),
  [":", [":", Binding.range]],
  ...["+", "-", ".+", ".-"].map((sign) => [sign, [sign, Binding.sum]] as const),
  ...["*", "/", "\\", ".*", "./", "%"].map((sign) => [sign, [sign, Binding.product]] as const),
  ["÷", ["//", Binding.product]],
] as [string, [string, number]][]);

export class JuliaExpressions extends InfixParser {
  /** Directly inside square brackets, a space parts two entries. Before a colon of a choice, a colon is no range. */
  private place: "plain" | "rows" | "choice" = "plain";

  protected skipBreaks(): void {
    while (this.accept("\n"));
  }

  private within<T>(place: JuliaExpressions["place"], work: () => T): T {
    const outer = this.place;
    this.place = place;
    try {
      return work();
    } finally {
      this.place = outer;
    }
  }

  protected infix(): [string, number] | undefined {
    const token = this.peek();
    const startsEntry =
      this.place === "rows" && this.sees("+", "-") && token?.isAfterSpace && !this.peek(1)?.isAfterSpace;
    return token?.kind === "sign" && !startsEntry && !(this.place === "choice" && token.text === ":")
      ? infixes.get(token.text)
      : undefined;
  }

  protected override joined(left: Expression, operator: string, binding: number, first: At): Expression {
    this.skipBreaks();
    // A chain of comparisons means all of them.
    if (binding === Binding.comparison && left.kind === "binary" && infixes.get(left.operator)?.[1] === binding)
      throw new Malformed();
    if (operator !== ":") return super.joined(left, operator, binding, first);
    const second = this.expression(binding);
    return callAt(":", this.accept(":") ? [left, this.expression(binding), second] : [left, second], this.since(first));
  }

  /** An expression, which may be a choice or a function. */
  protected value(): Expression {
    const first = this.peek() ?? this.next();
    const own = this.expression();
    if (this.accept("->")) return this.lambda("lambda", own.kind === "list" ? own.items : [own], first);
    if (!this.accept("?")) return own;
    const yes = this.within("choice", () => this.value());
    this.expect(":");
    const no = this.value();
    return { ...this.since(first), kind: "choice", test: own, yes, no };
  }

  protected parameters(items: readonly Expression[]): Variable[] {
    return items.map((item) => {
      if (item.kind !== "name" && item.kind !== "named") throw new Malformed();
      return {
        start: item.start,
        end: item.end,
        name: item.name,
        type: {},
        value: item.kind === "named" ? item.value : undefined,
      };
    });
  }

  protected lambda(name: string, items: readonly Expression[], first: At): Of<"function"> {
    const [parameters, value] = [this.parameters(items), this.value()];
    const at = this.since(first);
    return {
      ...at,
      kind: "function",
      procedure: { ...at, name, parameters, body: [{ ...at, kind: "return", value }] },
    };
  }

  private items(closing: string): Expression[] {
    const items: Expression[] = [];
    for (this.skipBreaks(); !this.accept(closing); this.skipBreaks()) {
      const first = this.peek() ?? this.next();
      if (this.accept(",") || this.accept(";")) continue;
      const isWhole = this.sees(":") && /^[,\]]$/.test(this.peek(1)?.text ?? "");
      const own: Expression = isWhole
        ? { ...this.since(this.next()), kind: "slice" }
        : this.within("plain", () => this.value());
      const value = own.kind === "name" && this.accept("=") ? this.value() : undefined;
      items.push(value && own.kind === "name" ? { ...this.since(first), kind: "named", name: own.name, value } : own);
      this.skipBreaks();
      if (!this.sees(",", ";", closing)) throw new Malformed();
    }
    return items;
  }

  /** `i in 1:n`, or `i = 1:n`. */
  protected iteration(): { target: Expression; over: Expression } {
    const target = this.operand();
    if (!/^(in|=|∈)$/.test(this.next().text)) throw new Malformed();
    const over = this.within("plain", () => this.expression());
    return { target, over: callAt("(items)", [over], over) };
  }

  private array(first: Token): Expression {
    const rows: Expression[][] = [[]];
    let hasCommas = false;
    while (!this.accept("]")) {
      if (this.accept(",")) hasCommas = true;
      else if (this.accept(";") || this.accept("\n")) rows.push([]);
      else if (this.peek()?.text === "for" && rows.flat().length === 1 && this.next()) {
        const { target, over } = this.iteration();
        this.expect("]");
        const at = this.since(first);
        return callAt(
          "(vector)",
          [
            {
              ...at,
              kind: "gather",
              body: { ...at, kind: "each", target, over, body: { ...at, kind: "yield", value: rows.flat()[0] } },
            },
          ],
          at,
        );
      } else rows[rows.length - 1].push(this.within(hasCommas ? "plain" : "rows", () => this.value()));
    }
    const at = this.since(first);
    return hasCommas || rows.flat().length < 2
      ? callAt("(vector)", [{ ...at, kind: "list", items: rows.flat() }], at)
      : { ...at, kind: "rows", rows: rows.filter(({ length }) => length > 0) };
  }

  private primary(token: Token): Expression {
    const { text, start, end } = token;
    if (token.kind === "number")
      return {
        start,
        end,
        kind: "number",
        text: text.replaceAll("_", ""),
        precision: /^[\d_]+$/.test(text) ? "integer" : "double",
      };
    if (token.kind === "text") return { start, end, kind: "constant", value: text.slice(1, -1) };
    if (/^(true|false|nothing)$/.test(text))
      return { start, end, kind: "constant", value: text === "nothing" ? null : text === "true" };
    if (token.kind === "name" && !text.startsWith("@")) return nameAt(text, token);
    if (text === ":" && this.peek()?.kind === "name")
      return { ...this.since(token), kind: "constant", value: this.next().text };
    if (text === "[") return this.array(token);
    if (text !== "(") throw new Malformed();
    const items = this.items(")");
    return items.length === 1 && this.tokens[this.position - 2].text !== ","
      ? items[0]
      : { ...this.since(token), kind: "list", items, isTuple: true };
  }

  protected skipType(): void {
    this.next();
    for (let open = 0; open > 0 || this.sees("{"); this.next()) open += Number(this.sees("{")) - Number(this.sees("}"));
  }

  protected operand(depth = 0): Expression {
    const token = this.next();
    this.source.checkDepth(depth, token);
    if (token.kind === "sign" && /^[-+!]$/.test(token.text)) {
      const operand = this.operand(depth + 1);
      return { ...this.since(token), kind: "unary", operator: token.text, operand };
    }
    let value = this.primary(token);
    const touches = (): boolean => this.peek()?.isAfterSpace === false;
    // A number right before a name or a bracket multiplies it, and binds more tightly than any sign but a power.
    if (value.kind === "number" && touches() && (this.peek()?.kind === "name" || this.sees("("))) {
      if (/^[fE]\d/.test(this.peek()?.text ?? "")) throw new Malformed();
      return binaryOf("*", value, this.operand(depth + 1), this.since(token));
    }
    for (let count = depth; ; this.source.checkDepth(++count, token)) {
      const isBroadcast = this.sees(".") && this.peek(1)?.text === "(";
      if (touches() && (isBroadcast || this.sees("(", "["))) {
        this.position += Number(isBroadcast);
        const closing = this.next().text === "(" ? ")" : "]";
        const items = this.items(closing);
        // With a dot, only the functions of numbers are read, which go entry by entry anyhow.
        if (isBroadcast && !/^(sqrt|sin|cos|abs|exp|log)$/.test(rootOf(value) ?? "")) throw new Malformed();
        value =
          closing === ")"
            ? { ...this.since(token), kind: "call", callee: value, args: items }
            : { ...this.since(token), kind: "index", object: value, indices: items };
      } else if (touches() && this.accept(".")) {
        const { text: name } = this.next();
        value = { ...this.since(token), kind: "member", object: value, name };
      } else if (touches() && this.accept("'"))
        value = { ...this.since(token), kind: "unary", operator: "'", operand: value };
      else if (this.accept("::")) this.skipType();
      else
        return this.sees("^", ".^")
          ? binaryOf(this.next().text, value, this.operand(count + 1), this.since(token))
          : value;
    }
  }
}
