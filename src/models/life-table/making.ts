// Life tables from rates, from survivors, and from one another.
import { integral } from '../../numerics/quadrature.js';
import { rootOfDecreasing } from '../../numerics/roots.js';
import { type Vector, sum } from '../../numerics/vectors.js';
import { requireThat } from '../require.js';
import { personYears, survivors } from '../schedules/life-table.js';
import { type Schedule, checkMortality, mergeAges, ratesAt } from '../schedules/schedule.js';
import { type LifeTable, aliveAt, checkTable, curveIn, endOfGroup, yearsBeyond } from './table.js';

/** @param ages The groups of the table, if they are not the schedule's own. The last is open. */
export function fromRates(mortality: Schedule, ages: Vector = mortality.ages): LifeTable {
  checkMortality(mortality);
  const fine = mergeAges([mortality.ages, ages]);
  const years = personYears(fine, ratesAt(mortality, fine));
  const starts = ages.map((age) => fine.indexOf(age));
  const lived = starts.map((start, i) => sum(years.slice(start, starts[i + 1])));
  return { ages, end: Infinity, alive: survivors(mortality, ages), lived };
}

/** A cohort that is counted until nobody is left. Those who die live half their interval. */
export function fromSurvivors(ages: Vector, counts: Vector): LifeTable {
  const groups = counts.indexOf(0);
  requireThat(groups > 0 && ages.length === counts.length, 'a count for each age, from above 0 down to 0');
  const alive = counts.slice(0, groups).map((count) => count / counts[0]);
  const lived = alive.map((share, i) => ((ages[i + 1] - ages[i]) * (share + (alive[i + 1] ?? 0))) / 2);
  const table = { ages: ages.slice(0, groups), end: ages[groups], alive, lived };
  checkTable(table);
  return table;
}

/** The table of newborns of whom a share follow one table, and the rest another. */
export function mixed(one: LifeTable, other: LifeTable, share: number): LifeTable {
  const ages = mergeAges([one.ages, other.ages]);
  const mean = (of: typeof aliveAt): number[] =>
    ages.map((age) => of(other, age) + share * (of(one, age) - of(other, age)));
  const lived = mean(yearsBeyond).map((years, i, all) => years - (all[i + 1] ?? 0));
  return { ages, end: Math.max(one.end, other.end), alive: mean(aliveAt), lived };
}

/** The table with the death rate at every age multiplied by a factor. */
export function withMortalityScaled(table: LifeTable, factor: number): LifeTable {
  requireThat(factor > 0, 'a factor above 0');
  const alive = table.alive.map((share) => share ** factor);
  const lived = table.ages.map((from, group) => {
    const [to, curve] = [endOfGroup(table, group), curveIn(table, group)];
    if (to < Infinity) return integral((age) => curve(age) ** factor, from, to);
    return alive[group] && (alive[group] * table.lived[group]) / table.alive[group] / factor;
  });
  return { ...table, alive, lived };
}

/** The same pattern of deaths by age, scaled to give another life expectancy. */
export function withLifeExpectancy(table: LifeTable, years: number): LifeTable {
  const firstDeaths = table.ages[table.alive.lastIndexOf(1)];
  requireThat(years > firstDeaths && years < table.end, 'a life expectancy among the ages at which anyone dies');
  // The search runs on 1 + the logarithm of the factor, so that a factor of 1 is found as quickly as any other.
  const at = (x: number): LifeTable => withMortalityScaled(table, Math.exp(x - 1));
  return at(rootOfDecreasing((x) => sum(at(x).lived) - years, 1, 0.5) ?? 1);
}
