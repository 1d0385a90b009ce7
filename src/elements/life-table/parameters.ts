import type { TableValues } from '../../figure/data/parameters.js';
import { type Values, choice, moment, number, text } from '../../figure/parameter.js';
import { femaleShare, takesCountry } from '../shared/people/country-year.js';
import { LIFE_EXPECTANCY } from '../shared/people/humans.js';
import { sex } from '../shared/people/sex.js';

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). It gives the deaths and births of every year, and `where` or `year` picks the first shown. */
  country: takesCountry('lifeExpectancy', 'femaleShare', 'without'),
  /** The age that is marked, in the table's own unit. By default 20 for people, and otherwise the table's second. */
  age: number({ default: undefined, unit: 'age', most: 100_000, slider: [0, 110, 1], isKept: false }),
  /** Life expectancy at birth, for death rates that are typical of it: 35 by default. A table's or a country's rates are scaled to give it. */
  lifeExpectancy: number({ ...LIFE_EXPECTANCY, default: undefined }),
  /** Multiplies the death rate at every age. It leaves the table of `against` alone, as `life-expectancy` does. */
  mortalityScale: number({ default: 1, unit: 'share', least: 0.01, most: 100, slider: [0.1, 3, 0.01] }),
  /** By default the table's one sex, or women. Without a column for `both`, the sexes are mixed as they are born. */
  sex,
  /** A second table to compare with: another sex, year, place in the same file, or country; or several, as in `Chad; 1950`. */
  against: text({}),
  /** A cause of death to take away: the heading of a column of its deaths, or its label in a column of causes. With no table, one of the made-up `cancer`, `heart` and `injuries`. */
  without: text({}),
  /** The year that is shown, where the data have several. By default the last, or a country's last estimate. */
  year: moment({ unit: 'year', least: -1e5, isKept: true }),
  /** The survivors' axis. On a `log` scale a constant death rate is a straight line. `auto` takes it if under 1% reach the second age. */
  scale: choice({ role: 'look', default: 'auto', choices: ['auto', 'linear', 'log'] }),
  /** The share of girls among births, for a table of women's birth rates, and for mixing the sexes. */
  femaleShare,
};

export type Inputs = Values<typeof parameters> & Partial<TableValues>;
