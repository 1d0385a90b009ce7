import type { Country } from '../input/countries/country.js';
import type { InputError } from '../input/errors.js';
import { unquoted } from '../input/text.js';
import type { Parameter } from './parameter.js';

/** The country of some name; or the fault in finding it; or undefined while it loads. */
export type Countries = (name: string) => Country | InputError | undefined;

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
