import { strongBlocks } from './graph.js';
import { factorShifted, solveInPlace } from './linear.js';
import { type Matrix, type Vector, sharesOf, submatrix, sum } from './vectors.js';

/** An irreducible diagonal block of a non-negative matrix. */
export interface Block {
  indices: number[];
  matrix: Matrix;
  radius: number;
}

/**
 * The spectral radius of an irreducible non-negative matrix, cyclic or not.
 *
 * Factoring σI − A tells on which side of the radius σ lies, which is enough for bisection. From above, inverse
 * iteration also gives Collatz and Wielandt's bounds, and those close in much faster.
 */
function radiusOf(matrix: Matrix): number {
  const rowSums = matrix.map(sum);
  let [low, high] = [Math.min(...rowSums), Math.max(...rowSums)];
  let x = matrix.map(() => 1);
  for (let turn = 0; turn < 100 && high - low > 1e-15 * high; turn++) {
    const sigma = Math.sqrt(low) * Math.sqrt(high);
    const factors = factorShifted(sigma, matrix);
    if (!factors) {
      low = sigma;
      continue;
    }
    high = sigma;
    for (let repeat = 0; repeat < 3; repeat++) {
      const y = solveInPlace(factors, [...x]);
      if (!y.every((entry) => entry > 1e-150 && entry < 1e150)) break;
      const gaps = x.map((entry, i) => entry / y[i]);
      low = Math.max(low, sigma - Math.max(...gaps));
      high = Math.min(high, sigma - Math.min(...gaps));
      x = sharesOf(y);
    }
  }
  return high;
}

/** The irreducible blocks, the one with the largest spectral radius first. */
export function blocksOf(whole: Matrix): Block[] {
  return strongBlocks(whole)
    .map((indices) => {
      const matrix = submatrix(whole, indices);
      return { indices, matrix, radius: radiusOf(matrix) };
    })
    .sort((a, b) => b.radius - a.radius);
}

export const spectralRadius = (matrix: Matrix): number => blocksOf(matrix)[0].radius;

/**
 * The eigenvector, with sum 1, for a positive spectral radius that only the block at `indices` has.
 * It is exactly zero wherever that block does not lead.
 */
export function perronVector(matrix: Matrix, radius: number, indices: Vector): number[] {
  let factors = null;
  for (let margin = 1e-13; !factors && margin < 1; margin *= 10) factors = factorShifted(radius * (1 + margin), matrix);
  if (!factors) throw new RangeError(`${radius} is not the spectral radius of this matrix.`);
  let x: number[] = matrix.map((_, i) => (indices.includes(i) ? 1 : 0));
  for (let repeat = 0; repeat < 5; repeat++) x = sharesOf(solveInPlace(factors, x));
  return x;
}
