import { momentum } from '../../models/projection/cohort-component.js';
import { dependency, medianAge, total } from '../../models/projection/pyramid.js';
import { sum } from '../../numerics/vectors.js';
import { resultsOf } from '../shared/results.js';
import { type Frame, type Solution, pyramidIn } from './solution.js';

const result = resultsOf<Solution>();

/** The first frame with the most people. A rise within rounding error is none. */
export function largest(frames: Frame[]): Frame {
  const totals = frames.map(({ pyramid }) => total(pyramid));
  return frames[totals.reduce((best, people, i) => (people > totals[best] * (1 + 1e-9) ? i : best), 0)];
}

export const results = {
  /** People in `year`, in the table's units. */
  population: result(({ frames }, year) => total(pyramidIn(frames(), year)), 'count'),
  /** The age that half are under, in `year`. */
  medianAge: result(({ frames }, year) => medianAge(pyramidIn(frames(), year)), 'age'),
  /** People under 15, and of 65 and over, for each one between, in `year`. */
  dependencyRatio: result(({ frames }, year) => {
    const ratios = dependency(pyramidIn(frames(), year));
    return ratios && ratios.young + ratios.old;
  }, 'decimal'),
  /** People in `end-year`. */
  finalPopulation: result(({ frames, endYear }) => total(pyramidIn(frames(), endYear)), 'count'),
  /** The year with the most people. Null if the population is still growing at the end. */
  peakYear: result(({ frames, endYear }) => {
    const { year } = largest(frames());
    return year < endYear ? year : null;
  }, 'year'),
  /** The final size over that in `year`, if fertility then moved to replacement and migration stopped. Null for history. */
  momentum: result(
    ({ frames, conditionsIn }, year) => (conditionsIn ? momentum(pyramidIn(frames(), year), conditionsIn(year)) : null),
    'decimal',
  ),
  /** Emigrants who were asked of cohorts that did not have them, over the whole projection. */
  unmetEmigration: result(({ steps }) => sum(steps().map(({ shortfall }) => shortfall)), 'count'),
};
