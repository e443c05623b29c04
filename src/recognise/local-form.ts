import { withBudget } from "../algebra/budget.ts";
import type { Expr } from "../algebra/expr.ts";
import type { Matrix } from "../algebra/matrix.ts";
import { matrix } from "../algebra/matrix.ts";
import type { Syntax } from "../algebra/syntax.ts";
import { mapOperands } from "../algebra/syntax.ts";
import { nameSyntax, numberSyntax } from "../algebra/to-syntax.ts";
import type { Point } from "../audit/sampling/ranges.ts";
import type { Role } from "../audit/vocabulary.ts";
import { meaningOf } from "../audit/vocabulary.ts";
import { range } from "../base/dense.ts";
import { InputError, unlessRefused } from "../base/errors.ts";
import type { Formula } from "../element/formula.ts";
import type { Ranges } from "../element/signs.ts";
import { rangesOf } from "../element/signs.ts";
import type { Condition, NamedArray, Variant } from "../source/routine.ts";
import type { Branch } from "./branches.ts";
import { holds } from "./branches.ts";
import type { Binding, Geometry } from "./geometry/orientations.ts";
import type { Position } from "./geometry/placements.ts";
import { ALONG_X, numbersAt } from "./geometry/placements.ts";
import { LocalFormulas, Names } from "./local-formulas.ts";
import type { Samples } from "./samples.ts";
import { fractionFor, Values } from "./samples.ts";
import { definitionsBehind, ownName, sidesOfTests } from "./support.ts";

/** How a branch's inputs are taken. It outlives an edit of the routine, so that a patch is held to the same claim. */
export interface Inputs {
  readonly parameters: ParameterNames;
  readonly geometry: Geometry;
  /** Parameters that are formulas in others: the length's, and those that an equality fixes. */
  readonly fixed: ReadonlyMap<string, Syntax>;
  /** The parameters that the branch needs to be negative. All others are taken as positive. */
  readonly negative: readonly string[];
  /** Names that an element file has in use. */
  readonly taken?: readonly string[];
}

export interface Site {
  readonly point: Point;
  readonly position: Position;
}

const POINTS_TRIED = 12;
const EXACT_STEPS = 1_500_000;

export function withNames(syntax: Syntax, values: ReadonlyMap<string, Syntax>): Syntax {
  return syntax.kind === "name"
    ? (values.get(syntax.name) ?? syntax)
    : mapOperands(syntax, (operand) => withNames(operand, values));
}

/** A branch of a routine with the member along x: its results as exact formulas in the parameters of an element file. */
export class LocalForm {
  readonly parameters: ParameterNames;
  readonly geometry: Geometry;
  /** Each input by its spelling, in parameters and in the names of a placement. */
  readonly bindings: ReadonlyMap<string, Syntax>;
  /** The way that is taken when the member lies along x. */
  readonly variant: Variant;
  /** Ordinary values of the parameters, no two alike. */
  readonly point: Point;
  private typedFormulas?: LocalFormulas;
  private ownRanges?: Ranges;
  private readonly matrices = new Map<NamedArray, Matrix | undefined>();

  /** Throws an InputError if no way through the branch is taken by a member along x. */
  constructor(
    readonly branch: Branch,
    readonly inputs: Inputs,
  ) {
    const { parameters, geometry, fixed } = inputs;
    [this.parameters, this.geometry] = [parameters, geometry];
    const free = [...parameters].map(
      ([spelling, name]): Binding => [spelling, withNames(withNames(nameSyntax(name), fixed), fixed)],
    );
    this.bindings = new Map([...free, ...geometry.bindings]);
    const [variant] = this.variantsAt([{ point: this.pointFor(0), position: ALONG_X }]);
    if (!variant) {
      const { file, line } = branch.variants[0].conditions[0].span;
      throw new InputError(
        "no way through the routine is taken by a member along x; fix its tests with --set, or use --run",
        { file, line },
      );
    }
    this.variant = variant;
    const round = range(POINTS_TRIED).find((each) => this.isFiniteAt(this.pointFor(each)));
    this.point = this.pointFor(round ?? 0);
  }

  with(changes: Partial<Inputs>): LocalForm {
    return new LocalForm(this.branch, { ...this.inputs, ...changes });
  }

