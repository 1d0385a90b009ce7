import type { TableValues } from '../../figure/data/parameters.js';
import { type Values, choice, moment, text } from '../../figure/parameter.js';
import { STANDARDS } from '../../models/age-adjustment/standardise.js';
import { takesCountry } from '../shared/people/country-year.js';
import { sex } from '../shared/people/sex.js';

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). */
  country: takesCountry(),
  /** The second population: another place in the same table, a country, a year or a sex; or several, as in `Chad; 1950`. By default a table's next place, or else the first year, or else the other sex. */
  against: text({}),
  /** The ages that both are given: the `average` of the two, its `own`, those of `against`, or the `who` world standard. */
  standard: choice({ default: 'average', choices: STANDARDS }),
  /** The year that is shown, where the data have several. By default the last, or a country's last estimate. */
  year: moment({ unit: 'year', least: -1e5, isKept: true }),
  /** By default both together, or the table's one sex. */
  sex,
};

export type Inputs = Values<typeof parameters> & Partial<TableValues>;
