import type { Result } from '../../figure/definition.js';
import { momentum } from '../../models/projection/cohort-component.js';
import { dependency, medianAge, shareAged, total } from '../../models/projection/pyramid.js';
import { sum } from '../../numerics/vectors.js';
import { resultsOf } from '../shared/scene.js';
import { type Frame, pyramidIn } from './course.js';
import type { Solution } from './solution.js';

const result = resultsOf<Solution>();

/** The first frame with the most people. A rise within rounding error is none. */
export function largest(frames: Frame[]): Frame {
  return frames.reduce((best, frame) => (frame.people > best.people * (1 + 1e-9) ? frame : best));
}

/** A number of people. It is in the table's units, and is shown in persons. */
const people = (of: (solution: Solution, year: number) => number): Result<Solution, number> => ({
  of,
  unit: 'count',
  scale: ({ unit }) => unit,
});

const share = (from: number, to?: number): Result<Solution, number | null> => ({
  of: ({ frames }, year) => shareAged(pyramidIn(frames(), year), from, to),
  unit: 'share',
  applies: ({ start }) => shareAged(start(), from, to) !== null,
});

export const results = {
  /** People in `year`, in the table's units. */
  population: people(({ frames }, year) => total(pyramidIn(frames(), year))),
  /** The age that half are under, in `year`. */
  medianAge: result(({ frames }, year) => medianAge(pyramidIn(frames(), year)), 'age'),
  /** The share who are under 15, in `year`. */
  youngShare: share(0, 15),
  /** The share who are aged 15 to 64, in `year`. Null, like the next, if the last age group starts before 65. */
  workingShare: share(15, 65),
  /** The share who are 65 and over, in `year`. */
  oldShare: share(65),
  /** People under 15, and of 65 and over, for each one between, in `year`. */
  dependencyRatio: result(({ frames }, year) => {
    const ratios = dependency(pyramidIn(frames(), year));
    return ratios && ratios.young + ratios.old;
  }, 'decimal'),
  /** People in `end-year`. */
  finalPopulation: people(({ frames, endYear }) => total(pyramidIn(frames(), endYear))),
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
  unmetEmigration: people(({ steps }) => sum(steps().map(({ shortfall }) => shortfall))),
};
