// Levenberg and Marquardt's method, for a few unknowns. Libraries for it bring a whole matrix package along.
import type { Steps } from '../runtime/steps.js';
import { factorShifted, solveInPlace } from './linear.js';
import { type Vector, dot, mapCells } from './vectors.js';

export interface LeastSquares {
  values: Vector;
  /** The sum of the squared residuals. */
  cost: number;
  /** For each unknown, how far a change of 1 in it moves the residuals, once the others have made up what they can. */
  grip: number[];
}

const MOST_TURNS = 300;
const NUDGE = 1e-5;

/** Damping that leaves JᵀJ solvable, so that one loose unknown does not hide the grip on the others. */
const FLOOR = 1e-12;

/** Solves (JᵀJ + damping·I)x = b, given JᵀJ. */
function solved(normal: Vector[], damping: number, b: number[]): number[] | null {
  const factors = factorShifted(
    damping,
    mapCells(normal, (cell) => -cell),
  );
  return factors && solveInPlace(factors, b);
}

/** The nearest minimum to `start`. Scale the unknowns and the residuals so that 1 is large. Residuals may be NaN out of bounds. */
export function* leastSquares(
  residualsOf: (values: Vector) => number[] | Steps<number[]>,
  start: Vector,
): Steps<LeastSquares> {
  function* residualsAt(at: Vector): Steps<number[]> {
    const found = residualsOf(at);
    return Array.isArray(found) ? found : yield* found;
  }
  let [values, residuals, damping] = [start, yield* residualsAt(start), 1e-3];
  let normal: Vector[] = [];
  for (let turn = 0, isMoving = true; turn < MOST_TURNS && isMoving; turn++) {
    const slopes: number[][] = [];
    for (const j of values.keys()) {
      const nudged = (by: number): Vector => values.map((value, k) => value + (k === j ? by : 0));
      const [up, down] = [yield* residualsAt(nudged(NUDGE)), yield* residualsAt(nudged(-NUDGE))];
      slopes.push(up.map((residual, i) => (residual - down[i]) / (2 * NUDGE)));
    }
    normal = slopes.map((one) => slopes.map((other) => dot(one, other)));
    const [cost, size] = [dot(residuals, residuals), Math.max(...normal.map((row, j) => row[j]))];
    const downhill = slopes.map((slope) => -dot(slope, residuals));
    for (isMoving = false; damping < 1e6; damping *= 10) {
      const step = solved(normal, damping * size, [...downhill]) ?? downhill.map(() => 0);
      const next = values.map((value, j) => value + step[j]);
      const there = yield* residualsAt(next);
      if (!(dot(there, there) < cost)) continue;
      [values, residuals, damping] = [next, there, Math.max(damping / 10, 1e-14)];
      isMoving = dot(step, step) > 1e-18 && dot(there, there) < cost * (1 - 1e-13);
      break;
    }
    yield;
  }
  const grip = values.map((_, j) => {
    const column = solved(
      normal,
      FLOOR,
      values.map((_, k) => Number(k === j)),
    );
    return (column && 1 / Math.sqrt(column[j])) || 0;
  });
  return { values, cost: dot(residuals, residuals), grip };
}
