import { symbol } from "../../algebra/expr.ts";
import { nameSyntax, numberSyntax } from "../../algebra/to-syntax.ts";
import { parametersIn } from "../../audit/formulas/names.ts";
import type { MatrixKind } from "../../audit/reference/reference.ts";
import { referenceOf } from "../../audit/reference/reference-of.ts";
import { meaningOf } from "../../audit/vocabulary.ts";
import { range } from "../../base/dense.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/suggest.ts";
import type { ElementDefinition, LoadDefinition } from "../../element/definition.ts";
import { elementFromObject } from "../../element/file/read.ts";
import type { Input, Result, Routine } from "../../source/routine.ts";
import type { Recognised } from "../account.ts";
import { resultOf } from "../geometry/turning.ts";
import type { Length } from "../lengths.ts";
import type { LocalForm, ParameterNames } from "../local-form.ts";
import { letsBehind } from "../local-formulas.ts";
import { inputsOf, parametersOf } from "../parameters.ts";
import type { Term } from "../prism/terms.ts";
import { ownName } from "../support.ts";
import type { ElementClaim, ResultClaims } from "./claim.ts";
import { expectedAs, expectedByReference } from "./claim.ts";
import { Draft } from "./draft.ts";
import { ElementWriter } from "./element.ts";
import { carrierOf } from "./laws.ts";
import { placedFormulas } from "./placed.ts";

// Holds a routine to an element file. Recognition supplies only what the file leaves out.

export function declaredNames({ parameters, lets }: ElementDefinition): string[] {
  return [...parameters.map(({ name }) => name), ...lets.keys()];
}

/** The file's name for an input. Fortran has no case, so a name in another case will do if it is the only one. */
export function declaredAs(file: ElementDefinition, input: Input): string | undefined {
  const [names, spellings] = [declaredNames(file), [ownName(input) ?? input.name, ...input.copies, input.name]];
  const alike = names.filter((name) => spellings.some((each) => each.toLowerCase() === name.toLowerCase()));
  return spellings.find((each) => names.includes(each)) ?? (alike.length === 1 ? alike[0] : undefined);
}

/** The parameters under the file's names. An input that is named as a length is its `L`. */
export function statedParameters(routine: Routine, file: ElementDefinition): ParameterNames {
  const inputs = inputsOf(routine);
  const wishes = inputs.map((input) => declaredAs(file, input));
  const isLength = (input: Input): boolean =>
    !wishes.includes("L") && [ownName(input), ...input.copies].some((name) => meaningOf(name ?? "")?.role === "length");
  const own = parametersOf(routine, declaredNames(file));
  const nameOf = (input: Input, k: number): string | undefined => {
    const isOutranked = wishes.some(
      (wish, other) => other !== k && wish === wishes[k] && ownName(inputs[other]) === wish && ownName(input) !== wish,
    );
    return isOutranked ? undefined : (wishes[k] ?? (isLength(input) ? "L" : undefined));
  };
  return new Map(inputs.map((input, k) => [input.spelling, nameOf(input, k) ?? (own.get(input.spelling) as string)]));
}

/** The parameters of the file that a result depends on. */
export function parametersUsed(form: LocalForm, result: Result, file: ElementDefinition): string[] {
  const { names } = letsBehind(
    form.typed.lets,
    result.entries.flat().map((entry) => form.typed.of(entry)),
  );
  return parametersIn(
    file,
    [...names].map((name) => ({ syntax: nameSyntax(name) })),
  );
}

