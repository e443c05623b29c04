import { isNumber } from "../../algebra/rewrite.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { namesIn } from "../../element/inspect.ts";
import type { Samples } from "../../recognise/samples.ts";
import { combined, Values } from "../../recognise/samples.ts";
import { definitionsBehind } from "../../recognise/support.ts";
import type { TextEdit } from "../../source/places.ts";
import { apart } from "../../source/places.ts";
import type { Definition } from "../../source/routine.ts";
import { revisionsOf } from "../revisions.ts";
import type { FormulaEditor } from "./formula-edits.ts";
import type { Bench, Goal } from "./goals.ts";
import { isMet, unmetIn, weightOf } from "./goals.ts";

// For each formula behind a wrong entry, solves for the value that would make the entry right, and has the mender give it.

interface Change {
  readonly formulas: ReadonlyMap<string, Syntax>;
  readonly edit: TextEdit;
  /** The weight of the goals that it leaves unmet. */
  readonly left: number;
  readonly cost: number;
}

const MOST_CHANGES = 24;
const MOST_SUSPECTS = 150;
const SECANT_STEPS = 25;

/** Tries changed definitions without reading the routine again. */
export class Solver {
  private definitions: readonly Definition[];
  private values: Values;

  constructor(
    private readonly bench: Bench,
    private readonly editor: FormulaEditor,
  ) {
    [this.definitions, this.values] = [bench.variant.definitions, bench.values];
  }

  /** Changes to single formulas, each of which mends as much as one can, until all is sound or none helps. */
  edits(): TextEdit[] {
    const edits = new Map<number, TextEdit>();
    for (let count = 0; count < MOST_CHANGES; count++) {
      const unmet = this.unmet(this.values);
      const goals = unmet.some(({ isLocal }) => isLocal) ? unmet.filter(({ isLocal }) => isLocal) : unmet;
      let change: Change | undefined;
      for (const goal of new Set([goals[0], goals[goals.length >> 1], goals.at(-1)])) {
        const found = goal && change?.left !== 0 ? this.bestChange(goal, unmet) : undefined;
        if (found && (!change || found.left < change.left)) change = found;
      }
      if (!change) break;
      this.values = this.trying(change.formulas);
      this.definitions = this.changed(change.formulas);
      edits.set(change.edit.start, change.edit);
    }
    return apart([...edits.values()]);
  }

  private unmet(values: Values): Goal[] {
    return unmetIn({ ...this.bench, values });
  }

  /** Those of `among` that rest on the named definitions. */
  private after(names: readonly string[], among: readonly Definition[]): Definition[] {
    const changed = new Set(names);
    return among.filter(
      ({ name, syntax }) =>
        (changed.has(name) || [...namesIn(syntax)].some((used) => changed.has(used))) && changed.add(name),
    );
  }

  private changed(formulas: ReadonlyMap<string, Syntax>): Definition[] {
    return this.definitions.map((each) =>
      formulas.has(each.name) ? { ...each, syntax: formulas.get(each.name) as Syntax } : each,
    );
  }

  private trying(formulas: ReadonlyMap<string, Syntax>): Values {
    return new Values(
      this.after([...formulas.keys()], this.changed(formulas)),
      new Map(),
      this.values.count,
      this.values,
    );
  }

  /** The values that a definition would need for the goal to be met, by the secant method; NaN where any would do. */
  private neededValues({ name }: Definition, goal: Goal, behind: readonly Definition[]): Samples | undefined {
    const affected = this.after([name], behind);
    const valuesWith = (own: Samples): Values => new Values(affected, new Map([[name, own]]), own.length, this.values);
    const errorOf = (own: Samples): Samples => combined(valuesWith(own).of(goal.entry), "-", goal.expected);
    const current = this.values.named(name);
    const nudged = current.map((value) => 1.01 * value + 1e-5);
    const [error, nudgedError] = [errorOf(current), errorOf(nudged)];
    const matters = error.map((value, k) => Math.abs(nudgedError[k] - value) > 1e-14 * goal.scale[k]);
    if (!matters.includes(true)) return undefined;
    let [x, y, lastX, lastY] = [nudged as Samples, nudgedError, current, error];
    for (let step = 0; step < SECANT_STEPS; step++) {
      const next = x.map((value, k) =>
        matters[k] && y[k] !== lastY[k] ? value - (y[k] * (value - lastX[k])) / (y[k] - lastY[k]) : value,
      );
      if (next.every((value, k) => !(Math.abs(value - x[k]) > 1e-15 * Math.abs(value)))) break;
      [lastX, lastY, x, y] = [x, y, next, errorOf(next)];
    }
    // A cosine enters twice, so the secant may find the other root; a wrong sign is tried as well.
    const solution = [current.map((value) => -value), x].find((own) => isMet(goal, valuesWith(own)));
    return solution?.map((value, k) => (matters[k] ? value : Number.NaN));
  }

  private changeTo(suspect: Definition, needed: Samples, met: readonly Goal[]): Change[] {
    const { variant } = this.bench;
    const original = variant.definitions.find(({ name }) => name === suspect.name) as Definition;
    const passes = this.definitions.filter(
      ({ span, role }) => span.start === suspect.span.start && span.end === suspect.span.end && role === suspect.role,
    );
    const names = [...variant.spellingsAt(original).keys()];
    return revisionsOf(suspect.syntax, needed, (syntax) => this.values.of(syntax), names)
      .slice(0, 4)
      .flatMap(({ apply, cost }) => {
        const revised = apply(suspect.syntax);
        // An entry may have to be zero, but a variable that is set to zero only hides a fault.
        if (isNumber(revised, 0) && suspect.role !== "entry" && !/[[(]/.test(suspect.target ?? "")) return [];
        const formulas = new Map(passes.map(({ name, syntax }) => [name, apply(syntax)]));
        const unmet = this.unmet(this.trying(formulas));
        const edit = unmet.some((goal) => goal.isLocal && met.includes(goal))
          ? undefined
          : this.editor.editFor(variant, original, revised);
        return edit ? [{ formulas, edit, left: weightOf(unmet), cost }] : [];
      });
  }

  private bestChange(goal: Goal, unmet: readonly Goal[]): Change | undefined {
    const met = this.bench.goals.filter((each) => !unmet.includes(each));
    const behind = definitionsBehind(this.definitions, [goal.entry]);
    const suspects = behind
      .filter(({ role }) => role !== "computed")
      .reverse()
      .slice(0, MOST_SUSPECTS);
    const changes = suspects.flatMap((suspect) => {
      const needed = this.neededValues(suspect, goal, behind);
      const current = this.values.named(suspect.name);
      const own = needed?.map((value, k) => (Number.isNaN(value) ? current[k] : value));
      const values =
        own &&
        new Values(
          this.after([suspect.name], this.definitions),
          new Map([[suspect.name, own]]),
          own.length,
          this.values,
        );
      return needed && values && met.every((each) => each.isLocal !== goal.isLocal || isMet(each, values))
        ? this.changeTo(suspect, needed, met)
        : [];
    });
    return changes.filter(({ left }) => left < weightOf(unmet)).sort((a, b) => a.left - b.left || a.cost - b.cost)[0];
  }
}
