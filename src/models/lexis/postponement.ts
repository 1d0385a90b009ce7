// Births that come later and later, and are no fewer.
import { clamp, tabulate } from '../../numerics/vectors.js';
import type { Period, Surface } from './surface.js';

export interface Postponement {
  children: number;
  /** By how much of a year the ages of mothers rise in each year, from the first of `years` until the second. */
  pace: number;
  years: readonly number[];
}

/** Before any postponement, births are spread over these ages, with a mean of 26¼. */
const [YOUNGEST, OLDEST] = [15, 45];

/** The share of her children that a woman has had by an age: the beta distribution of 3 and 5. */
function shareBy(age: number): number {
  const u = clamp((age - YOUNGEST) / (OLDEST - YOUNGEST), 0, 1);
  const v = 1 - u;
  return 1 - v * v * v * v * v * (v * v + 7 * u * v + 21 * u * u);
}

/** The ages that births reach, with room for the usual postponements, so that a chart holds still. */
export function agesReached({ pace, years: [from, to] }: Postponement): [first: number, end: number] {
  const shift = pace * (to - from);
  return [Math.min(10, Math.floor(YOUNGEST + shift)), Math.max(55, 5 * Math.ceil((OLDEST + shift) / 5))];
}

/**
 * The schedule shifts by R(t), so f(x, t) = (1 − R′)·f₀(x − R). Each rate is what a woman's children come to at the end
 * of her year, less what they were at its start. So every cohort has exactly `children`.
 */
export function postponed(model: Postponement, firstYear: number, lastYear: number): Surface {
  const { children, pace, years } = model;
  const [first, end] = agesReached(model);
  const ages = tabulate(end - first, (i) => first + i);
  const shiftIn = (year: number): number => pace * (clamp(year, years[0], years[1]) - years[0]);
  let rates: number[] = [];
  const periods = tabulate(lastYear - firstYear + 1, (i): Period => {
    const year = firstYear + i;
    const [before, after] = [shiftIn(year), shiftIn(year + 1)];
    if (!i || after !== shiftIn(year - 1))
      rates = ages.map((age) => children * (shareBy(age + 1 - after) - shareBy(age - before)));
    return { from: year, to: year + 1, middle: year, rates };
  });
  return { rate: 'fertility', ages, end, periods };
}
