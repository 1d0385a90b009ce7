import type { Country } from '../../../input/countries/country.js';
import type { Rate, Surface } from '../../../models/lexis/surface.js';
import type { Sex } from '../people/sex.js';

export interface Source {
  surface: Surface;
  /** What it could give, and whose deaths it has given. */
  rates: readonly Rate[];
  sexes: readonly Sex[];
  sex?: Sex;
  /** Later years are projected. */
  lastObserved: number;
  country?: Country;
  /** As its tables name it. */
  place?: string;
  isMadeUp?: boolean;
}

/** What an element wants. Without a rate, it gets births if there are any. */
export interface Wanted {
  rate?: Rate;
  sex?: Sex;
  leastYears: number;
  /** A table by year of birth will not do. */
  needsPeriods?: boolean;
}
