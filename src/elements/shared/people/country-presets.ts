import type { Given } from '../../../figure/definition.js';
import type { Words } from '../../../i18n/words.js';

export interface Country {
  region: string;
  fertility: number;
  /** Life expectancies. */
  women: number;
  men: number;
  meanAge: number;
  femaleShare: number;
}

const country = (
  region: string,
  fertility: number,
  women: number,
  men: number,
  meanAge: number,
  femaleShare: number,
): Country => ({
  region,
  fertility,
  women,
  men,
  meanAge,
  femaleShare,
});

/** United Nations, DESA, Population Division, World Population Prospects 2024, period 2020–2025 (CC BY 3.0 IGO). */
export const COUNTRIES: Record<string, Country> = {
  chad: country('TD', 6.09, 56.3, 52.6, 29.3, 0.49),
  'cote-divoire': country('CI', 4.31, 63.6, 59.5, 29.2, 0.493),
  nigeria: country('NG', 4.51, 54.4, 53.8, 29.4, 0.491),
  india: country('IN', 1.99, 72.4, 69.3, 27.6, 0.482),
  brazil: country('BR', 1.63, 78.2, 71.9, 27.9, 0.489),
  'united-states': country('US', 1.63, 81.0, 75.7, 29.9, 0.488),
  france: country('FR', 1.7, 85.8, 79.9, 31.4, 0.488),
  china: country('CN', 1.06, 81.0, 75.4, 29.0, 0.475),
  japan: country('JP', 1.24, 87.6, 81.6, 31.9, 0.488),
};

/** The country's rates in 2020–2025, from the UN's World Population Prospects 2024. */
export function countryPresets<Name extends string>(
  valuesOf: (country: Country) => Record<Name, number | string>,
): Record<string, Record<Name, string>> {
  const texts = (one: Country): unknown =>
    Object.fromEntries(
      Object.entries<number | string>(valuesOf(one)).map(([name, value]) => [
        name,
        typeof value === 'string' ? value : String(Number(value.toFixed(4))),
      ]),
    );
  return Object.fromEntries(Object.entries(COUNTRIES).map(([name, one]) => [name, texts(one) as Record<Name, string>]));
}

/** The country that a figure's values come from, and whether some of them have been changed. */
export interface Credit {
  region: string;
  isAltered: boolean;
}

/**
 * @param names The parameters that hold the country's main rates.
 * @param others Any more that would alter them.
 */
export function creditFor(
  { originOf }: Given,
  country: string | undefined,
  names: string[],
  others: string[] = [],
): Credit | undefined {
  const region = COUNTRIES[country ?? '']?.region;
  const kept = names.filter((name) => originOf(name) === 'preset');
  const isAltered =
    kept.length < names.length || others.some((name) => !['default', 'preset'].includes(originOf(name)));
  return region && kept.length ? { region, isAltered } : undefined;
}

export const countryName = ({ language }: Pick<Words, 'language'>, { region }: Pick<Credit, 'region'>): string =>
  new Intl.DisplayNames(language, { type: 'region' }).of(region) ?? region;

export function countryNote(words: Words<'country' | 'countryAltered'>, credit?: Credit): string | undefined {
  return credit && words.t(credit.isAltered ? 'countryAltered' : 'country', { country: countryName(words, credit) });
}
