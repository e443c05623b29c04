import { Level, levelOf } from "../../algebra/print-syntax.ts";
import { isNumber } from "../../algebra/rewrite.ts";
import { nameSyntax } from "../../algebra/to-syntax.ts";
import { definitionsBehind } from "../../recognise/support.ts";
import type { TextEdit } from "../../source/places.ts";
import { printSource } from "../../source/print.ts";
import type { Variant } from "../../source/routine.ts";
import type { Expression, Of } from "../../source/statements.ts";
import type { Part } from "../../source/walk.ts";
import { everyPart } from "../../source/walk.ts";
import type { Proposal, Tree } from "./tree.ts";

// Guesses at the slips in a rotation: a transpose, a sign, a product entry by entry, a test of the direction.

/** NumPy multiplies a matrix by a vector column by column. A change of signs or units is due to the rows as well. */
export function broadcasts(tree: Tree, { remarks }: Variant): Proposal[] {
  const { dialect, text } = tree.routine;
  return remarks.flatMap(({ kind, span, replacement }) => {
    const product = tree.parts.find(
      (part) => part.kind === "binary" && part.start === span.start && part.end === span.end,
    ) as Of<"binary"> | undefined;
    if (kind !== "elementwise-product" || replacement !== undefined || !product) return [];
    const vector = tree.textOf(
      product.right.kind === "call" && product.right.args[0]?.kind === "list" ? product.right.args[0] : product.right,
    );
    const outer = dialect.writing.outer?.(vector, text);
    return outer
      ? [{ edits: [tree.put(product.right, outer)], reason: "this factor reaches the columns only, and not the rows" }]
      : [];
  });
}

/** `T K T'` for `T' K T`, or a transpose too many or too few. */
export function transposes(tree: Tree): Proposal[] {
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
  const usual = tree.routine.dialect.writing.transposed ?? ((name: string) => `${name}.transpose()`);
  const arrays = new Set(
    tree.routine.variants
      .flatMap(({ locals, results }) => [...locals, ...results.flatMap(({ rotated }) => rotated?.rotation ?? [])])
      .filter(({ entries }) => entries[0].length > 1)
      .map(({ name }) => name.toLowerCase()),
  );
  const roots = tree.parts.flatMap((part) =>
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
      plain.filter((other) => tree.textOf(other) === tree.textOf(innerOf(part) as Expression));
    const isProduct = all.some(
      (part) => part.kind === "call" || (part.kind === "binary" && /[*@]/.test(part.operator)),
    );
    return [
      ...turned.flatMap((part) =>
        twinsOf(part).map((twin) => ({
          edits: [tree.put(part, tree.textOf(twin)), tree.put(twin, tree.textOf(part))],
          reason,
        })),
      ),
      ...turned.map((part) => ({ edits: [tree.put(part, tree.textOf(innerOf(part) as Expression))], reason })),
      ...plain
        .filter(
          (part) =>
            isProduct &&
            arrays.has(tree.textOf(part).toLowerCase()) &&
            !all.some((other) => other.kind === "index" && other.object === part),
        )
        .map((part) => ({ edits: [tree.put(part, usual(tree.textOf(part)))], reason })),
    ];
  });
}

/** A routine that chooses the axes of its section leaves no values to solve for, so each sign of its rotation is tried. */
export function signs(tree: Tree): TextEdit[] {
  const cosines = tree.routine.variants.flatMap(({ definitions, results }) =>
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
    tree.put(span, tree.textOf(span).startsWith("-") ? tree.textOf(span).slice(1) : `-${tree.textOf(span)}`),
  );
}

/** A test of the direction that forgets that a cosine has a sign, or that joins its parts wrongly. */
export function tests(tree: Tree): Proposal[] {
  return tree.parts
    .flatMap((part) => (part.kind === "if" ? [everyPart(part.test).filter((each) => each.kind === "binary")] : []))
    .flatMap((all) => {
      const sizes = all
        .filter(({ operator, right }) => /^[<>]=?$/.test(operator) && right.kind === "number")
        .flatMap(({ left }) => {
          const operand = nameSyntax("x");
          const text = printSource(
            { kind: "call", name: "abs", operand },
            tree.routine,
            new Map([["x", tree.textOf(left)]]),
          );
          return text ? [tree.put(left, text)] : [];
        });
      const joints = all.flatMap((joint) => {
        const old = /&&|\|\|/.test(joint.operator) ? tree.editor.operatorEdit(joint, "") : undefined;
        const other =
          old &&
          { "&&": "||", "||": "&&", and: "or", or: "and", ".and.": ".or.", ".or.": ".and." }[
            tree.textOf(old).toLowerCase()
          ];
        return other ? [{ edits: [{ ...old, text: other }] }] : [];
      });
      return [
        ...(sizes.length > 0 ? [{ edits: sizes, reason: "the test forgets that a component can be negative" }] : []),
        ...joints,
      ];
    });
}

/** A sum of two coordinates, where their difference was meant. */
export function differences({ parts, editor }: Tree): Proposal[] {
  const isPlain = ({ kind }: Expression): boolean => ["name", "index", "member", "call"].includes(kind);
  return parts.flatMap((part) => {
    const edit =
      part.kind === "binary" &&
      part.operator === "+" &&
      isPlain(part.left) &&
      isPlain(part.right) &&
      editor.operatorEdit(part, "-");
    return edit ? [{ edits: [edit] }] : [];
  });
}
