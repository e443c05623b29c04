/** What a name in an element routine usually stands for. */
export type Role =
  | "length"
  | "size"
  | "E"
  | "G"
  | "poisson"
  | "area"
  | "shearArea"
  | "shearFactor"
  | "shearParameter"
  | "inertia"
  | "torsion"
  | "EA"
  | "EI"
  | "GJ"
  | "GA"
  | "density"
  | "mass"
  | "rhoA"
  | "rhoI"
  | "force"
  | "load";

/** Names are matched in lower case, without underscores. The first unit is the likeliest. */
const vocabulary: readonly (readonly [Role, RegExp, readonly string[]])[] = [
  ["length", /^(l|l[e0]|xl|el|lel(em)?|leng?|span|\w*length)$/, ["m"]],
  ["size", /^([bhdr]|width|height|depth|radius|diameter|thickness)$/, ["m"]],
  ["E", /^(e|e[0m]|emod|e?young\w*|\w*elastic\w*|modulus)$/, ["Pa"]],
  ["G", /^(g|g[ms]|gmod|gxy|shearmod\w*|modulusofrigidity)$/, ["Pa", "m/s^2"]],
  ["poisson", /^(x?nu|poisson\w*)$/, ["1"]],
  ["shearArea", /^(a[sv][xyz123]?|a[yz]|areas[xyz]?|sheararea[xyz]?|ashear[xyz]?)$/, ["m^2"]],
  ["area", /^(a|ax|area|(cross)?section(al)?area)$/, ["m^2"]],
  ["shearFactor", /^(kappa[xyz]?|ks[xyz]?|shear(factor|coef\w*|correction\w*)[xyz]?)$/, ["1"]],
  ["shearParameter", /^phi[xyz123]?$/, ["1"]],
  ["torsion", /^(j|j[txz]|jxx|jzz|i[tp]|kv|torsion(al)?const\w*|polar\w*)$/, ["m^4", "kg*m", "kg*m^2"]],
  ["inertia", /^x?(i|(moment(of)?)?inertia)([xyz123]|xx|yy|zz|11|22|33)?$/, ["m^4", "kg*m", "kg*m^2"]],
  ["EA", /^(ea|ae)$/, ["N"]],
  ["EI", /^ei([xyz123]|xx|yy|zz)?$/, ["N*m^2"]],
  ["GJ", /^g(j|k|it|ip)$/, ["N*m^2"]],
  ["GA", /^(k|kappa)?ga[sk]?[xyz]?$/, ["N"]],
  ["density", /^(rho|dens(ity)?)$/, ["kg/m^3", "kg/m"]],
  ["rhoA", /^(rhoa|mbar|massper\w*|linear(mass|density))$/, ["kg/m"]],
  ["rhoI", /^rho[ij][xyzp]{0,2}$/, ["kg*m"]],
  ["mass", /^(m|mass|totalmass)$/, ["kg/m", "kg", "N*m"]],
  ["force", /^([npt]|axial(force|load)|normalforce|tension|compression)$/, ["N", "N/m", "N*m"]],
  ["load", /^([qw]|[qwpf][xyzw])[12ij]?$/, ["N/m", "N", "N*m"]],
];

export interface Meaning {
  readonly role: Role;
  readonly units: readonly string[];
  /** The letter that a name such as `Iyy` ends in. */
  readonly axis?: string;
}

export function meaningOf(name: string): Meaning | undefined {
  const plain = name.replace(/^m_(?=\w)|_/g, "").toLowerCase();
  const entry = vocabulary.find(([, pattern]) => pattern.test(plain));
  return (
    entry && {
      role: entry[0],
      units: entry[2],
      axis: /^(?:[ija]|as|av|ei|ga|gas|rhoi|\w*inertia|shear\w*)([xyz])\1?$/.exec(plain)?.[1],
    }
  );
}

/** `e` is a modulus among `e, a, i, l`, and only the fifth letter among `a, b, c, d, e`. */
export function meaningsAmong(names: readonly string[]): (name: string) => Meaning | undefined {
  const telling = names.filter((name) => (meaningOf(name)?.role ?? "size") !== "size");
  const letters = names.filter((name) => name.length === 1).map((name) => name.toLowerCase());
  const isAlphabet = [..."abc"].every((letter) => letters.includes(letter));
  const areTelling = telling.length * 2 >= names.length && !isAlphabet;
  return (name) => (areTelling || !(isAlphabet ? /^[a-z]$/i : /^[a-z]$/).test(name) ? meaningOf(name) : undefined);
}

// Spelt whole and in this case, these mean one thing in every book. A small `e`, `g` or `a` need not.
const BEYOND_DOUBT = /^(E|G|A|J|L|I([xyz]|yy|zz|xx)?|As[xyz]?|A[yz]|EA|EI[xyz]?|GJ|rho|kappa)$/;

export function isBeyondDoubt(name: string): boolean {
  return BEYOND_DOUBT.test(name.replace(/^m_(?=\w)|_/g, ""));
}
