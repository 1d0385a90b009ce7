import type { TableValues } from '../../figure/data/parameters.js';
import { type Parameter, type Values, list, number } from '../../figure/parameter.js';
import { InputError, stepsWithin } from '../../input/errors.js';
import { matrixInSteps, writeMatrix } from '../../input/matrices/matrix.js';
import type { Thousands } from '../../input/number.js';
import { unquoted } from '../../input/text.js';
import type { Matrix } from '../../numerics/vectors.js';
import { type Steps, finish } from '../../runtime/steps.js';
import { countedCountry, lastCountedYear } from '../shared/counts/by-year.js';
import { LIMITS } from './limits.js';

function* readMatrices(text: string, thousands: Thousands): Steps<readonly Matrix[] | undefined> {
  const texts = unquoted(text)
    .split('|')
    .filter((one) => one.trim());
  if (texts.length > LIMITS.matrices)
    throw new InputError('tooBig', { wording: 'tooManyMatrices', count: texts.length, most: LIMITS.matrices });
  const matrices: Matrix[] = [];
  for (const one of texts) {
    const place = { name: `matrices ${matrices.length + 1}` };
    matrices.push((yield* stepsWithin(place, matrixInSteps(one.trim(), thousands))).matrix);
  }
  return matrices.length ? matrices : undefined;
}

const matrices: Parameter<readonly Matrix[] | undefined> = {
  default: undefined,
  readInSteps: readMatrices,
  read: (text, thousands) => finish(readMatrices(text, thousands)),
  write: (all) => all.map((matrix) => writeMatrix({ matrix })).join(' | '),
  replaces: ['mean', 'variance'],
};

const counts = list({ default: undefined });

const start: Parameter<number | readonly number[] | undefined> = {
  default: undefined,
  unit: 'count',
  slider: [1, 500, 1],
  read(text, thousands) {
    const values = counts.read(text, thousands) ?? [];
    return values.length > 1 ? values : values[0];
  },
  write: (value) => counts.write([value].flat()),
};

const replaces = ['matrices', 'weights'];

/** What a table or a country gives another way. */
export const OF_THE_COUNTS = ['matrices', 'weights', 'mean', 'variance', 'initial', 'threshold'];

export const parameters = {
  /** A country or a region, by its name in any language or its ISO code: see [Countries](../countries.md). Its total population in each year from 1950 gives the counts. */
  country: countedCountry(OF_THE_COUNTS),
  /** With `country`: the last year that is counted. By default, that of the UN's last estimates. */
  year: lastCountedYear,

  /** The mean of the yearly log growth: −3% by default, or that of a table's counts. */
  mean: number({ default: undefined, unit: 'rate', least: -10, most: 10, slider: [-0.1, 0.1, 0.001], replaces }),
  /** Its variance: 0.1 by default, or that of a table's counts. */
  variance: number({ default: undefined, unit: 'factor', most: 25, slider: [0, 0.3, 0.001], replaces }),
  /** A matrix for each kind of year, divided by `|`; or give a table for each. One is drawn every year. */
  matrices,
  /** How often each matrix is drawn, on any scale. By default all are as likely. */
  weights: list({ default: undefined }),
  /** The size below which a population counts as lost: 10 by default, or a tenth of a table's last count. */
  threshold: number({ default: undefined, unit: 'count', above: 0, slider: [1, 100, 1] }),
  /** The size at the start: 100 by default, or a table's last count. With matrices, a count for each class; or one total, which is shared out as the mean matrix would. */
  initial: start,
  /** The time span. Years times runs may be 10 million at most. */
  years: number({
    default: 100,
    unit: 'years',
    whole: true,
    least: 1,
    most: LIMITS.years,
    slider: [5, 200, 5],
    isKept: false,
  }),
  /** How many futures are simulated. */
  runs: number({ default: 1000, whole: true, least: 1, most: LIMITS.runs }),
  /** Picks the luck. The same seed gives the same futures in every browser. */
  seed: number({ default: 1, whole: true, most: 2 ** 32 - 1 }),
};

export type Inputs = Values<typeof parameters> & Partial<TableValues>;
