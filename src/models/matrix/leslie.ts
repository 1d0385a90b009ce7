import { type Matrix, type Vector, mapCells, tabulate } from '../../numerics/vectors.js';
import { requireThat } from '../require.js';

/** A projection matrix (column = from, row = to) and the part of it that is births. */
export interface LifeCycle {
  matrix: Matrix;
  births: Matrix;
}

/** `survival` has one entry fewer than `fertility`; or as many, the last then staying in an open class. */
export function leslie(fertility: Vector, survival: Vector): LifeCycle {
  const size = fertility.length;
  requireThat(size > 0 && [size - 1, size].includes(survival.length), 'one survival rate fewer than fertilities');
  const births = tabulate(size, (row) => fertility.map((offspring) => (row ? 0 : offspring)));
  const matrix = births.map((row) => [...row]);
  survival.forEach((share, from) => (matrix[Math.min(from + 1, size - 1)][from] += share));
  return { matrix, births };
}

/** Whether all below the first row is survival to the next class, or in the last. */
export function isLeslieShaped(matrix: Matrix): boolean {
  const last = matrix.length - 1;
  return matrix.every(
    (row, to) => to === 0 || row.every((cell, from) => cell === 0 || to === Math.min(from + 1, last)),
  );
}

/** The first row of a Leslie-shaped matrix. In any other, births cannot be told from survival: null. */
export function leslieBirths(matrix: Matrix): Matrix | null {
  return isLeslieShaped(matrix) ? mapCells(matrix, (cell, to) => (to ? 0 : cell)) : null;
}

/** The same life cycle with every birth multiplied by `factor`. */
export function scaleBirths({ matrix, births }: LifeCycle, factor: number): LifeCycle {
  return {
    matrix: mapCells(matrix, (cell, to, from) => Math.max(cell - births[to][from], 0) + factor * births[to][from]),
    births: mapCells(births, (cell) => factor * cell),
  };
}

/**
 * The matrix of a species that breeds in one pulse, from survivorship lₓ and offspring mₓ at ages 0, 1, 2… steps.
 * Counted just before breeding, the youngest class is nearly one step old; just after, it is newborn.
 */
export function birthPulse(survivorship: Vector, offspring: Vector, census: 'pre' | 'post'): LifeCycle {
  requireThat(
    survivorship.length > 1 && offspring.length === survivorship.length && offspring[0] === 0,
    'lx and mx of one length, from age 0, with no offspring at age 0',
  );
  const survival = survivorship.slice(1).map((alive, age) => alive && alive / survivorship[age]);
  if (census === 'pre') {
    const fertility = offspring.slice(1).map((young) => young * survival[0]);
    return leslie(fertility, survival.slice(1));
  }
  return leslie([...survival.map((share, age) => share * offspring[age + 1]), 0], survival);
}
