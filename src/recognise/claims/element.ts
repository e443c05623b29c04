import { Expr, symbol } from "../../algebra/expr.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { Rational } from "../../algebra/numbers/rational.ts";
import { isNumber } from "../../algebra/rewrite.ts";
import { substitute } from "../../algebra/substitute.ts";
import type { Syntax } from "../../algebra/syntax.ts";
import { binary } from "../../algebra/to-syntax.ts";
import { unitOf } from "../../audit/checks/section/names.ts";
import type { Property, PropertyKind } from "../../audit/origin.ts";
import type { Family, Layout } from "../prism/families.ts";
import { dofOf, familiesOf, hasSlopes } from "../prism/families.ts";
import type { LoadRecipe } from "../prism/load-forms.ts";
import { profileOf } from "../prism/load-forms.ts";
import { PHI } from "../prism/shapes.ts";
import type { Term } from "../prism/terms.ts";
import type { Draft, Keys } from "./draft.ts";

const RIGIDITIES = { stretching: "EA", torsion: "GJ", bending: "EI", warping: "EI" } as const;

/** Writes terms that share their DOFs as the keys of one element file. */
export class ElementWriter {
  readonly section: Keys = {};
  readonly releases = new Set<string>();
  private readonly keys: Keys = {};
  private readonly loads: Keys[] = [];
  private readonly dofs: string[];

  constructor(
    readonly draft: Draft,
    private readonly layout: Layout,
  ) {
    this.dofs = layout.dofs.map(({ label }) => label);
  }

  get element(): { keys: Keys; isConsistent: boolean } {
    const { keys, isConsistent } = this.draft.declarations();
    const optional = Object.entries({
      releases: [...this.releases],
      let: keys.let,
      section: this.section,
      ...this.keys,
      loads: this.loads,
    });
    const filled = optional.filter(([, value]) => typeof value === "string" || Object.keys(value as object).length > 0);
    return {
      keys: { axis: this.layout.axis, dofs: this.dofs, parameters: keys.parameters, ...Object.fromEntries(filled) },
      isConsistent,
    };
  }

  /** `stated` formulas take the place of the term's own properties. */
  add(
    term: Term,
    formulas: readonly (readonly (Expr | Syntax)[])[],
    stated: ReadonlyMap<string, Expr | Syntax> = new Map(),
    name = "load",
  ): this {
    const { kind } = term;
    const properties = [...term.properties, ...(term.embedded ?? [])].map((each) => {
      const value = stated.get(each.key);
      return value instanceof Expr ? { ...each, value } : each;
    });
    const isOwn = (key: string): boolean =>
      kind === "stiffness"
        ? !key.startsWith("rho")
        : kind === "mass" || kind === "gyroscopic"
          ? key.startsWith("rho")
          : false;
    if (kind === "stiffness") this.addStiffness(term, properties);
    else this.addShapes(term, properties);
    if (kind === "mass" || kind === "gyroscopic" || kind === "foundation") this.addInertias(term, properties);
    for (const [key, value] of stated)
      if (isOwn(key) && !(value instanceof Expr)) this.section[key] = this.draft.write(value, unitOfKey(key));
    const matrix = formulas.map((row) => row.map((entry) => this.draft.write(entry)));
    if (kind === "load") this.addLoad(term, properties, matrix.flat(), name);
    else if (kind === "geometric") this.addGeometric(term, properties, matrix);
    else
      this.keys[kind === "foundation" ? "mass" : kind] = {
        ...(this.keys[kind === "foundation" ? "mass" : kind] as Keys),
        matrix,
      };
    return this;
  }

  private setMatrix(key: string, values: Matrix, unitAt: (strain: number) => string): void {
    this.section[key] = values.rows.map((row, i) =>
      row.map((entry, j) => this.draft.write(entry, i === j && !entry.isZero() ? unitAt(i) : undefined)),
    );
  }

