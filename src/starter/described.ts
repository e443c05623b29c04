import { numberSyntax } from "../algebra/to-syntax.ts";
import { meaningOf } from "../audit/vocabulary.ts";
import { roughValue } from "../element/inspect.ts";
import type { Interpretation, Recognised } from "../recognise/account.ts";
import { describeCondition } from "../recognise/branches.ts";
import { Draft } from "../recognise/claims/draft.ts";
import { ElementWriter } from "../recognise/claims/element.ts";
import { withExactNumbers } from "../recognise/decimals.ts";
import { interpretRoutine } from "../recognise/interpret.ts";
import type { LocalForm } from "../recognise/local-form.ts";
import { alongX } from "../recognise/local-formulas.ts";
import { WARPING } from "../recognise/prism/families.ts";
import type { Term, TermKind } from "../recognise/prism/terms.ts";
import { blankTerm } from "../recognise/prism/terms.ts";
import { withLocalForms } from "../recognise/recognise.ts";
import { describeMoves } from "../recognise/vanishing.ts";
import type { Argument, Call } from "../source/adapter.ts";
import type { Result, Routine } from "../source/routine.ts";

/** An element file as its keys, what to tell its reader, and how to call the code that it describes. */
export interface Described extends Pick<Call, "values" | "results" | "size"> {
  readonly entries: Record<string, unknown>;
  readonly remarks: readonly string[];
}

/** A stiffness keeps its shares of a foundation and an axial force, which the file then declares. */
function wholeTerms({ terms, rest }: Recognised): Term[] {
  const [first, ...others] = terms;
  if (!first || first.kind === "load") return [...terms];
  const embedded = others.flatMap(({ properties }) =>
    properties.filter(({ kind }) => kind === "tension" || kind === "springs"),
  );
  const isSum = first.kind === "stiffness" && embedded.length > 0 && !rest;
  return [{ ...first, take: undefined, ...(isSum && { embedded, isApproximate: true }) }];
}

function valuesOf(form: LocalForm, declared: readonly string[]): Map<string, Argument> {
  const values = new Map<string, Argument>();
  for (const { spelling, element } of [...form.variant.inputs, ...form.variant.unusedInputs]) {
    const formula = alongX(form.bindings.get(spelling) ?? numberSyntax(0));
    const value =
      formula.kind === "name"
        ? declared.includes(formula.name)
          ? { parameter: formula.name }
          : 1
        : roughValue(formula) || 0;
    if (!element) values.set(spelling, value);
    else {
      const array = (values.get(element.array) ?? []) as Argument[];
      const row = element.index.slice(0, -1).reduce((list, index) => {
        list[index] ??= [];
        return list[index] as Argument[];
      }, array);
      const last = element.index.at(-1) as number;
      while (row.length < last) row.push(1);
      row[last] = value;
      values.set(element.array, array);
    }
  }
  for (const { text, holds } of form.branch.conditions) if (/^[\w.]+$/.test(text)) values.set(text, holds);
  return values;
}

