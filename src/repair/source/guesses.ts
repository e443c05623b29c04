import { Level, levelOf, printSyntax } from "../../algebra/print-syntax.ts";
import { isNumber } from "../../algebra/rewrite.ts";
import { nameSyntax, numberSyntax } from "../../algebra/to-syntax.ts";
import { resultOf } from "../../recognise/geometry/turning.ts";
import { definitionsBehind } from "../../recognise/support.ts";
import { dialectOf } from "../../source/languages.ts";
import type { TextEdit } from "../../source/places.ts";
import { apart, edited, locationOf } from "../../source/places.ts";
import { printSource } from "../../source/print.ts";
import type { Remark, Routine, Variant } from "../../source/routine.ts";
import type { At, Expression, Of } from "../../source/statements.ts";
import type { Part } from "../../source/walk.ts";
import { everyPart } from "../../source/walk.ts";
import { revisionsOf } from "../revisions.ts";
import type { FormulaEditor } from "./formula-edits.ts";
import type { Bench, Goal } from "./goals.ts";

// Slips that lie in no formula: in an index, a loop's bounds, a transpose or the kind of an assignment. They cannot be
// solved for, so each is a guess at the syntax tree, after which the text must be read again.

/** A few edits with one cause. */
export interface Proposal {
  readonly edits: readonly TextEdit[];
  /** Why the old text is wrong, where the edits do not show it. */
  readonly reason?: string;
}

const MOST_LINES = 12;

/** Gives the other meaning to what the reader remarked on: everywhere, and then line by line. */
export function fromRemarks({ file }: Routine, remarks: readonly Remark[]): Proposal[] {
  const usable = remarks
    .filter(({ replacement }) => replacement !== undefined)
    .sort((a, b) => b.span.end - b.span.start - (a.span.end - a.span.start));
  const groupsBy = (keyOf: (remark: Remark) => string): Remark[][] =>
    [...new Set(usable.map(keyOf))].map((key) => usable.filter((each) => keyOf(each) === key));
  const lines = groupsBy(({ kind, span }) => `${kind} ${span.line}`);
  return [...lines.slice(0, MOST_LINES), ...(lines.length > 1 ? groupsBy(({ kind }) => kind) : [])].map((group) => ({
    edits: apart(group.map(({ span: { start, end }, replacement = "" }) => ({ file, start, end, text: replacement }))),
    reason: group[0].kind === "elementwise-product" ? "the matrices are multiplied entry by entry" : group[0].message,
  }));
}

/** The indices of an entry, also where they are written `k[i][j]`. */
function indicesOf(target: Expression): readonly Expression[] {
  return target.kind === "index"
    ? [...indicesOf(target.object), ...target.indices]
    : target.kind === "call"
      ? target.args
      : [];
}

const isInteger = (part: Part): part is Of<"number"> => part.kind === "number" && /^\d+$/.test(part.text);

export class Guesser {
  private readonly assignments: Of<"assign">[];

  constructor(
    private readonly routine: Routine,
    private readonly parts: readonly Part[],
    private readonly editor: FormulaEditor,
  ) {
    this.assignments = parts.filter((part) => part.kind === "assign");
  }

  /** Likeliest first. */
  *proposals(bench: Bench, unmet: readonly Goal[]): Generator<Proposal> {
    const isTurning = unmet.every(({ isLocal }) => !isLocal);
    if (isTurning) yield* [...this.tests(), ...this.transposes()];
    yield* this.retargets(bench, unmet);
    yield* this.broadcasts(bench.variant);
    for (const edit of [...this.loopHeads(), ...this.updates()]) yield { edits: [edit] };
    yield* this.swaps();
    if (!isTurning) yield* this.transposes();
    for (const edit of [...(isTurning ? this.signs() : []), ...this.indices()]) yield { edits: [edit] };
  }

  private textOf({ start, end }: At): string {
    return this.routine.text.slice(start, end);
  }

  private put({ start, end }: At, text: string): TextEdit {
    return { file: this.routine.file, start, end, text };
  }

  private neighbours(part: Of<"number">): TextEdit[] {
    return [1, -1]
      .map((step) => Number(part.text) + step)
      .flatMap((value) => (value < 0 ? [] : [this.put(part, String(value))]));
  }