  /** A DOF that the routine leaves out can be released only once it is listed. */
  private release({ components }: Family, slots: readonly number[], mayList = false): void {
    for (const slot of slots) {
      const { label } = dofOf(components[slot % 2], 1 + (slot >> 1), 1);
      const isListed = this.dofs.some((dof) => dof.endsWith(label));
      if (!isListed && mayList) this.dofs.push(label);
      if (isListed || mayList) this.releases.add(label);
    }
  }

  private addStiffness({ section, fits, isApproximate }: Term, properties: readonly Property[]): void {
    if (section?.flexibility)
      this.setMatrix("flexibility", section.flexibility, (strain) => (strain < 3 ? "1/N" : "1/(N*m^2)"));
    for (const property of section ? [] : properties) {
      const { kind, key, value } = property;
      const text = this.draft.write(value, unitOf(property));
      if (kind === "tension") this.keys.stiffness = { axialForce: text };
      else if (kind === "springs") this.keys.foundation = { ...(this.keys.foundation as Keys), [key.slice(-2)]: text };
      else this.section[key] = text;
    }
    for (const { family, form, properties: own } of fits)
      this.release(
        family,
        own.length > 0
          ? (form.shapes?.released ?? [])
          : family.action !== "bending"
            ? [2]
            : hasSlopes(family)
              ? [1, 3]
              : [],
      );
    if (isApproximate) this.keys.accuracy = "approximate";
  }

  /** A mass, a geometric matrix or a load is right for any rigidities that give its shapes. */
  private addShapes({ fits, kind, moments }: Term, properties: readonly Property[]): void {
    const { draft } = this;
    const propertyOf = (wanted: PropertyKind, own = properties): Expr | undefined =>
      own.find((each) => each.kind === wanted)?.value;
    if (kind === "geometric" && !familiesOf(this.layout).some(hasSlopes))
      this.section.EA ??= draft.write(draft.add("EA", "N"));
    for (const family of familiesOf(this.layout)) {
      const fit =
        fits.find((each) => each.family.components[0] === family.components[0]) ??
        (kind === "gyroscopic" ? fits[0] : undefined);
      const [rigidity, fibres] = [RIGIDITIES[family.action], propertyOf("fibres", fit?.properties ?? [])];
      const key = rigidity === "EI" ? `EI${family.about}` : rigidity;
      const isLinear = fit?.form.shapes?.isLinear && hasSlopes(family);
      // With all three rigidities, the audit would take Wagner's term from the stand-ins.
      const hasNone = kind === "geometric" && rigidity !== "EI" && !moments && familiesOf(this.layout).some(hasSlopes);
      if (fit && family.action === "bending")
        this.release(
          family,
          kind === "load" && (isLinear || !hasSlopes(family)) ? [1, 3] : (fit.form.shapes?.released ?? []),
          kind === "load" && hasSlopes(family),
        );
      if (this.section[key] || hasNone || (rigidity === "EI" && !hasSlopes(family))) continue;
      if (fibres) this.section.EA = draft.write(draft.add("EA", "N"));
      const stiffness = fibres
        ? draft
            .add("EA", "N")
            .mul(fibres)
            .div(propertyOf("tension") as Expr)
        : draft.add(key, unitOfKey(key));
      this.section[key] = draft.write(stiffness);
      const phi = fit?.form.given?.get(PHI);
      const ratio = propertyOf("shearRatio", fit?.properties ?? []) ?? phi?.mul(draft.length.pow(2)).div(12);
      if (ratio) this.section[`GA${family.along}`] = draft.write(stiffness.div(ratio), "N");
    }
  }

