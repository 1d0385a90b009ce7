// The rates of people, from tables.
import type { Schedule } from '../../models/schedules/schedule.js';
import { BIRTHS, DEATHS } from '../quantities.js';
import { has, oneYear } from '../read-by-age.js';
import { doubtHumanBirths } from '../report/doubts.js';
import type { Series } from '../series.js';
import type { TableData } from '../table-data.js';
import { deathsIn } from './births-and-deaths.js';
import { womensFertility } from './fertility.js';
import { mortalityFrom } from './life-table.js';

/** Says that a model's own rates stand in for some that the tables lack. Beside a population alone, that is no surprise. */
export function assume(data: TableData, key: 'assumedBirths' | 'assumedDeaths', value: number): void {
  const level = has(data, [...DEATHS, ...BIRTHS, 'fertility_high', 'fertility_low', 'birth_order'])
    ? 'standIn'
    : undefined;
  if (data.series.length) data.remarks.push({ key, level, details: { value } });
}

/** Says whose deaths a model of women has used, if they are not known to be women's. */
export function sayWhoseDeaths({ sex }: Series, data: TableData): void {
  if (sex !== 'female') data.remarks.push(sex ? { key: 'deathsOfMen', level: 'standIn' } : { key: 'deathsOfAnyone' });
}

/** Women's death rates, if the tables have any. */
export function womensMortality(data: TableData): Schedule | undefined {
  const series = oneYear(data, deathsIn(data, ['female', undefined, 'male']));
  if (!series) return undefined;
  const mortality = mortalityFrom(series, data);
  sayWhoseDeaths(series, data);

  return mortality;
}

/** Women's births of both sexes, doubted if they are absurd. */
export function fertilityOf(series: Series, data: TableData, femaleShare: number): Schedule {
  const fertility = womensFertility(series, data, femaleShare);
  doubtHumanBirths(series, fertility, data);
  return fertility;
}
