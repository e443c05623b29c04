import { printSyntax } from "../../algebra/print-syntax.ts";
import { numberSyntax } from "../../algebra/to-syntax.ts";
import { resultOf } from "../../recognise/geometry/turning.ts";
import { edited, locationOf } from "../../source/places.ts";
import { printSource } from "../../source/print.ts";
import type { Definition } from "../../source/routine.ts";
import type { Of } from "../../source/statements.ts";
import { revisionsOf } from "../revisions.ts";
import type { Bench, Goal } from "./goals.ts";
import type { Proposal, Tree } from "./tree.ts";
import { indicesOf, isInteger } from "./tree.ts";

const MOST_LINES = 12;

const sideOf = ([row, column = row]: readonly number[]): number => Math.sign(column - row);

/** For entries that nothing assigns: new statements, written like the last one that has typed indices. */
export function insertions(tree: Tree, { variant, values }: Bench, unmet: readonly Goal[]): Proposal[] {
  const { text, dialect } = tree.routine;
  const first = Number(dialect.countsFromOne ?? 0);
  const empty = unmet.filter(({ isLocal, entry }) => isLocal && values.of(entry).every((value) => value === 0));
  const result = empty.length > 0 && empty.length <= MOST_LINES ? resultOf(variant, empty[0].owner.result) : undefined;
  const names = new Set((result?.rotated?.local ?? result)?.entries.flat().map((entry) => printSyntax(entry)));
  const typed = tree.assignments.filter(
    ({ target }) => indicesOf(target).length > 0 && indicesOf(target).every(isInteger),
  );
  const holder = ({ span }: Definition): Of<"assign"> | undefined =>
    typed.find(({ value }) => value.start <= span.start && span.end <= value.end);
  const filling = variant.definitions.filter(
    (each) => each.role === "assignment" && names.has(each.name) && holder(each),
  );
  const last = filling.at(-1);
  const model = last && holder(last);
  if (!last || !model) return [];
  const earlier = filling.map((each) => [each.name, tree.textOf((holder(each) as Of<"assign">).target)] as const);
  const spellings = new Map([...variant.spellingsAt(last), ...earlier]);
  // Where the statements fill one triangle, a loop mirrors it afterwards.
  const sides = new Set(
    typed.map(({ target }) => sideOf(indicesOf(target).map((index) => Number(tree.textOf(index))))),
  );
  const { column, text: line } = locationOf(tree.routine, last.statement.end, last.statement.end);
  const [indent] = /^\s*/.exec(locationOf(tree.routine, last.statement.start, last.statement.start).text) ?? [""];
  const end = last.statement.end - column + 1 + line.length;
  const lines = empty
    .filter(({ cell }) => sideOf(cell) === 0 || sides.has(sideOf(cell)))
    .map(({ cell, expected }) => {
      const [revision] = revisionsOf(numberSyntax(0), expected, (syntax) => values.of(syntax), [...spellings.keys()]);
      const value = revision && printSource(revision.apply(numberSyntax(0)), tree.routine, spellings);
      const moved = indicesOf(model.target).map((index, k) => ({
        ...tree.put(index, String(cell[k] + first)),
        start: index.start - model.target.start,
        end: index.end - model.target.start,
      }));
      return (
        value &&
        `${text.includes("\r\n") ? "\r\n" : "\n"}${indent}${edited(tree.textOf(model.target), moved)} = ${value}${/;\s*($|[/%#])/.test(line) ? ";" : ""}`
      );
    });
  return lines.length > 0 && lines.every(Boolean)
    ? [{ edits: [tree.put({ start: end, end }, lines.join(""))], reason: "nothing assigns these entries" }]
    : [];
}
