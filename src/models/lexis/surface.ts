// Rates by age and by year, and what they add up to: down a year's column, or along a cohort's diagonal.
import { type Vector, sum, tabulate } from '../../numerics/vectors.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { memoEach } from '../../runtime/memo.js';
import { personYears, survivors, yearsLived } from '../schedules/life-table.js';
import { type Schedule, mergeAges, ratesAt } from '../schedules/schedule.js';

export type Rate = 'fertility' | 'mortality';

/** One year, or several that share their rates. */
export interface Period {
  from: number;
  /** The first year after it. */
  to: number;
  /** The year that stands for it. */
  middle: number;
  /** For each age group, a person's events in a year. NaN where they are not known. */
  rates: Vector;
  /** Death rates that give its life table exactly, where more is known than one rate for each group. */
  deaths?: Schedule;
}

export interface Surface {
  rate: Rate;
  /** Where each group starts, and where the last ends. For deaths that one is open, and only drawn so far. */
  ages: Vector;
  end: number;
  /** In order. There may be gaps between them. */
  periods: readonly Period[];
}

/** Its first year and its last. */
export const yearsOf = ({ periods }: Surface): [first: number, last: number] => [
  periods[0].from,
  periods[periods.length - 1].to - 1,
];

const byYear = memoEach(({ periods }: Surface) => {
  const known = new Map<number, Period>();
  for (const period of periods) for (let year = period.from; year < period.to; year++) known.set(year, period);
  return known;
});

export const periodAt = (surface: Surface, year: number): Period | undefined => byYear(surface).get(year);

/** Each whole age, and the group that it is in. An open group counts by its first age alone. */
export const wholeAgesOf = memoEach(({ rate, ages, end }: Surface) => {
  const [first, last] = [Math.floor(ages[0]), rate === 'mortality' ? ages[ages.length - 1] : end - 1];
  return tabulate(Math.ceil(last) - first + 1, (i) => ({
    age: first + i,
    group: findLastIndex(ages, (from) => from < first + i + 0.5),
  }));
});

/** Those born in c have the rate of age x in the year c + x. There is one for each whole age. */
export function cohortRates(surface: Surface, cohort: number): number[] {
  const periods = byYear(surface);
  return wholeAgesOf(surface).map(({ age, group }) => periods.get(cohort + age)?.rates[group] ?? NaN);
}

/** From this age on, rates that are missing change a life expectancy by next to nothing. */
const OLDEST_NEEDED = 100;

/** A period's death rates, constant within each group. Nothing if too many are missing. */
export const constantRatesOf = memoEach(({ rates, deaths }: Period, { ages }: Surface): Schedule | undefined => {
  const gap = rates.findIndex(Number.isNaN);
  if (gap >= 0 && ages[gap] < OLDEST_NEEDED && !deaths) return undefined;
  const count = findLastIndex(gap < 0 ? rates : rates.slice(0, gap), Boolean) + 1;
  return count ? { ages: ages.slice(0, count), rates: rates.slice(0, count) } : undefined;
});

const deathsOf = (period: Period, surface: Surface): Schedule | undefined =>
  period.deaths ?? constantRatesOf(period, surface);

/** For each whole age of a period: the share who live through it, and the years that each who starts it lives in it. */
const livingIn = memoEach((period: Period, surface: Surface): { surviving: number; lived: number }[] => {
  const [whole, deaths] = [wholeAgesOf(surface), deathsOf(period, surface)];
  if (!deaths)
    return whole.map(({ group }, i) => ({
      surviving: Math.exp(-period.rates[group]),
      lived: whole[i + 1] ? yearsLived(period.rates[group], 1) : 1 / period.rates[group],
    }));
  const ages = whole.map(({ age }) => age);
  const fine = mergeAges([deaths.ages, ages]);
  const [alive, lived] = [survivors(deaths, ages), ages.map(() => 0)];
  personYears(fine, ratesAt(deaths, fine)).forEach((years, i) => {
    lived[Math.min(Math.floor(fine[i]), ages.length - 1)] += years;
  });
  return ages.map((age) => ({ surviving: alive[age + 1] / alive[age] || 0, lived: lived[age] / alive[age] || 0 }));
});

/** The survivors at each whole age, as far as they are known; and the life expectancy, if that is to the end. */
export function lifeAlong(
  surface: Surface,
  yearAt: (age: number) => number,
): { alive: number[]; total: number | null } {
  const alive: number[] = [];
  let [share, total] = [1, 0];
  for (const { age } of wholeAgesOf(surface)) {
    alive.push(share);
    const period = periodAt(surface, yearAt(age));
    const { surviving = NaN, lived = NaN } = period ? livingIn(period, surface)[age] : {};
    if (!Number.isFinite(lived)) return { alive, total: age >= OLDEST_NEEDED && share < 2e-3 ? total : null };
    total += share * lived;
    share *= surviving;
  }
  return { alive, total };
}

const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** The births of each group to a woman who lives through it. */
const birthsOf = ({ ages, end }: Surface, { rates }: Period): number[] =>
  rates.map((rate, i) => rate * ((ages[i + 1] ?? end) - ages[i]));

/** Children per woman, or life expectancy, at one year's rates. */
export function periodTotal(surface: Surface, year: number): number | null {
  const period = periodAt(surface, year);
  if (!period) return null;
  if (surface.rate === 'fertility') return orNull(sum(birthsOf(surface, period)));
  const deaths = deathsOf(period, surface);
  return deaths ? sum(personYears(deaths.ages, deaths.rates)) : null;
}

/** The same for those born in one year. Null unless all their ages are known. */
export const cohortTotal = (surface: Surface, cohort: number): number | null =>
  surface.rate === 'fertility'
    ? orNull(sum(cohortRates(surface, cohort)))
    : lifeAlong(surface, (age) => cohort + age).total;

/** The mean age of mothers, by the middles of the groups. */
export function meanAge(surface: Surface, year: number): number | null {
  const { rate, ages, end } = surface;
  const period = periodAt(surface, year);
  if (!period || rate !== 'fertility') return null;
  const births = birthsOf(surface, period);
  return orNull(sum(births.map((count, i) => (count * (ages[i] + (ages[i + 1] ?? end))) / 2)) / sum(births));
}

/** r: the yearly change in the mean age of mothers, from the period before to the one after. */
export function tempo(surface: Surface, year: number): number | null {
  const period = periodAt(surface, year);
  const [before, after] = period ? [period.from - 1, period.to].map((one) => periodAt(surface, one)) : [];
  if (!before || !after) return null;
  const [earlier, later] = [before, after].map(({ from }) => meanAge(surface, from) ?? NaN);
  return orNull((later - earlier) / (after.middle - before.middle));
}

/** What a year's total would be if the timing of births had not changed (Bongaarts and Feeney 1998). */
export function adjustedTotal(surface: Surface, year: number): number | null {
  const [total, change] = [periodTotal(surface, year), tempo(surface, year)];
  return total === null || change === null || change >= 1 ? null : total / (1 - change);
}
