import { MARK } from "./source-mutants.ts";

// Changes to a Python function that keep its meaning. Each takes `pick`, which chooses one item of a list.

const TEMPTING_NAMES = ["E", "G", "A", "Iy", "Iz", "J", "rho", "kappa", "length", "As", "phi", "nu", "q", "mass", "x1"];
const TEMPTING_TITLES = ["mass_matrix", "stiffness", "geometric_stiffness", "fixed_end_forces", "rotation", "f"];

const word = (name) => new RegExp(String.raw`(?<![\w.])${name}\b`, "g");

/** The function's own lines, and the way to put others in their place. */
function bodyOf({ text, routine }) {
  const lines = text.split("\n");
  const head = lines.findIndex((line) => line.startsWith(`def ${routine}(`));
  const end = lines.findIndex((line, k) => k > head && line === "");
  const body = lines.slice(head + 1, end);
  return {
    inputs: lines[head].match(/\w+/g).slice(2),
    body,
    withBody: (fresh) => ({ routine, text: lines.toSpliced(head + 1, body.length, ...fresh).join("\n") }),
  };
}

function localsOf({ inputs, body }) {
  const targets = body.flatMap((line) => /^ +((?:\w+, )*\w+) = /.exec(line)?.[1].split(", ") ?? []);
  return targets.filter((name) => !inputs.includes(name));
}

/** The lines that give a plain number to a variable which nothing else assigns. */
function plainAssignments(own) {
  return own.body.flatMap((line, index) => {
    const [, name, formula] = /^ {4}(\w+) = ([^[\]@]+)$/.exec(line) ?? [];
    const isOnce = localsOf(own).filter((each) => each === name).length === 1;
    return isOnce && !/np\.(?!sqrt|hypot|pi)/.test(formula) ? [{ index, name, formula }] : [];
  });
}

export function renameLocals(source, pick) {
  const own = bodyOf(source);
  let { body } = own;
  for (const name of new Set(localsOf(own))) {
    const free = TEMPTING_NAMES.filter((each) => !word(each).test([...own.inputs, ...body].join(" ")));
    const fresh = pick([...free, `${name}_local`]);
    body = body.map((line) => line.replace(word(name), fresh));
  }
  return own.withBody(body);
}

export function renameFunction({ text, routine }, pick) {
  const fresh = pick(TEMPTING_TITLES);
  return { routine: fresh, text: text.replace(`def ${routine}(`, `def ${fresh}(`) };
}

export function inlineVariable(source, pick) {
  const own = bodyOf(source);
  const { index, name, formula } = pick(plainAssignments(own)) ?? {};
  if (!name) return source;
  return own.withBody(own.body.toSpliced(index, 1).map((line) => line.replace(word(name), () => `(${formula})`)));
}

export function extractVariable(source, pick) {
  const own = bodyOf(source);
  const term = new RegExp(
    String.raw`(?<=[[(=,] ?)${MARK}?-?\w+(?:\*\*\d)? \* ${MARK}?\w+(?:\*\*${MARK}?\d)?(?=[,\])]| [-+*/] )`,
    "g",
  );
  const [index, found] = pick(own.body.flatMap((line, k) => [...line.matchAll(term)].map((match) => [k, match]))) ?? [];
  if (!found) return source;
  const start = own.body.findLastIndex((line, k) => k <= index && /^ +(return |[\w[\], :.()]+ \+?= )/.test(line));
  const line = own.body[index];
  const shorter = `${line.slice(0, found.index)}part${line.slice(found.index + found[0].length)}`;
  return own.withBody(
    own.body.with(index, shorter).toSpliced(start, 0, `${/^ +/.exec(own.body[start])[0]}part = ${found[0]}`),
  );
}

export function extractHelper(source, pick) {
  const own = bodyOf(source);
  const { index, name, formula } = pick(plainAssignments(own)) ?? {};
  if (!name) return source;
  const call = `helper(${[...own.inputs, ...localsOf(own)].filter((each) => word(each).test(formula)).join(", ")})`;
  const { routine, text } = own.withBody(own.body.with(index, `    ${name} = ${call}`));
  return { routine, text: `${text}\n\ndef ${call}:\n    return ${formula}\n` };
}

export function inlineHelper(source) {
  const own = bodyOf(source);
  const [, formula] = /def hermite\(L\):\n +return (.*)/.exec(source.text) ?? [];
  const inlined = (_, length) => `(${formula.replace(word("L"), `(${length})`)})`;
  return own.withBody(own.body.map((line) => line.replace(/hermite\(([^()]*)\)/g, inlined)));
}

export const refactorings = [
  renameLocals,
  renameFunction,
  inlineVariable,
  extractVariable,
  extractHelper,
  inlineHelper,
];

const PROPERTY = /^(E|G|A|I[yz]?|J|As|EI|GA|rho|phi|N|P|T|[kmw]|q[xy12]?|p[134])$/;

/** One property of the section, or one load, times a number wherever it stands. */
export function scaleProperty(source, pick, factor) {
  const own = bodyOf(source);
  const name = pick(own.inputs.filter((each) => PROPERTY.test(each)));
  return name ? own.withBody([`    ${name} = ${factor} * ${name}`, ...own.body]) : source;
}
