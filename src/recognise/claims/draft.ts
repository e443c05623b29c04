import { Expr, symbol } from "../../algebra/expr.ts";
import { printExpr } from "../../algebra/print.ts";
import { printSyntax } from "../../algebra/print-syntax.ts";
import { nodesOf } from "../../algebra/rewrite.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { nameSyntax, toSyntax } from "../../algebra/to-syntax.ts";
import { meaningOf } from "../../audit/vocabulary.ts";
import { namesIn } from "../../element/inspect.ts";
import type { LocalForm } from "../local-form.ts";
import { letsBehind, Names } from "../local-formulas.ts";
import { UnitSolver } from "./units.ts";

export type Keys = Record<string, unknown>;

interface Domain {
  readonly signed?: boolean;
  readonly range?: readonly (string | number | null)[];
}

/** The parameters and lets of an element file in the making. */
export class Draft {
  private readonly names: Names;
  private readonly added = new Map<string, Syntax>();
  private readonly written: Syntax[] = [];
  private readonly demands: [Syntax, string][] = [];
  private readonly domains = new Map<string, Domain>();

  constructor(
    readonly form: LocalForm,
    readonly length: Expr,
  ) {
    this.names = new Names([...form.parameters.values(), ...form.typed.lets.keys(), ...(form.inputs.taken ?? [])]);
  }

  syntaxOf(value: Expr | Syntax): Syntax {
    return value instanceof Expr
      ? toSyntax(value, { order: [...this.form.parameters.values(), "L"], isPositive: this.form.ranges.isPositive })
      : value;
  }

  /** The text of a formula that goes into the file. */
  write(value: Expr | Syntax, unit?: string): string {
    const syntax = this.syntaxOf(value);
    this.written.push(syntax);
    if (unit) this.demands.push([syntax, unit]);
    return printSyntax(syntax);
  }

  /** A parameter that the routine does not have. */
  add(wish: string, unit: string): Expr {
    const syntax = this.added.get(wish) ?? nameSyntax(this.names.fresh(wish));
    this.added.set(wish, syntax);
    return symbol(this.write(syntax, unit));
  }

  /** Gives a domain to the one input in a value. */
  bound(value: Expr, domain: Domain): void {
    const [name, ...others] = [...value.symbols()].filter((each) => each !== "L");
    if (name !== undefined && others.length === 0) this.domains.set(name, domain);
  }

  /** Whether a number in the formulas may be a quantity with a unit, and not a coefficient. */
  hasQuantity(): boolean {
    const { lets } = letsBehind(this.form.typed.lets, this.written);
    const isQuantity = (node: Syntax): boolean =>
      node.kind === "number" && (!Number.isInteger(8 * Number(node.text)) || Number(node.text) > 5040);
    const isUnitless = ([syntax]: [Syntax, string]): boolean =>
      [...namesIn(syntax)].every((name) => name === "L" || name === "pi");
    return this.demands.some(isUnitless) || [...this.written, ...lets.values()].flatMap(nodesOf).some(isQuantity);
  }

  /** What the written formulas need. `isConsistent` is false if no units of the inputs meet all the demands. */
  declarations(): { keys: { parameters: Keys; let: Record<string, string> }; isConsistent: boolean } {
    const { form, length } = this;
    const { lets, names } = letsBehind(form.typed.lets, this.written);
    const used = [
      "L",
      ...form.parameters.values(),
      ...[...this.added.values()].map((each) => printSyntax(each)),
    ].filter((name) => names.has(name));
    const solver = new UnitSolver(used, lets);
    solver.demand(nameSyntax("L"), "m");
    const isConsistent = this.demands.map(([syntax, unit]) => solver.demand(syntax, unit)).every(Boolean);
    for (const syntax of this.written) solver.balance(syntax);
    // What is still open is settled by the names, so that samples have the sizes of real members.
    for (const name of used) meaningOf(name)?.units.some((unit) => solver.demand(nameSyntax(name), unit));
    const hasSigns = ![...this.written, ...lets.values()].flatMap(nodesOf).some(({ kind }) => kind === "call");
    const entryOf = (name: string): unknown => {
      const own = this.domains.get(name);
      const domain = form.inputs.negative.includes(name)
        ? { range: ["-inf", 0] }
        : own?.signed && !hasSigns
          ? undefined
          : own;
      return domain ? { unit: solver.unitOf(name), ...domain } : solver.unitOf(name);
    };
    const parameters = Object.fromEntries(
      used.filter((name) => name !== "L" || !length.isConstant()).map((name) => [name, entryOf(name)]),
    );
    const texts = [...lets].map(([name, syntax]) => [name, printSyntax(syntax)]);
    return {
      keys: {
        parameters,
        let: Object.fromEntries([...(length.isConstant() ? [["L", printExpr(length)]] : []), ...texts]),
      },
      isConsistent,
    };
  }
}
