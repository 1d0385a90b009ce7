// The rates that are fitted: the same groups in every year, and each with a logarithm.
import { InputError } from '../../input/errors.js';
import { type LeeCarter, leeCarter } from '../../models/forecast/lee-carter.js';
import { type Period, type Surface, constantRatesOf } from '../../models/lexis/surface.js';
import { personYears } from '../../models/schedules/life-table.js';
import { type Vector, sum } from '../../numerics/vectors.js';
import { memoEach } from '../../runtime/memo.js';

export const LEAST_YEARS = 3;

export interface Fit extends LeeCarter {
  periods: readonly Period[];
  /** Where each group starts. The last is open. */
  ages: Vector;
  /** The rates of 0, which were replaced: how many, and where the first is. */
  zeros?: { count: number; age: number; year: number };
}

const groupsIn = (period: Period, surface: Surface): number => constantRatesOf(period, surface)?.ages.length ?? 0;

/** A period's log rates in so many groups. The last takes in all older ones, at the rate that keeps their years of life. */
const logRatesOf = memoEach((period: Period, surface: Surface) =>
  memoEach((groups: number): number[] => {
    const { ages = [], rates = [] } = constantRatesOf(period, surface) ?? {};
    const open = 1 / sum(personYears(ages.slice(groups - 1), rates.slice(groups - 1)));
    return [...rates.slice(0, groups - 1), open].map(Math.log);
  }),
);

/** A rate of 0 is taken as half of the lowest that its age group has in the other years. */
function withoutZeros(logRates: number[][], ages: Vector, periods: readonly Period[]): [number[][], Fit['zeros']] {
  const row = logRates.findIndex((rates) => rates.includes(-Infinity));
  if (row < 0) return [logRates, undefined];
  const floors = ages.map((age, group) => {
    const least = Math.min(...logRates.map((rates) => rates[group]).filter(Number.isFinite));
    if (least === Infinity) throw new InputError('notAbove', { wording: 'alwaysZero', age });
    return least - Math.LN2;
  });
  const count = logRates.flat().filter((value) => value === -Infinity).length;
  return [
    logRates.map((rates) => rates.map((value, group) => Math.max(value, floors[group]))),
    { count, age: ages[logRates[row].indexOf(-Infinity)], year: periods[row].from },
  ];
}

/** @param periods Those that were observed. */
export function fitTo(surface: Surface, observed: readonly Period[], [from, to]: Vector): Fit {
  const periods = observed.filter((period) => period.from >= from && period.from <= to);
  if (periods.length < LEAST_YEARS)
    throw new InputError('tooFewYears', { count: periods.length, least: LEAST_YEARS }, { name: 'fit-years' });
  const ages = surface.ages.slice(0, Math.min(...periods.map((period) => groupsIn(period, surface))));
  const given = periods.map((period) => logRatesOf(period, surface)(ages.length));
  const [logRates, zeros] = withoutZeros(given, ages, periods);
  const model = leeCarter(
    logRates,
    periods.map(({ middle }) => middle),
  );
  if (!model) throw new InputError('unsolvable', { wording: 'noTrend' });
  return { ...model, periods, ages, zeros };
}
