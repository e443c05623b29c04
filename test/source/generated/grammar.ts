import fc from "fast-check";

// A grammar maps a letter to its templates, in which `«R»` stands for any template of R. The first template of a letter
// ends the recursion. `§` makes a name that no other statement has. A template that starts with `?` is one that the
// reader refuses; it is drawn less often, since it hides the rest of its routine from the comparison.
//
// S is a statement and s one on a single line. R is a real formula, A one that needs no brackets, and D a divisor that
// is never 0. I is a small integer, i an index, X a real variable, M a 3x3 array, W a formula for one, and C a test.

const DEEPEST = 4;
const RARITY = 5;

function body(grammar, choices) {
  let [used, names] = [0, 0];
  const expand = (letter, depth) => {
    const templates = grammar[letter];
    const isLeaf = templates.every((template) => !template.includes("«"));
    const choice = choices[used++ % choices.length];
    const drawn = templates[depth > DEEPEST && !isLeaf ? 0 : choice % templates.length];
    const isPassedOver = drawn.startsWith("?") && Math.floor(choice / templates.length) % RARITY > 0;
    return (isPassedOver ? templates[0] : drawn.replace(/^\?/, ""))
      .replaceAll("§", String(names++))
      .replace(/«(\w)»/g, (_, inner) => expand(inner, depth + 1));
  };
  return [..."sSSSSS"].map((letter) => expand(letter, 0)).join("\n");
}

/** Bodies of a function of a, b and c that leaves its result in k. */
export function bodiesFrom(grammar, count) {
  const choices = fc.noBias(fc.array(fc.nat(), { minLength: 401, maxLength: 401 }));
  return fc.sample(choices, count).map((each) => body(grammar, each));
}

/** What all the languages write alike. The odd number in a test keeps its two sides apart. */
export const common = {
  R: ["«A»", "«R» + «R»", "«R» - «R»", "«R» * «A»", "«R» / «D»", "«A» * «A» / «D» * «A»"],
  V: ["a", "b", "c", "x", "y", "0.5", "1.25"],
  X: ["x", "y"],
  M: ["k", "m"],
  N: ["1", "2", "3", "5", "7"],
  i: ["0", "1", "2"],
  C: ["«V» > 1.9371", "«R» <= «A» + 0.0137", "«I» > «I»", "«I» == «N»"],
};