  /** An assignment with typed indices, moved to an entry that is wrong and shares its row or its column. */
  private retargets({ variant }: Bench, unmet: readonly Goal[]): Proposal[] {
    const first = Number(dialectOf(this.routine.language).countsFromOne);
    const cells = unmet.filter(({ isLocal }) => isLocal).map(({ cell }) => cell.map((index) => index + first));
    const typed = this.assignments
      .map(({ target }) => indicesOf(target))
      .filter((indices) => indices.length > 0 && indices.every(isInteger)) as Of<"number">[][];
    const placeOf = (indices: readonly Of<"number">[]): string => String(indices.map(({ text }) => Number(text)));
    const isSuspect = (indices: readonly Of<"number">[]): boolean =>
      typed.some((other) => other !== indices && placeOf(other) === placeOf(indices)) ||
      cells.some((cell) => String(cell.slice(0, indices.length)) === placeOf(indices));
    return (variant.results.length > 0 && cells.length <= 8 ? typed.filter(isSuspect) : []).flatMap((indices) =>
      cells.flatMap((cell) => {
        const edits = indices.flatMap((index, k) =>
          Number(index.text) === cell[k] ? [] : [this.put(index, String(cell[k]))],
        );
        return edits.length === 1 ? [{ edits, reason: "an index is mistyped" }] : [];
      }),
    );
  }

  /** For entries that nothing assigns: new statements, written like the last one that has typed indices. */
  insertions({ variant, values }: Bench, unmet: readonly Goal[]): Proposal[] {
    const { text, language } = this.routine;
    const first = Number(dialectOf(language).countsFromOne);
    const empty = unmet.filter(({ isLocal, entry }) => isLocal && values.of(entry).every((value) => value === 0));
    const result =
      empty.length > 0 && empty.length <= MOST_LINES ? resultOf(variant, empty[0].owner.result) : undefined;
    const names = new Set((result?.rotated?.local ?? result)?.entries.flat().map((entry) => printSyntax(entry)));
    const last = variant.definitions.findLast(({ name, role }) => role === "assignment" && names.has(name));
    const model =
      last &&
      this.assignments.find(
        ({ value, target }) =>
          value.start <= last.span.start &&
          last.span.end <= value.end &&
          indicesOf(target).length > 0 &&
          indicesOf(target).every(isInteger),
      );
    if (!last || !model) return [];
    const spellings = new Map([...variant.spellingsAt(last), [last.name, this.textOf(model.target)]]);
    const { column, text: line } = locationOf("", text, last.statement.end, last.statement.end);
    const [indent] = /^\s*/.exec(locationOf("", text, last.statement.start, last.statement.start).text) ?? [""];
    const end = last.statement.end - column + 1 + line.length;
    const lines = empty.map(({ cell, expected }) => {
      const [revision] = revisionsOf(numberSyntax(0), expected, (syntax) => values.of(syntax), [...spellings.keys()]);
      const value = revision && printSource(revision.apply(numberSyntax(0)), this.routine, spellings);
      const moved = indicesOf(model.target).map((index, k) => ({
        ...this.put(index, String(cell[k] + first)),
        start: index.start - model.target.start,
        end: index.end - model.target.start,
      }));
      return (
        value &&
        `${text.includes("\r\n") ? "\r\n" : "\n"}${indent}${edited(this.textOf(model.target), moved)} = ${value}${language !== "fortran" && line.includes(";") ? ";" : ""}`
      );
    });
    return lines.every(Boolean)
      ? [{ edits: [this.put({ start: end, end }, lines.join(""))], reason: "nothing assigns these entries" }]
      : [];
  }

  /** NumPy multiplies a matrix by a vector column by column. A change of signs or units is due to the rows as well. */
  private broadcasts({ remarks }: Variant): Proposal[] {
    const numpy = [...this.routine.program.imports].find(([, path]) => path === "numpy")?.[0];
    return remarks.flatMap(({ kind, span, replacement }) => {
      const product = this.parts.find(
        (part) => part.kind === "binary" && part.start === span.start && part.end === span.end,
      ) as Of<"binary"> | undefined;
      if (kind !== "elementwise-product" || replacement !== undefined || !product || !numpy) return [];
      const vector = this.textOf(
        product.right.kind === "call" && product.right.args[0]?.kind === "list" ? product.right.args[0] : product.right,
      );
      return [
        {
          edits: [this.put(product.right, `${numpy}.outer(${vector}, ${vector})`)],
          reason: "this factor reaches the columns only, and not the rows",
        },
      ];
    });
  }

