import type { TableValues } from '../../figure/data/parameters.js';
import { type Values, number } from '../../figure/parameter.js';
import { takesCountry } from '../shared/people/country-year.js';
import { sex } from '../shared/people/sex.js';
import { yearSpan } from '../shared/surfaces/year-span.js';

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). Only the UN's estimates are used, and never its projections. */
  country: takesCountry('fitYears'),
  /** The first and the last year that the model is fitted to, as in `1960 1995`. By default all that were observed. */
  fitYears: yearSpan(undefined),
  /** The year that is forecast. By default a round one, some thirty years after the data. */
  year: number({ default: undefined, unit: 'year', whole: true, most: 9999, slider: [1950, 2100, 1] }),
  /** By default the table's one sex, or women. */
  sex,
};

export type Inputs = Values<typeof parameters> & Partial<TableValues>;
