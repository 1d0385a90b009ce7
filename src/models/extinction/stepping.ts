import type { Matrix } from '../../numerics/vectors.js';

/** Takes the shares of the classes, which start at some place in an array, a year on. Gives the log growth of their total. */
export type Stepper = (shares: Float64Array, at: number) => number;

/** So many multiplications make one step of long work. */
export const WORK_IN_STEP = 500_000;

/** The multiplications in a year of the fullest of some matrices. */
export const workOf = (matrices: readonly Matrix[]): number =>
  Math.max(...matrices.map((matrix) => matrix.length + matrix.flat().filter(Boolean).length));

/** Life cycles are mostly zeros, so only the other cells are kept. */
export function stepperOf(matrix: Matrix): Stepper {
  const cells = matrix.flatMap((row, to) => row.flatMap((rate, from) => (rate ? { to, from, rate } : [])));
  const next = new Float64Array(matrix.length);
  return (shares, at) => {
    let total = 0;
    for (const { to, from, rate } of cells) {
      const flow = rate * shares[at + from];
      next[to] += flow;
      total += flow;
    }
    for (let i = 0; i < next.length; i++) {
      shares[at + i] = total && next[i] / total;
      next[i] = 0;
    }
    return Math.log(total);
  };
}
