import type { Matrix } from './vectors.js';

/** The factors L and U of a matrix, stored in one. */
export type Factors = number[][];

/**
 * Factors σI − A without exchanging rows, or gives null if a pivot is not positive.
 *
 * For a non-negative A, that happens exactly when σ is not above the spectral radius. Otherwise solving with the
 * factors only ever adds, so that zeros stay exact and tiny entries keep their digits.
 */
export function factorShifted(sigma: number, a: Matrix): Factors | null {
  const size = a.length;
  const lu = a.map((row) => row.map((cell) => -cell));
  for (let k = 0; k < size; k++) lu[k][k] += sigma;
  for (let k = 0; k < size; k++) {
    const pivotRow = lu[k];
    if (!(pivotRow[k] > 0)) return null;
    for (let i = k + 1; i < size; i++) {
      const row = lu[i];
      if (row[k] === 0) continue;
      const factor = (row[k] /= pivotRow[k]);
      for (let j = k + 1; j < size; j++) row[j] -= factor * pivotRow[j];
    }
  }
  return lu;
}

/** Overwrites `x` with the solution of LUy = x, and returns it. */
export function solveInPlace(lu: Factors, x: number[]): number[] {
  const size = x.length;
  for (let i = 1; i < size; i++) {
    const row = lu[i];
    for (let j = 0; j < i; j++) x[i] -= row[j] * x[j];
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = lu[i];
    for (let j = i + 1; j < size; j++) x[i] -= row[j] * x[j];
    x[i] /= row[i];
  }
  return x;
}
