import { range } from "../../../base/dense.ts";
import { Binding, InfixParser, Malformed, type Token } from "../../parse/infix.ts";
import { callAt, type Expression, type Precision, type Statement } from "../../statements.ts";
import type { SourceText } from "../../text.ts";
import type { Line } from "./lines.ts";

const TOKEN =
  /(?<number>(?:\d+(?:\.(?![a-z]+\.)\d*)?|\.\d+)(?:[edq][-+]?\d+)?(?:_\w+)?)|(?<name>[a-z][\w$]*)|(?<text>"[^"]*"|'[^']*')|\.[a-z]+\.(?:_\w+)?|\*\*|[<>=/]=|\(\/|\/\)|./gs;
const comparisons = {
  "==": "==",
  ".eq.": "==",
  ".eqv.": "==",
  "/=": "!=",
  ".ne.": "!=",
  "<": "<",
  ".lt.": "<",
  "<=": "<=",
  ".le.": "<=",
  ">": ">",
  ".gt.": ">",
  ">=": ">=",
  ".ge.": ">=",
};
const infixes = new Map<string, readonly [string, number]>([
  [".or.", ["||", Binding.or]],
  [".and.", ["&&", Binding.and]],
  ...Object.entries(comparisons).map(
    ([sign, operator]) => [sign, [operator, sign === ".eqv." ? 0.5 : Binding.comparison]] as const,
  ),
  ...[..."+-*/"].map((sign) => [sign, [sign, "+-".includes(sign) ? Binding.sum : Binding.product]] as const),
  ["**", ["^", Binding.power]],
]);

/** The precision of a kind such as `8`, `dp` or `kind(1d0)`, with the file's own names for kinds. */
export function precisionOfKind(kind: string, known: ReadonlyMap<string, Precision>): Precision {
  const digits = /^selected_real_kind\((?:p=)?(\d+)/.exec(kind)?.[1];
  if (digits) return Number(digits) > 6 ? "double" : "single";
  if (/^(8|10|16|real64|real128|c_double|kind\([\d.]+d[-+]?\d+\))$/.test(kind)) return "double";
  return /^(4|real32|c_float|kind\(\d*\.\d*(e\d+)?\))$/.test(kind) ? "single" : (known.get(kind) ?? "real");
}

class Parser extends InfixParser {
  constructor(
    source: SourceText,
    { text, offsets }: Line,
    private readonly kinds: ReadonlyMap<string, Precision>,
  ) {
    const tokens = [...text.matchAll(TOKEN)].map(({ 0: word, index, groups = {} }): Token => {
      const kind = (["number", "name", "text"] as const).find((each) => groups[each]) ?? "sign";
      return { kind, text: word, start: offsets[index], end: offsets[index + word.length - 1] + 1 };
    });
    super(source, tokens);
  }

  whole(isArgument: boolean): Expression {
    const value = isArgument ? this.argument() : this.expression();
    if (this.peek()) throw new Malformed();
    return value;
  }

  protected infix(): readonly [string, number] | undefined {
    return infixes.get(this.peek()?.text ?? "");
  }

  /** The conversion that the type in `[real(8) :: …]` stands for. */
  private typeBefore(colons: number): string {
    const type = range(colons + 2)
      .map(() => this.next().text)
      .join("");
    return /^real(\((kind=)?4\))?::$/.test(type) ? "float" : "dble";
  }

  private argument(): Expression {
    const first = this.peek() ?? this.next();
    if (first.kind === "name" && this.peek(1)?.text === "=") {
      this.position += 2;
      const value = this.expression();
      return { ...this.since(first), kind: "named", name: first.text, value };
    }
    const bound = (): Expression | undefined =>
      !this.peek() || this.sees(":", ",", ")") ? undefined : this.expression();
    const from = bound();
    if (!this.accept(":")) return from ?? this.expression();
    const [to, step] = [bound(), this.accept(":") ? bound() : undefined];
    return { ...this.since(first), kind: "slice", from, to, step };
  }

  /** The rest of `(a, b, i = 1, n)` after its first item. */
  private impliedDo(first: Token, items: Expression[]): Expression {
    while (this.peek(1)?.text !== "=") {
      items.push(this.expression());
      this.expect(",");
    }
    const target = this.operand();
    this.expect("=");
    const bounds = this.listUntil(")", () => this.expression());
    const at = this.since(first);
    const body: Statement = { ...at, kind: "block", body: items.map((value) => ({ ...at, kind: "yield", value })) };
    const counter: Statement = {
      ...at,
      kind: "declare",
      variable: { ...at, name: target.kind === "name" ? target.name : "", type: { precision: "integer" } },
    };
    return {
      ...at,
      kind: "gather",
      body: {
        ...at,
        kind: "block",
        body: [counter, { ...at, kind: "each", target, over: callAt(":", bounds, at), body }],
      },
    };
  }

  protected operand(): Expression {
    const token = this.next();
    const { text, start, end } = token;
    if (token.kind === "text") return { start, end, kind: "constant", value: text.slice(1, -1) };
    if (token.kind === "number") {
      const [digits, kind] = text.split(/_(.*)/);
      const precision = /^\d+$/.test(digits)
        ? "integer"
        : kind
          ? precisionOfKind(kind, this.kinds)
          : /[dq]/.test(digits)
            ? "double"
            : "single";
      return { start, end, kind: "number", text: digits.replace(/[dq]/, "e"), precision };
    }
    if (/^\.(true|false)\./.test(text)) return { start, end, kind: "constant", value: text.startsWith(".t") };
    if (text === "-" || text === "+" || text === ".not.") {
      const operand = this.expression(text === ".not." ? Binding.not : Binding.sign);
      return { ...this.since(token), kind: "unary", operator: text === ".not." ? "!" : text, operand };
    }
    if (text === "[" || text === "(/") {
      const typed = range(12).find((ahead) => this.peek(ahead)?.text === ":" && this.peek(ahead + 1)?.text === ":");
      const type =
        /^(real|doubleprecision)$/.test(this.peek()?.text ?? "") && typed ? this.typeBefore(typed) : undefined;
      const items = this.listUntil(text === "[" ? "]" : "/)", () => this.expression());
      const list: Expression = { ...this.since(token), kind: "list", items };
      return type ? callAt(type, [list], list) : list;
    }
    if (text === "(") {
      const inner = this.expression();
      if (this.accept(",")) return this.impliedDo(token, [inner]);
      this.expect(")");
      // A variable in brackets is a value, which a callee cannot change.
      return inner.kind === "name" || inner.kind === "call"
        ? { ...this.since(token), kind: "unary", operator: "+", operand: inner }
        : inner;
    }
    if (token.kind !== "name") throw new Malformed();
    let value: Expression = { start, end, kind: "name", name: text };
    for (let depth = 0; this.sees("(", "%"); depth++) {
      this.source.checkDepth(depth, token);
      const name: string | undefined = this.next().text === "%" ? this.next().text : undefined;
      const args = name === undefined ? this.listUntil(")", () => this.argument()) : [];
      value =
        name === undefined
          ? { ...this.since(token), kind: "call", callee: value, args }
          : { ...this.since(token), kind: "member", object: value, name };
    }
    return value;
  }
}

export function parseExpression(
  source: SourceText,
  line: Line,
  kinds: ReadonlyMap<string, Precision>,
  isArgument = false,
): Expression {
  return new Parser(source, line, kinds).whole(isArgument);
}
