import type { Given } from '../../figure/definition.js';
import type { countries } from '../../i18n/messages/countries.js';
import type { counts } from '../../i18n/messages/counts.js';
import { InputError } from '../../input/errors.js';
import { type Environment, meanMatrix } from '../../models/extinction/environment.js';
import {
  type Futures,
  type Trial,
  futuresInSteps,
  logMeans,
  logSizesIn,
  walksFor,
} from '../../models/extinction/futures.js';
import { type GrowthRates, growthRatesInSteps } from '../../models/extinction/growth-rates.js';
import { workOf } from '../../models/extinction/stepping.js';
import type { Walks } from '../../models/extinction/walks.js';
import { analyseInSteps } from '../../models/matrix/analysis.js';
import { type Vector, scaled, sharesOf, sum, tabulate } from '../../numerics/vectors.js';
import { lazy, memo } from '../../runtime/memo.js';
import type { Steps } from '../../runtime/steps.js';
import { task } from '../../runtime/task.js';
import type { YearCounts } from '../../tables/read-by-year.js';
import { strideFor } from '../shared/counts/log-scale.js';
import type { CountryYear } from '../shared/people/country-year.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import { LIMITS } from './limits.js';
import type { extinctionRisk } from './messages.js';
import type { Inputs } from './parameters.js';
import { type Source, sourceOf } from './source.js';

export interface Solution extends Trial {
  environment: Environment;
  observed?: YearCounts;
  /** The country whose counts those are. */
  place?: CountryYear;
  isGrizzly: boolean;
  /** The counts' own mean or variance has been replaced. */
  isAltered: boolean;
  /** The year of the start. */
  firstYear: number;
  rates(): GrowthRates;
  futures(): Futures;
  /** The years that are drawn. For each, the logarithms of five sizes, below which lie 5, 25, 50, 75 and 95% of runs. */
  times: number[];
  bands(): number[][];
  logMeans(): number[];
  /** The same with just the first of many runs. */
  preview?: Solution;
}

type Messages = typeof countries & typeof counts & typeof extinctionRisk;
export type Scene = SceneOf<Solution, Messages>;
export type View = ViewOf<Solution, Messages>;

const USUAL = { initial: 100, threshold: 10 };
const DRAFT_RUNS = 1000;

/** What takes long to work out, and lasts while the sliders move. Of the start, only the classes' shares bear on it. */
interface Kept {
  usualShares(): Vector;
  walks(initial: Vector): Walks;
  firstWalks(initial: Vector): Walks;
  rates(initial: Vector): () => GrowthRates;
}

function keptFor({ environment }: Source, { seed, runs }: Inputs): Kept {
  const byShares = <T>(work: (initial: Vector) => T): ((initial: Vector) => T) =>
    memo(work, (initial) => [
      sharesOf(initial)
        .map((share) => share.toPrecision(12))
        .join(),
    ]);
  function* usualShares(): Steps<Vector> {
    if ('mean' in environment) return [1];
    const { stable, matrix } = yield* analyseInSteps(meanMatrix(environment));
    return stable?.distribution ?? sharesOf(matrix.map(() => 1));
  }
  return {
    usualShares: task(usualShares),
    walks: byShares((initial) => walksFor(environment, { initial, seed, runs })),
    firstWalks: byShares((initial) => walksFor(environment, { initial, seed, runs: DRAFT_RUNS })),
    rates: byShares((initial) => task(() => growthRatesInSteps(environment, initial))),
  };
}

function environmentOf({ environment }: Source, { mean, variance }: Inputs): Environment {
  if ('mean' in environment) return { mean: mean ?? environment.mean, variance: variance ?? environment.variance };
  if ((mean ?? variance) === undefined) return environment;
  throw new InputError('conflict', { other: 'matrices' }, { name: mean === undefined ? 'variance' : 'mean' });
}

function checkWork(environment: Environment, { runs, years }: Inputs): void {
  const work = 'mean' in environment ? 1 : workOf(environment.matrices);
  const most = Math.floor(Math.min(LIMITS.runYears, LIMITS.work / work) / years);
  if (runs > most)
    throw new InputError('tooBig', { wording: 'tooManyRuns', count: runs, years, most }, { name: 'runs' });
}

function startOf(given: number | Vector, shares: Vector): Vector {
  const initial = typeof given === 'number' ? scaled(shares, given) : given;
  if (initial.length !== shares.length)
    throw new InputError(
      'listLength',
      { text: initial.join(' '), count: initial.length, expected: shares.length },
      { name: 'initial' },
    );
  if (!sum(initial)) throw new InputError('nobody', {}, { name: 'initial' });
  return initial;
}

function simulated(
  environment: Environment,
  trial: Trial,
  walks: Walks,
): Pick<Solution, 'futures' | 'times' | 'bands'> {
  const { initial, years } = trial;
  const stride = strideFor(years);
  const times = tabulate(Math.ceil(years / stride) + 1, (i) => Math.min(i * stride, years));
  const logOf = logSizesIn(environment, initial);
  function* bands(): Steps<number[][]> {
    const all: number[][] = [];
    for (const year of times) all.push((yield* walks.quantilesAt(year)).map((place) => logOf(place, year)));
    return all;
  }
  return { futures: task(() => futuresInSteps(environment, trial, walks)), times, bands: task(bands) };
}

export function solve(values: Inputs, given: Given): Solution {
  const { source, kept } = given.independentOf(['mean', 'variance', 'threshold', 'initial', 'years'], () => {
    const found = sourceOf(values, given);
    return { source: found, kept: keptFor(found, values) };
  });
  const { observed, place } = source;
  const environment = environmentOf(source, values);
  checkWork(environment, values);
  const last = observed?.counts[observed.counts.length - 1];
  const { years, runs, seed, threshold = last ? Number((last / 10).toPrecision(2)) : USUAL.threshold } = values;
  const initial = startOf(values.initial ?? last ?? USUAL.initial, kept.usualShares());
  const common = {
    environment,
    observed,
    place,
    isGrizzly: !!observed && !place && !given.tables.length,
    isAltered: (values.mean ?? values.variance) !== undefined,
    firstYear: observed?.years[observed.years.length - 1] ?? 0,
    rates: 'mean' in environment ? task(() => growthRatesInSteps(environment)) : kept.rates(initial),
    logMeans: lazy(() => logMeans(environment, initial, years)),
  };
  const withWalks = (walks: Walks): Solution => {
    const trial = { initial, threshold, years, runs: walks.runs, seed };
    return { ...common, ...trial, ...simulated(environment, trial, walks) };
  };
  return {
    ...withWalks(kept.walks(initial)),
    preview: runs > DRAFT_RUNS ? withWalks(kept.firstWalks(initial)) : undefined,
  };
}
