// Where a figure's populations come from, if not from tables: a country, or a made-up example.
import type { Words } from '../../i18n/words.js';
import type { Country } from '../../input/countries/country.js';
import { POPULATION_AGES } from '../../input/countries/format.js';
import { type Population, pooled } from '../../models/age-adjustment/standardise.js';
import { centralRates } from '../../models/life-table/making.js';
import { personYears } from '../../models/schedules/life-table.js';
import { modelMortality } from '../../models/schedules/model-schedules.js';
import { tabulate } from '../../numerics/vectors.js';
import { memoEach } from '../../runtime/memo.js';
import type { Comparable } from '../shared/people/against.js';
import { SEXES, type Sex } from '../shared/people/sex.js';

/** The people and the deaths of one place. */
export interface Source extends Comparable<Source> {
  usualYear?: number;
  /** @param year One of `years`, if there are any. */
  population(sex: Sex | undefined, year: number): Population;
  /** For a made-up one, the message that names it. */
  madeUp?: 'oldland' | 'youngland';
}

export function countrySource(country: Country, usualYear = country.lastEstimate): Source {
  const population = (sex: Sex = 'both', year = usualYear): Population =>
    sex === 'both'
      ? pooled([population('female', year), population('male', year)])
      : {
          ages: POPULATION_AGES,
          end: Infinity,
          people: country.peopleIn(year)[sex],
          rates: centralRates(country.ratesIn(year).mortality(sex), POPULATION_AGES),
        };
  return {
    sexes: SEXES,
    years: tabulate(country.lastYear - country.firstYear + 1, (i) => country.firstYear + i),
    usualYear,
    population,
    nameIn: ({ language }: Pick<Words, 'language'>) => country.nameIn(language),
    country,
  };
}

const [FIRST, LAST] = [1960, 2020];

/** In each year, a stable population. Its life expectancy and its growth go evenly from a first value to a last. */
function madeUp(name: Source['madeUp'], lifeExpectancy: number[], growth: number[]): Source {
  const inYear = memoEach((year: number): Population => {
    const [years, r] = [lifeExpectancy, growth].map(
      ([from, to]) => from + ((to - from) * (year - FIRST)) / (LAST - FIRST),
    );
    const { ages, rates } = modelMortality(years);
    return pooled([{ ages, end: Infinity, rates, people: personYears(ages, rates, r) }], POPULATION_AGES.slice(0, 18));
  });
  const years = tabulate(LAST - FIRST + 1, (i) => FIRST + i);
  return { sexes: [], years, usualYear: LAST, population: (_, year) => inYear(year), madeUp: name };
}

export const OLDLAND = madeUp('oldland', [70, 82], [0.012, 0]);
export const YOUNGLAND = madeUp('youngland', [45, 70], [0.022, 0.025]);