  /** `T K T'` for `T' K T`, or a transpose too many or too few. */
  private transposes(): Proposal[] {
    const reason = "the rotation is applied the wrong way round";
    const innerOf = (part: Part): Expression | undefined => {
      if (part.kind === "unary" && part.operator.endsWith("'")) return part.operand;
      if (part.kind === "member" && part.name === "T") return part.object;
      const name =
        part.kind === "call" && (part.callee.kind === "name" || part.callee.kind === "member") ? part.callee.name : "";
      return part.kind === "call" && /^transpose$/i.test(name)
        ? (part.args[0] ?? (part.callee as Of<"member">).object)
        : undefined;
    };
    const usual =
      {
        python: (name: string) => `${name}.T`,
        matlab: (name: string) => `${name}'`,
        fortran: (name: string) => `transpose(${name})`,
      }[this.routine.language as string] ?? ((name: string) => `${name}.transpose()`);
    const arrays = new Set(
      this.routine.variants
        .flatMap(({ locals, results }) => [...locals, ...results.flatMap(({ rotated }) => rotated?.rotation ?? [])])
        .filter(({ entries }) => entries[0].length > 1)
        .map(({ name }) => name.toLowerCase()),
    );
    const roots = this.parts.flatMap((part) =>
      (part.kind === "assign" || part.kind === "return") && part.value
        ? [part.value]
        : part.kind === "declare"
          ? (part.variable.value ?? [])
          : [],
    );
    return roots.toReversed().flatMap((root) => {
      const all = everyPart(root);
      const turned = all.filter(innerOf);
      const plain = all.filter(
        (part) =>
          (part.kind === "name" || part.kind === "member") &&
          !turned.some((each) => each.start <= part.start && part.end <= each.end),
      );
      const twinsOf = (part: Part): Part[] =>
        plain.filter((other) => this.textOf(other) === this.textOf(innerOf(part) as Expression));
      const isProduct = all.some(
        (part) => part.kind === "call" || (part.kind === "binary" && /[*@]/.test(part.operator)),
      );
      return [
        ...turned.flatMap((part) =>
          twinsOf(part).map((twin) => ({
            edits: [this.put(part, this.textOf(twin)), this.put(twin, this.textOf(part))],
            reason,
          })),
        ),
        ...turned.map((part) => ({ edits: [this.put(part, this.textOf(innerOf(part) as Expression))], reason })),
        ...plain
          .filter(
            (part) =>
              isProduct &&
              arrays.has(this.textOf(part).toLowerCase()) &&
              !all.some((other) => other.kind === "index" && other.object === part),
          )
          .map((part) => ({ edits: [this.put(part, usual(this.textOf(part)))], reason })),
      ];
    });
  }

  private loopHeads(): TextEdit[] {
    const heads = this.parts.flatMap((part): Part[] =>
      part.kind === "each"
        ? [part.over]
        : part.kind === "while"
          ? [part.test]
          : part.kind === "declare" && part.variable.type.precision === "integer"
            ? part.variable.value
              ? [part.variable.value]
              : []
            : [],
    );
    return heads.flatMap(everyPart).flatMap((part) => {
      if (isInteger(part)) return this.textOf(part) === part.text ? this.neighbours(part) : [];
      if (part.kind !== "binary") return [];
      const other = { "<": "<=", "<=": "<" }[part.operator];
      return other
        ? (this.editor.operatorEdit(part, other) ?? [])
        : isInteger(part.right) && part.right.text === "1"
          ? [this.put(part, this.textOf(part.left))]
          : [];
    });
  }

  /** `=` for `+=` inside a loop, and the reverse. */
  private updates(): TextEdit[] {
    const looped = new Set(
      this.parts.flatMap((part) => (part.kind === "each" || part.kind === "while" ? everyPart(part.body) : [])),
    );
    return this.assignments.flatMap((part) => {
      const { target, value, operator } = part;
      const sign = { start: target.end, end: value.start };
      if (!looped.has(part) || !/^\s*[-+]?=\s*$/.test(this.textOf(sign))) return [];
      if (operator) return [this.put(sign, this.textOf(sign).replace(operator, operator === "+" ? "-" : "+"))];
      return [
        dialectOf(this.routine.language).countsFromOne
          ? this.put({ start: value.start, end: value.start }, `${this.textOf(target)} + `)
          : this.put(sign, this.textOf(sign).replace("=", "+=")),
      ];
    });
  }

