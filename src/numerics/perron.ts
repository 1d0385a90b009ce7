import type { Steps } from '../runtime/steps.js';
import { sourcesOf, strongBlocks } from './graph.js';
import { factorShifted, solveInPlace } from './linear.js';
import { type Matrix, mapCells, submatrix, sum, transpose } from './vectors.js';

/** The spectral radius of a non-negative matrix, with its positive eigenvector w. */
interface Perron {
  radius: number;
  /** log w, up to a constant: along a chain of classes, w itself can outrun floating point. */
  logVector: number[];
  /** The similar matrix mᵢⱼwⱼ/wᵢ, whose rows all sum to the radius. */
  levelled: Matrix;
}

/** An irreducible diagonal block of a non-negative matrix. */
export interface Block extends Perron {
  indices: number[];
  matrix: Matrix;
}

/** Some steps of inverse iteration from a vector of ones. Null if σ is not above the radius, or the first overflows. */
function inverseIterate(sigma: number, matrix: Matrix): number[] | null {
  const factors = factorShifted(sigma, matrix);
  let x: number[] | null = null;
  for (let repeat = 0; factors && repeat < 8; repeat++) {
    const y: number[] = solveInPlace(
      factors,
      matrix.map((_, i) => sigma * (x?.[i] ?? 1)),
    );
    const least = Math.min(...y);
    if (!y.every((entry) => entry / least < 1e100)) break;
    const earlier: number[] | null = x;
    x = y.map((entry) => entry / least);
    if (earlier && x.every((entry, i) => Math.abs(entry / earlier[i] - 1) < 1e-15)) break;
  }
  return x;
}

/**
 * For a matrix that has a positive eigenvector, cyclic or not.
 *
 * The radius lies between the least and the greatest row sum (Collatz and Wielandt). Rescaling the matrix by each
 * better guess at w brings them together, so that at the end every entry of w is accurate, however small.
 */
export function* perronOf(matrix: Matrix, knownRadius?: number): Steps<Perron> {
  const tolerance = Number.EPSILON * (matrix.length + 4);
  const logVector = matrix.map(() => 0);
  // The shift is this far down from the upper bound to the lower. At 0 it is sure to work, but may gain little.
  let daring = 0.25;
  for (let levelled = matrix, turn = 0; ; turn++) {
    const sums = levelled.map(sum);
    const [low, high] = [Math.min(...sums), Math.max(...sums)];
    if (high - low <= tolerance * high || turn === 300) return { radius: (low + high) / 2, logVector, levelled };
    const sigma = turn === 0 && knownRadius ? knownRadius * (1 + 1e-9) : high ** (1 - daring) * low ** daring;
    yield;
    const x = inverseIterate(sigma * (1 + tolerance), levelled);
    daring = x ? Math.min(3 * daring, 0.25) : daring / 8;
    if (!x) continue;
    levelled = mapCells(levelled, (cell, i, j) => cell * (x[j] / x[i]));
    x.forEach((entry, i) => (logVector[i] += Math.log(entry)));
  }
}

/** The irreducible blocks, the one with the largest spectral radius first. */
export function* blocksOf(whole: Matrix): Steps<Block[]> {
  const blocks: Block[] = [];
  for (const indices of strongBlocks(whole)) {
    const matrix = submatrix(whole, indices);
    blocks.push({ indices, matrix, ...(yield* perronOf(matrix)) });
  }
  return blocks.sort((a, b) => b.radius - a.radius);
}

/**
 * The logarithm of the eigenvector for a positive spectral radius that only the block around `index` has.
 * It is −∞ wherever that block does not lead.
 */
export function* logPerronVector(matrix: Matrix, index: number, radius?: number): Steps<number[]> {
  const reached = sourcesOf(transpose(matrix), index);
  const { logVector } = yield* perronOf(submatrix(matrix, reached), radius);
  return matrix.map((_, i) => logVector[reached.indexOf(i)] ?? -Infinity);
}
