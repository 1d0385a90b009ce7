import { spelling } from './text.js';

const WORDS = { female: /^(females?|women)$/, male: /^(males?|men)$/, both: /^both(sexes)?$/ };

export type Sex = 'male' | 'female';

/** The sex that an attribute names. Unlike a table's labels, attributes are in English. */
export const sexCalled = (text: string): Sex | 'both' | undefined =>
  (Object.keys(WORDS) as (Sex | 'both')[]).find((sex) => WORDS[sex].test(spelling(text)));
