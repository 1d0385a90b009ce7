// The size of a population over time.
import { integrate } from '../../numerics/ode.js';
import type { Vector } from '../../numerics/vectors.js';
import { requireThat } from '../require.js';
import { TIE, equilibria } from './equilibria.js';
import { type Growth, change, checkGrowth, isMap, nextSize } from './laws.js';

/** Whether a size is an equilibrium. Rounding would carry a population away from one that is unstable. */
export const isAtRest = (growth: Growth, N: number): boolean =>
  equilibria(growth).some(({ size }) => Math.abs(size - N) <= TIE * size);

/** Takes a size so many years on. */
type Advance = (size: number, years: number) => number;

const byMap =
  (growth: Growth): Advance =>
  (size, years) => {
    requireThat(Number.isInteger(years), 'whole years for a map');
    let N = size;
    for (let year = 0; year < years; year++) N = nextSize(growth, N);
    return N;
  };

/** For N′ = aN − bN² − q, where b or q is 0. */
const byFormula =
  ({ model, r, capacity, quota, effort }: Growth): Advance =>
  (size, years) => {
    const [a, b] = [r - effort, model === 'logistic' ? r / capacity : 0];
    const span = a ? -Math.expm1(-a * years) / a : years;
    if (b) return size / (Math.exp(-a * years) + b * size * span);
    const left = quota ? size - quota * span : size;
    return left > 0 ? left * Math.exp(a * years) : 0;
  };

function byIntegration(growth: Growth): Advance {
  const { quota } = growth;
  // A quota takes the size through 0, so the logarithm gives way to one that is straight there.
  const [toScale, toSize, slope] = quota ? [Math.asinh, Math.sinh, Math.cosh] : [Math.log, Math.exp, Math.exp];
  return (size, years) => {
    const unit = quota ? Math.min(size, quota) : size;
    const field = ([y]: Vector): number[] => {
      const stretch = unit * slope(y);
      return [stretch > 1e-300 ? change(growth, Math.max(unit * toSize(y), 0)) / stretch : 0];
    };
    const [, [y]] = integrate(field, [toScale(size / unit)], years, 1, 1e-10);
    return Math.max(unit * toSize(y), 0);
  };
}

/** The size at each of these times, which must rise from 0. A population that reaches 0 stays there. */
export function sizesAt(growth: Growth, initial: number, times: Vector): number[] {
  checkGrowth(growth, initial);
  requireThat(
    times.every((time, i) => time >= (times[i - 1] ?? 0)),
    'times that rise from 0',
  );
  if (isAtRest(growth, initial)) return times.map(() => initial);
  const { model, quota } = growth;
  const hasFormula = model === 'exponential' || (model === 'logistic' && !quota);
  const advance = (isMap(growth) ? byMap : hasFormula ? byFormula : byIntegration)(growth);
  let size = initial;
  return times.map((time, i) => {
    const years = time - (times[i - 1] ?? 0);
    return size && years ? (size = advance(size, years)) : size;
  });
}
