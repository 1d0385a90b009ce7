import { type Mark, dots } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import type { LongRun } from '../../../models/growth/long-run.js';
import type { Scene } from '../solution.js';

/** Whether the last of some sizes have come to where they will stay. */
function haveArrived(sizes: number[], { kind, range: [least, most], period }: LongRun): boolean {
  const last = sizes.slice(-Math.max(period ?? 1, kind === 'steady' ? 2 : 1));
  const slack = 0.01 * (most || sizes[0]);
  return Math.abs(Math.min(...last) - least) <= slack && Math.abs(Math.max(...last) - most) <= slack;
}

/**
 * What becomes of the population in the long run.
 * @param drawn The sizes over time, where the chart shows those and may end too soon.
 */
export function fateSentence({ solution: { initial, longRun, changing }, words }: Scene, drawn?: number[]): string {
  const { kind, range, period, lyapunovExponent } = longRun();
  const [from, least, most] = [initial, ...range].map((size) => words.number(size, 'count'));
  const details = { from, least, most, period: period ?? 0 };
  if (!changing && range.every((size) => size === initial)) return words.t('sayFate.stays', details);
  if (kind === 'irregular' && (lyapunovExponent ?? 0) > 0) return words.t('sayFate.chaotic', details);
  const isLater = kind !== 'irregular' && kind !== 'unbounded' && drawn && !haveArrived(drawn, longRun());
  return words.t(isLater ? `sayLater.${kind}` : `sayFate.${kind}`, details);
}

/** Solid dots for the equilibria that are stable, and rings for the others. */
export function equilibriumDots({ solution, words: { t } }: Scene, pointOf: (size: number) => Point): Mark[] {
  return [true, false].map((isStable) => {
    const points = solution.equilibria().flatMap(({ size, stable }) => (stable === isStable ? [pointOf(size)] : []));
    return dots(points, { radius: 4.5, fill: isStable, key: t(isStable ? 'stable' : 'unstable') });
  });
}
