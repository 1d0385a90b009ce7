// The one way from a table's columns to a life table: first its survivors, and then the years that they live.
import { type Vector, clamp } from '../../numerics/vectors.js';
import { mortalityFromLifeTable } from '../schedules/conversions.js';
import type { Schedule } from '../schedules/schedule.js';
import { type MadeTable, type Published, yearsOfDying } from './columns.js';
import { fromRates, fromSurvivors } from './making.js';
import { withYearsLived } from './years-lived.js';

type Estimate = Pick<MadeTable, 'table' | 'isTailGuessed'> & Partial<MadeTable>;

function fromDeathRates(mortality: Schedule, published: Published): Estimate {
  const { ages } = published;
  const oldest = mortality.ages[mortality.ages.length - 1];
  const groups = [...ages.filter((age) => age < oldest), oldest];
  const shares = yearsOfDying(published)
    .slice(0, -1)
    .map((years, i) => years / (ages[i + 1] - ages[i]));
  const hasShares =
    mortality.ages.length === ages.length && shares.length > 0 && shares.every((share) => share > 0 && share < 1);
  if (!hasShares) return { table: fromRates(mortality, groups) };
  return { table: fromRates(mortalityFromLifeTable(ages, mortality.rates, shares), ages), used: ['ax'] };
}

/** Among the oldest, a published lₓ is down to a digit or two. qₓ then says where within its rounding it lies. */
function sharpened(alive: number[], { lx, qx }: Published['columns']): number[] {
  if (!lx || !qx) return alive;
  const slack = lx.slack / lx.values[0];
  let share = 1;
  return alive.map((given, i) => {
    const chained = share * (1 - (qx.values[i - 1] ?? 0));
    return (share = Math.min(share, clamp(Number.isNaN(chained) ? given : chained, given - slack, given + slack)));
  });
}

/** Whether an animal's table says that all of its last group die within it. Among people that group is open. */
function endsInLastGroup({ ages, last, isHuman, columns: { qx, dx } }: Published, alive: number[]): boolean {
  const at = ages.length - 1;
  const allDie = alive[at + 1] === 0 || qx?.values[at] === 1 || !!dx?.values[at] || last.isClosed;
  return allDie && !isHuman && !last.isOpen && !((qx?.values[at] ?? 1) < 1);
}

/** The death rate that continues the trend of the last two. */
function nextRate(rates: readonly number[]): number {
  const [last = 0, before = last] = rates.slice(-2).reverse();
  return last * clamp(last / before || 1, 1, 2);
}

function fromSurvival(given: number[], published: Published): Estimate | undefined {
  const { ages, last, isHuman, columns } = published;
  const alive = isHuman ? sharpened(given, columns) : given;
  const [counted, end] = [alive.slice(0, ages.length), ages[ages.length - 1] + last.width];
  if (!counted.at(-1)) return { table: fromSurvivors(ages, counted) };
  if (endsInLastGroup(published, alive)) return { table: fromSurvivors([...ages, end], [...counted, 0]) };
  const rates = alive
    .slice(1)
    .flatMap((share, i) => (share ? Math.log(alive[i] / share) / ((ages[i + 1] ?? end) - ages[i]) : []));
  const isTailGuessed = rates.length < ages.length;
  // Where the last few counted happened to live on, the trend is that of the ages at which some died.
  if (isTailGuessed) rates.push(nextRate(rates.filter(Boolean)));
  return rates.at(-1) ? { table: fromRates({ ages, rates }), isTailGuessed } : undefined;
}

/** Nothing if nobody in the last group ever dies. */
export function fromColumns(published: Published): MadeTable | undefined {
  const { basis } = published;
  if ('mortality' in basis && !basis.mortality.rates.at(-1)) return undefined;
  const estimate = 'alive' in basis ? fromSurvival(basis.alive, published) : fromDeathRates(basis.mortality, published);
  return estimate && withYearsLived({ used: [], refused: [], ...estimate }, published);
}

/** Survivors that give these life expectancies, if those who die in a group live half of it. */
export function survivorsByExpectancy(ages: Vector, years: Vector): number[] {
  let alive = 1;
  return ages.map((age, i) => {
    const half = (age - ages[i - 1]) / 2;
    return (alive *= i ? Math.sign(years[i]) * clamp((years[i - 1] - half) / (years[i] + half), 1e-6, 1) : 1);
  });
}
