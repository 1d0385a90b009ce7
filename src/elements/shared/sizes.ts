import type { Axis } from '../../charts/axes.js';
import type { Lines, Series } from '../../charts/lines.js';

/** Sizes given as logarithms, for a plain scale; or for a log scale, if they range too widely to be seen on one. */
export function sizes(y: Axis, series: Series[]): Pick<Lines, 'y' | 'series'> {
  const logs = series[0].values.filter(Number.isFinite) as number[];
  if (Math.max(...logs) - Math.min(...logs) > Math.log(30)) return { y: { ...y, log: true }, series };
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
