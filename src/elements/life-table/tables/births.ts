import { renewalByAge, renewalByRate } from '../../../models/life-table/births.js';
import { type LifeTable, aliveAt } from '../../../models/life-table/table.js';
import { scaleRates } from '../../../models/schedules/schedule.js';
import { says } from '../../../tables/labels/words.js';
import { MOST_OFFSPRING, isMaternity, offspringOfCohort } from '../../../tables/rates/animals.js';
import { birthsIn } from '../../../tables/rates/births-and-deaths.js';
import { fertilityFrom } from '../../../tables/rates/fertility.js';
import { fertilityOf } from '../../../tables/rates/people.js';
import { naming } from '../../../tables/read-by-age.js';
import { doubtOffspring } from '../../../tables/report/doubts.js';
import { isAtFertileAges, largestRate } from '../../../tables/roles/shapes.js';
import { type Series, cellsOf } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Cohort } from '../source.js';

/** Whether births are women's yearly rates, and not an animal's offspring at each age. */
export const areWomens = (births: Series, data: TableData): boolean =>
  births.quantity === 'fertility' ? isAtFertileAges(births) : isMaternity(births, data);

/** Beside the chances of surviving, a textbook's Fₓ is a matrix's first row, which has a step of survival in it already. */
function isFirstRow({ quantity, heading, per, named }: Series, deaths: Series): boolean {
  const isRate = !!per || /asfr/i.test(heading) || says(heading, 'rate');
  const isFx = quantity === 'fertility' ? !isRate : !named && /^fecundity$/i.test(heading);
  return deaths.quantity === 'survival' && isFx;
}

/** The births that go with some deaths: those of the same year, or the only ones. Men have none. */
export function birthsBeside(deaths: Series, data: TableData): Series | undefined {
  const trial = { ...data, used: new Set(data.used), remarks: [] };
  const young = offspringOfCohort(trial);
  const all = young ? [young] : birthsIn(trial, ['offspring', 'fertility']);
  const isUndated = ({ year }: Series): boolean => all.length === 1 && (year === null || deaths.year === null);
  const births = all.find((one) => one.year === deaths.year || isUndated(one));
  if (!births || isFirstRow(births, deaths) || (deaths.sex === 'male' && births.sex !== 'male')) return undefined;
  for (const series of trial.used) data.used.add(series);
  data.remarks.push(...trial.remarks);
  return births;
}

/** Warns of an mₓ beside an animal's deaths that is large enough to be its offspring, and has not been taken for them. */
export function doubtMx(deaths: Series, data: TableData): void {
  const mx = data.series.find(({ symbol, rows, named }) => symbol === 'm' && rows === deaths.rows && !named);
  if (!mx || mx === deaths || mx.quantity === 'offspring' || largestRate(mx) < 0.5) return;
  const details = { text: mx.heading, columns: naming(data, 'offspring', mx) };
  data.remarks.push({ key: 'notOffspring', level: 'warning', details });
}

export function renewalFrom(births: Series, table: LifeTable, data: TableData, femaleShare: number): Cohort['renewal'] {
  if (areWomens(births, data)) {
    const daughters = scaleRates(fertilityOf(births, data, femaleShare), femaleShare);
    if (births.quantity === 'fertility' && !births.daughters)
      data.remarks.push({ key: 'girlsShare', details: { value: 100 * femaleShare } });
    return (altered) => renewalByRate(altered, daughters);
  }
  // The offspring of ages that nobody reaches may well be missing.
  const living = cellsOf(births).filter(({ from }, i) => !i || aliveAt(table, from) > 0);
  const { ages, rates } = fertilityFrom(births, false, living);
  if (!births.daughters) data.remarks.push({ key: 'allDaughters', details: { text: births.heading } });
  const oldest = living.length - 1;
  if (living[oldest].open && rates[oldest]) data.remarks.push({ key: 'breedsOnce', details: { age: ages[oldest] } });
  doubtOffspring(births, renewalByAge(table, ages, rates).netReproductiveRate, [0, MOST_OFFSPRING], data);
  return (altered) => renewalByAge(altered, ages, rates);
}
