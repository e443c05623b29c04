import type { Scalar } from "../../algebra/field.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import type { Law } from "../../audit/claim.ts";
import type { CheckContext } from "../../audit/context.ts";
import type { Member } from "../../audit/formulas/member.ts";
import type { Reference } from "../../audit/reference/reference.ts";
import type { CheckResult } from "../../audit/result.ts";
import type { Point } from "../../audit/sampling/ranges.ts";
import type { Source } from "../../audit/sources/source.ts";
import type { Cell } from "../../audit/wording.ts";
import type { ElementFile } from "../../element/file/schema.ts";

/** Where the matrix and the file disagree about what the element depends on. */
export interface Clues {
  /** Parameters that the failing entries use, and nothing that the file declares for them does. */
  readonly unexplained: readonly string[];
  /** Declared parameters that the matrix does not use. */
  readonly ignored: readonly string[];
}

/** What is known about a failure. */
export interface Evidence {
  readonly context: CheckContext;
  /** The first check that failed, and where. */
  readonly root: CheckResult;
  readonly point: Point;
  /** The law that says most about the target: beam theory if it applies, or else that of rigid motion. */
  readonly law: Law;
  /** The cells that differ from beam theory. None if there is nothing to compare with. */
  readonly wrong: readonly Cell[];
  /** The ids of all checks that failed. */
  readonly failed: readonly string[];
  readonly clues: Clues;
  /** A cheap test, ahead of a full audit: whether the laws hold for a repaired source at a few samples. */
  isPromising(source: Source): Promise<boolean>;
}

export interface Advice {
  readonly text: string;
  /** It gives numbers, and so repairs nothing in general. */
  readonly isAtOnePoint: boolean;
}

interface Change {
  /** Called only once an audit has borne the change out. */
  describe(): string | Advice | Promise<string | Advice>;
  /** The entries that it changes, if it can tell. */
  readonly cells?: readonly Cell[];
}

/** A change to the matrix or vector, and the element that it makes. */
export interface Repair extends Change {
  readonly source: Source;
  /** It may remove a parameter that nothing explains, because that is itself the slip. */
  readonly mayDropName?: boolean;
  /** It is a change to the code around the entries, which cures every subject alike. */
  readonly isGeneral?: boolean;
  /** Fewer samples than usual, if they will do to confirm it. */
  readonly runs?: number;
  /** The matrix stays, and is right for this other theory. */
  readonly reference?: Reference;
  /** With a `reference`: changes to the matrix that may come to the same, for an edit of the file. */
  inEntries?(): Promise<Repair[]>;
}

/** A change to the file, which every other subject must bear too. */
export interface Amendment extends Change {
  keys(file: ElementFile): object;
  /** The file may then draw no warning. */
  readonly mustBeClean?: boolean;
}

/** To add a kind of mistake, write one of these in diagnosis/ and list it in diagnose.ts. */
export type Hypothesis = (evidence: Evidence) => (Repair | Amendment)[] | Promise<(Repair | Amendment)[]>;

export interface Patch {
  /** Other parameter values at which the original is needed too. */
  readonly other?: <T extends Scalar<T>>(member: Member<T>) => Member<T>;
  readonly apply: <T extends Scalar<T>>(own: Matrix<T>, member: Member<T>, other: Matrix<T>) => Matrix<T>;
}

export function patched(source: Source, { other = (member) => member, apply }: Patch): Source {
  const { exact, numeric } = source;
  return {
    ...source,
    exact: exact && ((member) => member.once(apply, () => apply(exact(member), member, exact(other(member))))),
    numeric: async (member, placement) =>
      apply(await numeric(member, placement), member, await numeric(other(member), placement)),
  };
}

/** Takes the given cells, or all if none are given, from `changed`. */
export function within<T extends Scalar<T>>(cells: readonly Cell[], own: Matrix<T>, changed: Matrix<T>): Matrix<T> {
  const chosen = new Set(cells.map(String));
  return cells.length === 0
    ? changed
    : own.map((entry, i, j) => (chosen.has(String([i, j])) ? changed.at(i, j) : entry));
}
