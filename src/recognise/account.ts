import type { Expr } from "../algebra/expr.ts";
import type { Matrix as Rows } from "../base/dense.ts";
import { unlessRefused } from "../base/errors.ts";
import type { Result } from "../source/routine.ts";
import type { Behaviour } from "./geometry/turning.ts";
import type { Length } from "./lengths.ts";
import type { Specimen } from "./prism/consensus.ts";
import type { Layout } from "./prism/families.ts";
import type { Term } from "./prism/terms.ts";
import { unequalEntries } from "./samples.ts";
import type { Move } from "./vanishing.ts";

/** Which laws a result must keep as a whole, where no section is known for it. */
export type Laws = "stiffness" | "stressed" | "mass" | "symmetry";

export interface Account {
  readonly terms: readonly Term[];
  /** How far it is from sound, in slips. */
  readonly cost: number;
  /** Present if the terms are not all of the result. */
  readonly rest?: { readonly laws?: Laws; readonly moves?: readonly Move[]; readonly tension?: Expr };
}

/** One result, and what it is taken for. */
export interface Recognised extends Account {
  readonly result: Result;
  /** Absent if no order of the DOFs makes sense of it. */
  readonly layout?: Layout;
  /** Only one triangle is filled, and the other is taken from it. */
  readonly isTriangle: boolean;
  readonly behaviour: Behaviour;
  /** It is sound, or so plainly a slip that no other reading need be sought. */
  readonly isClear: boolean;
  /** An equally likely reading would have other entries. */
  readonly isAmbiguous?: boolean;
}

/** A branch under one choice of its length. */
export interface Interpretation {
  readonly length: Length;
  readonly recognised: readonly Recognised[];
  readonly cost: number;
}

function expectedNumbers({ terms }: Pick<Account, "terms">, { numberOf }: Specimen): Rows | undefined {
  const all = terms.map(({ expected, piece }) => unlessRefused(() => expected?.()) ?? piece.exact);
  return all.length > 0 ? all.reduce((sum, each) => sum.add(each)).rows.map((row) => row.map(numberOf)) : undefined;
}

/** Whether two readings of a faulty result would mend it differently. */
export function disagree(first: Pick<Account, "terms">, second: Pick<Account, "terms">, specimen: Specimen): boolean {
  const [own, other] = [first, second].map((each) => expectedNumbers(each, specimen));
  return own !== undefined && other !== undefined && unequalEntries(own, other).length > 0;
}
