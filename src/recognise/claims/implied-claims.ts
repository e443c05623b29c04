import { UndefinedValueError } from "../../algebra/errors.ts";
import { Expr, symbol } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { matrix } from "../../algebra/matrix.ts";
import { negated } from "../../algebra/rewrite.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import type { Oddity, Property } from "../../audit/origin.ts";
import type { PlacedFormulas } from "../../audit/sources/source.ts";
import { listOf } from "../../audit/wording.ts";
import { unlessRefused } from "../../base/errors.ts";
import { elementFromObject } from "../../element/file/read.ts";
import { namesIn } from "../../element/inspect.ts";
import type { Result } from "../../source/routine.ts";
import type { Recognised } from "../account.ts";
import { mirrored } from "../arrays.ts";
import { describeCondition } from "../branches.ts";
import { isSkewOnPurpose } from "../extras.ts";
import { ALONG_X, positionsIn } from "../geometry/placements.ts";
import type { Behaviour } from "../geometry/turning.ts";
import { behaviourOf, resultOf, viewsOf } from "../geometry/turning.ts";
import type { Length } from "../lengths.ts";
import type { LocalForm } from "../local-form.ts";
import { odditiesOfResult, odditiesOfTerm } from "../oddities.ts";
import type { Layout } from "../prism/families.ts";
import { WARPING } from "../prism/families.ts";
import { isSound } from "../prism/kinds.ts";
import type { Term } from "../prism/terms.ts";
import { blankTerm } from "../prism/terms.ts";
import { unequalEntries } from "../samples.ts";
import { describeMoves } from "../vanishing.ts";
import type { Block } from "./blocks.ts";
import { blocksOf } from "./blocks.ts";
import type { Amended, ElementClaim, Expected, Omission, ResultClaims } from "./claim.ts";
import { expectedAs, expectedByReference } from "./claim.ts";
import type { Keys } from "./draft.ts";
import { Draft } from "./draft.ts";
import { ElementWriter } from "./element.ts";
import type { Whole } from "./laws.ts";
import { lawsClaim, OF_THE_TEXT, seemsSymmetric, withLabels } from "./laws.ts";
import { notesOn } from "./notes.ts";
import { placedFormulas } from "./placed.ts";

// Turns what a result was recognised as into the elements that the auditor is given.

export interface Context {
  readonly length: Length;
  /** The section that comments state. */
  readonly stated: (form: LocalForm) => ReadonlyMap<string, Syntax>;
  readonly isApproximate: boolean;
  readonly isOneOfSeveral: boolean;
  /** What the routine as a whole draws. */
  readonly oddities: readonly Oddity[];
}

export class ImpliedClaims implements ResultClaims {
  readonly result: Result;
  readonly form: LocalForm;
  readonly layout?: Layout;
  readonly claims: ElementClaim[];
  readonly omissions: Omission[] = [];
  readonly assumptions: string[];
  readonly turns: boolean;
  private readonly recognised: Recognised;
  /** For each term of a load, since each may follow the member in its own way. */
  private readonly behaviours: Behaviour[];

  constructor(
    recognised: Recognised,
    private readonly context: Context,
  ) {
    const { form } = context.length;
    [this.result, this.form, this.layout, this.turns] = [
      recognised.result,
      form,
      recognised.layout,
      recognised.behaviour === "turns",
    ];
    const stated = this.withStatedSection(recognised);
    const loosened = (term: Term): Term =>
      context.isApproximate && term.kind === "stiffness" ? { ...term, isApproximate: true } : term;
    this.recognised = { ...stated, terms: stated.terms.map(loosened) };
    this.behaviours = this.recognised.terms.map((term) => this.behaviourOf(term));
    this.claims = this.on(form);
    this.assumptions = notesOn(this.recognised, context.length, (term) => this.statedFor(term, form));
    this.noteOmissions();
  }