  /** What the name of the input behind a parameter says. The names of local variables say nothing. */
  roleOf(parameter: string): Role | undefined {
    const input = this.variant.inputs.find(({ spelling }) => this.parameters.get(spelling) === parameter);
    return input && meaningOf(ownName(input) ?? "")?.role;
  }

  /** Small enough for a Poisson's ratio or a place on the member, and for no term to drown another. */
  pointFor(round: number): Point {
    const { negative } = this.inputs;
    const values = [...this.parameters.values()].map(
      (name, k) => [name, (0.2 + 0.25 * fractionFor(`${k}`, round)) * (negative.includes(name) ? -1 : 1)] as const,
    );
    return new Map([...values, ["L", 1.1 + 0.3 * fractionFor("L", round)]]);
  }

  isFiniteAt(point: Point): boolean {
    const values = this.valuesAt(this.variant, [{ point, position: ALONG_X }]);
    return this.variant.results.every(({ entries }) =>
      entries.flat().every((entry) => Number.isFinite(values.of(entry)[0])),
    );
  }

  givenAt({ inputs, unusedInputs }: Variant, sites: readonly Site[]): Map<string, Samples> {
    const all = sites.map(({ point, position }) => new Map([...(this.point ?? []), ...point, ...numbersAt(position)]));
    const outer = new Values(
      [],
      new Map([...all[0].keys()].map((name) => [name, all.map((each) => each.get(name) as number)])),
      sites.length,
    );
    return new Map(
      [...inputs, ...unusedInputs].map(({ name, spelling }) => [
        name,
        outer.of(this.bindings.get(spelling) ?? nameSyntax("@unknown")),
      ]),
    );
  }

  valuesAt(variant: Variant, sites: readonly Site[]): Values {
    return new Values(variant.definitions, this.givenAt(variant, sites), sites.length);
  }

  /** The tests of a variant that the member's direction decides. */
  testsOnDirection({ conditions }: Variant): Condition[] {
    return conditions.filter(
      (own) => !this.branch.conditions.some(({ text, span }) => text === own.text && span.start === own.span.start),
    );
  }

  /** The way that is taken at each site. There is none where the routine stops with an error. */
  variantsAt(sites: readonly Site[]): (Variant | undefined)[] {
    const taken = this.branch.variants.map((variant) => {
      const tests = this.testsOnDirection(variant);
      const definitions = tests.length > 0 ? definitionsBehind(variant.definitions, sidesOfTests(tests)) : [];
      const values = tests.length > 0 && this.valuesAt({ ...variant, definitions }, sites);
      return sites.map((_, k) => !values || tests.every((test) => holds(test, values, k)));
    });
    return sites.map((_, k) => this.branch.variants.find((_, index) => taken[index][k]));
  }

  /** The formulas as they were typed. */
  get typed(): LocalFormulas {
    this.typedFormulas ??= new LocalFormulas(
      this.variant,
      this.bindings,
      new Names([...this.parameters.values(), ...(this.inputs.taken ?? [])]),
    );
    return this.typedFormulas;
  }

  get ranges(): Ranges {
    const formula = (syntax: Syntax): Formula => ({ syntax, text: "", place: {} });
    this.ownRanges ??= rangesOf({
      parameters: ["L", ...this.parameters.values()].map((name) => ({
        name,
        unit: "1",
        signed: false,
        range: this.inputs.negative.includes(name) ? [undefined, formula(numberSyntax(0))] : undefined,
      })),
      lets: new Map([...this.typed.lets].map(([name, syntax]) => [name, formula(syntax)])),
    });
    return this.ownRanges;
  }

  /** Undefined if the formula has no value, or is too much for the exact algebra. */
  exactly(syntax: Syntax): Expr | undefined {
    return unlessRefused(() => withBudget(EXACT_STEPS, () => this.ranges.evaluate(this.typed.of(syntax))));
  }

  matrixOf(array: NamedArray): Matrix | undefined {
    const evaluate = (): Matrix =>
      matrix(array.entries.map((row) => row.map((entry) => this.ranges.evaluate(this.typed.of(entry)))));
    if (!this.matrices.has(array))
      this.matrices.set(
        array,
        unlessRefused(() => withBudget(EXACT_STEPS, evaluate)),
      );
    return this.matrices.get(array);
  }
}

/** The parameters of an element file that stand for a routine's inputs, by the inputs' spellings. */
export type ParameterNames = ReadonlyMap<string, string>;