  private addInertias({ section, fits, kind }: Term, properties: readonly Property[]): void {
    const { draft } = this;
    if (section?.mass) this.setMatrix("mass", section.mass, (strain) => (strain < 3 ? "kg/m" : "kg*m"));
    for (const property of properties.filter((each) => !section && each.kind !== "shearRatio")) {
      const isTwist = property.kind === "springs" && property.key.endsWith(`r${this.layout.axis}`);
      const key = property.kind === "springs" ? (isTwist ? `rhoI${this.layout.axis}` : "rhoA") : property.key;
      this.section[key] = draft.write(
        property.value.scale.sign() > 0 || kind === "mass" ? property.value : property.value.neg(),
        unitOfKey(key),
      );
    }
    if (kind === "gyroscopic" || section) return;
    if (properties.some((each) => each.kind === "rhoI")) this.section.rhoA ??= 0;
    const planes = fits.filter(({ family }) => hasSlopes(family));
    if (
      (planes.length > 0 ? planes : fits).some(({ form }) => form.isLumped) ||
      fits.some(({ form, family }) => form.isLumped && family.action === "bending")
    )
      this.keys.mass = { lumped: true };
  }

  private addGeometric({ moments }: Term, properties: readonly Property[], matrix: string[][]): void {
    const { draft } = this;
    if (moments) {
      const internalForces = Object.fromEntries([...moments].map(([key, value]) => [key, draft.write(value)]));
      for (const value of moments.values())
        for (const s of [Expr.zero, draft.length]) draft.write(substitute(value, { s }), "N*m");
      this.keys.geometric = { internalForces, matrix };
      return;
    }
    const force = properties.find(({ kind }) => kind === "tension")?.value ?? Expr.one;
    const [name, ...others] = force.symbols();
    const isParameter = others.length === 0 && name !== "L" && force.equals(name ? symbol(name) : 0);
    const tension = isParameter ? force : draft.add("N", "N");
    draft.bound(tension, { signed: true });
    if (!force.isConstant()) draft.write(force, "N");
    for (const each of properties)
      if (each.kind === "wagner" || each.kind === "fibres") draft.write(each.value.div(force), "m^2");
    this.keys.geometric = {
      axialForce: draft.write(tension),
      ...(!isParameter && { factor: draft.write(tension.div(force)) }),
      matrix,
    };
  }

  private addLoad({ fits }: Term, properties: readonly Property[], vector: string[], name: string): void {
    const { draft } = this;
    const { length } = draft;
    const loaded = fits.filter((fit) => fit.properties.length > 0);
    const { kind, from, to } = (loaded[0].form as LoadRecipe).extent;
    const components = loaded.map(({ form, family, properties: [own] }) => {
      const property = properties.find(({ key }) => key === own.key) as Property;
      const rigidity = family.action === "bending" ? `EI${family.about}` : RIGIDITIES[family.action];
      const size = draft.syntaxOf(
        kind === "strain" ? property.value.div(draft.add(rigidity, unitOfKey(rigidity))) : property.value,
      );
      const profile = profileOf((form as LoadRecipe).extent, length);
      draft.write(property.value, unitOf(property));
      draft.bound(property.value, { signed: true });
      return [
        kind === "strain" ? rigidity : property.key,
        draft.write(isNumber(profile, 1) ? size : binary("*", size, profile)),
      ];
    });
    const places = Object.entries(kind === "point" ? { at: from } : { from, to }).flatMap(([key, place]) =>
      place ? [[key, place] as const] : [],
    );
    for (const [key, place] of places) {
      const [first] = places.map(([, each]) => [...each.symbols()].filter((own) => own !== "L"));
      const low = key === "to" && first.length === 1 && !place.symbols().has(first[0]) ? first[0] : 0;
      if (place.size() === 1 && place.scale.equals(Rational.one))
        draft.bound(place, { range: [low, place.symbols().has("L") ? 1 : "L"] });
    }
    const shape = {
      ...Object.fromEntries(places.map(([key, place]) => [key, draft.write(place, place.isZero() ? undefined : "m")])),
      ...Object.fromEntries(components),
    };
    this.loads.push({ name, [kind]: shape, vector: this.dofs.map((_, k) => vector[k] ?? "0") });
  }
}

function unitOfKey(key: string): string {
  return key === "twist"
    ? "1"
    : key === "rhoA"
      ? "kg/m"
      : key.startsWith("rho")
        ? "kg*m"
        : /^(EI|GJ)/.test(key)
          ? "N*m^2"
          : "N";
}
