import { type Parameter, list, moment, number } from '../../figure/parameter.js';
import { InputError } from '../../input/errors.js';
import { MOST_YEARS_WITH_AGES, OLDEST_AGE } from '../../input/limits.js';
import { parseNumber } from '../../input/number.js';
import { unquoted } from '../../input/text.js';
import { COUNTRIES } from '../shared/people/country-presets.js';
import { femaleShare, takesCountry } from '../shared/people/country-year.js';
import { CHILDREN, lifeExpectancy, meanAge, pattern } from '../shared/people/humans.js';

const pair = list({ default: [15, 50], length: 2, most: OLDEST_AGE });

const ages: Parameter<readonly number[]> = {
  ...pair,
  read(text, thousands) {
    const [from, to] = pair.read(text.replace(/(\d)\s*(-|–|to)\s*(?=\d)/, '$1 '), thousands);
    if (to <= from) throw new InputError('notAbove', { text: String(to), least: from });
    return [from, to];
  },
};

const USUAL_YEARS = 400;

/** Beside a country, a year of four digits that the simulation does not reach is the calendar's. */
const isCalendarYear = (text: string, texts: ReadonlyMap<string, string>): boolean =>
  texts.has('country') &&
  /^\d{4}$/.test(unquoted(text)) &&
  parseNumber(text) > parseNumber(texts.get('years') ?? `${USUAL_YEARS}`);

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). It gives the rates of one year, which `where` picks, as does a `year` that is past the time span. Its births are those of the large families if they are above 2.1 children, and otherwise of the small. */
  country: takesCountry('tfrHigh', 'tfrLow', 'lifeExpectancy', 'meanAge', 'pattern', 'femaleShare'),
  /** The yearly rate at which imitators would change if everyone were of the imitated ages and in a small family. */
  b: number({ default: 0.16, unit: 'rate', most: 20, slider: [0, 0.4, 0.001] }),
  /** The share of each age that starts in small families. */
  initialShare: number({ default: 0.1, unit: 'share', most: 1, slider: [0, 1, 0.01] }),
  /** Children per woman in large families: 6 by default. With a table, its column is scaled to this total. */
  tfrHigh: number({ ...CHILDREN, default: undefined, above: 0, slider: [2, 9, 0.01] }),
  /** Children per woman in small families: 1.8 by default. */
  tfrLow: number({ ...CHILDREN, default: undefined, above: 0, slider: [0.5, 4, 0.01] }),
  /** The ages, from and to, at which people of large families may change. */
  imitatorAges: ages,
  /** The ages, from and to, of the people in small families whom they follow. */
  imitatedAges: ages,
  /** Women's life expectancy at birth: 60 by default. With a table, its death rates are scaled to give this. */
  lifeExpectancy,
  /** The mean age of mothers in both kinds: 29 by default. With a table, it takes the place of the table's patterns. */
  meanAge,
  /** What a mean age does to the births by age of a table or a country: `model` puts a typical pattern in their place, and `own` moves them. */
  pattern,
  /** The share of girls among births. */
  femaleShare,
  /** The time span of the simulation. */
  years: number({
    default: USUAL_YEARS,
    unit: 'years',
    whole: true,
    above: 0,
    most: MOST_YEARS_WITH_AGES,
    slider: [50, 1000, 10],
    isKept: false,
  }),
  /** The year that is shown, counted from the start. By default, a quarter of the way. With `country`, a calendar year picks the rates. */
  year: moment({ meantFor: (text, texts) => isCalendarYear(text, texts) && 'where' }),
};

const { chad } = COUNTRIES;
const chadRates = {
  tfrHigh: `${chad.fertility}`,
  lifeExpectancy: `${chad.women}`,
  meanAge: `${chad.meanAge}`,
  femaleShare: `${chad.femaleShare}`,
};

export const presets = {
  /** A partial transition under Chad's rates. */
  partial: { ...chadRates, b: '0.15' },
  /** A complete one, under the same rates. */
  complete: { ...chadRates, b: '0.27' },
  /** The young imitate the old, and the start decides the outcome. */
  bistable: {
    ...chadRates,
    b: '0.33',
    imitatorAges: '10 20',
    imitatedAges: '40 80',
    initialShare: '0.6',
    years: '600',
  },
};
