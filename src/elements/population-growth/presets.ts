import type { YearCounts } from '../../tables/read-by-year.js';

/** In thousands, every ten years from 1790, as R's `uspop` rounds them. */
const CENSUSES = [
  3930, 5310, 7240, 9640, 12_900, 17_100, 23_200, 31_400, 39_800, 50_200, 62_900, 76_000, 92_000, 105_700, 122_800,
  131_700, 151_300, 179_300, 203_200,
];

export const presets = {
  /** A made-up stock under a quota, a little short of collapse. */
  overfishing: { r: '0.3', capacity: '1000', initial: '1000', quota: '60', years: '80', view: 'rate' },
  /** A made-up population that starts just above its Allee threshold. */
  allee: { model: 'allee', r: '0.2', capacity: '1000', alleeThreshold: '200', initial: '220' },
  /** Ricker's map, in its cycle of two years on the way to chaos (May 1974). */
  chaos: { model: 'ricker', r: '2.3', capacity: '1000', initial: '300', rRange: '1.5 4', view: 'bifurcation' },
  /** The censuses of the United States, 1790–1970, with a logistic curve fitted to them. */
  'us-census': {
    years: '300',
    facts: {
      years: CENSUSES.map((_, i) => 1790 + 10 * i),
      counts: CENSUSES.map((thousands) => 1000 * thousands),
    } satisfies YearCounts,
  },
};

export const countsOf = (preset = ''): YearCounts | undefined =>
  (presets as Record<string, { facts?: YearCounts } | undefined>)[preset]?.facts;
