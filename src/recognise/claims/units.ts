import { isNumber } from "../../algebra/rewrite.ts";
import { operandsOf, type Syntax } from "../../algebra/syntax.ts";
import { dimensionOf } from "../../base/units.ts";
import { roughValue } from "../../element/inspect.ts";

/** A dimension: the multiple of each parameter's, and then a known one in mass, length and time. */
type Form = readonly number[];

const FAMILIAR = [
  "1",
  "m",
  "m^2",
  "m^4",
  "Pa",
  "N",
  "N*m",
  "N*m^2",
  "N/m",
  "kg",
  "kg/m",
  "kg/m^3",
  "kg*m",
  "kg*m^2",
  "m/s^2",
];

/** Works out the units of parameters from demands, of which the earlier ones prevail. */
export class UnitSolver {
  /** Forms that are zero, each with 1 at a parameter that the others lack. */
  private readonly rows = new Map<number, Form>();
  private readonly forms = new Map<string, Form | undefined>();

  constructor(
    private readonly parameters: readonly string[],
    private readonly lets: ReadonlyMap<string, Syntax>,
  ) {}

  /** False if it contradicts what is known, and is then ignored. */
  demand(syntax: Syntax, unit: string): boolean {
    const form = this.formOf(syntax);
    return !form || this.equate(form, this.known(unit));
  }

  /** Demands only that the terms of its sums agree. */
  balance(syntax: Syntax): void {
    this.formOf(syntax);
  }

  /** A parameter that nothing has settled becomes a pure number. */
  unitOf(name: string): string {
    const form = this.formOf({ kind: "name", name }) as Form;
    for (const [k, multiple] of this.reduced(form).slice(0, -3).entries())
      if (multiple !== 0) this.demand({ kind: "name", name: this.parameters[k] }, "1");
    const dimension = this.reduced(form)
      .slice(-3)
      .map(
        (power) => (Math.abs(power - Math.round(power)) < 1e-4 ? Math.round(power) : Math.round(power * 1e6) / 1e6) + 0,
      );
    const powers = ["kg", "m", "s"].flatMap((base, k) => (dimension[k] === 0 ? [] : `${base}^${dimension[k]}`));
    return FAMILIAR.find((unit) => String(dimensionOf(unit)) === String(dimension)) ?? powers.join("*");
  }

  private known(unit: string): Form {
    return [...this.parameters.map(() => 0), ...dimensionOf(unit)];
  }

  private reduced(form: Form): Form {
    const rest = [...this.rows].reduce(
      (left, [pivot, row]) => left.map((value, k) => value - left[pivot] * row[k]),
      form,
    );
    return rest.map((value) => (Math.abs(value) < 1e-9 ? 0 : value));
  }

  private equate(a: Form, b: Form): boolean {
    const gap = this.reduced(a.map((value, k) => value - b[k]));
    const pivot = gap.findIndex((value) => value !== 0);
    if (pivot < 0 || pivot >= this.parameters.length) return pivot < 0;
    this.rows.set(
      pivot,
      gap.map((value) => value / gap[pivot]),
    );
    return true;
  }

  /** Undefined for zero, which has any unit. */
  private formOf(node: Syntax): Form | undefined {
    const none = this.known("1");
    if (node.kind === "number") return isNumber(node, 0) ? undefined : none;
    if (node.kind === "name") {
      const definition = this.lets.get(node.name);
      if (!definition) return none.map((_, k) => Number(this.parameters[k] === node.name));
      if (!this.forms.has(node.name)) this.forms.set(node.name, this.formOf(definition));
      return this.forms.get(node.name);
    }
    const forms = operandsOf(node).map((operand) => this.formOf(operand));
    const [first, second] = forms;
    if (node.kind === "if") return forms[2] ?? forms[3];
    if (node.kind === "negate") return first;
    if (node.kind === "call") {
      if (node.name === "sqrt" || node.name === "abs")
        return first?.map((value) => (node.name === "abs" ? value : value / 2));
      if (first) this.equate(first, none);
      return none;
    }
    if (node.operator === "^") return first?.map((value) => value * (roughValue(node.right) || 0));
    if (node.operator === "*" || node.operator === "/")
      return second && first?.map((value, k) => value + (node.operator === "*" ? second[k] : -second[k]));
    const terms = forms.filter((form) => form !== undefined);
    for (const term of terms.slice(1)) this.equate(terms[0], term);
    return terms[0];
  }
}
