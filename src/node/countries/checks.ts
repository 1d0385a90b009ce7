// Holds a place's figures to the UN's own totals, as a figure will read them back from its file.
import type { Country } from '../../input/countries/country.js';
import { LIFE_TABLE_AGES, MOTHERS_AGES, POPULATION_AGES } from '../../input/countries/format.js';
import { total } from '../../models/projection/pyramid.js';
import { lifeExpectancy } from '../../models/schedules/life-table.js';
import { totalFertility } from '../../models/schedules/schedule.js';
import type { Gathered } from './gathering.js';
import { YEARS } from './un-files.js';

/** Some of the UN's tables leave out mothers under 15 and over 49. */
const isRareAge = (age: number): boolean => age < 15 || age >= 50;

/** Throws unless every year has every age. */
export function checkWhole({ people, deaths, births, boys }: Gathered): void {
  births.forEach((row, group) => isRareAge(MOTHERS_AGES[group]) && row.every(Number.isNaN) && row.fill(0));
  const tables: [string, Float64Array[], number[]][] = [
    ['population', people.male, POPULATION_AGES],
    ['men’s life table', deaths.male, LIFE_TABLE_AGES],
    ['women’s life table', deaths.female, LIFE_TABLE_AGES],
    ['birth rate', births, MOTHERS_AGES],
    ['indicators', boys, []],
  ];
  for (const [what, rows, ages] of tables) {
    const group = rows.findIndex((row) => row.some(Number.isNaN));
    if (group >= 0)
      throw new Error(
        `it has no ${what} for ${YEARS.first + rows[group].findIndex(Number.isNaN)}${ages.length ? ` at age ${ages[group]}` : ''}`,
      );
  }
}

/** The bounds are wide: they are to catch a wrong unit, sex or column, and not the UN's rounding. */
export function checkTotals(country: Country, { totals }: Gathered): void {
  for (let year = YEARS.first; year <= YEARS.last; year++) {
    const check = (what: string, found: number, stated: Float64Array, bound: number): void => {
      const expected = stated[year - YEARS.first];
      if (Math.abs(found - expected) > bound)
        throw new Error(
          `in ${year} its ages give ${what} of ${Number(found.toPrecision(4))}, but its indicators say ${Number(expected.toPrecision(4))}`,
        );
    };
    const people = total(country.peopleIn(year));
    const { fertility, mortality } = country.ratesIn(year);
    if (!people) throw new Error(`in ${year} it has no people`);
    check('a population', people, totals.people, 50 + people / 1000);
    check('a total fertility', totalFertility(fertility), totals.children, 0.05 + totalFertility(fertility) / 50);
    for (const sex of ['male', 'female'] as const)
      check(`a ${sex} life expectancy`, lifeExpectancy(mortality(sex)), totals[sex], 2);
  }
}
