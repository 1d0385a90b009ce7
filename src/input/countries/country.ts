import type { Pyramid } from '../../models/projection/pyramid.js';
import { mortalityFromLifeTable } from '../../models/schedules/conversions.js';
import type { Schedule } from '../../models/schedules/schedule.js';
import { sum, tabulate } from '../../numerics/vectors.js';
import { memoEach } from '../../runtime/memo.js';
import type { Sex } from '../sex-words.js';
import { type ByAge, type CountryFile, GROUP_YEARS, LIFE_TABLE_AGES, MOTHERS_AGES, unpacked } from './format.js';
import { nameOf } from './names.js';

export interface Rates {
  mortality(sex: Sex): Schedule;
  /** Births of both sexes. */
  fertility: Schedule;
  femaleShare: number;
}

/** A country or a region, year by year, as the UN has it. */
export interface Country {
  key: string;
  firstYear: number;
  /** Later years are projected. */
  lastEstimate: number;
  lastYear: number;
  nameIn(language: string): string;
  /** On 1 July. */
  peopleIn(year: number): Pyramid;
  /** Those of a calendar year; or, with `years`, their means from its 1 July for so long. */
  ratesIn(year: number, years?: number): Rates;
}

export const countryOf = memoEach((file: CountryFile): Country => {
  const { people, deaths, lived, births, boys } = unpacked(file);
  const { key, firstYear, lastEstimate } = file;

  function ratesIn(year: number, years = 0): Rates {
    const weights = years ? tabulate(years + 1, (i) => (i % years ? 1 : 0.5) / years) : [1];
    const mean = (rows: ByAge): number[] =>
      rows.map((row) => sum(weights.map((weight, i) => weight * row[year - firstYear + i])));
    return {
      mortality: memoEach((sex: Sex) => mortalityFromLifeTable(LIFE_TABLE_AGES, mean(deaths[sex]), mean(lived[sex]))),
      fertility: { ages: [...MOTHERS_AGES, Math.max(...MOTHERS_AGES) + GROUP_YEARS], rates: [...mean(births), 0] },
      femaleShare: 1 / (1 + mean(boys)[0]),
    };
  }

  const column = (rows: ByAge, year: number): number[] => rows.map((row) => row[year - firstYear]);
  return {
    key,
    firstYear,
    lastEstimate,
    lastYear: firstYear + boys[0].length - 1,
    nameIn: memoEach((language: string) => nameOf(file, language)),
    peopleIn: (year) => ({ width: GROUP_YEARS, male: column(people.male, year), female: column(people.female, year) }),
    ratesIn: memoEach(ratesIn, (...given) => given.join()),
  };
});
