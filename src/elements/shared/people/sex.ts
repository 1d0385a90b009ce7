import type { Adjustment } from '../../../figure/definition.js';
import { choice } from '../../../figure/parameter.js';
import type { Words } from '../../../i18n/words.js';
import { InputError } from '../../../input/errors.js';

export const SEXES = ['female', 'male', 'both'] as const;

export type Sex = (typeof SEXES)[number];

export const sex = choice({ default: undefined, choices: SEXES });

export function checkSex({ sexes }: { sexes: readonly Sex[] }, wanted: Sex): void {
  if (sexes.includes(wanted)) return;
  const wording = sexes.length ? 'noSuchSex' : 'noSexes';
  throw new InputError('noRows', { wording, text: wanted, choices: sexes.join(', ') });
}

/** A menu of the sexes that some data tell apart. If they tell none apart, an author who gives one is told. */
export const sexAdjustment = ({ t }: Words, sexes: readonly Sex[], value?: Sex): Adjustment => ({
  value,
  idle: !sexes.length,
  hidden: sexes.length < 2,
  first: true,
  options: sexes.map((one) => [one, t(`sex.${one}`)]),
});
