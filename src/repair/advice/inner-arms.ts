import { Member } from "../../audit/formulas/member.ts";
import { Ball } from "../../audit/numbers/ball.ts";
import { valuesOf } from "../../audit/numbers/matrices.ts";
import type { Matrix as Rows } from "../../base/dense.ts";
import { formatNumber } from "../../base/format-number.ts";
import type { Evidence } from "./repair.ts";

// In a file, `offsets` lie outside L. A matrix whose L includes its rigid ends is sound, and no key can declare it.

const TOLERANCE = 1e-9;

/** Of one plane, with node 1 clamped: the flexibility in pure bending, how far its centre is from node 2, and the stiffness in sway. */
function planeOf(stiffness: Rows, [v, r]: readonly number[]): { bending: number; centre: number; sway: number } {
  const [sway, coupling] = [stiffness[v][v], stiffness[v][r]];
  return { bending: sway / (sway * stiffness[r][r] - coupling ** 2), centre: Math.abs(coupling / sway), sway };
}

/** What to say if the matrix is that of a part of the declared beam, with the rest of it rigid. */
export async function describeInnerArms({ context, root, point }: Evidence): Promise<string | undefined> {
  const { definition, reference, source } = context;
  if (root.id !== "flexibility" || definition.theory || definition.offsets || definition.frame !== "local")
    return undefined;
  const member = context.memberAt(point);
  const [own, declared] = [valuesOf(await source.numeric(member)), valuesOf(reference.stiffness(member))];
  const rowsOf = (isRotation: boolean): number[] =>
    definition.dofs.flatMap(({ node, component }, k) => (node === 2 && component > 2 === isRotation ? [k] : []));
  const planes = rowsOf(false).flatMap((v) => rowsOf(true).flatMap((r) => (declared[v][r] !== 0 ? [[v, r]] : [])));
  const whole = member.length.value;
  for (const rows of planes) {
    const [has, should] = [planeOf(own, rows), planeOf(declared, rows)];
    const share = has.bending / should.bending;
    const second = has.centre - share * should.centre;
    const first = whole * (1 - share) - second;
    if (!(share > 0 && share < 1 - TOLERANCE && Math.min(first, second) > -TOLERANCE * whole)) continue;
    const part = valuesOf(
      reference.stiffness(
        new Member(definition, member.field, member.values, { start: Ball.of(first), length: Ball.of(share * whole) }),
      ),
    );
    if (Math.abs(planeOf(part, rows).sway / has.sway - 1) > TOLERANCE) continue;
    const [a, b] = [first, second].map((arm) => formatNumber(arm > TOLERANCE * whole ? arm : 0, 4));
    return `the matrix is that of a beam with rigid ends inside L, here ${a} and ${b} long. Make L the flexible length, and declare the ends as \`offsets\`. No change to the entries is offered, since it would delete them.`;
  }
  return undefined;
}
