import type { Sex } from '../../input/sex-words.js';
import { memoEach } from '../../runtime/memo.js';
import { SEX_INITIALS } from './lexicon.js';
import { isTotal, says, saysOnly, wordsOf } from './words.js';

/** The sex that a label names in words, if it names just one. */
export const sexIn = memoEach((text: string): Sex | undefined => {
  const [male, female] = [says(text, 'male'), says(text, 'female')];
  return male === female || says(text, 'both') ? undefined : male ? 'male' : 'female';
});

/** Whether a label names a sex or both, and says no more. */
export const isSex = (text: string): boolean =>
  (['male', 'female', 'both'] as const).some((concept) =>
    saysOnly(text, concept, 'male', 'female', 'total', 'sex', 'population', 'aged'),
  );

/** Whether a label, in a column of sexes, is for both. 0, 3 and 9 are the usual codes beside 1 and 2. */
export const isBothSexes = (text: string): boolean =>
  isTotal(text) ||
  /^([039b]|sss)?$/i.test(text) ||
  says(text, 'population') ||
  (says(text, 'male') && says(text, 'female'));

/** The letter that stands alone in a label, as the F of "F" or of "pop_F". */
const initialIn = (text: string): string | undefined =>
  (/ (\p{L}) (\d+ )?$/u.exec(wordsOf(text)) ??
    /^(\p{L}(?=_\p{L}[\p{L}_])|\p{Lu}(?= \p{L}{2}))/u.exec(text))?.[1].toLowerCase();

/** Reads initials by the company that they keep: beside H, for hombres, M is for women. */
export function initialsAmong(labels: readonly string[], agesHeading = ''): (label: string) => Sex | undefined {
  const letters = new Set(labels.map(initialIn).filter((letter) => letter && !'txb'.includes(letter)));
  const pairs = SEX_INITIALS.filter((pair) => [...pair].every((letter) => letters.has(letter)));
  // A life table's columns may be headed l, m and p. Alone, only the commonest initials count.
  const lone =
    letters.size === 1 ? ['mf', 'hw', 'мж'].find((both) => [...both].some((one) => letters.has(one))) : undefined;
  const usual = ['mf', 'hm', 'hf'].includes(pairs[0]) || letters.size === 2 ? pairs[0] : lone;
  // M and V are mannen and vrouwen, or else mujeres and varones.
  const pair = usual === 'mv' && /edad/i.test(agesHeading) ? 'vm' : usual;
  return (label) => (['male', 'female'] as const)[pair?.indexOf(initialIn(label) ?? '?') ?? -1];
}
