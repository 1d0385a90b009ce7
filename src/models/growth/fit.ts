import { type LeastSquares, leastSquares } from '../../numerics/least-squares.js';
import { type Vector, dot, sum } from '../../numerics/vectors.js';
import { type Steps, finish } from '../../runtime/steps.js';
import { isNonNegative, requireThat } from '../require.js';
import { sizesAt } from './course.js';
import type { Growth } from './laws.js';

export type Fitted = Record<'r' | 'capacity' | 'initial', number>;

/** The model, and those of its values that are not to be fitted. */
export type Known = Pick<Growth, 'model'> & Partial<Pick<Growth, 'alleeThreshold'> & Fitted>;

export interface Fit extends Fitted {
  /** The values that the counts leave open, as a capacity is while they still grow unchecked. If any is, the fit has failed. */
  unsettled: (keyof Fitted)[];
}

/** A value is open if multiplying it by e moves the curve by less than this share of the counts. */
const LEAST_GRIP = 1e-4;

/** From about this r, Ricker's map is so sensitive that a curve through all the counts may not be found. */
const SENSITIVE_R = 2.5;
const MOST_FOLLOWED = 60;

export const unknownsOf = (known: Known): (keyof Fitted)[] =>
  (['r', 'capacity', 'initial'] as const).filter(
    (name) => known[name] === undefined && (name !== 'capacity' || known.model !== 'exponential'),
  );

/** The line of yearly log growth against size gives r and K. For Ricker's map it is exact, even in chaos. */
function fromGrowthRates(times: Vector, counts: Vector): Pick<Fitted, 'r' | 'capacity'> {
  const steps = counts.slice(1).flatMap((count, i) => (count && counts[i] ? i : []));
  const rates = steps.map((i) => Math.log(counts[i + 1] / counts[i]) / (times[i + 1] - times[i]));
  const meanSize = sum(steps.map((i) => counts[i])) / steps.length;
  const gaps = steps.map((i) => counts[i] - meanSize);
  const slope = dot(gaps, rates) / dot(gaps, gaps);
  const r = sum(rates) / rates.length - slope * meanSize;
  return { r, capacity: -r / slope };
}

/** Places to start from, since the sum of squares may have several hollows. */
function guesses({ model }: Known, times: Vector, counts: Vector): Fitted[] {
  const [span, most] = [times[times.length - 1], Math.max(...counts)];
  const [initial = most, last = most] = [counts, [...counts].reverse()].map((some) => some.find(Boolean));
  if (model === 'exponential')
    return [Math.log(last / initial) / span, 0].map((r) => ({ r, capacity: Infinity, initial }));
  const others = [0.5, 3, 10].flatMap((pace) => [last, 2 * most].map((capacity) => ({ r: pace / span, capacity })));
  return [fromGrowthRates(times, counts), ...others].map((guess) => ({ ...guess, initial }));
}

export function* fitInSteps(known: Known, times: Vector, counts: Vector): Steps<Fit> {
  const { model, alleeThreshold = 0 } = known;
  const [unknowns, span] = [unknownsOf(known), times[times.length - 1]];
  requireThat(
    times.length === counts.length && counts.every(isNonNegative) && counts.some(Boolean) && span > 0,
    'a count for each time, not all 0',
  );
  // All are sought as logarithms, but for an exponential rate, which may be negative.
  const isSigned = (name: keyof Fitted): boolean => name === 'r' && model === 'exponential';
  const valuesAt = (scaled: Vector): Fitted => ({
    r: known.r ?? NaN,
    capacity: known.capacity ?? Infinity,
    initial: known.initial ?? NaN,
    ...Object.fromEntries(unknowns.map((name, j) => [name, isSigned(name) ? scaled[j] / span : Math.exp(scaled[j])])),
  });
  const norm = Math.sqrt(dot(counts, counts));
  const residualsAt = (scaled: Vector, some = times): number[] => {
    const { initial, ...rates } = valuesAt(scaled);
    try {
      const sizes = sizesAt({ ...rates, model, alleeThreshold, quota: 0, effort: 0 }, initial, some);
      return sizes.map((size, i) => (size - counts[i]) / norm);
    } catch (fault) {
      if (fault instanceof RangeError) return some.map(() => NaN);
      throw fault;
    }
  };

  const starts: Vector[] = guesses(known, times, counts).map((guess) =>
    unknowns.map((name) => (isSigned(name) ? guess[name] * span : Math.log(guess[name]))),
  );
  const yearly = fromGrowthRates(times, counts);
  const isSensitive = model === 'ricker' && yearly.r > SENSITIVE_R;
  // In chaos the hollow narrows with each count, so it is followed down as the counts are taken in one by one.
  for (let taken = 4; isSensitive && taken < Math.min(times.length, MOST_FOLLOWED); taken++)
    starts[0] = (yield* leastSquares((scaled) => residualsAt(scaled, times.slice(0, taken)), starts[0])).values;

  let best: LeastSquares = { values: unknowns.map(() => NaN), cost: Infinity, grip: [] };
  for (const start of starts) {
    const found = yield* leastSquares(residualsAt, start);
    if (found.cost < best.cost) best = found;
  }
  const values = valuesAt(best.values);
  // A curve that loses step with chaos does best by running flat through it, which would be a false r.
  const isLost = isSensitive && Math.abs(values.r / yearly.r - 1) > 0.1;
  const unsettled = unknowns.filter((name, j) => !(best.grip[j] > LEAST_GRIP) || (isLost && name === 'r'));
  return { ...values, unsettled };
}

/** Least squares on the counts themselves, with no harvest. `times` rise from 0. */
export const fit = (known: Known, times: Vector, counts: Vector): Fit => finish(fitInSteps(known, times, counts));
