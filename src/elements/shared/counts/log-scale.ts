import type { Axis } from '../../../charts/axes.js';
import type { Lines, Series } from '../../../charts/lines.js';

/** The ratio of the largest to the least of some sizes that are given as logarithms. Those that are 0 are left out. */
export function spreadOf(logs: Series['values']): number {
  const finite = logs.filter(Number.isFinite) as number[];
  return Math.exp(Math.max(...finite) - Math.min(...finite));
}

/** Whether sizes that are given as logarithms range too widely to be seen on a plain scale. */
export const rangesWidely = (logs: Series['values']): boolean => spreadOf(logs) > 30;

/** Sizes that are given as logarithms, for a log scale or a plain one. */
export function sizes(y: Axis, series: Series[], log = rangesWidely(series[0].values)): Pick<Lines, 'y' | 'series'> {
  if (log) return { y: { ...y, log }, series };
  const plain = series.map((one) => ({
    ...one,
    values: one.values.map((log) => (log === null ? null : Math.exp(log))),
  }));
  return { y, series: plain };
}

/** The step between kept moments that leaves at most 250 of them. */
export function strideFor(steps: number): number {
  return [1, 2, 5, 10, 20, 50, 100, 200].find((stride) => steps <= 250 * stride) ?? 500;
}
