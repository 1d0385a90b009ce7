import { type Factors, factorShifted, solveInPlace } from './linear.js';
import { type Matrix, type Vector, clamp, tabulate, transpose } from './vectors.js';

/** The right-hand side of y′ = f(y). */
export type Field = (y: Vector) => number[];

const HIGHEST_ORDER = 7;
const MOST_STEPS = 200_000;

function jacobianOf(f: Field, y: Vector): Matrix {
  const nudge = 1e-8;
  const here = f(y);
  const columns = y.map((_, j) =>
    f(y.map((value, i) => (i === j ? value + nudge : value))).map((there, i) => (there - here[i]) / nudge),
  );
  return transpose(columns);
}

/** The change in y over `count` linearly implicit Euler steps, given the factors of I/step − J. */
function eulerChange(f: Field, start: Vector, count: number, factors: Factors): number[] {
  const y = [...start];
  const change = y.map(() => 0);
  for (let step = 0; step < count; step++) {
    const increment = solveInPlace(factors, f(y));
    for (let i = 0; i < y.length; i++) y[i] = start[i] + (change[i] += increment[i]);
  }
  return change;
}

/** Crosses `h` in 1, 2, 3… Euler steps and extrapolates, until two orders agree. Null if they never do. */
function extrapolatedStep(f: Field, y: Vector, h: number, tolerance: number): { y: number[]; order: number } | null {
  const jacobian = jacobianOf(f, y);
  const estimates: number[][] = [];
  for (let order = 1; order <= HIGHEST_ORDER; order++) {
    const factors = factorShifted(order / h, jacobian);
    if (!factors) return null;
    estimates.push(eulerChange(f, y, order, factors));
    // Neville's scheme, in place: afterwards the first estimate has the highest order and the second the next.
    for (let k = order - 2; k >= 0; k--) {
      const [coarse, fine] = [estimates[k], estimates[k + 1]];
      for (let i = 0; i < y.length; i++) coarse[i] = fine[i] + (fine[i] - coarse[i]) / (order / (k + 1) - 1);
    }
    const [best, next] = estimates;
    if (next?.every((change, i) => Math.abs(change - best[i]) <= tolerance)) {
      return { y: y.map((value, i) => value + best[i]), order };
    }
  }
  return null;
}

/**
 * The solution of y′ = f(y) at `intervals` equal steps up to `duration`, the start included.
 *
 * Step and order adapt to an absolute `tolerance`, and stiff systems cost no more than others: the method is
 * extrapolated linearly implicit Euler. For a relative tolerance, integrate logarithms.
 */
export function integrate(f: Field, start: Vector, duration: number, intervals: number, tolerance = 1e-9): Vector[] {
  const interval = duration / intervals;
  let [y, h, steps] = [start, interval, 0];
  return tabulate(intervals + 1, (index) => {
    for (let left = index && interval; left > 0;) {
      if (++steps > MOST_STEPS + intervals) throw new RangeError('The integration makes no progress.');
      const stride = clamp(h, 0, left);
      const step = extrapolatedStep(f, y, stride, tolerance);
      if (step) [y, left] = [step.y, left - stride];
      if (!step) h = stride / 3;
      else if (step.order < HIGHEST_ORDER) h = Math.max(h, 2 * stride);
    }
    return y;
  });
}
