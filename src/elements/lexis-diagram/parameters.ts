import type { TableValues } from '../../figure/data/parameters.js';
import { type Values, choice, number } from '../../figure/parameter.js';
import { takesCountry } from '../shared/people/country-year.js';
import { sex } from '../shared/people/sex.js';
import { yearSpan } from '../shared/surfaces/year-span.js';

const calendarYear = number({ default: undefined, unit: 'year', whole: true, most: 9999, slider: [1900, 2100, 1] });

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). */
  country: takesCountry(),
  /** The calendar year that is picked out. By default the last that was observed. */
  year: calendarYear,
  /** The year of birth that is followed. By default the last whose whole course was observed. */
  cohort: calendarYear,
  /** Whether births or deaths are shown. By default births, unless a table has only deaths. */
  rate: choice({ default: undefined, choices: ['fertility', 'mortality'] }),
  /** Whose deaths are shown. By default the table's one sex, or women. */
  sex,
  /** With no data: the children of every woman. As a property it is `children_`, since every element has a `children` already. */
  children_: number({ default: 2.1, unit: 'decimal', above: 0, most: 10, slider: [0.5, 5, 0.1] }),
  /** With no data: by how much of a year births come later, with each year that passes. Below 0 they come earlier. */
  postponement: number({ default: 0.2, unit: 'decimal', least: -0.5, most: 0.9, slider: [-0.1, 0.33, 0.01] }),
  /** With no data: when that starts, and when it is over. */
  postponedYears: yearSpan([1980, 2010]),
};

export type Inputs = Values<typeof parameters> & Partial<TableValues>;
