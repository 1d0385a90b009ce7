import { type Factors, factorShifted, solveInPlace } from './linear.js';
import { type Matrix, type Vector, tabulate, transpose } from './vectors.js';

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

/** The factors of I/(h/count) − J for count = 1, 2, 3… Any J will do, but the nearer it is, the lower the order needed. */
function factorsFor(jacobian: Matrix, h: number): (count: number) => Factors | null {
  const known: (Factors | null)[] = [];
  return (count) => (known[count] ??= factorShifted(count / h, jacobian));
}

/** Crosses a step in 1, 2, 3… linearly implicit Euler steps and extrapolates, until two orders agree. Null if they never do. */
function extrapolate(
  f: Field,
  start: Vector,
  factors: ReturnType<typeof factorsFor>,
  tolerance: number,
): { y: Vector; order: number } | null {
  const size = start.length;
  const slope = f(start);
  const y = start.slice();
  const changes: number[][] = [];
  for (let order = 1; order <= HIGHEST_ORDER; order++) {
    const lu = factors(order);
    if (!lu) return null;
    const change = solveInPlace(lu, slope.slice());
    for (let step = 1; step < order; step++) {
      for (let i = 0; i < size; i++) y[i] = start[i] + change[i];
      const increment = solveInPlace(lu, f(y));
      for (let i = 0; i < size; i++) change[i] += increment[i];
    }
    changes.push(change);

    // Neville's scheme, in place. The last correction is what the highest order adds to the one below it.
    let agreed = order > 1;
    for (let k = order - 2; k >= 0; k--) {
      for (let i = 0; i < size; i++) {
        const correction = (changes[k + 1][i] - changes[k][i]) / (order / (k + 1) - 1);
        changes[k][i] = changes[k + 1][i] + correction;
        if (k === 0) agreed &&= Math.abs(correction) <= tolerance;
      }
    }
    if (agreed) return { y: start.map((value, i) => value + changes[0][i]), order };
  }
  return null;
}

/** One step of the method that `integrate` uses. Null if it is too long; and with `isEasy` if a longer one would do. */
export function implicitStep(f: Field, y: Vector, h: number, tolerance: number): { y: Vector; isEasy: boolean } | null {
  const step = extrapolate(f, y, factorsFor(jacobianOf(f, y), h), tolerance);
  return step && { y: step.y, isEasy: step.order < HIGHEST_ORDER - 1 };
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
  let factored: { stride: number; factors: ReturnType<typeof factorsFor> } | undefined;
  return tabulate(intervals + 1, (index) => {
    for (let left = index && interval; left > 0;) {
      if (++steps > MOST_STEPS + intervals) throw new RangeError('The integration makes no progress.');
      const stride = Math.min(h, left);
      // The Jacobian is most of the cost of an easy step, so it is kept for a few steps of one length.
      if (factored?.stride !== stride || steps % 8 === 0)
        factored = { stride, factors: factorsFor(jacobianOf(f, y), stride) };
      const step = extrapolate(f, y, factored.factors, tolerance);
      if (!step) {
        h = stride / 3;
        continue;
      }
      y = step.y;
      left -= stride;
      if (step.order < HIGHEST_ORDER) h = Math.max(h, 2 * stride);
    }
    return y;
  });
}
