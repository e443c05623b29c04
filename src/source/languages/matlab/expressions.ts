import { Binding, InfixParser, Malformed, type Token } from "../../parse/infix.ts";
import { type At, binaryOf, callAt, type Expression, nameAt, type Variable } from "../../statements.ts";

const infixes = new Map<string, readonly [string, number]>([
  ["||", ["||", Binding.or]],
  ["&&", ["&&", Binding.and]],
  ["|", ["||", Binding.and + 0.25]],
  ["&", ["&&", Binding.and + 0.5]],
  ...["==", "~=", "!=", "<", "<=", ">", ">="].map(
    (sign) => [sign, [sign.replace("~", "!"), Binding.comparison]] as const,
  ),
  [":", [":", Binding.range]],
  ...["+", "-"].map((sign) => [sign, [sign, Binding.sum]] as const),
  ...["*", "/", "\\", ".*", "./"].map((sign) => [sign, [sign, Binding.product]] as const),
]);

export class ExpressionParser extends InfixParser {
  /** Directly inside square brackets, a space parts two entries. */
  protected isInRows = false;

  protected infix(): readonly [string, number] | undefined {
    const token = this.peek();
    const startsEntry = this.isInRows && this.sees("+", "-") && token?.isAfterSpace && !this.peek(1)?.isAfterSpace;
    return token?.kind === "sign" && !startsEntry ? infixes.get(token.text) : undefined;
  }

  protected override joined(left: Expression, operator: string, binding: number, first: At): Expression {
    if (operator !== ":") return super.joined(left, operator, binding, first);
    const second = this.expression(binding);
    const bounds = this.accept(":") ? [left, this.expression(binding), second] : [left, second];
    return callAt(":", bounds, this.since(first));
  }

  private inBrackets<T>(isInRows: boolean, work: () => T): T {
    const outer = this.isInRows;
    this.isInRows = isInRows;
    const result = work();
    this.isInRows = outer;
    return result;
  }

  private rows(closing: string): Expression[][] {
    const rows: Expression[][] = [[]];
    while (!this.accept(closing)) {
      if (this.accept(";") || this.accept("\n")) rows.push([]);
      else if (this.sees("~") && /^[,\]]$/.test(this.peek(1)?.text ?? ""))
        rows[rows.length - 1].push(nameAt("~", this.next()));
      else if (!this.accept(",")) rows[rows.length - 1].push(this.expression());
    }
    return rows.filter((row) => row.length > 0);
  }

  protected parameters(): Variable[] {
    const names = this.listUntil(")", () => nameAt(this.peek()?.text ?? "", this.next()));
    return names.map((name) => ({
      start: name.start,
      end: name.end,
      name: name.kind === "name" ? name.name : "",
      type: {},
    }));
  }

  private primary(token: Token): Expression {
    const { text, start, end } = token;
    if (token.kind === "number")
      return { start, end, kind: "number", text: text.replace(/d/i, "e"), precision: "double" };
    if (token.kind === "text") return { start, end, kind: "constant", value: text.slice(1, -1) };
    if (token.kind === "name")
      return text === "true" || text === "false"
        ? { start, end, kind: "constant", value: text === "true" }
        : nameAt(text, token);
    if (text === "(") {
      const inner = this.inBrackets(false, () => this.expression());
      this.expect(")");
      return inner;
    }
    if (text === "[" || text === "{") {
      const rows = this.inBrackets(true, () => this.rows(text === "[" ? "]" : "}"));
      return text === "["
        ? { ...this.since(token), kind: "rows", rows }
        : { ...this.since(token), kind: "list", items: rows.flat() };
    }
    if (text !== "@" || !this.accept("(")) throw new Malformed();
    const [parameters, value] = [this.parameters(), this.expression()];
    const at = this.since(token);
    return {
      ...at,
      kind: "function",
      capturesValues: true,
      procedure: { ...at, name: "anonymous", parameters, body: [{ ...at, kind: "return", value }] },
    };
  }

  private index(): Expression {
    const isWhole = this.sees(":") && /^[,)}]$/.test(this.peek(1)?.text ?? "");
    return isWhole ? { ...this.since(this.next()), kind: "slice" } : this.expression();
  }

  /** An exponent may have signs, and takes no transpose or further power: `a^b'` is `(a^b)'`. */
  private signed(isExponent: boolean, depth: number): Expression {
    const token = this.next();
    this.source.checkDepth(depth, token);
    if (token.kind === "sign" && /^[-+~!]$/.test(token.text)) {
      const operand = this.signed(isExponent, depth + 1);
      return { ...this.since(token), kind: "unary", operator: token.text.replace("~", "!"), operand };
    }
    let value = this.primary(token);
    for (let count = depth; ; this.source.checkDepth(++count, token)) {
      const isApart = this.isInRows && this.peek()?.isAfterSpace;
      if (!isApart && this.sees("(", "{")) {
        const isRound = this.next().text === "(";
        const args = this.inBrackets(false, () => this.listUntil(isRound ? ")" : "}", () => this.index()));
        value = isRound
          ? { ...this.since(token), kind: "call", callee: value, args }
          : { ...this.since(token), kind: "index", object: value, indices: args };
      } else if (!isApart && this.sees(".") && this.peek(1)?.kind === "name") {
        this.position++;
        const { text: name } = this.next();
        value = { ...this.since(token), kind: "member", object: value, name };
      } else if (!isExponent && (this.accept("'") || this.accept(".'")))
        value = { ...this.since(token), kind: "unary", operator: "'", operand: value };
      else if (!isExponent && this.sees("^", ".^"))
        value = binaryOf(this.next().text, value, this.signed(true, count + 1), this.since(token));
      else return value;
    }
  }

  protected operand(): Expression {
    return this.signed(false, 0);
  }
}
