// One year of a country, for the models that hold their rates fixed.
import { countryParameter } from '../../figure/countries.js';
import type { Adjustment, Given, Scene } from '../../figure/definition.js';
import type { Parameter } from '../../figure/parameter.js';
import type { Words } from '../../i18n/words.js';
import type { Country, Rates } from '../../input/countries/country.js';
import { InputError, outsideSpan } from '../../input/errors.js';
import { type Pairs, writePairs } from '../../input/pairs.js';

export interface CountryYear {
  country: Country;
  year: number;
  rates: Rates;
  /** The author or the reader has put other values in the place of some of its own. */
  isAltered: boolean;
}

/** In a group, every element about people means the same by it. */
export const takesCountry = (...gives: string[]): Parameter<string | undefined> =>
  countryParameter({ gives, label: 'place', meaning: 'people' });

/** The country that is given, if any. It cannot be mixed with an author's tables. */
export function countryIn(given: Given): Country | undefined {
  const country = given.country();
  if (country && given.tables.length)
    throw new InputError('conflict', { other: given.tables[0].name }, { name: 'country' });
  return country;
}

/** The year that `where` asks for, if it asks. */
export function yearAsked({ firstYear, lastYear }: Country, where: Pairs = []): number | undefined {
  if (!where.length) return undefined;
  const [[, text]] = where;
  if (where.length > 1 || !/^\d{4}$/.test(text))
    throw new InputError('notOneYear', { text: writePairs(where) }, { name: 'where' });
  const year = Number(text);
  if (year < firstYear || year > lastYear) throw outsideSpan('where', year, firstYear, lastYear);
  return year;
}

/**
 * By default it is the last year of the UN's estimates.
 * @param altering The parameters that would alter its rates.
 */
export function countryYearIn(
  given: Given,
  values: object & { where?: Pairs },
  altering: readonly string[],
): CountryYear | undefined {
  const country = countryIn(given);
  if (!country) return undefined;
  const year = yearAsked(country, values.where) ?? country.lastEstimate;
  return {
    country,
    year,
    rates: country.ratesIn(year),
    isAltered: altering.some((name) => given.originOf(name) !== 'default'),
  };
}

/** The share of girls among births: the country's, unless another is given. */
export const femaleShareOf = (
  { originOf }: Given,
  values: { femaleShare: number },
  rates?: Pick<Rates, 'femaleShare'>,
): number => (originOf('femaleShare') === 'default' ? rates?.femaleShare : undefined) ?? values.femaleShare;

export function countryCaveat(words: Words, source?: CountryYear): string | undefined {
  if (!source) return undefined;
  const { country, year, isAltered } = source;
  const kind = isAltered ? 'altered' : year > country.lastEstimate ? 'projection' : 'estimate';
  return words.t(`heldRates.${kind}`, { country: country.nameIn(words.language), year: String(year) });
}

/** The list of countries is offered once the figure has one, or if the author asks for it. */
export function countryAdjustment({ words }: Pick<Scene, 'words'>, country?: Country): Adjustment {
  return { first: true, hidden: !country, onRequest: true, text: country?.nameIn(words.language) };
}