  get isFixed(): boolean {
    const { terms, rest, isAmbiguous } = this.recognised;
    const isOpen = (term: Term): boolean =>
      (term.isAmbiguous || term.isIrregular) === true &&
      !term.properties.every(({ key }) => this.statedFor(term, this.form).has(key));
    // An input under the line may have been mistyped for the length that was taken away.
    const divides = ({ value }: Property): boolean =>
      value.denominator.some(({ base }) => base.terms.length === 1 && !Expr.fromPolynomial(base).equals(symbol("L")));
    const isForced = ({ isCorrected, properties }: Term): boolean =>
      isCorrected === true &&
      properties.some((each) => each.kind !== "shearRatio" && !each.isFromParameter && divides(each));
    return terms.length > 0 && !rest && !isAmbiguous && !terms.some((term) => isOpen(term) || isForced(term));
  }

  get isCorrected(): boolean {
    return this.recognised.terms.some(({ isCorrected }) => isCorrected);
  }

  expected(amended: Amended = new Map()): Expected | undefined {
    const { terms, rest, isTriangle } = this.recognised;
    if (terms.length === 0 || rest) return undefined;
    const stated = terms.flatMap((term) => [...this.statedFor(term, this.form)]);
    if (
      terms.length === 1 &&
      terms[0].kind === "stiffness" &&
      !terms[0].isApproximate &&
      (stated.length > 0 || terms[0].embedded)
    )
      return expectedByReference(this.claims.slice(0, 1));
    const values = new Map([
      ...amended,
      ...stated.flatMap(([key, syntax]) =>
        namesIn(syntax).has("s") ? [] : [[key, this.form.ranges.evaluate(syntax)] as const],
      ),
    ]);
    const parts = terms.map((term) =>
      term.expected
        ? unlessRefused(() => term.expected?.(values))
        : isSound(term) && !term.moments
          ? term.piece.exact
          : undefined,
    );
    if (parts.includes(undefined)) return undefined;
    const own = this.form.matrixOf(this.result) as Matrix;
    const sum = (parts as Matrix[]).reduce((total, part) => total.add(part));
    const isBlank = (i: number, j: number): boolean =>
      isTriangle &&
      i !== j &&
      own.rows.every((row, k) => row.every((entry, l) => (l - k) * (j - i) <= 0 || entry.isZero()));
    return expectedAs(sum.map((entry, i, j) => (isBlank(i, j) ? Expr.zero : entry)));
  }

  on(form: LocalForm, amended: Amended = new Map()): ElementClaim[] {
    const { terms, rest, layout, isTriangle, behaviour } = this.recognised;
    const result = resultOf(form.variant, this.result) as Result;
    const typed = result.entries.map((row) => row.map((entry) => form.typed.of(entry)));
    const exact = (): Matrix => {
      const own = form.matrixOf(result);
      if (!own) throw new UndefinedValueError("the result has no value");
      return isTriangle ? mirrored(own) : own;
    };
    const whole: Whole = {
      form,
      length: this.context.length.value,
      result,
      layout,
      formulas: isTriangle ? exact().rows : typed,
    };
    const isVector = typed[0].length === 1;
    const canTurn =
      layout !== undefined &&
      form.geometry.dimension > 1 &&
      !isTriangle &&
      layout.dofs.every(({ component }) => component !== WARPING);
    const placed = canTurn && !isVector ? placedFormulas(form, result, layout, behaviour) : undefined;
    const claims = terms.flatMap((term, k) => {
      const formulas = term.take ? term.take(exact()).rows : whole.formulas;
      const own =
        canTurn && isVector && !rest && this.behaviours[k] !== "own-rule"
          ? placedFormulas(form, result, layout, this.behaviours[k], term.others)
          : undefined;
      return blocksOf(term, layout as Layout).map((block) =>
        this.claimOf(block, { ...whole, formulas }, term, amended, own, this.behaviours[k]),
      );
    });
    const covers = ({ rows }: ElementClaim): boolean =>
      terms.length === 1 && !terms[0].take && rows.length === typed.length;
    const hasStrays = terms.some(({ wrong }) =>
      wrong.some((cell) => !claims.some(({ rows }) => cell.every((k) => rows.includes(k)))),
    );
    const [numbers] = viewsOf(form, result, [ALONG_X]);
    const laws =
      rest?.laws ??
      (!isVector &&
      (hasStrays || (!layout && seemsSymmetric(numbers.rows) && !isSkewOnPurpose(form.matrixOf(result) ?? matrix([]))))
        ? "symmetry"
        : undefined);
    const isJoined = placed && !laws && claims.length === 1 && covers(claims[0]);
    const subject = terms[0]?.kind ?? (laws === "stiffness" ? "stiffness" : result.name);
    const general =
      laws || (placed && !isJoined)
        ? [lawsClaim(whole, subject, laws, { properties: [], oddities: [], placed }, rest?.tension)]
        : [];
    const [first, ...others] = [...(rest ? general : []), ...claims, ...(rest ? [] : general)];
    if (!first) return [];
    const oddities = [
      ...first.origin.oddities,
      ...odditiesOfResult(this.recognised, this.form),
      ...this.context.oddities,
    ];
    return [{ ...first, origin: { ...first.origin, oddities, ...(isJoined && { placed }) } }, ...others];
  }

