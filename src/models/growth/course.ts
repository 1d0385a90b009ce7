// The size of a population over time.
import { integrate } from '../../numerics/ode.js';
import type { Vector } from '../../numerics/vectors.js';
import { type Path, valueAt } from '../projection/paths.js';
import { requireThat } from '../require.js';
import { TIE, equilibria } from './equilibria.js';
import { type Growth, change, checkGrowth, isMap, nextSize } from './laws.js';

/** Whether a size is an equilibrium. Rounding would carry a population away from one that is unstable. */
export const isAtRest = (growth: Growth, N: number): boolean =>
  equilibria(growth).some(({ size }) => Math.abs(size - N) <= TIE * size);

/** A quota or an effort that changes, by years from the start. It takes the place of the one in `Growth`. */
export type Harvest = Partial<Record<'quota' | 'effort', Path>>;

export const growthAt = (growth: Growth, { quota, effort }: Harvest, time: number): Growth => ({
  ...growth,
  quota: valueAt(quota ?? growth.quota, time),
  effort: valueAt(effort ?? growth.effort, time),
});

/** The times at which a harvest turns. */
export const turnsOf = ({ quota = [], effort = [] }: Harvest): number[] => [...quota, ...effort].map(([time]) => time);

/** Takes a size from one time so many years on. */
type Advance = (size: number, years: number, from: number) => number;

/** The harvest of a year is that of its start. */
const byMap =
  (growth: Growth, harvest?: Harvest): Advance =>
  (size, years, from) => {
    requireThat(Number.isInteger(years), 'whole years for a map');
    let N = size;
    for (let year = 0; year < years; year++) N = nextSize(harvest ? growthAt(growth, harvest, from + year) : growth, N);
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

/** A harvest that changes must do so evenly within each call. Time is then a second unknown. */
const byIntegration =
  (growth: Growth, harvest?: Harvest): Advance =>
  (size, years, from) => {
    const at = (time: number): Growth => (harvest ? growthAt(growth, harvest, from + time) : growth);
    const quota = Math.max(at(0).quota, at(years).quota);
    // A quota takes the size through 0, so the logarithm gives way to one that is straight there.
    const [toScale, toSize, slope] = quota ? [Math.asinh, Math.sinh, Math.cosh] : [Math.log, Math.exp, Math.exp];
    const unit = quota ? Math.min(size, quota) : size;
    const clock = harvest ? [1] : [];
    const field = ([y, time]: Vector): number[] => {
      const stretch = unit * slope(y);
      return [stretch > 1e-300 ? change(at(time), Math.max(unit * toSize(y), 0)) / stretch : 0, ...clock];
    };
    const [, [y]] = integrate(field, [toScale(size / unit), ...clock.map(() => 0)], years, 1, 1e-10);
    return Math.max(unit * toSize(y), 0);
  };

/** The size at each of these times, which must rise from 0. A population that reaches 0 stays there. */
export function sizesAt(growth: Growth, initial: number, times: Vector, harvest?: Harvest): number[] {
  const turns = turnsOf(harvest ?? {}).sort((a, b) => a - b);
  for (const time of [0, ...turns]) checkGrowth(growthAt(growth, harvest ?? {}, time), initial);
  requireThat(
    times.every((time, i) => time >= (times[i - 1] ?? 0)),
    'times that rise from 0',
  );
  if (!harvest && isAtRest(growth, initial)) return times.map(() => initial);
  const { model, quota } = growth;
  const hasFormula = !harvest && (model === 'exponential' || (model === 'logistic' && !quota));
  const advance = (isMap(growth) ? byMap : hasFormula ? byFormula : byIntegration)(growth, harvest);
  let [size, now] = [initial, 0];
  return times.map((time) => {
    for (const next of [...(isMap(growth) ? [] : turns.filter((turn) => turn > now && turn < time)), time]) {
      if (size && next > now) size = advance(size, next - now, now);
      now = next;
    }
    return size;
  });
}
