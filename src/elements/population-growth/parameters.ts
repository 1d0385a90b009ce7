import { type Values, choice, number } from '../../figure/parameter.js';
import { MODELS } from '../../models/growth/laws.js';
import { countedCountry, lastCountedYear } from '../shared/counts/by-year.js';
import { path } from '../shared/paths/parameter.js';

export const MOST_YEARS = 10_000;

/** What a table or a country gives another way. */
export const OF_THE_COUNTS = ['r', 'capacity', 'alleeThreshold', 'quota', 'initial', 'years'];

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). Its total population in each year from 1950 gives the counts. */
  country: countedCountry(OF_THE_COUNTS),
  /** With `country`: the last year that is counted. By default, that of the UN's last estimates. */
  year: lastCountedYear,

  /** `ricker` and `beverton-holt` step from one year to the next. The others change all the time. */
  model: choice({ default: 'logistic', choices: MODELS }),
  /** The yearly growth rate with no crowding: 0.3 by default, or fitted to a table. Only exponential growth may have one of 0 or less, and Ricker's is at most 6. */
  r: number({ default: undefined, unit: 'factor', least: -100, most: 100, slider: [0.01, 1, 0.01] }),
  /** K, the size at which growth stops: 1,000 by default, or fitted to a table. */
  capacity: number({ default: undefined, unit: 'count', above: 0, slider: [10, 2000, 10] }),
  /** A, below which the Allee model shrinks: by default a fifth of the capacity, or half of a table's least count. */
  alleeThreshold: number({ default: undefined, unit: 'count', above: 0, slider: [10, 1000, 10] }),
  /** The number taken each year; or a path, as in `10: 0; 11: 60`, which is straight between its points and level beyond them. Its years are those of the chart. */
  quota: path({ default: 0, unit: 'count', slider: [0, 120, 1] }),
  /** The share taken each year, or a path. */
  effort: path({ default: 0, unit: 'rate', most: 100, slider: [0, 1, 0.001] }),
  /** The size at the start: 50 by default, or fitted to a table. */
  initial: number({ default: undefined, unit: 'count', slider: [0, 1500, 10] }),
  /** The time span: 40 by default, or from a table's first count to its last. */
  years: number({ default: undefined, unit: 'years', above: 0, most: MOST_YEARS, slider: [5, 200, 1], isKept: false }),
};

export type Inputs = Values<typeof parameters>;
