import { Expr } from "../../algebra/expr.ts";
import { printSyntax } from "../../algebra/print-syntax.ts";
import { isNumber } from "../../algebra/rewrite.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { binary } from "../../algebra/to-syntax.ts";
import { listOf, withDecimalFactor } from "../../audit/wording.ts";
import { unlessRefused } from "../../base/errors.ts";
import { namesIn } from "../../element/inspect.ts";
import type { Recognised } from "../account.ts";
import type { Length } from "../lengths.ts";
import type { Layout } from "../prism/families.ts";
import type { Fit } from "../prism/fit.ts";
import type { LoadRecipe } from "../prism/load-forms.ts";
import { profileOf } from "../prism/load-forms.ts";
import { PHI } from "../prism/shapes.ts";
import type { Term } from "../prism/terms.ts";
import { describeMoves } from "../vanishing.ts";
import { Draft } from "./draft.ts";
import { ElementWriter } from "./element.ts";

// What the report says that a result was taken for.

export function describeLayout({ axis, dofs }: Layout, releases: readonly string[] = []): string {
  const released = releases.length > 0 ? `; ${listOf(releases)} released` : "";
  return `the member lies along ${axis}, with the DOFs ${dofs.map(({ label }) => label).join(" ")}${released}`;
}

function printed(value: Expr | Syntax, draft: Draft): string {
  const print = (each: Expr | Syntax): string => printSyntax(draft.syntaxOf(each));
  return value instanceof Expr ? withDecimalFactor(value, print) : print(value);
}

function describeLoad({ fits }: Term, draft: Draft): string {
  const print = (value: Expr | Syntax): string => printed(value, draft);
  const loaded = fits.filter(({ properties }) => properties.length > 0);
  const components = loaded.map(({ form, properties: [{ key, value }] }) => {
    const profile = profileOf((form as LoadRecipe).extent, draft.length);
    return `${key} = ${print(isNumber(profile, 1) ? value : binary("*", draft.syntaxOf(value), profile))}`;
  });
  const { kind, from, to } = (loaded[0].form as LoadRecipe).extent;
  const where = {
    point: ` at ${from && print(from)}`,
    strain: " from a free strain",
    distributed: ` per length${from && to ? ` from ${print(from)} to ${print(to)}` : ""}`,
  };
  return `the equivalent nodal load (${nameOfShapes(loaded)}) for ${components.join(", ")}${where[kind]}`;
}

const nameOfShapes = (fits: readonly Fit[]): string =>
  listOf(fits.map(({ form }) => `${form.name}${form.shapes?.released?.length ? ", hinged" : ""}`));

function describeTerm(term: Term, draft: Draft, stated: ReadonlyMap<string, Syntax>): string {
  const { kind, name, properties, embedded = [], moments } = term;
  const print = (value: Expr | Syntax): string => printed(value, draft);
  const values = new Map<string, Expr | Syntax>([
    ...[...properties, ...embedded].map(({ key, value }) => [key, value] as const),
    ...(moments ?? []),
    // A variable in a comment is spelt out, since a slip in it is then part of the claim.
    ...[...stated].map(
      ([key, syntax]) =>
        [
          key,
          (namesIn(syntax).has("s") ? undefined : unlessRefused(() => draft.form.ranges.evaluate(syntax))) ?? syntax,
        ] as const,
    ),
  ]);
  const phis = term.fits.flatMap(({ form, properties: own }) =>
    own.some((each) => each.kind === "shearRatio") ? [] : (form.given?.get(PHI) ?? []),
  );
  const pairs = [
    ...[...values].map(([key, value]) => `${key} = ${print(value)}`),
    ...new Set(phis.map((phi) => `φ = ${print(phi)}`)),
  ].join(", ");
  const nouns = {
    stiffness: "the stiffness",
    mass: "the mass",
    geometric: "the geometric stiffness",
    gyroscopic: "the gyroscopic matrix",
    foundation: "a foundation",
  };
  const noun =
    properties[0]?.kind === "GJ" && kind === "geometric" ? "the uniform torsion" : nouns[kind as keyof typeof nouns];
  return kind === "load" ? describeLoad(term, draft) : `${noun} (${name}) for ${pairs}`;
}

export function notesOn(
  { result, terms, layout, behaviour, rest }: Recognised,
  { form, value, assumption }: Length,
  stated: (term: Term) => ReadonlyMap<string, Syntax>,
): string[] {
  if (!layout) return [];
  const draft = new Draft(form, value);
  const { geometry } = form;
  const where = rest?.moves ? `where ${describeMoves(rest.moves)}, ` : "";
  const releases = terms
    .filter(({ kind }) => kind !== "load")
    .flatMap((term) => [...new ElementWriter(draft, layout).add(term, []).releases]);
  const isFree = (term: Term): boolean =>
    term.fits.some(
      ({ form: own, cells }) =>
        own.isLumped &&
        cells.some(({ row, column, slots }) => slots[0] % 2 === 1 && term.piece.numbers[row][column] !== 0),
    );
  const notes = [
    ...terms.map(
      (term) =>
        `${where}${result.name === term.kind ? "the result" : result.name} ${terms.length > 1 ? "includes" : "is"} ${describeTerm(term, draft, stated(term))}`,
    ),
    describeLayout(layout, [...new Set(releases)]),
    assumption,
    geometry.assumption,
    geometry.dimension > 1 &&
      behaviour === "local" &&
      !terms.some(({ fits }) => fits.some((fit) => fit.form.isLumped)) &&
      `${result.name} is in local axes`,
    geometry.hasOwnRoll &&
      behaviour !== "local" &&
      layout.dofs.length > 6 &&
      "the routine chooses the axes of the section itself, so any turn about the member passes",
    terms.some(isFree) &&
      `no law fixes the rotary terms of a lumped mass, so their size in ${result.name} is not checked`,
  ];
  return notes.filter((note) => typeof note === "string");
}