/** A matrix is told by the parameters that it needs: a mass by the inertias, a geometric matrix by the forces. */
function kindOf(file: ElementDefinition, used: readonly string[], recognised?: Term): MatrixKind {
  const reference = referenceOf(file);
  const behind = (kind: MatrixKind): string[] =>
    parametersIn(
      file,
      reference.declared.units(kind).map(({ formula }) => formula),
    );
  const ofStiffness = behind("stiffness");
  const usesOwn = (names: readonly string[]): boolean =>
    names.some((name) => name !== "L" && used.includes(name) && !ofStiffness.includes(name));
  const forces = [file.geometric?.axialForce ?? "", ...parametersIn(file, file.geometric?.internalForces ?? [])];
  if (recognised?.kind === "gyroscopic" || recognised?.kind === "mass") return recognised.kind;
  if (usesOwn(forces)) return "geometric";
  if (usesOwn(behind("mass"))) return "mass";
  return recognised?.kind === "geometric" && !file.theory ? "geometric" : "stiffness";
}

function sizesOf(file: ElementDefinition, { components, strain = [] }: LoadDefinition): string[] {
  const ofMember = parametersIn(file, referenceOf(file).declared.formulas);
  const all = parametersIn(file, [...components, ...strain]).filter((name) => name !== "L");
  return all.some((name) => !ofMember.includes(name)) ? all.filter((name) => !ofMember.includes(name)) : all;
}

/** The file's loads that a vector holds: those whose sizes it depends on. */
function loadsOfFile(file: ElementDefinition, used: readonly string[], names: readonly string[]): LoadDefinition[] {
  const { loads } = file;
  const plainly = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");
  const driven = loads.filter(
    (load) => sizesOf(file, load).length > 0 && sizesOf(file, load).every((name) => used.includes(name)),
  );
  // Two loads of one size, or one that the file gives as work, can be told apart only by what they are called.
  const named = loads.filter(({ name }) => names.some((own) => plainly(own).endsWith(plainly(name))));
  const isRival = (load: LoadDefinition): boolean =>
    named.some((other) => other !== load && sizesOf(file, other).some((name) => sizesOf(file, load).includes(name)));
  const found = [...new Set([...named, ...driven.filter((load) => !isRival(load))])];
  return found.length > 0 || loads.length > 1 ? found : [...loads];
}

/** The file without formulas of its own, whose place the routine's take. */
function bare(file: ElementDefinition): ElementDefinition {
  const none = { factor: undefined, matrix: undefined };
  const [mass, geometric] = [file.mass && { ...file.mass, ...none }, file.geometric && { ...file.geometric, ...none }];
  return {
    ...file,
    frame: "local",
    stiffness: undefined,
    mass,
    geometric,
    gyroscopic: undefined,
    nonlinear: undefined,
    loads: [],
    limits: [],
  };
}

