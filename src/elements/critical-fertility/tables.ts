import type { Values } from '../../figure/parameter.js';
import type { Data } from '../../input/account.js';
import { regroup } from '../../input/counts.js';
import { choose, missingColumn, oneYear, pick } from '../../input/data.js';
import { InputError } from '../../input/errors.js';
import { checkInYears, fertilityFrom } from '../../input/rates.js';
import { birthsIn, checkUsed } from '../../input/vital.js';
import { type Schedule, totalFertility } from '../../models/schedules/schedule.js';
import { type Vector, sum, tabulate } from '../../numerics/vectors.js';
import { assume, fertilityOf, womensMortality } from '../shared/human-tables.js';
import type { parameters } from './parameters.js';

/** Whichever parts of the model the tables give. */
interface FromTables {
  mortality?: Schedule;
  births?: { patterns: Schedule[]; total: number };
  /** The women at the start, by single years of age. */
  women?: Vector;
}

/** The table's births: one pattern for each order if it has those, or else the one for all; and their total. */
function patternsIn(data: Data, femaleShare: number): FromTables['births'] {
  const all = oneYear(data, birthsIn(data));
  const highest = data.series.reduce((most, { order = 0 }) => Math.max(most, order), 0);
  const orders = tabulate(highest, (i) => {
    const ofOrder = data.series.filter(({ order }) => order === i + 1);
    const series = oneYear(data, choose(data, ofOrder, ['birth_order']));
    if (!series) throw missingColumn(data, `birth_${i + 1}`);
    return fertilityFrom(series);
  });
  const whole = all ? [fertilityOf(all, data, femaleShare)] : orders;
  return whole.length ? { patterns: orders.length ? orders : whole, total: sum(whole.map(totalFertility)) } : undefined;
}

function womenIn(data: Data): Vector | undefined {
  const series = oneYear(data, pick(data, ['population'], 'female', undefined));
  if (!series) return undefined;
  checkInYears(series);
  const counts = regroup(series, 1, 101);
  if (sum(counts) === 0) throw new InputError('nobody', {}, { name: series.name });
  return counts;
}

/** @param usual What the model takes where neither a table nor an attribute says. */
export function fromTables(
  data: Data,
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
