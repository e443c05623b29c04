import type { Location } from "../../audit/result.ts";
import type { ResultClaims } from "../../recognise/claims/claim.ts";
import type { TextEdit } from "../../source/places.ts";
import { edited, locationOf } from "../../source/places.ts";
import type { Routine } from "../../source/routine.ts";
import type { Bench, Goal } from "./goals.ts";
import { unmetIn, weightOf } from "./goals.ts";
import { fromRemarks, guesses } from "./guesses.ts";
import { insertions } from "./insertions.ts";
import { transposes } from "./rotation-guesses.ts";
import { Solver } from "./solving.ts";
import type { Proposal } from "./tree.ts";
import { Tree } from "./tree.ts";

// Changes the text until every goal is met, or no change helps.

/** One accepted proposal. */
export interface Mending {
  readonly locations: readonly Location[];
  readonly reason?: string;
  /** The results that it brought nearer to their goals. */
  readonly owners: readonly ResultClaims[];
}

interface State {
  readonly routine: Routine;
  readonly benches: readonly Bench[];
  readonly unmet: readonly Goal[];
}

const MOST_ROUNDS = 8;
// Each guess reads the routine again.
const MOST_GUESSES = 120;
const MOST_WORK = 6_000_000;

/** Where the edits are, one for each line, with what that line becomes. */
export function locationsOf(routine: Routine, edits: readonly TextEdit[]): Location[] {
  const source = routine.text;
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const lineOf = ({ start }: TextEdit): number => source.lastIndexOf("\n", start - 1) + 1;
  return [...new Set(sorted.map(lineOf))].map((from) => {
    const own = sorted.filter((edit) => lineOf(edit) === from);
    const [{ start }, { end }] = [own[0], own[own.length - 1]];
    const [rest] = source.slice(end).split(/\r?\n/, 1);
    return {
      ...locationOf(routine, start, end),
      replacement: (edited(source.slice(0, end), own).slice(from) + rest).replaceAll("\r", ""),
    };
  });
}

/** Some compilers read a line only so far. */
function overruns({ dialect, file, text }: Routine, patched: string): boolean {
  const width = dialect.writing.widest?.(file) ?? Infinity;
  const count = (each: string): number => each.split(/\r?\n/).filter(({ length }) => length > width).length;
  return count(patched) > count(text);
}

/** One slip is likelier than several, so what can cure all at once comes first. */
function* proposalsFor({ routine, benches, unmet }: State, share: number): Generator<Proposal> {
  const first = unmet.find(({ isLocal }) => isLocal) ?? unmet[0];
  const bench = benches.find(({ goals }) => goals.includes(first)) as Bench;
  const own = unmet.filter((goal) => bench.goals.includes(goal));
  const tree = new Tree(routine);
  yield* fromRemarks(routine, bench.variant.remarks);
  const edits = new Solver(bench, tree.editor).edits();
  // A minus before the sine turns a rotation round too, but a transpose is what was forgotten.
  if (!first.isLocal && edits.length === 1 && /^\(?-/.test(edits[0].text)) yield* transposes(tree);
  if (edits.length === 1) yield { edits };
  let left = Math.min(MOST_GUESSES / Math.sqrt(routine.variants.length), share / routine.work);
  for (const guess of guesses(tree, bench, own)) {
    if (left-- <= 0) break;
    yield guess;
  }
  yield* insertions(tree, bench, own);
  if (edits.length > 1) yield { edits };
}

/** `mended` is there if all the goals are met. */
export async function mend(
  start: Routine,
  benchesOn: (routine: Routine) => Bench[] | undefined,
  reread: (text: string, files: readonly string[]) => Promise<Routine | undefined>,
): Promise<{ mendings: Mending[]; mended?: Routine }> {
  const stateOf = (routine?: Routine): State | undefined => {
    const benches = routine && benchesOn(routine);
    return benches && { routine, benches, unmet: benches.flatMap(unmetIn) };
  };
  const mendings: Mending[] = [];
  let state = stateOf(start);
  for (let round = 0; state && round < MOST_ROUNDS && state.unmet.length > 0; round++) {
    const { routine, unmet }: State = state;
    const aim = (unmet.find(({ isLocal }) => isLocal) ?? unmet[0]).owner;
    const weightIn = (goals: readonly Goal[], owner: ResultClaims): number =>
      weightOf(goals.filter((goal) => goal.owner === owner));
    let best: { proposal: Proposal; next: State } | undefined;
    for (const proposal of proposalsFor(state, MOST_WORK / 2 ** (round + 1))) {
      const text = edited(routine.text, proposal.edits);
      const next = overruns(routine, text) ? undefined : stateOf(await reread(text, routine.files));
      if (next && weightOf(next.unmet) < weightOf(best?.next.unmet ?? unmet)) best = { proposal, next };
      if (best && weightIn(best.next.unmet, aim) === 0) break;
    }
    if (!best) break;
    const { proposal, next } = best;
    // Lines that were added earlier are not in the user's file.
    const added = ({ file, line }: Location): number =>
      mendings
        .flatMap(({ locations }) => locations)
        .reduce(
          (sum, each) =>
            sum + (each.file === file && each.line < line ? (each.replacement ?? "").split("\n").length - 1 : 0),
          0,
        );
    const locations = locationsOf(routine, proposal.edits).map((each) => ({
      ...each,
      line: each.line - added(each),
    }));
    const owners = [...new Set(unmet.map(({ owner }) => owner))].filter(
      (owner) => weightIn(next.unmet, owner) < weightIn(unmet, owner),
    );
    mendings.push({ locations, reason: proposal.reason, owners });
    state = next;
  }
  return { mendings, mended: state?.unmet.length === 0 && mendings.length > 0 ? state.routine : undefined };
}
