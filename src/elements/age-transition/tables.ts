import type { Values } from '../../figure/parameter.js';
import type { Schedule } from '../../models/schedules/schedule.js';
import { checkUsed } from '../../tables/rates/births-and-deaths.js';
import { womensFertility } from '../../tables/rates/fertility.js';
import { assume, womensMortality } from '../../tables/rates/people.js';
import { has, missingColumn, oneYear, pick } from '../../tables/read-by-age.js';
import type { TableData } from '../../tables/table-data.js';
import type { parameters } from './parameters.js';

/**
 * Whichever rates the tables give: of death, and of birth in large and in small families.
 * @param usual What the model takes where neither a table nor an attribute says.
 */
export function fromTables(
  data: TableData,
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
