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
export function checkWhole({ people, deaths, births, boys, fault }: Gathered): void {
  if (fault) throw new Error(fault);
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

/** Fertility that misses by so many times its bound, or in so large a share of the years, is of a wrong unit or column. */
const WRONG = { times: 5, share: 1 / 3 };

/**
 * Gives what is doubtful, if anything is. The UN sums its total fertility from single ages, which five-year groups miss now
 * and then in a small place. It throws for any other miss: the bounds are wide, and allow for the UN's rounding.
 */
export function checkTotals(country: Country, { totals }: Gathered): string | undefined {
  const misses = new Map<number, string>();
  for (let year = YEARS.first; year <= YEARS.last; year++) {
    const check = (what: string, found: number, stated: Float64Array, bound: number): void => {
      const expected = stated[year - YEARS.first];
      if (!(Math.abs(found - expected) > bound)) return;
      const [ours, theirs] = [found, expected].map((value) => Number(value.toPrecision(4)));
      const miss = `in ${year} its ages give ${what} of ${ours}, but its indicators say ${theirs}`;
      if (stated !== totals.children || Math.abs(found - expected) > WRONG.times * bound) throw new Error(miss);
      if (!misses.has(year)) misses.set(year, miss);
    };
    const people = total(country.peopleIn(year));
    const { fertility, mortality } = country.ratesIn(year);
    if (!people) throw new Error(`in ${year} it has no people`);
    check('a population', people, totals.people, 50 + people / 1000);
    check('a total fertility', totalFertility(fertility), totals.children, 0.05 + totalFertility(fertility) / 50);
    for (const sex of ['male', 'female'] as const)
      check(`a ${sex} life expectancy`, lifeExpectancy(mortality(sex)), totals[sex], 2);
  }
  const [first] = misses.values();
  if ([totals.children, totals.male, totals.female].some((stated) => stated.every(Number.isNaN)))
    throw new Error('it has no indicators to check its rates against');
  if (misses.size > WRONG.share * (YEARS.last - YEARS.first)) throw new Error(first);
  return misses.size > 1 ? `${first}; ${misses.size} years differ in all` : first;
}
