import { type Matrix, type Vector, mapCells, sharesOf, sum } from '../../numerics/vectors.js';
import { checkMatrix } from '../matrix/analysis.js';
import { isNonNegative, requireThat } from '../require.js';

/** Each year's log growth is drawn from a normal distribution. */
export interface Lognormal {
  mean: number;
  variance: number;
}

/** Each year one of the matrices is drawn, with chances in proportion to the weights. */
export interface Matrices {
  matrices: readonly Matrix[];
  weights: Vector;
}

export type Environment = Lognormal | Matrices;

export function checkEnvironment(environment: Environment): void {
  if ('mean' in environment) {
    const { mean, variance } = environment;
    return requireThat(Number.isFinite(mean) && isNonNegative(variance), 'a mean, and a variance of 0 or more');
  }
  const { matrices, weights } = environment;
  matrices.forEach(checkMatrix);
  requireThat(
    matrices.every(({ length }) => length === matrices[0].length),
    'matrices of one size',
  );
  requireThat(
    weights.length === matrices.length && weights.every(isNonNegative) && sum(weights) > 0,
    'a weight for each matrix, not all 0',
  );
}

/** Ā. */
export function meanMatrix({ matrices, weights }: Matrices): Matrix {
  const chances = sharesOf(weights);
  return mapCells(matrices[0], (_, i, j) => sum(matrices.map((matrix, k) => chances[k] * matrix[i][j])));
}

/** The mean and variance from counts, each gap weighed by its years (Dennis, Munholland and Scott 1991). */
export function fromCounts(years: Vector, counts: Vector): Lognormal {
  const gaps = years.slice(1).map((year, i) => year - years[i]);
  requireThat(
    counts.length > 2 && counts.length === years.length && [...gaps, ...counts].every((value) => value > 0),
    'three counts or more, all above 0, in rising years',
  );
  const growths = gaps.map((_, i) => Math.log(counts[i + 1] / counts[i]));
  const mean = sum(growths) / sum(gaps);
  const squares = growths.map((growth, i) => (growth - mean * gaps[i]) ** 2 / gaps[i]);
  return { mean, variance: sum(squares) / (gaps.length - 1) };
}

/** Draws the number of a matrix. */
export function drawsOf(weights: Vector, luck: () => number): () => number {
  let reached = 0;
  const bounds = sharesOf(weights).map((chance) => (reached += chance));
  return () => {
    const drawn = luck() * reached;
    let k = 0;
    while (bounds[k] <= drawn) k++;
    return k;
  };
}
