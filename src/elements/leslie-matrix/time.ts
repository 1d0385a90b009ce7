// Results are in years. Where a table's ages are in a shorter unit, the words are in those.
import { type Words, isSteady } from '../../i18n/words.js';
import type { TimeUnit } from '../../tables/labels/ages.js';
import { IN_A_YEAR } from '../shared/time-units.js';

interface Timed {
  solution: { stepYears: number; timeUnit?: TimeUnit };
  words: Words;
  peers?: readonly { stepYears: number }[];
}

/** Whether some scenario's steps are of another length. Time is then told in years, so that they can be compared. */
export const hasOtherSteps = ({ solution, peers = [] }: Timed): boolean =>
  peers.some(({ stepYears }) => stepYears !== solution.stepYears);

export function yearsInStep({ width, timeUnit }: { width?: number; timeUnit?: TimeUnit }): number | undefined {
  return width && width / (timeUnit ? IN_A_YEAR[timeUnit] : 1);
}

/** Compounded over a year, the growth in a step of a few days is too large to mean anything. */
export const unitOfStep = (years: number): TimeUnit | undefined => (years * IN_A_YEAR.days < 28 ? 'days' : undefined);

export function rateText(yearly: number, { solution: { timeUnit }, words }: Timed): string | undefined {
  return timeUnit && words.t(`rate.${timeUnit}`, { value: words.number(yearly / IN_A_YEAR[timeUnit], 'rate') });
}

export function durationText(years: number, { solution: { timeUnit }, words }: Timed): string | undefined {
  const count = Number((years * IN_A_YEAR[timeUnit ?? 'days']).toPrecision(3));
  return timeUnit && words.t(`value.${timeUnit}`, { value: words.number(count), count });
}

/** "grows 2% a year", or "grows 14% a day". */
export function trendText(lambda: number, { solution: { stepYears, timeUnit }, words }: Timed): string {
  const change = lambda ** (1 / stepYears / (timeUnit ? IN_A_YEAR[timeUnit] : 1)) - 1;
  if (!timeUnit || isSteady(change)) return words.trend(change);
  const rate = words.t(`rate.${timeUnit}`, { value: words.number(Math.abs(change), 'rate') });
  return words.t(change > 0 ? 'growsBy' : 'shrinksBy', { rate });
}
