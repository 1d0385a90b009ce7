import { InputError, within } from '../../../input/errors.js';
import { type Rate, yearsOf } from '../../../models/lexis/surface.js';
import type { Steps } from '../../../runtime/steps.js';
import { placesIn } from '../../../tables/choosing/elsewhere.js';
import { BIRTHS, DEATHS } from '../../../tables/quantities.js';
import { sexesWithDeaths } from '../../../tables/rates/births-and-deaths.js';
import { isByCohort, seriesOf, surfaceOf } from '../../../tables/rates/surfaces.js';
import { has } from '../../../tables/read-by-age.js';
import type { TableData } from '../../../tables/table-data.js';
import { type Sex, checkSex } from '../people/sex.js';
import type { Source, Wanted } from './types.js';

/** The last year of the UN's estimates in World Population Prospects 2024. */
const LAST_ESTIMATE = 2023;

const QUANTITIES = { fertility: BIRTHS, mortality: DEATHS };

export function* fromTables(data: TableData, wanted: Wanted): Steps<Source> {
  const rates = (['fertility', 'mortality'] as const).filter((one) => has(data, QUANTITIES[one]));
  const rate: Rate = wanted.rate ?? rates[0] ?? 'fertility';
  const others = rate === 'fertility' ? DEATHS : [...BIRTHS, 'birth_order' as const];
  data.irrelevant = ['population', 'exposure', 'migration', ...others];

  const held = rate === 'mortality' ? sexesWithDeaths(data) : [];
  const sexes: Sex[] = held.some(Boolean) ? held.map((one) => one ?? 'both') : [];
  const sex = sexes.length
    ? (wanted.sex ?? (['female', 'both', 'male'] as const).find((one) => sexes.includes(one)))
    : undefined;
  if (sex) within({ name: 'sex' }, () => checkSex({ sexes }, sex));

  const all = seriesOf(data, rate, sex === 'both' ? undefined : sex);
  if (wanted.needsPeriods && all.some(isByCohort))
    throw new InputError('conflict', { wording: 'needsPeriods' }, { name: all[0].name });
  const surface = yield* surfaceOf(all, data, rate, wanted.leastYears);
  const [first, last] = yearsOf(surface);
  // Nothing in the UN's files says where its estimates end, but rates for years to come have not been observed.
  const isProjected =
    surface.periods[surface.periods.length - 1].from > new Date().getFullYear() && first <= LAST_ESTIMATE;
  if (isProjected) data.remarks.push({ key: 'projectedYears', details: { text: String(LAST_ESTIMATE) } });
  const place = placesIn(data).name || all[0].labels.find(({ role }) => role === 'place')?.text;
  return { surface, rates, sexes, sex, lastObserved: isProjected ? LAST_ESTIMATE : last, place };
}
