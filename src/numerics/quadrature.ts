import { lazy } from '../runtime/memo.js';
import { evenly } from './vectors.js';

const [REACH, INTERVALS] = [3, 36];

/** The tanh-sinh rule on (0, 1). Its places crowd towards the ends, so a curve may be endlessly steep there. */
const rule = lazy(() =>
  evenly(-REACH, REACH, INTERVALS).map((t) => {
    const u = (Math.PI / 2) * Math.sinh(t);
    return [(1 + Math.tanh(u)) / 2, (((Math.PI * REACH) / (2 * INTERVALS)) * Math.cosh(t)) / Math.cosh(u) ** 2];
  }),
);

/** Where to take a function that is smooth between two points, and the weights that sum its values to its integral. */
export const nodesBetween = (from: number, to: number): [x: number, weight: number][] =>
  rule().map(([place, weight]) => [from + place * (to - from), weight * (to - from)]);

export function integral(f: (x: number) => number, from: number, to: number): number {
  let total = 0;
  for (const [place, weight] of rule()) total += weight * f(from + place * (to - from));
  return total * (to - from);
}
