import type { Adjustment } from '../../../figure/definition.js';
import type { Words } from '../../../i18n/words.js';

/** Words of the three elements in which families imitate one another. */
export const families = {
  b: 'Imitation *b*',
  years: 'Time span',
  b1: 'First threshold *b*₁',
  b2: 'Second threshold *b*₂',
  lambda1: 'Large families alone *λ*₁',
  lambda2: 'Small families alone *λ*₂',
  regime: 'Transition',
  'regime.none': 'none',
  'regime.partial': 'partial',
  'regime.complete': 'complete',
  lowFertilityShare: 'In small families in the end',
  high: 'Large families',
  low: 'Small families',
  mixture: 'Both kinds',
  shareOfEveryone: 'Share of the population',
  longRun: 'Long run: {share}',
  zoneNone: 'No transition',
  zonePartial: 'Partial',
  zoneComplete: 'Complete',
  sayNone: 'No transition: small families fade to a vanishing share, and the population {trend}.',
  sayPartial: 'Partial transition: {share} end up in small families, and the population {trend}.',
  sayComplete: 'Complete transition: everyone ends up in small families, and the population {trend}.',
  'sayUnfinished.none': 'No transition in the end, but in year {year} small families are still at {now}.',
  'sayUnfinished.partial':
    'Partial transition: {share} end up in small families, but in year {year} they are still at {now}.',
  'sayUnfinished.complete': 'Complete transition in the end, but in year {year} small families are still at {now}.',
  sayOnlyHigh: 'Nobody starts in a small family, so there is no one to imitate: the population {trend}.',
  sayOnlyLow: 'Everyone starts in a small family, and large ones never appear: the population {trend}.',
  'view.shares': 'Shares',
  'view.growth': 'Growth',
  peopleAYear: 'People a year',
};

/** The slider for b, out to `reach`, with the thresholds marked on it. */
export function imitationSlider(reach: number, b1: number | null, b2: number | null): Adjustment {
  const step = Number(`1e${Math.floor(Math.log10(reach / 150))}`);
  return { slider: [0, reach, step], marks: { '*b*₁': b1, '*b*₂': b2 === b1 ? null : b2 } };
}

export function regimeSentence(
  words: Words<keyof typeof families>,
  regime: 'none' | 'partial' | 'complete',
  growthRate: number,
  share: number,
): string {
  const key = ({ none: 'sayNone', partial: 'sayPartial', complete: 'sayComplete' } as const)[regime];
  return words.t(key, { share: words.number(share, 'share'), trend: words.logTrend(growthRate) });
}

/** What stands for a sentence on the long run, if the chart ends well short of that. */
export function unfinishedSentence(
  words: Words<keyof typeof families>,
  regime: 'none' | 'partial' | 'complete',
  longRun: number,
  last: { time: number; share: number },
): string | undefined {
  if (Math.abs(last.share - longRun) <= 0.02) return undefined;
  const [share, now] = [longRun, last.share].map((one) => words.number(one, 'share'));
  return words.t(`sayUnfinished.${regime}`, { share, now, year: words.number(last.time) });
}
