import { type Mark, dots } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import type { Scene } from '../solution.js';

/** What becomes of the population in the long run. */
export function fateSentence({ solution: { initial, longRun }, words }: Scene): string {
  const { kind, range, period, lyapunovExponent } = longRun();
  const [from, least, most] = [initial, ...range].map((size) => words.number(size, 'count'));
  const fate = range.every((size) => size === initial) ? 'stays' : kind;
  const key = fate === 'irregular' && (lyapunovExponent ?? 0) > 0 ? 'chaotic' : fate;
  return words.t(`sayFate.${key}`, { from, least, most, period: period ?? 0 });
}

/** Solid dots for the equilibria that are stable, and rings for the others. */
export function equilibriumDots({ solution, words: { t } }: Scene, pointOf: (size: number) => Point): Mark[] {
  return [true, false].map((isStable) => {
    const points = solution.equilibria().flatMap(({ size, stable }) => (stable === isStable ? [pointOf(size)] : []));
    return dots(points, { radius: 4.5, fill: isStable, key: t(isStable ? 'stable' : 'unstable') });
  });
}
