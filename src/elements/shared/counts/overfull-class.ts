import { type Matrix, sum } from '../../../numerics/vectors.js';

/** Published rates are rounded, so that a class's may add up to a little over 1. */
const MOST_SURVIVORS = 1.01;

/** With no young in its first row, or no empty cell, a matrix may be of islands or the like, whose cells are not chances. */
export const isLifeCycle = (matrix: Matrix, births?: Matrix | null): boolean =>
  matrix[0].slice(1).some(Boolean) && (!!births || matrix.some((row) => row.includes(0)));

/**
 * The first class with more survivors than members. Where births are not known, only what stays in a class or moves on
 * to a later one is counted, and nothing in the first row.
 */
export function overfullClass(matrix: Matrix, births?: Matrix | null): { from: number; share: number } | undefined {
  const survivors = (row: readonly number[], to: number, from: number): number =>
    births ? row[from] - births[to][from] : to && to >= from ? row[from] : 0;
  const shares = matrix.map((_, from) => sum(matrix.map((row, to) => survivors(row, to, from))));
  const from = shares.findIndex((share) => share > MOST_SURVIVORS);
  return from < 0 ? undefined : { from, share: shares[from] };
}
