import type { Values } from '../../figure/parameter.js';
import { InputError } from '../../input/errors.js';
import { type Schedule, totalFertility } from '../../models/schedules/schedule.js';
import { type Vector, sum, tabulate } from '../../numerics/vectors.js';
import { birthsIn, checkUsed } from '../../tables/rates/births-and-deaths.js';
import { fertilityFrom } from '../../tables/rates/fertility.js';
import { checkInYears } from '../../tables/rates/mortality.js';
import { assume, fertilityOf, womensMortality } from '../../tables/rates/people.js';
import { regroup } from '../../tables/rates/populations.js';
import { choose, missingColumn, oneYear, pick } from '../../tables/read-by-age.js';
import type { TableData } from '../../tables/table-data.js';
import type { parameters } from './parameters.js';

/** Whichever parts of the model the tables give. */
interface FromTables {
  mortality?: Schedule;
  births?: { patterns: Schedule[]; total: number };
  /** The women at the start, by single years of age. */
  women?: Vector;
}

/** The table's births: one pattern for each order if it has those, or else the one for all; and their total. */
function patternsIn(data: TableData, femaleShare: number): FromTables['births'] {
  const all = oneYear(data, birthsIn(data));
  const highest = data.series.reduce((most, { order = 0 }) => Math.max(most, order), 0);
  const orders = tabulate(highest, (i) => {
    const rivals = data.series.filter(({ order }) => order === i + 1);
    // "Third and higher" repeats the higher orders, unless it is the last.
    const fitting = rivals.filter(({ andHigher = false, named }) => named || andHigher === (i + 1 === highest));
    const ofOrder = fitting.length ? fitting : rivals;
    const series = oneYear(data, choose(data, ofOrder, ['birth_order']));
    if (!series) throw missingColumn(data, `birth_${i + 1}`);
    return fertilityFrom(series);
  });
  const whole = all ? [fertilityOf(all, data, femaleShare)] : orders;
  return whole.length ? { patterns: orders.length ? orders : whole, total: sum(whole.map(totalFertility)) } : undefined;
}

function womenIn(data: TableData): Vector | undefined {
  const series = oneYear(data, pick(data, ['population'], 'female', undefined));
  if (!series) return undefined;
  checkInYears(series);
  const counts = regroup(series, 1, 101);
  if (sum(counts) === 0) throw new InputError('nobody', {}, { name: series.name });
  return counts;
}

/** @param usual What the model takes where neither a table nor an attribute says. */
export function fromTables(
  data: TableData,
  values: Values<typeof parameters>,
  usual: Record<'lifeExpectancy' | 'beta', number>,
): FromTables {
  const mortality = womensMortality(data);
  if (!mortality && values.lifeExpectancy === undefined) assume(data, 'assumedDeaths', usual.lifeExpectancy);
  const births = patternsIn(data, values.femaleShare);
  if (!births && values.beta === undefined) assume(data, 'assumedBirths', usual.beta);
  const women = values.initial ? undefined : womenIn(data);
  checkUsed(data, 'mortality');
  return { mortality, births, women };
}
