// The luck of many runs. Each year has a stream of its own, from which the runs draw in turn, so more years or more
// runs leave the earlier ones as they were.
import { randomNormal } from 'd3-random';
import { type Vector, sharesOf } from '../../numerics/vectors.js';
import { type Steps } from '../../runtime/steps.js';
import { sharedSteps } from '../../runtime/task.js';
import { luckOf } from '../luck.js';
import { type Matrices, drawsOf } from './environment.js';
import { WORK_IN_STEP, stepperOf, workOf } from './stepping.js';

/** The shares of runs that lie below each edge of the bands, with the median in the middle. */
const QUANTILES = [0.05, 0.25, 0.5, 0.75, 0.95];

/** Random walks from 0, one for each run. A year is worked out when it is first wanted, and kept. */
export interface Walks {
  runs: number;
  /** Where each has got to. */
  at(year: number): Steps<Float32Array>;
  quantilesAt(year: number): Steps<number[]>;
}

/** Given a year, gives each run's stride in that year. */
type Strides = (year: number) => (run: number) => number;

function walksOf(runs: number, strides: Strides, workInStride: number): Walks {
  const places = new Float64Array(runs);
  const runsInStep = Math.ceil(WORK_IN_STEP / workInStride);
  const years = [new Float32Array(runs)];
  const quantiles: number[][] = [];
  function* nextYear(): Steps {
    const stride = strides(years.length);
    for (let first = 0; first < runs; first += runsInStep) {
      for (let run = first; run < Math.min(first + runsInStep, runs); run++) places[run] += stride(run);
      yield;
    }
    years.push(new Float32Array(places));
  }
  // A caller may give up half way through a year, and the next must go on from there.
  const coming: (() => Steps)[] = [];
  function* at(year: number): Steps<Float32Array> {
    while (years.length <= year) yield* (coming[years.length] ??= sharedSteps(nextYear()))();
    return years[year];
  }
  function* quantilesAt(year: number): Steps<number[]> {
    if (quantiles[year]) return quantiles[year];
    const sorted = (yield* at(year)).slice().sort();
    // Each is the place of one run, since one that has come to nothing is at −∞ and cannot be averaged.
    quantiles[year] = QUANTILES.map((share) => sorted[Math.ceil(share * runs) - 1]);
    yield;
    return quantiles[year];
  }
  return { runs, at, quantilesAt };
}

/** Sums of standard normal draws. They serve every mean and variance. */
export const normalWalks = (seed: number, runs: number): Walks =>
  walksOf(runs, (year) => randomNormal.source(luckOf(seed, year))(), 20);

/** The logarithm of each run's total, over its total at the start. */
export function matrixWalks({ matrices, weights }: Matrices, initial: Vector, seed: number, runs: number): Walks {
  const [steppers, start] = [matrices.map(stepperOf), sharesOf(initial)];
  const shares = new Float64Array(runs * start.length);
  const strides: Strides = (year) => {
    const draw = drawsOf(weights, luckOf(seed, year));
    return (run) => {
      if (year === 1) shares.set(start, run * start.length);
      return steppers[draw()](shares, run * start.length);
    };
  };
  return walksOf(runs, strides, workOf(matrices) + 20);
}
