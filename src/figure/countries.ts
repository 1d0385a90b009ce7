import type { Country } from '../input/countries/country.js';
import type { InputError } from '../input/errors.js';
import { readPairs } from '../input/pairs.js';
import { unquoted } from '../input/text.js';
import type { Parameter } from './parameter.js';

/** The country of some name; or the fault in finding it; or undefined while it loads. */
export type Countries = (name: string) => Country | InputError | undefined;

/** All that may name a country in the text of `country` or `against`, which can have a sex or a year beside it. */
export const countryNamesIn = (text = ''): string[] => readPairs(text).map(([, name]) => name);

/** A parameter that names a country. The solver looks it up. */
export const countryParameter = (
  options: Pick<Parameter, 'gives' | 'label' | 'meaning'> = {},
): Parameter<string | undefined> => ({
  ...options,
  default: undefined,
  editor: 'country',
  read: (text) => unquoted(text) || undefined,
  write: String,
});
