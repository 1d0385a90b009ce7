// What follows from a life table with births (Euler and Lotka).
import { nodesBetween } from '../../numerics/quadrature.js';
import { rootOfDecreasing } from '../../numerics/roots.js';
import { type Vector, sum } from '../../numerics/vectors.js';
import { isNonNegative, requireThat } from '../require.js';
import type { Renewal } from '../schedules/life-table.js';
import { type Schedule, checkFertility, mergeAges, ratesAt } from '../schedules/schedule.js';
import { type LifeTable, aliveAt, curveIn, groupAt, yearsBeyond } from './table.js';

/** The daughters that a newborn can expect at some age. */
type Brood = [age: number, daughters: number];

function renewalFrom(all: Brood[]): Renewal {
  const broods = all.filter(([, daughters]) => daughters > 0);
  const discounted = (r: number): number => sum(broods.map(([age, daughters]) => daughters * Math.exp(-r * age)));
  const netReproductiveRate = discounted(0);
  const meanAge = sum(broods.map(([age, daughters]) => age * daughters)) / netReproductiveRate;
  // The search runs on 1 + r × the mean age, so that a rate of 0 is found as quickly as any other.
  const root = meanAge > 0 ? rootOfDecreasing((x) => Math.log(discounted((x - 1) / meanAge)), 1, 1) : null;
  if (root === null) return { netReproductiveRate, growthRate: null, generationTime: null };
  const growthRate = (root - 1) / meanAge;
  const generationTime = Math.abs(root - 1) > 1e-7 ? Math.log(netReproductiveRate) / growthRate : meanAge;
  return { netReproductiveRate, growthRate, generationTime };
}

/** With an ecologist's mₓ, the daughters of each female at exactly these ages: R₀ = Σlₓmₓ. */
export function renewalByAge(table: LifeTable, ages: Vector, offspring: Vector): Renewal {
  requireThat(ages.length === offspring.length && offspring.every(isNonNegative), 'offspring for each age');
  return renewalFrom(ages.map((age, i) => [age, aliveAt(table, age) * offspring[i]]));
}

/** With a demographer's daughters per woman per year: R₀ = ΣLₓfₓ. */
export function renewalByRate(table: LifeTable, daughters: Schedule): Renewal {
  checkFertility(daughters);
  const ages = mergeAges([table.ages, daughters.ages]);
  const broods = ratesAt(daughters, ages).flatMap((rate, i): Brood[] => {
    if (!rate || !aliveAt(table, ages[i])) return [];
    const [from, to] = [ages[i], Math.min(ages[i + 1], table.end)];
    const curve = curveIn(table, groupAt(table, from));
    const women = nodesBetween(from, to).map(([age, weight]) => [age, weight * curve(age)]);
    // The curve only spreads the births over the group. Their number comes from the table's own years lived.
    const scale = (rate * (yearsBeyond(table, from) - yearsBeyond(table, to))) / sum(women.map(([, years]) => years));
    return women.map(([age, years]) => [age, scale * years]);
  });
  return renewalFrom(broods);
}