  /** A stated section is claimed for the whole of a stiffness or a mass, however it varies. */
  private withStatedSection(recognised: Recognised): Recognised {
    const { rest, terms, layout } = recognised;
    // A stiffness of the wrong sign looks like the geometric matrix of a compression.
    const isMistaken = !rest && terms[0]?.kind === "geometric" && this.form.variant.results.length === 1;
    const kind = isMistaken ? "stiffness" : rest?.laws === "stiffness" || rest?.laws === "mass" ? rest.laws : undefined;
    if (!kind || !layout) return recognised;
    const term: Term = {
      ...blankTerm(kind),
      ...(terms.length === 1 && !isMistaken && terms[0]),
      name: "as stated",
      take: undefined,
      expected: undefined,
      isStated: true,
    };
    return this.statedFor(term, this.form).size > 0 ? { ...recognised, terms: [term], rest: undefined } : recognised;
  }

  private statedFor({ kind }: Term, form: LocalForm): Map<string, Syntax> {
    const isOwn = (key: string): boolean =>
      kind === "stiffness" ? !key.startsWith("rho") : kind === "mass" && key.startsWith("rho");
    return new Map([...this.context.stated(form)].filter(([key]) => isOwn(key)));
  }

  private behaviourOf({ kind, others = [] }: Term): Behaviour {
    const { form, result, layout } = this;
    if (kind !== "load" || !layout || form.geometry.dimension < 2) return this.recognised.behaviour;
    // A load that no input scales cannot be taken out of the vector.
    if (
      this.recognised.terms.some(
        (term) =>
          term.others?.length === this.recognised.terms.length - 1 &&
          this.recognised.terms.some((each) => each.others?.length !== term.others?.length),
      )
    )
      return "own-rule";
    const point = new Map([...form.point, ...others.map((name) => [name, 0] as const)]);
    const [aligned, ...views] = viewsOf(
      form,
      result,
      [ALONG_X, ...positionsIn(form.geometry.dimension).slice(0, 4)],
      point,
    );
    return behaviourOf(views, aligned.rows, layout, form.geometry.hasOwnRoll).behaviour;
  }

