import type { YearCounts } from '../../tables/read-by-year.js';

const BEARS = [
  44, 47, 46, 44, 46, 45, 46, 40, 39, 39, 42, 44, 41, 40, 33, 36, 34, 39, 35, 34, 38, 36, 37, 41, 39, 51, 47, 57, 47,
];

export const presets = {
  /** A made-up population whose mean grows while most of its futures die out. This is the default. */
  'boom-and-bust': {},
  /** Made-up young and adults, in good, middling and bad years. */
  'bad-years': { matrices: '0 1.6; 0.55 0.7 | 0 0.9; 0.4 0.6 | 0 0.3; 0.25 0.5', weights: '3 3 2' },
  /** Adult female grizzly bears of Yellowstone, 1959–1987 (Dennis, Munholland and Scott 1991). */
  grizzly: {
    threshold: '10',
    facts: { years: BEARS.map((_, i) => 1959 + i), counts: BEARS } satisfies YearCounts,
  },
};

export const countsOf = (preset = ''): YearCounts | undefined =>
  (presets as Record<string, { facts?: YearCounts } | undefined>)[preset]?.facts;
