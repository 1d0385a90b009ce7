import type { Steps } from '../runtime/steps.js';
import { type Complex, real } from './complex.js';
import { quadraticRoots } from './polynomials.js';
import { type Matrix, addMultiple } from './vectors.js';

/** Typed rows halve the time for a large matrix. */
type Rows = Float64Array[];

/** Rescales rows and columns by powers of two until they weigh alike. The eigenvalues stay, and lose fewer digits. */
function balanced(matrix: Matrix): Rows {
  const h = matrix.map((row) => new Float64Array(row));
  for (let changed = true, sweep = 0; changed && sweep < 50; sweep++) {
    changed = false;
    h.forEach((row, i) => {
      let [across, down] = [0, 0];
      for (let j = 0; j < h.length; j++) {
        if (j === i) continue;
        across += Math.abs(row[j]);
        down += Math.abs(h[j][i]);
      }
      const factor = across && down ? 2 ** Math.trunc((Math.log2(across) - Math.log2(down)) / 2) : 1;
      if (factor === 1) return;
      changed = true;
      for (let j = 0; j < h.length; j++) {
        row[j] /= factor;
        h[j][i] *= factor;
      }
    });
  }
  return h;
}

/**
 * Applies from both sides the Householder reflection that turns `u` onto its first axis. The reflection mixes the
 * indices from `at` on; only rows and columns from `low` to `high` are kept up to date.
 */
function reflect(h: Rows, u: number[], at: number, low: number, high: number): void {
  if (u.every((entry, k) => k === 0 || entry === 0)) return;
  const length = Math.hypot(...u) * (u[0] < 0 ? -1 : 1);
  const count = u.length;
  for (let k = 0; k < count; k++) u[k] /= length;
  const weight = 1 / ++u[0];
  const [left, bottom] = [Math.max(low, at - 1), Math.min(high, at + count)];
  if (count === 3) {
    // Nearly all the work comes here, and is several times faster written out.
    const [[u0, u1, u2], [a, b, c]] = [u, h.slice(at, at + 3)];
    for (let j = left; j <= high; j++) {
      const along = weight * (u0 * a[j] + u1 * b[j] + u2 * c[j]);
      a[j] -= along * u0;
      b[j] -= along * u1;
      c[j] -= along * u2;
    }
    for (let i = low; i <= bottom; i++) {
      const row = h[i];
      const along = weight * (u0 * row[at] + u1 * row[at + 1] + u2 * row[at + 2]);
      row[at] -= along * u0;
      row[at + 1] -= along * u1;
      row[at + 2] -= along * u2;
    }
    return;
  }
  const combined = new Float64Array(high + 1);
  for (let k = 0; k < count; k++) addMultiple(combined, weight * u[k], h[at + k], left, high + 1);
  for (let k = 0; k < count; k++) addMultiple(h[at + k], -u[k], combined, left, high + 1);
  for (let i = low; i <= bottom; i++) {
    const row = h[i];
    let along = 0;
    for (let k = 0; k < count; k++) along += u[k] * row[at + k];
    along *= weight;
    for (let k = 0; k < count; k++) row[at + k] -= along * u[k];
  }
}

/** Clears column `j` below the subdiagonal, where it is non-zero down to row `last`. */
function clearColumn(h: Rows, j: number, last: number, low: number, high: number): void {
  const column: number[] = [];
  for (let i = j + 1; i <= last; i++) column.push(h[i][j]);
  reflect(h, column, j + 1, low, high);
  for (let i = j + 2; i <= last; i++) h[i][j] = 0;
}

/** One Francis step on a Hessenberg block, with the two shifts that have this sum (`trace`) and product. */
function francisStep(h: Rows, low: number, high: number, trace: number, product: number): void {
  const [first, second, third] = h.slice(low, low + 3);
  const bulge = [
    first[low] * (first[low] - trace) + first[low + 1] * second[low] + product,
    second[low] * (first[low] + second[low + 1] - trace),
    second[low] * third[low + 1],
  ];
  reflect(h, bulge, low, low, high);
  for (let j = low; j < high - 1; j++) clearColumn(h, j, Math.min(j + 3, high), low, high);
}

const weightOf = (h: Rows): number => Math.hypot(...h.map((row) => Math.hypot(...row)));

/**
 * The eigenvalues of a real square matrix, in no order, by the double-shift QR algorithm.
 * Balancing cannot level a long cycle, so the caller may offer several similar matrices: the lightest is used.
 */
export function* eigenvaluesOf(...similar: Matrix[]): Steps<Complex[]> {
  const [lightest] = similar.map(balanced).sort((a, b) => weightOf(a) - weightOf(b));
  // Working near 1 keeps the squares in a step from overflowing or vanishing.
  const unit = 2 ** Math.floor(Math.log2(weightOf(lightest) || 1));
  const h = lightest.map((row) => row.map((cell) => cell / unit));
  let high = h.length - 1;
  for (let j = 0; j < high - 1; j++) {
    yield;
    clearColumn(h, j, high, 0, high);
  }

  const found: Complex[] = [];
  for (let tries = 1; high >= 0; tries++) {
    yield;
    // Repeated eigenvalues can stall just short of rounding error, so patience runs out by degrees.
    const negligible = Number.EPSILON * 2 ** Math.floor(tries / 20);
    let low = high;
    while (low > 0 && Math.abs(h[low][low - 1]) > negligible) low--;
    if (low === high) {
      found.push(real(h[high][high--]));
      tries = 0;
      continue;
    }
    const [a, b, c, d] = [h[high - 1][high - 1], h[high - 1][high], h[high][high - 1], h[high][high]];
    if (low === high - 1) {
      found.push(...quadraticRoots(a - d, -b * c).map(({ re, im }) => ({ re: re + d, im })));
      high -= 2;
      tries = 0;
    } else if (tries % 10) {
      francisStep(h, low, high, a + d, a * d - b * c);
    } else {
      // The usual shifts leave a cyclic matrix as it is; any others break the symmetry.
      const shift = d + 0.7 * (Math.abs(c) + Math.abs(h[high - 1][high - 2]));
      francisStep(h, low, high, 2 * shift, shift * shift + c * c);
    }
  }
  return found.map(({ re, im }) => ({ re: re * unit, im: im * unit }));
}