export function statedClaims(
  routine: Routine,
  file: ElementDefinition,
  recognised: Recognised,
  length: Length,
  isOneOfSeveral: boolean,
): ResultClaims {
  const { result, terms, rest, behaviour } = recognised;
  const used = parametersUsed(length.form, result, file);
  const sure = terms.length === 1 && !rest ? terms[0] : undefined;
  const isVector = result.entries[0].length === 1;
  const fits = result.entries.length === file.dofs.length;
  const subjects = !fits
    ? []
    : isVector
      ? loadsOfFile(file, used, [result.name, routine.name])
      : [kindOf(file, used, sure)];

  const claimOf = (form: LocalForm, what: MatrixKind | LoadDefinition): ElementClaim => {
    const own = resultOf(form.variant, result) as Result;
    const others =
      typeof what === "string"
        ? []
        : subjects
            .flatMap((other) => sizesOf(file, other as LoadDefinition))
            .filter((name) => !sizesOf(file, what).includes(name));
    const alone =
      others.length > 0
        ? form.with({
            fixed: new Map([...form.inputs.fixed, ...others.map((name) => [name, numberSyntax(0)] as const)]),
          })
        : form;
    const draft = new Draft(alone, symbol("L"));
    const needsForce =
      what === "geometric" &&
      (!file.geometric || !used.includes(file.geometric.axialForce)) &&
      !file.geometric?.internalForces;
    const needsSection = !file.section && !file.theory;
    const inferred =
      sure?.kind === what && (needsForce || needsSection)
        ? new ElementWriter(draft, file).add(sure, []).element.keys
        : {};
    const rows = own.entries.map((row) => row.map((entry) => draft.write(alone.typed.of(entry))));
    const { keys } = draft.declarations();
    const isNew = (name: string): boolean => !declaredNames(file).includes(name);
    const stranger = Object.keys(keys.parameters).find(
      (name) => isNew(name) && [...form.parameters.values()].includes(name),
    );
    if (stranger && !inferred.axis) {
      const reason = `the routine depends on ${quote(stranger)}, which is not declared; add it to the parameters or to let, or give --set ${stranger}=VALUE`;
      throw new InputError(reason, { file: file.file });
    }
    const square = rows.map((row) => (isVector ? rows.map(() => row[0]) : row));
    const carried = elementFromObject({
      ...(inferred.axis ? { axis: file.axis, dofs: inferred.dofs } : carrierOf(rows.length)),
      parameters: { ...Object.fromEntries(declaredNames(file).map((name) => [name, "1"])), ...keys.parameters },
      let: keys.let,
      section: needsSection ? inferred.section : undefined,
      geometric: needsForce && inferred.geometric ? { ...inferred.geometric, matrix: square } : undefined,
      stiffness: { matrix: square },
    });
    const formulas = { factor: undefined, matrix: carried.stiffness?.matrix };
    const lumped =
      (sure && (isOneOfSeveral || !file.mass) ? sure.fits.some((fit) => fit.form.isLumped) : file.mass?.lumped) ??
      false;
    const matrices = {
      stiffness: { ...file.stiffness, ...formulas },
      mass: { lumped, ...formulas },
      geometric: carried.geometric ?? { axialForce: "", ...file.geometric, ...formulas },
      gyroscopic: formulas,
    };
    const element: ElementDefinition = {
      ...bare(file),
      parameters: [...file.parameters, ...carried.parameters.filter(({ name }) => isNew(name))],
      lets: new Map([...file.lets, ...carried.lets]),
      section: file.section ?? carried.section,
      ...(typeof what === "string"
        ? { [what]: matrices[what] }
        : { loads: [{ ...what, vector: formulas.matrix?.map(([entry]) => entry) }] }),
    };
    const target = typeof what === "string" ? what : `load ${what.name}`;
    const canTurn = form.geometry.dimension > 1 && recognised.layout && behaviour !== "own-rule";
    const placed = canTurn
      ? placedFormulas(
          form,
          own,
          file,
          isVector && behaviour === "keeps-direction" && !(what as LoadDefinition).axes ? "turns" : behaviour,
          others,
        )
      : undefined;
    const origin = { properties: [], oddities: [], placed, hasRanges: true };
    return { subject: target, result: own, form, element, target, rows: range(rows.length), origin };
  };

  const on = (form: LocalForm): ElementClaim[] => subjects.map((what) => claimOf(form, what));
  const claims = on(length.form);
  const reason = fits
    ? `the element file describes no load that ${result.name} could be`
    : `${result.name} has ${result.entries.length} rows, but the element file has ${file.dofs.length} DOFs`;
  const isExact =
    file.accuracy === "exact" &&
    (isVector || subjects[0] === "stiffness") &&
    referenceOf(claims[0]?.element ?? file).dofs.judged.length === file.dofs.length;
  return {
    result,
    form: length.form,
    claims,
    on,
    layout: file,
    turns: behaviour === "turns",
    isFixed: isExact || !(recognised.isAmbiguous || sure?.isAmbiguous),
    omissions:
      claims.length > 0
        ? []
        : [{ subject: result.name, check: "source", code: "unrecognised", reason, line: result.span.line }],
    assumptions: [
      ...claims.map(({ subject }) => `${result.name} is taken as the file's ${subject}`),
      ...(length.form.geometry.assumption ? [length.form.geometry.assumption] : []),
    ],
    expected() {
      const own = isExact ? undefined : sure?.expected?.();
      return own ? expectedAs(own) : isExact && claims.length > 0 ? expectedByReference(claims) : undefined;
    },
  };
}
