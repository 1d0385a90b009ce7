import type { Values } from '../../figure/parameter.js';
import type { Data } from '../../input/account.js';
import { has, missingColumn, oneYear, pick } from '../../input/data.js';
import { womensFertility } from '../../input/rates.js';
import { checkUsed } from '../../input/vital.js';
import type { Schedule } from '../../models/schedules/schedule.js';
import { assume, womensMortality } from '../shared/human-tables.js';
import type { parameters } from './parameters.js';

/**
 * Whichever rates the tables give: of death, and of birth in large and in small families.
 * @param usual What the model takes where neither a table nor an attribute says.
 */
export function fromTables(
  data: Data,
  values: Values<typeof parameters>,
  usual: Record<'lifeExpectancy' | 'tfrHigh' | 'tfrLow', number>,
): Partial<Record<'mortality' | 'high' | 'low', Schedule>> {
  const mortality = womensMortality(data);
  if (!mortality && values.lifeExpectancy === undefined) assume(data, 'assumedDeaths', usual.lifeExpectancy);
  const fertilityIn = (
    column: 'fertility_high' | 'fertility_low',
    total: 'tfrHigh' | 'tfrLow',
  ): Schedule | undefined => {
    const series = oneYear(data, pick(data, [column], 'female', undefined));
    if (!series && values[total] === undefined) {
      if (has(data, ['fertility', 'fertility_high', 'fertility_low'])) throw missingColumn(data, column);
      assume(data, 'assumedBirths', usual[total]);
    }
    return series && womensFertility(series, data, values.femaleShare);
  };
  const rates = {
    mortality,
    high: fertilityIn('fertility_high', 'tfrHigh'),
    low: fertilityIn('fertility_low', 'tfrLow'),
  };
  checkUsed(data, 'mortality');
  return rates;
}
