import type { Sex } from '../../../input/sex-words.js';
import type { Schedule } from '../../../models/schedules/schedule.js';
import { scaled } from '../../../numerics/vectors.js';
import { MORTALITY } from '../../../tables/quantities.js';
import { birthsIn, checkUsed, deathsIn } from '../../../tables/rates/births-and-deaths.js';
import { mortalityFrom } from '../../../tables/rates/life-table.js';
import { fertilityOf } from '../../../tables/rates/people.js';
import { regroup } from '../../../tables/rates/populations.js';
import { has, pick } from '../../../tables/read-by-age.js';
import type { Series } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Inputs } from '../conditions.js';
import { type Dated, type Grouping, NO_RATES, type RateTables, type Source } from '../source.js';
import { censusesIn } from './census.js';

/** Migrants of both sexes together are half of each. */
const migrantsOf = (series: Series, { width, groups, unit }: Grouping): number[] =>
  scaled(regroup(series, width, groups), ((series.sex ? 1 : 0.5) * (series.unit ?? unit)) / unit);

const dated = <T>(all: Series[], read: (series: Series, grouping: Grouping) => T): Dated<T>[] =>
  all.map((series) => ({ year: series.year, read: (grouping) => read(series, grouping) }));

/** Migration that an attribute takes the place of is left unread. */
function ratesIn(data: TableData, values: Inputs): RateTables {
  const men = deathsIn(data, ['male', undefined, 'female']);
  const women = deathsIn(data, ['female', undefined, 'male']);
  if (men[0] && men[0].sex === women[0].sex)
    data.remarks.push({ key: 'deathsOfOneSex', level: men[0].sex && 'standIn' });
  const deaths = (series: Series): Schedule => mortalityFrom(series, data);

  const migrants = (sex: Sex): Dated<number[]>[] =>
    values.migration === undefined ? dated(pick(data, ['migration'], sex, undefined), migrantsOf) : [];
  const migration = { male: migrants('male'), female: migrants('female') };
  if (!migration.male.length !== !migration.female.length)
    data.remarks.push({ key: 'migrantsOfOneSex', level: 'standIn' });
  return {
    mortality: { male: dated(men, deaths), female: dated(women, deaths) },
    fertility: dated(birthsIn(data), (series) => fertilityOf(series, data, values.femaleShare)),
    migration,
  };
}

export function fromTables(data: TableData, values: Inputs): Source {
  const counted = censusesIn(data, values.countUnit);
  const { censuses, sexes } = counted;
  const hasRates =
    has(data, [...MORTALITY, 'fertility', 'offspring', 'migration']) ||
    [values.tfr, values.lifeExpectancy, values.meanAge, values.migration].some((path) => path !== undefined);
  // One sex alone has no future to project.
  const isHistory = sexes === 'male' || sexes === 'female' || (censuses.length > 1 && !hasRates);
  const rates = isHistory ? NO_RATES : ratesIn(data, values);
  if (values.migration === undefined || !has(data, ['migration'])) checkUsed(data, 'population');
  if (data.used.size && !censuses.length) data.remarks.push({ key: 'assumedPeople', level: 'standIn' });
  if (!isHistory && sexes === 'together') data.remarks.push({ key: 'evenSexes', level: 'standIn' });
  return { ...counted, rates, isHistory };
}
