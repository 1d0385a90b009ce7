// Made-up death rates, for a figure that has been given none.
import { LIFE_TABLE_AGES } from '../../../input/countries/format.js';
import type { Period } from '../../../models/lexis/surface.js';

import { modelMortality } from '../../../models/schedules/model-schedules.js';
import { tabulate } from '../../../numerics/vectors.js';
import { oneYear } from './source.js';
import type { Source } from './types.js';

interface History {
  years: [first: number, last: number];
  /** Rates that are typical of these two life expectancies are the ends of the way. */
  between: [number, number];
  /** How much of that way has been gone by a year. */
  progress(year: number): number;
  /** A factor on the rate at an age in a year. */
  shock(year: number, age: number): number;
}

export function madeUpDeaths({ years: [first, last], between, progress, shock }: History): Source {
  const [early, late] = between.map((years) => modelMortality(years).rates);

  const periods = tabulate(last - first + 1, (i): Period => {
    const [year, gone] = [first + i, progress(first + i)];
    const rateAt = (age: number, group: number): number =>
      early[group] * (late[group] / early[group]) ** gone * shock(year, age);
    return { ...oneYear(year), rates: LIFE_TABLE_AGES.map(rateAt) };
  });
  const surface = { rate: 'mortality', ages: LIFE_TABLE_AGES, end: 105, periods } as const;
  return { surface, rates: [], sexes: [], lastObserved: last, isMadeUp: true };
}
