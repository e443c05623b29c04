import type { Scalar } from "../../algebra/field.ts";
import type { Matrix } from "../../algebra/matrix.ts";
import { mirrorSign, symmetryLaw } from "../../audit/checks/symmetry.ts";
import { cellsWhere, unequalCells } from "../../audit/claim.ts";
import type { Member } from "../../audit/formulas/member.ts";
import type { Cell } from "../../audit/wording.ts";
import { range } from "../../base/dense.ts";
import { type Evidence, type Hypothesis, patched, type Repair } from "./repair.ts";
import { describeEntries } from "./right-entries.ts";

/** 1 in the first cell, and `mirror` in the second. */
function unitIn<T extends Scalar<T>>(shape: Matrix<T>, cells: readonly Cell[], mirror: number): Matrix<T> {
  return shape.map((_, i, j) =>
    shape.field.of([1, mirror][cells.findIndex(([row, column]) => row === i && column === j)] ?? 0),
  );
}

/** The law is linear, so one of its equations gives the value that the cells must have. The others then test it. */
async function solvedFor(evidence: Evidence, cells: readonly Cell[]): Promise<Repair[]> {
  const { context, law, point } = evidence;
  const mirror = mirrorSign(context.target);
  const sample = context.memberAt(point);
  const matrix = await context.source.numeric(sample);
  const upset = new Set(unequalCells(law(matrix, sample)).map(String));
  const equation = cellsWhere(law(unitIn(matrix, cells, mirror), sample).actual, (slope) => slope.sign() !== 0).find(
    (cell) => upset.has(String(cell)),
  );
  if (!equation) return [];
  const apply = <T extends Scalar<T>>(own: Matrix<T>, member: Member<T>): Matrix<T> => {
    const unit = unitIn(own, cells, mirror);
    const rest = own.map((entry, i, j) => (unit.at(i, j).isZero() ? entry : own.field.zero));
    const { actual, expected } = law(rest, member);
    return rest.add(
      unit.scale(
        expected
          .at(...equation)
          .sub(actual.at(...equation))
          .div(law(unit, member).actual.at(...equation)),
      ),
    );
  };
  const source = patched(context.source, { apply });
  return [{ source, cells, describe: () => describeEntries(evidence, source, cells) }];
}

function mirrored(evidence: Evidence, [row, column]: Cell): Repair {
  const source = patched(evidence.context.source, {
    apply: (own) =>
      own.map((entry, i, j) =>
        i === row && j === column ? own.at(j, i).mul(own.field.of(mirrorSign(evidence.context.target))) : entry,
      ),
  });
  return { source, cells: [[row, column]], describe: () => describeEntries(evidence, source, [[row, column]]) };
}

/** Without beam theory to compare with, symmetry and rigid motion can still single out one entry or one pair. */
export const loneEntry: Hypothesis = async (evidence) => {
  const { context, wrong, point } = evidence;
  if (wrong.length > 0) return [];
  const dofs = range(context.definition.dofs.length);
  const member = context.memberAt(point);
  const unsymmetric =
    context.target.kind === "load"
      ? []
      : unequalCells(symmetryLaw(context.target)(await context.source.numeric(member), member));
  if (unsymmetric.length > 0)
    return unsymmetric.length === 2 ? unsymmetric.map((cell) => mirrored(evidence, cell)) : [];
  const pairs = dofs.flatMap((i) =>
    dofs.slice(i).map((j): Cell[] =>
      i === j
        ? [[i, i]]
        : [
            [i, j],
            [j, i],
          ],
    ),
  );
  const repairs: Repair[] = [];
  for (const cells of context.target.kind === "load" ? dofs.map((i): Cell[] => [[i, 0]]) : pairs)
    repairs.push(...(await solvedFor(evidence, cells)));
  return repairs;
};
