import fc from "fast-check";

const awkwardWords = [
  ..."0 -1 -0 1e308 -1e308 1e-320 1e999 1e9 2147483648 0.5 1,5 1.0D+03 NaN inf -inf null true ~ __proto__ constructor toString".split(
    " ",
  ),
  ..."s pi L ε 9^9^9 1/0 [] {} [[]] *a &a <<: !!binary ... --- end begin $1 ../".split(" "),
  ...["", "90 deg", "2 kN", "😀", "\ud800", "\0", "\u2028"],
];
const punctuation = [..."()[]{},;:#\"'\\|>-+*/^.=%!\t\n\r "];

export const fragments = fc.oneof(
  fc.constantFrom(...awkwardWords),
  fc.constantFrom(...punctuation),
  fc.string({ unit: "binary", maxLength: 3 }),
);

/** Replaces one match of `pattern`, chosen by `position`. */
function replaceOne(text, pattern, position, replace) {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { 0: old, index } = matches[position % matches.length];
  return text.slice(0, index) + replace(old) + text.slice(index + old.length);
}

const edits = {
  word: (text, position, fragment) => replaceOne(text, /[\w.+-]+/g, position, () => fragment),
  number: (text, position, fragment) => replaceOne(text, /(?<!\w)-?\d[\d.eE+-]*/g, position, () => fragment),
  value: (text, position, fragment) => replaceOne(text, /(?<=: ).*/g, position, () => fragment),
  insert: (text, position, fragment) => replaceOne(text, /./gs, position, (old) => fragment + old),
  dropLine: (text, position) => replaceOne(text, /.*\n/g, position, () => ""),
  repeatLine: (text, position) => replaceOne(text, /.*\n/g, position, (line) => line + line),
  cut: (text, position) => text.slice(0, position % (text.length + 1)),
};

/** A few changes to a good text. Most random texts fail on their first line; these get far into a reader. */
export const damages = fc.array(fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.noBias(fc.nat(1e6)), fragments), {
  minLength: 1,
  maxLength: 3,
});

export function damaged(text, damage) {
  return damage.reduce((result, [edit, position, fragment]) => edits[edit](result, position, fragment), text);
}