  /** A mirror copy the wrong way round, and two arguments or indices that have changed places. */
  private swaps(): Proposal[] {
    const mirrors = this.assignments
      .filter(({ target, value }) =>
        [target, value].every((side) => indicesOf(side).length > 1 && !indicesOf(side).every(isInteger)),
      )
      .map(({ target, value }) => [target, value]);
    const pairs = this.parts
      .map((part) => (part.kind === "index" || part.kind === "call" ? indicesOf(part) : []))
      .filter((indices) => indices.length === 2 && indices.every(({ kind }) => kind === "name"));
    return [...mirrors, ...pairs].map(([first, second]) => ({
      edits: [this.put(first, this.textOf(second)), this.put(second, this.textOf(first))],
    }));
  }

  /** A wrong place in an array that is read, or the wrong counter. */
  private indices(): TextEdit[] {
    const targets = new Set(
      this.assignments.map(({ target }) => target).filter((target) => indicesOf(target).every(isInteger)),
    );
    const counters = new Set(
      this.parts.flatMap((part) =>
        part.kind === "each" && part.target.kind === "name"
          ? [this.textOf(part.target)]
          : part.kind === "while" && part.test.kind === "binary"
            ? [this.textOf(part.test.left)]
            : [],
      ),
    );
    const isIndexed = (part: Part): part is Expression =>
      (part.kind === "index" || (part.kind === "call" && dialectOf(this.routine.language).countsFromOne)) &&
      !targets.has(part);
    const inside = new Set(this.parts.filter(isIndexed).flatMap((part) => indicesOf(part).flatMap(everyPart)));
    return [...inside].flatMap((part) =>
      isInteger(part)
        ? this.neighbours(part)
        : part.kind === "name" && counters.has(this.textOf(part))
          ? [...counters].filter((other) => other !== this.textOf(part)).map((other) => this.put(part, other))
          : [],
    );
  }

  /** A routine that chooses the axes of its section leaves no values to solve for, so each sign of its rotation is tried. */
  private signs(): TextEdit[] {
    const cosines = this.routine.variants.flatMap(({ definitions, results }) =>
      definitionsBehind(
        definitions,
        results.flatMap(({ rotated }) => rotated?.rotation.entries.flat() ?? []),
      ).reverse(),
    );
    const spans = new Map(
      cosines
        .filter(({ role, syntax }) => role !== "computed" && levelOf(syntax) > Level.sum && !isNumber(syntax, 0))
        .map(({ span }) => [span.start, span]),
    );
    return [...spans.values()].map((span) =>
      this.put(span, this.textOf(span).startsWith("-") ? this.textOf(span).slice(1) : `-${this.textOf(span)}`),
    );
  }

  /** A test of the direction that forgets that a cosine has a sign, or that joins its parts wrongly. */
  private tests(): Proposal[] {
    return this.parts
      .flatMap((part) => (part.kind === "if" ? [everyPart(part.test).filter((each) => each.kind === "binary")] : []))
      .flatMap((all) => {
        const sizes = all
          .filter(({ operator, right }) => /^[<>]=?$/.test(operator) && right.kind === "number")
          .flatMap(({ left }) => {
            const operand = nameSyntax("x");
            const text = printSource(
              { kind: "call", name: "abs", operand },
              this.routine,
              new Map([["x", this.textOf(left)]]),
            );
            return text ? [this.put(left, text)] : [];
          });
        const joints = all.flatMap((joint) => {
          const old = /&&|\|\|/.test(joint.operator) ? this.editor.operatorEdit(joint, "") : undefined;
          const other =
            old &&
            { "&&": "||", "||": "&&", and: "or", or: "and", ".and.": ".or.", ".or.": ".and." }[
              this.textOf(old).toLowerCase()
            ];
          return other ? [{ edits: [{ ...old, text: other }] }] : [];
        });
        return [
          ...(sizes.length > 0 ? [{ edits: sizes, reason: "the test forgets that a component can be negative" }] : []),
          ...joints,
        ];
      });
  }
}
