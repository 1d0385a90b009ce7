// Birth rates, from a column of them.
import { InputError } from '../../input/errors.js';
import { type Schedule, scaleRates } from '../../models/schedules/schedule.js';
import { holdsNothing } from '../layout/cells.js';
import { isAtFertileAges, largestIn, largestRate } from '../roles/shapes.js';
import { type Series, cellsOf, widthsOf } from '../series.js';
import type { TableData } from '../table-data.js';
import { atMost, checkInYears } from './mortality.js';

/** Birth rates as they are written. In a table that covers all of life, they may be left blank in childhood and old age. */
export function fertilityFrom(series: Series, human = true, cells = cellsOf(series)): Schedule {
  if (human) checkInYears(series);
  const widths = widthsOf(cells);
  const given = cells.map(({ text }) => !holdsNothing(text));
  const [first, last] = [given.indexOf(true), given.lastIndexOf(true)];
  const rates = cells.map((cell, i) => {
    const { from, open, text } = cell;
    // We know when women can have children. For other species only a blank or a dash means none.
    const isNone = !human && !/[\p{L}#?]/u.test(text);
    const isChild = i < first && (human ? from + widths[i] <= 15 : isNone || from === 0);
    const isOld = i > last && (human ? from >= 50 || (from >= 45 && (open || widths[i] > 5)) : isNone);
    return isChild || isOld ? 0 : atMost(human ? 1 : 1e9, cell);
  });
  if (!rates.some(Boolean)) throw new InputError('noBirths', {}, { name: series.name, column: series.heading });
  const ages = cells.map(({ from }) => from);
  // Offices give the rate for mothers "under 20" per woman of 15–19, not per girl from birth.
  if (human && cells[0].under && ages[1] > 10 && rates[0]) ages[0] = ages[1] - 5;
  return { ages: [...ages, ages[ages.length - 1] + widths[widths.length - 1]], rates: [...rates, 0] };
}

/** Whether a woman's yearly birth rates can only be per 1,000. Per cent would give at most about 40. */
const isPerThousand = (series: Series): boolean =>
  !series.per && isAtFertileAges(series) && largestIn(series) > 45 && largestIn(series) < 600;

/** No woman has more daughters a year than this, at any age, so a higher number is for a whole age group. */
export const MOST_DAUGHTERS = 0.2;

/** Women's births of both sexes a year, whether the table gives those, the same per 1,000, or daughters. */
export function womensFertility(series: Series, data: TableData, femaleShare: number): Schedule {
  const details = { text: series.heading };
  const isScaled = series.quantity !== 'offspring' && isPerThousand(series);
  if (isScaled) {
    data.remarks.push({ key: 'perThousand', details });
    data.units.set(series, 0.001);
  }
  const [width] = widthsOf(cellsOf(series)).slice(-2);
  const isByGroup = series.quantity === 'offspring' && width > 1 && largestRate(series) > MOST_DAUGHTERS;
  if (series.quantity === 'offspring') data.remarks.push({ key: isByGroup ? 'perGroup' : 'perYear', details });
  const fertility = fertilityFrom(
    isScaled || isByGroup ? { ...series, per: isScaled ? 1000 : width * (series.per ?? 1) } : series,
  );
  if (!series.daughters && series.quantity !== 'offspring') return fertility;
  data.remarks.push({ key: 'allDaughters', details });
  return scaleRates(fertility, 1 / femaleShare);
}
