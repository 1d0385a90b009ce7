import { spelling } from './text.js';

const WORDS = { female: /^(females?|women)$/, male: /^(males?|men)$/, both: /^both(sexes)?$/ };

type Sex = keyof typeof WORDS;

/** The sex that an attribute names. Unlike a table's labels, attributes are in English. */
export const sexCalled = (text: string): Sex | undefined =>
  (Object.keys(WORDS) as Sex[]).find((sex) => WORDS[sex].test(spelling(text)));
