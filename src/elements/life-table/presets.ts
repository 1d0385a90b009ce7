import { tabulate } from '../../numerics/vectors.js';
import { type Country, COUNTRIES } from '../shared/people/country-presets.js';
import type { lifeTable } from './messages.js';

/** An animal's survivors at ages 0, 1, 2…, and the offspring of each. */
export interface Species {
  survivors: number[];
  offspring?: number[];
  credit: keyof typeof lifeTable;
}

/** The country's life expectancies in 2020–2025, from the UN's World Population Prospects 2024. */
function countries(): Record<string, { facts: Country }> {
  return Object.fromEntries(Object.entries(COUNTRIES).map(([name, facts]) => [name, { facts }]));
}

const BIRDS = tabulate(11, (age) => 1000 * 0.6 ** age);

export const presets = {
  /** Most live to old age: Japan's women. */
  'type-1': { scale: 'log', age: '80', facts: COUNTRIES.japan },
  /** The same risk at every age: a made-up bird. */
  'type-2': {
    scale: 'log',
    age: '3',
    facts: {
      survivors: BIRDS,
      credit: 'credit.bird',
    } satisfies Species,
  },
  /** Almost all die young: the barnacle Balanus glandula (Connell 1970). */
  'type-3': {
    scale: 'log',
    facts: {
      survivors: [1e6, 62, 34, 20, 15.5, 11, 6.5, 2, 2, 0],
      offspring: [0, 4600, 8700, 11_600, 12_700, 12_700, 12_700, 12_700, 12_700, 0],
      credit: 'credit.barnacle',
    } satisfies Species,
  },
  /** Life without one cause of death, with made-up causes. */
  causes: { lifeExpectancy: '78', without: 'cancer', view: 'causes' },
  ...countries(),
};

export const factsOf = (preset = ''): Species | Country | undefined =>
  (presets as Record<string, { facts?: Species | Country } | undefined>)[preset]?.facts;
