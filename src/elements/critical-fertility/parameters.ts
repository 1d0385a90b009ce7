import { type Parameter, choice, list, number } from '../../figure/parameter.js';
import { MOST_YEARS_WITH_AGES } from '../../input/limits.js';
import { countryPresets } from '../shared/people/country-presets.js';
import { countryYear, femaleShare, takesCountry } from '../shared/people/country-year.js';
import { CHILDREN, MEAN_AGE, lifeExpectancy, meanAge, pattern } from '../shared/people/humans.js';

const shapes = choice({ default: undefined, choices: ['young', 'stationary', 'old', 'stable'] });
const counts = list({ default: undefined });

export type Start = 'young' | 'stationary' | 'old' | 'stable' | readonly number[];

const start: Parameter<Start | undefined> = {
  default: undefined,
  read: (text, thousands) => (/\d/.test(text) ? counts : shapes).read(text, thousands),
  write: (value) => (typeof value === 'string' ? value : counts.write(value)),
};

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). It gives the rates and the women of one `year`. */
  country: takesCountry('beta', 'lifeExpectancy', 'meanAge', 'parityAges', 'pattern', 'femaleShare', 'initial'),
  /** With `country`: the year of its figures. By default, that of the UN's last estimates. */
  year: countryYear,
  /** Children per woman. By default a table's total, or 2.6. */
  beta: number({ ...CHILDREN, default: undefined }),
  /** Women's life expectancy at birth: 70 by default. With a table, its death rates are scaled to give this. */
  lifeExpectancy,
  /** The mean age of mothers: 28 by default. With a table, it takes the place of the table's pattern. */
  meanAge: { ...meanAge, replaces: ['parityAges'] } as typeof meanAge,
  /** The mean age at each birth order, as in `24 27 30`, for the birth-order model. */
  parityAges: list({ default: undefined, least: MEAN_AGE.least, most: MEAN_AGE.most, replaces: ['meanAge'] }),
  /** What a mean age does to the births by age of a table or a country: `model` puts a typical pattern in their place, and `own` moves them. */
  pattern,
  /** k, the share of girls among births. */
  femaleShare,
  /** The time span of the simulation. */
  years: number({
    default: 150,
    unit: 'years',
    whole: true,
    above: 0,
    most: MOST_YEARS_WITH_AGES,
    slider: [20, 500, 10],
    isKept: false,
  }),
  /**
   * The women at the start. `young` (the default), `stationary` and `old` have had a long past at 2, 1 and 0.7 times
   * β_cr, and `stable` at β. Up to 25 counts are five-year groups, and more are single years. A table's population
   * column serves too.
   */
  initial: start,
};

export const presets = countryPresets(({ fertility, women, ...country }) => ({
  beta: fertility,
  lifeExpectancy: women,
  meanAge: country.meanAge,
  femaleShare: country.femaleShare,
  initial: fertility > 1.9 ? 'young' : 'stationary',
}));
