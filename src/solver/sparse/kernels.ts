/**
 * The inner loops of the factorisation. Blocks are 6x6 and column-major, and a panel's blocks lie row by row, so one
 * block row is a run of six-number columns. Sums are kept in locals so that they stay in registers, and `| 0` spares
 * the overflow check on each index.
 */

/** One 3x3 corner of C −= A Bᵀ. Nine sums and their operands just fit in the sixteen registers. */
function subtractCorner(v: Float64Array, c: number, a: number, b: number, length: number): void {
  let s00 = 0;
  let s10 = 0;
  let s20 = 0;
  let s01 = 0;
  let s11 = 0;
  let s21 = 0;
  let s02 = 0;
  let s12 = 0;
  let s22 = 0;
  const end = (a + length) | 0;
  for (let i = a | 0, j = b | 0; i < end; i = (i + 6) | 0, j = (j + 6) | 0) {
    const a0 = v[i];
    const a1 = v[(i + 1) | 0];
    const a2 = v[(i + 2) | 0];
    const b0 = v[j];
    s00 += a0 * b0;
    s10 += a1 * b0;
    s20 += a2 * b0;
    const b1 = v[(j + 1) | 0];
    s01 += a0 * b1;
    s11 += a1 * b1;
    s21 += a2 * b1;
    const b2 = v[(j + 2) | 0];
    s02 += a0 * b2;
    s12 += a1 * b2;
    s22 += a2 * b2;
  }
  v[c] -= s00;
  v[c + 1] -= s10;
  v[c + 2] -= s20;
  v[c + 6] -= s01;
  v[c + 7] -= s11;
  v[c + 8] -= s21;
  v[c + 12] -= s02;
  v[c + 13] -= s12;
  v[c + 14] -= s22;
}

/** C −= A Bᵀ for the block at `c` and the block rows at `a` and `b`, each `blocks` long. */
export function subtractProduct(v: Float64Array, c: number, a: number, b: number, blocks: number): void {
  for (let corner = 0; corner < 4; corner++) {
    const down = 3 * (corner & 1);
    const across = 3 * (corner >> 1);
    subtractCorner(v, c + down + 6 * across, a + down, b + across, 36 * blocks);
  }
}

/** A ← A L⁻ᵀ for the block at `a`. The triangle at `l` holds reciprocals on its diagonal. */
export function divideByTriangle(v: Float64Array, a: number, l: number): void {
  for (let at = a; at < a + 6; at++) {
    const x0 = v[at] * v[l];
    const x1 = (v[at + 6] - x0 * v[l + 1]) * v[l + 7];
    const x2 = (v[at + 12] - x0 * v[l + 2] - x1 * v[l + 8]) * v[l + 14];
    const x3 = (v[at + 18] - x0 * v[l + 3] - x1 * v[l + 9] - x2 * v[l + 15]) * v[l + 21];
    const x4 = (v[at + 24] - x0 * v[l + 4] - x1 * v[l + 10] - x2 * v[l + 16] - x3 * v[l + 22]) * v[l + 28];
    const x5 = v[at + 30] - x0 * v[l + 5] - x1 * v[l + 11] - x2 * v[l + 17] - x3 * v[l + 23] - x4 * v[l + 29];
    v[at] = x0;
    v[at + 6] = x1;
    v[at + 12] = x2;
    v[at + 18] = x3;
    v[at + 24] = x4;
    v[at + 30] = x5 * v[l + 35];
  }
}

/** x[to…] −= A x[from…] for the block row at `a`. */
export function subtractRow(
  v: Float64Array,
  a: number,
  blocks: number,
  x: Float64Array,
  from: number,
  to: number,
): void {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  let s5 = 0;
  for (let k = from, i = a; k < from + 6 * blocks; k++, i += 6) {
    const known = x[k];
    s0 += v[i] * known;
    s1 += v[i + 1] * known;
    s2 += v[i + 2] * known;
    s3 += v[i + 3] * known;
    s4 += v[i + 4] * known;
    s5 += v[i + 5] * known;
  }
  x[to] -= s0;
  x[to + 1] -= s1;
  x[to + 2] -= s2;
  x[to + 3] -= s3;
  x[to + 4] -= s4;
  x[to + 5] -= s5;
}

/** x[to…] −= Aᵀ x[from…] for the block row at `a`. */
export function subtractColumn(
  v: Float64Array,
  a: number,
  blocks: number,
  x: Float64Array,
  from: number,
  to: number,
): void {
  const x0 = x[from];
  const x1 = x[from + 1];
  const x2 = x[from + 2];
  const x3 = x[from + 3];
  const x4 = x[from + 4];
  const x5 = x[from + 5];
  for (let k = to, i = a; k < to + 6 * blocks; k++, i += 6) {
    x[k] -= v[i] * x0 + v[i + 1] * x1 + v[i + 2] * x2 + (v[i + 3] * x3 + v[i + 4] * x4 + v[i + 5] * x5);
  }
}