  private claimOf(
    block: Block,
    { form, length, result, formulas }: Whole,
    whole: Term,
    amended: Amended,
    placed: PlacedFormulas | undefined,
    behaviour: Behaviour,
  ): ElementClaim {
    const { term, layout, rows, isWarping } = block;
    const stated = isWarping ? new Map() : this.statedFor(term, form);
    const draft = new Draft(form, length);
    const isNegated = term.kind === "foundation" && term.properties[0]?.value.scale.sign() < 0;
    const picked = rows.map((i) =>
      formulas[i].length === 1
        ? formulas[i]
        : rows.map((j) => (isNegated ? negated(draft.syntaxOf(formulas[i][j])) : formulas[i][j])),
    );
    const sizes = [
      ...new Set(term.properties.flatMap(({ value, kind }) => (kind === "shearRatio" ? [] : [...value.symbols()]))),
    ].filter((name) => name !== "L");
    const name =
      this.recognised.terms.length > 1 && term.kind === "load"
        ? `${result.name} for ${sizes.join(" ") || "1"}`
        : result.name;
    const writer = new ElementWriter(draft, layout).add(
      term,
      picked,
      new Map<string, Expr | Syntax>([...amended, ...stated]),
      name,
    );
    const { keys, isConsistent } = writer.element;
    const [load] = (keys.loads ?? []) as Keys[];
    const defined = elementFromObject(
      load && behaviour === "keeps-direction" ? { ...keys, loads: [{ ...load, axes: "global" }] } : keys,
    );
    const labels = rows.map((row) => (this.layout as Layout).dofs[row].label);
    const target = load ? `load ${name}` : term.kind === "foundation" ? "mass" : term.kind;
    const moves = this.recognised.rest?.moves;
    const properties = [
      ...(isWarping ? whole.properties.filter(({ kind }) => kind === "GJ" || kind === "rhoJ") : term.properties),
      ...(term.embedded ?? []),
    ];
    const isConflict = !isConsistent && !draft.hasQuantity();
    return {
      subject: [
        isWarping && "warping",
        term.kind === "foundation" ? "foundation" : target,
        term.moments && "of the moments",
        moves && `where ${describeMoves(moves)}`,
      ]
        .filter(Boolean)
        .join(" "),
      result,
      form,
      element: isWarping ? withLabels(defined, labels) : defined,
      target,
      checks: term.kind === "foundation" ? ["symmetry", "foundation", ...OF_THE_TEXT] : undefined,
      rows,
      origin: {
        properties: properties.map((each) => ({
          ...each,
          value: amended.get(each.key) ?? each.value,
          isStated: stated.has(each.key),
        })),
        oddities: whole.isStated
          ? []
          : odditiesOfTerm(whole, this.recognised, form).filter(
              ({ code }) => code !== "entries-disagree" || (form === this.form && stated.size === 0),
            ),
        hasTypedQuantity: !isConsistent,
        hasUnitConflict: isConflict,
        hasOwnRoll: form.geometry.hasOwnRoll && this.turns,
        placed: defined.dofs.length === formulas.length ? placed : undefined,
      },
    };
  }

  private noteOmissions(): void {
    const { rest, terms, layout, isTriangle } = this.recognised;
    const { name, span } = this.result;
    const tests = this.context.isOneOfSeveral
      ? this.form.branch.conditions.filter(({ holds, span: at }) => holds && at.end > 0)
      : [];
    const when = tests.length > 0 ? ` if ${tests.map(describeCondition).join(" and ")}` : "";
    const note = (check: Omission["check"], code: Omission["code"], subject: string, reason: string): unknown =>
      this.omissions.push({ check, code, subject: subject + when, reason, line: span.line });
    const settle = "state its section in a comment, or describe it in an element file and give --source";
    const names = rest?.moves && listOf(rest.moves.map((move) => move.name));
    if (names)
      note(
        "source",
        "extra-inputs",
        `${name} for other values of ${names}`,
        `a uniform member has no use for ${names}; ${settle}`,
      );
    else if (rest)
      note("source", "unrecognised", name, `${name} is no matrix or load of a uniform two-node member; ${settle}`);
    const { remainder, dimension } = this.form.geometry;
    if (remainder && terms.length > 0)
      note("source", "extra-inputs", `${name} where ${remainder}`, "the two sets of coordinates were taken as equal");
    const isUnturned =
      dimension > 1 &&
      (this.behaviours.some((each) => each === "own-rule" || (rest && each !== "local" && terms[0].kind === "load")) ||
        ((isTriangle || layout?.dofs.some(({ component }) => component === WARPING)) &&
          viewsOf(this.form, this.result, [ALONG_X, positionsIn(dimension)[0]]).some(
            ({ rows }, _, [first]) => unequalEntries(rows, first.rows).length > 0,
          )));
    if (isUnturned)
      note(
        "frame-invariance",
        "own-rule",
        `${name} in other directions`,
        "it depends on the member's direction, and was checked on a member along x only",
      );
  }
}