/** The element of the branch that has most in it. */
export function describeRoutine(read: Routine): Described | undefined {
  const all = interpretRoutine(withExactNumbers(withLocalForms(read)).routine, { section: new Map() });
  const weight = ({ recognised, length }: Interpretation): number =>
    100 * recognised.filter(({ terms }) => terms.length > 0).length + length.form.variant.inputs.length;
  const [best] = all.toSorted((a, b) => weight(b) - weight(a));
  const layout = best?.recognised.find((each) =>
    each.layout?.dofs.every(({ component }) => component !== WARPING),
  )?.layout;
  if (!layout) return undefined;
  const { form, value } = best.length;
  const alike = best.recognised.filter((each) => each.layout === layout);
  const kindOf = ({ terms }: Recognised): TermKind => terms[0]?.kind ?? "stiffness";
  const own = alike.filter(
    (each) => kindOf(each) === "load" || alike.find((other) => kindOf(other) === kindOf(each)) === each,
  );
  const writer = new ElementWriter(new Draft(form, value), layout);
  for (const each of own) {
    const typed = each.result.entries.map((row) => row.map((entry) => form.typed.of(entry)));
    const terms = each.terms.length > 0 ? wholeTerms(each) : [blankTerm("stiffness")];
    for (const [k, term] of terms.entries())
      writer.add(
        term,
        term.take ? term.piece.exact.rows : typed,
        new Map(),
        terms.length > 1 ? `${each.result.name} ${k + 1}` : each.result.name,
      );
  }
  const { keys } = writer.element;
  const keyOf = ({ name }: Result): Call["results"][number] => {
    const found = own.find(({ result }) => result.name === name);
    const isLoad = found && kindOf(found) === "load";
    return {
      name,
      isLoad,
      key: !found || (isLoad && found.terms.length > 1) ? undefined : isLoad ? name : kindOf(found),
    };
  };
  const guessed = own
    .filter(({ rest }) => rest)
    .map(
      ({ result, rest }) =>
        `The section is a guess, to be corrected. ${rest?.moves ? `It is that of ${result.name} where ${describeMoves(rest.moves)}` : `${result.name} is no uniform member`}.`,
    );
  return {
    entries: keys,
    remarks: [
      ...(all.length > 1
        ? [`It describes the branch on which ${form.branch.conditions.map(describeCondition).join(" and ")}.`]
        : []),
      ...guessed,
    ],
    values: valuesOf(form, Object.keys(keys.parameters as object)),
    results: form.variant.results.map(keyOf),
    size: layout.dofs.length,
  };
}

/** For a function that cannot be read: what the names in its signature suggest. */
export function describeSignature(signature: readonly string[], fillsArgument: boolean): Described {
  const resultName =
    (fillsArgument && (signature.find((name) => /^k[el]?$|stiff|^out/i.test(name)) ?? signature.at(-1))) || "stiffness";
  const known = signature.filter((name) => /^[a-z]\w*$/i.test(name) && ![resultName, "self", "s", "pi"].includes(name));
  const named = (role: string, axis?: string): string | undefined =>
    known.find((name) => meaningOf(name)?.role === role && (!axis || meaningOf(name)?.axis === axis));
  const product = (...roles: (string | undefined)[]): string | undefined =>
    roles.every(Boolean) ? roles.join("*") : undefined;
  const isSpatial = named("inertia", "y") !== undefined && named("inertia", "z") !== undefined;
  const shear =
    named("GA") ?? product(named("G"), named("shearArea")) ?? product(named("G"), named("area"), named("shearFactor"));
  const section = Object.entries({
    EA: named("EA") ?? product(named("E"), named("area")),
    EIz: named("EI") ?? product(named("E"), named("inertia", isSpatial ? "z" : undefined)),
    ...(isSpatial
      ? { EIy: product(named("E"), named("inertia", "y")), GJ: product(named("G"), named("torsion")) }
      : { GAy: shear }),
  }).filter(([, value]) => value);
  const has = (key: string): boolean => section.some(([each]) => each === key);
  const atNode = isSpatial
    ? ["ux", "uy", "uz", "rx", "ry", "rz"]
    : [...(has("EA") ? ["ux"] : []), ...(has("EIz") || !has("EA") ? ["uy", "rz"] : [])];
  const own = (name: string): string => (name === named("length") ? "L" : name);
  return {
    entries: {
      axis: "x",
      dofs: [1, 2].flatMap((node) => atNode.map((name) => name + node)),
      parameters: { L: "m", ...Object.fromEntries(known.map((name) => [own(name), meaningOf(name)?.units[0] ?? "1"])) },
      ...(section.length > 0 && { section: Object.fromEntries(section) }),
    },
    remarks: [
      "All of it is a guess from the names of the arguments. Correct the DOFs, the parameters and the section.",
    ],
    values: new Map(known.map((name) => [name, { parameter: own(name) }])),
    results: [{ name: resultName, key: "stiffness" }],
    size: 2 * atNode.length,
  };
}
