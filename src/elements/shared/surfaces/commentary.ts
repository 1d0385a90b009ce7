// What is said of a source, and how the controls suit it.
import type { Adjustment, Scene } from '../../../figure/definition.js';
import type { Words } from '../../../i18n/words.js';
import { countryAdjustment } from '../people/country-year.js';
import { sexAdjustment } from '../people/sex.js';
import type { Source } from './types.js';

type WithSource = Scene<{ source: Source }>;

export const subject = ({ solution: { source }, words }: WithSource): (string | undefined)[] => [
  source.country?.nameIn(words.language) ?? source.place,
  source.sex && words.t(`sex.${source.sex}`),
];

/** @param showsProjections The figure draws the years that the UN has projected. */
export function whoseRates(scene: WithSource, showsProjections: boolean): string | undefined {
  const { isMadeUp, country, lastObserved } = scene.solution.source;
  const [{ t }, name] = [scene.words, subject(scene).filter(Boolean).join(', ')];
  if (isMadeUp) return t('madeUp');
  if (!country) return name && t('whose', { name });
  return t(showsProjections ? 'unProjections' : 'unEstimates', { name, year: String(lastObserved + 1) });
}

export const credits = ({ solution, words }: WithSource): (string | undefined)[] => [
  solution.source.country && words.t('unCredit'),
];

export function sourceAdjustments(scene: WithSource): Record<string, Adjustment> {
  const { country, sexes, sex } = scene.solution.source;
  return { country: countryAdjustment(scene, country), sex: sexAdjustment(scene.words, sexes, sex) };
}

export const spanText = ({ t }: Words, [from, to]: readonly number[]): string =>
  t('yearSpan', { from: String(from), to: String(to) });
