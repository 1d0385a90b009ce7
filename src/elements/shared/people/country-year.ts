// One year of a country, for the models that hold their rates fixed.
import { countryParameter } from '../../../figure/countries.js';
import type { Adjustment, Given, Scene } from '../../../figure/definition.js';
import { type Parameter, number } from '../../../figure/parameter.js';
import type { Words } from '../../../i18n/words.js';
import type { Country, Rates } from '../../../input/countries/country.js';
import { InputError, outsideSpan } from '../../../input/errors.js';
import { type Pairs, writePairs } from '../../../input/pairs.js';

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

/** The year of a country's figures, for an element that has no timeline of calendar years. */
export const countryYear = number({
  default: undefined,
  unit: 'year',
  whole: true,
  slider: [1950, 2100, 1],
  meaning: 'people',
});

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
 * @param asked The value of `countryYear`, which outranks `where`.
 */
export function countryYearIn(
  given: Given,
  values: object & { where?: Pairs },
  altering: readonly string[],
  asked?: number,
): CountryYear | undefined {
  const country = countryIn(given);
  if (!country) return undefined;
  const { firstYear, lastEstimate, lastYear } = country;
  const year = asked ?? yearAsked(country, values.where) ?? lastEstimate;
  if (year < firstYear || year > lastYear) throw outsideSpan('year', year, firstYear, lastYear);
  return {
    country,
    year,
    rates: country.ratesIn(year),
    isAltered: altering.some((name) => given.originOf(name) !== 'default'),
  };
}

export const femaleShare = number({
  default: 0.488,
  unit: 'share',
  above: 0,
  most: 1,
  slider: [0.4, 0.6, 0.001],
  meaning: 'people',
});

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

/** The controls of a country and of its year. `where` names the year too, and gives way to it. */
export function countryYearAdjustments(
  scene: Pick<Scene, 'words' | 'look'>,
  source?: CountryYear,
): Record<string, Adjustment> {
  const { country, year } = source ?? {};
  return {
    // One that is given may have given way to the author's own data.
    country: { ...countryAdjustment(scene, country), idle: !country && !!scene.look.country },
    year: { idle: !country, value: year, slider: country && [country.firstYear, country.lastYear, 1] },
    where: { idle: !!country && scene.look.year !== undefined },
  };
}

export const countryAndYear = ({ language }: Pick<Words, 'language'>, source?: CountryYear): string[] =>
  source ? [source.country.nameIn(language), String(source.year)] : [];
