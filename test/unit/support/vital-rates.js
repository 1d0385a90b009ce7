// Made-up tables of rates by year and age, and what follows from them by the plainest means.
import { range } from './references.js';

export const sum = (values) => values.reduce((a, b) => a + b, 0);

export const yearsFrom = (first, last, step = 1) => range((last - first) / step + 1, (i) => first + step * i);

/** A long table. A rate that is undefined has no row. */
export const byYearAndAge = (heading, years, ages, rateAt) =>
  [
    heading,
    ...years.flatMap((year) =>
      ages.flatMap((age) => (rateAt(age, year) === undefined ? [] : `${year},${age},${rateAt(age, year)}`)),
    ),
  ].join('\n');

/** With each rate constant in its group, and the last group open. */
export function expectancyOf(ages, rates) {
  let alive = 1;
  const lived = rates.map((rate, i) => {
    const before = alive;
    alive *= Math.exp(-rate * ((ages[i + 1] ?? Infinity) - ages[i]));
    return (before - alive) / rate;
  });
  return sum(lived);
}

export const MOTHERS = yearsFrom(15, 49);

/** A bell of births whose peak moves by `pace` a year, and whose height falls. */
export const birthsAt = (pace) => (age, year) =>
  0.16 * Math.exp(-(year - 1950) / 200 - ((age - 27 - pace * (year - 1975)) / 7) ** 2);

export const LIFE_AGES = [0, 1, 20, 50, 80];

/** Rates that fall by age, each at its own pace, with a wobble. */
export function deathsAt(age, year) {
  const i = LIFE_AGES.indexOf(age);
  const change = -(0.04 - 0.007 * i) * (year - 2000) + 0.05 * Math.sin(3 * year + i * i);
  return [0.02, 0.001, 0.002, 0.02, 0.15][i] * Math.exp(change);
}
